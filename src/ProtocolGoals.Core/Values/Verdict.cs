using Newtonsoft.Json;
using Newtonsoft.Json.Converters;

namespace ProtocolGoals;

/// <summary>The answer to a goal. The default value proves nothing.</summary>
[JsonConverter(typeof(StringEnumConverter))]
public enum Verdict
{
    /// <summary>Neither shown nor refuted.</summary>
    Inconclusive,

    /// <summary>It holds for any number of runs, and its hypothesis can happen.</summary>
    Achieved,

    /// <summary>An execution satisfies the hypothesis and not the conclusion.</summary>
    Violated,

    /// <summary>It holds only because its hypothesis never happens.</summary>
    Vacuous,
}
