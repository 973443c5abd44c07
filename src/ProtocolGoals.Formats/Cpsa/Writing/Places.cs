using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// A node as CPSA's formulas name it: a strand variable, and a position that is a constant or a variable.
/// </summary>
internal readonly record struct Place(Variable Strand, Term Index);

/// <summary>
/// Gives each node of a sentence its <see cref="Place"/>. Nodes that are said to be on one strand share a variable if
/// they can.
/// </summary>
internal sealed class Places
{
    private readonly Dictionary<Variable, Variable> _merged = [];
    private readonly Dictionary<Variable, Term> _indices = [];
    private readonly Dictionary<Variable, RoleAtom?> _predicates = [];
    private int _nextId;

    public Places(Sentence sentence)
    {
        _nextId = PlainSentence.FirstUnusedId(sentence);
        Locate(sentence.Hypothesis.Atoms, [.. sentence.Hypothesis.Variables]);
    }

    /// <summary>
    /// Fixes the places of the nodes that a conjunction binds, for as long as that conjunction is being written.
    /// </summary>
    public void Locate(ImmutableArray<Atom> atoms, ImmutableArray<Variable> bound)
    {
        foreach (var node in bound.Where(variable => variable.Sort == Sorts.Node))
        {
            _merged.Remove(node);
            _predicates[node] = atoms.OfType<RoleAtom>().FirstOrDefault(atom => atom.Node == node);
            _indices[node] = _predicates[node] is { } predicate
                ? Terms.Position(predicate.Height - 1)
                : new Variable(_nextId++, $"{node.Name}-index", Sorts.Position);
        }

        foreach (var atom in atoms.OfType<RelationAtom>().Where(PutsOnOneStrand))
        {
            var (first, second) = (Of(atom.First).Strand, Of(atom.Second!).Strand);
            if (first != second && (bound.Contains(first) || bound.Contains(second)))
            {
                var (kept, dropped) = bound.Contains(second) ? (first, second) : (second, first);
                _merged[dropped] = kept;
            }
        }
    }

    /// <summary>
    /// Whether one node is known to be a transmission and the other a reception, so that they cannot be the same.
    /// </summary>
    public bool Oppose(Place first, Place second) =>
        IsOutbound(first) is { } direction && IsOutbound(second) == !direction;

    /// <summary>Whether it is a strand's first node, or a role predicate says that the strand gets that far.</summary>
    public bool IsReached(Place place) =>
        place.Index is not Variable && place.Index.Number < (_predicates[place.Strand]?.Height ?? 1);

    public Place Of(Term node)
    {
        if (node is not Variable variable)
        {
            return Of(node.Left) with { Index = node.Right };
        }

        var strand = variable;
        while (_merged.TryGetValue(strand, out var kept))
        {
            strand = kept;
        }

        return new(strand, _indices[variable]);
    }

    private static bool PutsOnOneStrand(RelationAtom atom) =>
        atom.Relation is Relation.Col or Relation.Equal && atom.First.Sort == Sorts.Node;

    /// <summary>Null if no role predicate says what happens there.</summary>
    private bool? IsOutbound(Place place)
    {
        if (_predicates[place.Strand] is not { } predicate || place.Index is Variable)
        {
            return null;
        }

        var index = place.Index.Number;
        return index < predicate.Height ? predicate.Role.Events[index].IsOutbound : null;
    }
}
