using System.Text;

namespace ProtocolGoals.Formats.Diagrams;

/// <summary>Writes diagrams as one Mermaid sequence diagram, in which each has participants of its own.</summary>
internal static class MermaidWriter
{
    public static string Write(IReadOnlyList<Diagram> diagrams)
    {
        // Mermaid's heading holds three lines, and does not grow by itself.
        var headings = diagrams.SelectMany(diagram => diagram.Columns).Select(Grid.Heading);
        var lines = headings.Select(heading => heading.Lines.Count).DefaultIfEmpty(0).Max();
        string[] settings = lines <= 3 ? [] : [$$"""%%{init: { "sequence": { "height": {{20 * lines}} } } }%%"""];
        var statements = settings.Concat(diagrams.SelectMany((diagram, d) => Statements(diagram, $"d{d}c")));
        return "sequenceDiagram\n" + string.Concat(statements.Select(line => $"    {line}\n"));
    }

    private static IEnumerable<string> Statements(Diagram diagram, string prefix)
    {
        var columns = diagram.Columns.DefaultIfEmpty(new Column("no strands", "")).ToList();
        foreach (var (column, c) in columns.Select((column, c) => (column, c)))
        {
            yield return $"participant {prefix}{c} as {Text(Grid.Heading(column).Lines)}";
        }

        if (diagram.Title.Length > 0)
        {
            yield return Banner(diagram.Title);
        }

        foreach (var (row, r) in diagram.Rows.Select((row, r) => (row, r)))
        {
            // Mermaid's arrows are all level, so one from an earlier row says which node it comes from.
            foreach (var (from, to, unchanged) in diagram.Edges.Where(edge => edge.To.Row == r))
            {
                var height = diagram.CellsOf(from.Column).Count(cell => cell.Row <= from.Row);
                yield return Arrow(from.Column, to.Column, unchanged, [$"from its event {height}"]);
            }

            var arrowSaysDirection = row is { Second: not null, Unchanged: true };
            var label = row.Marks.SelectMany(mark => Lines(mark, arrowSaysDirection)).ToList();
            yield return row.Second is null
                ? $"Note over {prefix}{row.First.Column}: {Text(label)}"
                : Arrow(row.First.Column, row.Second.Column, row.Unchanged, label);
        }

        foreach (var note in diagram.Notes)
        {
            yield return Banner(note);
        }

        string Arrow(int from, int to, bool unchanged, List<string> label) =>
            $"{prefix}{from}{(unchanged ? "->>" : "-->>")}{prefix}{to}: {Text(label)}";

        // Mermaid does not widen a note that spans participants, so its lines must fit the least room that they leave.
        string Banner(string text)
        {
            var last = columns.Count - 1;
            var span = last > 0 ? $"{prefix}0,{prefix}{last}" : $"{prefix}0";
            return $"Note over {span}: {Text(DisplayText.Wrap(text, Math.Max(24 * last, 28)))}";
        }
    }

    private static List<string> Lines(Mark mark, bool arrowSaysDirection)
    {
        var text = arrowSaysDirection ? mark.Label : mark.Caption;
        return DisplayText.Wrap(mark.IsUnrealized ? $"{text} (unrealized)" : text, Diagram.LabelWidth);
    }

    private static string Text(List<string> lines) =>
        lines.Count == 0 ? "#32;" : string.Join("<br/>", lines.Select(Escape));

    // Everything that Mermaid might read as a comment, a statement's end, markup or mathematics goes by its number.
    private static string Escape(string line) =>
        string.Concat(line.EnumerateRunes().Select(rune => IsHarmless(rune) ? rune.ToString() : $"#{rune.Value};"));

    private static bool IsHarmless(Rune rune) =>
        (Rune.IsLetterOrDigit(rune) && rune.Value != '\uFB02')
        || (rune.IsAscii && " (),.=^*/_'-\"".Contains((char)rune.Value));
}
