namespace CliffordGen;

/// <summary>The family of an <see cref="Instruction"/>.</summary>
public enum InstructionKind
{
    /// <summary>A <see cref="CliffordGen.Gate"/>. With a record or sweep target as its control, it is Pauli feedback.</summary>
    Gate,

    /// <summary><c>SPP</c> or <c>SPP_DAG</c>: a quarter turn about each Pauli product.</summary>
    PauliRotation,

    /// <summary><c>M</c>, <c>MX</c>, <c>MY</c>, <c>MXX</c>, <c>MYY</c>, <c>MZZ</c> or <c>MPP</c>.</summary>
    Measure,

    /// <summary><c>R</c>, <c>RX</c> or <c>RY</c>.</summary>
    Reset,

    /// <summary><c>MR</c>, <c>MRX</c> or <c>MRY</c>.</summary>
    MeasureReset,

    /// <summary><c>MPAD</c>: fixed results.</summary>
    Pad,

    /// <summary>A noise channel. It is kept, but does nothing when the circuit runs.</summary>
    Noise,

    /// <summary>A noise channel that records, for each target, whether it struck: never, when the circuit runs.</summary>
    HeraldedNoise,

    /// <summary><c>TICK</c>, or OpenQASM's <c>barrier</c>. No gate is moved across it.</summary>
    Barrier,

    /// <summary><c>DETECTOR</c>.</summary>
    Detector,

    /// <summary><c>OBSERVABLE_INCLUDE</c>.</summary>
    Observable,

    /// <summary><c>QUBIT_COORDS</c> or <c>SHIFT_COORDS</c>.</summary>
    Coordinates,

    /// <summary>A line that holds only a comment.</summary>
    Comment,

    /// <summary><c>REPEAT</c>.</summary>
    Repeat,
}
