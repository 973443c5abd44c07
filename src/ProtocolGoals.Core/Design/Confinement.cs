using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Design;

/// <summary>
/// Keeps a protocol's rules to its own runs once it is joined. Families do that for role predicates, and qualified
/// names for facts. What is left are the nodes and values of a rule that neither of those gives. Such a rule is made to
/// ask for a fact that marks the first node and the values of each of the protocol's runs.
/// </summary>
internal static class Confinement
{
    /// <summary>
    /// The protocol with confined rules. No other fact of the join is called <paramref name="mark"/>.
    /// </summary>
    public static ProtocolDefinition Confined(this ProtocolDefinition protocol, string mark)
    {
        var sorts = protocol.Rules.SelectMany(rule => Loose(rule.Sentence)).Select(loose => loose.Sort).ToHashSet();
        var taken = protocol.Rules.Select(rule => rule.Name).ToHashSet();
        var marking =
            from role in protocol.Roles
            from sentence in Marking(role, sorts, mark)
            select new Rule(Naming.Fresh($"{mark}.{role}", taken), sentence, role.Source);
        var rules = protocol.Rules.Select(rule => rule with { Sentence = Confined(rule.Sentence, mark) });
        return sorts.Count == 0 ? protocol : protocol with { Rules = [.. rules, .. marking] };
    }

    /// <summary>Whether a fact is built in, and so means the same in every protocol.</summary>
    public static bool IsCommon(Term fact) => fact.Symbol is Assumption.Distinct or Holding.FactName;

    private static Sentence Confined(Sentence rule, string mark)
    {
        var guards = Loose(rule)
            .Select(loose => loose.Sort.Kind == SortKind.Node ? Terms.At(loose, Terms.Position(0)) : loose)
            .Select(marked => AssumptionAtom.Fact(mark, marked));
        return rule with { Hypothesis = new Claim([.. guards, .. rule.Hypothesis.Atoms]) };
    }

    /// <summary>The variables of a rule that could as well stand for another protocol's nodes and values.</summary>
    private static List<Variable> Loose(Sentence rule)
    {
        var atoms = rule.Hypothesis.Atoms;

        // A listener belongs to no protocol, so only what it hears can.
        var ofListeners = atoms.OfType<RoleAtom>().SelectMany(run => run.Node.Variables());
        var placed = atoms.Where(IsOwn).SelectMany(atom => atom.Variables).Concat(ofListeners).ToHashSet();
        var loose = new List<Variable>();
        foreach (var variable in rule.Hypothesis.Variables.OrderBy(variable => variable.Sort.Kind != SortKind.Node))
        {
            while (atoms.SelectMany(atom => Determined(atom, placed)).Except(placed).ToList() is [_, ..] further)
            {
                placed.UnionWith(further);
            }

            if (variable.Sort != Sorts.Position && placed.Add(variable))
            {
                loose.Add(variable);
            }
        }

        // A rule with nothing to mark waits for some run of its protocol.
        var isAboutNoRun = loose.Count == 0 && !atoms.Any(IsOwn);
        return isAboutNoRun ? [NewVariables.For(rule).Like("run", Sorts.Node)] : loose;
    }

    /// <summary>The variables of an atom that belong to the protocol if these do.</summary>
    private static IEnumerable<Variable> Determined(Atom atom, HashSet<Variable> placed)
    {
        IEnumerable<Term> sources = atom switch
        {
            RelationAtom { Relation: Relation.Equal } => atom.Terms,
            AssumptionAtom { Origin: { } origin } => [origin],
            _ => [],
        };
        return sources.Any(source => source.Variables().All(placed.Contains)) ? atom.Variables : [];
    }

    /// <summary>Whether only the protocol's own runs and formulas can make the atom true.</summary>
    private static bool IsOwn(Atom atom) => atom switch
    {
        RoleAtom run => !run.Role.IsListener && !Revelation.Roles.Contains(run.Role),
        AssumptionAtom { Kind: AssumptionKind.Fact } fact => !IsCommon(fact.Term),
        _ => false,
    };

    /// <summary>A nonce that a run is sent may be the other protocol's. Parties are common to both.</summary>
    private static bool IsOnlyHeard(Role role, Term value) =>
        value is Variable { Sort.Kind: SortKind.Atom } atom && atom.Sort != Sorts.Name && !role.Given.Contains(atom)
        && role.Events[role.FirstUse(atom) - 1] is { Direction: Direction.Recv } first && first.Message.Carries(atom);

    /// <summary>The rules that mark what a run has of these sorts, each thing from the height that gives it.</summary>
    private static IEnumerable<Sentence> Marking(Role role, HashSet<Sort> sorts, string mark)
    {
        var node = new Variable(0, "run", Sorts.Node);
        var parts = role.Events.SelectMany(step => step.Message.All()).Concat(role.Definition.Variables).ToList();
        var values = parts.Union(parts.Where(part => part.IsAtom).Select(Terms.Inverse))
            .Where(value => value.Sort.Kind != SortKind.Node && sorts.Any(sort => sort.Includes(value.Sort)))
            .Where(value => role.HeightOf(value) <= role.Length && !IsOnlyHeard(role, value));
        if (sorts.Any(sort => sort.Kind == SortKind.Node))
        {
            yield return Marks(new RoleAtom(role, 1, node, []), [node]);
        }

        foreach (var ofHeight in values.GroupBy(role.HeightOf).OrderBy(group => group.Key))
        {
            var variables = new NewVariables([node]);
            var images = ofHeight.SelectMany(value => value.Variables()).Distinct()
                .ToDictionary(own => own, own => variables.Like(own.Name, own.Sort));
            var arguments = images.Select(image => GoalBuilder.Argument(image.Key, image.Value));
            var marked = ofHeight.Select(value => value.Replace(own => images[own]));
            yield return Marks(new RoleAtom(role, ofHeight.Key, node, [.. arguments]), marked);
        }

        Sentence Marks(RoleAtom run, IEnumerable<Term> marked) => new(
            new Claim([run]),
            new Conclusion([new Disjunct([], [.. marked.Select(value => AssumptionAtom.Fact(mark, value))])]));
    }
}
