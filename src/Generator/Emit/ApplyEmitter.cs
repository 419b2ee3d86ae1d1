namespace CliffordGen.Generator;

/// <summary>Writes <c>Apply</c> and <c>ApplyInverse</c>: straight-line calls, or for a long circuit a walk over its data.</summary>
internal static class ApplyEmitter
{
    /// <summary>Past this, the JIT stops inlining the target's calls, and the code only slows the build.</summary>
    private const int MostStraightLineSteps = 256;

    private const string Placed = " Qubit k of the circuit is <c>qubits[k]</c> of the target.";

    public static void Emit(MemberWriter members)
    {
        if (members.Has(product => product.Circuit.IsUnitary))
        {
            foreach (bool placed in new[] { false, true })
            {
                Emit(members, "Apply", "Sends the gates to a target.", placed, circuit => circuit);
            }

            foreach (bool placed in new[] { false, true })
            {
                Emit(members, "ApplyInverse", "Sends the inverse gates to a target, in reverse.", placed, circuit => circuit.Inverse());
            }
        }
    }

    private static void Emit(MemberWriter members, string name, string summary, bool placed, Func<Circuit, Circuit> direction)
    {
        CodeWriter code = members.Code;
        string target = members.Type.FreeTypeParameter("TTarget");
        string parameters = placed ? $", {Names.Qubits} qubits" : "";
        string arguments = placed ? ", qubits" : "";
        string contract = Names.Runtime + nameof(IGateTarget);
        summary += placed ? Placed : "";

        members.Method(summary, name, $"<{target}>(ref {target} target{parameters}) where {target} : {contract}", product =>
        {
            if (placed)
            {
                code.Line($"{Names.Services}Arguments.CheckQubits(qubits, QubitCount);");
            }

            if (product.Circuit.Summary.Operations > MostStraightLineSteps)
            {
                code.Line($"Circuit.{name}(ref target{arguments});");
            }
            else
            {
                new CallEmitter(code, placed).Emit(direction(product.Circuit));
            }
        });
        members.Method(summary, name, $"<{target}>({target} target{parameters}) where {target} : class, {contract}", _ => code.Line($"{name}(ref target{arguments});"));
    }
}
