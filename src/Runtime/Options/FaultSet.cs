namespace CliffordGen;

/// <summary>What counts as one fault in a proof. The values may be combined.</summary>
[Flags]
public enum FaultSet
{
    /// <summary>
    /// For a fault distance, <see cref="Noise"/> if the circuit has any, and otherwise <see cref="Operations"/>. For fault tolerance,
    /// <see cref="Operations"/>.
    /// </summary>
    Default = 0,

    /// <summary>One outcome of one of the circuit's own noise channels.</summary>
    Noise = 1,

    /// <summary>Any Pauli on the qubits of one gate, any Pauli on one qubit at any time, or one flipped result.</summary>
    Operations = 2,

    /// <summary>Any Pauli on all the qubits of one joint measurement, with its result flipped or not.</summary>
    JointMeasurements = 4,
}
