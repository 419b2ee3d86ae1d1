using CliffordGen;
using NativeAot;

// A struct target: Apply compiles to the calls that one would write by hand.
PulseCounter counter = default;
Cycle.Apply(ref counter, [10, 11, 12]);
Console.WriteLine($"{counter.OneQubit} one-qubit and {counter.TwoQubit} two-qubit pulses");

PauliFrames frames = new(Cycle.QubitCount, frameCount: 512);
frames[0] = PauliString.Parse("XII");
Cycle.Propagate(frames);
Console.WriteLine($"XII becomes {frames[0]}");
