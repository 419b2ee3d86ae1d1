using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace CliffordGen.Decoding.Belief;

/// <summary>Min-sum belief propagation with memory, on a shot in each 16-bit lane of a vector.</summary>
/// <remarks>
/// A belief is the log of the odds against a column: the sum of its bias and of a message from each of its checks. The bias is the prior,
/// moved towards the last belief by the column's memory strength. Checks take turns, and each sees what those before it have said.
/// </remarks>
internal sealed class MinSum
{
    public const int MostLanes = 32;

    /// <summary>Memory strengths and the damping of messages are in parts of 2 to this power.</summary>
    private const int FractionBits = 5;

    /// <summary>Min-sum overstates its messages, so they are cut to this fraction.</summary>
    private const short Damping = 30;

    /// <summary>The strength of every column's memory in the first leg.</summary>
    private const short FirstStrength = 4;

    /// <summary>Later strengths are drawn from here up. A negative one pushes a column away from its last belief.</summary>
    private const short LeastStrength = -8;

    /// <summary>With stronger memories than this, legs converge sooner but keep finding the same solution.</summary>
    private const short MostStrength = 16;

    /// <summary>A belief counts this many times fewer steps than a weight, which leaves 16 to a unit.</summary>
    private const int Coarseness = TannerGraph.StepsInAUnit / 16;

    /// <summary>No prior, message or remembered change is larger, so its product with a fraction fits a lane.</summary>
    private const short Largest = short.MaxValue >> FractionBits;

    /// <summary>What a lane has left for the messages to one column, beside its bias and with its prior taken away.</summary>
    private const int RoomForMessages = short.MaxValue - (3 * Largest);

    private readonly TannerGraph _graph;
    private readonly (short Prior, short Salt)[] _columns;

    /// <summary>The largest message of each check. It is less where a column has very many checks.</summary>
    private readonly short[] _caps;

    // A vector for each edge in the order of the checks, for each column, or for each check.
    private readonly Vectors _messages;
    private readonly Vectors _beliefs;
    private readonly Vectors _biases;
    private readonly Vectors _syndromes;

    // One vector each. The first is -1 in a lane that keeps its messages, and the second in one that keeps its shot. Otherwise they are 0.
    private readonly short[] _keepsMessages = new short[MostLanes];
    private readonly short[] _keepsShot = new short[MostLanes];

    // One vector each. A column's strength is the least, plus a part of the spread that a hash of the key and the column's salt draws.
    private readonly short[] _keys = new short[MostLanes];
    private readonly short[] _leastStrengths = new short[MostLanes];
    private readonly short[] _spreads = new short[MostLanes];

    /// <summary>For each check, a bit for each lane in which it fired.</summary>
    private readonly uint[] _fired;
    private readonly uint[] _unexplained;

    /// <summary>The columns that some lane believes in, ascending, with a bit for each such lane.</summary>
    private readonly (int Column, uint Lanes)[] _believed;
    private int _believedCount;

    public MinSum(TannerGraph graph)
    {
        _graph = graph;
        _columns = new (short, short)[graph.ColumnCount];
        _caps = new short[graph.CheckCount];
        Array.Fill(_caps, Largest);
        for (int column = 0; column < graph.ColumnCount; column++)
        {
            int prior = Math.Clamp((graph.Weights[column] + (Coarseness / 2)) / Coarseness, 1, Largest);
            _columns[column] = ((short)prior, (short)RandomBits.Mix((ulong)column));
            foreach (int check in graph.Checks[column])
            {
                _caps[check] = (short)Math.Min(_caps[check], RoomForMessages / graph.Checks[column].Length);
            }
        }

        (_messages, _syndromes) = (new(graph.EdgeCount), new(graph.CheckCount));
        (_beliefs, _biases) = (new(graph.ColumnCount), new(graph.ColumnCount));
        (_fired, _unexplained) = (new uint[graph.CheckCount], new uint[graph.CheckCount]);
        _believed = new (int, uint)[graph.ColumnCount];
    }

    /// <summary>8, 16 or 32.</summary>
    public int LaneCount { get; private set; }

    private static int WidestLaneCount => 4 * Math.Max(2, Lanes.Widest);

    /// <summary>Drops all shots, and takes the narrowest vector that holds some number, or else the widest.</summary>
    public void Reset(int shotCount) =>
        LaneCount = Math.Min(
            WidestLaneCount,
            shotCount <= 8 ? 8
                : shotCount <= 16 ? 16
                : 32
        );

    /// <summary>Gives a lane a shot. Nothing of its last one is remembered.</summary>
    public void Load(int lane, ReadOnlySpan<int> firedChecks)
    {
        Span<short> syndromes = _syndromes.AsShorts();
        for (int check = 0; check < _fired.Length; check++)
        {
            syndromes[(check * LaneCount) + lane] = 0;
            _fired[check] &= ~(1u << lane);
        }

        foreach (int check in firedChecks)
        {
            syndromes[(check * LaneCount) + lane] = -1;
            _fired[check] |= 1u << lane;
        }

        _keepsShot[lane] = 0;
    }

    /// <summary>Drops a lane's messages, and draws a memory strength for each column. The draws depend on the number of the leg alone.</summary>
    public void StartLeg(int lane, int leg)
    {
        (_keepsMessages[lane], _keys[lane]) = (0, (short)(RandomBits.Mix(~(ulong)leg) | 1));
        (_leastStrengths[lane], _spreads[lane]) =
            leg == 0 ? (FirstStrength, (short)0) : (LeastStrength, (short)(MostStrength - LeastStrength + 1));
    }

    /// <summary>Passes each message once. Returns a bit for each of some lanes whose believed columns now explain its shot.</summary>
    public uint Iterate(uint lanes)
    {
        switch (LaneCount)
        {
            case 32:
                Iterate<Vector512<short>, ShortLanes512>(lanes);
                break;
            case 16:
                Iterate<Vector256<short>, ShortLanes256>(lanes);
                break;
            default:
                Iterate<Vector128<short>, ShortLanes128>(lanes);
                break;
        }

        Array.Fill<short>(_keepsMessages, -1);
        Array.Fill<short>(_keepsShot, -1);
        return lanes & ~FindUnexplained();
    }

    /// <summary>Lists the columns that a lane believes in, ascending.</summary>
    [MethodImpl(Bits.Optimized)]
    public void ReadBelieved(int lane, List<int> columns)
    {
        CollectionsMarshal.SetCount(columns, _believedCount);
        Span<int> room = CollectionsMarshal.AsSpan(columns);
        int count = 0;
        foreach ((int column, uint lanes) in _believed.AsSpan(0, _believedCount))
        {
            room[count] = column;
            count += (int)(lanes >> lane) & 1;
        }

        CollectionsMarshal.SetCount(columns, count);
    }

    /// <summary>Copies a lane's belief about each column.</summary>
    [MethodImpl(Bits.Optimized)]
    public void ReadBeliefs(int lane, Span<short> beliefs)
    {
        ReadOnlySpan<short> all = _beliefs.AsShorts();
        for (int column = 0, stride = LaneCount; column < beliefs.Length; column++)
        {
            beliefs[column] = all[(column * stride) + lane];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Read<T>(short[] lanes)
        where T : unmanaged => MemoryMarshal.Read<T>(MemoryMarshal.AsBytes(lanes.AsSpan()));

    /// <summary>Negates the lanes where another vector is negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T TimesSign<T, TLanes>(T value, T signed)
        where T : unmanaged
        where TLanes : IShortLanes<T>
    {
        T sign = TLanes.ShiftRight(signed, 15);
        return TLanes.Subtract(TLanes.Xor(value, sign), sign);
    }

    private void Iterate<T, TLanes>(uint lanes)
        where T : unmanaged
        where TLanes : struct, IShortLanes<T>
    {
        Remember<T, TLanes>();
        PassMessages<T, TLanes>();
        ListBelieved<T, TLanes>(lanes);
    }

    /// <summary>Gives each column its new bias.</summary>
    [MethodImpl(Bits.Optimized)]
    private void Remember<T, TLanes>()
        where T : unmanaged
        where TLanes : struct, IShortLanes<T>
    {
        T keepsMessages = Read<T>(_keepsMessages);
        T keys = Read<T>(_keys);
        T leastStrengths = Read<T>(_leastStrengths);
        T spreads = Read<T>(_spreads);
        T lowByte = TLanes.Fill(0xFF);
        T most = TLanes.And(TLanes.Fill(Largest), Read<T>(_keepsShot));
        T least = TLanes.Subtract(default, most);
        ref T belief = ref _beliefs.First<T>();
        ref T bias = ref _biases.First<T>();
        foreach (ref readonly (short Prior, short Salt) column in _columns.AsSpan())
        {
            T prior = TLanes.Fill(column.Prior);
            T draw = TLanes.And(TLanes.ShiftRight(TLanes.Multiply(keys, TLanes.Fill(column.Salt)), 8), lowByte);
            T strength = TLanes.Add(leastStrengths, TLanes.ShiftRight(TLanes.Multiply(draw, spreads), 8));
            T change = TLanes.Max(least, TLanes.Min(most, TLanes.Subtract(belief, prior)));
            T next = TLanes.Add(prior, TLanes.ShiftRight(TLanes.Multiply(change, strength), FractionBits));
            belief = TLanes.Add(next, TLanes.And(TLanes.Subtract(belief, bias), keepsMessages));
            bias = next;
            belief = ref Unsafe.Add(ref belief, 1);
            bias = ref Unsafe.Add(ref bias, 1);
        }
    }

    /// <summary>Each check tells each of its columns the sign that would satisfy it, as firmly as the weakest of the others is believed.</summary>
    [MethodImpl(Bits.Optimized)]
    private void PassMessages<T, TLanes>()
        where T : unmanaged
        where TLanes : struct, IShortLanes<T>
    {
        T keepsMessages = Read<T>(_keepsMessages);
        T damping = TLanes.Fill(Damping);
        ref T beliefs = ref _beliefs.First<T>();
        ref T syndromes = ref _syndromes.First<T>();
        ref T message = ref _messages.First<T>();
        (SparseRows rows, short[] caps) = (_graph.Columns, _caps);
        for (int check = 0; check < caps.Length; check++)
        {
            ReadOnlySpan<int> columns = rows[check];
            T parity = Unsafe.Add(ref syndromes, check);
            T weakest = TLanes.Fill(caps[check]);
            T second = weakest;

            // Between the two loops, a message's place holds what its column believes without it.
            ref T heard = ref message;
            foreach (int column in columns)
            {
                T belief = TLanes.Subtract(Unsafe.Add(ref beliefs, (uint)column), TLanes.And(heard, keepsMessages));
                T size = TLanes.Abs(belief);
                parity = TLanes.Xor(parity, belief);
                second = TLanes.Min(second, TLanes.Max(weakest, size));
                weakest = TLanes.Min(weakest, size);
                heard = belief;
                heard = ref Unsafe.Add(ref heard, 1);
            }

            T toOthers = TimesSign<T, TLanes>(TLanes.ShiftRight(TLanes.Multiply(weakest, damping), FractionBits), parity);
            T toWeakest = TimesSign<T, TLanes>(TLanes.ShiftRight(TLanes.Multiply(second, damping), FractionBits), parity);
            foreach (int column in columns)
            {
                T belief = message;
                T said = TimesSign<T, TLanes>(TLanes.IfEqual(TLanes.Abs(belief), weakest, toWeakest, toOthers), belief);
                Unsafe.Add(ref beliefs, (uint)column) = TLanes.Add(belief, said);
                message = said;
                message = ref Unsafe.Add(ref message, 1);
            }
        }
    }

    [MethodImpl(Bits.Optimized)]
    private void ListBelieved<T, TLanes>(uint lanes)
        where T : unmanaged
        where TLanes : struct, IShortLanes<T>
    {
        ref T beliefs = ref _beliefs.First<T>();
        (int Column, uint Lanes)[] believed = _believed;
        int count = 0;
        for (int column = 0; column < believed.Length; column++)
        {
            uint signs = TLanes.Signs(Unsafe.Add(ref beliefs, column)) & lanes;
            believed[count] = (column, signs);
            count -= (int)(-(long)signs >> 63);
        }

        _believedCount = count;
    }

    /// <summary>A bit for each lane in which the believed columns leave some check unsatisfied.</summary>
    [MethodImpl(Bits.Optimized)]
    private uint FindUnexplained()
    {
        (SparseRows checks, uint[] unexplained) = (_graph.Checks, _unexplained);
        _fired.CopyTo(unexplained, 0);
        foreach ((int column, uint lanes) in _believed.AsSpan(0, _believedCount))
        {
            foreach (int check in checks[column])
            {
                unexplained[check] ^= lanes;
            }
        }

        uint any = 0;
        foreach (uint lanes in unexplained)
        {
            any |= lanes;
        }

        return any;
    }

    /// <summary>Room for some of the widest vectors, from the start of a cache line. Narrower ones use the first part of it.</summary>
    private readonly struct Vectors(int count)
    {
        private readonly (ulong[] Words, int Start) _room = AlignedWords.Allocate(count * (WidestLaneCount / 4));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ref T First<T>() => ref Lanes.At<T>(_room.Words, _room.Start);

        public Span<short> AsShorts() => MemoryMarshal.Cast<ulong, short>(_room.Words.AsSpan(_room.Start));
    }
}
