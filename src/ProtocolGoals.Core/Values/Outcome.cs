using Newtonsoft.Json;
using Newtonsoft.Json.Converters;

namespace ProtocolGoals.Search;

/// <summary>What became of a skeleton in a search.</summary>
[JsonConverter(typeof(StringEnumConverter))]
public enum Outcome
{
    /// <summary>The search ended before it was examined.</summary>
    Unexamined,

    /// <summary>A test was chosen, and it has at least one solution.</summary>
    Expanded,

    /// <summary>A test was chosen, and it has no solution.</summary>
    Dead,
    Realized,

    /// <summary>It already satisfies the conclusion, so its executions were not worked out.</summary>
    Settled,

    /// <summary>It contains a shape that was already found, so its executions show nothing new.</summary>
    Covered,

    /// <summary>It has more strands than the limit allows.</summary>
    TooLarge,
}
