using CliffordGen.Compiler.Claims;

namespace CliffordGen.Tests;

public sealed class StabilizerCodeTests
{
    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void The_encoder_takes_inputs_to_logicals_and_ancillas_to_stabilizers(bool giveX, bool giveZ)
    {
        Random random = new(1);
        for (int n = 1; n < 70; n += 4)
        {
            int k = random.Next(n);
            Clifford source = Clifford.Random(n, random);
            PauliString[] checks = [.. Enumerable.Range(k, n - k).Select(source.ImageOfZ)],
                xs = [.. Enumerable.Range(0, k).Select(source.ImageOfX)],
                zs = [.. Enumerable.Range(0, k).Select(source.ImageOfZ)];

            StabilizerCode code = new(checks, giveX ? xs : null, giveZ ? zs : null);

            Clifford decoder = code.Encoder.Inverse();
            Assert.Equal(code.Encoder, Clifford.Parse(code.Encoder.ToString()));
            Assert.All(checks.Select(decoder.Conjugate), image =>
                Assert.True(image.Phase == 0 && image.Terms.All(term => term.Pauli == Pauli.Z && term.Qubit >= k))
            );
            Assert.Equal(giveX ? xs : code.LogicalX, code.InputQubits.Select(code.Encoder.ImageOfX));
            Assert.Equal(giveZ ? zs : code.LogicalZ, code.InputQubits.Select(code.Encoder.ImageOfZ));
            Assert.Equal(code, StabilizerCode.Parse(code.ToString()));
        }
    }

    [Fact]
    public void A_CSS_code_gets_logicals_of_one_letter_however_it_is_written()
    {
        StabilizerCode code = StabilizerCode.Parse("YYYY, XXXX");

        Assert.All(code.LogicalX, logical => Assert.True(logical.ZBits.IsZero));
        Assert.All(code.LogicalZ, logical => Assert.True(logical.XBits.IsZero));
    }

    [Fact]
    public void The_five_qubit_code_is_perfect()
    {
        StabilizerCode code = StabilizerCode.Parse(string.Join(',', KnownCodes.FiveQubit));
        BitVector[] syndromes =
        [
            .. from qubit in Enumerable.Range(0, 5)
            from pauli in Enum.GetValues<Pauli>()
            select code.Syndrome(PauliString.OnQubit(5, qubit, pauli)),
        ];

        Assert.Equal(16, syndromes.Distinct().Count());
        Assert.Equal("0001", code.Syndrome(PauliString.Parse("XIIII")).ToString());
    }

    [Fact]
    public void The_Golay_distance_is_proved_with_its_letters_and_generators_scrambled()
    {
        Random random = new(4);
        Clifford local = Enumerable.Range(0, 23).Select(_ => Clifford.Random(1, random)).Aggregate((left, right) => left.Tensor(right));
        PauliString[] checks = [.. KnownCodes.Golay.Select(text => local.Conjugate(PauliString.Parse(text)))];
        StabilizerCode code = new(
            checks.Select((check, i) => checks.Take(i).Where(_ => random.NextBit()).Aggregate(check, (product, other) => product * other))
        );

        Assert.True(new CodeDistanceClaim(code, Distance: 7).Judge().IsProved);
    }

    [Fact]
    public void Any_consistent_images_are_completed()
    {
        Random random = new(6);
        for (int trial = 0; trial < 200; trial++)
        {
            int n = trial < 195 ? random.Next(1, 6) : 66;
            Clifford source = Clifford.Random(n, random);
            PauliString[] inputs = [.. Enumerable.Range(0, random.Next(1, (2 * n) + 3)).Select(_ => random.NextPauli(n, hermitian: true))];
            PauliMap map = new(n, inputs.Select(input => (input, source.Conjugate(input))));

            Clifford completed = Clifford.Parse(map.Complete().ToString());

            Assert.Equal(inputs.Select(source.Conjugate), inputs.Select(completed.Conjugate));
            Assert.True(map.IsSatisfiedBy(completed));
            Assert.Equal(map, PauliMap.Parse(map.ToString()));
        }
    }
}
