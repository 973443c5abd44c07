using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A channel or a peer's key that is safe in every run never has the adversary at the other end. The goal is tried
/// again with only the channels and keys of its own runs protected.
/// </summary>
internal static class NoDishonestPeer
{
    public const string Code = "NoDishonestPeer";

    public static Doubt? Find(HeldGoal held)
    {
        var alone = WiderReading.Alone(held.Goal);
        var protections = held.IsGuarantee ? Protection.OfPeers(held.Protocol, alone) : [];
        if (protections.Count == 0)
        {
            return null;
        }

        var own = WithOwnProtections(held, protections.FindAll(protection => protection.IsOverRole));
        var model = alone.WithSentence(protections.TrueForAll(one => one.IsOverRole) ? own : WithEffects(own, held));
        var wider = Protection.Remove(protections, model);
        return new Doubt(new Premise.PeersAreHonest(protections), wider.OnlyGoal());
    }

    /// <summary>The premise about channels. The lint has a check of its own for a peer's key.</summary>
    public static IEnumerable<StandingPremise> InModel(StudiedProtocol protocol, SearchOptions options) =>
        Protection.OfPeers(protocol, protocol.Definition).FindAll(found => found.IsOfChannel && !found.HasWayOut)
            is [var first, ..] protections
            ? [new StandingPremise(new Premise.PeersAreHonest(protections), first.Source)]
            : [];

    /// <summary>The goal, assuming of its own runs all that either end assumes of them in an honest run.</summary>
    private static Sentence WithOwnProtections(HeldGoal held, List<Protection> protections)
    {
        var sentence = held.Goal.Sentence;
        var arguments = new NewArguments(sentence);
        var atoms = sentence.Hypothesis.Atoms.ToList();
        var revealed = Revelation.TermsIn(sentence.Hypothesis.Atoms);
        foreach (var original in held.Runs)
        {
            // The goal is about its first run. It may well ask what a further one does with a dishonest peer.
            var isFirst = ReferenceEquals(original, held.Runs.First());
            var mayMeetAnyone = held.Kind == GoalKind.UnknownKeyShare;
            var kept = protections.FindAll(protection => isFirst || (protection.IsOfChannel && !mayMeetAnyone));
            var run = original;
            foreach (var (kind, subject) in ProtectionsOf(original, held.Protocol, kept))
            {
                run = subject.Variables().Aggregate(run, arguments.Add);
                var value = run.InFormula(subject);
                atoms.Add(new AssumptionAtom(revealed.Contains(value) ? AssumptionKind.Pnon : kind, value));
            }

            atoms = atoms.ConvertAll(atom => ReferenceEquals(atom, original) ? run : atom);
        }

        return sentence with { Hypothesis = new Claim([.. atoms]) };
    }

    /// <summary>The goal, assuming what the rules make safe in its first run.</summary>
    private static Sentence WithEffects(Sentence sentence, HeldGoal held)
    {
        var posed = held with { Goal = held.Protocol.Pose(held.Goal.Definition with { Sentence = sentence }) };
        var named = posed.NamingAllForRules();
        var ofFirst = named.Runs.Take(1).SelectMany(run => run.Variables).ToHashSet();
        var effects = RuleEffects.On(named.Goal)
            .Where(atom => atom.Kind != AssumptionKind.Fact && ofFirst.IsSupersetOf(atom.Variables));
        var (hypothesis, conclusion) = named.Goal.Sentence;
        return new Sentence(new Claim([.. hypothesis.Atoms, .. effects]), conclusion);
    }

    /// <summary>The protections of an honest run that can be said with the variables that this run has.</summary>
    private static IEnumerable<(AssumptionKind Kind, Term Subject)> ProtectionsOf(
        RoleAtom run, StudiedProtocol protocol, List<Protection> protections)
    {
        var honest = HonestRun.Of(protocol.Roles, run.Role);
        var parameters = run.Role.VariablesAt(run.Height)
            .DistinctBy(honest.Subject.ValueOf)
            .ToDictionary(honest.Subject.ValueOf);
        var ofAnyEnd =
            from protection in protections
            from strand in honest.Skeleton.Strands
            where ReferenceEquals(strand.Role, protection.Role)
            where strand.Role.HeightOf(protection.Subject) <= strand.Length
            let value = strand.ValueOf(protection.Subject)
            where value.Variables().All(variable => parameters.GetValueOrDefault(variable)?.Sort == variable.Sort)
            select (protection.Kind, value.Replace(variable => parameters[variable]));
        var own =
            from protection in protections
            where ReferenceEquals(protection.Role, run.Role) && run.Role.FirstUse(protection.Subject) <= run.Height
            select (protection.Kind, protection.Subject);
        return own.Union(ofAnyEnd);
    }
}
