using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>
/// Finds homomorphisms by trying images for one strand after another. Comments number the clauses of Def. 4.1.
/// </summary>
internal sealed class HomomorphismSearch
{
    private const int Unmapped = -1;

    private readonly Preskeleton _from;
    private readonly Preskeleton _to;
    private readonly HomomorphismKind _kind;
    private readonly Func<Homomorphism, bool> _accept;
    private readonly CancellationToken _cancellation;
    private readonly int[] _map;

    private HomomorphismSearch(
        Preskeleton from,
        Preskeleton to,
        HomomorphismKind kind,
        Func<Homomorphism, bool> accept,
        CancellationToken cancellation)
    {
        (_from, _to, _kind, _accept, _cancellation) = (from, to, kind, accept, cancellation);
        _map = new int[from.Strands.Length];
        for (var s = 0; s < _map.Length; s++)
        {
            _map[s] = s < kind.FixedStrands ? s : Unmapped;
        }
    }

    private bool KeepsReadings => _kind.Injective && _from.Marks.KeepsReadings;

    /// <summary>The first homomorphism, among those that <paramref name="wanted"/> accepts if it is given.</summary>
    public static Homomorphism? First(
        Preskeleton from,
        Preskeleton to,
        HomomorphismKind kind = default,
        Func<Homomorphism, bool>? wanted = null,
        CancellationToken cancellation = default)
    {
        var isLarger = from.Strands.Length > to.Strands.Length || from.Order.Count > to.Order.Count;
        if (kind.Injective && isLarger)
        {
            return null;
        }

        Homomorphism? found = null;
        new HomomorphismSearch(from, to, kind, Take, cancellation).Run();
        return found;

        bool Take(Homomorphism candidate)
        {
            found = wanted is null || wanted(candidate) ? candidate : null;
            return found is not null;
        }
    }

    public static List<Homomorphism> All(
        Preskeleton from, Preskeleton to, HomomorphismKind kind = default, CancellationToken cancellation = default)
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
        if (!_kind.KeepsMarks)
        {
            MapStrand(0, Blank(), isOwn: true);
            return;
        }

        if (!PinMarkedStrands())
        {
            return;
        }

        var (patterns, targets) = _from.Marks.TermsBeside(_to.Marks);
        foreach (var binding in Blank().Match(patterns, targets, consume: true))
        {
            if (MapStrand(0, binding, isOwn: true))
            {
                return;
            }
        }
    }

    private Binding Blank() => Binding.Of(new Term?[_from.NextId]);

    /// <summary>Sends each marked strand where the target's marks say; false if they cannot all be met.</summary>
    private bool PinMarkedStrands()
    {
        var (marks, images) = (_from.Marks, _to.Marks);
        for (var s = 0; s < marks.Start.Strands.Length; s++)
        {
            if (!Pin(marks.Start.Strands[s], images.Start.Strands[s]))
            {
                return false;
            }
        }

        for (var depth = 0; depth < marks.Solved.Length; depth++)
        {
            var (solved, image) = (marks.Solved[depth], images.Solved[depth]);
            if (!Pin(solved.Reception.Strand, image.Reception.Strand))
            {
                return false;
            }

            if (solved.Sender is { } sender && !Pin(sender.Strand, image.Sender!.Value.Strand))
            {
                return false;
            }
        }

        return true;
    }

    private bool Pin(int strand, int image)
    {
        if (_map[strand] == Unmapped && IsAvailable(image))
        {
            _map[strand] = image;
        }

        return _map[strand] == image;
    }

    private bool IsAvailable(int image) => !_kind.Injective || !_map.AsSpan().Contains(image);

    /// <summary>
    /// Maps this strand and those after it, and says whether a homomorphism was accepted. <paramref name="isOwn"/> says
    /// that no other branch will use the binding.
    /// </summary>
    private bool MapStrand(int strand, Binding binding, bool isOwn)
    {
        if (strand == _map.Length)
        {
            return MapAssumptions(0, new Homomorphism(_from, _to, [.. _map], binding));
        }

        if (_map[strand] != Unmapped)
        {
            return TryImage(strand, binding, isOwn);
        }

        _cancellation.ThrowIfCancellationRequested();
        for (var offset = 0; offset < _to.Strands.Length; offset++)
        {
            // Related skeletons usually keep their strands in the same places.
            var image = (strand + offset) % _to.Strands.Length;
            if (IsAvailable(image))
            {
                _map[strand] = image;
                if (TryImage(strand, binding, isOwn: false))
                {
                    return true;
                }

                _map[strand] = Unmapped;
            }
        }

        return false;
    }

    private bool TryImage(int index, Binding binding, bool isOwn)
    {
        var (strand, image) = (_from.Strands[index], _to.Strands[_map[index]]);
        if (!MayMap(index, strand, image) || !KeepsOrder(index))
        {
            return false;
        }

        // Clause 1(a): the messages agree.
        var matches = ReferenceEquals(strand.Role, image.Role) && (KeepsReadings || !strand.Role.HasOtherReadings)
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

    /// <summary>All that can be checked of a strand and its image without looking at their messages.</summary>
    private bool MayMap(int index, Strand strand, Strand image)
    {
        // Clause 1(b): the whole strand goes to the beginning of its image.
        if (strand.Height > image.Height)
        {
            return false;
        }

        var isSameSort = strand.IsListener == image.IsListener && strand.IsDisclosure == image.IsDisclosure;
        if (_kind.Injective && !isSameSort)
        {
            return false;
        }

        if (_kind.Admits is { } admits && !admits(index, _map[index]))
        {
            return false;
        }

        // Clause 1(a): the directions agree.
        if (!strand.RunsLike(image.Role, strand.Height))
        {
            return false;
        }

        if (KeepsReadings && !ReferenceEquals(strand.Role, image.Role) && MayBeToldApart(strand.Role, image.Role))
        {
            return false;
        }

        return !_kind.Injective || strand.Role.MayCover(image.Role, strand.Height);
    }

    /// <summary>OwnRun of a third role may hold of just one of two branches, by its peers or given values.</summary>
    private static bool MayBeToldApart(Role one, Role other) =>
        one.HasOtherReadings
        || other.HasOtherReadings
        || !(one.Definition.NamedArgumentsOnly || (one.Given.IsEmpty && other.Given.IsEmpty));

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

    /// <summary>Clause 2, between a strand and those that were mapped before it.</summary>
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

            if (reached > before && !IsOrdered(ImageOf(first, reached - 1), ImageOf(second, i)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The paper's order is reflexive, so two ordered nodes may become one.</summary>
    private bool IsOrdered(int earlier, int later) => earlier == later || _to.Order.Precedes(earlier, later);

    private int ImageOf(int strand, int index)
    {
        var image = _map[strand];
        return _to.Offsets[image] + _from.Strands[strand].IndexOn(_to.Strands[image], index);
    }

    /// <summary>Clauses 3 and 4, for the assumptions from <paramref name="first"/> on.</summary>
    private bool MapAssumptions(int first, Homomorphism partial)
    {
        for (var a = first; a < _from.Assumptions.Length; a++)
        {
            var assumption = _from.Assumptions[a];
            if (!partial.Substitution.Covers(assumption.Term))
            {
                return MatchAssumption(a, partial);
            }

            if (!_to.Assumes(partial.Apply(assumption)))
            {
                return false;
            }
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
