using Newtonsoft.Json;
using Newtonsoft.Json.Converters;

namespace ProtocolGoals;

/// <summary>The limits of one search. Reaching any of them leaves it incomplete.</summary>
public sealed record SearchLimits(int MaxStrands = 12, int MaxSteps = 20_000, double TimeoutSeconds = 60);

/// <summary>Why a search ended. Only the first two mean that it was complete.</summary>
[JsonConverter(typeof(StringEnumConverter))]
public enum StopReason
{
    /// <summary>Nothing was left to examine.</summary>
    Exhausted,

    /// <summary>The starting point has no hull.</summary>
    NoSkeleton,

    /// <summary>It found what it was looking for: a counterexample, or any execution.</summary>
    Found,
    MaxStrands,
    MaxSteps,
    Timeout,

    /// <summary>A rule did not stop firing.</summary>
    RuleLimit,

    /// <summary>
    /// A role may pick a value that it received inside a message of unknown form, or an exponent, in endlessly many
    /// ways.
    /// </summary>
    UnboundedChoice,

    /// <summary>A symmetric cipher has a key of sort mesg, which may turn out to be an asymmetric key.</summary>
    UntypedKey,
}
