using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;

namespace CliffordGen.Compiler.Reading.Qasm.Bookkeeping;

/// <summary>The warnings and suggestions for one text. A place has one of each kind, however often its statement runs.</summary>
internal sealed class QasmRemarks
{
    private readonly Dictionary<(ProblemKind Kind, Place Place), Problem> _remarks = [];
    private readonly HashSet<string> _noted = [];

    /// <summary>Whether some expression has had another value than the specification gives it.</summary>
    public bool HasDeparture { get; set; }

    public void Add(ProblemKind kind, Place place, string message)
    {
        if (!_remarks.ContainsKey((kind, place)))
        {
            _remarks.Add((kind, place), kind.At(place, message));
        }
    }

    /// <summary>Notes something that is left out or moved. Each message is given only at its first place.</summary>
    public void NoteOnce(Place place, string message)
    {
        if (_noted.Add(message))
        {
            Add(ProblemKind.LeftOut, place, message);
        }
    }

    public void Warn(Departure? departure)
    {
        if (departure is not null)
        {
            Add(ProblemKind.ReadDifferently, departure.Place, departure.Message);
        }
    }

    public List<Problem> InTextOrder() => [.. _remarks.Values.OrderBy(remark => remark.Place.Start).ThenBy(remark => remark.Place.End)];
}
