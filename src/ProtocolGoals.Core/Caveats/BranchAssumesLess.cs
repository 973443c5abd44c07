using ProtocolGoals.Evidence;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Prose;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A run that the hypothesis names makes the assumptions of the role that is named, though a role that begins alike has
/// the same predicate and may make fewer. The goal is tried again with that role named.
/// </summary>
internal static class BranchAssumesLess
{
    public const string Code = "BranchAssumesLess";

    public static IEnumerable<Doubt?> Doubts(HeldGoal held) =>
        from run in held.IsGuarantee ? held.Runs : []
        from other in held.Protocol.Definition.Roles
        where run.Role.HasDouble(run.Height, [other]) && !(run.NeedsOwnRun && !other.HasOwnerOf(run.Role))
        let lacking = Stated(run.Role, run.Height).Except(Stated(other, run.Height)).ToList()
        where lacking.Count > 0
        select new Doubt(
            Code,
            $"The run of the hypothesis assumes {Cast.List(lacking)}, as {Cast.NameOf(run.Role)} does, "
                + $"but {Cast.NameOf(other)} begins alike and does not.",
            $"If {Cast.NameOf(other)} is a branch of that role, state it there too.",
            AsRunOf(held, run, other));

    private static IEnumerable<string> Stated(Role role, int height) =>
        from stated in role.Assumptions.Take(role.Definition.Assumptions.Length)
        where stated.FromHeight <= height
        select new Assumption(stated.Kind, stated.Term).ToString();

    /// <summary>The goal about a run of the other role; null unless that has the same parameters.</summary>
    private static Goal? AsRunOf(HeldGoal held, RoleAtom run, Role other)
    {
        var arguments = (
            from argument in run.Arguments
            let parameter = other.FindParameter(argument.Parameter.Name)
            where parameter?.Term.Sort == argument.Parameter.Term.Sort && other.HeightOf(parameter.Term) <= run.Height
            select argument with { Parameter = parameter }).ToImmutableArray();
        if (arguments.Length < run.Arguments.Length)
        {
            return null;
        }

        var sentence = held.Goal.Sentence;
        var atoms = sentence.Hypothesis.Atoms.Replace(run, run with { Role = other, Arguments = arguments });
        return WiderReading.Alone(held.Goal).WithSentence(sentence with { Hypothesis = new Claim(atoms) }).OnlyGoal();
    }
}
