using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Proofs.Equivalence;

/// <summary>
/// Compares the detectors, and the observables, of two circuits that do the same. Those of one index must be the parity of the same
/// results: two parities that agree without noise may still be flipped by different errors.
/// </summary>
internal sealed class ParityComparison
{
    private readonly NamedCircuit _first;
    private readonly NamedCircuit _second;
    private readonly WorkMeter _work;

    private ParityComparison(NamedCircuit first, NamedCircuit second, WorkMeter work) => (_first, _second, _work) = (first, second, work);

    private long MeasurementCount => _first.Circuit.MeasurementCount;

    /// <summary>Compares each kind that both sides have.</summary>
    public static Verdict Compare(NamedCircuit first, NamedCircuit second, ProofBound bound)
    {
        ParityComparison comparison = new(first, second, bound.Start());
        long detectors = Math.Min(first.Circuit.DetectorCount, second.Circuit.DetectorCount);
        int observables = Math.Min(first.Circuit.ObservableCount, second.Circuit.ObservableCount);
        Difference? difference = detectors > 0 ? comparison.CompareDetectors() : null;
        if (difference is null && observables > 0)
        {
            difference = comparison.CompareObservables() ?? PauliTargets.FindDifference(first, second, bound);
        }

        string same = detectors > 0 || observables > 0 ? $"Both have the same {ParityCounts.Describe(detectors, observables)}." : "";
        return difference?.ToVerdict() ?? new Verdict(ProofStatus.Proved, same).Assuming(DescribeUncompared(first, second));
    }

    /// <summary>A gap for each kind that only one side has. With a reason, also for each kind that both have.</summary>
    public static IEnumerable<Assumption> DescribeUncompared(NamedCircuit first, NamedCircuit second, string? reason = null)
    {
        (string Noun, long InFirst, long InSecond)[] kinds =
        [
            ("Detectors", first.Circuit.DetectorCount, second.Circuit.DetectorCount),
            ("Observables", first.Circuit.ObservableCount, second.Circuit.ObservableCount),
        ];
        foreach ((string noun, long inFirst, long inSecond) in kinds)
        {
            if (inFirst > 0 != inSecond > 0)
            {
                yield return Assumption.OfGap(
                    ProblemKind.NotCompared,
                    $"{noun} were not compared: only {(inFirst > 0 ? first.Name : second.Name)} has them."
                );
            }
            else if (inFirst > 0 && reason is not null)
            {
                yield return Assumption.OfGap(ProblemKind.NotCompared, $"{noun} were not compared: {reason}.");
            }
        }
    }

    private static bool HasDetector(Instruction line) => line.Kind == InstructionKind.Detector || line.Body?.DetectorCount > 0;

    private static bool HasObservable(Instruction line) => line.Kind == InstructionKind.Observable || line.Body?.ObservableCount > 0;

    /// <summary>The results of a line at a position, counted from the start. One that is named twice cancels.</summary>
    private static HashSet<long> ResultsOf(Instruction line, long position)
    {
        HashSet<long> results = [];
        foreach (Target target in line.TargetArray.Where(target => target.Kind == TargetKind.Record))
        {
            results.SymmetricExceptWith([position - target.Value]);
        }

        return results;
    }

    /// <summary>How far back any line of an observable reaches.</summary>
    private static int LongestReach(Circuit circuit) =>
        circuit
            .WrittenLines()
            .Where(line => line.Kind == InstructionKind.Observable)
            .SelectMany(line => line.TargetArray)
            .Select(target => target.Kind == TargetKind.Record ? target.Value : 0)
            .DefaultIfEmpty()
            .Max();

    private Difference? CompareDetectors()
    {
        if (_first.Circuit.DetectorCount != _second.Circuit.DetectorCount)
        {
            return Difference.Found(DescribeCounts("detector", _first.Circuit.DetectorCount, _second.Circuit.DetectorCount));
        }

        return FindDifferentDetector(_first.Circuit, _second.Circuit, position: 0, index: 0) ?? UndecidedIfSpent();
    }

    /// <summary>
    /// Compares two circuits or loop bodies that have equally many detectors, and start at the same result and the same detector.
    /// </summary>
    private Difference? FindDifferentDetector(Circuit first, Circuit second, long position, long index)
    {
        LineCursor left = new(first, position);
        LineCursor right = new(second, position);
        while (!_work.IsSpent)
        {
            left.TakeUntil(HasDetector);
            right.TakeUntil(HasDetector);
            if (left.Current is null || right.Current is null)
            {
                break;
            }

            if (left.Body is null && right.Body is null)
            {
                HashSet<long> leftResults = ResultsOf(left.Take(), left.Position);
                HashSet<long> rightResults = ResultsOf(right.Take(), right.Position);
                if (!leftResults.SetEquals(rightResults))
                {
                    return Difference.Found(
                        $"Detector {index} differs: it is {Describe(leftResults)} in {_first.Name}, "
                            + $"but {Describe(rightResults)} in {_second.Name}."
                    );
                }

                index++;
            }
            else if (
                LineCursor.TryAlign(left, right)
                && left.Body is { } leftBody
                && right.Body is { } rightBody
                && leftBody.DetectorCount == rightBody.DetectorCount
            )
            {
                if (FindDifferentDetector(leftBody, rightBody, left.Position, index) is { } difference)
                {
                    return difference;
                }

                index += LineCursor.SkipCommonPasses(left, right) * leftBody.DetectorCount;
            }
            else
            {
                LineCursor.UnrollOne(left, right, _work);
            }
        }

        return null;
    }

    private Difference? CompareObservables()
    {
        if (_first.Circuit.ObservableCount != _second.Circuit.ObservableCount)
        {
            return Difference.Found(DescribeCounts("observable", _first.Circuit.ObservableCount, _second.Circuit.ObservableCount));
        }

        int reach = Math.Max(LongestReach(_first.Circuit), LongestReach(_second.Circuit));
        return FindUnmatchedResult(_first.Circuit, _second.Circuit, position: 0, reach) is var (observable, result)
            ? Difference.Found(
                $"Observable {observable} differs: it includes {Describe([result])} in only one of {_first.Name} and {_second.Name}."
            )
            : UndecidedIfSpent();
    }

    /// <summary>
    /// A result that an observable includes on one side only, in two circuits or loop bodies that start at the same result.
    /// </summary>
    private (int Observable, long Result)? FindUnmatchedResult(Circuit first, Circuit second, long position, int reach)
    {
        LineCursor left = new(first, position);
        LineCursor right = new(second, position);
        SortedSet<(long Result, int Observable)> unmatched = [];
        while (!_work.IsSpent)
        {
            IncludeUntilLoop(left, unmatched);
            IncludeUntilLoop(right, unmatched);

            // No line that is still to come can cancel a result that is out of its reach.
            bool isAtEnd = left.Current is null && right.Current is null;
            if (unmatched.Count > 0 && (isAtEnd || unmatched.Min.Result < Math.Min(left.Position, right.Position) - reach))
            {
                return (unmatched.Min.Observable, unmatched.Min.Result);
            }

            if (isAtEnd)
            {
                break;
            }

            if (LineCursor.TryAlign(left, right) && FindUnmatchedResult(left.Body!, right.Body!, left.Position, reach) is null)
            {
                LineCursor.SkipCommonPasses(left, right);
            }
            else
            {
                LineCursor.UnrollOne(left, right, _work);
            }
        }

        return null;
    }

    private void IncludeUntilLoop(LineCursor cursor, SortedSet<(long Result, int Observable)> unmatched)
    {
        _work.Spend(200L * cursor.TakeUntil(HasObservable).Count);
        while (cursor.Current is { Body: null } line)
        {
            int observable = (int)line.ArgumentArray[0];
            foreach (long result in ResultsOf(cursor.Take(), cursor.Position))
            {
                if (!unmatched.Add((result, observable)))
                {
                    unmatched.Remove((result, observable));
                }
            }

            _work.Spend(200L * (1 + line.TargetArray.Length + cursor.TakeUntil(HasObservable).Count));
        }
    }

    private string DescribeCounts(string noun, long inFirst, long inSecond) =>
        $"{_first.Name} has {Spelling.Count(inFirst, noun)}, but {_second.Name} has {inSecond}.";

    private Difference? UndecidedIfSpent() => _work.IsSpent ? Difference.Undecided(_first.Name, _second.Name) : null;

    private string Describe(HashSet<long> results) =>
        results.Count == 0 ? "empty" : new Flow(PauliString.Identity(0), PauliString.Identity(0), results).DescribeOutput(MeasurementCount);
}
