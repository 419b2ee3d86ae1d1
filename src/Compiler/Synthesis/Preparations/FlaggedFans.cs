using CliffordGen.Compiler.Synthesis.Model.Circuits;
using CliffordGen.Compiler.Synthesis.Model.Jobs;

namespace CliffordGen.Compiler.Synthesis.Preparations;

/// <summary>
/// A preparation of any CSS state that tolerates up to three faults by construction, after the idea of Forlivesi and Amaro
/// (arXiv:2508.14200). In its plain form each qubit is only a control or only a target, so a fault spreads along one wire's gates alone.
/// </summary>
/// <remarks>
/// Flags guard each wire. For t faults, one opens before each gate and closes t gates later. A lone fault on the wire then raises t flags,
/// two faults with a gate between them raise two, and three raise one. For t = 1 a single flag spans all the gates.
/// </remarks>
internal sealed class FlaggedFans
{
    private readonly int _dataCount;
    private readonly int _faults;
    private readonly List<int> _ancillaSides = [];
    private readonly List<(int Control, int Target)> _gates = [];

    private FlaggedFans(int dataCount, int faults) => (_dataCount, _faults) = (dataCount, faults);

    public static CheckedPreparation Build(CssSpecification state, int faults)
    {
        // Each X generator is spread from its pivot, on which no other acts.
        BitMatrix generators = state.Checks[CxCircuit.XSide];
        (int Control, int Target)[] plain =
        [
            .. from row in Enumerable.Range(0, generators.RowCount)
            let qubits = SetBits.ToList(generators.Row(row))
            from target in qubits.Skip(1)
            select (qubits[0], target),
        ];

        FlaggedFans fans = new(state.QubitCount, faults);
        fans.Guard(plain);
        return new CheckedPreparation(
            state,
            CxCircuit.Of(state.QubitCount + fans._ancillaSides.Count, fans._gates),
            [.. fans._ancillaSides]
        );
    }

    private void Guard((int Control, int Target)[] plain)
    {
        int[] totals = new int[_dataCount];
        Array.ForEach(plain, gate => (totals[gate.Control], totals[gate.Target]) = (totals[gate.Control] + 1, totals[gate.Target] + 1));
        int[] done = new int[_dataCount];
        Queue<int>[] openFlags = [.. totals.Select(_ => new Queue<int>())];

        // With its output a wire has one leg more than gates. An error on over half of them is lighter as the rest.
        int FlagsOn(int wire) => Math.Max(0, Math.Min(_faults, ((totals[wire] + 1) / 2) - 1));
        void Before(int wire, bool isControl)
        {
            int opened =
                done[wire] == 0 ? FlagsOn(wire)
                : FlagsOn(wire) > 1 ? 1
                : 0;
            for (int flag = 0; flag < opened; flag++)
            {
                openFlags[wire].Enqueue(_dataCount + _ancillaSides.Count);
                Touch(wire, _dataCount + _ancillaSides.Count, isControl);
                _ancillaSides.Add(isControl ? CxCircuit.ZSide : CxCircuit.XSide);
            }

            CloseFlags(wire, isControl, keep: FlagsOn(wire));
        }

        void CloseFlags(int wire, bool isControl, int keep)
        {
            while (openFlags[wire].Count > keep)
            {
                Touch(wire, openFlags[wire].Dequeue(), isControl);
            }
        }

        void After(int wire, bool isControl) => CloseFlags(wire, isControl, keep: ++done[wire] == totals[wire] ? 0 : FlagsOn(wire));

        foreach ((int control, int target) in plain)
        {
            Before(control, isControl: true);
            Before(target, isControl: false);
            _gates.Add((control, target));
            After(control, isControl: true);
            After(target, isControl: false);
        }
    }

    private void Touch(int wire, int flag, bool isControl) => _gates.Add(isControl ? (wire, flag) : (flag, wire));
}
