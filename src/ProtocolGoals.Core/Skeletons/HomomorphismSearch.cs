using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>Finds homomorphisms by trying images for one strand after another.</summary>
internal sealed class HomomorphismSearch
{
    private readonly Preskeleton _from;
    private readonly Preskeleton _to;
    private readonly HomomorphismKind _kind;
    private readonly Func<Homomorphism, bool> _accept;
    private readonly CancellationToken _cancellation;
    private readonly int[] _map;

    private HomomorphismSearch(Preskeleton from, Preskeleton to, HomomorphismKind kind, Func<Homomorphism, bool> accept, CancellationToken cancellation)
    {
        (_from, _to, _kind, _accept, _cancellation) = (from, to, kind, accept, cancellation);
        _map = new int[from.Strands.Length];
        for (var s = 0; s < _map.Length; s++)
        {
            _map[s] = s < kind.FixedStrands ? s : -1;
        }
    }

    /// <summary>The first homomorphism, among those that <paramref name="wanted"/> accepts if it is given.</summary>
    public static Homomorphism? First(
        Preskeleton from, Preskeleton to, HomomorphismKind kind = default, Func<Homomorphism, bool>? wanted = null, CancellationToken cancellation = default)
    {
        if (kind.Injective && (from.Strands.Length > to.Strands.Length || from.Order.Count > to.Order.Count))
        {
            return null;
        }

        Homomorphism? found = null;
        new HomomorphismSearch(from, to, kind, candidate => (found = wanted is null || wanted(candidate) ? candidate : null) is not null, cancellation).Run();
        return found;
    }

    public static List<Homomorphism> All(Preskeleton from, Preskeleton to, HomomorphismKind kind = default, CancellationToken cancellation = default)
    {
        var found = new List<Homomorphism>();
        new HomomorphismSearch(from, to, kind, Collect, cancellation).Run();
        return found;

        bool Collect(Homomorphism homomorphism)
        {
            found.Add(homomorphism);
            return false;
        }
    }

    private void Run()
    {
        var blank = Binding.Of(new Term?[_from.NextId]);
        if (!_kind.KeepsMarks)
        {
            MapStrand(0, blank, isOwn: true);
            return;
        }

        var patterns = new Term?[_from.Marks.Length];
        for (var m = 0; m < patterns.Length; m++)
        {
            if (_from.Marks[m].Kind != TermKind.Node)
            {
                patterns[m] = _from.Marks[m];
                continue;
            }

            var (strand, image) = (Node.Of(_from.Marks[m]).Strand, Node.Of(_to.Marks[m]).Strand);
            if (_map[strand] != image && (_map[strand] >= 0 || (_kind.Injective && _map.AsSpan().Contains(image))))
            {
                return;
            }

            _map[strand] = image;
        }

        foreach (var binding in blank.Match(patterns, _to.Marks, consume: true))
        {
            if (MapStrand(0, binding, isOwn: true))
            {
                return;
            }
        }
    }

    /// <summary><paramref name="isOwn"/> says that no other branch will use the binding.</summary>
    private bool MapStrand(int strand, Binding binding, bool isOwn)
    {
        if (strand == _map.Length)
        {
            return MapAssumptions(0, new Homomorphism(_from, _to, [.. _map], binding));
        }

        if (_map[strand] >= 0)
        {
            return TryImage(strand, binding, isOwn);
        }

        _cancellation.ThrowIfCancellationRequested();
        for (var offset = 0; offset < _to.Strands.Length; offset++)
        {
            // Related skeletons usually keep their strands in the same places.
            var image = (strand + offset) % _to.Strands.Length;
            if (!(_kind.Injective && _map.AsSpan().Contains(image)))
            {
                _map[strand] = image;
                if (TryImage(strand, binding, isOwn: false))
                {
                    return true;
                }

                _map[strand] = -1;
            }
        }

        return false;
    }

    private bool TryImage(int index, Binding binding, bool isOwn)
    {
        var (strand, image) = (_from.Strands[index], _to.Strands[_map[index]]);
        if (strand.Height > image.Height
            || (_kind.Injective && (strand.IsListener != image.IsListener || strand.IsDisclosure != image.IsDisclosure))
            || _kind.Admits?.Invoke(index, _map[index]) == false
            || !strand.RunsLike(image.Role, strand.Height)
            || (_kind.Injective && !strand.Role.MayCover(image.Role, strand.Height))
            || !KeepsOrder(index))
        {
            return false;
        }

        var matches = ReferenceEquals(strand.Role, image.Role) && !strand.Role.HasOtherReadings
            ? binding.Match(strand.Values, image.Values, isOwn)
            : MatchTraces(strand, image, binding, isOwn);
        foreach (var extended in matches)
        {
            if (MapStrand(index + 1, extended, isOwn || !ReferenceEquals(extended, binding)))
            {
                return true;
            }
        }

        return false;
    }

    private Solutions<Binding> MatchTraces(Strand strand, Strand image, Binding binding, bool consume)
    {
        var (patterns, targets) = strand.ComparedWith(image, strand.Height, isOwn: _kind.Injective);
        if (!ReferenceEquals(strand.Role, image.Role))
        {
            return binding.Match(patterns, targets, consume);
        }

        // Where a trace leaves the parameters open, the image's own are the ones that a formula can name.
        var readings = binding.Match(patterns, targets);
        var isOpen = readings.ToList().Exists(reading => !strand.Values.OfType<Term>().All(reading.Covers));
        return isOpen && binding.Match(strand.Values, image.Values) is { Count: > 0 } own ? own : readings;
    }

    private bool KeepsOrder(int strand)
    {
        for (var other = 0; other < strand; other++)
        {
            if (!KeepsOrder(other, strand) || !KeepsOrder(strand, other))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>For each node of one strand, checks just the last node of the other that precedes it.</summary>
    private bool KeepsOrder(int first, int second)
    {
        var (start, count, reached) = (_from.Offsets[first], _from.Strands[first].Length, 0);
        for (var i = 0; i < _from.Strands[second].Length; i++)
        {
            var before = reached;
            while (reached < count && _from.Order.Precedes(start + reached, _from.Offsets[second] + i))
            {
                reached++;
            }

            if (reached > before && (ImageOf(first, reached - 1), ImageOf(second, i)) is var (earlier, later) && earlier != later && !_to.Order.Precedes(earlier, later))
            {
                return false;
            }
        }

        return true;
    }

    private int ImageOf(int strand, int index) =>
        _to.Offsets[_map[strand]] + (index > 0 && _from.Strands[strand].IsListener && !_to.Strands[_map[strand]].IsListener ? 0 : index);

    private bool MapAssumptions(int first, Homomorphism partial)
    {
        for (var a = first; a < _from.Assumptions.Length; a++)
        {
            var assumption = _from.Assumptions[a];
            if (partial.Substitution.Covers(assumption.Term))
            {
                if (!_to.Assumes(partial.Apply(assumption)))
                {
                    return false;
                }

                continue;
            }

            return MatchAssumption(a, partial);
        }

        return _accept(partial);
    }

    /// <summary>Tries each image of an assumption that has a variable which no strand has fixed.</summary>
    private bool MatchAssumption(int index, Homomorphism partial)
    {
        var assumption = _from.Assumptions[index];
        var pattern = assumption.Term.ReplaceNodes(node => partial[node]);
        var origin = assumption.Origin is { } node ? partial[node] : (Node?)null;
        return _to.Assumptions
            .Where(target => target.Kind == assumption.Kind && (origin is null || origin == target.Origin))
            .SelectMany(target => partial.Substitution.Match(pattern, target.Term).ToList())
            .Any(binding => MapAssumptions(index + 1, partial with { Substitution = binding }));
    }
}
