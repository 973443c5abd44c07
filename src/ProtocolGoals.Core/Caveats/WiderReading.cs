using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>
/// Builds the goal that a caveat is tried with: the same one, in a model that takes less for granted.
/// </summary>
internal static class WiderReading
{
    /// <summary>The goal's model, with no goal but that one.</summary>
    public static ProtocolDefinition Alone(PosedGoal goal) => goal.Protocol.Definition with
    {
        Goals = [goal.Definition],
        PointsOfView = [],
        Standard = false,
        Expectations = goal.Protocol.Definition.Expectations.Clear(),
    };

    /// <summary>The one goal of a model that <see cref="Alone"/> gave.</summary>
    public static PosedGoal OnlyGoal(this ProtocolDefinition model) => new StudiedProtocol(model).Pose(model.Goals[0]);

    public static ProtocolDefinition WithSentence(this ProtocolDefinition model, Sentence sentence) =>
        model with { Goals = [model.Goals[0] with { Sentence = sentence }] };

    /// <summary>The model with the same change to its one goal and to each rule.</summary>
    public static ProtocolDefinition WithSentences(this ProtocolDefinition model, Func<Sentence, Sentence> change) =>
        model.WithSentence(change(model.Goals[0].Sentence)) with
        {
            Rules = [.. model.Rules.Select(rule => rule with { Sentence = change(rule.Sentence) })],
        };

    /// <summary>The model whose rules conclude these atoms instead. A rule that then says nothing is dropped.</summary>
    /// <param name="change">Gives null for an atom that is to be left out.</param>
    public static ProtocolDefinition WithConclusions(this ProtocolDefinition model, Func<Atom, Rule, Atom?> change)
    {
        var rules =
            from rule in model.Rules
            let cases = rule.Sentence.Conclusion.Disjuncts.Select(disjunct => Changed(disjunct, rule)).ToList()
            where cases.TrueForAll(disjunct => !disjunct.Atoms.IsEmpty)
            select rule with { Sentence = rule.Sentence with { Conclusion = new([.. cases]) } };
        return model with { Rules = [.. rules] };

        Disjunct Changed(Disjunct disjunct, Rule rule) =>
            disjunct with { Atoms = [.. disjunct.Atoms.Select(atom => change(atom, rule)).OfType<Atom>()] };
    }

    /// <summary>The model whose roles and rules assume only Pnon of some keys of which they assumed Non.</summary>
    /// <param name="mayLeak">Is given each such key, and the rule that concludes it, if any.</param>
    public static ProtocolDefinition WithLeakableKeys(this ProtocolDefinition model, Func<Term, Rule?, bool> mayLeak)
    {
        return model.WithConclusions(InRule).WithRoles([.. model.Roles.Select(Weakened)]);

        Role Weakened(Role role)
        {
            var stated = role.Definition.Assumptions;
            var weakened = stated.Select(InRole).ToImmutableArray();
            return weakened.SequenceEqual(stated) ? role : new Role(role.Definition with { Assumptions = weakened });
        }

        RoleAssumption InRole(RoleAssumption stated) => stated with { Kind = KindFor(stated.Kind, stated.Term, null) };

        Atom InRule(Atom atom, Rule rule) =>
            atom is AssumptionAtom stated ? stated with { Kind = KindFor(stated.Kind, stated.Term, rule) } : atom;

        AssumptionKind KindFor(AssumptionKind kind, Term key, Rule? rule) =>
            kind == AssumptionKind.Non && mayLeak(key, rule) ? AssumptionKind.Pnon : kind;
    }

    /// <summary>The model whose one goal assumes only Pnon of some keys of which it assumed Non.</summary>
    public static ProtocolDefinition WithLeakableKeysInGoal(this ProtocolDefinition model, Func<Term, bool> mayLeak)
    {
        var goal = model.Goals[0].Sentence;
        return model.WithSentence(goal with { Hypothesis = new Claim([.. goal.Hypothesis.Atoms.Select(Weakened)]) });

        Atom Weakened(Atom atom) => atom is AssumptionAtom { Kind: AssumptionKind.Non } safe && mayLeak(safe.Term)
            ? safe with { Kind = AssumptionKind.Pnon }
            : atom;
    }

    /// <summary>
    /// A role that gives a message away in the runs of which these facts hold. It is a protocol of its own, so it is no
    /// holder of a long-term value that it uses.
    /// </summary>
    public static Role Giver(string name, Term message, Source? source, params IEnumerable<AssumptionAtom> facts) =>
        new(new RoleDefinition(name, [.. message.Variables()], [new RoleEvent(Direction.Send, message, null, source)])
        {
            Assumptions = [.. facts.Select(fact => new RoleAssumption(fact.Kind, fact.Term))],
            Family = Families.Apart(name),
        });

    /// <summary>The role that loads a record and gives it away, or else stores the one that it is sent.</summary>
    public static Role AtLocation(this Role giver, bool stores)
    {
        var (old, send) = (giver.Definition, giver.Definition.Trace[0]);
        var name = Naming.Fresh("place", [.. giver.ParameterNames()]);
        var place = new Variable(~old.Variables.Length, name, Sorts.Location);
        ImmutableArray<RoleEvent> trace = stores
            ? [send with { Direction = Direction.Recv }, send with { Direction = Direction.Store, Channel = place }]
            : [send with { Direction = Direction.Load, Channel = place }, send];
        return new Role(old with { Variables = old.Variables.Add(place), Trace = trace });
    }

    /// <summary>The model in which no role makes the unwanted assumptions.</summary>
    public static ProtocolDefinition WithoutAssumptions(
        this ProtocolDefinition model, Func<Role, RoleAssumption, bool> isUnwanted) =>
        model.WithRoles(
        [
            .. model.Roles.Select(role => new Role(role.Definition with
            {
                Assumptions = [.. role.Definition.Assumptions.Where(assumption => !isUnwanted(role, assumption))],
            })),
        ]);
}
