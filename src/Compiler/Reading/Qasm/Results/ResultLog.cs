using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Qasm.Bookkeeping;
using CliffordGen.Compiler.Reading.Qasm.Numbers;
using CliffordGen.Compiler.Reading.Qasm.Registers;
using CliffordGen.Compiler.Reading.Qasm.Syntax;

namespace CliffordGen.Compiler.Reading.Qasm.Results;

/// <summary>
/// Numbers results, tracks the bits that hold them, and decides whether the later passes of a loop would repeat one that has run.
/// </summary>
internal sealed class ResultLog(WorkLimit work, QasmRemarks remarks)
{
    private readonly List<Access> _accesses = [];
    private readonly Dictionary<long, bool> _fixedResults = [];

    /// <summary>The loops that are running a pass in <see cref="TryRepeat"/>. Accesses are kept only while there is one.</summary>
    private int _loopsOnTrial;

    /// <summary>How often a constant has been put in a register or taken from a result. The accesses do not show either.</summary>
    private long _constantUses;

    /// <summary>The bit that took the latest result, in the order of the declarations.</summary>
    private (int Register, long Bit) _latestBit;

    public long Count { get; private set; }

    /// <summary>Records a result, in a bit or in none.</summary>
    public void Record(BitOperand? operand, long bit, Place place)
    {
        long result = Count;
        Advance(1, place);
        if (operand is not null)
        {
            CheckOrder((operand.Register.DeclaredAt, bit), place);
            operand.Register.Write(bit, result);
            Note(operand, bit, result, isWrite: true);
        }
    }

    public void Fill(FillStatement statement)
    {
        statement.Register.Fill(statement.Value);
        _constantUses++;
    }

    public void RecordFixed(FixedResultStatement statement)
    {
        _fixedResults[Count] = statement.Value;
        Record(statement.Bit, statement.Bit.Resolve()[0], statement.Place);
    }

    /// <summary>The value of the result that many back, if it is known to be a fixed one.</summary>
    public bool? FixedValue(long distance)
    {
        if (!_fixedResults.TryGetValue(Count - distance, out bool value))
        {
            return null;
        }

        _constantUses++;
        return value;
    }

    /// <summary>How many results back one bit of an operand was last written, or null if it holds no result.</summary>
    public long? Distance(BitOperand operand, long bit)
    {
        long? result = operand.Register.ResultOf(bit);
        Note(operand, bit, result, isWrite: false);
        return Count - result;
    }

    /// <summary>
    /// Runs one pass of a loop. If the others would refer to results just as it did, accounts for them too and returns true.
    /// </summary>
    /// <param name="loop">A loop whose variable only picks bits.</param>
    /// <param name="step">What each pass adds to the variable, or null if it has no fixed step.</param>
    /// <param name="others">The passes after this one.</param>
    /// <param name="pass">Runs the body.</param>
    public bool TryRepeat(LoopHeader loop, long? step, long others, Action pass)
    {
        int firstAccess = _accesses.Count;
        long firstResult = Count;
        long constantUses = _constantUses;
        _loopsOnTrial++;
        pass();
        work.Spend(4L * (_accesses.Count - firstAccess), loop.Place);

        bool usedConstant = _constantUses != constantUses;
        bool repeats = others == 0 || (!usedConstant && TrySkip(loop, step, others, firstAccess, firstResult));
        _loopsOnTrial--;
        if (_loopsOnTrial == 0)
        {
            _accesses.Clear();
        }

        return repeats;
    }

    /// <summary>How far the bit moves from one pass to the next, or null if it does not move evenly.</summary>
    private static decimal? Stride(Access access, Variable variable, long? step)
    {
        if (access.Operand.Selection?.Index is not { } index || !index.Variables.Contains(variable))
        {
            return 0;
        }

        if (step is null || access.CountsFromEnd)
        {
            return null;
        }

        Evaluated value = variable.Value;
        decimal here = index.PeekInteger();
        variable.Value = new Evaluated(Number.Integer(value.Value.Whole.GetValueOrDefault() + step.Value, NumberType.Int));
        decimal next = index.PeekInteger();
        variable.Value = value;
        return next - here;
    }

    /// <summary>Accounts for the other passes without running them, if each would reach as far back as the one that has run.</summary>
    private bool TrySkip(LoopHeader loop, long? step, long others, int firstAccess, long firstResult)
    {
        long resultsPerPass = Count - firstResult;
        long skippedResults = CircuitSummary.Add(0, resultsPerPass, times: others);
        List<Access> accesses = _accesses.GetRange(firstAccess, _accesses.Count - firstAccess);
        decimal? StrideOf(Access access) => Stride(access, loop.Variable, step);

        // The moving register is one that each pass writes at new indices. It must take every result of the loop.
        BitRegister? moving = accesses.Find(access => access.IsWrite && StrideOf(access) != 0)?.Register;
        if (moving is not null && !moving.CanExtend(firstResult, Count, skippedResults))
        {
            return false;
        }

        bool Repeats(Access access)
        {
            if (access.Register == moving)
            {
                // The index must advance as fast as the results do.
                return access.Result is not null && StrideOf(access) == resultsPerPass;
            }

            if (access.HasMoved || StrideOf(access) != 0)
            {
                return false;
            }

            // A bit that stays put must hold a result of this pass, or have been replaced by the result of one pass later.
            return access.Result >= firstResult || access.Register.ResultOf(access.Bit) == access.Result + resultsPerPass;
        }

        if (!accesses.TrueForAll(Repeats))
        {
            return false;
        }

        Advance(skippedResults, loop.Place);
        moving?.Extend(skippedResults);
        _latestBit.Bit += moving is null ? 0 : skippedResults;
        AdvanceBits(accesses, moving, skippedResults);
        return true;
    }

    /// <summary>Gives each bit that is written in place the result that the last pass would leave there.</summary>
    private static void AdvanceBits(List<Access> accesses, BitRegister? moving, long skippedResults)
    {
        HashSet<(BitRegister Register, long Bit)> advanced = [];
        foreach (Access access in accesses)
        {
            BitRegister register = access.Register;
            if (register == moving)
            {
                access.HasMoved = true;
            }
            else if (access.IsWrite && advanced.Add((register, access.Bit)))
            {
                register.Write(access.Bit, register.ResultOf(access.Bit).GetValueOrDefault() + skippedResults);
            }
        }
    }

    private void CheckOrder((int Register, long Bit) written, Place place)
    {
        if (written.CompareTo(_latestBit) < 0)
        {
            remarks.NoteOnce(
                place,
                "Results are in the order measured, and not in the order of their bits. "
                    + "This is the first that goes to an earlier bit than the result before it."
            );
        }

        _latestBit = written;
    }

    private void Advance(long count, Place place)
    {
        long sum = CircuitSummary.Add(Count, count);
        if (sum == long.MaxValue)
        {
            throw ProblemKind.Limit.Stop(place, "The number of results passes the limit of 2^63 - 2.");
        }

        Count = sum;
    }

    private void Note(BitOperand operand, long bit, long? result, bool isWrite)
    {
        if (_loopsOnTrial > 0)
        {
            bool countsFromEnd = operand.Selection?.Index?.PeekInteger() < 0;
            _accesses.Add(new Access(operand, bit, result, isWrite, countsFromEnd));
        }
    }

    /// <summary>One read or write of a bit, with the result that the bit held or was given.</summary>
    private sealed record Access(BitOperand Operand, long Bit, long? Result, bool IsWrite, bool CountsFromEnd)
    {
        public BitRegister Register => Operand.Register;

        /// <summary>Whether an inner loop has carried it over more bits than <see cref="Bit"/>.</summary>
        public bool HasMoved { get; set; }
    }
}
