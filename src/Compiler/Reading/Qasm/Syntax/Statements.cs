namespace CliffordGen.Compiler.Reading.Qasm;

/// <summary>A statement that acts. Declarations take effect as they are parsed, and leave none.</summary>
internal abstract record Statement(Place Place);

internal sealed record GateStatement(GateCall Call, QubitOperand[] Operands) : Statement(Call.Place);

internal sealed record MeasureStatement(Place Place, QubitOperand Qubits, BitOperand? Bits) : Statement(Place);

/// <summary>A constant assigned to one bit, which is recorded as a result.</summary>
internal sealed record FixedResultStatement(Place Place, BitOperand Bit, bool Value) : Statement(Place);

internal sealed record ResetStatement(Place Place, List<QubitOperand> Operands) : Statement(Place);

internal sealed record BarrierStatement(Place Place, List<QubitOperand> Operands) : Statement(Place);

internal sealed record BlockStatement(Place Place, List<Statement> Body) : Statement(Place);

internal sealed record IfStatement(Place Place, BitOperand Bit, bool Value, List<Statement> Then, List<Statement> Else) : Statement(Place);

internal sealed record ForStatement(Place Place, Variable Variable, bool IsReal, Selection Values, List<Statement> Body) : Statement(Place);
