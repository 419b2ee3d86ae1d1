using System.Runtime.InteropServices;

namespace CliffordGen.Compiler.Inputs;

/// <summary>A text from the user, with the number by which a <see cref="Place"/> refers to it.</summary>
internal sealed record Input(int Slot, string Text)
{
    public Place Whole => new(Slot);

    public Place Span(int start, int length) => new(Slot, start, length);

    /// <summary>The place of a slice of this very text.</summary>
    public Place PlaceOf(ReadOnlyMemory<char> slice)
    {
        MemoryMarshal.TryGetString(slice, out _, out int start, out int length);
        return Span(start, length);
    }

    /// <summary>The line and the column of an offset, from 1. CR, LF and CRLF each end a line.</summary>
    public (int Line, int Column) Position(int offset)
    {
        int line = 1;
        int lineStart = 0;
        ReadOnlySpan<char> before = Text.AsSpan(0, Math.Max(Math.Min(offset, Text.Length), 0));
        for (int next = 0; before[next..].IndexOfAny('\n', '\r') is >= 0 and int found; )
        {
            next += found + 1;
            bool isHalfOfPair = Text[next - 1] == '\r' && next < Text.Length && Text[next] == '\n';
            if (!isHalfOfPair)
            {
                line++;
                lineStart = next;
            }
        }

        return (line, offset - lineStart + 1);
    }

    public ReadOnlySpan<char> TextAt(Place place) => Text.AsSpan(place.Start, place.Length ?? Text.Length);

    /// <summary>A place without the spaces at its ends.</summary>
    public Place Trim(Place place)
    {
        (int start, int end) = (place.Start, place.End);
        while (start < end && Spaces.IsSpace(Text[start]))
        {
            start++;
        }

        while (start < end && Spaces.IsSpace(Text[end - 1]))
        {
            end--;
        }

        return Span(start, end - start);
    }
}
