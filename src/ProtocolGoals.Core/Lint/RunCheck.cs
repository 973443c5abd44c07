using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Lint;

/// <summary>Finds the roles that cannot finish an honest run, and the message at which each stops.</summary>
internal sealed class RunCheck
{
    private readonly ImmutableArray<Role> _roles;

    /// <summary>
    /// For each role, the honest run in which it gets furthest; null if it cannot take its first step.
    /// </summary>
    private readonly Dictionary<Role, HonestRun?> _furthest;

    private RunCheck(ImmutableArray<Role> roles)
    {
        _roles = roles;
        _furthest = roles.ToDictionary(role => role, Furthest);
    }

    public static IEnumerable<Finding> Findings(Protocol protocol, SearchOptions options)
    {
        var stuck = protocol.Standard.Views.Where(view => !view.Run.IsFaithful).ToList();
        var check = stuck.Count == 0 ? null : new RunCheck(RoleVariants.Whole(protocol.Definition.Roles));
        var hasCause = stuck.Exists(view => check!.Awaited(view.Role) is null);
        return stuck.Select(view => check!.Explain(view, hasCause)).Concat(
            from view in protocol.Standard.Views.Except(stuck)
            let result = Judge.Decide(protocol.AllStandardGoals.First(goal => goal.Name == Catalogue.Finishes(view.Role)), options)
            let culprit = result.Rules.Count > 0
                ? $"the rules that stop it ({string.Join(", ", result.Rules)})"
                : "the assumptions or the use of state that stop it"
            where result.Verdict is Verdict.Achieved or Verdict.Vacuous
            select new Finding(
                Severity.Error,
                "CannotFinish",
                $"{view.Role} cannot finish, although its messages match those of the other roles. {result.Reason} Weaken {culprit}.",
                view.Role.Source));
    }

    /// <summary>The outermost places at which two messages differ, with variables compared by name.</summary>
    private static IEnumerable<(Term Sent, Term Expected)> Differences(Term sent, Term expected) =>
        sent.IsIndeterminate || expected.IsIndeterminate ? []
        : sent is Variable one && expected is Variable other ? (one.Name == other.Name && one.Sort == other.Sort ? [] : [(sent, expected)])
        : sent.Kind != expected.Kind || sent.Symbol != expected.Symbol || sent.Parts().Count != expected.Parts().Count ? [(sent, expected)]
        : sent.Left is null || sent.Kind == TermKind.Power ? []
        : sent.IsAtom ? (sent.ToString() == expected.ToString() ? [] : [(sent, expected)])
        : Differences(sent.Left, expected.Left).Concat(sent.Right is null ? [] : Differences(sent.Right, expected.Right));

    /// <summary>How many parts of two messages are written alike.</summary>
    private static int Likeness(Term sent, Term expected) => Leaves(sent).Intersect(Leaves(expected)).Count();

    private static IEnumerable<string> Leaves(Term term) => term.All().Where(part => part.IsAtom || part.Left is null).Select(part => part.ToString());

    private static string Contrast(Term sent, Term expected) => sent.ToString() == expected.ToString()
        ? $"{sent} of sort {sent.Sort} where one of sort {expected.Sort} is expected"
        : $"{sent} where {expected} is expected";

    private HonestRun? Furthest(Role role)
    {
        var search = new HonestSearch(_roles);
        HonestRun? best = null;
        for (var (low, high) = (1, role.Length); low <= high;)
        {
            var height = (low + high) / 2;
            (best, low, high) = search.Reach(role, height) is { } run ? (run, height + 1, high) : (best, low, height - 1);
        }

        return best;
    }

    private int Reach(Role role) => Math.Min(_furthest[role]?.Subject.Length ?? 0, role.Length);

    private RoleEvent Obstacle(Role role) => role.Events[Math.Min(Reach(role), role.Length - 1)];

    private IEnumerable<(Role Role, int Index)> SendsTo(Role receiver) =>
        from role in _roles
        from index in Enumerable.Range(0, role.Length)
        where role.Events[index].IsOutbound && role.Events[index].IsState == Obstacle(receiver).IsState && (_roles.Length == 1 || !ReferenceEquals(role, receiver))
        select (role, index);

    /// <summary>A role that would send what this one is waiting for, if it were not stuck itself.</summary>
    private Role? Awaited(Role role) => SendsTo(role)
        .Where(send => send.Index >= Reach(send.Role) && Unification.MayUnify(send.Role.Terms[send.Index], Obstacle(role).Term))
        .Select(send => send.Role).FirstOrDefault();

    private bool IsReceived((Role Role, int Index) send) => _furthest.Values.OfType<HonestRun>().Any(run => run.Deliveries.Values.Any(
        sender => sender?.Index == send.Index && ReferenceEquals(run.Skeleton.Strands[sender.Value.Strand].Role, send.Role)));

    /// <summary>
    /// How a message differs from what a stuck role expects, but for the variables that nobody wrote.
    /// </summary>
    private List<(Term Sent, Term Expected)> WrittenDifferences(Role sender, int index, Role receiver) =>
    [
        .. from difference in Differences(sender.Terms[index], Obstacle(receiver).Term)
           where !(difference.Sent is Variable sent && sender.IsMadeUp(sent))
           where !(difference.Expected is Variable expected && receiver.IsMadeUp(expected))
           select difference,
    ];

    private Finding Explain(RoleView view, bool hasCause)
    {
        var (role, step) = (view.Role, Obstacle(view.Role));
        var stray = SendsTo(role).Where(send => send.Index < Reach(send.Role) && !IsReceived(send))
            .Select(send => (send.Role, send.Index, Differences: WrittenDifferences(send.Role, send.Index, role)))
            .OrderByDescending(send => Likeness(send.Role.Terms[send.Index], step.Term))
            .ThenBy(send => send.Differences.Sum(difference => difference.Sent.Size + difference.Expected.Size))
            .FirstOrDefault();
        var cause =
            Awaited(role) is { } awaited && (hasCause || stray.Role is null)
                ? $"{awaited} would send it, but stops first at its own step {Reach(awaited) + 1}, '{Obstacle(awaited)}'. Mend that step."
            : stray.Role is null ? "No role sends it. Add the send, or remove this step."
            : $"The nearest message is step {stray.Index + 1} of {stray.Role}, '{stray.Role.Events[stray.Index]}'"
                + (stray.Differences is [var (sent, expected), ..] ? $", which has {Contrast(sent, expected)}" : ", but not with the values that both have by then")
                + ". Make the two agree.";
        return new Finding(
            view.Run.IsBroken ? Severity.Error : Severity.Warning,
            "CannotFinish",
            $"{role} cannot finish an honest run: it stops at step {Reach(role) + 1}, '{step}'. {cause}",
            step.Source ?? role.Source);
    }
}
