using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Prose;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Lint;

/// <summary>
/// Finds facts that are tested and never stated, or stated under a near miss of the name that is tested.
/// </summary>
internal static class FactCheck
{
    public static IEnumerable<Finding> Findings(ProtocolDefinition protocol)
    {
        var stated = Stated(protocol).Where(use => use.Name != Assumption.Distinct).ToList();
        var tested = Tested(protocol).Where(use => use.Name != Assumption.Distinct).ToList();
        var unstated = tested.FindAll(use => !stated.Exists(use.IsLike));

        // A fact that nothing tests is harmless, unless it was meant to be one that something does.
        var untested = stated.FindAll(use => IsWord(use.Name) && !tested.Exists(use.IsLike));
        var sound = tested.Except(unstated).ToList();
        return unstated.Select(use => Unstated(use, stated))
            .Concat(untested.Select(use => Untested(use, sound)).OfType<Finding>());
    }

    /// <summary>Names such as lt and le, or rel1 and rel2, are near each other by design.</summary>
    private static bool IsWord(string name) => name.Length > 3 && !char.IsDigit(name[^1]);

    private static Finding Unstated(Use use, List<Use> stated) => new(
        Severity.Warning,
        "UnstatedFact",
        $"{use.By} tests the fact '{use.Name}', but no role, rule or hypothesis states it, so the test always fails. "
            + (Suggestion(use, stated) ?? "State it under a role's 'facts' or in a hypothesis, or remove the test."),
        use.Source);

    private static Finding? Untested(Use use, List<Use> tested) =>
        Suggestion(use, tested) is not { } suggestion ? null : new Finding(
            Severity.Warning,
            "UntestedFact",
            $"{use.By} states the fact '{use.Name}', but no rule or conclusion tests it. {suggestion}",
            use.Source);

    private static string? Suggestion(Use use, List<Use> others)
    {
        if (others.Find(other => other.Name == use.Name) is { } namesake)
        {
            return $"Elsewhere it has {Arguments(namesake)}, and here {Arguments(use)}. Make the two agree.";
        }

        var names = others.Select(other => other.Name).Append(Assumption.Distinct);
        return NearNames.Nearest(use.Name, names) is { } nearest ? $"Did you mean '{nearest}'?" : null;
    }

    private static string Arguments(Use use) => Cast.Count(use.Fact.Number, "argument");

    private static IEnumerable<Use> Stated(ProtocolDefinition protocol) =>
    [
        .. from role in protocol.Roles
           from assumption in role.Definition.Assumptions
           where assumption.Kind == AssumptionKind.Fact
           select new Use(assumption.Term, role.Name, assumption.Source ?? role.Source),
        .. protocol.Rules.SelectMany(rule => In(Concluded(rule.Sentence), $"The rule '{rule.Name}'", rule.Source)),
        .. protocol.Goals.SelectMany(goal => In(Supposed(goal.Sentence), $"The goal '{goal.Name}'", goal.Source)),
        .. protocol.PointsOfView.SelectMany(view => In(view.Claim.Atoms, $"The view '{view.Name}'", view.Source)),
    ];

    private static IEnumerable<Use> Tested(ProtocolDefinition protocol) =>
    [
        .. protocol.Rules.SelectMany(rule => In(Supposed(rule.Sentence), $"The rule '{rule.Name}'", rule.Source)),
        .. protocol.Goals.SelectMany(goal => In(Concluded(goal.Sentence), $"The goal '{goal.Name}'", goal.Source)),
    ];

    private static ImmutableArray<Atom> Supposed(Sentence sentence) => sentence.Hypothesis.Atoms;

    private static ImmutableArray<Atom> Concluded(Sentence sentence) =>
        [.. sentence.Conclusion.Disjuncts.SelectMany(disjunct => disjunct.Atoms)];

    private static IEnumerable<Use> In(ImmutableArray<Atom> atoms, string user, Source? source) =>
        from atom in atoms.OfType<AssumptionAtom>()
        where atom.Kind == AssumptionKind.Fact
        select new Use(atom.Term, user, atom.Source ?? source);

    /// <summary>A place at which a role, rule or goal speaks of a fact.</summary>
    private sealed record Use(Term Fact, string By, Source? Source)
    {
        public string Name => Fact.Symbol!;

        public bool IsLike(Use other) => Name == other.Name && Fact.Number == other.Fact.Number;
    }
}
