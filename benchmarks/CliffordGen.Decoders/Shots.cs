using System.Diagnostics;
using CliffordGen.Decoding;
using CliffordGen.Noise;

namespace CliffordGen.Decoders;

/// <summary>Some shots of an experiment, with what their faults really flipped.</summary>
internal sealed record Shots(FrameBits Detectors, FrameBits Observables)
{
    public int Count => Detectors.FrameCount;

    public static Shots Draw(Circuit circuit, int count)
    {
        DetectorSampler sampler = new(circuit, seed: 1);
        Shots shots = new(new FrameBits(sampler.DetectorCount, count), new FrameBits(sampler.ObservableCount, count));
        sampler.Sample(shots.Detectors, shots.Observables);
        return shots;
    }

    /// <summary>Reads the first shots of what <see cref="ToB8"/> writes.</summary>
    public static Shots FromB8(byte[] bytes, ErrorModel model, int most = int.MaxValue)
    {
        int detectorCount = (int)model.DetectorCount;
        int width = (detectorCount + model.ObservableCount + 7) / 8;
        int count = Math.Min(most, bytes.Length / width);
        FrameBits Read(int firstBit, int rowCount)
        {
            FrameBits table = new(rowCount, count);
            for (int shot = 0; shot < count; shot++)
            {
                for (int bit = firstBit; bit < firstBit + rowCount; bit++)
                {
                    table[bit - firstBit, shot] = ((bytes[(shot * width) + (bit / 8)] >> (bit % 8)) & 1) != 0;
                }
            }

            return table;
        }

        return new(Read(0, detectorCount), Read(detectorCount, model.ObservableCount));
    }

    /// <summary>Decodes them all on this thread. Returns the seconds for each, and how many were not decoded rightly.</summary>
    public (double Seconds, int Failures) DecodeWith(SyndromeDecoder decoder)
    {
        FrameBits predicted = new(Observables.RowCount, Count);
        bool[] undecoded = new bool[Count];
        long start = Stopwatch.GetTimestamp();
        decoder.Decode(Detectors, predicted, undecoded);
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        return (
            seconds / Count,
            Enumerable.Range(0, Count).Count(shot => undecoded[shot] || predicted.GetFrame(shot) != Observables.GetFrame(shot))
        );
    }

    public int[] FiredIn(int shot) => [.. Enumerable.Range(0, Detectors.RowCount).Where(row => Detectors[row, shot])];

    /// <summary>Stim's <c>b8</c> format, with the observables after the detectors.</summary>
    public byte[] ToB8()
    {
        int width = (Detectors.RowCount + Observables.RowCount + 7) / 8;
        byte[] bytes = new byte[width * Count];
        for (int bit = 0; bit < Detectors.RowCount + Observables.RowCount; bit++)
        {
            Span<ulong> row = bit < Detectors.RowCount ? Detectors.GetRow(bit) : Observables.GetRow(bit - Detectors.RowCount);
            foreach (int shot in SetBits.ToList(row).Where(shot => shot < Count))
            {
                bytes[(shot * width) + (bit / 8)] |= (byte)(1 << (bit % 8));
            }
        }

        return bytes;
    }
}
