using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Design;

/// <summary>
/// What a repair of a protocol has to do: mend the failing goals, keep those that hold, and let the roles run.
/// </summary>
internal sealed class Duties
{
    private readonly List<int> _finishing;
    private readonly Lazy<List<GoalResult>> _others;

    public Duties(Protocol original, IReadOnlyList<Goal> wanted, Inquiry inquiry)
    {
        var roles = original.Definition.Roles;
        Original = original;
        _finishing = [.. Enumerable.Range(0, roles.Length).Where(index => Finishes(roles, index))];
        Wanted = [.. wanted.Select(goal => inquiry.Decide(goal, share: 0.2))];
        Failing = Wanted.FindAll(result => result is { Verdict: Verdict.Violated, Goal.AsksForRun: false });
        SpeltOut = [.. original.Definition.Atoms().Concat(wanted.SelectMany(goal => goal.Sentence.Atoms))
            .SelectMany(atom => atom.Terms).SelectMany(term => term.All()).Where(Occurrence.IsProtection)];

        // The other goals matter only once some candidate has mended the failing ones.
        _others = new(() => [.. original.OwnGoals().Concat(original.StandardGoals)
            .Where(goal => !wanted.Any(other => ReferenceEquals(other.Definition, goal.Definition))).Select(goal => inquiry.Decide(goal, share: 0.1))]);
    }

    public Protocol Original { get; }

    /// <summary>The original's results for the goals that were asked about.</summary>
    public List<GoalResult> Wanted { get; }

    public List<GoalResult> Failing { get; }

    /// <summary>The original's results for all goals, the standard ones included.</summary>
    public IEnumerable<GoalResult> All => Wanted.Concat(_others.Value);

    public IEnumerable<GoalResult> Holding => All.Where(result => result.IsGood());

    /// <summary>The encryptions and hashes that formulas spell out.</summary>
    public IReadOnlyList<Term> SpeltOut { get; }

    /// <summary>
    /// The protocol with these roles, if they are well formed, give every formula its parameters in time, and still
    /// finish honest runs.
    /// </summary>
    public Protocol? Admit(ImmutableArray<Role> roles)
    {
        var atoms = Original.Definition.Atoms().Concat(Wanted.SelectMany(result => result.Goal.Sentence.Atoms));
        return !roles.Any(role => RoleCheck.Errors(role).Any()) && atoms.All(atom => HasItsParameters(Redirect(atom, roles)))
            && _finishing.TrueForAll(index => Finishes(roles, index))
            ? new Protocol(Original.Definition.WithRoles(roles))
            : null;
    }

    /// <summary>
    /// A goal of the original as a goal of a candidate. A standard one is stated afresh, as an audit of the candidate
    /// would.
    /// </summary>
    public Goal Restate(Goal goal, Protocol candidate) =>
        (IsStandard(goal) ? candidate.AllStandardGoals.FirstOrDefault(other => other.Name == goal.Name) : null)
        ?? new Goal(candidate, goal.Definition with { Sentence = goal.Sentence.Map(atom => Redirect(atom, candidate.Definition.Roles)) });

    public bool IsStandard(Goal goal) => Original.Standard.All.Any(standard => ReferenceEquals(standard, goal.Definition));

    private static bool Finishes(ImmutableArray<Role> roles, int index) => new HonestSearch(roles).Reach(roles[index], roles[index].Length) is not null;

    private static bool HasItsParameters(Atom atom) =>
        atom is not RoleAtom predicate || predicate.Arguments.All(argument => predicate.Role.HeightOf(argument.Parameter.Term) <= predicate.Height);

    private Atom Redirect(Atom atom, ImmutableArray<Role> roles) => RoleReplacement.Redirect(atom, Original.Definition.Roles, roles);
}
