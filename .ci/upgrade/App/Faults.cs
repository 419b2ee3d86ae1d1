using System.Runtime.CompilerServices;
using CliffordGen;
using CliffordGen.Compiler;
using Library;

// What 0.2.0 added. The build proves each contract from what the library's assembly stores.

[GateSequence("SteaneZero 0 1 2 3 4 5 6 7; FlaggedCheck 0 1 2 3 4 5 6 7 8", Uses = [typeof(SteaneZero), typeof(FlaggedCheck)])]
[StabilizerState(ZeroOf = typeof(Steane)), FaultTolerant(1)]
internal static partial class CheckedZero;

[GateSequence("CX 0 1"), EquivalentTo(typeof(Routed))]
internal static partial class Unrouted;

[GateSequence("Echo 0 1; H 0", Uses = [typeof(Echo)])]
internal static partial class Echoed;

internal static class Faults
{
    [ModuleInitializer]
    internal static void Check()
    {
        var found = (Studies.MemoryDistance(), Studies.ProveZero().Status, Studies.CountMechanisms(), Echoed.TwoQubitGateCount);
        if (found != (3, ProofStatus.Proved, 2, 2))
        {
            throw new InvalidOperationException($"The library's results have changed: {found}");
        }
    }
}
