using ProtocolGoals.Algebra;

namespace ProtocolGoals.Evidence;

/// <summary>
/// A step that is claimed to be legal. <paramref name="Premises"/> are the indices of the earlier steps whose messages
/// it uses, with a key or an exponent last. <paramref name="Node"/> is its node, if it is an event of the skeleton.
/// </summary>
internal sealed record Step(StepAction Action, Term Message, int[] Premises, Node? Node = null);
