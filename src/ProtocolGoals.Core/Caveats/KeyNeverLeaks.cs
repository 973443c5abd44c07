using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>
/// The standard goals about compromise do not leak a key that the model keeps safe in every run, nor one that a role
/// makes. The goal is tried again with that key leaked too.
/// </summary>
internal static class KeyNeverLeaks
{
    public const string Code = "KeyNeverLeaks";

    public static IEnumerable<Doubt?> Doubts(HeldGoal held)
    {
        var leaksLater = held.Kind == GoalKind.ForwardSecrecy;
        var leaksOwn = held.Kind == GoalKind.KeyCompromiseImpersonation;
        var run = (leaksLater || leaksOwn) && held.IsGuarantee ? held.Runs.FirstOrDefault() : null;
        if (run is null || run.Height < run.Role.Length || held.Protocol.ViewOf(run.Role) is not { } view)
        {
            return [];
        }

        return [leaksLater ? OfUnrevealed(held, view) : OfOwnKeys(held, view), OfGenerated(held, view)];
    }

    /// <summary>A key that leaks only later stays beyond guessing in every run.</summary>
    private static Doubt? OfUnrevealed(HeldGoal held, RoleView view)
    {
        var run = held.Runs.First();
        var revealed = held.Goal.Sentence.Hypothesis.Atoms.OfType<RoleAtom>()
            .Where(atom => atom.Role.IsRevealer)
            .SelectMany(atom => atom.Terms)
            .ToList();
        var kept = view.Keys.Select(key => key.Term).Where(IsKeptSafe).Where(key => !IsRevealed(key)).ToList();
        if (kept.Count == 0)
        {
            return null;
        }

        var model = WiderReading.Alone(held.Goal).WithSentence(Revealing(held, kept));
        return KeptSafe(kept, model.WithRoles([.. model.Roles.Select(WithLeakableKeys)]));

        bool IsKeptSafe(Term key) => view.Run.Skeleton.Assumptions.Any(assumption =>
            assumption.Kind is AssumptionKind.Non or AssumptionKind.Pnon && assumption.Term == view.ValueOf(key));

        bool IsRevealed(Term key) =>
            key.Variables().All(parameter => run.ValueOf(parameter) is not null)
            && revealed.Contains(key.Replace(parameter => run.ValueOf(parameter)!));

        Role WithLeakableKeys(Role role) =>
            new(role.Definition with { Assumptions = [.. role.Definition.Assumptions.Select(Weakened)] });

        RoleAssumption Weakened(RoleAssumption stated) =>
            stated.Kind == AssumptionKind.Non && kept.Exists(key => Unification.MayUnify(key, stated.Term))
                ? stated with { Kind = AssumptionKind.Pnon }
                : stated;
    }

    private static Doubt? OfOwnKeys(HeldGoal held, RoleView view)
    {
        var model = WiderReading.Alone(held.Goal);
        var owned = view.Keys.Where(view.Owns).Select(key => view.ValueOf(key.Term)).ToList();
        var protections = Protection.In(model).FindAll(IsOfOwnKey);
        var keys = protections.ConvertAll(protection => protection.Subject);
        return protections.Count == 0 ? null : KeptSafe(keys, Protection.Remove(protections, model));

        bool IsOfOwnKey(Protection protection) => view.Run.Participants
            .Where(strand => ReferenceEquals(strand.Role, protection.Role.WholeIn(model.Roles)))
            .Any(strand => protection.SubjectIn(strand.Role) is { } key && owned.Contains(strand.ValueOf(key)));
    }

    /// <summary>
    /// A key that one role makes, and another starts with or loads, is a static key, though it is called fresh.
    /// </summary>
    private static Doubt? OfGenerated(HeldGoal held, RoleView view)
    {
        var kept = view.Role.Used()
            .Where(variable => held.Kind == GoalKind.ForwardSecrecy || view.Role.HoldsPrivate(variable))
            .Where(variable => IsHeldWithoutMaking(view, view.ValueOf(variable)))
            .ToList();
        if (kept.Count == 0)
        {
            return null;
        }

        var keys = kept.ConvertAll(Terms.Inverse);
        var areAtoms = kept.TrueForAll(variable => (held.Runs.First().ValueOf(variable) ?? variable).IsAtom);
        var wider = areAtoms ? WiderReading.Alone(held.Goal).WithSentence(Revealing(held, keys)) : null;
        return new Doubt(new Premise.MadeKeysAreKept(keys), wider?.OnlyGoal());
    }

    /// <summary>
    /// The goal in which these keys of its first run leak: for forward secrecy once that has finished, and otherwise
    /// at any time.
    /// </summary>
    private static Sentence Revealing(HeldGoal held, IEnumerable<Term> keys)
    {
        var sentence = held.Goal.Sentence;
        var arguments = new NewArguments(sentence);
        var original = held.Runs.First();
        var run = keys.SelectMany(key => key.Variables()).Aggregate(original, arguments.Add);
        var inGoal = keys.Select(key => key.Replace(parameter => run.ValueOf(parameter)!));
        var values = inGoal.Where(key => key.IsAtom).ToList();
        var leaks = values
            .SelectMany(key => Revelation.After(key, run.Node, arguments.New("leak", Sorts.Node)))
            .Where(atom => held.Kind == GoalKind.ForwardSecrecy || atom is not RelationAtom);
        var others = sentence.Hypothesis.Atoms.Replace(original, run)
            .RemoveAll(atom => atom is AssumptionAtom { Kind: AssumptionKind.Non } safe && values.Contains(safe.Term));
        return sentence with { Hypothesis = new Claim([.. others, .. leaks]) };
    }

    private static bool IsHeldWithoutMaking(RoleView view, Term value)
    {
        var skeleton = view.Run.Skeleton;
        var makers = skeleton.Assumptions
            .Where(made => made.Origin is not null && made.Term.AsVariable() == value)
            .Select(made => skeleton.Strands[made.Origin!.Value.Strand])
            .ToList();
        var users =
            from strand in view.Run.Participants.Except(makers)
            from variable in strand.Role.VariablesAt(strand.Length)
            where strand.ValueOf(variable) == value
            where strand.Role.StartsWith(variable) || strand.Role.Loads(variable)
            where variable.Sort == Sorts.SymmetricKey || strand.Role.HoldsPrivate(variable)
            select strand;
        return makers.Count > 0 && users.Any();
    }

    private static Doubt KeptSafe(List<Term> keys, ProtocolDefinition wider) =>
        new(new Premise.SafeKeysAreKept(keys), wider.OnlyGoal());
}
