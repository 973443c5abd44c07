using Newtonsoft.Json;
using Newtonsoft.Json.Converters;

namespace ProtocolGoals;

/// <summary>
/// How the second version of a protocol stands to the first on one goal. The default value claims nothing.
/// </summary>
[JsonConverter(typeof(StringEnumConverter))]
public enum Strength
{
    /// <summary>A search was cut off.</summary>
    Inconclusive,
    Same,
    Stronger,
    Weaker,

    /// <summary>One version cannot state the goal, or it fails in both but for different reasons.</summary>
    Incomparable,
}
