using CliffordGen.Noise;

namespace CliffordGen.Decoding.Explaining;

/// <summary>Draws which mechanisms of a model happen in a shot. <see cref="DetectorSampler"/> is much faster, but keeps only their effect.</summary>
internal sealed class MechanismSampler
{
    private const int MostMechanisms = 30_000_000;

    /// <summary>Stands for the infinite hazard of an error that is certain. It leaves a chance of under 10^-17.</summary>
    private const double MostHazard = 40;

    private readonly (ErrorLine Error, long Shift)[] _errors;

    /// <summary>The running sums of -ln(1 - p). A mechanism happens if an event of a Poisson process falls in its stretch of them.</summary>
    private readonly double[] _hazards;
    private RandomBits _random;

    /// <exception cref="NoiseRefusal">A limit is passed.</exception>
    public MechanismSampler(ErrorModel model, long? seed)
    {
        DetectorSampler.CheckWidth(model.DetectorCount);
        if (model.MechanismCount > MostMechanisms)
        {
            throw NoiseRefusal.Limit("To explain its failures, the model with its loops unrolled", MostMechanisms, "mechanisms");
        }

        Model = model;
        _errors = [.. model.Block.Errors().Where(found => found.Error.Probability > 0)];
        _hazards = Distributions.RunningSums(
            _errors.Select(found => Math.Min(-Distributions.LogOfFailure(found.Error.Probability), MostHazard))
        );
        _random = new RandomBits(seed ?? Distributions.NewSeed(), stream: -1);
    }

    public ErrorModel Model { get; }

    public ErrorMechanism this[int index] => Model.ToMechanism(_errors[index].Error, _errors[index].Shift);

    /// <summary>The mechanisms of the next shot, ascending.</summary>
    public List<int> Draw()
    {
        List<int> happened = [];
        double passed = 0;
        for (int next = 0; next < _hazards.Length; next++)
        {
            int found = _hazards.AsSpan(next).BinarySearch(passed - Math.Log(Distributions.Uniform(ref _random)));
            next += found < 0 ? ~found : found;
            if (next < _hazards.Length)
            {
                happened.Add(next);
                passed = _hazards[next];
            }
        }

        return happened;
    }

    /// <summary>Flips what a mechanism flips, in one frame of a table of the detectors and then the observables.</summary>
    public void Apply(int index, FrameBits table, int frame)
    {
        (ErrorLine error, long shift) = _errors[index];
        foreach (Symptom symptom in error.Targets.Flipped.Items)
        {
            Words.Flip(table.GetRow((int)(symptom.Index + (symptom.IsDetector ? shift : Model.DetectorCount))), frame);
        }
    }
}
