using CliffordGen;

namespace NativeAot;

[GateSequence("CX 0 1; CX 1 2; H 0; H 0")]
[Synthesize(GateSet = GateSet.CZ)]
internal static partial class Cycle;
