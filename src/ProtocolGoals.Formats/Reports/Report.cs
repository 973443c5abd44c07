using System.Reflection;
using ProtocolGoals.Formats.Diagrams;

namespace ProtocolGoals.Formats.Reports;

/// <summary>
/// All that any report says, as plain text and numbers. The JSON report is exactly this, so every other format can be
/// written from one that was read back. It has at least one result.
/// </summary>
/// <param name="Version">The version of the module that wrote it.</param>
/// <param name="Errors">
/// What kept goals out of the audit, such as a model that could not be read. With any, it has not passed.
/// </param>
internal sealed record Report(
    int Format,
    string Tool,
    string Version,
    bool Passed,
    IReadOnlyList<ErrorData> Errors,
    IReadOnlyList<ResultData> Results,
    IReadOnlyList<ModelData> Models)
{
    public const int CurrentFormat = 2;
    public const string ToolName = "ProtocolGoals";

    public static readonly string ModuleVersion = typeof(Protocol).Assembly
        .GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
        .InformationalVersion.Split('+')[0];

    internal int Failures => Results.Count(result => !result.Passed);

    internal string Headline
    {
        get
        {
            var goals = DisplayText.Count(Results.Count, "goal");
            return (Failures, Errors.Count) switch
            {
                (0, 0) when Results.Count == 1 => "Passed: the one goal has the expected verdict.",
                (0, 0) => $"Passed: all {goals} have the expected verdict.",
                (0, _) => $"Failed: the audit is incomplete, because of {DisplayText.Count(Errors.Count, "error")}.",
                (1, _) => $"Failed: 1 of {goals} does not have the expected verdict.",
                _ => $"Failed: {Failures} of {goals} do not have the expected verdict.",
            };
        }
    }

    /// <summary>How many goals have each outcome, as in "3 achieved, 2 violated".</summary>
    internal string Tally =>
        string.Join(", ", ByOutcome().Select(group => $"{group.Count()} {group.Key.ToLowerInvariant()}")) + CaveatTally;

    private string CaveatTally => Results.Count(result => result.HasCaveats) switch
    {
        0 => "",
        1 => "; 1 verdict has caveats",
        var count => $"; {count} verdicts have caveats",
    };

    public static Report Of(
        IReadOnlyList<GoalResult> results,
        IReadOnlyList<ErrorData>? errors = null,
        CancellationToken cancellation = default)
    {
        if (results.Count == 0)
        {
            throw new ModelException(
                "NoResults",
                "There are no results, and an empty report would look like a pass. "
                    + "Check that the models were read and have goals.",
                null);
        }

        var written = new Dictionary<Protocol, ModelData>();
        var numbers = new Dictionary<ModelData, int>();
        var entries = results.Select(result =>
        {
            cancellation.ThrowIfCancellationRequested();
            var stored = result.Stored as StoredResult;
            var model = stored?.Model ?? ModelOf(result.Protocol);
            numbers.TryAdd(model, numbers.Count);
            return ResultData.Of(result, numbers[model], stored);
        }).ToList();
        var passed = errors is null or [] && entries.TrueForAll(entry => entry.Passed);
        var models = numbers.OrderBy(entry => entry.Value).Select(entry => entry.Key);
        return new(CurrentFormat, ToolName, ModuleVersion, passed, errors ?? [], entries, [.. models]);

        ModelData ModelOf(Protocol protocol)
        {
            if (!written.TryGetValue(protocol, out var model))
            {
                model = ModelData.Of(protocol);
                written[protocol] = model;
            }

            return model;
        }
    }

    /// <summary>The results, numbered from 1 across the report.</summary>
    public IEnumerable<(ResultData Result, int Number)> Numbered() => Results.Select((result, i) => (result, i + 1));

    public IEnumerable<(ModelData Model, List<(ResultData Result, int Number)> Results)> ByModel() =>
        Numbered().GroupBy(entry => entry.Result.Model).Select(group => (Models[group.Key], group.ToList()));

    public IEnumerable<IGrouping<string, ResultData>> ByOutcome() =>
        Results.GroupBy(result => result.Outcome).OrderBy(group => group.Key, StringComparer.Ordinal);

    /// <summary>
    /// The name of a model's protocol, with its file if another model of the report has the same name.
    /// </summary>
    public string NameOf(ModelData model, ReportFolder folder) =>
        model.Source is not null && Models.Count(other => other.Protocol == model.Protocol) > 1
            ? $"{model.Protocol} ({folder.Shorten(model.Source.Path)})"
            : model.Protocol;
}

internal sealed record ErrorData(string Message, Source? Source)
{
    public string Describe(ReportFolder folder) => Source is null ? Message : $"{folder.Locate(Source)}: {Message}";
}

/// <summary>What a result that was read from a report must keep to be written again without loss.</summary>
/// <param name="CaveatModels">For each of its caveats, the text of the model that the attack runs in.</param>
internal sealed record StoredResult(ModelData Model, SearchData? Search, IReadOnlyList<string?> CaveatModels);
