namespace CliffordGen.Compiler.Specifications;

/// <summary>Makes the lines of circuits that measure.</summary>
internal static class Lines
{
    public static Instruction Tick { get; } = new("TICK", []);

    public static Instruction On(string name, IEnumerable<int> qubits) => new(name, qubits.Select(qubit => Target.Qubit(qubit)));

    /// <summary>A detector on some results, each by how far back it is.</summary>
    public static Instruction Detector(IEnumerable<int> distances) => new("DETECTOR", distances.Select(Target.Record));

    /// <summary>A detector for each of the latest results, the earliest first.</summary>
    public static IEnumerable<Instruction> DetectorsOfLatest(int count) =>
        Enumerable.Range(0, count).Select(index => Detector([count - index]));

    /// <summary>The gate by which an ancilla in |+⟩ reads one letter of a stabilizer.</summary>
    public static string Controlled(Pauli letter) => $"C{letter}";
}
