using CliffordGen.Compiler.Specifications;

namespace CliffordGen.Compiler.Synthesis.Rounds;

/// <summary>The layer in which each check's ancilla meets each of its qubits.</summary>
/// <param name="Checks">The terms of each check.</param>
/// <param name="Layers">The layer of each of those terms, from 0.</param>
internal sealed record Schedule(PauliTerm[][] Checks, int[][] Layers)
{
    public int Depth => Layers.SelectMany(layers => layers).DefaultIfEmpty(-1).Max() + 1;

    /// <summary>No schedule is shallower than the busiest qubit or ancilla.</summary>
    public int LeastDepth =>
        Checks
            .SelectMany(terms => terms)
            .GroupBy(term => term.Qubit)
            .Select(uses => uses.Count())
            .Concat(Checks.Select(terms => terms.Length))
            .Max();

    /// <summary>
    /// A schedule that is right for any code. Where two checks have different letters on a qubit, the same one of them always goes first.
    /// The checks of Zs alone go last.
    /// </summary>
    /// <param name="checks">The terms of each check.</param>
    /// <param name="orders">For each check, the order in which it takes its terms.</param>
    /// <param name="qubitCount">The code's qubits.</param>
    public static Schedule InTurn(PauliTerm[][] checks, int[][] orders, int qubitCount)
    {
        int[][] layers = Array.ConvertAll(checks, terms => new int[terms.Length]);
        List<(Pauli Letter, int Layer)>[] uses = [.. Enumerable.Range(0, qubitCount).Select(_ => new List<(Pauli, int)>())];
        foreach (int check in Enumerable.Range(0, checks.Length).OrderBy(check => IsAllZ(checks[check])))
        {
            int layer = -1;
            foreach (int index in orders[check])
            {
                (Pauli letter, int qubit) = checks[check][index];
                layer = 1 + uses[qubit].Where(use => use.Letter != letter).Select(use => use.Layer).Append(layer).Max();
                while (uses[qubit].Exists(use => use.Layer == layer))
                {
                    layer++;
                }

                layers[check][index] = layer;
                uses[qubit].Add((letter, layer));
            }
        }

        return new Schedule(checks, layers);
    }

    /// <summary>
    /// Each check's gates in their order and back to back, with the checks of Zs after all others. For a CSS code no checks cross, and only
    /// gates that share a qubit in one layer are left to mend.
    /// </summary>
    public Schedule InTwoBlocks()
    {
        int firstBlock = Checks.Where(terms => !IsAllZ(terms)).Select(terms => terms.Length).DefaultIfEmpty().Max();
        int[] Place(int[] layers, int check) =>
            Array.ConvertAll(layers, layer => layers.Count(other => other < layer) + (IsAllZ(Checks[check]) ? firstBlock : 0));
        return this with { Layers = [.. Layers.Select(Place)] };
    }

    /// <summary>The gates of one layer go to the nearest layers in which their checks are idle.</summary>
    public Schedule WithoutLayer(int removed)
    {
        int depth = Depth - 1;
        int Lowered(int layer) => layer > removed ? layer - 1 : layer;
        int[] Squeeze(int[] layers)
        {
            IEnumerable<int> free = Enumerable.Range(0, depth).Except(layers.Where(layer => layer != removed).Select(Lowered));
            return Array.ConvertAll(layers, layer =>
                layer == removed ? free.OrderBy(other => Math.Abs(other - removed)).First() : Lowered(layer)
            );
        }

        return this with
        {
            Layers = Array.ConvertAll(Layers, Squeeze),
        };
    }

    public Schedule Stretched(int factor) =>
        this with
        {
            Layers = Array.ConvertAll(Layers, layers => Array.ConvertAll(layers, layer => factor * layer)),
        };

    /// <summary>The same gates in the same order on each qubit and ancilla, each as early as it can be.</summary>
    public Schedule Packed()
    {
        int[][] packed = Array.ConvertAll(Layers, layers => new int[layers.Length]);
        int[] checkEnds = new int[Checks.Length];
        Dictionary<int, int> qubitEnds = [];
        IEnumerable<(int Check, int Term)> gates = Checks.SelectMany((terms, check) => terms.Select((_, term) => (check, term)));
        foreach ((int check, int term) in gates.OrderBy(gate => Layers[gate.Check][gate.Term]))
        {
            int qubit = Checks[check][term].Qubit;
            packed[check][term] = Math.Max(checkEnds[check], qubitEnds.TryGetValue(qubit, out int end) ? end : 0);
            checkEnds[check] = qubitEnds[qubit] = packed[check][term] + 1;
        }

        return this with
        {
            Layers = packed,
        };
    }

    /// <summary>The ancillas follow the code's qubits, in the order of the checks. A result is 0 where its check is +1.</summary>
    public Circuit ToCircuit(StabilizerCode code)
    {
        // The ancilla of a check of Zs starts in |0⟩ and is a target, so that a CSS code needs CX alone.
        int n = code.QubitCount;
        IEnumerable<int> all = Enumerable.Range(0, Checks.Length);
        string Basis(int check) => IsAllZ(Checks[check]) ? "" : "X";
        List<Instruction> lines =
        [
            .. all.GroupBy(Basis).Select(checks => Lines.On("R" + checks.Key, checks.Select(check => n + check))),
            Lines.Tick,
        ];

        var gates = all.SelectMany(check =>
            Checks[check]
                .Select(
                    (term, index) =>
                        new
                        {
                            Layer = Layers[check][index],
                            Name = IsAllZ(Checks[check]) ? "CX" : Lines.Controlled(term.Pauli),
                            Qubits = IsAllZ(Checks[check]) ? new[] { term.Qubit, n + check } : [n + check, term.Qubit],
                        }
                )
        );
        foreach (var layer in gates.GroupBy(gate => gate.Layer).OrderBy(layer => layer.Key))
        {
            lines.AddRange(layer.GroupBy(gate => gate.Name).Select(alike => Lines.On(alike.Key, alike.SelectMany(gate => gate.Qubits))));
            lines.Add(Lines.Tick);
        }

        for (int first = 0; first < Checks.Length; )
        {
            int[] alike = [.. all.Skip(first).TakeWhile(check => Basis(check) == Basis(first))];
            lines.Add(
                new Instruction("M" + Basis(first), alike.Select(check => Target.Qubit(n + check, code.StabilizerRows.IsNegative(check))))
            );
            first += alike.Length;
        }

        return new Circuit([.. lines], n + Checks.Length);
    }

    private static bool IsAllZ(PauliTerm[] terms) => Array.TrueForAll(terms, term => term.Pauli == Pauli.Z);
}
