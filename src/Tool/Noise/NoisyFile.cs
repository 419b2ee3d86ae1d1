using System.Text.RegularExpressions;
using CliffordGen.Compiler;
using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Verdicts;
using CliffordGen.Decoding.Studies;
using CliffordGen.Noise;
using CliffordGen.Tool.Files;

namespace CliffordGen.Tool.Noise;

/// <summary>The file of a command about noise: a circuit exactly as it is written, or an error model.</summary>
internal sealed partial class NoisyFile : IExperiment
{
    /// <summary>A model without loops is far longer than its circuit.</summary>
    private const int MostModelBytes = 256 << 20;

    private readonly InputFile _file;
    private readonly Terminal _terminal;
    private readonly bool _failsOnWarning;
    private ParsedCircuit? _written;
    private ErrorModel? _model;

    private NoisyFile(InputFile file, Terminal terminal, bool failsOnWarning) =>
        (_file, _terminal, _failsOnWarning) = (file, terminal, failsOnWarning);

    public string Name => _file.Name;

    /// <summary>The circuit, with any noise that was added. Null if the file is an error model.</summary>
    public Circuit? Circuit { get; private set; }

    /// <summary>The circuit as the file has it, with no noise added. Null if the file is an error model.</summary>
    public ParsedCircuit? Written => _written;

    /// <summary>Whether detectors may be random. Null where the command has no flag for that.</summary>
    public bool? AllowsRandomDetectors { get; set; }

    /// <summary>The bits of one shot.</summary>
    public (long Detectors, int Observables) Size =>
        Circuit is { } circuit ? (circuit.DetectorCount, circuit.ObservableCount) : (_model!.DetectorCount, _model.ObservableCount);

    /// <summary>Either of the two in Stim's text.</summary>
    public string Text => Source.Text;

    private NoiseSource Source => new(Circuit, _model, AllowsRandomDetectors == true);

    /// <exception cref="StopException">The file has an error, or a warning that counts as one.</exception>
    public static NoisyFile Read(string path, NoiseModel? added, Terminal terminal, bool failsOnWarning) =>
        Read(Open(path, terminal), added, terminal, failsOnWarning);

    /// <summary>The text of a file that may be an error model.</summary>
    public static InputFile Open(string path, Terminal terminal)
    {
        bool isNamedAsCircuit = Path.GetExtension(path).ToUpperInvariant() is ".STIM" or ".QASM";
        return InputFile.Read(path, terminal, isNamedAsCircuit ? Limits.FileBytes : MostModelBytes);
    }

    public static bool IsModel(InputFile input) =>
        input.Name.EndsWith(".dem", StringComparison.OrdinalIgnoreCase) || ModelLine().IsMatch(input.Input.Text);

    /// <inheritdoc cref="Read(string, NoiseModel?, Terminal, bool)"/>
    public static NoisyFile Read(InputFile input, NoiseModel? added, Terminal terminal, bool failsOnWarning)
    {
        NoisyFile file = new(input, terminal, failsOnWarning);
        if (IsModel(input))
        {
            file._model = file.Attempt(() => ErrorModel.Read(input.Input.Text));
        }
        else
        {
            file.ReadCircuit();
        }

        return added is null ? file : file.WithNoise(added);
    }

    /// <summary>The same file, with noise added to the circuit as it is written.</summary>
    public NoisyFile WithNoise(NoiseModel added) =>
        new(_file, _terminal, _failsOnWarning)
        {
            _written = _written ?? throw StopException.Usage($"--noise is added to a circuit, but {Name} is an error model."),
            Circuit = added.ApplyTo(_written.Circuit),
            AllowsRandomDetectors = AllowsRandomDetectors,
        };

    /// <summary>The file's own model, or that of its circuit.</summary>
    public ErrorModel FindModel(bool decompose, CancellationToken cancellation) => Attempt(() => Source.FindModel(decompose, cancellation));

    public DetectorSampler CreateDetectorSampler(long? seed, CancellationToken cancellation) =>
        Attempt(() => Source.CreateDetectorSampler(seed, cancellation));

    /// <summary>The line of the file that has an instruction, or null if the instruction was added.</summary>
    public int? LineOf(Instruction instruction) =>
        _written?.PlaceOf(instruction) is { Length: not null } place ? _file.Input.Position(place.Start).Line : null;

    /// <summary>The line of the file that has a mechanism of its model.</summary>
    public int LineOf(ErrorMechanism mechanism) => _file.Input.Position(mechanism.Offset).Line;

    /// <summary>Runs a step, and turns its refusal into an error at its place in the file.</summary>
    public T Attempt<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (NoiseRefusal refusal)
        {
            throw Stop(ProblemOf(refusal));
        }
        catch (InputException exception)
        {
            throw Stop(exception.Problem);
        }
    }

    /// <summary>Says, at the first gate under a sweep bit, that no such gate is run.</summary>
    public void NoteSweepBits(string mend = "To run one, write its Pauli as a plain gate.")
    {
        if (_written?.Circuit.WrittenLines().FirstOrDefault(Assumed.HasSweepBit) is { } line)
        {
            Warn(ProblemKind.LeftOut, line, $"Every sweep bit is taken to be 0, so the gates under them are left out. {mend}");
        }
    }

    /// <summary>Says what a verdict on this file left out.</summary>
    public void NoteGaps(Verdict verdict)
    {
        foreach (Assumption gap in verdict.Gaps)
        {
            Report(gap.Gap!.At(gap.Place ?? _file.Input.Whole, gap.Text));
        }
    }

    public void Warn(ProblemKind kind, Instruction line, string message) => Report(kind.At(PlaceOf(line), message));

    public void Warn(ProblemKind kind, string message) => Report(kind.At(_file.Input.Whole, message));

    /// <summary>A line that no circuit has.</summary>
    [GeneratedRegex(
        @"^[ \t]*(error[(\[]|shift_detectors\b|logical_observable\b|(\w+[ \t]*=[ \t]*)?stim\.DetectorErrorModel\(|detector[^\r\n#;]*[ \t]D[0-9])",
        RegexOptions.Multiline | RegexOptions.IgnoreCase
    )]
    private static partial Regex ModelLine();

    private void ReadCircuit()
    {
        _written = Attempt(() => CircuitReader.Read(_file.Input, new CircuitContext()));
        foreach (Problem remark in _written.Remarks)
        {
            Report(remark);
        }

        Circuit = _written.Circuit;
    }

    private Problem ProblemOf(NoiseRefusal refusal)
    {
        // The proof that check runs names the same cause, by the lines and columns of the file.
        if (refusal.Kind == RefusalKind.RandomParity && _written is not null && AllowsRandomDetectors != true)
        {
            if (new DetectorClaim(_written.Circuit) { Text = _written }.Judge() is { IsRefuted: true } verdict)
            {
                bool couldBeAllowed = AllowsRandomDetectors == false && refusal.Line?.Kind == InstructionKind.Detector;
                string advice = couldBeAllowed ? " If that is meant, pass --allow-random-detectors." : "";
                return ProblemKind.RandomDetector.At(verdict.Witness.Places[0], verdict.Message + advice);
            }
        }

        ProblemKind kind = refusal.Kind switch
        {
            RefusalKind.RandomParity => ProblemKind.RandomDetector,
            RefusalKind.NotGraphlike => ProblemKind.NotGraphlike,
            RefusalKind.Limit => ProblemKind.Limit,
            _ => ProblemKind.Malformed,
        };
        string mend = refusal.Kind == RefusalKind.NotGraphlike ? " To decode without splitting, use --decoder belief." : "";
        return kind.At(refusal.Line is { } line ? PlaceOf(line) : _file.Input.Span(refusal.Offset, 0), refusal.Message + mend);
    }

    private Place PlaceOf(Instruction line) => _written?.PlaceOf(line) ?? _file.Input.Whole;

    private void Report(Problem problem)
    {
        _terminal.Error.Write(_file.Describe(problem) + "\n");
        if (_failsOnWarning && problem.Kind.Severity == Severity.Warning)
        {
            throw new StopException(Outcome.Failure);
        }
    }

    private StopException Stop(Problem problem) => new(Outcome.Failure, _file.Describe(problem));
}
