using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A hypothesis that names what lies in a part that its party has yet to open is only about the runs in which that part
/// is well formed. The goal is tried again without such arguments, if it can be stated without them.
/// </summary>
internal static class UnopenedParameter
{
    public const string Code = "UnopenedParameter";

    public static Doubt? Find(HeldGoal held)
    {
        var (sentence, roles) = (held.Goal.Sentence, held.Protocol.Roles);
        var named = sentence.Hypothesis.UnopenedParameters(roles).Concat(GivenAForm(held)).ToList();
        if (!held.IsGuarantee || named.Count == 0)
        {
            return null;
        }

        var wider = sentence.Without(named).AsFarAsKnown(roles);
        var isStated = !WellFormedness.OfGoal(wider).Any() && !LosesAValue(sentence, wider);
        var goal = isStated ? WiderReading.Alone(held.Goal).WithSentence(wider).OnlyGoal() : null;
        return new Doubt(new Premise.PartIsWellFormed(named[0].Run, named[0].Parameter), goal);
    }

    /// <summary>The variables for unopened parts to which the hypothesis gives a form.</summary>
    private static IEnumerable<(RoleAtom Run, Parameter Parameter)> GivenAForm(HeldGoal held) =>
        from run in held.Runs
        let whole = run.Role.WholeIn(held.Protocol.Roles)
        where !ReferenceEquals(whole, run.Role)
        from argument in run.Arguments
        where !argument.Value.IsIndeterminate
        where argument.Parameter.Term is Variable part && Stages.Unopened(run.Role, whole).ContainsKey(part)
        select (run, argument.Parameter);

    /// <summary>Whether the goal still speaks of a value that no role predicate gives any longer.</summary>
    private static bool LosesAValue(Sentence sentence, Sentence wider) =>
        OfRuns(sentence).Except(OfRuns(wider)).Intersect(wider.Atoms.SelectMany(atom => atom.Variables)).Any();

    private static IEnumerable<Variable> OfRuns(Sentence sentence) =>
        from run in sentence.Hypothesis.Atoms.OfType<RoleAtom>()
        where !run.Role.IsListener && !run.Role.IsRevealer
        from variable in run.Variables
        select variable;
}
