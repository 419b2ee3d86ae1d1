namespace CliffordGen.Decoding.Belief;

/// <summary>What is known of the shot in one lane.</summary>
internal sealed class ShotSearch(int observableWords)
{
    /// <summary>The caller's number for the shot.</summary>
    public int Shot { get; private set; }

    /// <summary>The checks that fired, ascending.</summary>
    public List<int> Fired { get; } = [];

    /// <summary>How many legs have ended.</summary>
    public int Legs { get; set; }

    /// <summary>The iterations of the leg that is being run.</summary>
    public int Iterations { get; set; }

    /// <summary>How many solutions have been found, the same or not.</summary>
    public int Solutions { get; set; }

    /// <summary>The columns of the lightest solution. It is empty until there is one.</summary>
    public List<int> Lightest { get; } = [];

    /// <summary>A bit for each observable that the lightest solution flips. It means nothing until there is one.</summary>
    public ulong[] Flips { get; } = new ulong[observableWords];

    /// <summary>Whether two solutions have predicted different flips.</summary>
    public bool IsDisputed { get; set; }

    /// <summary>False once an elimination has run out of work, as the next would.</summary>
    public bool MayEliminate { get; set; }

    public void Reset(int shot)
    {
        (Shot, Legs, Iterations, Solutions, IsDisputed, MayEliminate) = (shot, 0, 0, 0, false, true);
        Fired.Clear();
        Lightest.Clear();
    }
}
