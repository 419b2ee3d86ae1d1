namespace CliffordGen.Benchmarks;

/// <summary>Temporary files that hand our inputs to Stim's client.</summary>
internal sealed class InputFolder : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public string Write(Circuit circuit) => Write(circuit.ToStim());

    public string Write(Clifford clifford)
    {
        IEnumerable<int> qubits = Enumerable.Range(0, clifford.QubitCount);
        return Write(string.Join('\n', qubits.Select(clifford.ImageOfX).Concat(qubits.Select(clifford.ImageOfZ))));
    }

    public void Dispose() => _folder.Delete(recursive: true);

    private string Write(string text)
    {
        string path = Path.Combine(_folder.FullName, Path.GetRandomFileName());
        File.WriteAllText(path, text);
        return path;
    }
}
