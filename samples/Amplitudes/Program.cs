using CliffordGen;

// A ring cluster state: H on every qubit, then CZ between neighbours. Its dense vector would have 2^500 entries.
const int Qubits = 500;
CircuitBuilder ring = new(Qubits);
for (int qubit = 0; qubit < Qubits; qubit++)
{
    ring.Append(Gate.H, qubit);
}

for (int qubit = 0; qubit < Qubits; qubit++)
{
    ring.Append(Gate.CZ, qubit, (qubit + 1) % Qubits);
}

Clifford unitary = ring.ToCircuit().ToClifford();
StabilizerState state = StabilizerState.Zero(Qubits).Apply(unitary);

// Each pair of neighbouring ones flips the sign.
foreach (string start in new[] { "000", "110", "111" })
{
    Amplitude amplitude = state.GetAmplitude(Basis(start));
    Console.WriteLine($"<{start}0...0|state> = {amplitude}, about {amplitude.ToComplex().Real:G3}");
}

Console.WriteLine($"<1000...0|U|1000...0> = {unitary.GetEntry(Basis("1"), Basis("1"))}");
Console.WriteLine($"Z0*X1*Z2 has the expectation {state.Expectation(PauliString.Parse("Z0*X1*Z2", Qubits))}");
Console.WriteLine($"One measurement of all qubits begins {state.Sample(new Random(1)).ToString()[..40]}");

static BitVector Basis(string start) => BitVector.Parse(start.PadRight(Qubits, '0'));
