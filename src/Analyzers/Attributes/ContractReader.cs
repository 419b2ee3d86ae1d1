using CliffordGen.Compiler.Declarations;
using CliffordGen.Compiler.Declarations.Contracts;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;
using CliffordGen.Compiler.Verdicts;

namespace CliffordGen.Analyzers.Attributes;

/// <summary>Reads the arguments of the contract attributes.</summary>
internal static class ContractReader
{
    /// <summary>The contracts in the order of their attributes, except that all flows are one contract, which comes first.</summary>
    public static EquatableArray<Contract> Read(string typeName, AttributeArguments[] attributes)
    {
        List<Input> flows = [];
        foreach (AttributeArguments ensures in attributes.Where(attribute => attribute.Name == nameof(EnsuresAttribute)))
        {
            flows.AddRange(Required(ensures, "flows", ensures.Texts("flows")).Items);
        }

        List<Contract> contracts = [];
        if (flows.Count > 0)
        {
            contracts.Add(new FlowContract([.. flows]));
        }

        contracts.AddRange(attributes.Select(attribute => Read(typeName, attribute)).OfType<Contract>());
        return [.. contracts];
    }

    private static Contract? Read(string typeName, AttributeArguments attribute) =>
        attribute.Name switch
        {
            nameof(BudgetAttribute) => new BudgetContract(
                new GateBudget(
                    attribute.Number(nameof(BudgetAttribute.TwoQubitGates)),
                    attribute.Number(nameof(BudgetAttribute.TwoQubitDepth)),
                    attribute.Number(nameof(BudgetAttribute.Gates))
                )
            ),
            nameof(EquivalentToAttribute) => new EquivalenceContract(typeName, attribute.Types("other").Single()),
            nameof(LogicalGateAttribute) => new LogicalGateContract(
                attribute.Types("code").Single(),
                Required(attribute, "circuit", attribute.Text("circuit"))
            ),
            nameof(FaultDistanceAttribute) => new FaultDistanceContract(
                attribute.Number("distance").GetValueOrDefault(),
                ReadFaultSet(attribute)
            ),
            nameof(FaultTolerantAttribute) => new FaultToleranceContract(
                attribute.Number("faults").GetValueOrDefault(),
                ReadFaultSet(attribute)
            ),
            _ => null,
        };

    private static FaultSet ReadFaultSet(AttributeArguments attribute)
    {
        NumberArgument given = attribute.Number(nameof(FaultDistanceAttribute.FaultSet)).GetValueOrDefault();
        return ((FaultSet)given.Value & ~FaultSetNames.All) == 0
            ? (FaultSet)given.Value
            : throw ProblemKind.Malformed.Stop(
                given.Place,
                $"This is not a FaultSet. The fullest is {FaultSetNames.InCSharp(FaultSetNames.All)}."
            );
    }

    private static T Required<T>(AttributeArguments attribute, string argument, T? value)
        where T : class =>
        value is null or InputList { Items.Count: 0 }
            ? throw ProblemKind.Malformed.Stop(attribute.PlaceOf(argument), $"{attribute.Display} needs its {argument}.")
            : value;
}
