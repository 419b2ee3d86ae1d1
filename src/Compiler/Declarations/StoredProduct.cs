namespace CliffordGen.Compiler;

/// <summary>A product as the text of a <see cref="CompilerServices.CompiledCircuitAttribute"/>, from which other assemblies compose it.</summary>
internal static class StoredProduct
{
    /// <summary>Compiled assemblies store these values, so they never change.</summary>
    private enum Freedom
    {
        None = 0,
        State = 1,
        Code = 2,
        Map = 3,
    }

    public static string Write(Product product)
    {
        DataWriter writer = new DataWriter(DataKind.Declaration).Write(product.Circuit).Write(product.OutputPermutation);
        _ = product.Specification switch
        {
            StateSpecification state => writer.Write((int)Freedom.State).Write(state.State.Generators),
            CodeSpecification code => writer.Write((int)Freedom.Code).Write(code.Code),
            MapSpecification map => writer.Write((int)Freedom.Map).Write(map.Map.Inputs).Write(map.Map.Outputs),
            _ => writer.Write((int)Freedom.None),
        };
        return writer.ToBase64();
    }

    public static CompiledDeclaration Read(string text)
    {
        try
        {
            DataReader reader = DataReader.FromBase64(text, DataKind.Declaration);
            (Circuit circuit, int[] landing) = (reader.ReadCircuit(), reader.ReadInts());
            Specification? specification = (Freedom)reader.ReadInt() switch
            {
                Freedom.State => new StateSpecification(new StabilizerState(reader.ReadRows())),
                Freedom.Code => new CodeSpecification(reader.ReadCode(), givenX: true, givenZ: true),
                Freedom.Map => new MapSpecification(new PauliMap(reader.ReadRows(), reader.ReadRows())),
                _ => null,
            };
            return new CompiledDeclaration([], Product.From(circuit, landing, specification)) { IsPrecompiled = true };
        }
        catch (Exception exception) when (exception is NotSupportedException or ArgumentException or FormatException or IndexOutOfRangeException or OverflowException)
        {
            string reason = exception is NotSupportedException ? exception.Message : "Its stored circuit is damaged.";
            return new CompiledDeclaration([ProblemKind.BadReference.At(Place.Elsewhere, reason)], null) { IsPrecompiled = true };
        }
    }
}
