using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Caveats;

/// <summary>
/// Where two runs of a hypothesis both seem to be the first to send a unique value, the paper's hull takes them for one
/// run, or finds no skeleton. But a run that merely picks the value may have received it in the place of another. The
/// goal is tried with each such place.
/// </summary>
internal static class SecondSender
{
    public const string Code = "SecondSender";

    private const int MostTried = 24;

    public static IEnumerable<Doubt> Doubts(HeldGoal held)
    {
        var found = held.Runs.Skip(1).Any() ? Instances(held, held.Goal.Sentence).Take(MostTried + 1) : [];
        return found.Select((instance, tried) => new Doubt(
            instance.Premise,
            tried < MostTried ? WiderReading.Alone(held.Goal).WithSentence(instance.Sentence).OnlyGoal() : null));
    }

    /// <summary>The goal with one run that passes the value on, and then with further such runs.</summary>
    private static IEnumerable<(Premise Premise, Sentence Sentence)> Instances(HeldGoal held, Sentence sentence)
    {
        var start = StartingPoint.Of(held.Goal.Start().Model, sentence.Hypothesis, goal: null, takeHull: false);
        return
            from current in start.Cases
            from relay in Relays(sentence.Hypothesis, current)
            let instance = sentence with { Hypothesis = relay.Hypothesis }
            from found in Instances(held, instance).Prepend((relay.Premise, instance))
            select found;
    }

    private static IEnumerable<(Premise Premise, Claim Hypothesis)> Relays(Claim claim, Interpretation start) =>
        from unique in start.Skeleton.Assumptions
        where IsContested(unique, start.Skeleton)
        let origin = unique.Origin!.Value
        let run = claim.Atoms.OfType<RoleAtom>().Where(atom => IsOn(atom, origin, start)).MaxBy(atom => atom.Height)
        where run is not null
        from value in Spellings(claim, start, unique.Term).Take(1)
        from earlier in run.Role.VariablesAt(Math.Min(origin.Index, run.Height))
        where unique.Kind != AssumptionKind.Unq || run.Role.Terms.Take(origin.Index).Any(seen => seen.Carries(earlier))
        from holder in Origination.Holders(unique.Kind, value)
        where earlier.Sort.Includes(holder.Sort)
        select ((Premise)new Premise.NothingIsPassedOn(run.Role, value, earlier), With(claim, run, earlier, holder));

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

    /// <summary>The terms by which the claim speaks of a value.</summary>
    private static IEnumerable<Term> Spellings(Claim claim, Interpretation start, Term value) =>
        from part in claim.Atoms.SelectMany(atom => atom.Terms).SelectMany(term => term.All())
        where part.IsAtom
        from half in new[] { part, Terms.Inverse(part) }
        where start.Assignment.Apply(half) == value
        select half;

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
