using CliffordGen.Compiler.Proofs.Distance;
using CliffordGen.Noise;

namespace CliffordGen.Compiler.Synthesis.Rounds;

/// <summary>
/// Judges a schedule without time. Each fault of a round leaves one letter or one <see cref="Hook"/> on the code's qubits, and in a memory
/// experiment these must add up to a logical operator. So the distance of the code with its hooks is a lower bound on the fault distance.
/// </summary>
internal sealed class HookDistance(StabilizerCode code, PauliTerm[][] checks)
{
    private static readonly Pauli[] Letters = [Pauli.I, Pauli.X, Pauli.Y, Pauli.Z];

    private readonly SymptomSet[] _letters = CodeColumns.Of(code);

    /// <summary>Where each check has one letter throughout, a gate's own fault adds nothing to the hooks before and after it.</summary>
    private readonly bool _isCss = Array.TrueForAll(checks, terms =>
        terms.All(term => term.Pauli == terms[0].Pauli && term.Pauli != Pauli.Y)
    );

    /// <summary>The code's own distance, or the best upper bound that the work allows.</summary>
    public int OfCode(WorkMeter work)
    {
        DistanceBounds<int[]> bounds = DistanceSearch.OfColumns(_letters, DistanceRequest.On(work));
        return bounds.Upper ?? bounds.Lower;
    }

    /// <summary>Each hook, with what its error flips. One with a middle has an entry for each letter there.</summary>
    public IEnumerable<(Hook Hook, SymptomSet Effect)> HooksOf(Schedule schedule) =>
        Enumerable.Range(0, checks.Length).SelectMany(check => HooksOf(check, schedule.Layers[check]));

    /// <summary>
    /// Some reasons that a schedule falls short of a distance, all from one witness. There are none if no witness is found.
    /// </summary>
    public Hazard[] FindHazards(Schedule schedule, int distance, WorkMeter work)
    {
        List<(Hook Hook, SymptomSet Effect)> hooks = [.. HooksOf(schedule)];
        DistanceRequest request = DistanceRequest.On(work) with { Claim = distance - 1 };
        if (
            DistanceSearch.OfColumns([.. _letters, .. hooks.Select(hook => hook.Effect)], request).Witness is not { } witness
            || witness.Length >= distance
        )
        {
            return [];
        }

        // A hook can give way to its letters one by one. The more hooks do, the more schedules a hazard rules out.
        Hook[] used =
        [
            .. witness
                .Where(column => column >= _letters.Length)
                .Select(column => hooks[column - _letters.Length].Hook)
                .Distinct()
                .OrderBy(Savings),
        ];
        Hazard Keeping(IEnumerable<Hook> kept) => new([.. kept], witness.Length + used.Except(kept).Sum(Savings));
        Hazard[] alone = [.. used.Select(hook => Keeping([hook])).Where(hazard => hazard.Faults < distance)];
        Hazard fewest = Enumerable
            .Range(0, used.Length + 1)
            .Select(dropped => Keeping(used.Skip(dropped)))
            .Last(hazard => hazard.Faults < distance);
        return fewest.Hooks.Length == 1 ? alone : [fewest];
    }

    /// <summary>How many faults more a hook's letters are than the hook.</summary>
    private int Savings(Hook hook) =>
        Math.Min(Bits.PopCount(hook.Side), Bits.PopCount(hook.OtherSide(checks[hook.Check].Length))) - (hook.Middle < 0 ? 1 : 0);

    private IEnumerable<(Hook, SymptomSet)> HooksOf(int check, int[] layers)
    {
        PauliTerm[] terms = checks[check];
        int[] order = terms.Length > Hook.MostTerms ? [] : [.. Enumerable.Range(0, terms.Length).OrderBy(term => layers[term])];
        (ulong earlier, SymptomSet effect) = (0UL, default);
        for (int place = 0; place < order.Length - 1; place++)
        {
            int term = order[place];
            if (_isCss && place > 1)
            {
                yield return (Hook.Of(check, terms.Length, earlier, middle: -1), effect);
            }

            foreach (Pauli letter in _isCss || place == 0 ? [] : Letters)
            {
                yield return (Hook.Of(check, terms.Length, earlier, middle: term), effect ^ EffectOf(letter, terms[term].Qubit));
            }

            (earlier, effect) = (earlier | (1UL << term), effect ^ EffectOf(terms[term].Pauli, terms[term].Qubit));
        }
    }

    private SymptomSet EffectOf(Pauli letter, int qubit) => letter == Pauli.I ? default : _letters[CodeColumns.ColumnOf(letter, qubit)];
}
