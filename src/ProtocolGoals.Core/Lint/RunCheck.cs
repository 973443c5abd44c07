using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Lint;

/// <summary>A message that nobody receives, and how it differs from what a stuck role expects.</summary>
internal sealed record StrayMessage(RoleStep Step, IReadOnlyList<Mismatch> Mismatches);

/// <summary>Finds the roles that cannot finish an honest run, and the message at which each stops.</summary>
internal sealed class RunCheck
{
    private readonly ImmutableArray<Role> _roles;

    /// <summary>For each role, the honest run in which it gets furthest; null if it cannot take a step.</summary>
    private readonly Dictionary<Role, HonestRun?> _furthest;

    private RunCheck(ImmutableArray<Role> roles)
    {
        _roles = roles;
        _furthest = roles.ToDictionary(role => role, Furthest);
    }

    public static IEnumerable<Slip> Slips(StudiedProtocol protocol, SearchOptions options)
    {
        var views = protocol.Standard.Views;
        var stuck = views.Where(view => view.RunWithSecondNames is null).ToList();
        var ruledOut =
            from view in views.Except(stuck)
            let finishes = Decision.Of(protocol.StandardGoal(GoalNames.Finishes(view.Role))!, options)
            where finishes.Holds
            select new Slip.RunRuledOut(view.Role, finishes);
        if (stuck.Count == 0)
        {
            return ruledOut;
        }

        var check = new RunCheck(RoleVariants.Whole(protocol.Roles));
        var oneWaitsForNobody = stuck.Exists(view => check.Awaited(view.Role) is null);
        return [.. stuck.Select(view => check.Explain(view, oneWaitsForNobody)), .. ruledOut];
    }

    /// <summary>Bisects the heights, since a role that reaches one reaches all below it.</summary>
    private HonestRun? Furthest(Role role)
    {
        var search = new HonestSearch(_roles);
        HonestRun? best = null;
        var (low, high) = (1, role.Length);
        while (low <= high)
        {
            var height = (low + high) / 2;
            if (search.Reach(role, height) is { } run)
            {
                best = run;
                low = height + 1;
            }
            else
            {
                high = height - 1;
            }
        }

        return best;
    }

    /// <summary>How many of its events a role gets through.</summary>
    private int Reach(Role role) => Math.Min(_furthest[role]?.Subject.Length ?? 0, role.Length);

    private RoleEvent Obstacle(Role role) => new RoleStep(role, Reach(role)).Event;

    /// <summary>The transmissions that could be meant for the reception at which a role stops.</summary>
    private IEnumerable<RoleStep> SendsTo(Role receiver) =>
        from role in _roles
        where _roles.Length == 1 || !ReferenceEquals(role, receiver)
        from index in Enumerable.Range(0, role.Length)
        let send = new RoleStep(role, index)
        where send.Event.IsOutbound && send.Event.IsState == Obstacle(receiver).IsState
        select send;

    private bool IsReached(RoleStep send) => send.Index < Reach(send.Role);

    /// <summary>A role that would send what this one is waiting for, if it were not stuck itself.</summary>
    private Role? Awaited(Role role) => SendsTo(role)
        .FirstOrDefault(send => !IsReached(send) && Unification.MayUnify(send.Term, Obstacle(role).Term))?.Role;

    private bool IsReceived(RoleStep send) => (
        from run in _furthest.Values.OfType<HonestRun>()
        from sender in run.Deliveries.Values.OfType<Node>()
        where sender.Index == send.Index
        select run.Skeleton.Strands[sender.Strand].Role).Contains(send.Role);

    /// <summary>How a message differs from what a stuck role expects, but for variables that nobody wrote.</summary>
    private List<Mismatch> WrittenMismatches(RoleStep send, Role receiver) =>
    [
        .. from mismatch in Mismatch.Between(send.Term, Obstacle(receiver).Term)
           where !(mismatch.Sent is Variable sent && send.Role.IsMadeUp(sent))
           where !(mismatch.Expected is Variable expected && receiver.IsMadeUp(expected))
           select mismatch,
    ];

    private StrayMessage? NearestStray(Role receiver) => SendsTo(receiver)
        .Where(send => IsReached(send) && !IsReceived(send))
        .Select(send => new StrayMessage(send, WrittenMismatches(send, receiver)))
        .OrderByDescending(stray => Mismatch.Likeness(stray.Step.Term, Obstacle(receiver).Term))
        .ThenBy(stray => stray.Mismatches.Sum(mismatch => mismatch.Size))
        .FirstOrDefault();

    /// <summary>Where the stuck roles all wait for each other, a stray message says more than that.</summary>
    private Slip.Stuck Explain(RoleView view, bool oneWaitsForNobody)
    {
        var nearest = NearestStray(view.Role);
        var awaited = oneWaitsForNobody || nearest is null ? Awaited(view.Role) : null;
        var awaitedStep = awaited is null ? null : new RoleStep(awaited, Reach(awaited));
        return new(new RoleStep(view.Role, Reach(view.Role)), view.Run.IsBroken, awaitedStep, nearest);
    }
}
