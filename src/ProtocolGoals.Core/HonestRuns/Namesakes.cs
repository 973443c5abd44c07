using ProtocolGoals.Algebra;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.HonestRuns;

/// <summary>
/// Applies to an honest run the convention that variables of one name in two roles mean one thing, unless <c>peers</c>
/// says otherwise.
/// </summary>
internal static class Namesakes
{
    /// <summary>
    /// The run in which each role is played by the party that the subject takes to play it; null if the messages forbid
    /// that.
    /// </summary>
    public static HonestRun? LinkOwners(HonestRun start)
    {
        var subject = start.Subject.Role;
        var run = start;
        var roles = start.Skeleton.Strands.Select(strand => strand.Role).Distinct();
        foreach (var peer in roles.Where(role => !ReferenceEquals(role, subject)))
        {
            run = run?.InstancesOf(peer)
                .Select(s => Equate(run, 0, subject.OwnerOf(peer), s, peer.Definition.Self))
                .FirstOrDefault(linked => linked is not null);
        }

        return run;
    }

    /// <summary>Makes namesakes equal wherever the messages have left that open.</summary>
    public static HonestRun Identify(HonestRun run)
    {
        var roles = Array.ConvertAll(run.Skeleton.Strands, strand => strand.Role);
        var pairs = (
            from s in Enumerable.Range(0, roles.Length)
            from t in Enumerable.Range(0, roles.Length)
            where !ReferenceEquals(roles[s], roles[t])
            select (s, t)).ToList();
        foreach (var (s, t) in pairs)
        {
            run = Equate(run, s, roles[s].OwnerOf(roles[t]), t, roles[t].Definition.Self) ?? run;
        }

        foreach (var (s, t) in pairs.Where(pair => pair.s < pair.t))
        {
            var linkable = roles[s].InPlay().Where(own => roles[s].Exchanges(own) || roles[s].IsTold(own));
            foreach (var variable in linkable)
            {
                var namesake = roles[t].Named(variable.Name) is { IsIndeterminate: false } other ? other : null;
                run = Equate(run, s, variable, t, namesake) ?? run;
            }
        }

        return run;
    }

    /// <summary>
    /// The subject's variables whose namesake on another strand has a different value, although one of the two roles
    /// picks it and the other receives it. The usual cause is that the two list the fields of a message in different
    /// orders.
    /// </summary>
    public static IEnumerable<(Variable Own, Variable Other)> Crossed(HonestRun run, int strand)
    {
        var (subject, peer) = (run.Subject.Role, run.Skeleton.Strands[strand].Role);
        var isNamedAlike = new[] { subject, peer }.All(role =>
            role.Definition is { Self: not null, Peers.IsEmpty: true } && run.InstancesOf(role).Count() == 1);
        return
            from own in isNamedAlike ? subject.Used() : []
            let other = peer.Named(own.Name)
            where other is not null && own.Sort != Sorts.Name && own.Sort == other.Sort
            where subject.Picks(own) != peer.Picks(other)
            where subject.Exchanges(own) && peer.Exchanges(other)
            where run.Skeleton.Strands[strand].Values[other.Slot] is { } value && value != run.Subject.ValueOf(own)
            select (own, other);
    }

    /// <summary>A variable that is missing, or has no value yet, puts no condition on the run.</summary>
    private static HonestRun? Equate(HonestRun run, int first, Variable? one, int second, Variable? other)
    {
        var left = one is null ? null : run.Skeleton.Strands[first].Values[one.Slot];
        var right = other is null ? null : run.Skeleton.Strands[second].Values[other.Slot];
        return left is null || right is null || left == right
            ? run
            : Unification.Unify(left, right).ToList()
                .Select(unifier => run with { Skeleton = run.Skeleton.Substitute(unifier) })
                .FirstOrDefault(equated => equated.IsSensible);
    }
}
