namespace CliffordGen.Benchmarks;

// Clifford.Random(64, new Random(64)).
[SymplecticMatrix(MatrixLayout.RowsXZ, File = "dense64.matrix")]
[Synthesize(AllowPermutation = true)]
internal static partial class Dense64;

// SurfaceCode.Memory(11).
[GateSequence(File = "surface11.stim")]
internal static partial class Surface11;
