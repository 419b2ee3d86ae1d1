using CliffordGen.Compiler.Problems;
using CliffordGen.Decoding.Studies;
using CliffordGen.Noise;
using CliffordGen.Tool.Files;
using CliffordGen.Tool.Noise;

namespace CliffordGen.Tool.Studies;

/// <summary>A file at one strength of noise, as a study sees it. It says in the tool's words if no shot of it can fail.</summary>
/// <param name="file">The file.</param>
/// <param name="hasShotLimit">False if only errors would end the run.</param>
internal sealed class StudiedFile(NoisyFile file, bool hasShotLimit) : IExperiment
{
    private bool _hasWarned;

    public NoisyFile File => file;

    public string Text => file.Text;

    public Circuit? Circuit => file.Circuit;

    public DetectorSampler CreateDetectorSampler(long? seed, CancellationToken cancellation)
    {
        DetectorSampler sampler = file.CreateDetectorSampler(seed, cancellation);
        if (sampler.ObservableCount == 0)
        {
            throw StopException.Failure(file.Name, ProblemKind.Malformed, Estimation.NoObservable);
        }

        if (!sampler.CanFlipObservable && !hasShotLimit)
        {
            string mend = file.Circuit is null ? "Add --shots." : "Add --noise, or --shots.";
            throw StopException.Usage($"No fault flips an observable of {file.Name}, so --max-errors would never be reached. {mend}");
        }

        if (!sampler.CanFlipObservable && !_hasWarned)
        {
            _hasWarned = true;
            string mend = file.Circuit is null ? "" : " To add noise, use --noise uniform:0.001.";
            file.Warn(ProblemKind.CannotFail, $"No fault flips an observable, so the rate is 0.{mend}");
        }

        return sampler;
    }

    public ErrorModel FindModel(bool decompose, CancellationToken cancellation) => file.FindModel(decompose, cancellation);

    public T Attempt<T>(Func<T> step) => file.Attempt(step);
}
