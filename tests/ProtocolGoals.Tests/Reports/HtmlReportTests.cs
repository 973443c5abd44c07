using ProtocolGoals.Formats.Reports;
using ProtocolGoals.Search;
using ProtocolGoals.Tests.Diagrams;
using ProtocolGoals.Verdicts;
using PuppeteerSharp;
using PuppeteerSharp.Media;

namespace ProtocolGoals.Tests.Reports;

[Collection(nameof(Chromium))]
public class HtmlReportTests(Chromium browser)
{
    private const string OpenAll = "document.querySelectorAll('details').forEach(details => details.open = true)";

    private static readonly Report Audit =
        Report.Of([.. Samples.Names.Cast<string>().SelectMany(sample => Samples.Results(Samples.Text(sample)))]);

    private readonly List<string> _trouble = [];

    [SkippableFact]
    public async Task The_page_asks_for_nothing_and_hostile_names_stay_text()
    {
        await using var page = await Open(Audit);
        await page.EvaluateExpressionAsync(OpenAll);

        Assert.Equal(Samples.HostileShown, (await Shown(page, "h2"))[^1]);
        Assert.Equal(Samples.HostileShown, (await Shown(page, "h3"))[^1]);
        Assert.Empty(await page.QuerySelectorAllAsync("[src], [onerror], link, [href]:not([href^='#'])"));
        Assert.Empty(await Chromium.Collisions(page));
        Assert.Empty(_trouble);
    }

    [SkippableFact]
    public async Task A_goal_has_its_formula_verdict_assumptions_story_chart_and_shapes()
    {
        var goal = Models.Yaml(Samples.Blanchet).Goals[1];
        var result = Judge.Decide(goal, Analysis.Run(Skeleton.Of(goal), SearchOptions.Default), SearchOptions.Default);
        await using var page = await Open(Report.Of([result]));

        var definitions = await Shown(page, "dd");
        Assert.Equal([goal.If, goal.Then, $"Violated, but expected Achieved. {result.Reason}"], definitions[..3]);
        Assert.Equal(["Unq(k)", "Non(sk(a))", "Non(inv(pk(b)))"], await Shown(page, ".chips code"));
        Assert.Equal(result.Attack!.Steps.Select(step => step.Text), await Shown(page, ".story ol li"));
        Assert.Equal(["Init", "Adversary", "Resp"], await Shown(page, ".story text.strong"));
        await page.ClickAsync(".shapes > summary");
        Assert.Equal(["Resp", "Init"], await Shown(page, ".shapes text.strong"));
    }

    [SkippableFact]
    public async Task A_role_that_can_finish_has_a_run_and_no_attack()
    {
        await using var page = await Open(Report.Of([Samples.Results(Samples.Blanchet)[^1]]));

        Assert.Equal(["Can finish", "A run"], await Shown(page, ".goal .badge, .story > summary"));
    }

    [SkippableFact]
    public async Task The_filter_narrows_the_summary_and_the_goals_and_says_so()
    {
        await using var page = await Open(Written.Of(Samples.Blanchet));

        await page.ClickAsync("button[value=failed]");
        Assert.Equal(["broken", "empty", "cut-off"], await Shown(page, "#summary a"));
        await page.TypeAsync("input", "VACUOUS blanchet");
        Assert.Equal(["The filter shows 1 of 6 goals.", "empty", "empty"], await Shown(page, "#shown, #summary a, h3"));
        await page.TypeAsync("input", " nothing-has-this");
        Assert.Equal(["The filter shows 0 of 6 goals."], await Shown(page, "#shown, #summary a, h2, h3"));
        Assert.StartsWith("Failed", (await Shown(page, ".banner"))[0]);
    }

    [SkippableFact]
    public async Task The_tree_of_twenty_thousand_skeletons_opens_and_stays_small()
    {
        var goal = Models.Yaml("""
            protocol: endless
            roles:
              Left: { vars: { x: mesg, k: skey }, trace: [recv: 'enc("step", x, k)', send: 'enc(x, k)'] }
              Right: { vars: { x: mesg, k: skey }, trace: [recv: 'enc("stride", x, k)', send: 'enc(x, k)'] }
              End: { vars: { k: skey }, trace: [recv: 'enc("end", k)'] }
            """).Goal("End1(n, k) and Non(k)", "false");
        var options = new SearchOptions { MaxSteps = 20_000, MaxStrands = 40, TimeoutSeconds = 600, Threads = 1 };
        var result = Judge.Decide(goal, options);
        var report = Report.Of([result]);
        var tree = report.Results[0].Search!.Tree;

        Assert.InRange(result.Analysis!.Tree.Count, 20_000, int.MaxValue);
        Assert.Equal(result.Analysis.Tree.Count, tree.Sum(step => step.Omitted + 1));
        Assert.All(Written.InEveryFormat(report), text => Assert.InRange(text.Length, 1, 300_000));

        await using var page = await Open(report);
        Assert.Empty(await Shown(page, ".tree summary"));
        await page.ClickAsync(".search > summary");
        var top = (await Shown(page, ".tree summary")).Length;
        await page.ClickAsync(".tree details:not([open]) > summary");
        Assert.InRange((await Shown(page, ".tree summary")).Length, top + 1, top + 4);
    }

    [Fact]
    public void The_path_to_a_realized_skeleton_is_kept_however_deep_it_lies()
    {
        var goal = Models.Yaml("""
            protocol: deep
            roles:
              Left: { vars: { x: mesg, k: skey }, trace: [recv: 'enc("l", x, k)', send: 'enc(x, k)'] }
              Right: { vars: { x: mesg, k: skey }, trace: [recv: 'enc("r", x, k)', send: 'enc(x, k)'] }
              Start: { vars: { k: skey }, trace: [send: 'enc("r", "l", "r", "l", "r", "l", "r", "l", "end", k)'] }
              End: { vars: { k: skey }, trace: [recv: 'enc("end", k)'] }
            """).Goal("End1(n, k) and Non(k)", "false");
        var analysis = Analysis.Run(Skeleton.Of(goal), new SearchOptions { MaxStrands = 10 });
        var tree = SearchData.Of(analysis).Tree;

        Assert.InRange(analysis.Tree.Count, 2 * SearchData.MostTreeSteps, int.MaxValue);
        Assert.Equal(SearchData.MostTreeSteps, tree.Count);
        Assert.Contains(tree, step => step is { Outcome: Outcome.Realized, Strands.Count: 10 });
        Assert.All(tree.Skip(1), step => Assert.Contains(tree, parent => parent.Number == step.Parent));
    }

    [SkippableTheory]
    [InlineData("screen", "light", 1200, true)]
    [InlineData("screen", "dark", 1200, false)]
    [InlineData("screen", "dark", 360, false)]
    [InlineData("print", "dark", 700, true)]
    public async Task All_text_has_enough_contrast_and_fits_the_width(
        string media,
        string scheme,
        int width,
        bool isLight)
    {
        await using var page = await Open(Audit, width);
        var features = new[] { new { name = "prefers-color-scheme", value = scheme } };
        await page.Client.SendAsync("Emulation.setEmulatedMedia", new { media, features });
        await page.EvaluateExpressionAsync(OpenAll);
        var measures = await page.EvaluateExpressionAsync<double[]>("""
            const luminance = colour => colour.match(/[\d.]+/g).slice(0, 3).map(value => value / 255)
                .map(value => value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4)
                .reduce((sum, value, i) => sum + value * [0.2126, 0.7152, 0.0722][i], 0.05);
            const behind = element => getComputedStyle(element).backgroundColor.startsWith('rgba')
                ? behind(element.parentElement)
                : getComputedStyle(element).backgroundColor;
            const contrasts = [...document.body.querySelectorAll('*')]
                .filter(element => element.checkVisibility())
                .filter(element => [...element.childNodes].some(node =>
                    node.nodeType === Node.TEXT_NODE && node.data.trim()))
                .map(element => element.ownerSVGElement
                    ? [getComputedStyle(element).fill,
                       getComputedStyle(element.ownerSVGElement.querySelector('.paper')).fill]
                    : [getComputedStyle(element).color, behind(element)])
                .map(([ink, paper]) => Math.max(luminance(ink) / luminance(paper), luminance(paper) / luminance(ink)));
            [Math.min(...contrasts), luminance(behind(document.body)), document.documentElement.scrollWidth];
            """);

        Assert.InRange(measures[0], 4.5, 21);
        Assert.Equal(isLight, measures[1] > 0.5);
        Assert.InRange(measures[2], 1, width);
    }

    [SkippableFact]
    public async Task In_print_the_shapes_are_open_there_is_no_filter_and_no_picture_is_cut_off()
    {
        await using var page = await Open(Audit, 700);
        await page.EmulateMediaTypeAsync(MediaType.Print);
        await page.EvaluateExpressionAsync("dispatchEvent(new Event('beforeprint'))");

        Assert.Equal((await page.QuerySelectorAllAsync("svg")).Length, (await Shown(page, "svg")).Length);
        Assert.Empty(await Shown(page, "#filter"));
        const string RightEdge =
            "Math.max(...[...document.querySelectorAll('svg')].map(svg => svg.getBoundingClientRect().right))";
        Assert.InRange(await page.EvaluateExpressionAsync<double>(RightEdge), 1, 700);
    }

    private static Task<string[]> Shown(IPage page, string selector) => page.EvaluateFunctionAsync<string[]>(
        "selector => [...document.querySelectorAll(selector)]"
            + ".filter(element => element.checkVisibility()).map(element => element.textContent)",
        selector);

    private async Task<IPage> Open(Report report, int width = 1200)
    {
        var page = await browser.NewPage(width);
        page.Request += (_, request) => _trouble.Add(request.Request.Url);
        page.Console += (_, console) => _trouble.Add(console.Message.Text);
        page.PageError += (_, error) => _trouble.Add(error.Message);
        await page.SetContentAsync(HtmlReport.Write(report, Written.Folder));
        return page;
    }
}
