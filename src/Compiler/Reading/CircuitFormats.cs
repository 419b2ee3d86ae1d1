using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Reading.Circuits;
using CliffordGen.Compiler.Reading.Paulis;
using CliffordGen.Compiler.Reading.Qasm;
using CliffordGen.Compiler.Reading.Scanning;
using CliffordGen.Compiler.Reading.Stim;

namespace CliffordGen.Compiler.Reading;

/// <summary>Tells the formats of a circuit apart by content, and hands the text to the reader of its format.</summary>
internal static class CircuitFormats
{
    public static ParsedCircuit Read(Input input, CircuitContext context, bool keepsDelays)
    {
        if (PrintedTableau.Begins(input))
        {
            throw PauliListReader.WholeOperator(input);
        }

        if (IsStim(input))
        {
            return new StimReader(input, context).Read();
        }

        try
        {
            return QasmReader.Read(input, context, keepsDelays);
        }
        catch (InputException) when (BeginsWithStimLine(input))
        {
            // What made the text look like OpenQASM, such as a named qubit, is then its mistake.
            return new StimReader(input, context).Read();
        }
    }

    /// <summary>Whether the text is read as Stim. All other text is read as OpenQASM.</summary>
    public static bool IsStim(Input input) => IsStimInPython(input) || !IsOpenQasm(input);

    public static bool IsOpenQasm(Input input) => QasmDetection.IsQasm(input);

    /// <summary>Whether the text is Python's <c>stim.Circuit(...)</c> around Stim text.</summary>
    public static bool IsStimInPython(Input input) => PythonCircuit.Wraps(input);

    /// <summary>Whether the first statement has a name as Stim spells it, in capitals, and none of OpenQASM's commas or signs.</summary>
    private static bool BeginsWithStimLine(Input input)
    {
        Cursor cursor = new(input);
        cursor.SkipBlanksAndComments();
        string name = cursor.TakeWhile(Cursor.IsNamePart).ToString();
        if (cursor.Take('('))
        {
            cursor.TakeWhile(c => c is not (')' or '\n' or '\r'));
        }

        ReadOnlySpan<char> operands = cursor.TakeWhile(c => c is not (';' or '#' or '\n' or '\r'));
        return InstructionTable.Find(name)?.Names.Contains(name) == true && operands.IndexOfAny(',', '$', '@') < 0;
    }
}
