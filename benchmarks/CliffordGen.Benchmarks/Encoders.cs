namespace CliffordGen.Benchmarks;

[GateSequence("CX 2 4 2 5; H 0 1 3; CX 0 2 0 4 0 6 1 2 1 5 1 6 3 4 3 5 3 6")]
internal static partial class SteaneEncoder;

[GateSequence("""
    CX 11 13 11 15 11 16 11 17 11 21 11 22
    H 0 1 2 3 4 5 6 7 8 9 10
    CX 0 11 0 12 0 13 0 14 0 15 0 18 0 21
    CX 1 12 1 13 1 14 1 15 1 16 1 19 1 22
    CX 2 11 2 12 2 16 2 17 2 18 2 20 2 21
    CX 3 12 3 13 3 17 3 18 3 19 3 21 3 22
    CX 4 11 4 12 4 15 4 19 4 20 4 21 4 22
    CX 5 11 5 14 5 15 5 16 5 18 5 20 5 22
    CX 6 11 6 13 6 14 6 16 6 17 6 18 6 19
    CX 7 12 7 14 7 15 7 17 7 18 7 19 7 20
    CX 8 13 8 15 8 16 8 18 8 19 8 20 8 21
    CX 9 14 9 16 9 17 9 19 9 20 9 21 9 22
    CX 10 11 10 12 10 13 10 14 10 17 10 20 10 22
    """)]
internal static partial class GolayEncoder;
