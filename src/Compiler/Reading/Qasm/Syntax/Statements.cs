using System.Numerics;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Reading.Qasm.Gates;
using CliffordGen.Compiler.Reading.Qasm.Numbers;
using CliffordGen.Compiler.Reading.Qasm.Registers;

namespace CliffordGen.Compiler.Reading.Qasm.Syntax;

/// <summary>A statement that acts. Declarations take effect as they are parsed, and leave none.</summary>
internal abstract record Statement(Place Place);

internal sealed record GateStatement(GateCall Call, QubitOperand[] Operands) : Statement(Call.Place);

internal sealed record MeasureStatement(Place Place, QubitOperand Qubits, BitOperand? Bits) : Statement(Place);

/// <summary>A constant assigned to one bit, which is recorded as a result.</summary>
internal sealed record FixedResultStatement(Place Place, BitOperand Bit, bool Value) : Statement(Place);

/// <summary>A constant assigned to a whole register of several bits, which records no result.</summary>
internal sealed record FillStatement(Place Place, BitRegister Register, BigInteger Value) : Statement(Place);

internal sealed record ResetStatement(Place Place, List<QubitOperand> Operands) : Statement(Place);

internal sealed record BarrierStatement(Place Place, List<QubitOperand> Qubits, List<BitOperand> Bits) : Statement(Place);

/// <summary>A wait. It has no duration if that is not written as a number with a unit, or as the name of one.</summary>
internal sealed record DelayStatement(Place Place, string? Duration, List<QubitOperand> Qubits) : Statement(Place);

internal sealed record BlockStatement(Place Place, List<Statement> Body) : Statement(Place);

internal sealed record IfStatement(Place Place, Condition Condition, List<Statement> Then, List<Statement> Else) : Statement(Place);

internal sealed record ForStatement(LoopHeader Header, List<Statement> Body) : Statement(Header.Place);
