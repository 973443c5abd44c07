using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// Why a search ended, with the role, rule or term that is to blame. Only <see cref="Exhausted"/> and
/// <see cref="NoSkeleton"/> can support a proof.
/// </summary>
internal abstract record Ending
{
    private Ending(StopReason reason) => Reason = reason;

    public StopReason Reason { get; }

    /// <summary>Whether every branch was followed to its end, or to a skeleton that is settled.</summary>
    public bool IsComplete => this is Exhausted or NoSkeleton;

    /// <summary>Nothing was left to examine, and nothing was passed over.</summary>
    public sealed record Exhausted() : Ending(StopReason.Exhausted);

    /// <summary>The start has no hull, so there was nothing to search.</summary>
    public sealed record NoSkeleton(Impossibility Cause) : Ending(StopReason.NoSkeleton);

    /// <summary>It found an execution that is not settled.</summary>
    public sealed record Found() : Ending(StopReason.Found);

    /// <summary>A skeleton outgrew the limit. <paramref name="Growing"/> is the role that was added most.</summary>
    public sealed record TooManyStrands(Role? Growing) : Ending(StopReason.MaxStrands);

    /// <summary>A skeleton had few enough strands, but a term that is too large to work on.</summary>
    public sealed record TermTooLarge() : Ending(StopReason.MaxStrands);

    /// <summary>Skeletons were still waiting when the steps were used up.</summary>
    public sealed record TooManySteps(Role? Growing) : Ending(StopReason.MaxSteps);

    /// <summary>The time was up.</summary>
    public sealed record OutOfTime(Role? Growing) : Ending(StopReason.Timeout);

    /// <summary>Each time the rule was enforced, its hypothesis came to hold anew.</summary>
    public sealed record EndlessRule(Rule Rule) : Ending(StopReason.RuleLimit);

    /// <summary>
    /// The rule was enforced where its hypothesis need not go on holding: see <see cref="Components"/>.
    /// </summary>
    public sealed record LapsingRule(Rule Rule) : Ending(StopReason.RuleLimit);

    /// <summary>The rule concludes a leak, and the search follows only the leaks of its start.</summary>
    public sealed record LeakingRule(Rule Rule) : Ending(StopReason.RuleLimit);

    /// <summary>This rule, or else the goal, can tell whether a listener is the first node of a run.</summary>
    public sealed record PlacedListener(Rule? Rule) : Ending(StopReason.UnboundedChoice);

    /// <summary>The start reveals a message that is no atom, and the search does not take leaks apart.</summary>
    public sealed record CompoundLeak(Term Revealed) : Ending(StopReason.UnboundedChoice);

    /// <summary>The role may pick a value that lies hidden in a message of unknown form that it received.</summary>
    public sealed record OpenChoice(Role Role, Term Picked) : Ending(StopReason.UnboundedChoice);

    /// <summary>The conjunct names a value's origin, where the value may lie hidden in a variable.</summary>
    public sealed record OpenOrigin(AssumptionAtom Conjunct) : Ending(StopReason.UnboundedChoice);

    /// <summary>The role sends a part with an exponent that nothing that it has received fixes.</summary>
    public sealed record OpenExponent(Role Role, Term Sent, Term Exponent) : Ending(StopReason.UnboundedChoice);

    /// <summary>The encryption is by a symmetric cipher, under a key that may turn out to be asymmetric.</summary>
    public sealed record UntypedKey(Term Encryption) : Ending(StopReason.UntypedKey);
}
