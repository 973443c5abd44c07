using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Notation;

/// <summary>
/// What a name in a formula stands for if nothing gives it a sort. Where that is less than any message, it warns.
/// </summary>
/// <param name="diagnostics">Null while an error leaves the sorts unknown.</param>
internal sealed class VariableDefaults(ImmutableArray<Role> roles, Diagnostics? diagnostics)
{
    /// <summary>A key that stands only under <c>inv</c> is asymmetric. Any other variable gets no sort here.</summary>
    public Sort? SortOf(FormulaVariable variable)
    {
        if (!variable.IsInverted)
        {
            return null;
        }

        var key = variable.Name;
        diagnostics?.Warning(
            "KeyTakenForAsymmetric",
            $"Nothing but inv({key}) gives '{key}' a sort, so the formula is only about keys of sort akey. "
                + $"Say so with '{key}: akey', and write another with 'skey' for symmetric keys.",
            variable.Source);
        return Sorts.AsymmetricKey;
    }

    /// <summary>
    /// A free <c>g</c> is the generator where it is raised, and a variable where it cannot be a group element.
    /// Anywhere else it could be either, which draws a warning.
    /// </summary>
    public bool IsGenerator(FormulaVariable variable)
    {
        if (variable is not { Name: TermBuilder.Generator, IsBound: false, Sort: null or { Kind: SortKind.Message } })
        {
            return false;
        }

        if (!variable.StandsAlone)
        {
            return true;
        }

        var isOfRole = roles.Any(role => role.FindParameter(variable.Name) is not null);
        var isGenerator = variable.Sort == SortNames.Base || (variable.Sort is null && !isOfRole);
        diagnostics?.Warning(
            "AmbiguousGenerator",
            $"Here 'g' is read as {(isGenerator ? "the generator of Diffie-Hellman" : "a variable for any value")}. "
                + "Write g^1 for the generator, or give a variable another name.",
            variable.Source);
        return isGenerator;
    }
}
