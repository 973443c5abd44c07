using ProtocolGoals.Formats.Diagrams;
using ProtocolGoals.Search;
using static ProtocolGoals.Formats.Diagrams.DisplayText;

namespace ProtocolGoals.Formats.Reports;

/// <summary>The part of the page that shows a goal's search: its shapes and its tree.</summary>
internal static class HtmlSearch
{
    /// <summary>A picture takes some ten kilobytes, and a search can have thousands of shapes.</summary>
    private const int MostShapes = 24;

    private const int MostOpenPictures = 3;
    private const int OpenDepth = 2;

    /// <summary>The shapes are open at first if that is asked for and they are few.</summary>
    public static Html Of(SearchData search, bool isOpen) => $"{Shapes(search, isOpen)}{Tree(search)}";

    private static Html Shapes(SearchData search, bool isOpen)
    {
        var shapes = search.Shapes.Take(MostShapes).Select((shape, i) => SkeletonDiagram.Of(shape, $"Shape {i + 1}"));
        var settled = search.Settled.Select(
            (skeleton, i) => SkeletonDiagram.Of(skeleton, $"Skeleton {i + 1} that satisfies the conclusion"));
        var areFew = search.Shapes.Count + search.Settled.Count is > 0 and <= MostOpenPictures;
        return Html.Fold("shapes", Summary(search), isOpen && areFew, $"""
            {Html.Each(Remarks(search), Html.Remark)}
            {Html.Each(shapes.Concat(settled), Html.Figure)}
            """);
    }

    private static string Summary(SearchData search) => (search.Shapes.Count, search.SettledCount) switch
    {
        (var shapes, 0) => $"Shapes: {shapes}",
        (0, var settled) => $"Shapes: those of {Count(settled, "skeleton")}",
        var (shapes, settled) => $"Shapes: {shapes}, and those of {Count(settled, "skeleton")}",
    };

    private static IEnumerable<string> Remarks(SearchData search)
    {
        if (search.Complete && search.Shapes.Count + search.SettledCount == 0)
        {
            yield return "There is no shape: no execution satisfies the hypothesis.";
        }

        if (search.StopReason == StopReason.Found)
        {
            yield return "The search ended at the first counterexample, so there may be other shapes.";
        }
        else if (!search.Complete)
        {
            yield return "The search did not finish, so there may be other shapes.";
        }

        if (search.Shapes.Count > MostShapes)
        {
            yield return $"The first {MostShapes} are drawn. The JSON report has all.";
        }

        if (search.SettledCount != 0)
        {
            var drawn = search.SettledCount > search.Settled.Count ? $"; {search.Settled.Count} are drawn" : "";
            yield return $"The search left {Count(search.SettledCount, "skeleton")} unexpanded, since every execution "
                + $"that contains one satisfies the conclusion{drawn}. Find-Shape gives their shapes.";
        }
    }

    private static Html Tree(SearchData search)
    {
        if (search.Tree.Count == 0)
        {
            return Html.Empty;
        }

        var children = search.Tree.ToLookup(step => step.Parent);
        var shown = search.Tree.Count;
        var omitted = search.Tree.Sum(step => step.Omitted);
        return Html.Fold("search", $"Search tree: {Count(shown + omitted, "skeleton")}", isOpen: false, $"""
            {(omitted == 0 ? Html.Empty : Excerpt(shown))}
            <div class="tree scroll">{Html.Each(children[null], root => Branch(root, children, 0))}</div>
            """);
    }

    private static Html Excerpt(int shown) =>
        Html.Remark($"This shows {shown} of them. The result's Analysis.Tree has all.");

    private static Html Branch(TreeStepData step, ILookup<int?, TreeStepData> children, int depth)
    {
        Html summary = $"""<b>{step.Number}</b> {step.Reason} <span class="muted">{Fate(step.Outcome)}</span>""";
        var verb = step.Outcome == Outcome.Dead ? "Nothing explains" : "Asks";
        var more = step.Omitted == 0 ? Html.Empty : Html.Remark($"… and {Count(step.Omitted, "more skeleton")} below");
        return $"""
            <details{(depth < OpenDepth ? " open" : "")}><summary>{summary}</summary>
            <div>{Html.Each(step.Strands, strand => $"<code>{strand}</code><br>")}
            {(step.Test is null ? "" : $"{verb} {step.Test}.")}
            {Html.Each(children[step.Number], child => Branch(child, children, depth + 1))}
            {more}</div></details>
            """;
    }

    private static string Fate(Outcome outcome) => outcome switch
    {
        Outcome.Expanded => "",
        Outcome.Unexamined => "· not examined",
        Outcome.Dead => "· dead",
        Outcome.Realized => "· realized",
        Outcome.Settled => "· satisfies the conclusion",
        Outcome.Covered => "· contains a known shape",
        Outcome.TooLarge => "· too many strands",
    };
}
