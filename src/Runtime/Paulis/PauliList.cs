namespace CliffordGen;

/// <summary>What the <c>Parse</c> methods of the types that print as lists of Paulis share.</summary>
internal static class PauliList
{
    public static string[] Split(string text) => [.. text.Split(',', ';', '\n').Where(entry => !string.IsNullOrWhiteSpace(entry))];

    /// <summary>Runs a constructor on parsed values, whose faults are then faults of the text.</summary>
    public static T AsFormat<T>(Func<T> create)
    {
        try
        {
            return create();
        }
        catch (ArgumentException exception)
        {
            throw new FormatException(exception.Message, exception);
        }
    }
}
