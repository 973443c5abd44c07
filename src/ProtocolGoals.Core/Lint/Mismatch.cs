using ProtocolGoals.Algebra;

namespace ProtocolGoals.Lint;

/// <summary>A place at which a message that is sent differs from one that is expected.</summary>
internal sealed record Mismatch(Term Sent, Term Expected)
{
    public int Size => Sent.Size + Expected.Size;

    /// <summary>The outermost places at which two roles' messages differ, with variables compared by name.</summary>
    public static IEnumerable<Mismatch> Between(Term sent, Term expected)
    {
        Mismatch[] here = [new(sent, expected)];
        if (sent.IsIndeterminate || expected.IsIndeterminate)
        {
            return [];
        }

        if (sent is Variable one && expected is Variable other)
        {
            return one.Name == other.Name && one.Sort == other.Sort ? [] : here;
        }

        var haveOneOperator = sent.Kind == expected.Kind && sent.Symbol == expected.Symbol;
        if (!haveOneOperator || sent.Parts().Count != expected.Parts().Count)
        {
            return here;
        }

        if (sent.Left is null || sent.Kind == TermKind.Power)
        {
            return [];
        }

        if (sent.IsAtom)
        {
            return sent.ToString() == expected.ToString() ? [] : here;
        }

        return Between(sent.Left, expected.Left).Concat(sent.Right is null ? [] : Between(sent.Right, expected.Right));
    }

    /// <summary>How many parts of two messages are written alike.</summary>
    public static int Likeness(Term sent, Term expected) => Leaves(sent).Intersect(Leaves(expected)).Count();

    private static IEnumerable<string> Leaves(Term term) =>
        term.All().Where(part => part.IsAtom || part.Left is null).Select(part => part.ToString());
}
