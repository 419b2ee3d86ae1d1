namespace CliffordGen.Noise;

/// <summary>A way in which an operation fails.</summary>
internal enum FaultPlace
{
    AfterOneQubitGate,
    AfterTwoQubitGate,
    AfterReset,
    BeforeMeasurement,

    /// <summary>A measurement reports the opposite result.</summary>
    Result,

    /// <summary>After a measurement that does not also reset.</summary>
    AfterMeasurement,
}

/// <summary>
/// The one definition of how an operation can fail. A <see cref="NoiseModel"/> gives each place its probability, and a proof about
/// <c>FaultSet.Operations</c> counts them all.
/// </summary>
internal static class FaultPlaces
{
    /// <summary>An operation among the channels of its places, in the order of time. A place with the chance 0 gets no channel.</summary>
    /// <param name="operation">A line as <see cref="Operations.Separate"/> leaves it.</param>
    /// <param name="chanceAt">The probability of each place.</param>
    /// <returns>Each line with its place. The operation itself has none, unless its results may now be flipped.</returns>
    public static IEnumerable<(Instruction Line, FaultPlace? Place)> Surround(Instruction operation, Func<FaultPlace, double> chanceAt)
    {
        List<(Instruction, FaultPlace?)> lines = [];
        void Add(string name, FaultPlace place)
        {
            foreach (Instruction channel in Channel(name, chanceAt(place), Operations.QubitsOf(operation)))
            {
                lines.Add((channel, place));
            }
        }

        if (operation.Info.RecordsResults)
        {
            Add("DEPOLARIZE1", FaultPlace.BeforeMeasurement);
        }

        double flip = operation.Info.RecordsResults ? chanceAt(FaultPlace.Result) : 0;
        lines.Add(flip > 0 ? (WithFlippedResults(operation, flip), FaultPlace.Result) : (operation, null));

        (string after, FaultPlace placeAfter) = operation.Kind switch
        {
            InstructionKind.Gate when operation.Info.Targets == TargetShape.Pairs => ("DEPOLARIZE2", FaultPlace.AfterTwoQubitGate),
            InstructionKind.Gate => ("DEPOLARIZE1", FaultPlace.AfterOneQubitGate),
            InstructionKind.Measure => ("DEPOLARIZE1", FaultPlace.AfterMeasurement),

            // On a fresh qubit, a Pauli does either this or nothing.
            _ => (operation.Info.Basis == Pauli.X ? "Z_ERROR" : "X_ERROR", FaultPlace.AfterReset),
        };
        Add(after, placeAfter);
        return lines;
    }

    /// <summary>Any Pauli on each of some qubits that wait, or nothing if that would do nothing.</summary>
    public static Instruction[] Waiting(double chance, IEnumerable<int> qubits) => Channel("DEPOLARIZE1", chance, qubits);

    private static Instruction[] Channel(string name, double chance, IEnumerable<int> qubits)
    {
        Target[] targets = chance > 0 ? [.. qubits.Select(qubit => Target.Qubit(qubit))] : [];
        return targets.Length > 0 ? [new Instruction(name, targets, [chance])] : [];
    }

    private static Instruction WithFlippedResults(Instruction measurement, double chance)
    {
        double inAll = Probability.OfExactlyOne(measurement.ArgumentArray.FirstOrDefault(), chance);
        return new Instruction(measurement.Info, measurement.TargetArray, [inAll], measurement.Tag, measurement.Comment);
    }
}
