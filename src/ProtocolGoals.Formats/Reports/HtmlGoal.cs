using ProtocolGoals.Formats.Diagrams;
using ProtocolGoals.Prose;
using ProtocolGoals.Search;
using static ProtocolGoals.Formats.Diagrams.DisplayText;

namespace ProtocolGoals.Formats.Reports;

/// <summary>The part of the page that is about one goal.</summary>
internal static class HtmlGoal
{
    /// <summary>A picture takes some ten kilobytes, and a search can have thousands of shapes.</summary>
    private const int MostShapes = 24;

    private const int OpenDepth = 2;

    public static string Status(ResultData result) => result.Passed ? "passed" : "failed";

    public static Html Mark(ResultData result) => $"""<span class="mark {Status(result)}">{(result.Passed ? "✓ Passed" : "✗ Failed")}</span>""";

    public static Html Badge(ResultData result)
    {
        var tone = result.AsksForRun ? Status(result) : result.Verdict.ToString().ToLowerInvariant();
        var remark = result.AsksForRun || result.Expected == Verdict.Achieved ? null : result.Passed ? "as expected" : $"expected {result.Expected}";
        var badge = Html.Of($"""<span class="badge {tone}">{result.Outcome}</span>""");
        if (result.HasCaveats)
        {
            badge = Html.Of($"""{badge} <span class="badge caveat">⚠ with {result.CaveatCount}</span>""");
        }

        return remark is null ? badge : Html.Of($"""{badge} <span class="muted remark">{remark}</span>""");
    }

    public static Html Section(ResultData result, int number, ReportFolder folder) => $"""
        <article class="goal {Status(result)}" id="goal-{number}">
        <header><h3>{result.Name}</h3> {Badge(result)} {Mark(result)} <span class="muted">{folder.Locate(result.Source)}</span></header>
        <dl>
        <dt>If</dt><dd><code>{result.If}</code></dd>
        <dt>Then</dt><dd><code>{result.Then}</code></dd>
        <dt>Verdict</dt><dd>{result.Headline}</dd>
        <dt>Assumptions</dt><dd class="chips">{Chips(result.Assumptions)}</dd>
        {(result.Rules.Count == 0 ? Html.Empty : Html.Of($"""<dt>Rules used</dt><dd class="chips">{Chips(result.Rules)}</dd>"""))}
        {(result.Accepted.Count == 0 ? Html.Empty : Accepted(result))}
        <dt>Limits</dt><dd class="muted">{result.LimitsText}</dd>
        </dl>
        {Html.Each(result.Caveats, Caveat)}
        {(result.Attack is { } attack ? Story(attack, isOpen: attack.IsAttack) : Evidence(result))}
        {(result.Search is { } search ? Html.Of($"{Shapes(search, isOpen: result.Attack is null)}{Tree(search)}") : Html.Empty)}
        </article>
        """;

    private static Html Accepted(ResultData result) =>
        $"""<dt>Accepts</dt><dd class="chips">{Chips(result.Accepted)}</dd>""";

    private static Html Caveat(CaveatData caveat) => $"""
        <aside class="caveat"><p><strong>⚠ Caveat {caveat.Code}.</strong> {caveat.Message}</p>
        {(caveat.Attack is { } attack ? Story(attack, isOpen: false) : Html.Empty)}</aside>
        """;

    private static Html Chips(IReadOnlyList<string> items) => items.Count == 0 ? Html.Of($"none") : Html.Each(items, item => $"<code>{item}</code>");

    private static Html Fold(string kind, string summary, bool isOpen, Html content) =>
        $"""<details class="{kind}"{(isOpen ? " open" : "")}><summary>{summary}</summary>{content}</details>""";

    private static Html Evidence(ResultData result) => result.Explanation.Count == 0
        ? Html.Empty
        : Fold("evidence", "Explanation", isOpen: !result.Passed, $"<pre>{Html.Each(result.Explanation.Prepend(result.Reason), line => $"{line}")}</pre>");

    private static Html Story(ExecutionData execution, bool isOpen)
    {
        var title = execution.IsAttack ? "Attack" : "A run";
        return Fold("story", title, isOpen, $"""
            <ul>{Html.Each(execution.Prologue, line => $"<li>{line}</li>")}</ul>
            <ol>{Html.Each(execution.Steps, step => $"""<li class="{(step.IsAdversarial ? "adversary" : "regular")}">{step.Text}</li>""")}</ol>
            {Html.Each(execution.Epilogue, line => $"<p>{line}</p>")}
            {Figure(ExecutionDiagram.Of(execution, $"{title}, as a message sequence chart"))}
            """);
    }

    private static Html Shapes(SearchData search, bool isOpen)
    {
        var remarks = new[]
        {
            search.Complete && search.Shapes.Count + search.SettledCount == 0 ? "There is no shape: no execution satisfies the hypothesis." : null,
            search.StopReason == StopReason.Found ? "The search ended at the first counterexample, so there may be other shapes." : null,
            !search.Complete && search.StopReason != StopReason.Found ? "The search did not finish, so there may be other shapes." : null,
            search.Shapes.Count > MostShapes ? $"The first {MostShapes} are drawn. The JSON report has all." : null,
            search.SettledCount == 0 ? null
                : $"The search left {Count(search.SettledCount, "skeleton")} unexpanded, since every execution that contains one satisfies the conclusion"
                    + $"{(search.SettledCount > search.Settled.Count ? $"; {search.Settled.Count} are drawn" : "")}. Find-Shape gives their shapes.",
        };
        var diagrams = search.Shapes.Take(MostShapes).Select((shape, i) => SkeletonDiagram.Of(shape, $"Shape {i + 1}"))
            .Concat(search.Settled.Select((skeleton, i) => SkeletonDiagram.Of(skeleton, $"Skeleton {i + 1} that satisfies the conclusion")));
        var summary = search.SettledCount == 0 ? $"Shapes: {search.Shapes.Count}"
            : $"Shapes: {(search.Shapes.Count == 0 ? "" : $"{search.Shapes.Count}, and ")}those of {Count(search.SettledCount, "skeleton")}";
        return Fold("shapes", summary, isOpen && search.Shapes.Count + search.Settled.Count is > 0 and <= 3, $"""
            {Html.Each(remarks.OfType<string>(), remark => $"""<p class="muted">{remark}</p>""")}
            {Html.Each(diagrams, Figure)}
            """);
    }

    private static Html Figure(Diagram diagram) =>
        $"""<figure><figcaption>{diagram.Title}</figcaption><div class="scroll" tabindex="0">{Html.Trusted(SvgWriter.Inline(diagram))}</div></figure>""";

    private static Html Tree(SearchData search)
    {
        var children = search.Tree.ToLookup(step => step.Parent);
        var omitted = search.Tree.Sum(step => step.Omitted);
        return search.Tree.Count == 0 ? Html.Empty : Fold("search", $"Search tree: {Count(search.Tree.Count + omitted, "skeleton")}", isOpen: false, $"""
            {(omitted == 0 ? Html.Empty : Html.Of($"""<p class="muted">This shows {search.Tree.Count} of them. The result's Analysis.Tree has all.</p>"""))}
            <div class="tree scroll">{Html.Each(children[null], root => Branch(root, 0))}</div>
            """);

        Html Branch(TreeStepData step, int depth) => $"""
            <details{(depth < OpenDepth ? " open" : "")}><summary><b>{step.Number}</b> {step.Reason} <span class="muted">{Fate(step.Outcome)}</span></summary>
            <div>{Html.Each(step.Strands, strand => $"<code>{strand}</code><br>")}
            {(step.Test is null ? "" : $"{(step.Outcome == Outcome.Dead ? "Nothing explains" : "Asks")} {step.Test}.")}
            {Html.Each(children[step.Number], child => Branch(child, depth + 1))}
            {(step.Omitted == 0 ? Html.Empty : Html.Of($"""<p class="muted">… and {Count(step.Omitted, "more skeleton")} below</p>"""))}</div></details>
            """;
    }

    private static string Fate(Outcome outcome) => outcome switch
    {
        Outcome.Expanded => "",
        Outcome.Unexamined => "· not examined",
        Outcome.Settled => "· satisfies the conclusion",
        Outcome.Covered => "· contains a known shape",
        Outcome.TooLarge => "· too many strands",
        _ => $"· {outcome.ToString().ToLowerInvariant()}",
    };
}
