using Newtonsoft.Json;
using Newtonsoft.Json.Converters;

namespace ProtocolGoals;

[JsonConverter(typeof(StringEnumConverter))]
public enum ChangeKind
{
    /// <summary>The goal was achieved and no longer is, or a role that could finish no longer can.</summary>
    Lost,

    /// <summary>The converse of <see cref="Lost"/>.</summary>
    Gained,
    Added,
    Removed,
    FormulaChanged,
    ExpectedChanged,

    /// <summary>The assumptions of the hypothesis or of a role, the model's rules, or its choices differ.</summary>
    AssumptionsChanged,

    /// <summary>The verdict differs, and the goal holds neither before nor after.</summary>
    VerdictChanged,
}

/// <summary>One way in which a goal's result differs from a baseline.</summary>
/// <param name="Before">The verdict, formula or assumptions that only the baseline has; null if there are none.</param>
/// <param name="After">The same for the current result.</param>
/// <param name="Source">
/// Where the goal is, or was if it has been removed. This tells protocols of one name apart.
/// </param>
public sealed record GoalChange(
    string Protocol, string Name, ChangeKind Change, string? Before, string? After, Source? Source)
{
    public override string ToString() =>
        $"{Protocol}, {Name}: {Change} ({Before ?? "nothing"} -> {After ?? "nothing"})";
}
