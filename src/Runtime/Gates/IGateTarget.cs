namespace CliffordGen;

/// <summary>Whatever gates can be sent to: a simulator, a pulse scheduler, a counter. Calls on a struct are inlined.</summary>
public interface IGateTarget
{
    /// <summary>Applies a one-qubit gate.</summary>
    void Apply(Gate gate, int qubit);

    /// <summary>Applies a two-qubit gate. For a controlled gate, <paramref name="first"/> is the control.</summary>
    void Apply(Gate gate, int first, int second);
}
