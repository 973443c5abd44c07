using ProtocolGoals.Protocols;

namespace ProtocolGoals.Models;

/// <summary>The names of the standard goals, and what a written goal claims to be by bearing such a name.</summary>
internal static class GoalNames
{
    public static string Finishes(Role role) => $"{role}.{Word(GoalKind.Finishes)}";

    /// <param name="subject">The name of the secret or of the peer's role.</param>
    public static string Of(Role role, GoalKind kind, string subject) => $"{role}.{Word(kind)}.{subject}";

    /// <summary>
    /// The kind of a goal that was read from text. No format has a field for it, so the name is all that its author,
    /// or an export of a standard goal, can say. Only the kinds that have caveats of their own are told apart.
    /// </summary>
    /// <param name="denied">The role of the one run that the goal says never happens, if that is all it says.</param>
    public static GoalKind KindOf(string name, Role? denied)
    {
        if (denied is not null && name == Finishes(denied))
        {
            return GoalKind.Finishes;
        }

        GoalKind[] ofKeys = [GoalKind.ForwardSecrecy, GoalKind.KeyCompromiseImpersonation, GoalKind.UnknownKeyShare];
        if (Array.FindAll(ofKeys, HasStandardForm) is [var spelt, ..])
        {
            return spelt;
        }

        if (Mentions(GoalKind.WeakAgreement))
        {
            return GoalKind.WeakAgreement;
        }

        if (HasStandardForm(GoalKind.Ordering))
        {
            return GoalKind.Ordering;
        }

        return Mentions(GoalKind.Agreement) ? GoalKind.Agreement : GoalKind.Other;

        bool HasStandardForm(GoalKind kind) => name.Contains($".{Word(kind)}.", StringComparison.Ordinal);

        bool Mentions(GoalKind kind) => name.Contains(Word(kind), StringComparison.OrdinalIgnoreCase);
    }

    private static string Word(GoalKind kind) => kind switch
    {
        GoalKind.Finishes => "finishes",
        GoalKind.Secrecy => "secrecy",
        GoalKind.ForwardSecrecy => "forward-secrecy",
        GoalKind.Aliveness => "aliveness",
        GoalKind.WeakAgreement => "weak-agreement",
        GoalKind.Agreement => "agreement",
        GoalKind.InjectiveAgreement => "injective-agreement",
        GoalKind.Ordering => "ordering",
        GoalKind.KeyCompromiseImpersonation => "key-compromise-impersonation",
        GoalKind.UnknownKeyShare => "unknown-key-share",
        GoalKind.Other => throw new ArgumentOutOfRangeException(nameof(kind)),
    };
}
