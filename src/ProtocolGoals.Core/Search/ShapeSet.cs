using ProtocolGoals.Algebra;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// The shapes so far, none of which maps into another. Only the first few hundred, which are the smallest, are compared
/// with everything: otherwise a search with endlessly many shapes would take quadratic time. Past that a shape is still
/// realized and new, but may be an image of another.
/// </summary>
internal sealed class ShapeSet(SearchContext context)
{
    private readonly List<(Preskeleton Shape, ulong Outline)> _compared = [];
    private readonly List<Preskeleton> _later = [];
    private readonly HashSet<CanonicalForm> _laterForms = [];

    public int Count => _compared.Count + _later.Count;

    /// <summary>Whether a shape maps into the skeleton. Threads may ask this while nothing is being added.</summary>
    public bool Covers(Preskeleton skeleton)
    {
        var outline = _compared.Count == 0 ? 0 : Outline(skeleton);
        foreach (var known in _compared)
        {
            if ((known.Outline & ~outline) == 0 && context.Covers(known.Shape, skeleton))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Adds a shape that no earlier batch's shapes cover.</summary>
    public void Add(CanonicalForm form)
    {
        var shape = form.Skeleton;
        if (_compared.Count == context.Request.Thresholds.ComparedShapes)
        {
            if (_laterForms.Add(form))
            {
                _later.Add(shape);
            }
        }
        else if (!Covers(shape))
        {
            var outline = Outline(shape);
            _compared.RemoveAll(known => (outline & ~known.Outline) == 0 && context.Covers(shape, known.Shape));
            _compared.Add((shape, outline));
        }
    }

    public List<Preskeleton> ToList() => [.. _compared.ConvertAll(known => known.Shape), .. _later];

    /// <summary>
    /// One bit for each node, from the operators of its role up to there and how many strands before it have the same.
    /// </summary>
    private static ulong Outline(Preskeleton skeleton)
    {
        var (outline, seen) = (0UL, new List<int>());
        foreach (var strand in skeleton.Strands)
        {
            for (var (i, prefix) = (0, 0); i < strand.Length; i++)
            {
                prefix = Hashing.Mix(prefix + (int)strand.Role.Events[i].Direction, strand.Role.Terms[i].Size);
                var count = 0;
                foreach (var earlier in seen)
                {
                    count += earlier == prefix ? 1 : 0;
                }

                seen.Add(prefix);
                outline |= 1UL << Hashing.Mix(prefix, count);
            }
        }

        return outline;
    }
}
