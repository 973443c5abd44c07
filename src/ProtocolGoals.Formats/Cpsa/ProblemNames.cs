using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>CPSA's goals and skeletons have no names, so they are named for what they ask.</summary>
internal static class ProblemNames
{
    /// <summary>
    /// As in <c>init-secrecy-k</c>, <c>resp-authenticates-init</c>, <c>init-impossible</c> or <c>init-goal</c>.
    /// </summary>
    public static string Of(Sentence goal)
    {
        var subject = Roles(goal.Hypothesis.Atoms);
        if (goal.Conclusion.IsFalse)
        {
            return Join(subject, Secrecy(goal.Hypothesis) ?? "impossible");
        }

        var peers = Roles(goal.Conclusion.Atoms);
        return Join(subject, peers.Length > 0 ? $"authenticates-{peers}" : "goal");
    }

    /// <summary>As in <c>init-view</c> or <c>resp-secrecy-nb-view</c>.</summary>
    public static string Of(Claim view) => Join(Roles(view.Atoms), Secrecy(view), "view");

    private static string Roles(IEnumerable<Atom> atoms)
    {
        var roles = atoms.OfType<RoleAtom>().Select(atom => atom.Role).Where(role => !role.IsListener);
        return string.Join('-', roles.Select(role => role.Name).Distinct().Take(2));
    }

    private static string? Secrecy(Claim claim)
    {
        var listener = claim.Atoms.OfType<RoleAtom>().FirstOrDefault(atom => atom.Role.IsListener);
        return listener switch
        {
            null => null,
            { Arguments: [{ Value: Variable heard }] } => $"secrecy-{heard.Name}",
            _ => "secrecy",
        };
    }

    private static string Join(params string?[] parts) =>
        string.Join('-', parts.Where(part => !string.IsNullOrEmpty(part)));
}
