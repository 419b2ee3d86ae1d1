using BenchmarkDotNet.Attributes;

namespace CliffordGen.Benchmarks;

/// <summary>A generated <c>Apply</c> on a struct, beside the same calls written by hand.</summary>
[MemoryDiagnoser]
public class ApplyBenchmarks
{
    private Checksum _target;

    [Benchmark(Baseline = true)]
    public void ByHand()
    {
        _target.Apply(Gate.H, 0);
        _target.Apply(Gate.CX, 0, 1);
        _target.Apply(Gate.CX, 1, 2);
        _target.Apply(Gate.CX, 2, 3);
        _target.Apply(Gate.CX, 3, 4);
        _target.Apply(Gate.S, 4);
    }

    [Benchmark]
    public void Generated() => Ladder.Apply(ref _target);

    /// <summary>Each call depends on the one before, so the JIT cannot fold them away.</summary>
    private struct Checksum : IGateTarget
    {
        private ulong _sum;

        public void Apply(Gate gate, int qubit) => _sum = (_sum ^ (_sum >> 7)) + (ulong)(((int)gate << 8) + qubit);

        public void Apply(Gate gate, int first, int second) => Apply(gate, (first << 4) + second);
    }
}

[GateSequence("H 0; CX 0 1 1 2 2 3 3 4; S 4")]
[Synthesize(Method = SynthesisMethod.AsWritten)]
internal static partial class Ladder;
