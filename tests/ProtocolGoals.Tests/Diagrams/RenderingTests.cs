using System.Xml.Linq;
using ProtocolGoals.Formats.Diagrams;
using PuppeteerSharp;

namespace ProtocolGoals.Tests.Diagrams;

/// <summary>
/// Each format goes through its own tool, which has to show every label as text, with none over another.
/// </summary>
[Collection(nameof(Chromium))]
public class RenderingTests(Chromium browser)
{
    [SkippableTheory]
    [MemberData(nameof(Samples.Names), MemberType = typeof(Samples))]
    public async Task Chromium_shows_the_SVG(string sample)
    {
        var diagrams = Samples.Diagrams(Samples.Text(sample));
        var svg = SvgWriter.Write(diagrams);
        Assert.Equal(XName.Get("svg", "http://www.w3.org/2000/svg"), XElement.Parse(svg).Name);

        await using var page = await browser.NewPage();
        await page.SetContentAsync(svg);
        await AssertShows(page, diagrams, ".line.dashed");
    }

    [SkippableTheory]
    [MemberData(nameof(Samples.Names), MemberType = typeof(Samples))]
    public async Task Graphviz_draws_the_DOT(string sample)
    {
        var diagrams = Samples.Diagrams(Samples.Text(sample));
        var svg = await Tools.Run(Tools.Program("dot"), "-Tsvg", DotWriter.Write(diagrams));

        await using var page = await browser.NewPage();
        await page.SetContentAsync(svg);
        await AssertShows(page, diagrams, ".edge path[stroke-dasharray]");
    }

    [SkippableFact]
    public async Task Mermaid_draws_the_sequence_diagrams()
    {
        var library = await File.ReadAllTextAsync(Tools.NodeFile("mermaid/dist/mermaid.min.js"));
        await using var page = await browser.NewPage();
        await page.AddScriptTagAsync(new AddTagOptions { Content = library });
        foreach (var diagrams in Samples.Names.Cast<string>().Select(sample => Samples.Diagrams(Samples.Text(sample))))
        {
            await page.EvaluateFunctionAsync(
                """
                async text => {
                    mermaid.initialize({ startOnLoad: false, sequence: { useMaxWidth: false } });
                    document.body.innerHTML = '';
                    document.body.innerHTML = (await mermaid.render('chart', text)).svg;
                }
                """,
                MermaidWriter.Write(diagrams));
            await AssertShows(page, diagrams, ".messageLine1");
        }
    }

    [SkippableFact]
    public async Task The_check_for_overlaps_finds_one()
    {
        await using var page = await browser.NewPage();
        await page.SetContentAsync("""
            <svg width="99" height="99">
            <text y="20">first</text><text x="9" y="26">second</text><text y="200">far</text>
            </svg>
            """);

        Assert.Equal(["second | first", "outside: far"], await Chromium.Collisions(page));
    }

    private static async Task AssertShows(IPage page, List<Diagram> diagrams, string dashedArrow)
    {
        const string Texts = "[...document.querySelectorAll('text')].map(text => text.textContent)";
        var shown = Samples.Squeeze(await page.EvaluateExpressionAsync<string[]>(Texts));
        var labels = diagrams.SelectMany(diagram => diagram.Rows.SelectMany(row => row.Marks)
            .Select(mark => mark.Label[(mark.Label.IndexOf(' ') + 1)..])
            .Concat(diagram.Columns.Select(column => column.Name + column.Details))
            .Concat(diagram.Notes)
            .Append(diagram.Title));
        var dashed = diagrams.Sum(diagram =>
            diagram.Rows.Count(row => !row.Unchanged) + diagram.Edges.Count(edge => !edge.Unchanged));

        Assert.All(
            labels.Select(label => Samples.Squeeze([DisplayText.Visible(label)])),
            label => Assert.Contains(label, shown, StringComparison.Ordinal));
        Assert.Empty(await page.QuerySelectorAllAsync("body img, body a, body script"));
        Assert.Equal(dashed, (await page.QuerySelectorAllAsync(dashedArrow)).Length);
        Assert.Empty(await Chromium.Collisions(page));
    }
}
