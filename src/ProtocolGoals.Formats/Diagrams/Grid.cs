namespace ProtocolGoals.Formats.Diagrams;

/// <summary>
/// Where the columns and rows of a diagram lie. Labels cannot overlap, because each has a place of its own: a row is as
/// high as its labels, and the gap between two columns is as wide as the labels in it plus a lane for each arrow that
/// runs down it.
/// </summary>
internal sealed class Grid
{
    public const double Margin = 16;
    public const double Padding = 6;

    private const double Clearance = 16;
    private const double LaneWidth = 8;
    private const double LeastLabel = 36;

    private readonly Diagram _diagram;
    private readonly Dictionary<Edge, int> _lanes = [];
    private readonly Dictionary<(int Column, int Side), int> _laneCounts = [];
    private readonly double[] _x;
    private readonly double[] _y;

    public Grid(Diagram diagram, double top)
    {
        _diagram = diagram;
        AssignLanes();
        _x = PlaceColumns();
        var headingHeights = diagram.Columns.Select(column => HeightOf(Heading(column).Lines.Count) + (2 * Padding));
        HeadingHeight = headingHeights.DefaultIfEmpty(0).Max();
        _y = PlaceRows(top + HeadingHeight);
    }

    public double HeadingHeight { get; }

    public double Right => _x[^1];

    public double Bottom => _y[^1];

    public Point this[Cell cell] => new(X(cell.Column), _y[cell.Row]);

    public static double WidthOf(IEnumerable<string> lines) =>
        lines.Select(DisplayText.Width).DefaultIfEmpty(0).Max() * TextFigure.CellWidth;

    public static double HeightOf(int lines) => lines * TextFigure.Height;

    public static List<string> Lines(Mark mark) => DisplayText.Wrap(mark.Label, Diagram.LabelWidth);

    /// <summary>The lines of a column's heading, of which the first few are its name.</summary>
    public static (List<string> Lines, int NameLines) Heading(Column column)
    {
        var name = DisplayText.Wrap(column.Name, Diagram.HeadingWidth);
        return ([.. name, .. DisplayText.Wrap(column.Details, Diagram.HeadingWidth)], name.Count);
    }

    /// <summary>Whether a mark's label hangs below the arrow, as it does when the other label stands above.</summary>
    public static bool IsBelow(Row row, Mark mark) => ReferenceEquals(mark, row.Second) && row.First.Label.Length > 0;

    public double X(int column) => _x[column];

    /// <summary>The side of its column on which a mark's label lies: 1 for right and -1 for left.</summary>
    public int Side(Cell cell)
    {
        var partners = _diagram.Rows[cell.Row].Marks.Select(mark => mark.Column)
            .Concat(_diagram.Edges.Where(edge => edge.From == cell).Select(edge => edge.To.Column))
            .Concat(_diagram.Edges.Where(edge => edge.To == cell).Select(edge => edge.From.Column));
        var sides = partners.Select(column => Math.Sign(column - cell.Column));
        var isLastOfSeveral = cell.Column > 0 && cell.Column == _diagram.Columns.Count - 1;
        return sides.FirstOrDefault(side => side != 0, isLastOfSeveral ? -1 : 1);
    }

    /// <summary>How far labels keep from a column on one side, which leaves room for its lanes.</summary>
    public double Inset(int column, int side)
    {
        var lanes = _laneCounts.GetValueOrDefault((column, side));
        return lanes == 0 ? Clearance : LaneOffset(lanes);
    }

    /// <summary>Where an edge runs down: beside the column of its target, on the side of its source.</summary>
    public double LaneX(Edge edge) => X(edge.To.Column) + (Approach(edge).Side * LaneOffset(_lanes[edge]));

    private static double LaneOffset(int lane) => Clearance + ((lane + 1) * LaneWidth);

    private static (int Column, int Side) Approach(Edge edge) =>
        (edge.To.Column, Math.Sign(edge.From.Column - edge.To.Column));

    private static bool ShareNoRow(Edge one, Edge other) => other.To.Row < one.From.Row || one.To.Row < other.From.Row;

    private void AssignLanes()
    {
        foreach (var neighbours in _diagram.Edges.GroupBy(Approach))
        {
            var lanes = new List<List<Edge>>();
            foreach (var edge in neighbours.OrderBy(edge => edge.To.Row - edge.From.Row))
            {
                var free = lanes.FindIndex(lane => lane.TrueForAll(other => ShareNoRow(edge, other)));
                if (free < 0)
                {
                    free = lanes.Count;
                    lanes.Add([]);
                }

                _lanes[edge] = free;
                lanes[free].Add(edge);
            }

            _laneCounts[neighbours.Key] = lanes.Count;
        }
    }

    // Gap g lies left of column g. The result has one more entry than there are columns: the right edge of the picture.
    private double[] PlaceColumns()
    {
        var count = _diagram.Columns.Count;
        var needed = new double[count + 1];
        for (var column = 0; column < count; column++)
        {
            foreach (var cell in _diagram.CellsOf(column))
            {
                var (mark, side) = (_diagram[cell], Side(cell));
                var width = WidthOf(Lines(mark));
                if (mark.Kind == MarkKind.Action)
                {
                    Need(column, -1, (width / 2) + Padding);
                    Need(column, 1, (width / 2) + Padding);
                }
                else
                {
                    Need(column, side, Inset(column, side) + Math.Max(width, LeastLabel));
                }
            }
        }

        double[] halves = [0, .. _diagram.Columns.Select(column => (WidthOf(Heading(column).Lines) / 2) + Padding), 0];
        var x = new double[count + 1];
        for (var gap = 0; gap <= count; gap++)
        {
            var least = Math.Max(halves[gap] + halves[gap + 1] + Margin, Inset(gap - 1, 1) + Inset(gap, -1));
            x[gap] = Math.Ceiling((gap == 0 ? 0 : x[gap - 1]) + Math.Max(needed[gap], least));
        }

        return x;

        void Need(int column, int side, double reach)
        {
            var gap = side > 0 ? column + 1 : column;
            needed[gap] = Math.Max(needed[gap], reach + Inset(column + side, -side));
        }
    }

    private double[] PlaceRows(double top)
    {
        var y = new double[_diagram.Rows.Count + 1];
        foreach (var (row, r) in _diagram.Rows.Select((row, r) => (row, r)))
        {
            var (above, below) = (Padding, Padding);
            foreach (var mark in row.Marks)
            {
                var height = HeightOf(Lines(mark).Count) + Padding;
                (above, below) = mark.Kind == MarkKind.Action ? (height / 2, height / 2)
                    : IsBelow(row, mark) ? (above, height)
                    : (Math.Max(above, height), below);
            }

            y[r] = top + Padding + above + 2;
            top = y[r] + below + 2;
        }

        y[^1] = top + Padding;
        return y;
    }
}
