using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Lint;

/// <summary>A place at which a role, rule or goal speaks of a fact.</summary>
internal sealed record FactUse(Term Fact, Place Place)
{
    public string Name => Fact.Symbol!;

    public int Arity => Fact.Number;

    public bool IsLike(FactUse other) => Name == other.Name && Arity == other.Arity;
}

/// <summary>The fact that was probably meant: one of a near name, or of the same name and another arity.</summary>
internal sealed record FactGuess(string Name, int? OtherArity = null);

/// <summary>
/// Finds facts that are tested and never stated, or stated under a near miss of the name that is tested.
/// </summary>
internal static class FactCheck
{
    public static IEnumerable<Slip> Slips(ProtocolDefinition protocol)
    {
        var stated = Stated(protocol).Where(use => !IsInequality(use)).ToList();
        var tested = Tested(protocol).Where(use => !IsInequality(use)).ToList();
        var unstated = tested.FindAll(use => !stated.Exists(use.IsLike));
        var sound = tested.Except(unstated).ToList();

        // A fact that nothing tests is harmless, unless it was meant to be one that something does.
        var untested =
            from use in stated
            where IsWord(use.Name) && !tested.Exists(use.IsLike)
            let guess = Guess(use, sound)
            where guess is not null
            select new Slip.UntestedFact(use, guess);
        var unequal =
            from rule in Stated(protocol).Any(IsInequality) ? [] : protocol.Rules
            from use in In(rule.Sentence.Hypothesis.Atoms, Place.Of(rule))
            where IsInequality(use)
            select new Slip.UnstatedInequality(use);
        return [.. unstated.Select(use => new Slip.UnstatedFact(use, Guess(use, stated))), .. untested, .. unequal];
    }

    private static bool IsInequality(FactUse use) => use.Name == Assumption.Distinct;

    /// <summary>Names such as lt and le, or rel1 and rel2, are near each other by design.</summary>
    private static bool IsWord(string name) => name.Length > 3 && !char.IsDigit(name[^1]);

    private static FactGuess? Guess(FactUse use, List<FactUse> others)
    {
        if (others.Find(other => other.Name == use.Name) is { } namesake)
        {
            return new FactGuess(use.Name, namesake.Arity);
        }

        var names = others.Select(other => other.Name).Append(Assumption.Distinct);
        return NearNames.Nearest(use.Name, names) is { } nearest ? new FactGuess(nearest) : null;
    }

    private static IEnumerable<FactUse> Stated(ProtocolDefinition protocol) =>
    [
        .. from role in protocol.Roles
           from assumption in role.Definition.Assumptions
           where assumption.Kind == AssumptionKind.Fact
           select new FactUse(assumption.Term, Place.Of(role).At(assumption.Source)),
        .. protocol.Rules.SelectMany(rule => In(rule.Sentence.Conclusion.Atoms, Place.Of(rule))),
        .. protocol.Goals.SelectMany(goal => In(goal.Sentence.Hypothesis.Atoms, Place.Of(goal))),
        .. protocol.PointsOfView.SelectMany(view => In(view.Claim.Atoms, Place.Of(view))),
    ];

    private static IEnumerable<FactUse> Tested(ProtocolDefinition protocol) =>
    [
        .. protocol.Rules.SelectMany(rule => In(rule.Sentence.Hypothesis.Atoms, Place.Of(rule))),
        .. protocol.Goals.SelectMany(goal => In(goal.Sentence.Conclusion.Atoms, Place.Of(goal))),
    ];

    private static IEnumerable<FactUse> In(IEnumerable<Atom> atoms, Place place) =>
        from atom in atoms.OfType<AssumptionAtom>()
        where atom.Kind == AssumptionKind.Fact
        select new FactUse(atom.Term, place.At(atom.Source));
}
