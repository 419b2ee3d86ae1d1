using CliffordGen.Compiler;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Reading.Circuits;

namespace CliffordGen.Tests;

/// <summary>Modifiers on a call of another declaration.</summary>
public sealed class QasmCallTests
{
    private static readonly CircuitContext Context = new()
    {
        Subcircuits = new Dictionary<string, Circuit>
        {
            ["Bell"] = CircuitReader.Read("H 0; S 1; CX 0 1"),
            ["Readout"] = CircuitReader.Read("M 0"),
        },
    };

    [Theory]
    [InlineData("inv @ Bell q[2], q[0];", "CX 2 0\nS_DAG 0\nH 2\n")]
    [InlineData("inv @ pow(-1) @ Bell q[2], q[0];", "H 2\nS 0\nCX 2 0\n")]
    [InlineData("h q[2]; pow(0) @ Bell q[2], q[0];", "H 2\n")]
    [InlineData("pow(1000) @ inv @ pow(3) @ Bell q[1], q[2];", "REPEAT 3000 {\n    CX 1 2\n    S_DAG 2\n    H 1\n}\n")]
    [InlineData("for i in [0:1] pow(i) @ Bell q[1], q[2];", "H 1\nS 2\nCX 1 2\n")]
    [InlineData("for i in [0:1] Readout q[2];", "REPEAT 2 {\n    M 2\n}\n")]
    public void A_whole_power_of_a_call_repeats_it_or_its_inverse(string text, string stim) => Assert.Equal(stim, Read(text).ToStim());

    [Theory]
    [InlineData("inv @ Readout q[0];", "measures or resets")]
    [InlineData("pow(0.5) @ Bell q[0], q[1];", "whole number")]
    [InlineData("ctrl @ Bell q[0], q[1], q[2];", "whole number")]
    [InlineData("pow(1e30) @ Bell q[0], q[1];", "2^53")]
    [InlineData("pow(0) @ Bell q[0], q[0];", "must differ")]
    [InlineData("gate g a, b { Bell a, b; } g q[0], q[1];", "call of the type 'Bell'")]
    public void Any_other_use_is_refused_with_its_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Read(text)).Message);

    private static Circuit Read(string text) => CircuitReader.Read(new Input(0, "qubit[3] q; " + text), Context).Circuit;
}
