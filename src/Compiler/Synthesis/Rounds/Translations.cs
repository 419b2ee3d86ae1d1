using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Proofs.Distance.Columns;
using CliffordGen.Compiler.Proofs.Distance.Methods.Clusters;
using CliffordGen.Noise;

namespace CliffordGen.Compiler.Synthesis.Rounds;

/// <summary>
/// Commuting symmetries of a code that move every check and keep its letters, as the shifts of a bicycle code do. One check's order of
/// gates can be copied along them. That leaves far fewer ways for the hooks to line up, so a good order is easy to draw.
/// </summary>
internal sealed class Translations
{
    private const int Attempts = 12;
    private const int DrawsPerAttempt = 60;

    private readonly PauliTerm[][] _checks;
    private readonly Dictionary<EquatableArray<int>, int> _checkByTerms = [];

    /// <summary>Each gives the image of every qubit. The first is the identity.</summary>
    private List<int[]> _group;

    private Translations(PauliTerm[][] checks, int qubitCount)
    {
        _checks = checks;
        _group =
        [
            [.. Enumerable.Range(0, qubitCount)],
        ];
        for (int check = 0; check < checks.Length; check++)
        {
            _checkByTerms[ImageOf(check, _group[0])] = check;
        }
    }

    /// <summary>Some such groups, the largest first. There are none for a code with little symmetry.</summary>
    public static Translations[] Find(PauliTerm[][] checks, int qubitCount, Random random, WorkMeter work)
    {
        Translations trivial = new(checks, qubitCount);

        // A check is listed once for an X, twice for a Z and three times for a Y, so that symmetries must keep the letters.
        ILookup<int, Symptom> checksOn = checks
            .SelectMany(
                (terms, check) => terms.SelectMany(term => Enumerable.Range(3 * check, (int)term.Pauli).Select(row => (term.Qubit, row)))
            )
            .ToLookup(use => use.Qubit, use => Symptom.Detector(use.row));
        ColumnSet qubits = new(Enumerable.Range(0, qubitCount).Select(qubit => (new SymptomSet([.. checksOn[qubit]]), qubit)));
        bool areAllDistinct = qubits.Count == qubitCount && trivial._checkByTerms.Count == checks.Length;
        List<int[]> generators = areAllDistinct && Symmetry.Cost(qubits) < work.Left ? Symmetry.Find(qubits, work).Generators : [];
        List<Translations> groups = [];
        for (int attempt = 0; attempt < Attempts && generators.Count > 0 && !work.IsSpent; attempt++)
        {
            groups.Add(new Translations(checks, qubitCount) { _group = trivial.GrowGroup(generators, random, work) });
        }

        return [.. groups.Where(group => group._group.Count > 2).OrderByDescending(group => group._group.Count)];
    }

    /// <summary>For each check, all its images.</summary>
    public int[][] FindOrbits() =>
        [.. _checks.Select((_, check) => _group.Select(symmetry => _checkByTerms[ImageOf(check, symmetry)]).ToArray())];

    /// <summary>A random order of each check's terms, which has the symmetry.</summary>
    public int[][] DrawOrders(Random random)
    {
        int[][] orders = new int[_checks.Length][];
        foreach (int check in Enumerable.Range(0, _checks.Length).Where(check => orders[check] is null))
        {
            Shuffle(orders, check, random);
        }

        return orders;
    }

    /// <summary>Gives a check a random order of its terms, and each of its images the image of that order.</summary>
    public void Shuffle(int[][] orders, int check, Random random)
    {
        int[] qubits = [.. _checks[check].Select(term => term.Qubit).OrderBy(_ => random.Next())];
        foreach (int[] symmetry in _group)
        {
            int image = _checkByTerms[ImageOf(check, symmetry)];
            orders[image] = Array.ConvertAll(qubits, qubit => Array.FindIndex(_checks[image], term => term.Qubit == symmetry[qubit]));
        }
    }

    private static int[] Compose(int[] first, int[] second) => Array.ConvertAll(first, qubit => second[qubit]);

    private EquatableArray<int> ImageOf(int check, int[] symmetry) =>
        new([.. _checks[check].Select(term => (4 * symmetry[term.Qubit]) + (int)term.Pauli).OrderBy(term => term)]);

    /// <summary>Adds random symmetries, or their squares, for as long as the group that they generate still moves every check.</summary>
    private List<int[]> GrowGroup(List<int[]> generators, Random random, WorkMeter work)
    {
        List<int[]> chosen = [];
        List<int[]> group = [_group[0]];
        int[] drawn = _group[0];
        for (int draw = 0; draw < DrawsPerAttempt && !work.IsSpent; draw++)
        {
            drawn = Compose(Compose(drawn, generators[random.Next(generators.Count)]), generators[random.Next(generators.Count)]);
            drawn = random.Next(2) == 0 ? drawn : Compose(drawn, generators[random.Next(generators.Count)]);
            int[] candidate = draw < DrawsPerAttempt / 2 ? Compose(drawn, drawn) : drawn;
            bool commutes = chosen.TrueForAll(other => Compose(other, candidate).SequenceEqual(Compose(candidate, other)));
            if (commutes && !group.Exists(candidate.SequenceEqual) && Generate([.. chosen, candidate], work) is { } larger)
            {
                chosen.Add(candidate);
                group = larger;
            }
        }

        return group;
    }

    /// <summary>The group of some symmetries, or null if one of its members but the identity leaves a check in place.</summary>
    private List<int[]>? Generate(int[][] generators, WorkMeter work)
    {
        // In such a group, the image of the first check tells the members apart.
        List<int[]> members = [_group[0]];
        Dictionary<EquatableArray<int>, int[]> byImage = new() { [ImageOf(0, _group[0])] = _group[0] };
        for (int next = 0; next < members.Count; next++)
        {
            foreach (int[] product in generators.Select(generator => Compose(members[next], generator)))
            {
                work.Spend(500 + (5L * product.Length));
                if (byImage.TryGetValue(ImageOf(0, product), out int[]? known))
                {
                    if (!known.SequenceEqual(product))
                    {
                        return null;
                    }
                }
                else
                {
                    byImage.Add(ImageOf(0, product), product);
                    members.Add(product);
                }
            }
        }

        work.Spend(200L * members.Count * _checks.Length);
        bool Moves(int[] symmetry, int check) => _checkByTerms.TryGetValue(ImageOf(check, symmetry), out int image) && image != check;
        return members.Skip(1).All(member => Enumerable.Range(0, _checks.Length).All(check => Moves(member, check))) ? members : null;
    }
}
