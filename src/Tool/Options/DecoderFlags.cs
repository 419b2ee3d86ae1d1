using System.CommandLine;
using CliffordGen.Decoding;
using CliffordGen.Tool.Files;

namespace CliffordGen.Tool.Options;

/// <summary>The options that say how shots are decoded.</summary>
internal sealed class DecoderFlags
{
    private readonly Choice<DecodingMethod> _decoder = new("--decoder", "The decoder. The default, auto, chooses by the error model.");
    private readonly Choice<SynthesisEffort> _effort = new("--effort", "How hard belief propagation works.");
    private readonly CountOption _threads = new("--threads", "The most threads to use. The default is one for each core.")
    {
        Least = 1,
        Most = 4096,
    };

    public IEnumerable<Option> All => [_decoder, _effort, _threads];

    public DecodingMethod MethodIn(ParseResult parsed) => parsed.GetValue(_decoder) ?? DecodingMethod.Auto;

    public SynthesisEffort EffortIn(ParseResult parsed) =>
        parsed.GetValue(_effort) is not { } effort ? default
        : MethodIn(parsed) is DecodingMethod.Auto or DecodingMethod.Belief ? effort
        : throw StopException.Usage("--effort is for belief propagation. Leave it out, or use --decoder belief.");

    public int? ThreadsIn(ParseResult parsed) => (int?)parsed.GetValue(_threads);
}
