using System.Runtime.InteropServices;
using CliffordGen.Noise;

namespace CliffordGen.Decoding.Belief;

/// <summary>A model as a sparse matrix: a check for each detector that can fire, and a column for each error. It is immutable.</summary>
/// <remarks>
/// Mechanisms that flip the same things are one error. An error that is likelier than not is taken to have happened, and its absence is the
/// column. So no weight is negative. Of errors with the same detectors only the lightest is kept, since no lightest solution has another.
/// </remarks>
internal sealed class TannerGraph
{
    /// <summary>The most detectors and observables that the errors may flip in all. Each takes up to 64 bytes of a thread's messages.</summary>
    public const int MostFlips = 4_000_000;

    /// <summary>The <see cref="Weights"/> are ln((1 - p)/p) times this.</summary>
    public const int StepsInAUnit = 1024;

    /// <summary>The check of a detector that no column flips.</summary>
    public const int NoCheck = -1;

    private const int MostCycles = 32;

    /// <exception cref="NoiseRefusal">A limit is passed.</exception>
    public TannerGraph(ErrorModel model, CancellationToken cancellation)
    {
        ObservableCount = model.ObservableCount;
        ExpectedFlips = new ulong[(ObservableCount + 63) / 64];
        List<Error> errors = Merge(model, cancellation);
        bool[] isExpected = new bool[model.DetectorCount];
        foreach (Symptom symptom in errors.Where(error => error.Probability > 0.5).SelectMany(error => error.Flips.Items))
        {
            if (symptom.IsDetector)
            {
                isExpected[symptom.Index] ^= true;
            }
            else
            {
                Words.Flip(ExpectedFlips, (int)symptom.Index);
            }
        }

        ExpectedDetectors = [.. Enumerable.Range(0, isExpected.Length).Where(detector => isExpected[detector])];
        Error[] columns = KeepLightest(errors, cancellation);
        Weights = Array.ConvertAll(columns, column => (int)Math.Round(StepsInAUnit * column.Weight));
        Observables = SparseRows.Of(columns.Select(column => IndexesOf(column.Flips.Observables)));
        var detectors = SparseRows.Of(columns.Select(column => IndexesOf(column.Flips.Detectors)));
        int[] used = [.. detectors.Items.Distinct().Order()];
        CheckOfDetector = new int[model.DetectorCount];
        Array.Fill(CheckOfDetector, NoCheck);
        for (int check = 0; check < used.Length; check++)
        {
            CheckOfDetector[used[check]] = check;
        }

        cancellation.ThrowIfCancellationRequested();
        Checks = detectors with { Items = Array.ConvertAll(detectors.Items, detector => CheckOfDetector[detector]) };
        Columns = Checks.Transpose(used.Length);
        Signatures = new ColumnSignatures(Checks);
        Cycles = SparseRows.Of(
            ColumnCount - CheckCount <= MostCycles ? new OrderedStatistics(this).FindCycles(MostCycles, cancellation) : []
        );
    }

    public int ObservableCount { get; }

    public int CheckCount => Columns.Count;

    public int ColumnCount => Checks.Count;

    /// <summary>The number of ones in the matrix.</summary>
    public int EdgeCount => Checks.Items.Length;

    /// <summary>For each detector its check, or <see cref="NoCheck"/>. Checks are in the order of their detectors.</summary>
    public int[] CheckOfDetector { get; }

    /// <summary>The checks of each column, ascending. There is at least one, and columns are in the order of their first ones.</summary>
    public SparseRows Checks { get; }

    /// <summary>The columns of each check, ascending. There is at least one.</summary>
    public SparseRows Columns { get; }

    /// <summary>The observables of each column.</summary>
    public SparseRows Observables { get; }

    /// <summary>The weight of each column.</summary>
    public int[] Weights { get; }

    public ColumnSignatures Signatures { get; }

    /// <summary>
    /// Sets of columns that flip no check, if the graph has hardly more columns than checks. Its solutions are then few and far apart, as a
    /// repetition code's are, and belief propagation seldom gets from one to another.
    /// </summary>
    public SparseRows Cycles { get; }

    /// <summary>The detectors that fire if exactly the errors happen that are likelier than not.</summary>
    public int[] ExpectedDetectors { get; }

    /// <summary>The observables that are then flipped.</summary>
    public ulong[] ExpectedFlips { get; }

    /// <summary>Writes what is flipped if some columns happen.</summary>
    public void FindFlips(ReadOnlySpan<int> columns, Span<ulong> flips)
    {
        ExpectedFlips.CopyTo(flips);
        foreach (int column in columns)
        {
            foreach (int observable in Observables[column])
            {
                Words.Flip(flips, observable);
            }
        }
    }

    private static int[] IndexesOf(ReadOnlySpan<Symptom> symptoms) => Array.ConvertAll(symptoms.ToArray(), symptom => (int)symptom.Index);

    private static List<Error> Merge(ErrorModel model, CancellationToken cancellation)
    {
        Dictionary<SymptomSet, int> indexes = [];
        List<Error> errors = [];
        long flipCount = 0;
        foreach ((ErrorLine line, long shift) in model.Block.Errors())
        {
            cancellation.ThrowIfCancellationRequested();
            SymptomSet flips = line.Probability > 0 ? line.Targets.Flipped.Shift(shift) : default;
            flipCount += flips.Count;
            if (flipCount > MostFlips)
            {
                throw NoiseRefusal.Limit(
                    "For this decoder, the model with its loops unrolled",
                    MostFlips,
                    "flips of detectors and observables by mechanisms"
                );
            }

            if (indexes.TryAdd(flips, errors.Count))
            {
                errors.Add(new Error(flips, line.Probability));
            }
            else
            {
                int index = indexes[flips];
                errors[index] = new Error(flips, Probability.OfExactlyOne(errors[index].Probability, line.Probability));
            }
        }

        return errors;
    }

    private static Error[] KeepLightest(List<Error> errors, CancellationToken cancellation)
    {
        Dictionary<SymptomSet, int> lightest = [];
        for (int index = 0; index < errors.Count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            SymptomSet detectors = errors[index].Flips.Where(symptom => symptom.IsDetector);
            if (!detectors.IsEmpty && errors[index].Surprise > 0)
            {
                ref int kept = ref CollectionsMarshal.GetValueRefOrAddDefault(lightest, detectors, out bool isKnown);
                kept = isKnown && errors[kept].Surprise >= errors[index].Surprise ? kept : index;
            }
        }

        return [.. lightest.Values.Order().Select(index => errors[index]).OrderBy(error => error.Flips[0].Index)];
    }

    private readonly record struct Error(SymptomSet Flips, double Probability)
    {
        /// <summary>The chance that it differs from its likelier state.</summary>
        public double Surprise => Math.Min(Probability, 1 - Probability);

        /// <summary>A difference, since the quotient overflows for the least chances.</summary>
        public double Weight => Math.Log(1 - Surprise) - Math.Log(Surprise);
    }
}
