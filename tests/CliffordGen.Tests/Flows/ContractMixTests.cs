using CliffordGen.Compiler;
using CliffordGen.Compiler.Declarations;
using CliffordGen.Compiler.Declarations.Contracts;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Proofs.Flows;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Specifications.Sources;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Tests;

/// <summary>Contracts judge the declared circuit, whatever the mix of pinning, relabelling, calls, options and observables.</summary>
public sealed class ContractMixTests
{
    private const int Width = 3;

    /// <summary>The dense simulation has one more qubit, onto which the observable's Pauli targets are added up.</summary>
    private const int Pointer = Width;

    [Fact]
    public void Flows_and_equivalence_get_the_verdict_of_a_dense_simulation()
    {
        Random random = new(31);
        int[] verdicts = [0, 0];
        for (int trial = 0; trial < 150; trial++)
        {
            Mix mix = NextMix(random, NextMix(random, callee: null));
            StateVector start = WithPointer(StateVector.Random(Width, random));
            List<Branch> branches = DenseChannel.Branches(start, mix.PlainLines);
            List<Branch> withPointer = DenseChannel.Branches(start, mix.DenseLines);
            Flow[] flows = [.. Candidates(mix, random)];
            bool[] holds = Array.ConvertAll(flows, flow =>
                DenseChannel.HasFlow(
                    start,
                    flow.Observables.Count > 0 ? withPointer : branches,
                    flow.Input.Widen(Width + 1),
                    DenseOutput(flow),
                    flow.Records
                )
            );

            // All flows go into one contract, since one once changed the verdict on another.
            FlowContract contract = new([.. flows.Select((flow, i) => new Input(100 + i, flow.Describe(branches[0].Results.Count)))]);
            HashSet<int> refuted =
            [
                .. Check(mix, contract)
                    .Where(problem => problem.Kind == ProblemKind.FlowBroken)
                    .Select(problem => problem.Place.Slot - 100),
            ];

            Assert.True(
                Enumerable.Range(0, flows.Length).All(i => holds[i] != refuted.Contains(i)),
                $"Trial {trial}: {string.Join("; ", mix.DenseLines)}"
            );
            Array.ForEach(holds, verdict => verdicts[verdict ? 1 : 0]++);

            // Against the same lines without their observable, and against those with one more gate.
            string[] plain = mix.PlainLines;
            foreach (string[] other in new[] { plain, [.. plain, random.NextBit() ? "Z 0" : "SWAP 0 1"] })
            {
                bool areEqual = DenseChannel.AreEqual(StateVector.Random(Width, random), plain, other);
                Dependencies dependencies = new(
                    new Dictionary<string, CompiledDeclaration> { ["B"] = Compile(Sequence(other), Dependencies.None) }
                );
                IEnumerable<Problem> problems = Check(mix, new EquivalenceContract("A", new Reference(default, "B", "B")), dependencies);

                Assert.Equal(areEqual, !problems.Any(problem => problem.Kind == ProblemKind.NotEquivalent));
            }
        }

        Assert.All(verdicts, count => Assert.True(count > 500));
    }

    private static List<Problem> Check(Mix mix, Contract contract, Dependencies? dependencies = null)
    {
        Findings findings = new(bound: default);
        contract.Check(new ContractSubject(mix.Compiled.Product!, mix.Compiled.Sequence, dependencies ?? Dependencies.None, findings));
        return findings.Problems;
    }

    /// <summary>
    /// A declaration of a random make. Its dense lines are what it declares: its text, with calls written out and any relabelling undone.
    /// </summary>
    private static Mix NextMix(Random random, Mix? callee)
    {
        bool isPinned = random.NextBit();
        bool measures = !isPinned && random.NextBit();
        List<string> text = [];
        List<string> dense = [];
        for (int part = 0; part < 3; part++)
        {
            string[] lines = measures ? random.NextLines(Width, 2) : [.. GateLines(random.NextCircuit(Width, 3)), "SWAP 0 2"];
            text.AddRange(lines);
            dense.AddRange(lines);
            if (random.Next(3) == 0)
            {
                (char letter, int qubit) = ("XYZ"[random.Next(3)], random.Next(Width));
                text.Add($"OBSERVABLE_INCLUDE(0) {letter}{qubit}");
                dense.Add($"{(letter == 'Z' ? "" : letter)}CX {qubit} {Pointer}");
            }

            if (part == 1 && callee is not null && (!isPinned || callee.Compiled.Product!.Circuit.IsUnitary))
            {
                text.Add("Callee 0 1 2");
                dense.AddRange(callee.DenseLines);
            }
        }

        SynthesisOptions options = new()
        {
            AllowPermutation = random.Next(4) > 0,
            Method = random.NextBit() ? SynthesisMethod.Optimized : SynthesisMethod.Automatic,
            GateSet = random.NextBit() ? GateSet.CZ : null,
            Effort = SynthesisEffort.Low,
            Opaque = random.Next(4) == 0,
        };
        Declaration declaration = Sequence(text) with
        {
            Options = options,
            Uses = callee is null ? [] : [new Reference(default, "Callee", "Callee")],
        };
        if (isPinned)
        {
            declaration = Pin(declaration, dense, random);
        }

        // Half of the callees come as another assembly would store them.
        Dictionary<string, CompiledDeclaration> known = [];
        if (callee is not null)
        {
            known["Callee"] = random.NextBit() ? callee.Compiled : StoredProduct.Read(StoredProduct.Write(callee.Compiled.Product!));
        }

        return new Mix(Compile(declaration, new Dependencies(known)), [.. dense]);
    }

    /// <summary>
    /// Adds the operator of the dense lines as a specification. With relabelling, it first ends those lines with a SWAP that the sequence
    /// lacks.
    /// </summary>
    private static Declaration Pin(Declaration declaration, List<string> dense, Random random)
    {
        bool relabels = declaration.Options.AllowPermutation;
        if (relabels)
        {
            dense.Add("SWAP 1 2");
        }

        string gates = string.Join(';', WithoutPointer(dense));
        Input images = new(1, CircuitReader.Read(gates).ToClifford().ToString());
        NumberList? landing = relabels && random.NextBit() ? new NumberList([0, 2, 1], default) : null;
        return declaration with
        {
            Specification = new PauliMapSource(new InputList([images], default)),
            Sequence = declaration.Sequence! with { OutputPermutation = landing },
        };
    }

    /// <summary>Flows of the dense lines, so that many hold, and near misses of them.</summary>
    private static IEnumerable<Flow> Candidates(Mix mix, Random random)
    {
        bool hasObservable = mix.Compiled.Product!.Circuit.ObservableCount > 0;
        Circuit circuit = CircuitReader.Read($"R {Pointer}; {string.Join(';', mix.DenseLines)}; M {Pointer}");
        long pointerResult = circuit.MeasurementCount - 1;
        PauliString Narrow(PauliString pauli) =>
            PauliString.FromTerms(Width, pauli.Terms.Where(term => term.Qubit < Width)).WithPhase(pauli.Phase);
        foreach (Flow found in ForwardWalk.FindGenerators(circuit, default(ProofBound).Start()))
        {
            Flow flow = new(Narrow(found.Input), Narrow(found.Output), [.. found.Records.Where(record => record != pointerResult)])
            {
                Observables = hasObservable && found.Records.Contains(pointerResult) ? [0] : [],
            };
            yield return flow;
            yield return flow with
            {
                Output = -flow.Output,
            };
            yield return flow with
            {
                Output = Clifford.Permutation(random.NextPermutation(Width)).Conjugate(flow.Output),
            };
            yield return flow with
            {
                Observables = hasObservable && flow.Observables.Count == 0 ? [0] : [],
            };
        }

        // Flows that name no observable are those of the circuit without the pointer.
        string plain = string.Join(';', mix.PlainLines);
        foreach (Flow flow in ForwardWalk.FindGenerators(CircuitReader.Read($"{plain}; I 2"), default(ProofBound).Start()))
        {
            yield return flow;
        }
    }

    private static PauliString DenseOutput(Flow flow) => flow.Output.Tensor(PauliString.Parse(flow.Observables.Count > 0 ? "Z" : "I"));

    private static StateVector WithPointer(StateVector state)
    {
        StateVector wider = new(Width + 1);
        for (int index = 0; index < state.Amplitudes.Length; index++)
        {
            wider.Amplitudes[2 * index] = state.Amplitudes[index];
        }

        return wider;
    }

    private static IEnumerable<string> GateLines(Circuit circuit) =>
        circuit
            .Steps.Where(step => step.Gate != Gate.ECR)
            .Select(step => $"{step.Gate.GetName()} {step.Qubit}{(step.Kind == StepKind.TwoQubitGate ? $" {step.Other}" : "")}");

    private static Declaration Sequence(IEnumerable<string> lines) =>
        new(default) { Sequence = new SequenceSource(new Input(0, string.Join('\n', lines)), new NumberArgument(Width, default)) };

    private static CompiledDeclaration Compile(Declaration declaration, Dependencies dependencies)
    {
        CompiledDeclaration compiled = DeclarationCompiler.Compile(declaration, dependencies);
        Assert.Null(compiled.FirstError);
        return compiled;
    }

    private static string[] WithoutPointer(IEnumerable<string> lines) =>
        [.. lines.Where(line => !line.EndsWith($" {Pointer}", StringComparison.Ordinal))];

    private sealed record Mix(CompiledDeclaration Compiled, string[] DenseLines)
    {
        public string[] PlainLines => WithoutPointer(DenseLines);
    }
}
