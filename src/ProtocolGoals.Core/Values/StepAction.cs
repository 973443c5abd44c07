using Newtonsoft.Json;
using Newtonsoft.Json.Converters;

namespace ProtocolGoals.Evidence;

/// <summary>
/// What happens in one step of an execution. The first four are a role's events; the rest are the adversary's.
/// </summary>
[JsonConverter(typeof(StringEnumConverter))]
public enum StepAction
{
    Send,
    Receive,
    Store,
    Load,

    /// <summary>A listener hears the value: the adversary has it.</summary>
    Learn,

    /// <summary>
    /// The adversary uses a value that no assumption keeps from it: a public one, its own, or a key that may be
    /// compromised.
    /// </summary>
    MakeUp,
    Pair,
    Split,
    Encrypt,
    Decrypt,
    Hash,

    /// <summary>A group element is raised to an exponent.</summary>
    Raise,

    /// <summary>Exponents are multiplied and divided.</summary>
    Multiply,
}
