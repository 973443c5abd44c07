using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Logic;

/// <summary>
/// Prints formulas as users type them. A variable's sort is written only where its place does not give it.
/// </summary>
internal static class FormulaNotation
{
    public static string Print(Atom atom) => atom switch
    {
        RoleAtom { Role.IsListener: true, Arguments: [] } role => $"Lsn({role.Node}, _)",
        RoleAtom { Role.IsListener: true } role => $"Lsn({role.Node}, {role.Arguments[0].Value})",
        RoleAtom { IsOwn: true } role => $"{role with { IsOwn = false }} and {Relation.OwnRun}({role.Node})",
        RoleAtom role =>
            $"{PredicateName(role.Role, role.Height)}({role.Node}{string.Concat(role.Arguments.Select(Print))})",
        AssumptionAtom { Origin: null } assumption => new Assumption(assumption.Kind, assumption.Term).ToString(),
        AssumptionAtom assumption => $"{assumption.Kind}At({assumption.Term}, {assumption.Origin})",
        RelationAtom { Relation: Relation.Equal } equation => $"{equation.First} = {equation.Second}",
        _ => $"{((RelationAtom)atom).Relation}({string.Join(", ", atom.Terms)})",
    };

    public static string Print(Claim claim)
    {
        // A g that nothing binds may be read as the generator.
        var declared = claim.Variables
            .Where(variable => NeedsSort(variable, claim.Atoms) || variable is { Name: "g", IsIndeterminate: true })
            .Select(Declare);
        return Quantifier("forall", [.. declared]) + Print(claim.Atoms);
    }

    public static string Print(Disjunct disjunct)
    {
        var declared = disjunct.Existentials
            .Select(variable => NeedsSort(variable, disjunct.Atoms) ? Declare(variable) : variable.ToString());
        return Quantifier("exists", [.. declared]) + Print(disjunct.Atoms);
    }

    public static string Print(Conclusion conclusion) => conclusion.Disjuncts switch
    {
        [] => "false",
        [var only] => Print(only),
        var several => string.Join(" or ", several.Select(PrintAmongOthers)),
    };

    public static string PredicateName(Role role, int height)
    {
        var needsNoDot = TermNotation.IsPlain(role.Name) && !char.IsDigit(role.Name[^1]);
        return needsNoDot ? $"{role.Name}{height}" : $"{TermNotation.Identifier(role.Name)}.{height}";
    }

    private static string PrintAmongOthers(Disjunct disjunct) =>
        disjunct is { Existentials: [], Atoms: [_] } ? Print(disjunct) : $"({disjunct})";

    private static string Quantifier(string word, List<string> variables) =>
        variables.Count == 0 ? "" : $"{word} {string.Join(", ", variables)}. ";

    private static string Print(ImmutableArray<Atom> atoms) => atoms.IsEmpty ? "true" : string.Join(" and ", atoms);

    private static string Print(RoleArgument argument) =>
        $", {TermNotation.Identifier(argument.Parameter.Name)} = {argument.Value}";

    private static string Declare(Variable variable) => $"{variable}: {TermNotation.Identifier(variable.Sort.Name)}";

    private static bool NeedsSort(Variable variable, ImmutableArray<Atom> atoms) =>
        !atoms.OfType<RoleAtom>().Any(atom => GivesSort(atom, variable));

    private static bool GivesSort(RoleAtom atom, Variable variable) =>
        atom.Node == variable
        || atom.Arguments.Any(argument => argument.Value == variable && argument.Parameter.Term.Sort == variable.Sort);
}
