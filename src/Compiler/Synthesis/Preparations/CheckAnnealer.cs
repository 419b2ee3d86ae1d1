using System.Runtime.CompilerServices;
using CliffordGen.Compiler.Synthesis.Annealing;
using CliffordGen.Compiler.Synthesis.Model;
using CliffordGen.Compiler.Synthesis.Model.Circuits;

namespace CliffordGen.Compiler.Synthesis.Preparations;

/// <summary>
/// Shortens a fault-tolerant preparation by <see cref="CxMoves"/>, which move and merge its checks and flags like any other gates. The
/// walk may pass through circuits that are not tolerant, and pays a price for their harm. That price rises until it finds its way back.
/// </summary>
internal sealed class CheckAnnealer
{
    private const long GateCost = 100 * Temperature.Fine;

    /// <summary>Much hotter, and useless gates would pile up.</summary>
    private const long Heat = GateCost / 4;
    private const long MostPrice = 20 * GateCost;
    private const int MovesPerStage = 128;

    /// <summary>After this many stages with no tolerant circuit, a leg ends, and the next starts from the last one.</summary>
    private const int Patience = 200;

    /// <summary>A leg also ends after this many stages, so that ancillas which fell out of use stop costing time.</summary>
    private const int MostStages = 1_000;
    private const int UnusedAncillas = 3;

    private readonly CheckedPreparation _start;
    private readonly HarmCounter[] _counters;
    private readonly CxMoves _moves;
    private readonly WorkMeter _work;
    private readonly CxCircuit _lastTolerant;
    private readonly CxCircuit _best;

    /// <summary>
    /// A lone harmful fault always costs more than a gate. Otherwise the walk sheds long checks, which its moves cannot bring back.
    /// </summary>
    private readonly long _leastPrice;
    private CxCircuit _current;
    private CxCircuit _edited;
    private long _harm;
    private long _price;

    private CheckAnnealer(CheckedPreparation start, ErrorWeights[] weights, int faults, int leg, WorkMeter work)
    {
        (_start, _work) = (start, work);
        _price = _leastPrice = faults == 1 ? 2 * GateCost : GateCost * 3 / 5;
        _counters = [.. weights.Select((ofSide, side) => new HarmCounter(start, side, ofSide, faults))];
        _moves = new CxMoves(start.FindForms(), start.Gates.WireCount, seed: leg);
        (_current, _edited, _lastTolerant, _best) = (start.Gates.Copy(), start.Gates.Copy(), start.Gates.Copy(), start.Gates.Copy());
    }

    /// <summary>The shortest that is found, and among those the shallowest. One that is too large to search comes back as it is.</summary>
    public static CheckedPreparation Shorten(CheckedPreparation tolerant, int faults, WorkMeter work)
    {
        if (!ErrorWeights.Fits(tolerant.State.QubitCount, faults) || !Fits(tolerant.Gates))
        {
            return tolerant;
        }

        ErrorWeights[] weights = [.. tolerant.State.Checks.Select(generators => new ErrorWeights(generators, faults))];
        CheckedPreparation best = tolerant;
        for (int leg = 0; !work.IsSpent && tolerant.Gates.Count > 0; leg++)
        {
            CheckAnnealer annealer = new(tolerant.WithUnusedAncillas(UnusedAncillas), weights, faults, leg, work);
            annealer.RunLeg();
            tolerant = annealer._start with { Gates = annealer._lastTolerant };
            best = IsBetter(annealer._best, best.Gates) ? annealer._start with { Gates = annealer._best } : best;
        }

        return best;
    }

    private static bool Fits(CxCircuit circuit) => circuit.Count + circuit.WireCount + (2 * UnusedAncillas) <= HarmCounter.MostFaults;

    private static bool IsBetter(CxCircuit circuit, CxCircuit other) =>
        circuit.Count == other.Count ? circuit.Depth() < other.Depth() : circuit.Count < other.Count;

    private void RunLeg()
    {
        for (int stage = 0, lastTolerant = 0; stage < MostStages && stage - lastTolerant < Patience && !_work.IsSpent; stage++)
        {
            bool wasTolerant = RunStage();
            lastTolerant = wasTolerant ? stage : lastTolerant;
            _price = wasTolerant ? Math.Max(_leastPrice, _price * 9 / 10) : Math.Min(MostPrice, _price * 101 / 100);
        }
    }

    /// <summary>Returns whether the circuit was tolerant at any time.</summary>
    [MethodImpl(HotPath.Optimized)]
    private bool RunStage()
    {
        bool wasTolerant = false;
        for (int move = 0; move < MovesPerStage; move++)
        {
            _work.Spend(100 + (4 * (_current.Count + _current.WireCount)));
            if (_current.Count > 0 && TryMove() && Fits(_edited))
            {
                Judge();
            }

            wasTolerant |= _harm == 0;
        }

        return wasTolerant;
    }

    /// <summary>Of sixteen moves, one exchanges pasts, one starts a check, six add a gate, and the rest keep or lower the count.</summary>
    private bool TryMove()
    {
        int kind = _moves.Draw(16);
        if (kind == 0)
        {
            return _moves.TryExchangePasts(_current, _edited);
        }

        if (kind > 1 || _harm == 0)
        {
            return _moves.TryRetap(_current, _edited, mayGrow: kind < 8);
        }

        int ancilla = _moves.Draw(_start.AncillaSides.Length);
        int wire = _start.State.QubitCount + ancilla;
        bool isUnused = _current.Sources(CxCircuit.XSide).IndexOf(wire) < 0 && _current.Sinks(CxCircuit.XSide).IndexOf(wire) < 0;
        return isUnused && _moves.TryAddCheck(_current, _edited, 1 - _start.AncillaSides[ancilla], wire, taps: 2 + _moves.Draw(3));
    }

    /// <summary>Takes the edited circuit if its gates and its harm cost little enough.</summary>
    [MethodImpl(HotPath.Optimized)]
    private void Judge()
    {
        long room = (_price * _harm) + (GateCost * (_current.Count - _edited.Count)) + Temperature.Allowance(Heat, _moves.DrawWord());
        long limit = room < 0 ? -1 : room / _price;
        long harm = 0;
        for (int side = 0; side < _counters.Length && harm <= limit; side++)
        {
            harm += _counters[side].Count(_edited, limit - harm);
            _work.Spend(_counters[side].LastWork + (4 * (_edited.Count + _edited.WireCount)));
        }

        if (harm > limit)
        {
            return;
        }

        (_current, _edited, _harm) = (_edited, _current, harm);
        if (harm == 0)
        {
            _lastTolerant.CopyFrom(_current);
            if (IsBetter(_current, _best))
            {
                _best.CopyFrom(_current);
            }
        }
    }
}
