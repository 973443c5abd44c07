using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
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
    private readonly List<Atom> _atoms;
    private readonly Lazy<List<Decision>> _others;

    public Duties(StudiedProtocol original, IReadOnlyList<PosedGoal> wanted, Inquiry inquiry)
    {
        Original = original;
        _finishing = [.. Enumerable.Range(0, original.Roles.Length).Where(index => Finishes(original.Roles, index))];
        _atoms = [.. original.Definition.Atoms(), .. wanted.SelectMany(goal => goal.Sentence.Atoms)];
        Wanted = [.. wanted.Select(goal => inquiry.Decide(goal, share: 0.2))];
        Failing = Wanted.FindAll(decision => decision.IsAttacked);
        var parts = _atoms.SelectMany(atom => atom.Terms).SelectMany(term => term.All());
        SpeltOut = [.. parts.Where(Occurrence.IsProtection)];

        // The other goals matter only once some candidate has mended the failing ones.
        var others =
            from goal in original.OwnGoals.Concat(original.OfferedGoals)
            where !wanted.Any(other => ReferenceEquals(other.Definition, goal.Definition))
            select inquiry.Decide(goal, share: 0.1);
        _others = new(() => [.. others]);
    }

    public StudiedProtocol Original { get; }

    /// <summary>The original's results for the goals that were asked about.</summary>
    public List<Decision> Wanted { get; }

    public List<Decision> Failing { get; }

    /// <summary>The original's results for all goals, the standard ones included.</summary>
    public IEnumerable<Decision> All => Wanted.Concat(_others.Value);

    /// <summary>Those that a repair must not lose.</summary>
    public IEnumerable<Decision> Kept => All.Where(decision => decision.IsAsWished);

    /// <summary>The encryptions and hashes that formulas spell out.</summary>
    public IReadOnlyList<Term> SpeltOut { get; }

    /// <summary>
    /// The protocol with these roles, if they are well formed, give every formula its parameters in time, and still
    /// finish honest runs.
    /// </summary>
    public StudiedProtocol? Admit(ImmutableArray<Role> roles)
    {
        var isAdmitted = !roles.Any(role => RoleCheck.Errors(role).Any())
            && _atoms.TrueForAll(atom => HasItsParameters(Redirect(atom, roles)))
            && _finishing.TrueForAll(index => Finishes(roles, index));
        return isAdmitted ? new StudiedProtocol(Original.Definition.WithRoles(roles)) : null;
    }

    /// <summary>
    /// A goal of the original as a goal of a candidate. A standard one is stated afresh, as an audit of the candidate
    /// would.
    /// </summary>
    public PosedGoal Restate(PosedGoal goal, StudiedProtocol candidate)
    {
        if (IsFromCatalogue(goal) && candidate.StandardGoal(goal.Name) is { } afresh)
        {
            return afresh;
        }

        var sentence = goal.Sentence.Map(atom => Redirect(atom, candidate.Roles));
        return candidate.Pose(goal.Definition with { Sentence = sentence });
    }

    /// <summary>Whether it is one of the original's standard goals, and not one that was carried there.</summary>
    public bool IsFromCatalogue(PosedGoal goal) =>
        Original.Standard.All.Any(standard => ReferenceEquals(standard, goal.Definition));

    private static bool Finishes(ImmutableArray<Role> roles, int index) =>
        new HonestSearch(roles).Reach(roles[index], roles[index].Length) is not null;

    private static bool HasItsParameters(Atom atom) =>
        atom is not RoleAtom run
        || run.Arguments.All(argument => run.Role.HeightOf(argument.Parameter.Term) <= run.Height);

    private Atom Redirect(Atom atom, ImmutableArray<Role> roles) =>
        RoleReplacement.Redirect(atom, Original.Roles, roles);
}
