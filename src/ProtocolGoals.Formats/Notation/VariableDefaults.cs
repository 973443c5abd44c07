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

    /// <summary>A <c>g</c> by itself is the generator, unless a role has a variable of that name.</summary>
    public bool IsGenerator(FormulaVariable variable)
    {
        if (variable is not { Name: TermBuilder.Generator, IsDeclared: false }
            || roles.Any(role => role.FindParameter(variable.Name) is not null))
        {
            return false;
        }

        var parts = roles.SelectMany(role => role.Terms).SelectMany(message => message.All());
        var hasElements = roles.IsEmpty || parts.Any(part => part.Kind == TermKind.Power);
        if (variable.Sort is null && !hasElements)
        {
            diagnostics?.Warning("UnusedGenerator", TermFaults.UnusedGenerator, variable.Source);
        }

        return variable.Sort is null || (variable.Sort.Kind == SortKind.Message && hasElements);
    }
}
