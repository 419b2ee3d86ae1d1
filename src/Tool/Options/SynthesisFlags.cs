using System.CommandLine;

namespace CliffordGen.Tool;

/// <summary>A flag for each option of <see cref="SynthesizeAttribute"/>.</summary>
internal sealed class SynthesisFlags
{
    private readonly Choice<SynthesisMethod> _method = new("--method", "How the gates are found.");
    private readonly Choice<SynthesisEffort> _effort = new("--effort", "How much work the search may do.");
    private readonly Choice<GateSet> _gateSet = new("--gate-set", "The one two-qubit gate to use.");
    private readonly Option<bool> _allowPermutation = new("--allow-permutation") { Description = "Lets the outputs land on other qubits." };

    public SynthesisFlags(Command command) => Array.ForEach(All, command.Add);

    private Option[] All => [_method, _effort, _gateSet, _allowPermutation];

    /// <summary>The options, or null where no flag was given.</summary>
    public SynthesisOptions? Read(ParseResult parsed) => !All.Any(option => parsed.GetResult(option) is { Implicit: false }) ? null : new SynthesisOptions
    {
        Method = parsed.GetValue(_method) ?? default,
        Effort = parsed.GetValue(_effort) ?? default,
        GateSet = parsed.GetValue(_gateSet),
        AllowPermutation = parsed.GetValue(_allowPermutation),
    };
}
