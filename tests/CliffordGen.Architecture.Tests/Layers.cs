namespace CliffordGen.Architecture.Tests;

/// <summary>The folders of each part, lowest first. A folder may use those before it, and none after it.</summary>
/// <remarks>A "." stands for the files that lie in the part's own folder.</remarks>
internal static class Layers
{
    public static Dictionary<string, string[]> ByPart { get; } =
        new()
        {
            ["Compiler"] =
            [
                "Inputs",
                "Problems",
                "Reading",
                "Specifications",
                "Verdicts",
                "Proofs",
                "Claims",
                "Synthesis",
                "Fusion",
                "Declarations",
                "Api",
                ".",
            ],
            ["Compiler/Reading"] = ["Scanning", "Circuits", "Couplings", "Matrices", "CheckMatrices", "Paulis", "Stim", "Qasm", "."],
            ["Compiler/Reading/Qasm"] = ["Bookkeeping", "Numbers", "Registers", "Gates", "Syntax", "Results", "."],
            ["Compiler/Proofs"] = ["Gates", "Flows", "Checks", "Equivalence", "Distance", "Faults", "Tolerance"],
            ["Compiler/Proofs/Distance"] = ["Columns", "Methods", "."],
            ["Compiler/Proofs/Distance/Methods"] = [".", "Clusters"],
            ["Compiler/Synthesis"] =
            [
                "Model",
                "Lowering",
                "Routing",
                "Beams",
                "Annealing",
                "Methods",
                "Pipeline",
                "Rewriting",
                "Preparations",
                "Rounds",
                ".",
            ],
            ["Decoding"] = ["Matching", "Belief", ".", "Explaining", "Studies"],
            ["Runtime/Noise"] = ["Tracking", "Models", "Sampling", "Decoding", "Adding"],
            ["Runtime"] =
            [
                ".",
                "Words",
                "Kernels",
                "Binary",
                "Paulis",
                "Cliffords",
                "Gates",
                "Decompositions",
                "States",
                "Codes",
                "Circuits",
                "Frames",
                "Simulation",
                "Detectors",
                "Noise",
                "Writers",
                "Encoding",
                "CompilerServices",
                "Options",
                "Attributes",
            ],
        };
}
