using ProtocolGoals.Algebra;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// Removes one of two groups of added strands that are twins: deleting either leaves the same skeleton, up to a renaming
/// that fixes all the other strands. What is left maps into the original, so no execution is lost, and it has solved
/// every test that the original had, because the twin that stays stands exactly where the other stood. If one group
/// depends on the other, an execution has the earlier of the two, which serves as well.
/// </summary>
internal sealed class Thinning
{
    private const int Unpaired = -1;

    private readonly Preskeleton _skeleton;
    private readonly SearchContext _context;
    private readonly bool[] _isStart;
    private readonly bool[] _isStartVariable;
    private readonly int[] _twin;
    private readonly bool[] _isDoomed;
    private readonly Binding _blank;

    private Thinning(Preskeleton skeleton, SearchContext context)
    {
        (_skeleton, _context) = (skeleton, context);
        _isStart = new bool[skeleton.Strands.Length];
        _isStartVariable = new bool[skeleton.NextId];
        _isDoomed = new bool[skeleton.Strands.Length];
        _twin = new int[skeleton.Strands.Length];
        _blank = Binding.Of(new Term?[skeleton.NextId]);
        Array.Fill(_twin, Unpaired);
        for (var s = 0; s < context.Start.Strands.Length; s++)
        {
            var start = Node.Of(skeleton.Marks[s]).Strand;
            _isStart[start] = true;
            Array.ForEach(skeleton.Strands[start].Pattern.Variables, id => _isStartVariable[id] = true);
        }
    }

    public static Preskeleton Thin(Preskeleton skeleton, SearchContext context)
    {
        Thinning? thinning = null;
        for (var doomed = skeleton.Strands.Length - 1; doomed > 0; doomed--)
        {
            for (var kept = doomed - 1; kept >= 0; kept--)
            {
                if (skeleton.Strands[doomed].Pattern.Hash == skeleton.Strands[kept].Pattern.Hash
                    && (thinning ??= new Thinning(skeleton, context)).Pair(doomed, kept, thinning._blank) is { } thinned)
                {
                    return Thin(thinned, context);
                }
            }
        }

        return skeleton;
    }

    private Preskeleton? Pair(int doomed, int kept, Binding renaming)
    {
        var (one, other) = (_skeleton.Strands[doomed], _skeleton.Strands[kept]);
        if (one.Pattern.Hash != other.Pattern.Hash || one.Length != other.Length || !one.RunsLike(other.Role, one.Length)
            || StartTellsApart(doomed, kept) || GroupsTellApart(doomed, kept))
        {
            return null;
        }

        _context.Cancellation.ThrowIfCancellationRequested();
        (_twin[doomed], _twin[kept], _isDoomed[doomed]) = (kept, doomed, true);
        Preskeleton? thinned = null;
        foreach (var extended in ReferenceEquals(one.Role, other.Role) ? renaming.Match(one.Values, other.Values) : renaming.Match(one.Trace, other.Trace))
        {
            thinned ??= Complete(extended);
        }

        (_twin[doomed], _twin[kept], _isDoomed[doomed]) = (Unpaired, Unpaired, false);
        return thinned;
    }

    /// <summary>The strands of the start have no twins, so two that they are related to differently are no pair.</summary>
    private bool StartTellsApart(int one, int other)
    {
        var (first, second) = (_skeleton.Strands[one].Pattern.Variables, _skeleton.Strands[other].Pattern.Variables);
        var apart = _isStart[one] || _isStart[other] || first.Length != second.Length;
        for (var v = 0; !apart && v < first.Length; v++)
        {
            apart = first[v] != second[v] && (_isStartVariable[first[v]] || _isStartVariable[second[v]]);
        }

        for (var s = 0; !apart && s < _twin.Length; s++)
        {
            apart = _isStart[s] && IsOrderedUnevenly(s, one, s, other);
        }

        return apart;
    }

    /// <summary>Whether the two are ordered differently within their groups, which then cannot be twins.</summary>
    private bool GroupsTellApart(int doomed, int kept)
    {
        for (var s = 0; s < _twin.Length; s++)
        {
            if (_isDoomed[s] && IsOrderedUnevenly(s, doomed, _twin[s], kept))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Finds a twin for the next strand that tells the two groups apart, or checks the groups if there is none.</summary>
    private Preskeleton? Complete(Binding renaming)
    {
        var (from, to) = (new List<Variable>(), new List<Variable>());
        for (var s = 0; s < _twin.Length; s++)
        {
            foreach (var value in _isDoomed[s] ? _skeleton.Strands[s].Values : [])
            {
                CollectMoved(value, renaming, from, to);
            }
        }

        for (var s = 0; s < _twin.Length; s++)
        {
            // The groups must not be entangled, or what stays would lose something that explained it.
            if (_twin[s] != Unpaired && !_isDoomed[s] && UsesAny(s, from))
            {
                return null;
            }
        }

        for (var s = 0; s < _twin.Length; s++)
        {
            if (_twin[s] == Unpaired && (UsesAny(s, from) || UsesAny(s, to) || IsOrderedUnevenly(s)))
            {
                for (var other = 0; other < _twin.Length && !_isStart[s]; other++)
                {
                    if (other != s && _twin[other] == Unpaired && (Pair(s, other, renaming) ?? Pair(other, s, renaming)) is { } thinned)
                    {
                        return thinned;
                    }
                }

                return null;
            }
        }

        return Depends(onDoomed: true) && Depends(onDoomed: false) ? null : Verify();
    }

    private static void CollectMoved(Term? term, Binding renaming, List<Variable> from, List<Variable> to)
    {
        if (term is Variable variable && renaming.Apply(variable) is var image && image != variable)
        {
            from.Add(variable);
            if (image is Variable renamed)
            {
                to.Add(renamed);
            }
            else
            {
                to.AddRange(image.Variables());
            }
        }
        else if (term is not (null or Variable) && renaming.Apply(term) != term)
        {
            foreach (var part in term.Variables())
            {
                CollectMoved(part, renaming, from, to);
            }
        }
    }

    private bool UsesAny(int strand, List<Variable> variables)
    {
        foreach (var variable in variables)
        {
            if (_skeleton.Strands[strand].Uses(variable))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a node of one group follows a node of the other without following that node's twin.</summary>
    private bool Depends(bool onDoomed)
    {
        for (var first = 0; first < _twin.Length; first++)
        {
            for (var second = 0; _twin[first] != Unpaired && _isDoomed[first] == onDoomed && second < _twin.Length; second++)
            {
                for (var i = 0; _twin[second] != Unpaired && _isDoomed[second] != onDoomed && i < _skeleton.Strands[first].Length; i++)
                {
                    for (var later = new Node(second, 0); later.Index < _skeleton.Strands[second].Length; later = new(second, later.Index + 1))
                    {
                        if (_skeleton.Precedes(new Node(first, i), later) && !_skeleton.Precedes(new Node(_twin[first], i), later))
                        {
                            return true;
                        }
                    }
                }
            }
        }

        return false;
    }

    private bool IsOrderedUnevenly(int strand)
    {
        for (var s = 0; s < _twin.Length; s++)
        {
            if (_isDoomed[s] && IsOrderedUnevenly(strand, s, strand, _twin[s]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether one strand stands to the first otherwise than its counterpart stands to the second.</summary>
    private bool IsOrderedUnevenly(int strand, int first, int counterpart, int second)
    {
        var (order, offsets) = (_skeleton.Order, _skeleton.Offsets);
        for (var i = 0; i < _skeleton.Strands[first].Length; i++)
        {
            var (one, other) = (offsets[first] + i, offsets[second] + i);
            for (var (node, mirror) = (offsets[strand], offsets[counterpart]); node < offsets[strand + 1]; node++, mirror++)
            {
                if (order.Precedes(node, one) != order.Precedes(mirror, other) || order.Precedes(one, node) != order.Precedes(other, mirror))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private Preskeleton? Verify()
    {
        var strands = Enumerable.Range(0, _twin.Length).ToList();
        var (stay, mirror) = (strands.FindAll(s => !_isDoomed[s]), strands.FindAll(s => _isDoomed[s] || _twin[s] == Unpaired));
        var (thinned, mirrored) = (Keep(stay), Keep(mirror));

        // An atom that loses its origin would be free for the adversary to make up.
        var keepsOrigins = Array.TrueForAll(_skeleton.Assumptions, assumption =>
            assumption.Origin is not { } origin || !_isDoomed[origin.Strand] || !thinned.Assumes(assumption.Kind, assumption.Term));
        return keepsOrigins && Maps(thinned, stay, mirrored, mirror) && Maps(mirrored, mirror, thinned, stay) && _context.Theory.Admits(thinned) ? thinned : null;
    }

    private Preskeleton Keep(List<int> strands) => _skeleton.Truncate(s => strands.Contains(s) ? _skeleton.Strands[s].Length : 0);

    private bool Maps(Preskeleton from, List<int> fromStrands, Preskeleton to, List<int> toStrands) => HomomorphismSearch.First(from, to, new HomomorphismKind
    {
        Injective = true,
        KeepsMarks = true,
        Admits = (strand, image) => toStrands[image] == (_twin[fromStrands[strand]] is not Unpaired and var twin ? twin : fromStrands[strand]),
    }) is not null;
}
