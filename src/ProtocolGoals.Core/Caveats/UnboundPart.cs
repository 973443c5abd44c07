using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>
/// One side may have a variable where the other has a whole term, as when it is handed the key that the other derives.
/// An agreement that leaves the variable free is tried again with the two made equal.
/// </summary>
internal static class UnboundPart
{
    public static IEnumerable<Doubt> Doubts(HeldGoal held)
    {
        if (!held.IsGuarantee || !PartialAgreement.PromisesAgreement(held.Kind) || !held.Runs.Any())
        {
            return [];
        }

        var run = held.Runs.First();
        var view = held.Protocol.ViewUpTo(run.Role);
        return
            from peer in held.Goal.Sentence.Conclusion.Atoms.OfType<RoleAtom>()
            where !peer.Role.IsListener
            let pairs = Pairs(view, peer).Where(pair => run.Role.HeightOf(pair.Own) <= run.Height).ToList()
            where pairs.Count > 0
            let values = pairs.Select(pair => new Unagreed(UnagreedKind.Value, run.Role.Spelling(pair.Own))).Distinct()
            let premise = new Premise.ValuesNeedNotAgree(run.Role, peer.Role, [.. values])
            select new Doubt(premise, Equating(held, peer, pairs));
    }

    /// <summary>The terms of the two sides that are the same in the honest run, where one is such a variable.</summary>
    private static IEnumerable<(Term Own, Term Other)> Pairs(RoleView view, RoleAtom peer) =>
        from s in view.Run.InstancesOf(peer.Role.WholeIn(view.Roles)).Except([0]).Take(1)
        let strand = view.Run.Skeleton.Strands[s]
        from match in strand.Overlay(peer.Role, peer.Height, Substitution.Identity).ToList().Take(1)
        from pair in HandedToPeer(view, peer, match).Concat(HandedToRole(view, peer, match))
        select pair;

    private static IEnumerable<(Term Own, Term Other)> HandedToPeer(RoleView view, RoleAtom peer, Substitution match) =>
        from other in peer.Role.VariablesAt(peer.Height)
        where (other.IsIndeterminate || other.Sort == Sorts.Exponent) && !IsOnlyPassedOn(peer.Role, other)
        where !peer.Arguments.Any(argument => argument.Parameter.Term.Mentions(other))
        let value = match.Apply(other)

        // Of what goes into a key, the role need only have the ingredients.
        let own = peer.Role.ComputesWith(other) ? view.Run.Subject.TermFor(value) : view.Run.Subject.PartFor(value)
        where own is not null
        select (own, (Term)other);

    private static IEnumerable<(Term Own, Term Other)> HandedToRole(RoleView view, RoleAtom peer, Substitution match) =>
        from own in view.Role.Used()
        where own.IsIndeterminate && !IsOnlyPassedOn(view.Role, own)
        let parts = peer.Role.Terms.Take(peer.Height).SelectMany(message => message.All())
        let other = parts.FirstOrDefault(part => match.Apply(part) == view.ValueOf(own))
        where other is not null && !(other is Variable variable && IsOnlyPassedOn(peer.Role, variable))
        select ((Term)own, other);

    /// <summary>
    /// A ticket that a role hands on as it came is none of its values. One that it wraps, stores or puts on a channel
    /// is, since the role then answers for it.
    /// </summary>
    private static bool IsOnlyPassedOn(Role role, Variable part)
    {
        var uses = role.Events.Where(step => step.Message.Mentions(part)).ToList();
        var received = role.ReceivedParts().ToHashSet();
        return !role.ComputesWith(part)
            && !role.KeepsUnread(part)
            && uses.TrueForAll(step => step.IsOutbound ? IsPlain(step) : !step.IsState);

        bool IsPlain(RoleEvent step) => step.Channel is null
            && step.Message.Components().All(field => !field.Mentions(part) || received.Contains(field));
    }

    private static PosedGoal Equating(HeldGoal held, RoleAtom peer, List<(Term Own, Term Other)> pairs)
    {
        var (goal, first) = (held.Goal.Sentence, held.Runs.First());
        var arguments = new NewArguments(goal);
        var run = pairs.SelectMany(pair => pair.Own.Variables()).Aggregate(first, arguments.Add);
        var named = pairs.SelectMany(pair => pair.Other.Variables()).Aggregate(peer, arguments.Add);
        var equations = pairs.ConvertAll(pair =>
            new RelationAtom(Relation.Equal, run.InFormula(pair.Own), named.InFormula(pair.Other)));
        var hypothesis = new Claim(goal.Hypothesis.Atoms.Replace(first, run));
        var conclusion = new Conclusion([.. goal.Conclusion.Disjuncts.Select(Extended)]);
        return WiderReading.Alone(held.Goal).WithSentence(new Sentence(hypothesis, conclusion)).OnlyGoal();

        Disjunct Extended(Disjunct disjunct) => disjunct.Atoms.Contains(peer)
            ? new Disjunct(
                [.. disjunct.Existentials, .. named.Variables.Except(peer.Variables)],
                [.. disjunct.Atoms.Replace(peer, named), .. equations])
            : disjunct;
    }
}
