using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Caveats;

/// <summary>
/// Where two runs of a hypothesis both seem to be the first to send a value of which it says Unq, the paper's hull
/// takes them for one run, or finds no skeleton. But a run that merely picks the value may have received it in the
/// place of another. The goal is tried with each such place.
/// </summary>
internal static class SecondSender
{
    public const string Code = "SecondSender";

    private const int MostTried = 24;

    public static IEnumerable<Doubt> Doubts(HeldGoal held)
    {
        var found = held.Runs.Skip(1).Any() ? Instances(held, held.Goal.Sentence).Take(MostTried + 1) : [];
        return found.Select((instance, tried) => tried < MostTried && instance.Sentence is { } sentence
            ? new Doubt(instance.Premise, WiderReading.Alone(held.Goal).WithSentence(sentence).OnlyGoal())
            {
                IsOfSpecialCase = true,
            }
            : new Doubt(instance.Premise));
    }

    /// <summary>
    /// The goal with one run that passes the value on, and then with further such runs. There is no sentence for what
    /// the hypothesis cannot be made to say.
    /// </summary>
    private static IEnumerable<(Premise Premise, Sentence? Sentence)> Instances(HeldGoal held, Sentence sentence)
    {
        var start = StartingPoint.Of(held.Protocol.Model, sentence.Hypothesis, goal: null, takeHull: false);
        return
            from current in start.Cases
            from relay in Relays(sentence.Hypothesis, current)
            let instance = relay.Hypothesis is null ? null : sentence with { Hypothesis = relay.Hypothesis }
            from found in (instance is null ? [] : Instances(held, instance)).Prepend((relay.Premise, instance))
            select found;
    }

    private static IEnumerable<(Premise Premise, Claim? Hypothesis)> Relays(Claim claim, Interpretation start) =>
        from unique in start.Skeleton.Assumptions
        where IsContested(unique, start.Skeleton)
        let value = ClaimedAs(unique, claim, start)
        where value is not null
        let origin = unique.Origin!.Value
        let role = start.Skeleton.Strands[origin.Strand].Role
        let run = claim.Atoms.OfType<RoleAtom>().Where(atom => IsOn(atom, origin, start)).MaxBy(atom => atom.Height)
        from earlier in role.VariablesAt(origin.Index)
        where unique.Kind != AssumptionKind.Unq || role.Terms.Take(origin.Index).Any(seen => seen.Carries(earlier))
        let isNamed = ReferenceEquals(run?.Role, role) && role.HeightOf(earlier) <= run.Height
        let plain = Origination.Holders(unique.Kind, value).Where(holder => earlier.Sort.Includes(holder.Sort))
        let instances = plain.Select(holder => isNamed ? With(claim, run, earlier, holder) : null)
        let mayHide = Origination.MayHide(unique.Kind, value, start.Skeleton.Strands[origin.Strand].ValueOf(earlier))
        from instance in mayHide ? instances.Append(null) : instances
        select ((Premise)new Premise.NothingIsPassedOn(role, value, earlier), instance);

    /// <summary>Whether a value has another origin too, while this one is no demand of its run's role.</summary>
    private static bool IsContested(Assumption unique, Preskeleton skeleton) =>
        unique is { IsFreshness: true, Origin: { } origin }
        && !Refinement.Inherited(skeleton.Strands[origin.Strand], origin.Strand).Contains(unique)
        && Array.Exists(skeleton.Assumptions, other =>
            other.Origin is not null && other.Origin != origin && other with { Origin = origin } == unique);

    private static bool IsOn(RoleAtom atom, Node node, Interpretation start)
    {
        var anchor = atom.Node.Variables().First();
        return Node.Of(start.Assignment[anchor]!).Strand == node.Strand;
    }

    /// <summary>The term of which the claim says Unq. The search itself covers what only a role calls unique.</summary>
    private static Term? ClaimedAs(Assumption unique, Claim claim, Interpretation start) => claim.Atoms
        .OfType<AssumptionAtom>()
        .Where(atom => atom.Kind == unique.Kind && atom.Origin is null)
        .Select(atom => atom.Term)
        .FirstOrDefault(term => start.Assignment.Apply(term) == unique.Term);

    private static Claim With(Claim claim, RoleAtom run, Variable parameter, Term value)
    {
        if (run.ValueOf(parameter) is { } given)
        {
            return new(claim.Atoms.Add(new RelationAtom(Relation.Equal, given, value)));
        }

        var relay = run with { Arguments = run.Arguments.Add(GoalBuilder.Argument(parameter, value)) };
        return new(claim.Atoms.Replace(run, relay));
    }
}
