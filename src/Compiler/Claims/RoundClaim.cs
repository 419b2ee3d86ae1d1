using CliffordGen.Compiler.Proofs.Checks;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Compiler.Claims;

/// <summary>That a circuit's last results are the checks of a code, whose operators it leaves alone. The verdict's message is a clause.</summary>
internal sealed record RoundClaim(StabilizerCode Code, Circuit Round) : Claim
{
    protected override string Statement => "it is a syndrome round of the code";

    protected override IEnumerable<Assumption> Assumptions => Assumed.NoSweepBits(Round, Text);

    protected override Verdict Decide(Action<Verdict>? onProgress) => RoundCheck.Judge(Code, Round, Bound);
}
