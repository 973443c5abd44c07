using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Notation;

/// <summary>The sorts as models spell them.</summary>
internal static class SortNames
{
    /// <summary>
    /// A group element. No variable keeps this sort: one declared with it is a name for the generator raised to an
    /// exponent variable, called <see cref="ExponentOf"/> it.
    /// </summary>
    public static readonly Sort Base = new("base", SortKind.Message);

    public static string ExponentOf(string element) => RoleDefinition.ExponentOf(element);

    /// <summary>
    /// The parameter that a role's variable is written as: itself, or the group element whose exponent it is.
    /// </summary>
    public static Parameter AsWritten(Role role, Variable variable)
    {
        var element = variable.Sort == Sorts.Exponent ? role.Definition.Derived.FirstOrDefault(IsItsPower) : null;
        return element ?? new Parameter(variable.Name, variable);

        bool IsItsPower(Parameter named) =>
            ExponentOf(named.Name) == variable.Name && named.Term == Terms.Power(variable);
    }

    /// <summary>The sort with this name. If there is none, that is reported and it gives null.</summary>
    public static Sort? Find(NameSyntax name, Signature signature, Diagnostics diagnostics, bool inFormula = false)
    {
        Sort[] ofFormulas = inFormula ? [Sorts.Node, Sorts.Position] : [];
        Sort[] known = [.. signature.Sorts, .. Sorts.Declarable, Base, .. ofFormulas];
        var sort = Array.Find(known, sort => sort.Name == name.Name)
            ?? Array.Find(known, sort => sort.Name.Equals(name.Name, StringComparison.OrdinalIgnoreCase));
        if (sort is null)
        {
            diagnostics.Error(
                "UnknownSort",
                $"'{name.Name}' is not a sort. {Spelling.Advice(name.Name, known.Select(sort => sort.Name), "sorts")}",
                name.Source);
        }

        return sort;
    }
}
