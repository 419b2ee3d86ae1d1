using System.Runtime.CompilerServices;

namespace CliffordGen.Noise;

/// <summary>Some gates as they act on Pauli frames: a list of rows, each added to another. Signs play no part.</summary>
/// <remarks>It runs without the checks and the choices that <see cref="PauliFrames"/> makes for each gate.</remarks>
internal sealed class RowXors
{
    private readonly (int Target, int Source)[] _xors;

    /// <param name="gates">Steps that are all gates.</param>
    public RowXors(IEnumerable<Step> gates)
    {
        Recorder recorder = new();
        foreach (Step step in gates)
        {
            if (step.Kind == StepKind.OneQubitGate)
            {
                recorder.Apply(step.Gate, step.Qubit);
            }
            else
            {
                recorder.Apply(step.Gate, step.Qubit, step.Other);
            }
        }

        _xors = [.. recorder.Xors];
    }

    /// <summary>The frames have every qubit of the gates. A lane may run over the end of a short row, into its padding.</summary>
    public void Run(PauliFrames frames)
    {
        Job job = new(_xors, frames.Rows);
        Lanes.RunWidth(ref job, Lanes.Widest);
    }

    private readonly struct Job((int Target, int Source)[] xors, FrameBits rows) : ILaneJob
    {
        [MethodImpl(Bits.Optimized)]
        public void Run<TLane>()
            where TLane : unmanaged, IBitLane<TLane>
        {
            nint lanes = (rows.WordCount + Lanes.WordsIn<TLane>() - 1) / Lanes.WordsIn<TLane>();
            nint stride = rows.Stride / Lanes.WordsIn<TLane>();
            ref TLane first = ref rows.First<TLane>();
            foreach ((int targetRow, int sourceRow) in xors)
            {
                ref TLane target = ref Unsafe.Add(ref first, targetRow * stride);
                ref TLane source = ref Unsafe.Add(ref first, sourceRow * stride);
                for (nint lane = 0; lane < lanes; lane++)
                {
                    Unsafe.Add(ref target, lane) = Unsafe.Add(ref target, lane).Xor(Unsafe.Add(ref source, lane));
                }
            }
        }
    }

    /// <summary>Row 2q has the X parts on qubit q, and row 2q + 1 the Z parts.</summary>
    private sealed class Recorder : IGateTarget
    {
        public List<(int Target, int Source)> Xors { get; } = [];

        public void Apply(Gate gate, int qubit)
        {
            (int, int) addXToZ = ((2 * qubit) + 1, 2 * qubit);
            (int, int) addZToX = (2 * qubit, (2 * qubit) + 1);
            GateInfo info = GateTable.Of(gate);
            (int, int)[] xors = (info.Image(Pauli.X).Pauli, info.Image(Pauli.Z).Pauli) switch
            {
                (Pauli.X, Pauli.Z) => [],
                (Pauli.Y, Pauli.Z) => [addXToZ],
                (Pauli.X, Pauli.Y) => [addZToX],
                (Pauli.Z, Pauli.Y) => [addXToZ, addZToX],
                (Pauli.Y, Pauli.X) => [addZToX, addXToZ],
                _ => [addXToZ, addZToX, addXToZ],
            };
            Xors.AddRange(xors);
        }

        public void Apply(Gate gate, int first, int second)
        {
            if (gate == Gate.CX)
            {
                Xors.Add((2 * second, 2 * first));
                Xors.Add(((2 * first) + 1, (2 * second) + 1));
            }
            else
            {
                Recorder self = this;
                GateTable.Of(gate).Expand(ref self, first, second);
            }
        }
    }
}
