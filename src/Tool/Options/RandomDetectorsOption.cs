using System.CommandLine;

namespace CliffordGen.Tool.Options;

/// <summary>The <c>--allow-random-detectors</c> option, of the commands that find a circuit's errors.</summary>
internal sealed class RandomDetectorsOption : Option<bool>
{
    public RandomDetectorsOption()
        : base("--allow-random-detectors") => Description = "Takes detectors that are random together for an error of chance 1/2.";
}
