using ProtocolGoals.Protocols;

namespace ProtocolGoals.StandardGoals;

/// <summary>What a role would need for a standard goal to be stated.</summary>
internal enum LackKind
{
    /// <summary>A variable for its owner.</summary>
    Self,

    /// <summary>A long-term key that could leak.</summary>
    LongTermKey,

    /// <summary>A private key of its own that could leak.</summary>
    PrivateKey,

    /// <summary>A name or key by which the peer knows it.</summary>
    Identity,

    /// <summary>Both a fresh value and an identity that it shares with the peer.</summary>
    SharedValues,
}

/// <summary>Why a standard goal cannot be stated.</summary>
internal sealed record Lack(LackKind Kind, Role Role, Role? Peer = null);
