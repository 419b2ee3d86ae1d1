namespace CliffordGen.Compiler.Synthesis;

/// <summary>Counts work in the units of <see cref="WorkBudget"/>, and looks for cancellation as it does.</summary>
internal sealed class WorkMeter(long budget, CancellationToken cancellationToken)
{
    public long Spent { get; private set; }

    public long Left => budget - Spent;

    public void Spend(long work)
    {
        cancellationToken.ThrowIfCancellationRequested();
        Spent += work;
    }
}
