namespace CliffordGen;

/// <summary>Facts about each <see cref="Gate"/>.</summary>
public static class GateExtensions
{
    /// <summary>The gate's name in Stim text, such as <c>S_DAG</c>.</summary>
    public static string GetName(this Gate gate) => GateTable.Of(gate).Name;

    /// <summary>The number of qubits that the gate acts on: 1 or 2.</summary>
    public static int GetQubitCount(this Gate gate) => GateTable.Of(gate).QubitCount;

    /// <summary>The gate that undoes this one, on the same qubits in the same order.</summary>
    public static Gate Inverse(this Gate gate) => GateTable.Of(gate).Inverse;
}
