using System.CommandLine;
using CliffordGen.Tool.Compiling;
using CliffordGen.Tool.Distance;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Options;
using CliffordGen.Tool.Wording;

namespace CliffordGen.Tool.Commands;

internal sealed class DrawCommand : FileCommand
{
    private const int NarrowestDiagram = 20;

    private readonly Option<bool> _svg = new("--svg") { Description = "Draws SVG, not text." };
    private readonly Option<int> _width = new("--width")
    {
        Description = "The column at which text wraps.",
        DefaultValueFactory = _ => 100,
    };
    private readonly Option<bool> _witness = new("--witness")
    {
        Description = "Marks the fewest faults that flip an observable unseen, or with --faults, that the circuit does not tolerate.",
    };
    private readonly OutputFile _output = new();
    private readonly FaultFlags _faults;
    private readonly SynthesisFlags _flags;

    public DrawCommand(Terminal terminal)
        : base("draw", "Draws the circuit: as written, unless a synthesis flag is given.", terminal)
    {
        Add(_svg);
        Add(_width);
        Add(_witness);
        Add(_output);
        _faults = new FaultFlags(this);
        _flags = new SynthesisFlags(this);
    }

    protected override Outcome Run(ParseResult parsed)
    {
        int width = parsed.GetValue(_width);
        if (width < NarrowestDiagram)
        {
            throw StopException.Usage($"--width is at least {NarrowestDiagram}.");
        }

        // A witness refutes the claim, so that must not stop the file from compiling.
        FileClaims claims = _faults.Read(parsed);
        bool marksFaults = parsed.GetValue(_witness);
        if (claims is { FaultSet: not FaultSet.Default, Faults: null } && !marksFaults)
        {
            throw StopException.Usage("--fault-set says what --witness and --faults count, so it needs one of them.");
        }

        CompiledFile file = Compile(
            parsed,
            Source,
            _flags.Read(parsed),
            SynthesisEffort.Default,
            marksFaults ? claims with { Faults = null } : claims
        );
        (Circuit circuit, string[] legend) = marksFaults ? WitnessDrawing.Mark(file, claims, BoundOf(parsed)) : (file.Product.Circuit, []);

        string[] heading = [.. QubitRoles.Describe(file.Product), .. legend];
        string drawing = parsed.GetValue(_svg)
            ? QubitRoles.WithComments(heading, circuit).ToSvg()
            : string.Concat(heading.Select(line => $"# {line}\n")) + circuit.ToDiagram(width);
        _output.Write(parsed, Terminal, drawing);
        OutputNotes.Print(Terminal.Error, file.Name, OutputNotes.OfDrawing(circuit));
        return Outcome.Success;
    }
}
