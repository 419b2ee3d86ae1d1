namespace CliffordGen.Tests;

public sealed class InPlaceConjugationTests
{
    [Theory]
    [MemberData(nameof(RandomInputs.BoundarySizes), MemberType = typeof(RandomInputs))]
    public void Raw_bits_get_the_product_of_their_letters_images(int qubits)
    {
        Random random = new(qubits);
        Clifford clifford = Clifford.Random(qubits, random);
        PauliString pauli = random.NextPauli(qubits);
        (ulong[] x, ulong[] z, int phase) = ([.. pauli.XBits.Data, 7], [.. pauli.ZBits.Data], pauli.Phase);

        clifford.ConjugateInPlace(x, z, ref phase);

        // Y = iXZ.
        PauliString expected = PauliString.Identity(qubits).WithPhase(pauli.Phase + pauli.Terms.Count(term => term.Pauli == Pauli.Y));
        foreach ((Pauli letter, int qubit) in pauli.Terms)
        {
            expected = letter == Pauli.Z ? expected : expected * clifford.ImageOfX(qubit);
            expected = letter == Pauli.X ? expected : expected * clifford.ImageOfZ(qubit);
        }

        Assert.Equal(expected, PauliString.FromBits(new BitVector(qubits, x), new BitVector(qubits, z), phase));
        Assert.Equal(7UL, x[^1]);
    }
}
