using System.Collections.ObjectModel;
using CliffordGen.Compiler.Problems;

namespace CliffordGen.Tool;

/// <summary>The end of a run whose heap is full.</summary>
internal static class LackOfMemory
{
    public static string Diagnostic =>
        $"cliffordgen: error {ProblemKind.InternalFailure.Id}: CliffordGen ran out of memory, of which it may use "
        + $"{GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 20:N0} MB. Give it more, or a smaller input.\n";

    /// <summary>Tasks, parallel loops and type initializers wrap the exception in their own.</summary>
    public static bool Caused(Exception? exception) =>
        exception switch
        {
            null => false,
            OutOfMemoryException => true,
            AggregateException several => AnyOf(several.InnerExceptions),
            _ => Caused(exception.InnerException),
        };

    /// <summary>It runs while the heap is still full, so it allocates no enumerator.</summary>
    private static bool AnyOf(ReadOnlyCollection<Exception> exceptions)
    {
        for (int i = 0; i < exceptions.Count; i++)
        {
            if (Caused(exceptions[i]))
            {
                return true;
            }
        }

        return false;
    }
}
