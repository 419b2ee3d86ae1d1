using System.CommandLine;
using System.CommandLine.Parsing;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Tool.Options;

/// <summary>The <c>--fault-set</c> option: names with commas between them, in any case and with or without hyphens.</summary>
internal sealed class FaultSetOption : Option<FaultSet>
{
    public FaultSetOption()
        : base("--fault-set")
    {
        Description = "What counts as a fault: one or more of these, with commas between.";
        HelpName = FaultSetNames.Spell(FaultSetNames.All);
        CustomParser = Parse;
    }

    private FaultSet Parse(ArgumentResult result)
    {
        FaultSet set = default;
        foreach (string name in result.Tokens[^1].Value.Split(',', StringSplitOptions.TrimEntries))
        {
            string joined = name.Replace("-", "").Replace("_", "");
            FaultSet part = Array
                .Find(FaultSetNames.Parts, known => joined.Equals($"{known.Part}", StringComparison.OrdinalIgnoreCase))
                .Part;
            if (part == default)
            {
                result.AddError($"{Name} cannot have '{name}'. It takes one or more of {HelpName}.");
            }

            set |= part;
        }

        return set;
    }
}
