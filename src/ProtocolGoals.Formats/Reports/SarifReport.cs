using ProtocolGoals.Formats.Diagrams;

namespace ProtocolGoals.Formats.Reports;

/// <summary>The report as SARIF 2.1.0, with one result for each goal. The rule of a result is its verdict.</summary>
internal static class SarifReport
{
    private const string Root = "SRCROOT";

    private static readonly ImmutableArray<(Verdict Verdict, string Meaning)> Rules =
    [
        (Verdict.Achieved, "The goal holds for any number of runs."),
        (Verdict.Violated, "An execution of the protocol refutes the goal."),
        (Verdict.Vacuous, "The goal holds only because its hypothesis never happens."),
        (Verdict.Inconclusive, "The search neither showed nor refuted the goal."),
    ];

    public static string Write(Report report, ReportFolder folder)
    {
        var rules = Rules.Select(rule => new
        {
            id = RuleId(rule.Verdict),
            name = $"Goal{rule.Verdict}",
            shortDescription = new { text = rule.Meaning },
        });
        var errors = report.Errors.Select(error => new
        {
            level = "error",
            message = Message([error.Message]),
            locations = error.Source is null ? null : new[] { new { physicalLocation = Place(error.Source, folder) } },
        });
        var invocation = new { executionSuccessful = report.Errors.Count == 0, toolExecutionNotifications = errors };
        var root = new { uri = UriOf(folder.Path).TrimEnd('/') + "/" };
        var run = new
        {
            tool = new { driver = new { name = report.Tool, version = report.Version, rules } },
            invocations = new[] { invocation },
            originalUriBaseIds = new Dictionary<string, object> { [Root] = root },
            columnKind = "utf16CodeUnits",
            results = report.Results.Select(result => Result(result, report.Models[result.Model], folder)),
        };
        return JsonText.WriteWithoutNulls(new Dictionary<string, object>
        {
            ["$schema"] = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",
            ["version"] = "2.1.0",
            ["runs"] = new[] { run },
        });
    }

    private static object Result(ResultData result, ModelData model, ReportFolder folder)
    {
        // A goal that was generated or made at the prompt has no place of its own.
        var source = result.Source ?? model.Source;
        var physicalLocation = source is null ? null : Place(source, folder);
        var logicalLocation = new { name = result.Name, fullyQualifiedName = $"{model.Protocol}/{result.Name}" };
        var subject = $"Goal {result.Name} of {model.Protocol}";
        var identity = $"{folder.Shorten(model.Source?.Path ?? "")}\n{model.Protocol}\n{result.Name}";
        var flows = result.Caveats.Select(caveat => Flow(caveat.Attack, $"Caveat {caveat.Code}", physicalLocation))
            .Prepend(Flow(result.Attack, null, physicalLocation))
            .OfType<object>()
            .ToList();
        return new
        {
            ruleId = RuleId(result.Verdict),
            kind = !result.Passed ? "fail" : result.HasCaveats ? "review" : "pass",
            level = result.Passed ? "none" : "error",
            message = Message(result.Account().Select((line, i) => i == 0 ? $"{subject}: {line}" : line)),
            locations = new[] { new { physicalLocation, logicalLocations = new[] { logicalLocation } } },
            codeFlows = flows.Count > 0 ? flows : null,
            partialFingerprints = new Dictionary<string, string> { ["goal/v1"] = ModelData.HashOf(identity) },
            properties = new
            {
                result.Protocol,
                result.Name,
                result.Verdict,
                result.Expected,
                model.Hash,
                model.Choices,
                model.Version,
                result.Limits,
                caveats = result.Caveats.Select(caveat => new { caveat.Code, caveat.Message }),
            },
        };
    }

    private static object? Flow(ExecutionData? attack, string? title, object? physicalLocation)
    {
        if (attack is not { Steps.Count: > 0 })
        {
            return null;
        }

        var locations = attack.Steps.Select(step => new
        {
            executionOrder = step.Number,
            location = new { physicalLocation, message = Message([step.Text]) },
        });
        return new { message = title is null ? null : Message([title]), threadFlows = new[] { new { locations } } };
    }

    private static object Place(Source source, ReportFolder folder)
    {
        var uri = UriOf(folder.Shorten(source.Path));
        return new
        {
            artifactLocation = new { uri, uriBaseId = uri.StartsWith("file:", StringComparison.Ordinal) ? null : Root },
            region = new { startLine = Math.Max(source.Line, 1), startColumn = Math.Max(source.Column, 1) },
        };
    }

    // The path may come from a report that was written on another system, so its form decides and not this system's
    // rules.
    private static string UriOf(string path) => path switch
    {
        [var drive, ':', '\\' or '/', ..] when char.IsAsciiLetter(drive) =>
            $"file:///{drive}:{Escape(path[2..].Replace('\\', '/'))}",
        ['\\', '\\', ..] => $"file:{Escape(path.Replace('\\', '/'))}",
        ['/', ..] => $"file://{Escape(path)}",
        _ => Escape(path),
    };

    private static string Escape(string path) => string.Join('/', path.Split('/').Select(Uri.EscapeDataString));

    // In SARIF's plain text, braces mark placeholders and square brackets mark links.
    private static object Message(IEnumerable<string> lines) => new
    {
        text = string.Join('\n', lines.Select(DisplayText.Visible))
            .Replace("\\", "\\\\").Replace("{", "{{").Replace("}", "}}").Replace("[", "\\[").Replace("]", "\\]"),
    };

    private static string RuleId(Verdict verdict) => $"goal-{verdict.ToString().ToLowerInvariant()}";
}
