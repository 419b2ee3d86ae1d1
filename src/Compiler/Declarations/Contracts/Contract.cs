using CliffordGen.Compiler.Claims;

namespace CliffordGen.Compiler.Declarations.Contracts;

/// <summary>An attribute that claims something of a declaration's circuit. It makes a <see cref="Claim"/>, and words the verdict.</summary>
internal abstract record Contract
{
    /// <summary>The other declaration that the claim is about, if any.</summary>
    public virtual Reference? Other => null;

    /// <summary>Adds to the subject's findings. A malformed claim is thrown.</summary>
    public abstract void Check(ContractSubject subject);
}
