using System.Text;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>Prints S-expressions as CPSA's users lay them out.</summary>
internal static class Layout
{
    private const int Margin = 100;

    /// <summary>The text of a top-level form.</summary>
    public static string Print(SExpression form)
    {
        var text = new StringBuilder();
        Print(form, text, 0, 0);
        return text.ToString();
    }

    /// <summary>Appends an expression that starts at a column, and gives the column after it.</summary>
    private static int Print(SExpression expression, StringBuilder text, int column, int indent)
    {
        var isBlock = IsBlock(expression);
        if (expression is not SList list || (!isBlock && Fits(list, column)))
        {
            var flat = expression.ToString()!;
            text.Append(flat);
            return column + flat.Length;
        }

        text.Append('(');
        column++;
        var wasBroken = false;
        foreach (var (index, item) in list.Items.Select((item, index) => (index, item)))
        {
            var staysOnLine = isBlock || list.Head is "or" or "exists"
                ? item is not SList || (index == 1 && list.Head is "forall" or "exists")
                : !wasBroken && Fits(item, column + 1);
            if (index > 0)
            {
                text.Append(staysOnLine ? " " : $"\n{new string(' ', indent + 2)}");
                column = staysOnLine ? column + 1 : indent + 2;
            }

            wasBroken = !Fits(item, column);
            column = Print(item, text, column, indent + 2);
        }

        text.Append(')');
        return column + 1;
    }

    /// <summary>Whether it gives each of its lists a line, however short they are.</summary>
    private static bool IsBlock(SExpression form) => form.Head
        is "defprotocol" or "defrole" or "trace" or "defskeleton" or "defgoal" or "defrule" or "forall" or "implies";

    private static bool Fits(SExpression expression, int column) => RoomAfter(expression, Margin - column) >= 0;

    // It stops counting at the margin, so that laying out a large term takes linear time.
    private static int RoomAfter(SExpression expression, int room)
    {
        if (expression is not SList list)
        {
            return room - expression.ToString()!.Length;
        }

        room -= list.Items.IsEmpty ? 2 : 1;
        for (var i = 0; i < list.Items.Length && room >= 0; i++)
        {
            room = RoomAfter(list.Items[i], room) - 1;
        }

        return room;
    }
}
