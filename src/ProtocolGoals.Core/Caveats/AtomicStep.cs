using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Caveats;

/// <summary>
/// Adjacent loads and then stores are one step, which no other run can interrupt. The goal is tried again with a
/// harmless transmission between each two of them.
/// </summary>
internal static class AtomicStep
{
    public const string Code = "AtomicStep";


    private static readonly Term Pause = Terms.Tag("pause");

    public static Doubt? Find(HeldGoal held)
    {
        var roles = held.Protocol.Roles.Where(role => Joints(role).Any()).ToList();
        if (roles.Count == 0 || held.Goal.AsksForRun)
        {
            return null;
        }

        var model = WiderReading.Alone(held.Goal);
        if (!model.Rules.Select(rule => rule.Sentence).Append(held.Goal.Sentence).All(CanBeRenumbered))
        {
            return new Doubt(new Premise.StepsAreAtomic(roles));
        }

        var interrupted = model with
        {
            Goals = [held.Goal.Definition with { Sentence = Renumbered(held.Goal.Sentence) }],
            Rules = [.. model.Rules.Select(rule => rule with { Sentence = Renumbered(rule.Sentence) })],
        };
        var wider = interrupted.WithRoles([.. model.Roles.Select(WithPauses)]);
        return new Doubt(new Premise.StepsAreAtomic(roles), wider.OnlyGoal());
    }

    /// <summary>The premise, if one of the model's own goals rests on such a step.</summary>
    public static IEnumerable<StandingPremise> InModel(StudiedProtocol protocol, SearchOptions options)
    {
        var hasJoints = protocol.Roles.Any(role => Joints(role).Any());
        var resting =
            from goal in hasJoints ? protocol.OwnGoals : []
            where !goal.Accepted.Contains(Code)
            let decision = Decision.Of(goal, options)
            where decision.Holds
            let held = new HeldGoal(goal, decision.Ruling, options)
            let doubt = Find(held)
            where doubt is not null && held.Settle(doubt)?.Violation is not null
            select new StandingPremise(doubt.Premise, goal.Source, goal.Name);
        return resting.Take(1);
    }

    /// <summary>
    /// The index of each event that happens at once with the one before. A load after a store does not.
    /// </summary>
    private static IEnumerable<int> Joints(Role role) =>
        from index in Enumerable.Range(1, Math.Max(role.Length - 1, 0))
        let before = role.Events[index - 1]
        let step = role.Events[index]
        where before.IsState && step.IsState && (!before.IsOutbound || step.IsOutbound)
        select index;

    private static int NewIndex(Role role, int index) => index + Joints(role).Count(joint => joint <= index);

    private static int NewHeight(Role role, int height) => height == 0 ? 0 : NewIndex(role, height - 1) + 1;

    private static Role WithPauses(Role role)
    {
        var definition = role.Definition;
        var joints = Joints(role).ToHashSet();
        var trace = definition.Trace.SelectMany<RoleEvent, RoleEvent>((step, index) =>
            joints.Contains(index) ? [new RoleEvent(Direction.Send, Pause, null, step.Source), step] : [step]);
        var assumptions = definition.Assumptions
            .Select(assumption => assumption with { FromHeight = NewHeight(role, assumption.FromHeight) });
        return new Role(definition with { Trace = [.. trace], Assumptions = [.. assumptions] });
    }

    private static bool CanBeRenumbered(Sentence sentence) => sentence.Atoms
        .SelectMany(atom => atom.Terms)
        .SelectMany(term => term.All())
        .All(part => !IsNumberedNode(part) || RoleOf(part, sentence) is not null);

    private static bool IsNumberedNode(Term term) => term is { Kind: TermKind.At, Right.Kind: TermKind.Position };

    /// <summary>The role whose predicate speaks of the strand of this node.</summary>
    private static Role? RoleOf(Term node, Sentence sentence) =>
        sentence.Atoms.OfType<RoleAtom>().FirstOrDefault(atom => Anchor(atom.Node) == Anchor(node))?.Role;

    private static Term Anchor(Term node) => node.Kind == TermKind.At ? Anchor(node.Left) : node;

    /// <summary>The sentence with the heights and positions that the same events have among the pauses.</summary>
    private static Sentence Renumbered(Sentence sentence)
    {
        return sentence.Map(atom => Raised(atom).Map(Moved));

        static Atom Raised(Atom atom) =>
            atom is RoleAtom run ? run with { Height = NewHeight(run.Role, run.Height) } : atom;

        Term Moved(Term term)
        {
            if (IsNumberedNode(term))
            {
                return Terms.At(Anchor(term), Terms.Position(NewIndex(RoleOf(term, sentence)!, term.Right.Number)));
            }

            var hasNodesInside = (term.Traits & TermTraits.NodeTerms) != 0 && term.Left is not null;
            return hasNodesInside ? term.With(Moved(term.Left!), term.Right is null ? null : Moved(term.Right)) : term;
        }
    }
}
