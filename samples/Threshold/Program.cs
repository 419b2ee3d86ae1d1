using CliffordGen.Decoding;
using CliffordGen.Noise;

// Repetition codes of three lengths, whose bits each flip once. Below a chance of a half, the longer code is the better.
int[] lengths = [3, 5, 7];
double[] chances = [0.05, 0.1, 0.2, 0.3, 0.4];
StudyCase[] cases = [.. from bits in lengths from p in chances select new StudyCase($"{bits} bits", Repetition(bits, p)) { Strength = p }];

StudyOptions options = new()
{
    Sampling = new() { Shots = 20_000, Seed = 1 },
};
Study matching = Study.Run(cases, options);
Study belief = Study.Run(cases[^1..], options with { Decoder = DecodingMethod.Belief });
Study both = Study.ParseCsv(matching.ToCsv() + belief.ToCsv());
Console.WriteLine(both);

string path = Path.Combine(Path.GetTempPath(), "threshold.svg");
File.WriteAllText(path, both.ToSvg());
Console.WriteLine($"The plot is in {path}");

// A bit fires the checks on both its sides. The first bit is the observable.
static ErrorModel Repetition(int bits, double p)
{
    string Flipped(int bit) => (bit == 0 ? "L0" : $"D{bit - 1}") + (bit < bits - 1 ? $" D{bit}" : "");
    return ErrorModel.Parse(
        string.Join('\n', Enumerable.Range(0, bits).Select(bit => FormattableString.Invariant($"error({p}) {Flipped(bit)}")))
    );
}
