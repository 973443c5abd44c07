using ProtocolGoals.Algebra;

namespace ProtocolGoals.Skeletons;

/// <summary>
/// A skeleton with a hash that no isomorphism changes. Two are equal when an isomorphism that keeps the marks relates
/// them, so a hash set of these finds the skeletons that were seen before.
/// </summary>
internal sealed class CanonicalForm : IEquatable<CanonicalForm>
{
    private readonly int[] _colours;
    private readonly int _hash;

    public CanonicalForm(Preskeleton skeleton)
    {
        Skeleton = skeleton;
        _colours = Array.ConvertAll(skeleton.Strands, strand => strand.Pattern.Hash);
        var startStrands = skeleton.Marks.Start.Strands;
        for (var s = 0; s < startStrands.Length; s++)
        {
            var image = startStrands[s];
            _colours[image] = Hashing.Mix(_colours[image], s);
        }

        // Each round tells apart strands whose neighbours, by order or by shared variables, already differ.
        var variableColours = new int[skeleton.NextId];
        for (var round = 0; round < 2; round++)
        {
            _colours = Refine(skeleton, _colours, variableColours);
        }

        _hash = skeleton.Assumptions.Length;
        foreach (var colour in _colours)
        {
            _hash += colour;
        }
    }

    public Preskeleton Skeleton { get; }

    public bool Equals(CanonicalForm? other) =>
        other is not null
        && _hash == other._hash
        && Skeleton.Strands.Length == other.Skeleton.Strands.Length
        && Skeleton.Order.Count == other.Skeleton.Order.Count
        && MapsInto(other)
        && other.MapsInto(this);

    public override bool Equals(object? obj) => Equals(obj as CanonicalForm);

    public override int GetHashCode() => _hash;

    private bool MapsInto(CanonicalForm other)
    {
        var kind = new HomomorphismKind
        {
            Injective = true,
            KeepsMarks = true,
            Admits = (strand, image) => _colours[strand] == other._colours[image],
        };
        return HomomorphismSearch.First(Skeleton, other.Skeleton, kind) is not null;
    }

    /// <summary>Mixes into each strand's colour those of its variables and of the nodes before its own.</summary>
    private static int[] Refine(Preskeleton skeleton, int[] colours, int[] variableColours)
    {
        var strands = skeleton.Strands;
        var nodeColours = new int[skeleton.Order.Count];
        for (var s = 0; s < strands.Length; s++)
        {
            var variables = strands[s].Pattern.Variables;
            for (var v = 0; v < variables.Length; v++)
            {
                variableColours[variables[v]] += Hashing.Mix(colours[s], v);
            }

            for (var i = 0; i < strands[s].Length; i++)
            {
                nodeColours[skeleton.Offsets[s] + i] = Hashing.Mix(i, colours[s]);
            }
        }

        var refined = new int[strands.Length];
        for (var s = 0; s < strands.Length; s++)
        {
            var colour = colours[s];
            foreach (var variable in strands[s].Pattern.Variables)
            {
                colour = Hashing.Mix(colour, variableColours[variable]);
            }

            for (var node = skeleton.Offsets[s]; node < skeleton.Offsets[s + 1]; node++)
            {
                var before = 0;
                foreach (var earlier in skeleton.Order.Predecessors(node))
                {
                    before += nodeColours[earlier];
                }

                colour = Hashing.Mix(colour, before);
            }

            refined[s] = colour;
        }

        return refined;
    }
}
