using System.Globalization;
using ProtocolGoals.Models;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>Writes the entries that <see cref="ExtensionNotes"/> reads: all that differs from the default.</summary>
internal static class NoteWriter
{
    /// <summary>The entries for a protocol that is written as a symbol, under a herald with some limits.</summary>
    public static IEnumerable<SList> OfProtocol(ProtocolDefinition protocol, string symbol, SearchLimits herald) =>
    [
        .. SkeletonWriter.Field("name", protocol.Name == symbol ? [] : [Lexicon.Text(protocol.Name)]),
        .. SkeletonWriter.Field("description", Lines(protocol.Description).Select(Lexicon.Text)),
        .. SkeletonWriter.Field("choices", protocol.Choices == Choices.Any ? ["any"] : []),
        .. Limits(protocol.Limits == herald ? null : protocol.Limits),
        .. SkeletonWriter.Field("accept", [.. protocol.Accepted]),
        .. protocol.Standard ? [SList.Of("standard")] : Array.Empty<SList>(),
        .. protocol.Expectations.Select(goal => SList.Of("expect", Lexicon.Text(goal.Key), Spell(goal.Value))),
    ];

    public static IEnumerable<SList> OfGoal(GoalDefinition goal) =>
    [
        SList.Of("name", Lexicon.Text(goal.Name)),
        .. goal.IsStandard ? [SList.Of("standard")] : Array.Empty<SList>(),
        .. SkeletonWriter.Field("expect", goal.Expected == Verdict.Achieved ? [] : [Spell(goal.Expected)]),
        .. Limits(goal.Limits),
        .. SkeletonWriter.Field("accept", [.. goal.Accepted]),
    ];

    private static string[] Lines(string? text) => text?.Replace('\t', ' ').ReplaceLineEndings("\n").Split('\n') ?? [];

    private static IEnumerable<SList> Limits(SearchLimits? limits)
    {
        if (limits is null)
        {
            return [];
        }

        var seconds = new SString(limits.TimeoutSeconds.ToString(CultureInfo.InvariantCulture));
        return [SList.Of("limits", limits.MaxStrands, limits.MaxSteps, seconds)];
    }

    private static string Spell(Verdict verdict) => verdict.ToString().ToLowerInvariant();
}
