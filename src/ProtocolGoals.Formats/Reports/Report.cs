using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using ProtocolGoals.Formats.Diagrams;
using ProtocolGoals.Formats.Yaml;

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
    int Format, string Tool, string Version, bool Passed, IReadOnlyList<ErrorData> Errors, IReadOnlyList<ResultData> Results, IReadOnlyList<ModelData> Models)
{
    public const int CurrentFormat = 2;
    public const string ToolName = "ProtocolGoals";

    public static readonly string ModuleVersion =
        typeof(Protocol).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    internal int Failures => Results.Count(result => !result.Passed);

    internal string Headline =>
        Failures > 0 ? $"Failed: {Failures} of {DisplayText.Count(Results.Count, "goal")} {(Failures == 1 ? "does" : "do")} not have the expected verdict."
        : Errors.Count > 0 ? $"Failed: the audit is incomplete, because of {DisplayText.Count(Errors.Count, "error")}."
        : $"Passed: {(Results.Count == 1 ? "the one goal has" : $"all {DisplayText.Count(Results.Count, "goal")} have")} the expected verdict.";

    /// <summary>How many goals have each outcome, as in "3 achieved, 2 violated".</summary>
    internal string Tally => string.Join(", ", Results.GroupBy(result => result.Outcome).OrderBy(group => group.Key, StringComparer.Ordinal)
        .Select(group => $"{group.Count()} {group.Key.ToLowerInvariant()}")) + CaveatTally;

    private string CaveatTally => Results.Count(result => result.HasCaveats) switch
    {
        0 => "",
        1 => "; 1 verdict has caveats",
        var count => $"; {count} verdicts have caveats",
    };

    public static Report Of(IReadOnlyList<GoalResult> results, IReadOnlyList<ErrorData>? errors = null, CancellationToken cancellation = default)
    {
        if (results.Count == 0)
        {
            throw new ModelException(
                "NoResults", "There are no results, and an empty report would look like a pass. Check that the models were read and have goals.", null);
        }

        var written = new Dictionary<Protocol, ModelData>();
        var numbers = new Dictionary<ModelData, int>();
        var entries = results.Select(result =>
        {
            cancellation.ThrowIfCancellationRequested();
            var stored = result.Stored as StoredResult;
            var model = stored?.Model ?? written.GetValueOrDefault(result.Protocol) ?? (written[result.Protocol] = ModelData.Of(result.Protocol));
            numbers.TryAdd(model, numbers.Count);
            return ResultData.Of(result, numbers[model], stored);
        }).ToList();
        var passed = errors is null or [] && entries.TrueForAll(entry => entry.Passed);
        return new(CurrentFormat, ToolName, ModuleVersion, passed, errors ?? [], entries, [.. numbers.OrderBy(entry => entry.Value).Select(entry => entry.Key)]);
    }

    /// <summary>Each model with its results, which are numbered from 1 across the report.</summary>
    public IEnumerable<(ModelData Model, List<(ResultData Result, int Number)> Results)> ByModel() =>
        Results.Select((result, i) => (result, i + 1)).GroupBy(entry => entry.result.Model).Select(group => (Models[group.Key], group.ToList()));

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

/// <summary>A protocol with its goals, as the YAML that reads back as it.</summary>
/// <param name="Hash">
/// The SHA-256 of <paramref name="Text"/>, which comments and layout of the original file do not affect.
/// </param>
/// <param name="Version">The version of the module that decided its goals.</param>
internal sealed record ModelData(string Protocol, Source? Source, string Hash, Choices Choices, string Version, string Text)
{
    internal string ChoicesName => Choices.ToString().ToLowerInvariant();

    public static ModelData Of(Protocol protocol)
    {
        var text = YamlWriter.Write([protocol.Definition]).ReplaceLineEndings("\n");
        return new(protocol.Name, protocol.Source, HashOf(text), protocol.Choices, Report.ModuleVersion, text);
    }

    public static string HashOf(string text) => "sha256:" + Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text))).ToLowerInvariant();
}

/// <summary>What a result that was read from a report must keep to be written again without loss.</summary>
/// <param name="CaveatModels">For each of its caveats, the text of the model that the attack runs in.</param>
internal sealed record StoredResult(ModelData Model, SearchData? Search, IReadOnlyList<string?> CaveatModels);
