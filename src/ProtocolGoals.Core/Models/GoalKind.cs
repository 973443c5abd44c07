namespace ProtocolGoals.Models;

/// <summary>The question that a goal asks. Each but <see cref="Other"/> is a kind of standard goal.</summary>
internal enum GoalKind
{
    Other,
    Finishes,
    Secrecy,
    ForwardSecrecy,
    Aliveness,
    WeakAgreement,
    Agreement,
    InjectiveAgreement,
    Ordering,
    KeyCompromiseImpersonation,
    UnknownKeyShare,
}
