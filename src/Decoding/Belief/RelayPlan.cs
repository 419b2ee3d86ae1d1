namespace CliffordGen.Decoding.Belief;

internal sealed record RelayPlan
{
    public short Damping { get; set; } = 32;
    public short First { get; set; } = 4;
    public short Least { get; set; } = -8;
    public short Most { get; set; } = 21;
    public int FirstIterations { get; set; } = 30;
    public int Iterations { get; set; } = 30;
    public int Legs { get; set; } = 100;
    public int Agreeing { get; set; } = 5;
    public int Disputed { get; set; } = 15;
    public int Stalls { get; set; } = 10;
    public int Polish { get; set; } = 1;
    public int OsdCounts { get; set; }
    public int Fresh { get; set; }
    public int Gap { get; set; } = 1000;

    public static RelayPlan For(BeliefOptions? options) => new();

    public int ShotsInASlice(TannerGraph graph) => graph.EdgeCount > Legs ? 256 : 1024;
}
