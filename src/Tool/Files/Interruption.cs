using System.Diagnostics;
using System.Runtime.InteropServices;

namespace CliffordGen.Tool.Files;

/// <summary>While it lives, Ctrl+C cancels a token, so that a long job can tidy up. A second Ctrl+C ends the process at once.</summary>
internal sealed class Interruption : IDisposable
{
    /// <summary>It has no timer to dispose of, and a late signal may still reach it.</summary>
    private readonly CancellationTokenSource _source = new();
    private readonly Stopwatch _sinceFirstSignal = new();
    private readonly PosixSignalRegistration[] _handlers;

    public Interruption()
    {
        _handlers =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Cancel),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, Cancel),
        ];
        Drafts.CountListeners(+1);
    }

    public CancellationToken Token => _source.Token;

    /// <summary>Waits for a job that may not see the token, as when it is blocked on a pipe. On a signal the job is left behind.</summary>
    public static T WaitFor<T>(Func<T> job, CancellationToken cancellation) =>
        Task.Run(job, cancellation).WaitAsync(cancellation).GetAwaiter().GetResult();

    public void Dispose()
    {
        // After a signal the handlers stay until the process ends, so that its twin cannot cut the last output short.
        if (!_source.IsCancellationRequested)
        {
            Drafts.CountListeners(-1);
            Array.ForEach(_handlers, handler => handler.Dispose());
        }
    }

    private void Cancel(PosixSignalContext signal)
    {
        // The timeout command sends each signal twice.
        _sinceFirstSignal.Start();
        bool keepsRunning = _sinceFirstSignal.Elapsed < TimeSpan.FromSeconds(0.25);
        signal.Cancel = keepsRunning;
        if (!keepsRunning)
        {
            Drafts.Abandon();
        }

        _source.Cancel();
    }
}
