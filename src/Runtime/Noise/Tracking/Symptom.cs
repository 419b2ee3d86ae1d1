namespace CliffordGen.Noise;

/// <summary>A detector or an observable: something that a fault can flip. All detectors are ordered before all observables.</summary>
internal readonly struct Symptom : IEquatable<Symptom>, IComparable<Symptom>
{
    /// <summary>Every index is below this.</summary>
    public const long IndexLimit = 1L << 62;

    private Symptom(long code) => Code = code;

    /// <summary>Stands between the parts of some <see cref="ErrorTargets"/>, as <c>^</c> does in Stim. No set has it.</summary>
    public static Symptom Separator => new(-1);

    /// <summary>A number to order and to hash by: a detector's index, or an observable's plus <see cref="IndexLimit"/>.</summary>
    public long Code { get; }

    public bool IsDetector => (ulong)Code < IndexLimit;

    public bool IsObservable => Code >= IndexLimit;

    /// <summary>The number of the detector, or of the observable.</summary>
    public long Index => Code & (IndexLimit - 1);

    public static bool operator ==(Symptom left, Symptom right) => left.Code == right.Code;

    public static bool operator !=(Symptom left, Symptom right) => left.Code != right.Code;

    public static Symptom Detector(long index) => new(index);

    public static Symptom Observable(long index) => new(IndexLimit + index);

    /// <summary>A detector with a number added to its index. Anything else stays as it is.</summary>
    public Symptom Shift(long shift) => IsDetector ? new(Code + shift) : this;

    public int CompareTo(Symptom other) => Code.CompareTo(other.Code);

    public bool Equals(Symptom other) => Code == other.Code;

    public override bool Equals(object? obj) => obj is Symptom other && Equals(other);

    public override int GetHashCode() => Code.GetHashCode();

    /// <summary>As Stim writes it: <c>D3</c>, <c>L0</c> or <c>^</c>.</summary>
    public override string ToString() => this == Separator ? "^" : FormattableString.Invariant($"{(IsDetector ? 'D' : 'L')}{Index}");
}
