using CliffordGen;

namespace NativeAot;

internal struct PulseCounter : IGateTarget
{
    public int OneQubit { get; private set; }

    public int TwoQubit { get; private set; }

    public void Apply(Gate gate, int qubit) => OneQubit++;

    public void Apply(Gate gate, int first, int second) => TwoQubit++;
}
