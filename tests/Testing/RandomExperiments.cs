namespace CliffordGen.Testing;

/// <summary>Small random experiments with every kind of operation, whose detectors and observable are deterministic.</summary>
internal static class RandomExperiments
{
    /// <summary>
    /// A repetition code is scrambled by any gates, has its checks measured jointly, is perhaps teleported, and is read out. Stim writes
    /// the text just so, and its lines are therefore those of <see cref="Circuit.ToStim"/>.
    /// </summary>
    public static string NextExperiment(this Random random, bool withNoise)
    {
        int n = random.Next(2, 5);
        List<string> lines = [$"R {string.Join(' ', Enumerable.Range(0, n))}"];
        CircuitBuilder gates = new(n);
        PauliString Image(params int[] qubits) =>
            gates.ToCircuit().ToClifford().Conjugate(PauliString.FromTerms(n, qubits.Select(qubit => new PauliTerm(Pauli.Z, qubit))));
        void Check(int qubit) => lines.AddRange([Measure(Image(qubit, qubit + 1), withNoise && random.NextBit()), "DETECTOR rec[-1]"]);

        for (int step = random.Next(7); step > 0; step--)
        {
            int[] q = random.NextPermutation(n);
            switch (random.Next(6))
            {
                case 0:
                    Check(random.Next(n - 1));
                    break;
                case 1:
                    lines.AddRange(Teleport(q[0], n));
                    break;
                case 2:
                    lines.Add("TICK");
                    break;
                default:
                    Instruction gate = NextGate(random, q);
                    gates.Append(gate);
                    lines.Add(gate.ToString().TrimEnd());
                    break;
            }

            lines.AddRange(withNoise && random.NextBit() ? [NextChannel(random, q)] : []);
        }

        Array.ForEach([.. Enumerable.Range(0, n - 1)], Check);
        string Paulis(PauliString product) => $"OBSERVABLE_INCLUDE(0) {string.Join(' ', product.Terms)}";
        lines.AddRange(
            random.Next(8) switch
            {
                0 => [Paulis(Image(0))],
                1 => [Paulis(Image(0)), "TICK", "TICK", Paulis(Image(0))],
                _ =>
                [
                    .. Enumerable.Range(0, n).Select(qubit => Measure(Image(qubit), withNoise)),
                    .. Enumerable.Range(1, n - 1).Select(back => $"DETECTOR rec[-{back}] rec[-{back + 1}]"),
                    "OBSERVABLE_INCLUDE(0) rec[-1]",
                ],
            }
        );
        return string.Join('\n', lines);
    }

    /// <summary>Moves a qubit to a spare one, with feedback, and swaps it back.</summary>
    public static string[] Teleport(int qubit, int spare) =>
        [$"R {spare}", $"CX {qubit} {spare}", $"MRX {qubit}", $"CZ rec[-1] {spare}", $"SWAP {qubit} {spare}"];

    public static string NextChannel(this Random random, int[] qubits) =>
        random.Next(5) switch
        {
            0 => $"DEPOLARIZE2(0.01) {qubits[0]} {qubits[1]}",
            1 => $"E(0.01) X{qubits[0]} Y{qubits[1]}",
            2 => $"DEPOLARIZE1(0.01) {qubits[0]}",
            _ => $"{"XYZ"[random.Next(3)]}_ERROR(0.01) {qubits[0]} {qubits[1]}",
        };

    private static Instruction NextGate(Random random, int[] qubits)
    {
        if (random.Next(8) == 0)
        {
            return new Instruction("SPP", [Target.OfPauli(Pauli.X, qubits[0]), Target.Combiner, Target.OfPauli(Pauli.Y, qubits[1])]);
        }

        Gate gate = random.GetItems(Enum.GetValues<Gate>(), 1)[0];
        return new Instruction(gate.GetName(), qubits.Take(gate.GetQubitCount()).Select(qubit => Target.Qubit(qubit)));
    }

    private static string Measure(PauliString product, bool isNoisy)
    {
        string chance = isNoisy ? "(0.01)" : "";
        return product.Terms is [var first, var second] && first.Pauli == second.Pauli
            ? $"M{first.Pauli}{first.Pauli}{chance} {first.Qubit} {second.Qubit}"
            : $"MPP{chance} {string.Join('*', product.Terms)}";
    }
}
