using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Logic;

/// <summary>
/// The most general ways to mend one breach of the axioms, which may be none. <paramref name="Rule"/> is null for a law
/// of state. <paramref name="LeftOut"/> says that CPSA's reading of the rule left other ways out.
/// </summary>
internal readonly record struct Enforcement(Rule? Rule, List<Preskeleton> Results, bool LeftOut)
{
    /// <inheritdoc cref="Imposition.OpenOrigin"/>
    public AssumptionAtom? OpenOrigin { get; init; }
}

/// <summary>What a search knows of a protocol: its roles, the model's own rules, and what its roles may pick.</summary>
internal sealed class Theory(ImmutableArray<Role> roles, ImmutableArray<Rule> rules, Choices choices)
{
    // Rules that kill come first and rules that branch last, so that no work is done in each of several doomed
    // branches.
    private readonly ImmutableArray<Rule> _byBranching = rules.IsEmpty
        ? []
        : [.. rules.Select(WithStrandVariables).OrderBy(rule => rule.Sentence.Conclusion.Disjuncts.Length)];
    private readonly bool _hasState = roles.Any(role => role.Events.Any(step => step.IsState));

    public ImmutableArray<Role> Roles => roles;

    /// <summary>
    /// Roles that a hypothesis may name though the protocol does not have them. A search uses their runs, and adds
    /// none.
    /// </summary>
    public ImmutableArray<Role> Revealers { get; init; } = [];

    /// <summary>The rules as the model wrote them.</summary>
    public ImmutableArray<Rule> Rules => rules;

    public Choices Choices => choices;

    /// <summary>Whether skeletons have anything to obey: rules, or the laws of state.</summary>
    public bool HasAxioms => _hasState || !rules.IsEmpty;

    /// <summary>Whether a skeleton satisfies every rule and the laws of state.</summary>
    public bool Admits(Preskeleton skeleton) => FindMissingEdge(skeleton) is null && FindBreach(skeleton) is null;

    /// <summary>Mends the first breach; null if it admits the skeleton.</summary>
    public Enforcement? Enforce(Preskeleton skeleton)
    {
        if (FindMissingEdge(skeleton) is var (earlier, later))
        {
            return new Enforcement(Rule: null, TowardsEdge(skeleton, earlier, later), LeftOut: false);
        }

        if (FindBreach(skeleton) is not var (rule, assignment))
        {
            return null;
        }

        var imposition = new Imposition(roles, skeleton)
        {
            ReusesStrands = true,
            IsCausal = choices == Choices.Independent,
        };
        var results = rule.Sentence.Conclusion.Disjuncts
            .SelectMany(disjunct => imposition.Impose(disjunct.Atoms, assignment))
            .Select(result => result with { Marks = result.Marks with { Assignment = Marks.None.Assignment } })
            .ToList();
        return new Enforcement(rule, results, imposition.LeftOut) { OpenOrigin = imposition.OpenOrigin };
    }

    /// <summary>Adds an edge. If its earlier node is not there yet, it lengthens that strand instead.</summary>
    private static List<Preskeleton> TowardsEdge(Preskeleton skeleton, Node earlier, Node later)
    {
        var strand = skeleton.Strands[earlier.Strand];
        if (earlier.Index < strand.Length)
        {
            return [skeleton.Precede(earlier, later)];
        }

        var length = earlier.Index + 1;
        var unifiers = strand.Overlay(strand.Role, length, Substitution.Identity).ToList();
        return unifiers.ConvertAll(unifier => skeleton.Place(unifier, strand.Role, length, earlier.Strand));
    }

    // A variable that stands only before @ or in Col would otherwise be tried at every node of a strand, to the same
    // effect.
    private static Rule WithStrandVariables(Rule rule)
    {
        var asNodes = rule.Sentence.Atoms
            .Where(atom => atom is not RelationAtom { Relation: Relation.Col })
            .SelectMany(atom => atom.Terms)
            .SelectMany(term => term.Ingredients())
            .OfType<Variable>()
            .ToHashSet();
        var strands = rule.Sentence.Hypothesis.Variables
            .Where(variable => variable.Sort == Sorts.Node && !asNodes.Contains(variable))
            .ToHashSet();
        return rule with { Sentence = rule.Sentence.Map(atom => atom.Map(term => term.Replace(Retyped))) };

        Term Retyped(Variable variable) =>
            strands.Contains(variable) ? new Variable(variable.Id, variable.Name, Sorts.AnyNodeOfStrand) : variable;
    }

    private (Node Earlier, Node Later)? FindMissingEdge(Preskeleton skeleton) =>
        _hasState ? StateLaws.FindMissingEdge(skeleton) : null;

    private (Rule Rule, Binding Assignment)? FindBreach(Preskeleton skeleton)
    {
        foreach (var rule in _byBranching)
        {
            var hypothesis = rule.Sentence.Hypothesis.Atoms;
            foreach (var assignment in Satisfaction.Assignments(skeleton, hypothesis, Binding.Empty))
            {
                if (!skeleton.Satisfies(rule.Sentence.Conclusion, assignment))
                {
                    return (rule, assignment);
                }
            }
        }

        return null;
    }
}
