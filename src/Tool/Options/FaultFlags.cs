using System.CommandLine;
using CliffordGen.Tool.Files;

namespace CliffordGen.Tool.Options;

/// <summary>The flags that stand for <see cref="RequiresAttribute"/>, a fault set, and perhaps <see cref="FaultTolerantAttribute"/> on a state.</summary>
internal sealed class FaultFlags
{
    private readonly CountOption _faults = new("--faults", "How many faults the circuit must tolerate.") { Least = 1, HelpName = "T" };
    private readonly Option<string?> _state = new("--state")
    {
        Description = "The state that the circuit must prepare on its first qubits.",
        HelpName = "FILE",
    };
    private readonly Option<string?> _requires = new("--requires")
    {
        Description = "The code or the state in which the circuit's input lies, on its first qubits.",
        HelpName = "FILE",
    };
    private readonly CountOption _blocks = new("--blocks", "How many blocks of the required code lie side by side.")
    {
        Least = 1,
        HelpName = "B",
    };
    private readonly FaultSetOption _faultSet = new();

    /// <param name="command">The command that gets the flags.</param>
    /// <param name="withTolerance">Whether it also gets <c>--faults</c> and <c>--state</c>.</param>
    public FaultFlags(Command command, bool withTolerance = true)
    {
        if (withTolerance)
        {
            command.Add(_faults);
            command.Add(_state);
        }

        command.Add(_requires);
        command.Add(_blocks);
        command.Add(_faultSet);
    }

    public FileClaims Read(ParseResult parsed)
    {
        FileClaims claims = new()
        {
            Faults = (int?)parsed.GetValue(_faults),
            StatePath = parsed.GetValue(_state),
            RequiresPath = parsed.GetValue(_requires),
            Blocks = (int?)parsed.GetValue(_blocks),
            FaultSet = parsed.GetValue(_faultSet),
        };
        return claims is { Blocks: not null, RequiresPath: null }
            ? throw StopException.Usage("--blocks counts the blocks of the code in --requires, so it needs that.")
            : claims;
    }
}
