using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// Where CPSA itself would read an export otherwise than the model means, because it passes over the notes.
/// </summary>
internal static class Departures
{
    public const string NoRevelation = "it has no way to say that a key is revealed after a node";

    public const string TagVariables = "CPSA 4.4 has no variables of sort tag, and is given atoms that never equal "
        + "a constant tag, so it may prove a goal that fails here. Use a constant tag, or a variable of sort text.";

    /// <summary>Why CPSA cannot state a formula with these atoms, or null if it can.</summary>
    public static string? Obstacle(IEnumerable<Atom> atoms) => atoms.OfType<RoleAtom>()
        .Select(atom => atom.Role.IsRevealer ? NoRevelation
            : atom.UnshownParameters.FirstOrDefault() is { } unshown
                ? $"a run of {atom.Role} has no '{unshown}' there until a message shows it"
            : null)
        .FirstOrDefault(reason => reason is not null);

    /// <summary>
    /// Whether CPSA would end its whole run with an error at this start. It does so if the hull merges two strands
    /// that unify in several ways, as with bltk or with a product of exponents.
    /// </summary>
    public static bool StopsCpsa(Preskeleton start)
    {
        var unifiesInSeveralWays = start.Strands
            .Any(strand => strand.Role.HasSharedKeys || Kinship.HidesExponents([.. strand.Trace]));
        ImmutableArray<Role> roles = [.. start.Strands.Select(strand => strand.Role).Distinct()];
        return unifiesInSeveralWays
            && Hull.Of(start, roles).Skeletons.Any(hull => hull.Strands.Length < start.Strands.Length);
    }

    /// <summary>
    /// Whether CPSA would take an equation of this disjunct to be true: one between two of the hypothesis's strands,
    /// under an existential quantifier.
    /// </summary>
    public static bool IsMisjudged(Disjunct disjunct)
    {
        return !disjunct.Existentials.IsEmpty && disjunct.Atoms.Where(EquatesStrands).Any(HasNoExistential);

        static bool EquatesStrands(Atom atom) =>
            atom is RelationAtom { Relation: Relation.Col or Relation.Equal, First.Sort.Kind: SortKind.Node };

        bool HasNoExistential(Atom atom) => !atom.Variables.Intersect(disjunct.Existentials).Any();
    }

    /// <summary>Whether a goal of unknown key share is about several keys that <c>let</c> names.</summary>
    public static bool LosesKeys(GoalDefinition goal) =>
        goal.Kind == GoalKind.UnknownKeyShare
        && goal.Sentence.Hypothesis.Atoms.OfType<RoleAtom>()
            .Any(run => run.Arguments.Count(argument => argument.Parameter.Term is not Variable) > 1);

    /// <summary>One sentence for each way in which CPSA's verdicts on this protocol may differ from ours.</summary>
    public static IEnumerable<string> Of(ProtocolDefinition protocol) =>
        Lookalikes(protocol)
            .Concat(Branches(protocol))
            .Concat(Listeners(protocol))
            .Concat(protocol.Goals.SelectMany(SharedStrands))
            .Concat(SymmetricKeys(protocol))
            .Concat(protocol.Roles.SelectMany(LateAssumptions))
            .Concat(protocol.Roles.SelectMany(Refusals.Of))
            .Concat(Coincidences(protocol));

    /// <summary>A branch's statement is a rule about a fact that only that branch has.</summary>
    private static IEnumerable<string> Branches(ProtocolDefinition protocol) =>
        from role in protocol.Roles
        where role.Definition.Assumptions.Any(stated => protocol.Rules.Any(rule => IsGuardOf(rule, stated)))
        from branch in protocol.Roles
        where branch.HasOwnerOf(role) && role.HasDouble(1, [branch])
        select $"CPSA may give a run of {branch} what only {role} states, since the two begin alike, so it may prove "
            + "a goal that fails here. Give their first messages different tags.";

    private static bool IsGuardOf(Rule rule, RoleAssumption stated) =>
        stated.Kind == AssumptionKind.Fact && stated.Term.Symbol == rule.Name;

    private static IEnumerable<string> SharedStrands(GoalDefinition goal)
    {
        var atoms = goal.Sentence.Hypothesis.Atoms;
        var nodes = atoms.OfType<RoleAtom>().Select(run => run.Node).ToList();
        return atoms.OfType<RelationAtom>().Any(JoinsRuns)
            ? [$"CPSA refuses the goal {goal.Name}, whose hypothesis has two role predicates on one strand."]
            : [];

        bool JoinsRuns(RelationAtom atom) => atom.Relation is Relation.Col or Relation.Equal
            && atom.First != atom.Second
            && atom.Terms.All(nodes.Contains);
    }

    private static IEnumerable<string> SymmetricKeys(ProtocolDefinition protocol) =>
        from role in protocol.Roles.Where(role => role.HasSharedKeys).Take(1)
        where protocol.Choices == Choices.Any
        select $"CPSA does not always try both orders of the names in a bltk, such as that of {role}, so it may prove "
            + "a goal that fails here.";

    private static IEnumerable<string> Listeners(ProtocolDefinition protocol)
    {
        var ofRules = protocol.Rules.SelectMany(rule => rule.Sentence.Hypothesis.Atoms);
        var found =
            from goal in protocol.Goals
            from listener in goal.Sentence.Hypothesis.Atoms.OfType<RoleAtom>()
            where listener.Role.IsListener
            from run in goal.Sentence.Conclusion.Atoms
                .Concat(ofRules).OfType<RoleAtom>()
            where !run.Role.IsListener && IsLikeListener(run)
            where listener.Arguments.All(heard => Unification.MayUnify(heard.Value, run.Role.Terms[0]))
            select $"CPSA takes a listener for a run of {run.Role} that receives the same message, so it may prove "
                + $"the goal {goal.Name} though it fails here. Give that role's first message a tag.";
        return found.Distinct();

        // CPSA's listener receives a message and sends it on.
        static bool IsLikeListener(RoleAtom run) => run.Role.Events[0].Direction == Direction.Recv
            && (run.Height == 1 || (run.Height == 2 && Unification.MayUnify(run.Role.Terms[0], run.Role.Terms[1])));
    }

    private static IEnumerable<string> Lookalikes(ProtocolDefinition protocol)
    {
        var named = protocol.Goals.SelectMany(goal => goal.Sentence.Atoms).OfType<RoleAtom>()
            .Where(atom => atom.IsOwn)
            .Select(atom => atom.Role)
            .ToList();
        return
            from i in Enumerable.Range(0, protocol.Roles.Length)
            from other in protocol.Roles.Skip(i + 1)
            let role = protocol.Roles[i]
            let asksForOwn = protocol.Standard || named.Contains(role) || named.Contains(other)
            where !role.MayStandFor(other) || (asksForOwn && !role.HasOwnerOf(other))
            where role.Events[0].Direction == other.Events[0].Direction
            where Unification.MayUnify(role.Terms[0], other.Terms[0])
            select $"CPSA takes a run of {role} for one of {other} while their messages look alike, so it may prove "
                + "a goal that fails here. Give their first messages different tags.";
    }

    private static IEnumerable<string> LateAssumptions(Role role) =>
        from assumption in role.Assumptions.Take(role.Definition.Assumptions.Length)
        where assumption.FromHeight < role.FirstUse(assumption.Term) && !assumption.HasOrigin
        select $"CPSA does not assume {new Assumption(assumption.Kind, assumption.Term)} of a run of {role} until "
            + "its messages show all of that term, so it may find attacks that fail here.";

    private static IEnumerable<string> Coincidences(ProtocolDefinition protocol)
    {
        var longTerm = protocol.Roles
            .SelectMany(role => role.Terms.SelectMany(message => message.All()).Where(IsKeyOfName).Concat(role.Given))
            .ToLookup(value => value.Sort);
        var fresh = protocol.Roles.SelectMany(role => role.Definition.Assumptions)
            .Where(assumption => assumption.IsFresh && assumption.Term.Sort != Sorts.Name)
            .Select(assumption => assumption.Term);
        return
            from value in fresh.DistinctBy(value => value.Sort)
            where longTerm.Contains(value.Sort)
            select $"CPSA lets a fresh value such as {value} equal a long-term one such as "
                + $"{longTerm[value.Sort].First()}, so it may find attacks that fail here.";

        static bool IsKeyOfName(Term term) =>
            term.Operator is { Building: Building.OnlyIfGiven, Arguments: [_, ..] sorts }
            && sorts.All(sort => sort == Sorts.Name);
    }
}
