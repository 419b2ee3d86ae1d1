namespace CliffordGen.Compiler.Specifications;

/// <summary>One side of a comparison.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Product">What it ships.</param>
internal sealed record Side(string Name, Product Product);
