using CliffordGen.Compiler;
using CliffordGen.Noise;
using CliffordGen.Tests.Noise;

namespace CliffordGen.Tests.Faults;

/// <summary>A proof leaves out the middle of a long loop, which must change no distance.</summary>
public sealed class LongLoopTests
{
    [Fact]
    public void A_trillion_rounds_have_the_distance_of_the_code()
    {
        Circuit circuit = CircuitReader.Read(Examples.Repetition(1_000_000_000_000));
        int? expected = Prover.FindFaultDistance(CircuitReader.Read(Examples.Repetition(3))).Distance;

        Assert.Equal(
            (3, 3, 3),
            (expected, Prover.FindFaultDistance(circuit).Distance, Prover.FindFaultDistance(ErrorModel.FromCircuit(circuit)).Distance)
        );
        Assert.True(Prover.ProveFaultDistance(circuit, 3).IsProved);
    }

    [Theory]
    [InlineData(30)]
    [InlineData(200)]
    public void An_error_that_must_cross_the_whole_loop_is_found(int rounds)
    {
        // Only a wrong result in every round flips the observable unseen.
        Circuit circuit = CircuitReader.Read(
            $"MR(0.1) 0; OBSERVABLE_INCLUDE(0) rec[-1]; REPEAT {rounds - 1} {{ MR(0.1) 0; DETECTOR rec[-1] rec[-2] }}"
        );

        Assert.Equal(rounds, Prover.FindFaultDistance(circuit).Distance);
        Assert.Equal(rounds, Prover.FindFaultDistance(ErrorModel.FromCircuit(circuit)).Distance);
        Assert.Contains("more than 3", Prover.ProveFaultDistance(circuit, 3).Message);
    }

    [Fact]
    public void Random_loops_have_the_distance_of_their_unrolling()
    {
        Random random = new(23);
        HashSet<int> seen = [];
        for (int trial = 0; trial < 200; trial++)
        {
            // Gates that permute the basis keep every result certain. Detectors reach some passes back, and gates give longer periods.
            string Line()
            {
                int[] q = random.NextPermutation(3);
                return random.Next(7) switch
                {
                    0 => $"CX {q[0]} {q[1]}",
                    1 => $"SWAP {q[0]} {q[1]}",
                    2 => $"X_ERROR(0.1) {q[0]}",
                    3 when random.NextBit() => $"OBSERVABLE_INCLUDE(0) rec[-{random.Next(1, 4)}]",
                    _ => $"MR(0.1) {q[0]}\nDETECTOR rec[-1] rec[-{random.Next(2, 9)}]",
                };
            }

            string body = string.Concat(Enumerable.Range(0, random.Next(1, 5)).Select(_ => Line() + "\n"));
            (int outer, int inner) = random.NextBit() ? (1, random.Next(50, 300)) : (random.Next(2, 30), random.Next(2, 20));
            string Whole(string loops) =>
                $"MR(0.1) 0 0 0 0 0 0 0 0\nOBSERVABLE_INCLUDE(0) rec[-1]\n{loops}\nM 0 1 2\nDETECTOR rec[-1]\nDETECTOR rec[-2]\nDETECTOR rec[-3] rec[-4]";
            Circuit looped = CircuitReader.Read(Whole($"REPEAT {outer} {{ REPEAT {inner} {{ {body} }} }}"));
            int expected = Prover.FindFaultDistance(CircuitReader.Read(Whole(string.Concat(Enumerable.Repeat(body, outer * inner))))).Lower;

            Assert.Equal(
                (expected, expected),
                (Prover.FindFaultDistance(looped).Lower, Prover.FindFaultDistance(ErrorModel.FromCircuit(looped)).Lower)
            );
            Assert.Equal(expected == 2, Prover.ProveFaultDistance(looped, 2).IsProved);
            seen.Add(expected);
        }

        Assert.InRange(seen.Count, 10, 200);
    }
}
