using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>
/// The peer may have a variable where the role has a whole term, as when it is handed the key that the role derives.
/// An agreement that leaves the variable free is tried again with the role's term for it.
/// </summary>
internal static class UnboundPart
{
    public static IEnumerable<Doubt> Doubts(HeldGoal held)
    {
        if (!held.IsGuarantee || !PartialAgreement.PromisesAgreement(held.Kind) || !held.Runs.Any())
        {
            return [];
        }

        var first = held.Runs.First();
        var view = held.Protocol.ViewUpTo(first.Role);
        return
            from peer in held.Goal.Sentence.Conclusion.Atoms.OfType<RoleAtom>()
            where !peer.Role.IsListener
            let parts = Parts(view, peer).Where(part => first.Role.HeightOf(part.Own) <= first.Height).ToList()
            where parts.Count > 0
            let values = parts.ConvertAll(part => new Unagreed(UnagreedKind.Value, SpellingOf(part.Own, first.Role)))
            select new Doubt(new Premise.ValuesNeedNotAgree(first.Role, peer.Role, values), Binding(held, peer, parts));
    }

    private static string SpellingOf(Term term, Role role) =>
        role.NamedTerms().FirstOrDefault(named => named.Term == term) is { } name
            ? TermNotation.Identifier(name.Name)
            : $"{term}";

    /// <summary>The peer's free variables, each with the role's term for what it is in the honest run.</summary>
    private static IEnumerable<(Variable Other, Term Own)> Parts(RoleView view, RoleAtom peer)
    {
        var given = peer.Arguments.SelectMany(argument => argument.Parameter.Term.Variables());
        var free = peer.Role.VariablesAt(peer.Height).Except(given)
            .Where(other => other.IsIndeterminate || other.Sort == Sorts.Exponent)
            .Where(other => !IsOnlyPassedOn(peer.Role, other));
        return
            from strand in view.Run.InstancesOf(peer.Role.WholeIn(view.Roles)).Except([0]).Take(1)
            from match in view.Run.Skeleton.Strands[strand].Overlay(peer.Role, peer.Height, Substitution.Identity)
                .ToList().Take(1)
            from other in free
            let own = TermFor(match.Apply(other), view, isKey: peer.Role.ComputesWith(other))
            where own is not null
            select (other, own);
    }

    /// <summary>A ticket that the peer hands on as it came is none of its values.</summary>
    private static bool IsOnlyPassedOn(Role role, Variable part) =>
        !role.ComputesWith(part)
        && !role.KeepsUnread(part)
        && !role.Events.Any(step => step.IsState && step.Message.Mentions(part));

    /// <summary>The role's own term for a value. Of what goes into a key, it need only have the ingredients.</summary>
    private static Term? TermFor(Term value, RoleView view, bool isKey)
    {
        var role = view.Role;
        var parts = role.Terms.Concat(role.NamedTerms().Select(named => named.Term)).SelectMany(term => term.All());
        var variables = role.InPlay().Where(own => !own.IsIndeterminate);
        var typed = variables.DistinctBy(view.ValueOf).ToDictionary(view.ValueOf);
        return parts.FirstOrDefault(part => view.ValueOf(part) == value)
            ?? (isKey && value.Variables().All(typed.ContainsKey) ? value.Replace(variable => typed[variable]) : null);
    }

    private static PosedGoal Binding(HeldGoal held, RoleAtom peer, List<(Variable Other, Term Own)> parts)
    {
        var first = held.Runs.First();
        var named = held.Naming(run => run == first ? parts.SelectMany(part => part.Own.Variables()) : []);
        var run = named.Runs.First();
        var arguments =
            from part in parts
            select GoalBuilder.Argument(part.Other, part.Own.Replace(own => run.ValueOf(own)!));
        var bound = peer with { Arguments = [.. peer.Arguments, .. arguments] };
        var sentence = named.Goal.Sentence;
        var conclusion = sentence.Map(atom => atom == peer ? bound : atom).Conclusion;
        return WiderReading.Alone(named.Goal).WithSentence(sentence with { Conclusion = conclusion }).OnlyGoal();
    }
}
