using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using CliffordGen.Noise;

namespace CliffordGen.Decoding.Studies;

/// <summary>Checks the cases of a study, and then gives each in turn its decoder, its id and its series of shots.</summary>
internal static class StudyRun
{
    public static List<StudyPoint> Run(List<StudyCase> cases, StudyOptions options, CancellationToken cancellation)
    {
        Estimation.Check(options.Sampling);
        if (cases.Find(@case => @case.Rounds < 1 || @case.Strength is < 0 or double.NaN or double.PositiveInfinity) is { } wrong)
        {
            throw new ArgumentException($"{wrong.Name}: Rounds must be at least 1, and Strength a number of at least 0.", nameof(cases));
        }

        if (FindRepeated(cases) is { } repeated)
        {
            throw new ArgumentException(
                $"{repeated.Name} is given twice with the same noise, so its shots would count twice.",
                nameof(cases)
            );
        }

        // A mistake in the last case must not wait for the shots of all the others. Only the first sampler is kept, to save memory.
        DetectorSampler? sampler = null;
        foreach (StudyCase @case in Enumerable.Reverse(cases))
        {
            sampler = CreateSampler(@case, options, isAlone: cases.Count == 1, cancellation);
        }

        using ResumeFile? file = options.ResumePath is { } path ? ResumeFile.Open(path) : null;
        List<StudyPoint> points = [];
        foreach (StudyCase @case in cases)
        {
            sampler ??= CreateSampler(@case, options, isAlone: false, cancellation);
            ChosenDecoder decoder = DecoderOf(@case, options, cancellation);
            points.Add(new CaseRun(PointOf(@case, decoder, options.Sampling), options, file).Run(sampler, decoder.Decoder, cancellation));
            sampler = null;
        }

        return points;
    }

    /// <summary>A case that is the same as an earlier one, if there is any.</summary>
    public static StudyCase? FindRepeated(IEnumerable<StudyCase> cases) =>
        cases
            .GroupBy(@case => Metadata(@case, @case.Strength))
            .Where(alike => alike.Count() > 1)
            .SelectMany(alike => alike.GroupBy(@case => @case.Experiment.Text))
            .FirstOrDefault(same => same.Count() > 1)
            ?.First();

    public static ChosenDecoder DecoderOf(StudyCase @case, StudyOptions options, CancellationToken cancellation) =>
        options.Sampling.PostSelect
            ? ChosenDecoder.None
            : ChosenDecoder.Of(@case.Experiment, options.Decoder, options.Effort, cancellation);

    /// <summary>Each case and each shard has a series of its own. One case alone has the seed's, as <see cref="LogicalErrorRate"/> does.</summary>
    private static DetectorSampler CreateSampler(StudyCase @case, StudyOptions options, bool isAlone, CancellationToken cancellation)
    {
        long? seed = options.Sampling.Seed;
        if (seed is not null && (!isAlone || options.Shard is not null))
        {
            string stream = FormattableString.Invariant($"{seed}\n{options.Shard}\n{Metadata(@case, @case.Strength)}");
            seed = BinaryPrimitives.ReadInt64LittleEndian(Hash(stream));
        }

        DetectorSampler sampler = @case.Experiment.CreateDetectorSampler(seed, cancellation);
        return sampler.CanFlipObservable || options.Sampling.Shots < long.MaxValue
            ? sampler
            : throw new ArgumentException(
                $"{@case.Name}: No fault flips an observable, so a run with no limit on its shots would never end."
            );
    }

    /// <summary>The point of a case before any shot. The seed, the shard and the rounds are no part of its id.</summary>
    private static StudyPoint PointOf(StudyCase @case, ChosenDecoder decoder, EstimateOptions sampling)
    {
        // Rows of these two decoders must still merge with those of 0.2.0, which had only a strength that was given.
        double? strength = @case.Strength ?? Strengths.InName(@case.Name) ?? Strengths.InCircuit(@case.Experiment.Circuit);
        string metadata = Metadata(@case, decoder.Decoder is null or LookupDecoder ? @case.Strength : strength);
        string selection = sampling is { PostSelect: false, PostSelectedDetectors: { Count: > 0 } detectors }
            ? $"\n{string.Join(' ', detectors.Distinct().Order())}"
            : "";
        string id = Convert.ToHexString(Hash($"{decoder.Name}\n{metadata}\n{@case.Experiment.Text}{selection}")).ToLowerInvariant();
        return new StudyPoint(id, @case.Label ?? @case.Name, decoder.Name, metadata)
        {
            Noise = @case.Noise,
            Strength = strength,
            Rounds = @case.Rounds,
            DecoderDescription = decoder.Description,
        };
    }

    private static string Metadata(StudyCase @case, double? strength)
    {
        JsonObject metadata = new() { ["file"] = @case.Name };
        if (@case.Noise is { } noise)
        {
            metadata["noise"] = noise;
        }

        if (strength is not null)
        {
            metadata["p"] = strength;
        }

        return metadata.ToJsonString();
    }

    private static byte[] Hash(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));
}
