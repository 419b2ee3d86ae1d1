namespace CliffordGen;

/// <summary>Chooses how declarations become gates. Each option set on a type overrides the same option set on the assembly.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Assembly, Inherited = false)]
public sealed class SynthesizeAttribute : Attribute
{
    /// <summary>How the gates are found.</summary>
    public SynthesisMethod Method { get; set; }

    /// <summary>How much work the search may do.</summary>
    public SynthesisEffort Effort { get; set; }

    /// <summary>The one two-qubit gate to use. Setting it also translates a circuit that would stay as written.</summary>
    public GateSet GateSet { get; set; }

    /// <summary>Whether the outputs may land on other qubits, which saves gates. The generated <c>OutputPermutation</c> says where.</summary>
    public bool AllowPermutation { get; set; }
}
