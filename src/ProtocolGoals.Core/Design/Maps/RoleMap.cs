using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Design;

internal enum NodeFaultKind
{
    NoSuchNode,
    Direction,
    Order,
}

/// <summary>Why a node cannot go where it was sent.</summary>
/// <param name="Previous">Where the node before it goes.</param>
internal sealed record NodeFault(NodeFaultKind Kind, int Height, int Image, int Previous);

/// <summary>
/// Where the nodes and parameters of one role go in another. It keeps the direction and order of nodes, and is inferred
/// wherever it was not given. Heights count from 1.
/// </summary>
internal sealed class RoleMap
{
    private readonly IReadOnlyDictionary<int, int> _givenHeights;
    private readonly IReadOnlyDictionary<string, string> _givenNames;
    private readonly Lazy<Dictionary<int, int>> _heights;

    public RoleMap(
        Role from,
        Role to,
        IReadOnlyDictionary<int, int>? heights = null,
        IReadOnlyDictionary<string, string>? names = null)
    {
        (From, To) = (from, to);
        _givenHeights = heights ?? ImmutableDictionary<int, int>.Empty;
        _givenNames = names ?? ImmutableDictionary<string, string>.Empty;
        _heights = new(InferHeights);
    }

    public Role From { get; }

    public Role To { get; }

    /// <summary>The image of each node that has one.</summary>
    public IReadOnlyDictionary<int, int> Heights => _heights.Value;

    public bool KeepsHeights => Heights.All(pair => pair.Key == pair.Value);

    /// <summary>Why the heights that were given make no map, or null if they do.</summary>
    public NodeFault? Fault()
    {
        var previous = 0;
        foreach (var (height, image) in _givenHeights.OrderBy(pair => pair.Key))
        {
            NodeFaultKind? kind =
                height > From.Length || image < 1 || image > To.Length ? NodeFaultKind.NoSuchNode
                : From.Events[height - 1].Direction != To.Events[image - 1].Direction ? NodeFaultKind.Direction
                : image <= previous ? NodeFaultKind.Order
                : null;
            if (kind is not null)
            {
                return new NodeFault(kind.Value, height, image, previous);
            }

            previous = image;
        }

        return null;
    }

    public RoleMap Inverse() => new(
        To,
        From,
        _givenHeights.ToDictionary(pair => pair.Value, pair => pair.Key),
        _givenNames.DistinctBy(pair => pair.Value).ToDictionary(pair => pair.Value, pair => pair.Key));

    /// <summary>The map of the parameters to another role of the same party.</summary>
    public RoleMap WithImage(Role stage) => new(From, stage, names: _givenNames);

    public int? HeightOf(int height) => _heights.Value.TryGetValue(height, out var image) ? image : null;

    /// <summary>Whether the image of a parameter was given, and not taken from its name.</summary>
    public bool Names(string name) => _givenNames.ContainsKey(name);

    /// <summary>A name stands for itself, unless it was given another or was given to another.</summary>
    public Parameter? ParameterOf(string name)
    {
        if (_givenNames.TryGetValue(name, out var image))
        {
            return To.FindParameter(image);
        }

        return _givenNames.Values.Contains(name) ? null : To.FindParameter(name);
    }

    /// <summary>
    /// All of this role inside the other; failing that, all of the other inside this one; failing that, as long a
    /// beginning as fits.
    /// </summary>
    private Dictionary<int, int> InferHeights() =>
        Embed(From.Length)
        ?? Inverse().Embed(To.Length)?.ToDictionary(pair => pair.Value, pair => pair.Key)
        ?? Enumerable.Range(0, From.Length).Reverse().Select(Embed).First(found => found is not null)!;

    /// <summary>
    /// The embedding of the first nodes under which messages are most alike, and the earliest of equals; null if there
    /// is none.
    /// </summary>
    private Dictionary<int, int>? Embed(int count)
    {
        var own = From.Terms.Select(term => Vocabulary(term.Replace(WithNameOfImage))).ToList();
        var other = To.Terms.Select(Vocabulary).ToList();

        // best[i, j] is the greatest likeness with which the nodes from i on fit among the nodes from j on.
        var best = new double[count + 1, To.Length + 1];
        for (var i = count - 1; i >= 0; i--)
        {
            best[i, To.Length] = double.NegativeInfinity;
            for (var j = To.Length - 1; j >= 0; j--)
            {
                best[i, j] = Math.Max(Paired(i, j), best[i, j + 1]);
            }
        }

        var heights = new Dictionary<int, int>();
        for (var j = 0; heights.Count < count && double.IsFinite(best[0, 0]); j++)
        {
            if (Paired(heights.Count, j) >= best[heights.Count, j + 1])
            {
                heights[heights.Count + 1] = j + 1;
            }
        }

        return heights.Count == count ? heights : null;

        double Paired(int i, int j) => MayGo(i, j) ? best[i + 1, j + 1] + Likeness(i, j) : double.NegativeInfinity;

        double Likeness(int i, int j) => (double)own[i].Count(other[j].Contains) / own[i].Union(other[j]).Count();
    }

    /// <summary>Whether two events have one direction, and lie on the same side of each given node.</summary>
    private bool MayGo(int index, int image) =>
        From.Events[index].Direction == To.Events[image].Direction
        && _givenHeights.All(given => given.Key.CompareTo(index + 1) == given.Value.CompareTo(image + 1));

    private Term WithNameOfImage(Variable variable) => variable.WithName(ParameterOf(variable.Name)?.Name ?? "?");

    private static HashSet<string> Vocabulary(Term message) =>
        [.. message.All().Where(part => part.Kind != TermKind.Pair).Select(part => part.ToString())];
}
