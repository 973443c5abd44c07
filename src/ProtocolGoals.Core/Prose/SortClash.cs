using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Prose;

/// <summary>
/// Finds a reception that no role can supply only because of a variable's sort. The search then fails at some key that
/// the adversary would need in order to forge it, which is true and says nothing of the cause.
/// </summary>
internal static class SortClash
{
    /// <summary>
    /// A clause that names the event and the sort, or null if no reception of the skeleton has such a
    /// clash.
    /// </summary>
    public static string? Describe(Preskeleton start, ImmutableArray<Role> roles)
    {
        var sent = (
            from role in roles
            from step in role.Events
            where step.IsOutbound
            from part in Protected(step.Message)
            select (Sender: role, Part: part)).ToList();
        var knowledge = new Adversary(start);
        var clauses =
            from node in start.Nodes
            let strand = start.Strands[node.Strand]
            where !strand.IsListener && !start.IsOutbound(node)
            from wanted in Protected(strand.EventAt(node.Index).Message)
            where !knowledge.CanBuild(wanted) && !sent.Exists(offer => Clashes(wanted, offer.Part) is [])
            from offer in sent
            let clashes = Clashes(wanted, offer.Part)
            where clashes is not null
            where clashes.Count == 1 || IsRolesOwn(strand.Role.Events[node.Index], offer.Part)
            orderby clashes.Count
            select $"at event {node.Index + 1} {strand.Role} expects {wanted}, {Contrast(clashes[0], offer.Sender)}";
        return clauses.FirstOrDefault();
    }

    private static string Contrast((Term Wanted, Term Sent) clash, Role sender) =>
        $"where {clash.Wanted} has sort {clash.Wanted.Sort}, "
        + $"but in its place {sender} sends {clash.Sent}, of sort {clash.Sent.Sort}";

    /// <summary>Whether the role as written would accept the part, so that only the hypothesis is too narrow.</summary>
    private static bool IsRolesOwn(RoleEvent reception, Term sent) =>
        Protected(reception.Message).Any(part => Clashes(part, sent) is []);

    private static IEnumerable<Term> Protected(Term message) =>
        message.Ingredients().Where(part => part.IsCiphertext || part.IsDigest);

    /// <summary>The places at which sorts keep two terms apart; null if they differ in form anyway.</summary>
    private static List<(Term Wanted, Term Sent)>? Clashes(Term wanted, Term sent)
    {
        if (wanted.AsVariable() is not null || sent.AsVariable() is not null)
        {
            var fits = (wanted.AsVariable() is not null && wanted.Sort.Includes(sent.Sort))
                || (sent.AsVariable() is not null && sent.Sort.Includes(wanted.Sort));
            return fits ? [] : [(wanted, sent)];
        }

        if (wanted.Kind != sent.Kind || wanted.Symbol != sent.Symbol)
        {
            return null;
        }

        if (wanted.Left is null || wanted.Kind == TermKind.Power)
        {
            return [];
        }

        var left = Clashes(wanted.Left, sent.Left);
        var right = wanted.Right is null ? [] : Clashes(wanted.Right, sent.Right);
        return left is null || right is null ? null : [.. left, .. right];
    }
}
