using ProtocolGoals.Algebra;

namespace ProtocolGoals.Skeletons;

/// <summary>
/// What every renaming of a strand has in common: a hash of its trace, with variables numbered as they first occur.
/// </summary>
internal sealed class StrandPattern
{
    public StrandPattern(Strand strand)
    {
        var variables = new List<int>();
        var hash = strand.IsDisclosure ? 2 : strand.IsListener ? 1 : 0;
        for (var i = 0; i < strand.Length; i++)
        {
            hash = Hashing.Mix(hash + (int)strand.Role.Events[i].Direction, Of(strand.Trace[i], variables));
        }

        Hash = hash;
        Variables = [.. variables];
    }

    public int Hash { get; }

    /// <summary>
    /// The numbers of its variables, in order of first occurrence, leaving out those that equations can move.
    /// </summary>
    public int[] Variables { get; }

    /// <summary>
    /// A hash that no isomorphism changes. An isomorphism may swap a key with its inverse, the owners of a bltk, and
    /// an exponent with a product, so none of that counts.
    /// </summary>
    public static int Of(Term term, List<int> variables)
    {
        switch (term.Kind)
        {
            case TermKind.Variable when term.Sort.Kind != SortKind.Exponent:
                var at = variables.IndexOf(term.Number);
                if (at < 0)
                {
                    at = variables.Count;
                    variables.Add(term.Number);
                }

                return term.Sort.Hash + at;
            case TermKind.Inverse when term.Left is Variable:
                return Of(term.Left, variables);
            case TermKind.Variable or TermKind.Product:
                return (int)TermKind.Product;
            case TermKind.Power or TermKind.SharedKey or TermKind.Node:
                return (int)term.Kind;
            default:
                if (term.Left is null)
                {
                    return term.Hash;
                }

                var left = Of(term.Left, variables);
                var right = term.Right is null ? 0 : Of(term.Right, variables);
                return Hashing.Mix(left + (int)term.Kind + (term.Symbol?.Length ?? 0), right);
        }
    }
}
