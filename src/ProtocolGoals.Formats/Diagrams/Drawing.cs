namespace ProtocolGoals.Formats.Diagrams;

/// <summary>A diagram turned into figures on a <see cref="Grid"/>, in the order in which they are painted.</summary>
internal sealed class Drawing
{
    /// <summary>How far an arrow keeps from the centre of a node.</summary>
    private const double Gap = 6;

    private readonly Diagram _diagram;
    private readonly Grid _grid;
    private readonly List<Figure> _figures = [];

    public Drawing(Diagram diagram)
    {
        _diagram = diagram;
        var titleBottom = Paragraph(FigureStyle.Strong, diagram.Title, Grid.Margin, 64);
        var top = titleBottom + (diagram.Title.Length == 0 ? 0 : 2 * Grid.Padding);
        _grid = new Grid(diagram, top);
        for (var column = 0; column < diagram.Columns.Count; column++)
        {
            DrawColumn(column, top);
        }

        foreach (var edge in diagram.Edges)
        {
            DrawEdge(edge);
        }

        for (var row = 0; row < diagram.Rows.Count; row++)
        {
            DrawRow(row);
        }

        Height = DrawNotes() + Grid.Margin;
        var textEnds = _figures.OfType<TextFigure>().Select(text => text.Corner.X + text.Width + Grid.Margin);
        Width = Math.Ceiling(textEnds.Append(_grid.Right).Max());
    }

    public double Width { get; }

    public double Height { get; }

    public IReadOnlyList<Figure> Figures => _figures;

    private static FigureStyle ArrowStyle(bool unchanged) => unchanged ? FigureStyle.Solid : FigureStyle.Dashed;

    /// <summary>A point beside another: to its right if the distance is positive.</summary>
    private static Point Beside(Point point, double distance) => point with { X = point.X + distance };

    /// <summary>Writes the notes below the grid, and gives the height at which they end.</summary>
    private double DrawNotes()
    {
        var cells = Math.Max(52, (int)((_grid.Right - (2 * Grid.Margin)) / TextFigure.CellWidth));
        var bottom = _grid.Bottom + Grid.Padding;
        foreach (var note in _diagram.Notes)
        {
            bottom = Paragraph(FigureStyle.Faint, note, bottom, cells);
        }

        return bottom;
    }

    private double Paragraph(FigureStyle style, string text, double top, int cells)
    {
        var lines = DisplayText.Wrap(text, cells);
        Write(style, lines, new Point(Grid.Margin, top), 1);
        return top + Grid.HeightOf(lines.Count);
    }

    /// <summary>
    /// Writes lines downward from a point: to its right if the side is 1, to its left if -1, and centred on it if 0.
    /// </summary>
    private void Write(FigureStyle style, List<string> lines, Point anchor, int side)
    {
        for (var i = 0; i < lines.Count; i++)
        {
            var shift = side == 0 ? Grid.WidthOf([lines[i]]) / 2 : side < 0 ? Grid.WidthOf(lines) : 0;
            _figures.Add(new TextFigure(style, new Point(anchor.X - shift, anchor.Y + Grid.HeightOf(i)), lines[i]));
        }
    }

    private void DrawColumn(int index, double top)
    {
        var (column, x) = (_diagram.Columns[index], _grid.X(index));
        var (lines, nameLines) = Grid.Heading(column);
        var half = (Grid.WidthOf(lines) / 2) + Grid.Padding;
        _figures.Add(new BoxFigure(StyleOf(index), new Point(x - half, top), 2 * half, _grid.HeadingHeight));
        var textTop = top + ((_grid.HeadingHeight - Grid.HeightOf(lines.Count)) / 2);
        Write(FigureStyle.Strong, lines[..nameLines], new Point(x, textTop), 0);
        Write(FigureStyle.Faint, lines[nameLines..], new Point(x, textTop + Grid.HeightOf(nameLines)), 0);

        var start = new Point(x, top + _grid.HeadingHeight);
        var nodes = _diagram.CellsOf(index).Select(cell => _grid[cell]).ToList();
        if (column.IsAdversary)
        {
            _figures.Add(new LineFigure(FigureStyle.Adversary, [start, start with { Y = _grid.Bottom }]));
            return;
        }

        _figures.AddRange(nodes.Take(1).Select(first => new LineFigure(FigureStyle.Faint, [start, first])));
        _figures.AddRange(nodes.Zip(nodes.Skip(1), (upper, lower) =>
            new LineFigure(FigureStyle.Strand, [upper, lower with { Y = lower.Y - Gap }], HasHead: true)));
    }

    private void DrawEdge(Edge edge)
    {
        var (start, end, lane) = (_grid[edge.From], _grid[edge.To], _grid.LaneX(edge));
        var gap = Math.Sign(end.X - start.X) * Gap;
        Point[] route = [Beside(start, gap), start with { X = lane }, end with { X = lane }, Beside(end, -gap)];
        _figures.Add(new LineFigure(ArrowStyle(edge.Unchanged), route, HasHead: true));
    }

    private void DrawRow(int index)
    {
        var row = _diagram.Rows[index];
        if (row.Second is not null)
        {
            var (start, end) = (_grid[new Cell(index, row.First.Column)], _grid[new Cell(index, row.Second.Column)]);
            var gap = Math.Sign(end.X - start.X) * Gap;
            Point[] route = [Beside(start, gap), Beside(end, -gap)];
            _figures.Add(new LineFigure(ArrowStyle(row.Unchanged), route, HasHead: true));
        }

        foreach (var mark in row.Marks)
        {
            var cell = new Cell(index, mark.Column);
            if (mark.Kind == MarkKind.Action)
            {
                DrawAction(cell, Grid.Lines(mark));
            }
            else
            {
                DrawNode(cell, row, mark);
            }
        }
    }

    private void DrawAction(Cell cell, List<string> lines)
    {
        var centre = _grid[cell];
        var width = Grid.WidthOf(lines) + (2 * Grid.Padding);
        var height = Grid.HeightOf(lines.Count) + Grid.Padding;
        var corner = new Point(centre.X - (width / 2), centre.Y - (height / 2));
        _figures.Add(new BoxFigure(StyleOf(cell.Column), corner, width, height));
        Write(FigureStyle.Plain, lines, centre with { Y = centre.Y - (Grid.HeightOf(lines.Count) / 2) }, 0);
    }

    private void DrawNode(Cell cell, Row row, Mark mark)
    {
        var (centre, side, lines) = (_grid[cell], _grid.Side(cell), Grid.Lines(mark));
        var near = centre.X + (side * _grid.Inset(cell.Column, side));
        var isJoined = row.Second is not null || _diagram.Edges.Any(edge => edge.From == cell || edge.To == cell);
        if (!isJoined)
        {
            var inner = Beside(centre, side * Gap);
            var outer = centre with { X = near + (side * Math.Max(Grid.WidthOf(lines), 24)) };
            Point[] route = mark.Kind is MarkKind.Send or MarkKind.Store ? [inner, outer] : [outer, inner];
            _figures.Add(new LineFigure(FigureStyle.Stub, route, HasHead: true));
        }

        var style = mark.IsUnrealized ? FigureStyle.Unrealized : StyleOf(cell.Column);
        _figures.Add(new DotFigure(style, centre, IsSquare: mark.Kind is MarkKind.Store or MarkKind.Load));
        var top = Grid.IsBelow(row, mark) ? centre.Y + 4 : centre.Y - 4 - Grid.HeightOf(lines.Count);
        Write(mark.IsUnrealized ? FigureStyle.Unrealized : FigureStyle.Plain, lines, new Point(near, top), side);
    }

    private FigureStyle StyleOf(int column) =>
        _diagram.Columns[column].IsAdversary ? FigureStyle.Adversary : FigureStyle.Plain;
}
