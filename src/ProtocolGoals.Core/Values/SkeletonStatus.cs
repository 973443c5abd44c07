using Newtonsoft.Json;
using Newtonsoft.Json.Converters;

namespace ProtocolGoals;

[JsonConverter(typeof(StringEnumConverter))]
public enum SkeletonStatus
{
    /// <summary>A skeleton that has not been searched from.</summary>
    Start,

    /// <summary>A starting point that is not a skeleton until its hull is taken.</summary>
    Preskeleton,

    /// <summary>It stands for a claim that no skeleton satisfies, and has no strands.</summary>
    Impossible,
    Shape,

    /// <summary>A starting point with no shapes.</summary>
    Dead,

    /// <summary>A starting point whose search was stopped by a limit.</summary>
    Unfinished,

    /// <summary>A skeleton from inside a search's tree.</summary>
    Intermediate,
}
