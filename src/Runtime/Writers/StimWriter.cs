using System.Globalization;
using System.Text;

namespace CliffordGen;

/// <summary>Writes circuits in Stim's file format.</summary>
internal static class StimWriter
{
    /// <param name="circuit">The circuit.</param>
    /// <param name="keepsEcr">Whether ECR stays one gate. Our own reader knows it, and Stim does not.</param>
    public static string Write(Circuit circuit, bool keepsEcr = false)
    {
        StringBuilder text = new();
        if (circuit.QubitCount > circuit.Summary.Width)
        {
            text.Append("I ").Append(Target.Qubit(circuit.QubitCount - 1).ToString()).Append('\n');
        }

        WriteBlock(text, circuit, 0, keepsEcr);
        return text.ToString();
    }

    public static string Write(Instruction instruction)
    {
        StringBuilder text = new();
        WriteLine(text, instruction, 0, keepsEcr: false);
        return text.ToString(0, Math.Max(0, text.Length - 1));
    }

    private static void WriteBlock(StringBuilder text, Circuit circuit, int indent, bool keepsEcr)
    {
        foreach (Instruction instruction in circuit.InstructionArray)
        {
            WriteLine(text, instruction, indent, keepsEcr);
        }
    }

    private static void WriteLine(StringBuilder text, Instruction instruction, int indent, bool keepsEcr)
    {
        if (instruction.Gate == Gate.ECR && !keepsEcr)
        {
            WriteExpanded(text, instruction, indent);
            return;
        }

        text.Append(' ', indent);
        if (instruction.Kind != InstructionKind.Comment)
        {
            WriteHead(text, instruction);
            WriteTargets(text, instruction.TargetArray);
            text.Append(instruction.Body is null ? "" : FormattableString.Invariant($" {instruction.RepeatCount} {{"));
            text.Append(instruction.Comment is null ? "" : " ");
        }

        text.Append(instruction.Comment is null ? "" : "#").Append(instruction.Comment).Append('\n');
        if (instruction.Body is { } body)
        {
            WriteBlock(text, body, indent + 4, keepsEcr);
            text.Append(' ', indent).Append("}\n");
        }
    }

    private static void WriteHead(StringBuilder text, Instruction instruction)
    {
        text.Append(instruction.Name).Append(Tags.InBrackets(instruction.Tag));
        if (instruction.ArgumentArray.Length > 0)
        {
            IEnumerable<string> arguments = instruction.ArgumentArray.Select(value => value.ToString("R", CultureInfo.InvariantCulture));
            text.Append('(').Append(string.Join(", ", arguments)).Append(')');
        }
    }

    private static void WriteTargets(StringBuilder text, Target[] targets)
    {
        for (int i = 0; i < targets.Length; i++)
        {
            bool joined = i > 0 && (targets[i].Kind == TargetKind.Combiner || targets[i - 1].Kind == TargetKind.Combiner);
            text.Append(joined ? "" : " ").Append(targets[i].ToString());
        }
    }

    /// <summary>Writes a gate that Stim lacks as its definition. Each part keeps the tag, and the first the comment.</summary>
    private static void WriteExpanded(StringBuilder text, Instruction instruction, int indent)
    {
        CircuitBuilder parts = new();
        Target[] targets = instruction.TargetArray;
        for (int i = 0; i < targets.Length; i += 2)
        {
            GateTable.Of((Gate)instruction.Info.Code).Expand(ref parts, targets[i].Value, targets[i + 1].Value);
        }

        string? comment = instruction.Comment;
        foreach (Instruction part in parts.ToCircuit().InstructionArray)
        {
            WriteLine(text, new Instruction(part.Info, part.TargetArray, null, instruction.Tag, comment), indent, keepsEcr: false);
            comment = null;
        }
    }
}
