using CliffordGen.Analyzers.Files;
using CliffordGen.Analyzers.Locations;
using CliffordGen.Compiler;
using CliffordGen.Compiler.Declarations;
using CliffordGen.Compiler.Declarations.Contracts;
using CliffordGen.Compiler.Inputs;
using CliffordGen.Compiler.Problems;

namespace CliffordGen.Analyzers.Attributes;

/// <summary>Turns the attributes on a type into a <see cref="Declaration"/>.</summary>
internal static class DeclarationReader
{
    public static WrittenDeclaration Read(INamedTypeSymbol type, Sites sites)
    {
        AttributeArguments[] attributes = Collect(type, sites);
        AttributeArguments[] declared = [.. attributes.Where(attribute => KnownAttributes.Declarations.Contains(attribute.Name))];
        AttributeArguments[] onAssembly = Collect(type.ContainingAssembly, sites);
        OptionsReader options = new(attributes, onAssembly);
        Declaration declaration = new((declared.FirstOrDefault() ?? attributes[0]).Place);
        AttributeArguments? sequence = declared.FirstOrDefault(attribute => attribute.Name == nameof(GateSequenceAttribute));
        AttributeArguments? specification = declared.FirstOrDefault(attribute => attribute.Name != nameof(GateSequenceAttribute));
        AttributeArguments? requires = Array.Find(attributes, attribute => attribute.Name == nameof(RequiresAttribute));
        EquatableArray<Contract> contracts = [];
        try
        {
            CheckCombination(attributes, declared);
            Derivation? derivation = specification is null ? null : SpecificationReader.ReadDerivation(specification);
            declaration = declaration with
            {
                Derivation = derivation,
                Specification = specification is null || derivation is not null ? null : SpecificationReader.Read(specification),
                Sequence = sequence is null ? null : SpecificationReader.ReadSequence(sequence),
                Uses = sequence?.Types(nameof(GateSequenceAttribute.Uses)) ?? [],
                Requires = requires?.Types("code").Single(),
                Blocks = requires?.Number(nameof(RequiresAttribute.Blocks)),
                Options = options.Read(hasSequence: sequence is not null),
                OwnOptions = new OptionsReader(attributes, onAssembly: []).Read(hasSequence: sequence is not null),
                OptionsPlace = options.PlaceOnType ?? declaration.Place,
                WorkFactor = ReadWorkFactor(attributes.Concat(onAssembly)),
            };
            contracts = ContractReader.Read(type.Name, attributes);
            declaration = declaration.SearchedFor(contracts);
        }
        catch (InputException exception)
        {
            declaration = declaration with { Defect = exception.Problem };
        }

        return new WrittenDeclaration(TypeKey.Of(type), declaration)
        {
            SpecificationFile = specification?.File() ?? specification?.File(nameof(StabilizerCodeAttribute.XChecksFile)),
            ZChecksFile = specification?.File(nameof(StabilizerCodeAttribute.ZChecksFile)),
            SequenceFile = sequence?.File(),
            Contracts = contracts,
        };
    }

    private static AttributeArguments[] Collect(ISymbol symbol, Sites sites) =>
        [
            .. from attribute in symbol.GetAttributes()
            let name = KnownAttributes.NameOf(attribute)
            where name is not null
            select new AttributeArguments(name, attribute, sites),
        ];

    /// <summary>The first attribute that sets it counts.</summary>
    private static int ReadWorkFactor(IEnumerable<AttributeArguments> attributes)
    {
        NumberArgument? factor = attributes
            .Where(attribute => attribute.Name == nameof(ProofAttribute))
            .Select(attribute => attribute.Number(nameof(ProofAttribute.WorkFactor)))
            .FirstOrDefault(number => number is not null);
        return factor is { Value: < 1 } wrong
            ? throw ProblemKind.Malformed.Stop(wrong.Place, "WorkFactor is at least 1.")
            : factor?.Value ?? 1;
    }

    private static void CheckCombination(AttributeArguments[] attributes, AttributeArguments[] declared)
    {
        if (attributes.FirstOrDefault(attribute => attribute.IsErroneous) is { } erroneous)
        {
            throw ProblemKind.Malformed.Stop(Place.Elsewhere, $"The arguments of {erroneous.Display} do not compile.");
        }

        if (declared.Length == 0)
        {
            throw ProblemKind.Conflict.Stop(
                attributes[0].Place,
                $"{attributes[0].Display} needs a declaration on the same type, such as [GateSequence] or [SymplecticMatrix]."
            );
        }

        AttributeArguments[] specifications = [.. declared.Where(attribute => attribute.Name != nameof(GateSequenceAttribute))];
        if (specifications is [var first, var second, ..])
        {
            // The C# compiler itself reports an attribute that is given twice.
            Place place = first.Name == second.Name ? Place.Elsewhere : second.Place;
            throw ProblemKind.Conflict.Stop(place, $"{second.Display} conflicts with {first.Display}: a type has one specification.");
        }
    }
}
