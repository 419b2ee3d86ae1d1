using System.Globalization;

namespace CliffordGen.Noise;

/// <summary>
/// Reads Stim's text for error models. As in circuits, <c>;</c> also ends a line, and a loop may open and close on one line.
/// </summary>
internal sealed class ModelReader(string text)
{
    private const string Names = "error, detector, logical_observable, shift_detectors and repeat";

    private int _position;

    private bool AtEnd => _position >= text.Length;

    private char Current => AtEnd ? '\n' : text[_position];

    private bool AtLineEnd => Current is '\n' or '\r' or ';' or '#' or '}';

    /// <exception cref="NoiseRefusal">The text is malformed, or passes a limit.</exception>
    public ModelBlock Read()
    {
        CheckMechanismCount();
        ModelBlock block = ReadBlock(depth: 0);
        if (!AtEnd)
        {
            throw Malformed(_position, "This '}' closes no repeat.");
        }

        const long Most = Symptom.IndexLimit - 1;
        return Math.Max(block.DetectorCount, block.Shift) <= Most ? block : throw NoiseRefusal.Limit("The error model", Most, "detectors");
    }

    /// <summary>White space within a line, and the invisible marks that editors and web pages leave.</summary>
    private static bool IsSpace(char c) => (c is not ('\n' or '\r') && char.IsWhiteSpace(c)) || c is '\uFEFF' or '\u200B';

    private static NoiseRefusal Malformed(int offset, string message) => new(RefusalKind.Malformed, message) { Offset = offset };

    private static NoiseRefusal PastLimit(int offset, long limit, string unit) =>
        new(RefusalKind.Limit, NoiseRefusal.Limit("This", limit, unit).Message) { Offset = offset };

    private static string Quote(string word)
    {
        const int Longest = 40;
        string shown = string.Concat(word.Take(Longest).Select(c => char.IsControl(c) ? $"\\u{(int)c:X4}" : c.ToString()));
        return $"'{shown}{(word.Length > Longest ? "..." : "")}'";
    }

    /// <summary>Counts the errors before any is stored. Only their lines start with an E.</summary>
    private void CheckMechanismCount()
    {
        ReadOnlySpan<char> rest = text.AsSpan();
        for (int count = 0; !rest.IsEmpty; )
        {
            rest = rest.TrimStart();
            if (rest is ['e' or 'E', ..] && ++count > NoiseLimits.StoredMechanisms)
            {
                throw PastLimit(text.Length - rest.Length, NoiseLimits.StoredMechanisms, "mechanisms");
            }

            int end = rest.IndexOfAny("\n\r;{#".AsSpan());
            end = end >= 0 && rest[end] == '#' ? rest.IndexOfAny('\n', '\r') : end;
            rest = end < 0 ? default : rest[(end + 1)..];
        }
    }

    private ModelBlock ReadBlock(int depth)
    {
        List<ModelLine> lines = [];
        while (true)
        {
            SkipWhile(c => IsSpace(c) || c is '\n' or '\r' or ';');
            if (AtEnd || Current == '}')
            {
                return new ModelBlock([.. lines]);
            }

            if (Current == '#')
            {
                SkipWhile(c => c is not ('\n' or '\r'));
            }
            else
            {
                lines.AddRange(ReadLine(depth));
            }
        }
    }

    /// <summary>A line that declares several detectors or observables becomes a line for each.</summary>
    private List<ModelLine> ReadLine(int depth)
    {
        int start = _position;
        string name = TakeWhile(c => char.IsLetterOrDigit(c) || c == '_');
        string keyword = name.ToLowerInvariant();
        if (keyword is not ("error" or "detector" or "logical_observable" or "shift_detectors" or "repeat"))
        {
            throw Malformed(
                start,
                $"{Quote(name.Length > 0 ? name : Current.ToString())} starts no line of an error model. Those are {Names}."
            );
        }

        string tag = ReadTag();
        double[] arguments = ReadArguments();
        if (arguments.Length > 0 && keyword is "logical_observable" or "repeat")
        {
            throw Malformed(start, $"{keyword} takes no numbers in parentheses.");
        }

        IEnumerable<ModelLine> lines = keyword switch
        {
            "error" => [ReadError(arguments, start)],
            "detector" => ReadDeclared('D', start).Select(detector => new DetectorLine(detector.Index, arguments)),
            "logical_observable" => ReadDeclared('L', start).Select(observable => new ObservableLine((int)observable.Index)),
            "shift_detectors" => [ReadShift(arguments)],
            _ => [ReadLoop(start, depth + 1)],
        };
        List<ModelLine> tagged = [.. lines];
        tagged.ForEach(line => line.Tag = tag);
        return tagged;
    }

    private ErrorLine ReadError(double[] arguments, int start)
    {
        if (arguments is not [>= 0 and <= 1])
        {
            throw Malformed(start, "An error takes one probability, from 0 to 1, as in error(0.01) D0 D1.");
        }

        List<Symptom> targets = [];
        int last = start;
        while (SkipToTarget())
        {
            last = _position;
            Symptom target = Take('^') ? Symptom.Separator : ReadSymptom("DL", "a detector like D0, an observable like L0, or ^");
            if (target == Symptom.Separator && (targets.Count == 0 || targets[^1] == Symptom.Separator))
            {
                throw Malformed(last, "A '^' must stand between two parts of an error.");
            }

            targets.Add(target);
        }

        return targets.Count > 0 && targets[^1] == Symptom.Separator
            ? throw Malformed(last, "A '^' must stand between two parts of an error.")
            : new ErrorLine(arguments[0], new ErrorTargets([.. targets])) { Offset = start };
    }

    private List<Symptom> ReadDeclared(char letter, int start)
    {
        string wanted = letter == 'D' ? "a detector, like D0" : "an observable, like L0";
        List<Symptom> symptoms = [];
        while (SkipToTarget())
        {
            symptoms.Add(ReadSymptom(letter.ToString(), wanted));
        }

        return symptoms.Count > 0 ? symptoms : throw Malformed(start, $"This line needs {wanted}.");
    }

    private ShiftLine ReadShift(double[] coordinates)
    {
        SkipToTarget();
        long shift = ReadNumber("the number of detectors, as in shift_detectors 8");
        return SkipToTarget() ? throw Expected("the end of the line") : new ShiftLine(shift, coordinates);
    }

    private RepeatLine ReadLoop(int start, int depth)
    {
        if (depth > Limits.Nesting)
        {
            throw PastLimit(start, Limits.Nesting, "levels of nesting");
        }

        SkipToTarget();
        long count = ReadNumber("the number of repetitions, as in repeat 3 {");
        SkipWhile(c => IsSpace(c) || c is '\n' or '\r');
        ModelBlock body = Take('{') ? ReadBlock(depth) : throw Expected("'{'");
        return Take('}') ? new RepeatLine(count, body) : throw Malformed(start, "This repeat block is never closed with '}'.");
    }

    private Symptom ReadSymptom(string letters, string wanted)
    {
        int start = _position;
        char letter = char.ToUpperInvariant(Current);
        _position += letters.Contains(letter) ? 1 : throw Expected(wanted);
        long index = ReadNumber($"the index after {letter}");
        if (!AtLineEnd && !IsSpace(Current))
        {
            throw Expected("a space between targets");
        }

        if (letter == 'D')
        {
            return Symptom.Detector(index);
        }

        return index < Limits.Operations ? Symptom.Observable(index) : throw PastLimit(start, Limits.Operations, "observables");
    }

    private long ReadNumber(string wanted)
    {
        int start = _position;
        string digits = TakeWhile(c => c is >= '0' and <= '9');
        if (digits.Length == 0)
        {
            throw Expected(wanted);
        }

        bool fits = long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out long number) && number < Symptom.IndexLimit;
        return fits ? number : throw PastLimit(start, Symptom.IndexLimit - 1, "for a whole number");
    }

    private string ReadTag()
    {
        if (!Take('['))
        {
            return "";
        }

        string tag = TakeWhile(c => c is not (']' or '\n' or '\r'));
        return Take(']') ? Tags.Unescape(tag) : throw Expected("']' to close the tag");
    }

    private double[] ReadArguments()
    {
        if (!Take('('))
        {
            return [];
        }

        List<double> arguments = [];
        do
        {
            SkipWhile(IsSpace);
            int start = _position;
            string word = TakeWhile(c => !IsSpace(c) && c is not (',' or ')' or '\n' or '\r'));

            // As in Stim, a number that is left out is 0.
            bool isLeftOut = word.Length == 0 && Current is ',' or ')';
            bool isNumber = double.TryParse(isLeftOut ? "0" : word, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
            if (!isNumber || double.IsNaN(value) || double.IsInfinity(value))
            {
                throw word.Length == 0 ? Expected("a number") : Malformed(start, $"{Quote(word)} is not a finite number.");
            }

            arguments.Add(value);
            SkipWhile(IsSpace);
        } while (Take(','));

        return Take(')') ? [.. arguments] : throw Expected("')' to close the numbers");
    }

    /// <summary>Skips spaces, and returns whether the line goes on.</summary>
    private bool SkipToTarget()
    {
        SkipWhile(IsSpace);
        return !AtLineEnd;
    }

    private bool Take(char c)
    {
        bool isFound = !AtEnd && Current == c;
        _position += isFound ? 1 : 0;
        return isFound;
    }

    private string TakeWhile(Func<char, bool> accepts)
    {
        int start = _position;
        SkipWhile(accepts);
        return text[start.._position];
    }

    private void SkipWhile(Func<char, bool> accepts)
    {
        while (!AtEnd && accepts(Current))
        {
            _position++;
        }
    }

    private NoiseRefusal Expected(string wanted)
    {
        string found = Current is '\n' or '\r' ? "the end of the line" : Quote(Current.ToString());
        return Malformed(_position, $"Expected {wanted}, but found {found}.");
    }
}
