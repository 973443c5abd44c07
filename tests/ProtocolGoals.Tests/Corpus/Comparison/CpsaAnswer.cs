using System.Text.Json;
using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Cpsa;

namespace ProtocolGoals.Tests.Corpus;

internal enum CpsaStatus
{
    Complete,
    NoSkeleton,
    CutOff,
    TimedOut,
}

/// <summary>
/// One of CPSA's shapes, with the image of each strand of its start, and whether it satisfies the problem's goal if
/// there is one. CPSA gives no map for a shape that is the start closed under the rules.
/// </summary>
internal sealed record CpsaShape(SList Skeleton, int[]? StartMap, bool? Satisfies);

/// <summary>
/// What CPSA answered to one problem. Where only a verdict was recorded, there are no <paramref name="Shapes"/>.
/// </summary>
internal sealed record CpsaAnswer(CpsaStatus Status, int Skeletons, IReadOnlyList<CpsaShape>? Shapes)
{
    /// <summary>Whether CPSA's shapes all satisfy the goal, if there is a goal and CPSA settled it.</summary>
    public bool? Holds { get; init; }

    /// <summary>
    /// CPSA's time when the answer was recorded. It tells slow problems from fast ones, and is no figure to compare
    /// with.
    /// </summary>
    public double RecordedSeconds { get; init; }

    /// <summary>The answers that are recorded beside a model, or null if there are none.</summary>
    public static List<CpsaAnswer>? Beside(string model)
    {
        if (new[] { model + ".json", Path.ChangeExtension(model, "json") }.FirstOrDefault(File.Exists) is not { } path)
        {
            return null;
        }

        using var document = JsonDocument.Parse(File.ReadAllText(path));
        return document.RootElement.TryGetProperty("goals", out var goals)
            ? [.. goals.EnumerateArray().Select(ReadVerdict)]
            : [.. document.RootElement.GetProperty("problems").EnumerateArray().Select(ReadProblem)];
    }

    public static CpsaAnswer Of(CpsaStatus status, int skeletons, List<CpsaShape> shapes, bool isGoal)
    {
        var isRefuted = shapes.Exists(shape => shape.Satisfies == false);
        var isFinished = status is CpsaStatus.Complete or CpsaStatus.NoSkeleton;
        var isSettled = isGoal && (isRefuted || isFinished);
        return new(status, skeletons, shapes) { Holds = isSettled ? !isRefuted : null };
    }

    private static CpsaAnswer ReadVerdict(JsonElement goal) =>
        new(CpsaStatus.Complete, goal.GetProperty("skeletons").GetInt32(), null)
        {
            Holds = goal.GetProperty("verdict").GetString() == "Achieved",
        };

    private static CpsaAnswer ReadProblem(JsonElement problem)
    {
        var status = problem.GetProperty("status").GetString()!.Replace("-", "", StringComparison.Ordinal);
        var isCounted = problem.TryGetProperty("skeletons", out var count) && count.ValueKind == JsonValueKind.Number;
        var answer = Of(
            Enum.Parse<CpsaStatus>(status, ignoreCase: true),
            isCounted ? count.GetInt32() : 0,
            problem.TryGetProperty("shapes", out var shapes) ? [.. shapes.EnumerateArray().Select(ReadShape)] : [],
            isGoal: problem.GetProperty("form").GetString() == "defgoal");
        var seconds = problem.TryGetProperty("seconds", out var time) ? time.GetDouble() : 0;
        return answer with { RecordedSeconds = seconds };
    }

    private static CpsaShape ReadShape(JsonElement shape)
    {
        var text = shape.GetProperty("skeleton").GetString()!;
        var skeleton = (SList)SExpressionParser.Parse(text, "CPSA's shape", new Diagnostics()).Single();
        var hasMap = shape.TryGetProperty("startMap", out var map);
        var hasGoal = shape.TryGetProperty("satisfies", out var satisfies) && satisfies.GetArrayLength() > 0;
        return new(
            skeleton,
            hasMap ? [.. map.EnumerateArray().Select(strand => strand.GetInt32())] : null,
            hasGoal ? satisfies[0].GetBoolean() : null);
    }
}
