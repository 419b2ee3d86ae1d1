namespace CliffordGen.Noise;

/// <summary>
/// Errors of which at most one happens in a shot, or one error of any chance. It skips from each shot that is hit to the next.
/// </summary>
internal sealed class DisjointErrorSampler
{
    private readonly ErrorLine[] _errors;
    private readonly double[] _runningSums;
    private readonly double _logOfNone;

    /// <param name="errors">The errors, whose targets are sets of symptoms.</param>
    public DisjointErrorSampler(ErrorLine[] errors)
    {
        _errors = errors;
        _runningSums = Distributions.RunningSums(errors.Select(error => error.Probability));
        _logOfNone = Distributions.LogOfFailure(_runningSums[^1]);
    }

    /// <summary>Flips bits of a batch. The errors' detectors count from <paramref name="shift"/>.</summary>
    public void Sample(in BatchRows batch, int shift, ref RandomBits random)
    {
        int shots = batch.ShotCount;
        long shot = Distributions.Geometric(ref random, _logOfNone, shots);
        while (shot < shots)
        {
            foreach (Symptom symptom in _errors[Distributions.Choose(ref random, _runningSums)].Targets.Items)
            {
                Words.Flip(batch.RowOf(symptom, shift), (int)shot);
            }

            shot += 1 + Distributions.Geometric(ref random, _logOfNone, shots);
        }
    }
}
