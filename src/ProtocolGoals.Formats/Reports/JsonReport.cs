using System.Text.Json;
using ProtocolGoals.Formats.Diagrams;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Formats.Yaml;

namespace ProtocolGoals.Formats.Reports;

/// <summary>The results of a report that was read, and the errors that it says kept others out of it.</summary>
internal sealed record ImportedReport(IReadOnlyList<GoalResult> Results, IReadOnlyList<ErrorData> Errors);

/// <summary>The report as JSON, and back. Reading runs no search, but every attack has to pass the checker again.</summary>
internal static class JsonReport
{
    public static string Write(Report report) => JsonText.Write(report);

    /// <summary>Gives every result or none, since a report with a gap could pass for one without.</summary>
    /// <exception cref="ModelException">It is no report, or was changed after it was written.</exception>
    public static ImportedReport Read(string text, string path, CancellationToken cancellation = default)
    {
        var report = Parse(text, path);
        var findings = ReportCheck.Faults(report).Select(fault => Rejection(fault, path)).ToList();
        var protocols = findings.Count > 0 ? [] : report.Models.Select(model => Attempt($"its model of '{model.Protocol}'", () => Rebuild(model, path))).ToList();
        var results = findings.Count > 0 ? [] : report.Results.Select(result => Attempt($"'{result.Name}' of '{result.Protocol}'", () =>
        {
            cancellation.ThrowIfCancellationRequested();
            return Rebuild(result, report.Models[result.Model], protocols[result.Model]!);
        })).ToList();
        return findings.Count > 0 ? throw new ModelException(findings) : new([.. results.OfType<GoalResult>()], report.Errors);

        T? Attempt<T>(string subject, Func<T> rebuild)
            where T : class
        {
            try
            {
                return rebuild();
            }
            catch (ModelException exception)
            {
                var first = exception.Findings[0];
                findings.Add(first.Code == "AttackRejected"
                    ? first with { Message = $"{path}: {first.Message}", Source = null }
                    : Rejection($"{subject} is not what was tested ({first.Message.TrimEnd('.')})", path));
                return null;
            }
        }
    }

    private static Report Parse(string text, string path)
    {
        try
        {
            var (tool, format) = JsonText.Read<Preamble>(text);
            if (tool != Report.ToolName || format is null)
            {
                throw new ModelException("NotAReport", $"{path} is not a report of {Report.ToolName}. {UseJson}", null);
            }

            return format == Report.CurrentFormat ? JsonText.Read<Report>(text) : throw new ModelException(
                "UnknownReportFormat",
                $"{path} is a report of format {format}, and version {Report.ModuleVersion} reads format {Report.CurrentFormat}. Update the module.",
                null);
        }
        catch (JsonException exception)
        {
            var source = new Source(path, (int)(exception.LineNumber ?? 0) + 1, (int)(exception.BytePositionInLine ?? 0) + 1);
            var detail = exception.Message.Split(" Path: ")[0].Replace($"{typeof(Report).Namespace}.", "");
            throw new ModelException("NotAReport", $"This is not a whole JSON report (at {exception.Path ?? "$"}: {detail.TrimEnd('.')}). {UseJson}", source);
        }
    }

    private static string UseJson => "Only a file that Export-ProtocolReport wrote with -Format Json can be read back.";

    private static Finding Rejection(string fault, string path) =>
        new(Severity.Error, "ReportRejected", $"{path}: The report cannot be trusted: {fault}. Restore the file, or test the goals and export them again.", null);

    private static Protocol Rebuild(ModelData model, string path) =>
        YamlReader.Read(model.Text, path).Protocols is [var definition] && definition.Name == model.Protocol && definition.Choices == model.Choices
            ? new Protocol(definition with { Source = model.Source })
            : throw new ModelException("ReportRejected", "its text has another name or other choices", null);

    private static GoalResult Rebuild(ResultData stored, ModelData model, Protocol protocol)
    {
        var sentence = FormulaParser.ParseGoal(protocol.Definition, stored.If, stored.Then);
        var goal = new Goal(protocol, new GoalDefinition(stored.Name, sentence, stored.Expected, stored.Source));
        var (explanation, origin) = (string.Join(Environment.NewLine, stored.Explanation.Prepend(stored.Reason)), new StoredResult(model, stored.Search));

        // The assumptions, and the reason and story of an attack, follow from what was checked and are not taken on trust.
        return stored.Attack is null
            ? new GoalResult(goal, stored.Verdict, stored.Reason, explanation) { Limits = stored.Limits, Rules = [.. stored.Rules], Stored = origin }
            : new GoalResult(Recheck(goal, stored.Attack)) { Limits = stored.Limits, Rules = [.. stored.Rules], Stored = origin };
    }

    private static Execution Recheck(Goal goal, ExecutionData stored)
    {
        var steps = stored.Steps.Select(step => new SavedStep(step.Number, step.Actor, step.Action, step.Message, step.Strand, step.Uses));
        var attack = SavedAttack.Check(goal, FormulaParser.ParseClaim(goal.Protocol.Definition, stored.Skeleton.Claim), [.. steps]);
        var (claimed, shown) = (SkeletonData.Of(attack.Skeleton), stored.Skeleton);
        return JsonText.Write(claimed with { Claim = shown.Claim }) == JsonText.Write(shown)
            ? attack
            : throw new ModelException("ReportRejected", "the details of its attack's skeleton differ from the attack's claim", null);
    }

    private sealed record Preamble(string? Tool, int? Format);
}
