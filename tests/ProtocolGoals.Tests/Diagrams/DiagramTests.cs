using ProtocolGoals.Formats.Diagrams;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Diagrams;

public class DiagramTests
{
    private static readonly List<GoalResult> Blanchet = Samples.Results(Samples.Blanchet);

    [Fact]
    public void A_message_that_arrives_unchanged_has_a_solid_arrow_and_one_label()
    {
        var shape = Analysis.Run(Skeleton.Of(Blanchet[0].Goal), SearchOptions.Default).Shapes.Single();

        Assert.Equal(
            ["Init -> Resp: enc(enc(k, sk(a)), pk(b))", "Resp -> Init: enc(s, k)"],
            Describe(Picture.Of(shape)));
    }

    [Fact]
    public void A_message_that_changes_on_the_way_has_a_dashed_arrow_and_both_labels() => Assert.Equal(
        ["Init --> Resp: enc(enc(k, sk(a)), pk(c)) / enc(enc(k, sk(a)), pk(b))", "Resp: enc(s, k)"],
        Describe(Picture.Of(Blanchet[1].Counterexample!)));

    [Fact]
    public void Only_the_receptions_that_the_adversary_cannot_supply_are_marked()
    {
        var marks = Picture.Of(Skeleton.Of(Blanchet[0].Goal)).ToDiagram().Rows.SelectMany(row => row.Marks);

        Assert.Equal([false, true], marks.Select(mark => mark.IsUnrealized));
    }

    [Fact]
    public void An_attack_is_charted_with_the_adversary_between_the_runs_and_the_numbers_of_its_story()
    {
        var attack = Blanchet[1].Attack!;
        var rows = Describe(Picture.Of(attack));

        Assert.Equal(
            ["Init", "Adversary", "Resp"],
            Picture.Of(attack).ToDiagram().Columns.Select(column => column.Name));
        Assert.Equal("Init -> Adversary: 1. enc(enc(k, sk(a)), pk(c))", rows[0]);
        Assert.Contains(rows, row => row.StartsWith("Adversary: ", StringComparison.Ordinal)
            && row.EndsWith("opens 1 with inv(pk(c)): enc(k, sk(a))", StringComparison.Ordinal));
        Assert.Equal($"Adversary -> Resp: {attack.Steps.Count - 1}. enc(enc(k, sk(a)), pk(b))", rows[^2]);
        Assert.Equal(attack.Steps.Count, rows.Count);
    }

    [Fact]
    public void A_load_is_joined_to_its_store_and_a_confidential_message_never_reaches_the_adversary()
    {
        var diagram = Picture.Of(Samples.Results(Samples.Token)[0].Attack!).ToDiagram();
        var arrows = diagram.Edges.Select(edge => (From: diagram[edge.From], To: diagram[edge.To]))
            .Concat(diagram.Rows.Where(row => row.Second is not null).Select(row => (From: row.First, To: row.Second!)))
            .ToList();

        Assert.Contains(arrows, arrow => arrow is { From.Kind: MarkKind.Store, To.Kind: MarkKind.Load });
        var overChannel =
            arrows.Single(arrow => arrow.From.Kind == MarkKind.Send && arrow.From.Label.Contains("t over"));
        Assert.Equal("Server", diagram.Columns[overChannel.To.Column].Name);
    }

    [Fact]
    public void A_skeleton_joins_a_load_to_its_store_though_their_order_is_implied()
    {
        var diagram = Picture.Of(Samples.Results(Samples.Token)[0].Counterexample!).ToDiagram();
        var edge = Assert.Single(diagram.Edges);

        Assert.Equal(
            (MarkKind.Store, MarkKind.Load, true),
            (diagram[edge.From].Kind, diagram[edge.To].Kind, edge.Unchanged));
    }

    [Fact]
    public void A_claim_with_no_skeleton_is_drawn_as_its_reason()
    {
        var diagram = Picture.Of(Skeleton.Of(Blanchet[3].Goal)).ToDiagram();

        Assert.Empty(diagram.Columns);
        Assert.Contains("Non(k) cannot hold", Assert.Single(diagram.Notes));
    }

    [Fact]
    public void A_preskeleton_whose_order_has_a_cycle_says_so()
    {
        var cyclic = Models.Yaml(Models.Blanchet)
            .Claim("Init2(n) and Resp2(m) and Preceq(n, m) and Preceq(m, n)", takeHull: false);

        Assert.Contains(Picture.Of(cyclic).ToDiagram().Notes, note => note.Contains("cycle"));
    }

    [Theory]
    [InlineData("enc(alpha, beta, gamma)", 12, "enc(alpha,|beta, gamma)")]
    [InlineData("a = a, b = long-name", 14, "a = a,|b = long-name")]
    [InlineData("opens with pk(c): enc(k, sk(a))", 28, "opens with pk(c):|enc(k, sk(a))")]
    [InlineData("a-rather-long-name", 10, "a-rather-|long-name")]
    [InlineData("abcdefgh", 3, "abc|def|gh")]
    [InlineData("名前😀e\u0301", 3, "名|前|😀e\u0301")]
    [InlineData("a\tb", 20, @"a\u0009b")]
    public void Long_text_is_broken_between_words_and_never_inside_a_character(string text, int width, string lines) =>
        Assert.Equal(lines.Split('|'), DisplayText.Wrap(text, width));

    [Fact]
    public void Half_a_surrogate_pair_is_spelt_out() => Assert.Equal(@"a\ud83d😀", DisplayText.Visible("a\ud83d😀"));

    private static List<string> Describe(Picture picture)
    {
        var diagram = picture.ToDiagram();
        return [.. diagram.Rows.Select(row =>
            string.Join(row.Unchanged ? " -> " : " --> ", row.Marks.Select(mark => diagram.Columns[mark.Column].Name))
            + ": " + string.Join(" / ", row.Marks.Select(mark => mark.Label).Where(label => label.Length > 0)))];
    }
}
