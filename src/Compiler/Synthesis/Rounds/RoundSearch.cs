using CliffordGen.Compiler.Claims;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Synthesis.Model;
using CliffordGen.Compiler.Synthesis.Pipeline;
using CliffordGen.Compiler.Synthesis.Rewriting;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Synthesis.Rounds;

/// <summary>
/// Orders the gates of a syndrome round, for fault distance first and for depth second. A schedule is repaired until it avoids the known
/// hazards, and then judged. If it falls short, its witness becomes one more hazard.
/// </summary>
internal sealed class RoundSearch
{
    /// <summary>How many times as many layers the search for distance may use.</summary>
    private const int Stretch = 3;

    /// <summary>The tries at one depth, each from another start.</summary>
    private const int Tries = 6;

    private readonly StabilizerCode _code;
    private readonly HookDistance _judge;
    private readonly WorkMeter _work;

    /// <summary>The most work for judging one schedule. Past it, a schedule counts as good if no witness has turned up.</summary>
    private readonly long _judgingWork;
    private readonly List<Hazard> _hazards = [];
    private readonly Random _random = new(1);

    private RoundSearch(StabilizerCode code, PauliTerm[][] checks, WorkMeter work) =>
        (_code, _judge, _work, _judgingWork) = (code, new HookDistance(code, checks), work, work.Left / 20);

    /// <exception cref="SynthesisException">An option does not apply, or the round is too wide.</exception>
    public static Circuit Run(StabilizerCode code, SynthesisRequest request)
    {
        request.RefuseCouplingAndSchemes("A syndrome round");
        PauliTerm[][] checks = [.. code.Stabilizers.Select(check => check.Terms.ToArray())];
        if (code.QubitCount + checks.Length > Limits.Qubits)
        {
            throw new SynthesisException(
                $"With an ancilla for each check, the round passes the limit of {Spelling.Count(Limits.Qubits, "qubit")}."
            );
        }

        WorkMeter work = request.StartMeter(WorkBudget.ForRound(checks.Sum(terms => terms.Length), request.Effort));
        RoundSearch search = new(code, checks, work);
        Translations[] groups = search.Spend(work.Left / 20, share => Translations.Find(checks, code.QubitCount, search._random, share));
        (Schedule schedule, int distance) = search.RaiseDistance(checks, groups.FirstOrDefault());
        schedule = search.TrySymmetricLayers(schedule, distance, groups);
        Circuit round = DeviceLowering.LowerIfAsked(search.LowerDepth(schedule, distance).ToCircuit(code), request);
        return new RoundClaim(code, round) { Bound = new ProofBound(ProofBound.Patient, request.CancellationToken) }
            .Judge()
            .IsProved
            ? round
            : throw Verification.Bug("does not measure its checks");
    }

    /// <summary>The schedule of the highest distance that is found, however deep.</summary>
    private (Schedule Schedule, int Distance) RaiseDistance(PauliTerm[][] checks, Translations? translations)
    {
        int[][] orders = Array.ConvertAll(checks, terms => Enumerable.Range(0, terms.Length).ToArray());
        var schedule = Schedule.InTurn(checks, orders, _code.QubitCount);

        // The code's own distance is tried first, and then what lies halfway between success and failure.
        int reached = 1;
        int tooHigh = _code.LogicalQubitCount == 0 ? 2 : 1 + Spend(_judgingWork, _judge.OfCode);
        for (int goal = tooHigh - 1; goal > reached; goal = (reached + tooHigh) / 2)
        {
            Schedule? found = translations is null
                ? null
                : Spend(_work.Left / 4, share => DrawSymmetric(checks, translations, goal, share));

            // With room to spare, one check's order can change and leave all the others as they are.
            Schedule roomy = schedule.Stretched(Stretch);
            found ??= Spend(_work.Left / 3, share => Reach(roomy, roomy.Depth + Stretch, goal, share))?.Packed();
            (schedule, reached, tooHigh) = found is null ? (schedule, reached, goal) : (found, goal, tooHigh);
        }

        return (schedule, reached);
    }

    /// <summary>
    /// Draws orders that have the code's symmetry, each time anew for a check of the witness, until one keeps a distance.
    /// </summary>
    private Schedule? DrawSymmetric(PauliTerm[][] checks, Translations translations, int distance, WorkMeter work)
    {
        int[][] orders = translations.DrawOrders(_random);
        while (!work.IsSpent)
        {
            var candidate = Schedule.InTurn(checks, orders, _code.QubitCount);
            if (Judge(candidate, distance, work) is not [{ Hooks: var hooks }, ..])
            {
                return candidate;
            }

            translations.Shuffle(orders, hooks.Length == 0 ? 0 : hooks[_random.Next(hooks.Length)].Check, _random);
        }

        return null;
    }

    /// <summary>Judging is never cut short by the work that is left, or a schedule would pass for lack of it.</summary>
    private Hazard[] Judge(Schedule candidate, int distance, WorkMeter work)
    {
        WorkMeter judging = new(_judgingWork, work.Cancellation);
        Hazard[] found = distance > 1 ? _judge.FindHazards(candidate, distance, judging) : [];
        work.Spend(judging.Spent);
        return found;
    }

    /// <summary>
    /// Takes out one layer after another. In all but the last try the hooks stay as they are, which keeps the distance with no judging.
    /// </summary>
    private Schedule LowerDepth(Schedule schedule, int distance)
    {
        Schedule blocks = schedule.InTwoBlocks();
        if (blocks.Depth < schedule.Depth)
        {
            schedule = Spend(_work.Left / 3, share => KeepHooks(schedule, blocks, blocks.Depth, share))?.Packed() ?? schedule;
        }

        for (int failures = 0; failures < Tries && schedule.Depth > schedule.LeastDepth; )
        {
            int depth = schedule.Depth - 1;
            Schedule squeezed = schedule.WithoutLayer(_random.Next(schedule.Depth));
            Schedule? found =
                failures < Tries - 1
                    ? Spend(_work.Left / 5, share => KeepHooks(schedule, squeezed, depth, share))
                    : Spend(_work.Left / 2, share => Reach(squeezed, depth, distance, share));
            (schedule, failures) = found is null ? (schedule, failures + 1) : (found.Packed(), 0);
        }

        return schedule;
    }

    /// <summary>
    /// Looks for shallower schedules with all images of a check in the same layers, which leaves few gates to place. Not every group admits
    /// one, so after a failure it tries another.
    /// </summary>
    private Schedule TrySymmetricLayers(Schedule schedule, int distance, Translations[] groups)
    {
        long budget = _work.Left / 16;
        int failures = 0;
        while (groups.Length > 0 && schedule.Depth > schedule.LeastDepth && _work.Left > 5 * budget && failures < 2 * Tries)
        {
            Translations group = groups[failures == 0 ? 0 : _random.Next(groups.Length)];
            int depth = Math.Min(schedule.Depth - 1, schedule.LeastDepth + 3 + (failures / 3));
            Schedule start = schedule with { Layers = Array.ConvertAll(group.DrawOrders(_random), Relabelling.Inverse) };
            Schedule? found = Spend(budget, share => Reach(start, depth, distance, share, group.FindOrbits()));
            (schedule, failures) = found is null ? (schedule, failures + 1) : (found.Packed(), failures);
        }

        return schedule;
    }

    private Schedule? KeepHooks(Schedule model, Schedule start, int depth, WorkMeter work)
    {
        ScheduleRepair repair = new(start, depth, _code.QubitCount, _random.Next());
        foreach (Hook hook in _judge.HooksOf(model).Select(found => found.Hook).Distinct())
        {
            repair.Require(hook);
        }

        return repair.Run(work);
    }

    private T Spend<T>(long most, Func<WorkMeter, T> step)
    {
        WorkMeter share = _work.Share(most);
        T result = step(share);
        _work.Spend(share.Spent);
        return result;
    }

    /// <summary>A schedule of a depth that keeps a distance, or null if none is found.</summary>
    private Schedule? Reach(Schedule start, int depth, int distance, WorkMeter work, int[][]? orbits = null)
    {
        ScheduleRepair repair = new(start, depth, _code.QubitCount, _random.Next()) { Orbits = orbits };
        _hazards.FindAll(hazard => hazard.Faults < distance).ForEach(repair.Avoid);
        while (repair.Run(work) is { } candidate && !work.IsSpent)
        {
            Hazard[] found = Judge(candidate, distance, work);
            if (found.Length == 0)
            {
                return candidate;
            }

            _hazards.AddRange(found);
            Array.ForEach(found, repair.Avoid);
            if (found[0].Hooks.Length == 0)
            {
                break;
            }
        }

        return null;
    }
}
