using System.Globalization;
using System.Text;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Reading.Scanning;

namespace CliffordGen.Compiler.Reading.Stim;

/// <summary>Reads the parts of a Stim line that follow its name: a tag, arguments and targets.</summary>
internal static class StimOperands
{
    public static bool AtInstructionEnd(Cursor cursor) => cursor.AtLineEnd || cursor.Current is ';' or '#' or '}';

    public static string ReadTag(Cursor cursor)
    {
        if (!cursor.Take('['))
        {
            return "";
        }

        StringBuilder tag = new();
        while (!cursor.AtLineEnd && cursor.Current != ']')
        {
            bool isEscaped = cursor.Take('\\');
            tag.Append(isEscaped ? Unescape(cursor) : cursor.Current);
            cursor.Position++;
        }

        cursor.Expect(']', "to close the tag");
        return tag.ToString();
    }

    public static double[] ReadArguments(Cursor cursor, InstructionInfo info)
    {
        int open = cursor.Position;
        if (!cursor.Take('('))
        {
            return [];
        }

        if (info.Kind == InstructionKind.Reset)
        {
            throw ProblemKind.Malformed.Stop(
                cursor.From(open),
                $"In Stim text R{info.Basis} is a reset, and takes no angle. For a quarter turn, write SQRT_{info.Basis}."
            );
        }

        if (info.MostArguments == 0 && cursor.Take(')'))
        {
            throw ProblemKind.Malformed.Stop(cursor.From(open), $"{info.Name} takes no arguments. Remove the parentheses.");
        }

        List<double> arguments = [];
        do
        {
            cursor.SkipSpaces();
            arguments.Add(ReadArgument(cursor));
            cursor.SkipSpaces();
        } while (cursor.Take(','));

        cursor.Expect(')', "to close the arguments");
        return [.. arguments];
    }

    /// <param name="cursor">At the target.</param>
    /// <param name="limits">The check on qubits, or null where the numbers are not qubits.</param>
    /// <param name="measurements">The results that a record target can reach.</param>
    public static Target ReadTarget(Cursor cursor, CircuitLimits? limits, long measurements)
    {
        if (cursor.Take('*'))
        {
            return Target.Combiner;
        }

        Target target = cursor.Current is 'r' or 's' ? ReadBit(cursor, measurements) : ReadQubit(cursor, limits);
        bool isComplete = Spaces.IsSpace(cursor.Current) || cursor.Current == '*' || AtInstructionEnd(cursor);
        return isComplete ? target : throw cursor.Expected("a space between targets");
    }

    /// <summary>The character of a tag that a backslash and the letter at the cursor stand for.</summary>
    private static char Unescape(Cursor cursor) =>
        cursor.Current switch
        {
            'C' => ']',
            'B' => '\\',
            'r' => '\r',
            'n' => '\n',
            _ => throw cursor.Expected(@"one of the escapes \C, \B, \r and \n in the tag"),
        };

    private static double ReadArgument(Cursor cursor)
    {
        // Stim reads an empty argument as 0, so DETECTOR() is DETECTOR(0).
        if (cursor.Current is ',' or ')')
        {
            return 0;
        }

        int start = cursor.Position;
        string number = cursor.TakeWhile(c => Cursor.IsDigit(c) || c is '.' or 'e' or 'E' or '+' or '-').ToString();
        if (number.Length == 0)
        {
            throw cursor.Expected("a number");
        }

        return double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value
            : throw ProblemKind.Malformed.Stop(cursor.From(start), $"{Spelling.Quote(number.AsSpan())} is not a number.");
    }

    private static Target ReadQubit(Cursor cursor, CircuitLimits? limits)
    {
        int start = cursor.Position;
        bool inverted = cursor.Take('!');
        Pauli pauli = Cursor.IsDigit(cursor.Peek(1)) ? PauliLetters.FromLetter(cursor.Current) ?? Pauli.I : Pauli.I;
        if (pauli != Pauli.I)
        {
            cursor.Position++;
        }

        if (cursor.Current == '-' && Cursor.IsDigit(cursor.Peek(1)))
        {
            cursor.Position++;
            cursor.TakeWhile(Cursor.IsDigit);
            throw ProblemKind.QubitOutOfRange.Stop(cursor.From(start), "A qubit cannot be negative: qubits are numbered from 0.");
        }

        if (char.IsLetter(cursor.Current))
        {
            throw NotATarget(cursor, start);
        }

        long number = cursor.TakeNumber("a target, like 0, X0 or rec[-1]");
        int qubit = limits?.CheckQubit(number, cursor.From(start)) ?? (int)Math.Min(number, Limits.TargetValue - 1);
        return pauli == Pauli.I ? Target.Qubit(qubit, inverted) : Target.OfPauli(pauli, qubit, inverted);
    }

    private static Target ReadBit(Cursor cursor, long measurements)
    {
        int start = cursor.Position;
        bool isRecord = cursor.Take("rec[");
        if (isRecord)
        {
            cursor.Expect('-', "in rec[-k], which counts back from the latest result");
        }
        else if (!cursor.Take("sweep["))
        {
            throw NotATarget(cursor, start);
        }

        long value = cursor.TakeNumber("a number");
        cursor.Expect(']', "to close the index");
        Place place = cursor.From(start);
        if (isRecord && (value == 0 || value > measurements))
        {
            string earlier = Spelling.Count(measurements, "measurement");
            string message = $"There is no such result: the latest is rec[-1], and only {earlier} came before this line.";
            throw ProblemKind.QubitOutOfRange.Stop(place, message);
        }

        if (value >= Limits.TargetValue)
        {
            throw ProblemKind.Limit.Stop(place, "The index passes the limit of 2^24 - 1.");
        }

        return isRecord ? Target.Record((int)value) : Target.Sweep((int)value);
    }

    private static InputException NotATarget(Cursor cursor, int start)
    {
        string word = cursor.TakeWhile(Cursor.IsNamePart).ToString();
        if (cursor.Current == '[' && word.ToUpperInvariant() is not ("REC" or "SWEEP"))
        {
            cursor.TakeWhile(c => Cursor.IsNamePart(c) || c is '[' or '-');
            cursor.Take(']');
            string message =
                $"{Spelling.Quote(cursor.Input.TextAt(cursor.From(start)))} is not a target. Stim text has no named qubits: write numbers, "
                + "as in 'H 0'. OpenQASM declares them, and has its gates in lower case, as in 'qubit[2] q; h q[0];'.";
            return ProblemKind.Malformed.Stop(cursor.From(start), message);
        }

        string hint = InstructionTable.Find(word) is null
            ? "A target looks like 0, X0 or rec[-1]."
            : "End the previous gate with ';' or a line break.";
        return ProblemKind.Malformed.Stop(cursor.From(start), $"{Spelling.Quote(word.AsSpan())} is not a target. {hint}");
    }
}
