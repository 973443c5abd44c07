using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A branch uses a variable that only a sibling lists, and nothing but its name says that the two are one value. The
/// goal is tried again with two values.
/// </summary>
internal static class SharedByName
{
    public const string Code = "SharedByName";

    public static Doubt? Find(HeldGoal held)
    {
        var model = WiderReading.Alone(held.Goal);
        if (held.Goal.AsksForRun || model.Roles.All(role => role.Definition.Lent.IsEmpty))
        {
            return null;
        }

        var untied = Branches.Untied(model.Roles);
        var guessed = (
            from pair in model.Roles.Zip(untied)
            from given in pair.First.Given
            where pair.First.FirstUse(given) <= pair.First.Length && !pair.Second.Given.Contains(given)
            select (pair.First, given)).ToList();
        return guessed.Count == 0
            ? null
            : new Doubt(new Premise.NamesakesAreOne(guessed), model.WithRoles(untied).MapAtoms(AsGiven).OnlyGoal());
    }

    /// <summary>A predicate that names a variable before its role uses it speaks of the sibling's value.</summary>
    private static Atom AsGiven(Atom atom)
    {
        return atom is RoleAtom run ? run with { Arguments = [.. run.Arguments.Select(Renamed)] } : atom;

        RoleArgument Renamed(RoleArgument argument)
        {
            var term = argument.Parameter.Term.Replace(Meant);
            var name = argument.Parameter.Term is Variable ? ((Variable)term).Name : argument.Parameter.Name;
            return argument with { Parameter = new Parameter(name, term) };
        }

        Term Meant(Variable variable) =>
            run.Role.HeightOf(variable) > run.Height ? run.Role.GivenCalled(run.Role.LabelOf(variable))! : variable;
    }
}
