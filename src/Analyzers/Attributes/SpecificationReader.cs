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
        nameof(PauliMapAttribute) => new PauliMapSource(MainTexts(attribute, "images"), attribute.Number(nameof(PauliMapAttribute.Qubits))),
        nameof(StabilizerStateAttribute) => new StateSource(MainTexts(attribute, "stabilizers")),
        nameof(StabilizerCodeAttribute) => new CodeSource(
            MainTexts(attribute, "stabilizers"),
            attribute.Texts(nameof(StabilizerCodeAttribute.LogicalX)),
            attribute.Texts(nameof(StabilizerCodeAttribute.LogicalZ)),
            attribute.Number(nameof(StabilizerCodeAttribute.Distance)),
            attribute.Number(nameof(StabilizerCodeAttribute.Qubits))),
        _ => null,
    };

    public static SequenceSource ReadSequence(AttributeArguments attribute) => new(MainText(attribute), attribute.Number(nameof(GateSequenceAttribute.Qubits)));

    private static Input MainText(AttributeArguments attribute) =>
        attribute.Text("text") ?? throw ProblemKind.Malformed.Stop(attribute.PlaceOf("text"), $"{attribute.Display} needs a text.");

    private static InputList MainTexts(AttributeArguments attribute, string argument) =>
        attribute.Texts(argument) is { Items.Count: > 0 } list ? list : throw ProblemKind.Malformed.Stop(attribute.Place, $"{attribute.Display} needs its {argument}.");
}
