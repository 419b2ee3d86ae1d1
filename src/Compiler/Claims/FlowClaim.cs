using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Proofs.Checks;
using CliffordGen.Compiler.Specifications;
using CliffordGen.Compiler.Specifications.Sources;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Claims;

/// <summary>That some stabilizer flows hold. Each that fails has a verdict of its own.</summary>
/// <param name="Circuit">The circuit.</param>
/// <param name="Flows">The flows, each with the place where it was written.</param>
internal sealed record FlowClaim(Circuit Circuit, IReadOnlyList<(Flow Flow, Place Place)> Flows) : CircuitClaim(Circuit)
{
    /// <summary>The circuit's operator, if it has one and that is known.</summary>
    public Clifford? Tableau { get; init; }

    protected override string Statement => Flows.Count == 1 ? "its flow holds" : $"its {Flows.Count} flows hold";

    protected override IEnumerable<Assumption> Assumptions => [.. Assumed.Input(Input), .. Assumed.NoSweepBits(Circuit, Text)];

    /// <exception cref="InputException">A text is malformed.</exception>
    public static FlowClaim Read(Product product, IEnumerable<Input> texts) =>
        new(product.DeclaredCircuit, [.. texts.SelectMany(text => FlowReader.Read(text, product.DeclaredCircuit))])
        {
            Tableau = product.Tableau,
            Input = product.Requires,
        };

    protected override Verdict Decide(Action<Verdict>? onProgress)
    {
        IEnumerable<Verdict> verdicts = new FlowCheck(Circuit, Tableau, Input, Text, Bound).Judge([
            .. Flows.Select(written => written.Flow),
        ]);
        return Verdict.OfAll(
            verdicts.Zip(Flows, (verdict, flow) => verdict with { Witness = verdict.Witness with { Places = [flow.Place] } })
        );
    }
}
