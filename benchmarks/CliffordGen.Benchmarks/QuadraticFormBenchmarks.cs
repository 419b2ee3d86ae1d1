using BenchmarkDotNet.Attributes;

namespace CliffordGen.Benchmarks;

/// <summary>The forms of Theorems 5 and 6 for a random operator, and one non-zero amplitude or entry from each.</summary>
[MemoryDiagnoser]
public class QuadraticFormBenchmarks
{
    private Clifford _clifford = Clifford.Identity(0);
    private Clifford _identity = Clifford.Identity(0);
    private StabilizerState _state = StabilizerState.Zero(0);
    private BitVector _basisState = new(0);
    private BitVector _row = new(0);
    private BitVector _column = new(0);

    [Params(1000)]
    public int Qubits { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        Random random = new(1);
        _clifford = Clifford.Random(Qubits, random);
        _identity = Clifford.Identity(Qubits);
        _state = StabilizerState.Zero(Qubits).Apply(_clifford);
        _basisState = _state.Sample(random);
        _column = BitVector.Create(Qubits, _ => random.Next(2) == 1);
        _row = _basisState ^ _clifford.Conjugate(PauliString.FromBits(_column, new BitVector(Qubits))).XBits;
        if (Amplitude().IsZero || Entry().IsZero)
        {
            throw new InvalidOperationException("A zero would skip the quadratic part.");
        }
    }

    // A value keeps its form, so these two make a new value first, and their times include that.
    [Benchmark]
    public StateForm BuildStateForm() => _state.Apply(_identity).ToQuadraticForm();

    [Benchmark]
    public UnitaryForm BuildUnitaryForm() => _clifford.Then(_identity).ToQuadraticForm();

    [Benchmark]
    public Amplitude Amplitude() => _state.GetAmplitude(_basisState);

    [Benchmark]
    public Amplitude Entry() => _clifford.GetEntry(_row, _column);
}
