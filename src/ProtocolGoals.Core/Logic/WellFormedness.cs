using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Logic;

/// <summary>
/// The conditions of Def. 3.1 on a security claim and a security goal, and the like for rules. Parsers check sorts.
/// </summary>
internal static class WellFormedness
{
    /// <summary>The code of a formula that can be evaluated in one skeleton, but is no goal or rule.</summary>
    public const string ExtendedLanguage = "ExtendedLanguage";

    /// <summary>What keeps a conjunction from having a characteristic skeleton (Thm. 5.2).</summary>
    public static IEnumerable<Finding> OfClaim(Claim claim) => OfClaim(claim, AnchoredValues(claim));

    /// <summary>The same for a saved skeleton, in which a rule may have assumed a value that no run has.</summary>
    public static IEnumerable<Finding> OfDescription(Claim claim) => OfClaim(claim, [.. claim.Variables]);

    public static IEnumerable<Finding> OfGoal(Sentence goal) => OfClaim(goal.Hypothesis)
        .Concat(OfQuantifiers(goal))
        .Concat(goal.Conclusion.Atoms.SelectMany(OfAtom));

    public static IEnumerable<Finding> OfRule(Sentence rule) => OfQuantifiers(rule)
        .Concat(rule.Atoms.SelectMany(OfAtom))
        .Concat(rule.Conclusion.Disjuncts.SelectMany(NotImposable));

    private static IEnumerable<Finding> OfClaim(Claim claim, HashSet<Variable> anchored) => RepeatedNodes(claim)
        .Concat(Unanchored(claim, anchored))
        .Concat(claim.Atoms.SelectMany(atom => OfAtom(atom).Concat(NotImposable(atom))));

    /// <summary>Clause 2(a): any two role predicates have different nodes.</summary>
    private static IEnumerable<Finding> RepeatedNodes(Claim claim) =>
        from atom in claim.Atoms.OfType<RoleAtom>()
        where atom.Node is Variable
        group atom by atom.Node into sharing
        from atom in sharing.Skip(1)
        select Error(
            "RepeatedNode",
            $"'{atom.Node}' is the node of two role predicates. "
                + "Give each a node of its own, and add Col(m, n) if they are on one strand.",
            atom);

    /// <summary>Clause 2(b): every variable is an argument of a role predicate.</summary>
    private static IEnumerable<Finding> Unanchored(Claim claim, HashSet<Variable> anchored) =>
        from variable in claim.Variables
        where IsPlace(variable) ? !IsSubject(variable, claim.Atoms) : !anchored.Contains(variable)
        let message = IsPlace(variable)
            ? $"'{variable}' is not the node of any role predicate of the hypothesis. "
                + "Add one that says which node it is."
            : $"'{variable}' is not an argument of any role predicate of the hypothesis. "
                + "Pass it to one, or correct its spelling."
        select Error("UnanchoredVariable", message, FirstUse(variable, claim.Atoms));

    // A fact may introduce a value too, and an equation with a known side names the parts of the other.
    private static HashSet<Variable> AnchoredValues(Claim claim)
    {
        var known = claim.Atoms
            .Where(atom => atom is RoleAtom or AssumptionAtom { Kind: AssumptionKind.Fact })
            .SelectMany(atom => atom.Variables)
            .ToHashSet();
        var equations = claim.Atoms.Where(atom => atom is RelationAtom { Relation: Relation.Equal }).ToList();

        // Each round that adds anything uses up an equation.
        for (var round = 0; round < equations.Count; round++)
        {
            known.UnionWith([.. equations.Where(HasKnownSide).SelectMany(equation => equation.Variables)]);
        }

        return known;

        bool HasKnownSide(Atom equation) =>
            !equation.Terms.All(side => side is Variable)
            && equation.Terms.Any(side => side.Variables().All(known.Contains));
    }

    /// <summary>Clause 3: a goal is a sentence, whose existential variables are not its universal ones.</summary>
    private static IEnumerable<Finding> OfQuantifiers(Sentence sentence)
    {
        var universal = sentence.Hypothesis.Variables.ToHashSet();
        foreach (var (existentials, atoms) in sentence.Conclusion.Disjuncts)
        {
            foreach (var variable in existentials.Where(universal.Contains))
            {
                yield return Error(
                    "Rebound",
                    $"'{variable}' is a variable of the hypothesis, so 'exists' cannot bind it again. "
                        + "Choose another name.",
                    atoms.FirstOrDefault());
            }

            foreach (var variable in atoms.SelectMany(atom => atom.Variables).Except(universal).Except(existentials))
            {
                yield return Error(
                    "FreeVariable",
                    $"'{variable}' is not in the hypothesis. "
                        + $"Bind it with 'exists {variable}.', or correct its spelling.",
                    FirstUse(variable, atoms));
            }
        }
    }

    private static IEnumerable<Finding> OfAtom(Atom atom)
    {
        var isExtended = atom is RelationAtom { Relation: Relation.Xmit or Relation.Rcv }
            || atom.Terms.Any(term => term.All().Exists(part => part.Kind == TermKind.MessageAt));
        if (isExtended)
        {
            yield return Error(
                ExtendedLanguage,
                "msgAt, Xmit and Rcv cannot be used in a goal or rule: "
                    + "a formula with them need not have a characteristic skeleton, so shapes do not decide it.",
                atom);
        }

        if (atom is AssumptionAtom { Term.IsIndeterminate: false } assumption && ObjectionTo(assumption) is { } error)
        {
            yield return error;
        }
    }

    /// <summary>What keeps a rule from making one of its disjuncts true.</summary>
    private static IEnumerable<Finding> NotImposable(Disjunct disjunct)
    {
        return disjunct.Atoms.SelectMany(atom => NotImposable(atom).Concat(InventedNodes(atom)));

        IEnumerable<Finding> InventedNodes(Atom atom) =>
            from variable in atom.Variables
            where disjunct.Existentials.Contains(variable) && IsPlace(variable) && !IsSubject(variable, disjunct.Atoms)
            select Error(
                "UnknownNode",
                $"The rule would have to invent '{variable}'. Introduce it as the node of a role predicate.",
                atom);
    }

    /// <summary>What can be tested of a skeleton, but not made true of one.</summary>
    private static IEnumerable<Finding> NotImposable(Atom atom)
    {
        if (atom is AssumptionAtom { Term.IsIndeterminate: true } assumption && ObjectionTo(assumption) is { } error)
        {
            yield return error;
        }

        if (atom is RelationAtom { Relation: Relation.Component })
        {
            yield return Error(
                "NotImposable",
                "Component can be tested but not assumed. Write an equation that shows the parts.",
                atom);
        }
    }

    private static Finding? ObjectionTo(AssumptionAtom atom) =>
        RoleCheck.Objection(atom.Kind, atom.Term) is { } objection ? Error("BadAssumption", objection, atom) : null;

    private static Atom FirstUse(Variable variable, ImmutableArray<Atom> atoms) =>
        atoms.First(atom => atom.Variables.Contains(variable));

    private static bool IsPlace(Variable variable) => variable.Sort.Kind is SortKind.Node or SortKind.Position;

    private static bool IsSubject(Variable variable, ImmutableArray<Atom> atoms) =>
        atoms.Any(atom => atom is RoleAtom role && role.Node == variable);

    private static Finding Error(string code, string message, Atom? atom) =>
        new(Severity.Error, code, message, atom?.Source);
}
