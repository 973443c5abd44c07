using ProtocolGoals.Formats.Diagrams;

namespace ProtocolGoals.Formats.Reports;

/// <summary>The part of the page that is about one goal.</summary>
internal static class HtmlGoal
{
    public static string Status(ResultData result) => result.Passed ? "passed" : "failed";

    public static Html Mark(ResultData result) =>
        $"""<span class="mark {Status(result)}">{(result.Passed ? "✓ Passed" : "✗ Failed")}</span>""";

    public static Html Badge(ResultData result)
    {
        var tone = result.AsksForRun ? Status(result) : result.Verdict.ToString().ToLowerInvariant();
        var badge = Html.Of($"""<span class="badge {tone}">{result.Outcome}</span>""");
        if (result.HasCaveats)
        {
            badge = Html.Of($"""{badge} <span class="badge caveat">⚠ with {result.CaveatCount}</span>""");
        }

        if (result.AsksForRun || result.Expected == Verdict.Achieved)
        {
            return badge;
        }

        var remark = result.Passed ? "as expected" : $"expected {result.Expected}";
        return $"""{badge} <span class="muted remark">{remark}</span>""";
    }

    public static Html Section(ResultData result, int number, ReportFolder folder) => $"""
        <article class="goal {Status(result)}" id="goal-{number}">
        {Header(result, folder)}
        <dl>
        <dt>If</dt><dd><code>{result.If}</code></dd>
        <dt>Then</dt><dd><code>{result.Then}</code></dd>
        <dt>Verdict</dt><dd>{result.Headline}</dd>
        {Chips("Assumptions", result.Assumptions)}
        {(result.Rules.Count == 0 ? Html.Empty : Chips("Rules used", result.Rules))}
        {(result.Accepted.Count == 0 ? Html.Empty : Chips("Accepts", result.Accepted))}
        <dt>Limits</dt><dd class="muted">{result.LimitsText}</dd>
        </dl>
        {Html.Each(result.Caveats, Caveat)}
        {(result.Attack is { } attack ? Story(attack, isOpen: attack.IsAttack) : Evidence(result))}
        {(result.Search is { } search ? HtmlSearch.Of(search, isOpen: result.Attack is null) : Html.Empty)}
        </article>
        """;

    private static Html Header(ResultData result, ReportFolder folder) =>
        $"<header><h3>{result.Name}</h3> {Badge(result)} {Mark(result)} "
        + $"""<span class="muted">{folder.Locate(result.Source)}</span></header>""";

    private static Html Chips(string title, IReadOnlyList<string> items)
    {
        var chips = items.Count == 0 ? Html.Of($"none") : Html.Each(items, item => $"<code>{item}</code>");
        return $"""<dt>{title}</dt><dd class="chips">{chips}</dd>""";
    }

    private static Html Caveat(CaveatData caveat) => $"""
        <aside class="caveat"><p><strong>⚠ Caveat {caveat.Code}.</strong> {caveat.Message}</p>
        {(caveat.Attack is { } attack ? Story(attack, isOpen: false) : Html.Empty)}</aside>
        """;

    private static Html Evidence(ResultData result)
    {
        if (result.Explanation.Count == 0)
        {
            return Html.Empty;
        }

        var lines = Html.Each(result.Explanation.Prepend(result.Reason), line => $"{line}");
        return Html.Fold("evidence", "Explanation", isOpen: !result.Passed, $"<pre>{lines}</pre>");
    }

    private static Html Story(ExecutionData execution, bool isOpen)
    {
        var title = execution.IsAttack ? "Attack" : "A run";
        return Html.Fold("story", title, isOpen, $"""
            <ul>{Html.Each(execution.Prologue, line => $"<li>{line}</li>")}</ul>
            <ol>{Html.Each(execution.Steps, Step)}</ol>
            {Html.Each(execution.Epilogue, line => $"<p>{line}</p>")}
            {Html.Figure(ExecutionDiagram.Of(execution, $"{title}, as a message sequence chart"))}
            """);
    }

    private static Html Step(StepData step) =>
        $"""<li class="{(step.IsAdversarial ? "adversary" : "regular")}">{step.Text}</li>""";
}
