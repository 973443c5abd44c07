using ProtocolGoals.Algebra;
using ProtocolGoals.Evidence;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals;

/// <summary>
/// The standard goals about compromise do not leak a key that the model keeps safe in every run, nor one that a role
/// makes. The goal is tried again with that key leaked too.
/// </summary>
internal static class KeyNeverLeaks
{
    public const string Code = "KeyNeverLeaks";

    public static IEnumerable<Doubt?> Doubts(HeldGoal held)
    {
        var name = held.Goal.Name;
        var leaksLater = name.Contains(".forward-secrecy.", StringComparison.Ordinal);
        var leaksOwn = name.Contains(".key-compromise-impersonation.", StringComparison.Ordinal);
        var isStandard = (leaksLater || leaksOwn) && held.Protocol.Standard.All.Contains(held.Goal.Definition);
        if (!isStandard || held.Protocol.ViewOf(held.Runs.First().Role) is not { } view)
        {
            return [];
        }

        return leaksLater ? [OfUnrevealed(held, view), OfGenerated(held, view)] : [OfOwnKeys(held, view)];
    }

    /// <summary>A key that leaks only later stays beyond guessing in every run.</summary>
    private static Doubt? OfUnrevealed(HeldGoal held, RoleView view)
    {
        var kept = view.Keys.Except(KeyGoals.Revealable(view)).Select(key => key.Term).ToList();
        var model = held.Protocol.Definition;
        return kept.Count == 0 ? null : Retry(held, kept, model.WithRoles([.. model.Roles.Select(WithLeakableKeys)]));

        Role WithLeakableKeys(Role role) =>
            new(role.Definition with { Assumptions = [.. role.Definition.Assumptions.Select(Weakened)] });

        RoleAssumption Weakened(RoleAssumption stated) =>
            stated.Kind == AssumptionKind.Non && kept.Exists(key => Unification.MayUnify(key, stated.Term))
                ? stated with { Kind = AssumptionKind.Pnon }
                : stated;
    }

    private static Doubt? OfOwnKeys(HeldGoal held, RoleView view)
    {
        var model = held.Protocol.Definition;
        var owned = view.Keys.Where(view.Owns).Select(key => view.ValueOf(key.Term)).ToList();
        var protections = Protection.In(model).FindAll(protection => view.Run.Participants.Any(Gives(protection)));
        var keys = protections.ConvertAll(protection => protection.Subject);
        return protections.Count == 0 ? null : Retry(held, keys, Protection.Remove(protections, model));

        Func<Strand, bool> Gives(Protection protection) => strand =>
            ReferenceEquals(strand.Role, protection.Role.WholeIn(model.Roles))
            && protection.Subject.Variables().All(variable => strand.Role.Named(variable.Name) is not null)
            && owned.Contains(strand.ValueOf(protection.Subject.Replace(variable => strand.Role.Named(variable.Name)!)));
    }

    /// <summary>A key that one role makes and another starts with is a static key, though it is called fresh.</summary>
    private static Doubt? OfGenerated(HeldGoal held, RoleView view)
    {
        var run = held.Runs.First();
        var kept = view.Role.Used().Where(variable => IsHeldWithoutMaking(view, view.ValueOf(variable))).ToList();
        if (kept.Count == 0)
        {
            return null;
        }

        const string Advice = "To have it leak, list it under 'knows' and not under 'fresh'.";
        var premise = $"This goal does not leak {Cast.List(kept.Select(Terms.Inverse))}, "
            + "which one role makes and another starts with.";
        var secrets = kept.Select(run.ValueOf).OfType<Term>().Where(value => value.IsAtom).Select(Terms.Inverse).ToList();
        if (secrets.Count < kept.Count)
        {
            return new Doubt(Code, premise, Advice);
        }

        var sentence = held.Goal.Sentence;
        var variables = new NewVariables([.. sentence.Hypothesis.Variables]);
        var leaks = secrets.SelectMany(key => Revelation.After(key, run.Node, variables.Like("leak", Sorts.Node)));
        var wider = sentence with { Hypothesis = new Claim([.. sentence.Hypothesis.Atoms, .. leaks]) };
        return new Doubt(Code, premise, Advice, WiderReading.Alone(held.Goal).WithSentence(wider).OnlyGoal());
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
            where strand.ValueOf(variable) == value && strand.Role.StartsWith(variable)
            where variable.Sort == Sorts.SymmetricKey || strand.Role.HoldsPrivate(variable)
            select strand;
        return makers.Count > 0 && users.Any();
    }

    /// <summary>Tries the standard goal of the same name in a model that takes less for granted.</summary>
    private static Doubt? Retry(HeldGoal held, List<Term> keys, ProtocolDefinition wider)
    {
        const string Advice = "Do not assume it of every run: the standard goals assume it as needed.";
        var premise = $"This goal does not leak {Cast.List(keys.Select(key => key.ToString()).Distinct())}, "
            + "which the model keeps safe in every run.";
        var same = new Protocol(wider).AllStandardGoals.FirstOrDefault(goal => goal.Name == held.Goal.Name);
        return same is null ? new Doubt(Code, premise, Advice) : new Doubt(Code, premise, Advice, same);
    }
}
