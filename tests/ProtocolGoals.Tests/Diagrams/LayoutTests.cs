using System.Globalization;
using CsCheck;
using ProtocolGoals.Formats.Diagrams;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Tests.Diagrams;

public class LayoutTests
{
    private static readonly string[] Pieces = ["a", "enc(", ", ", ")", "a-rather-long-name", "名前", " = "];
    private static readonly Gen<string> Label = Gen.Int[0, Pieces.Length - 1].Array[1, 30]
        .Select(picks => string.Concat(picks.Select(pick => Pieces[pick])));

    private static readonly Gen<NodeData> AnyNode =
        Gen.Select(Gen.Enum<Direction>(), Label, (direction, label) => new NodeData(direction, label, null, true));

    /// <summary>Up to ten strands of long terms, with any edges that agree with one interleaving.</summary>
    private static readonly Gen<SkeletonData> AnySkeleton = Gen.Select(
        Gen.Select(Gen.Int[0, 9], AnyNode).Array[1, 40],
        Gen.Select(Gen.Int[0, 39], Gen.Int[0, 39], Gen.Bool).Array[0, 40],
        Label,
        Build);

    [Fact]
    public void No_label_of_any_skeleton_touches_another_label_or_a_line() => AnySkeleton.Sample(
        skeleton => AssertClear(SkeletonDiagram.Of(skeleton, skeleton.Assumptions[0])),
        seed: "0000000000000",
        iter: 150,
        threads: 1);

    [Fact]
    public void Every_node_and_edge_of_any_skeleton_is_drawn_once_and_time_runs_down() => AnySkeleton.Sample(
        skeleton =>
        {
            var diagram = SkeletonDiagram.Of(skeleton, "");
            var level =
                from r in Enumerable.Range(0, diagram.Rows.Count)
                let row = diagram.Rows[r]
                where row.Second is not null
                select new Edge(new(r, row.First.Column), new(r, row.Second.Column), row.Unchanged);
            var drawn = level.Concat(diagram.Edges)
                .Select(edge => new EdgeData(Place(edge.From), Place(edge.To), edge.Unchanged));

            Assert.Equal(
                skeleton.Strands.Select(strand => strand.Nodes.Count),
                skeleton.Strands.Select((_, s) => diagram.CellsOf(s).Count()));
            Assert.Equal(
                skeleton.Order.Select(edge => edge.ToString()).Order(),
                drawn.Select(edge => edge.ToString()).Order());
            Assert.All(diagram.Edges, edge => Assert.True(edge.From.Row < edge.To.Row));

            NodePlace Place(Cell cell) => new(cell.Column + 1, diagram.CellsOf(cell.Column).ToList().IndexOf(cell) + 1);
        },
        seed: "0000000000000",
        iter: 150,
        threads: 1);

    [Theory]
    [MemberData(nameof(Samples.Names), MemberType = typeof(Samples))]
    public void No_label_of_a_real_skeleton_or_attack_touches_another_label_or_a_line(string sample) =>
        Assert.All(Samples.Diagrams(Samples.Text(sample)), AssertClear);

    [Fact]
    public void The_relay_has_eight_strands_and_the_adversary() =>
        Assert.Equal([1, 8, 9], Samples.Diagrams(Samples.Relay).Select(diagram => diagram.Columns.Count));

    [Fact]
    public void Coordinates_do_not_depend_on_the_culture()
    {
        var diagrams = Samples.Diagrams(Samples.Blanchet);
        var (svg, original) = (SvgWriter.Write(diagrams), CultureInfo.CurrentCulture);
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo("")
            {
                NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" },
            };
            Assert.Equal(svg, SvgWriter.Write(diagrams));
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    private static SkeletonData Build(
        (int Strand, NodeData Node)[] events,
        (int From, int To, bool Unchanged)[] edges,
        string name)
    {
        var used = events.Select(step => step.Strand).Distinct().Order().ToList();
        var places = events.Select((step, i) => new NodePlace(used.IndexOf(step.Strand) + 1, HeightAt(i))).ToList();
        var strands = used.Select(s => new StrandData(
            name[..Math.Min(name.Length, 1 + (s * s))],
            [new("x", name)],
            [.. events.Where(step => step.Strand == s).Select(step => step.Node)]));
        var order = edges
            .Where(edge => edge.From < edge.To && edge.To < places.Count)
            .Where(edge => places[edge.From].Strand != places[edge.To].Strand)
            .DistinctBy(edge => (edge.From, edge.To))
            .Select(edge => new EdgeData(places[edge.From], places[edge.To], edge.Unchanged));
        return new SkeletonData(SkeletonStatus.Shape, true, [.. strands], [.. order], [name], "", null);

        int HeightAt(int i) => events[..(i + 1)].Count(other => other.Strand == events[i].Strand);
    }

    private static void AssertClear(Diagram diagram)
    {
        var drawing = new Drawing(diagram);
        var labels = drawing.Figures.OfType<TextFigure>()
            .Select(text => (text.Text, Area: Area.Of(text.Corner, text.Width, TextFigure.Height)))
            .ToList();
        var boxes = drawing.Figures.OfType<BoxFigure>()
            .Select(box => Area.Of(box.Corner, box.Width, box.Height))
            .ToList();
        var segments =
            from line in drawing.Figures.OfType<LineFigure>()
            from ends in line.Points.Zip(line.Points.Skip(1))
            select (line.Style, Area: Area.Around(ends.First, ends.Second, 2));
        var dots = drawing.Figures.OfType<DotFigure>()
            .Select(dot => (dot.Style, Area: Area.Around(dot.Centre, dot.Centre, 4)));
        var lines = segments.Concat(dots).ToList();
        var paper = Area.Of(default, drawing.Width, drawing.Height);
        foreach (var ((text, area), i) in labels.Select((label, i) => (label, i)))
        {
            Assert.True(paper.Contains(area), $"'{text}' leaves the picture.");
            Assert.False(labels.Take(i).Any(other => other.Area.Meets(area)), $"'{text}' overlaps another label.");
            var crossesBox = boxes.Exists(box => box.Meets(area) && !box.Contains(area));
            Assert.False(crossesBox, $"'{text}' crosses the edge of a box.");

            // A box hides the line of its own column, and no other.
            var isBoxed = boxes.Exists(box => box.Contains(area));
            var visible = lines.Where(line => !(isBoxed && line.Style == FigureStyle.Adversary));
            Assert.False(visible.Any(line => line.Area.Meets(area)), $"A line runs through '{text}'.");
        }

        Assert.DoesNotContain(
            boxes.Index(),
            box => !paper.Contains(box.Item) || boxes.Take(box.Index).Any(box.Item.Meets));
    }

    private readonly record struct Area(double Left, double Top, double Right, double Bottom)
    {
        public static Area Of(Point corner, double width, double height) =>
            new(corner.X, corner.Y, corner.X + width, corner.Y + height);

        public static Area Around(Point one, Point other, double margin) => new(
            Math.Min(one.X, other.X) - margin,
            Math.Min(one.Y, other.Y) - margin,
            Math.Max(one.X, other.X) + margin,
            Math.Max(one.Y, other.Y) + margin);

        public bool Meets(Area other) =>
            Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;

        public bool Contains(Area other) =>
            Left <= other.Left && other.Right <= Right && Top <= other.Top && other.Bottom <= Bottom;
    }
}
