using System.CommandLine;
using System.Text.Json.Nodes;
using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Declarations;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Specifications.Sources;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Noise;
using CliffordGen.Tool.Compiling;
using CliffordGen.Tool.Distance;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Noise;
using CliffordGen.Tool.Options;
using CliffordGen.Tool.Wording;

namespace CliffordGen.Tool.Commands;

internal sealed class DistanceCommand : FileCommand
{
    private readonly Option<bool> _json = new("--json") { Description = "Writes JSON." };
    private readonly SecondsOption _timeout = new("--timeout", "Ends the search after this many seconds, and prints its bounds.");
    private readonly NoiseOption _noise = new();
    private readonly FaultFlags _faults;

    public DistanceCommand(Terminal terminal)
        : base("distance", "Proves the distance of a code, a circuit or an error model, and shows a lightest error.", terminal)
    {
        Source.Description = "Stabilizers, a check matrix, Stim, OpenQASM or an error model; - for standard input.";
        Add(_json);
        Add(_timeout);
        Add(_noise);
        _faults = new FaultFlags(this, withTolerance: false);
    }

    protected override Outcome Run(ParseResult parsed)
    {
        FileClaims claims = _faults.Read(parsed);
        FileDeclarer declarer = DeclarerFor(parsed, Source, claims);
        InputFile input = NoisyFile.Open(parsed.GetRequiredValue(Source), Terminal);
        NoiseModel? added = _noise.ModelIn(parsed);
        if (added is not null && claims.FaultSet != FaultSet.Default && !claims.FaultSet.HasFlag(FaultSet.Noise))
        {
            throw StopException.Usage("--noise would not count, since --fault-set leaves noise out.");
        }

        // With --requires, the flags that say how to read a code are for that file.
        bool isCircuitOrModel = claims.NamesFile || (declarer.ZChecksPath is null && NoisyFile.IsModel(input));
        DeclaredFile? declared = isCircuitOrModel ? null : declarer.Declare(input);
        if (declared?.Declaration.Specification is not { } specification)
        {
            var file = NoisyFile.Read(input, added, Terminal, declarer.FailsOnWarning);
            if (file.Circuit is { } circuit)
            {
                return OfCircuit(parsed, file, ClaimOf(circuit, file, claims, declarer));
            }

            RefuseCircuitFlags(parsed, claims, $"{input.Name} is an error model");
            return OfModel(parsed, file);
        }

        if (specification is not StabilizerSource source)
        {
            string mend = specification is MatrixSource ? " If it holds checks, pass --kind code." : "";
            throw StopException.Usage($"{input.Name} is read as an operator, which has no distance.{mend}");
        }

        RefuseCircuitFlags(parsed, claims, $"{input.Name} is a code");
        return OfCode(parsed, input.Name, declarer.ReadCode(declared, source));
    }

    private static FaultDistanceClaim ClaimOf(Circuit circuit, NoisyFile file, FileClaims claims, FileDeclarer declarer)
    {
        RequiredInput? input = null;
        if (claims.RequiresPath is { } path)
        {
            RequiredInput block = RequiredInputs.Of($"'{Path.GetFileName(path)}'", declarer.ReadCode(path), CancellationToken.None);
            input = file.Attempt(() => block.InBlocks(new NumberArgument(claims.Blocks ?? 1, Place: default)));
        }

        return new FaultDistanceClaim(circuit.Widen(input?.Code.QubitCount ?? 0))
        {
            Input = input,
            FaultSet = claims.FaultSet,
            Text = file.Written,
        };
    }

    private void RefuseCircuitFlags(ParseResult parsed, FileClaims claims, string reason)
    {
        if (parsed.GetValue(_noise) is not null)
        {
            throw StopException.Usage($"--noise is added to a circuit, but {reason}.");
        }

        if (claims != FileClaims.None)
        {
            throw StopException.Usage($"--requires and --fault-set are for a circuit, but {reason}.");
        }
    }

    private DistanceReport Search(ParseResult parsed, string fileName, Claim claim)
    {
        DistanceRun run = new(Terminal, fileName)
        {
            Timeout = parsed.GetValue(_timeout),
            WorkFactor = HasWorkFactor(parsed) ? BoundOf(parsed).WorkFactor : ProofBound.Endless,
        };
        return run.Run(claim);
    }

    private Outcome OfCode(ParseResult parsed, string fileName, StabilizerCode code)
    {
        DistanceReport result = Search(parsed, fileName, new CodeDistanceClaim(code));
        if (parsed.GetValue(_json))
        {
            JsonObject json = result.ToJson(witness => JsonText.OfPauli(witness.Pauli!));
            json["n"] = code.QubitCount;
            json["k"] = code.LogicalQubitCount;
            Terminal.Output.WriteLine(JsonText.Write(json));
            return result.Outcome;
        }

        Terminal.Output.WriteLine(result.Summary);
        Terminal.Output.WriteLine($"n: {code.QubitCount}");
        Terminal.Output.WriteLine($"k: {code.LogicalQubitCount}");
        if (result.Verdict.Witness.Pauli is { } lightest)
        {
            Terminal.Output.WriteLine($"a {(code.LogicalQubitCount > 0 ? "logical operator" : "stabilizer")} of weight {lightest.Weight}:");
            Terminal.Output.WriteLine($"  {string.Join('*', lightest.Terms)}");
        }

        return result.Outcome;
    }

    private Outcome OfCircuit(ParseResult parsed, NoisyFile file, FaultDistanceClaim claim)
    {
        DistanceReport result = file.Attempt(() => Search(parsed, file.Name, claim));
        file.NoteGaps(result.Verdict);
        FaultSet counted = result.Verdict.FaultSet;
        string remark = (counted, parsed.GetValue(_noise)) switch
        {
            (FaultSet.Operations, _) when claim.FaultSet == FaultSet.Default => ", since the circuit has no noise",
            (_, [var added]) => $", with {added.Name} noise added",
            _ => "",
        };
        FaultSource source = new(FaultSetNames.Spell(counted), FaultSetNames.Describe(counted) + remark);
        FaultLines lines = new(file.Written!, file.Circuit!);
        return PrintFaults(parsed, result, source, witness => witness.Faults.Select(lines.Describe));
    }

    private Outcome OfModel(ParseResult parsed, NoisyFile file)
    {
        ErrorModel model = file.FindModel(decompose: false, CancellationToken.None);
        DistanceReport result = file.Attempt(() => Search(parsed, file.Name, new ModelDistanceClaim(model)));
        FaultSource source = new("model", "the errors of the model");
        return PrintFaults(parsed, result, source, witness => witness.Mechanisms.Select(error => error.ToString().TrimEnd()));
    }

    private Outcome PrintFaults(ParseResult parsed, DistanceReport result, FaultSource source, Func<Witness, IEnumerable<string>> describe)
    {
        if (parsed.GetValue(_json))
        {
            JsonObject json = result.ToJson(witness => JsonText.OfTexts(describe(witness)));
            json["faults"] = source.Key;
            json["assumptions"] = JsonText.OfTexts(result.Verdict.Assumptions.Select(assumption => assumption.Text));
            Terminal.Output.WriteLine(JsonText.Write(json));
            return result.Outcome;
        }

        Terminal.Output.WriteLine(result.Summary);
        Terminal.Output.WriteLine($"faults: {source.Phrase}");
        if (result.Bounds.IsInfinite)
        {
            Terminal.Output.WriteLine("No set of them flips an observable and no detector.");
        }

        if (result.Bounds.Upper is { } weight)
        {
            Terminal.Output.WriteLine($"an observable and no detector is flipped by {Spelling.Count(weight, "fault")}:");
            foreach (string fault in describe(result.Verdict.Witness))
            {
                Terminal.Output.WriteLine($"  {fault}");
            }
        }

        // The line on the faults has named their set, and every circuit starts from all zeros unless it is said otherwise.
        Assumption[] known = [Assumed.Set(result.Verdict.FaultSet), Assumed.AllZeros];
        VerdictText.WritePremises(Terminal.Output, [result.Verdict with { Assumptions = [.. result.Verdict.Assumptions.Except(known)] }]);
        return result.Outcome;
    }

    /// <summary>Which faults were counted, as JSON and as text name them.</summary>
    private sealed record FaultSource(string Key, string Phrase);
}
