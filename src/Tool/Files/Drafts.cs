using System.Runtime.InteropServices;

namespace CliffordGen.Tool.Files;

/// <summary>The unfinished files of this process. A signal that ends it runs no <c>finally</c>, so they are deleted from here.</summary>
internal static class Drafts
{
    /// <summary>It is also the lock for the fields below.</summary>
    private static readonly HashSet<string> Paths = [];

    /// <summary>Made with the first draft, and kept until the process ends.</summary>
    private static PosixSignalRegistration[]? s_handlers;
    private static int s_listeners;
    private static bool s_isEnding;

    /// <exception cref="OperationCanceledException">The process is ending.</exception>
    public static FileStream Create(string path)
    {
        lock (Paths)
        {
            ThrowIfEnding();
            PosixSignal[] signals = [PosixSignal.SIGHUP, PosixSignal.SIGQUIT, PosixSignal.SIGINT, PosixSignal.SIGTERM];
            s_handlers ??= Array.ConvertAll(signals, signal => PosixSignalRegistration.Create(signal, OnSignal));
            FileStream stream = new(path, FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            Paths.Add(path);
            return stream;
        }
    }

    /// <summary>Puts a draft in the place of a file, whose permissions it takes.</summary>
    /// <exception cref="OperationCanceledException">The process is ending.</exception>
    public static void Publish(string path, string target)
    {
        lock (Paths)
        {
            ThrowIfEnding();
            if (!OperatingSystem.IsWindows() && File.Exists(target))
            {
                File.SetUnixFileMode(path, File.GetUnixFileMode(target));
            }

            File.Move(path, target, overwrite: true);
            Paths.Remove(path);
        }
    }

    /// <summary>Deletes a draft, unless it has been published.</summary>
    public static void Delete(string path)
    {
        lock (Paths)
        {
            if (Paths.Remove(path) && File.Exists(path))
            {
                File.Delete(path);
            }
        }
    }

    /// <summary>Deletes every draft, and allows no more. The process is about to end.</summary>
    public static void Abandon()
    {
        lock (Paths)
        {
            s_isEnding = true;
            Array.ForEach([.. Paths], Delete);
        }
    }

    /// <summary>Counts those who handle SIGINT and SIGTERM. While there is one, it decides whether they end the process.</summary>
    public static void CountListeners(int change) => Interlocked.Add(ref s_listeners, change);

    private static void OnSignal(PosixSignalContext context)
    {
        if (context.Signal is PosixSignal.SIGHUP or PosixSignal.SIGQUIT || Volatile.Read(ref s_listeners) == 0)
        {
            Abandon();
        }
    }

    private static void ThrowIfEnding()
    {
        if (s_isEnding)
        {
            throw new OperationCanceledException();
        }
    }
}
