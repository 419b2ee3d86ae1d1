using CliffordGen.Decoders;

// The first word names a table. Any others keep only the rows whose names have one of them.
string[] filters = [.. args.Skip(1)];
bool IsWanted(string name) => filters.Length == 0 || filters.Any(name.Contains);

switch (args.FirstOrDefault())
{
    case "matching" or "correlated":
        MatchingRows.Print(correlated: args[0] == "correlated", IsWanted);
        return 0;
    case "belief":
        BeliefRows.Print(IsWanted);
        return 0;
    case "memory":
        MatchingRows.PrintMemory();
        return 0;
    default:
        Console.Error.WriteLine("Name a table: matching, correlated, belief or memory.");
        return 2;
}
