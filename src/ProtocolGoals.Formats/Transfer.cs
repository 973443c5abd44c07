using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Formats.Yaml;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats;

/// <summary>
/// Protocols and goals as text from which another process rebuilds them, with the places where they were written.
/// </summary>
internal static class Transfer
{
    public const string Origin = "<serialized>";

    public static string Write(Protocol protocol)
    {
        var definition = protocol.Definition;
        return JsonText.Write(new ProtocolData(
            YamlWriter.Write([definition]),
            definition.Source,
            [.. definition.Roles.Select(role => role.Source)],
            [.. definition.Goals.Select(goal => goal.Source)],
            [.. definition.PointsOfView.Select(view => view.Source)],
            [.. definition.ReaderFindings.Where(finding => finding.Severity == Severity.Error)]));
    }

    /// <summary>The goal without its protocol, which travels beside it.</summary>
    public static string Write(Goal goal)
    {
        var definition = goal.Definition;
        return JsonText.Write(new GoalData(
            goal.Name,
            goal.If,
            goal.Then,
            goal.Expected,
            goal.Source,
            definition.Limits,
            definition.Accepted,
            definition.IsStandard,
            definition.IsConverted));
    }

    public static Protocol ReadProtocol(string text)
    {
        var data = JsonText.Read<ProtocolData>(text);
        var read = YamlReader.Read(data.Model, Origin).Protocols[0];
        var roles = read.Roles.Select((role, i) => (role, Placed(role, At(data.Roles, i)))).ToDictionary();
        return new Protocol(read with
        {
            Source = data.Source,
            ReaderFindings = [.. read.ReaderFindings, .. data.Unread ?? []],
            Roles = [.. read.Roles.Select(role => roles[role])],
            Rules = [.. read.Rules.Select(rule => rule with { Sentence = rule.Sentence.Map(Move) })],
            Goals = [.. read.Goals.Select(PlacedGoal)],
            PointsOfView = [.. read.PointsOfView.Select(PlacedView)],
        });

        GoalDefinition PlacedGoal(GoalDefinition goal, int index) =>
            goal with { Sentence = goal.Sentence.Map(Move), Source = At(data.Goals, index) };

        PointOfView PlacedView(PointOfView view, int index) =>
            view with { Claim = new([.. view.Claim.Atoms.Select(Move)]), Source = At(data.Views, index) };

        Atom Move(Atom atom) =>
            atom is RoleAtom run && roles.TryGetValue(run.Role, out var role) ? run with { Role = role } : atom;
    }

    public static Goal ReadGoal(Protocol protocol, string text)
    {
        var data = JsonText.Read<GoalData>(text);
        var sentence = FormulaParser.ParseGoal(protocol.Definition, data.If, data.Then);
        var definition = new GoalDefinition(data.Name, sentence, data.Expected, data.Source)
        {
            Limits = data.Limits,
            Accepted = [.. data.Accepted ?? []],
            IsStandard = data.IsStandard,
            IsConverted = data.IsConverted,
        };
        return new Goal(protocol, definition);
    }

    private static Role Placed(Role role, Source? source) => new(role.Definition with { Source = source });

    private static Source? At(Source?[]? sources, int index) => sources?.ElementAtOrDefault(index);

    private sealed record ProtocolData(
        string Model, Source? Source, Source?[]? Roles, Source?[]? Goals, Source?[]? Views, Finding[]? Unread = null);

    private sealed record GoalData(
        string Name,
        string If,
        string Then,
        Verdict Expected,
        Source? Source,
        SearchLimits? Limits,
        IReadOnlyList<string>? Accepted,
        bool IsStandard = false,
        bool IsConverted = false);
}
