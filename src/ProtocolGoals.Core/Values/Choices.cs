using Newtonsoft.Json;
using Newtonsoft.Json.Converters;

namespace ProtocolGoals;

/// <summary>What a role may pick for a value that it sends without having received it or declared it fresh.</summary>
[JsonConverter(typeof(StringEnumConverter))]
public enum Choices
{
    /// <summary>Any value of the sort, even one that the role has received. This is the paper's meaning.</summary>
    Any,

    /// <summary>A value that does not depend on what the role has received. This is CPSA's meaning.</summary>
    Independent,
}
