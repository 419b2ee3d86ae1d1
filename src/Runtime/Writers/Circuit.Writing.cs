namespace CliffordGen;

// Drawings and OpenQASM.
public sealed partial class Circuit
{
    /// <summary>The circuit drawn in ASCII, a wire to a qubit, with time running to the right. A loop is drawn once.</summary>
    /// <param name="maxWidth">The most characters in a line, at least 20. A longer drawing continues below.</param>
    /// <remarks>
    /// A drawing ends after 100,000 cells (wires times columns) or 20,000 operations, with a line that counts what is left.
    /// </remarks>
    public string ToDiagram(int maxWidth = 100) =>
        maxWidth >= TextDiagram.LeastWidth
            ? TextDiagram.Write(DiagramLayout.Of(this), maxWidth)
            : throw new ArgumentOutOfRangeException(
                nameof(maxWidth),
                maxWidth,
                $"A diagram is at least {TextDiagram.LeastWidth} characters wide."
            );

    /// <summary>The drawing of <see cref="ToDiagram"/> as an SVG document, with the circuit's comments listed below it.</summary>
    public string ToSvg() => SvgDiagram.Write(DiagramLayout.Of(this));

    /// <summary>The circuit as OpenQASM, up to a global phase, using standard gates and gates that the text defines.</summary>
    /// <param name="version">2, which unrolls loops, or 3, which keeps them.</param>
    /// <remarks>
    /// What OpenQASM cannot express (noise, detectors, observables, coordinates, tags, sweep bits, and in version 2 delays) is kept
    /// as comments.
    /// </remarks>
    /// <exception cref="InvalidOperationException">
    /// Version 2 would unroll to more than 1,000,000 operations, the results are too many to number, or feedback reads a result
    /// from before the circuit.
    /// </exception>
    public string ToOpenQasm(int version) =>
        version is 2 or 3
            ? QasmWriter.Write(this, version)
            : throw new ArgumentOutOfRangeException(nameof(version), version, "The OpenQASM version is 2 or 3.");
}
