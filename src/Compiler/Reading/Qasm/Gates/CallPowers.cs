using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Reading.Qasm.Numbers;

namespace CliffordGen.Compiler.Reading.Qasm.Gates;

/// <summary>Works out what the modifiers <c>inv</c> and <c>pow</c> make of a call of another declaration.</summary>
internal static class CallPowers
{
    private const double LargestExponent = 1L << 53;

    /// <summary>The callee or its inverse, and how often that runs.</summary>
    public static (CalledCircuit Called, long Times) Resolve(GateCall call, CalledCircuit called)
    {
        if (call.Modifiers.Count > 0 && !called.Circuit.IsUnitary)
        {
            throw ProblemKind.Unsupported.Stop(
                call.Place,
                $"'{called.Name}' measures or resets, so it takes no modifier. To repeat it, call it in a 'for' loop."
            );
        }

        double exponent = 1;
        Operation operation = call.Evaluate(Dialect.Own);
        while (operation is Powered { IsWhole: true } powered)
        {
            exponent *= powered.Exponent;
            operation = powered.Inner;
            if (Math.Abs(exponent) > LargestExponent)
            {
                throw ProblemKind.Limit.Stop(call.Place, "The exponent passes the limit of 2^53.");
            }
        }

        if (operation is not Applied)
        {
            throw ProblemKind.Unsupported.Stop(
                call.Place,
                $"A control or a fractional power of the type '{called.Name}' is not supported: its global phase is not kept. "
                    + "A call takes 'inv', and 'pow' with a whole number."
            );
        }

        return (exponent < 0 ? new CalledCircuit(called.Name, called.Circuit.Inverse()) : called, (long)Math.Abs(exponent));
    }
}
