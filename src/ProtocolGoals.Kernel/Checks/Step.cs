namespace ProtocolGoals.Kernel;

/// <summary>What happens in one step. The first five are events of runs, and the rest are the adversary's.</summary>
internal enum Move
{
    Send,
    Receive,
    Store,
    Load,

    /// <summary>A listener hears the value.</summary>
    Learn,
    MakeUp,
    Pair,
    Split,
    Encrypt,
    Decrypt,
    Hash,
    Raise,
    Multiply,
}

/// <summary>A step that is claimed to be legal.</summary>
/// <param name="Move">What happens.</param>
/// <param name="Message">What is sent or received, or what the adversary has afterwards.</param>
/// <param name="Premises">
/// The indices of the earlier steps whose messages it uses, with a key or an exponent last.
/// </param>
/// <param name="Node">Its node, if it is an event of a run.</param>
internal sealed record Step(Move Move, Term Message, ImmutableArray<int> Premises, Node? Node);
