using System.Numerics;

namespace CliffordGen.Compiler.Reading.Qasm.Registers;

/// <summary>Which result each bit of a register holds. Results are numbered from 0 in program order.</summary>
/// <remarks>
/// A register that is filled in order with consecutive results is one run of bits, which a loop can lengthen by
/// billions at once. The first write that does not continue the run ends it, and later ones are kept bit by bit.
/// </remarks>
internal sealed class BitRegister(long size, int declaredAt)
{
    private Dictionary<long, long>? _scattered;
    private long _firstBit;
    private long _firstResult;
    private long _length;
    private BigInteger _constant;

    public long Size => size;

    /// <summary>Where the text declares it, which orders the registers.</summary>
    public int DeclaredAt => declaredAt;

    /// <summary>The result last written to a bit, or null while the bit is a constant.</summary>
    public long? ResultOf(long bit)
    {
        if (_scattered is not null && _scattered.TryGetValue(bit, out long result))
        {
            return result;
        }

        long offset = bit - _firstBit;
        return offset >= 0 && offset < _length ? _firstResult + offset : null;
    }

    /// <summary>The value of a bit that holds no result.</summary>
    public bool ConstantOf(long bit) => bit < int.MaxValue && !(_constant >> (int)bit).IsEven;

    /// <summary>Gives the whole register a constant value, in place of any results.</summary>
    public void Fill(BigInteger value)
    {
        _constant = value;
        _scattered = null;
        _length = 0;
    }

    public void Write(long bit, long result)
    {
        if (_length == 0)
        {
            (_firstBit, _firstResult) = (bit, result);
        }

        if (_scattered is null && bit == _firstBit + _length && result == _firstResult + _length)
        {
            _length++;
        }
        else
        {
            _scattered ??= [];
            _scattered[bit] = result;
        }
    }

    /// <summary>
    /// Whether the register is one run that ends with all the results from <paramref name="start"/> up to <paramref name="end"/>, and has
    /// room for more.
    /// </summary>
    public bool CanExtend(long start, long end, long more)
    {
        bool isOneRun = _scattered is null && _length > 0;
        bool endsWithResults = _firstResult <= start && _firstResult + _length == end;
        long room = size - _firstBit - _length;
        return isOneRun && endsWithResults && more <= room;
    }

    public void Extend(long more) => _length += more;
}
