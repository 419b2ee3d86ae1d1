namespace CliffordGen.Analyzers;

/// <summary>Reads the arguments of each declaring attribute.</summary>
internal static class SpecificationReader
{
    /// <summary>The specification that an attribute gives, if it is of that kind.</summary>
    public static SpecificationSource? Read(AttributeArguments attribute) => attribute.Name switch
    {
        nameof(SymplecticMatrixAttribute) => new MatrixSource(
            MainText(attribute),
            attribute.Choice<MatrixLayout>("layout").GetValueOrDefault(),
            attribute.Text(nameof(SymplecticMatrixAttribute.Signs)),
            attribute.Text(nameof(SymplecticMatrixAttribute.PhaseVector))),
        nameof(LinearMapAttribute) => new LinearMapSource(MainText(attribute)),
        _ => null,
    };

    public static SequenceSource ReadSequence(AttributeArguments attribute) => new(MainText(attribute), attribute.Number(nameof(GateSequenceAttribute.Qubits)));

    private static Input MainText(AttributeArguments attribute) =>
        attribute.Text("text") ?? throw ProblemKind.Malformed.Stop(attribute.PlaceOf("text"), $"{attribute.Display} needs a text.");
}
