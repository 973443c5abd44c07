using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Design;

/// <summary>
/// Where the nodes and parameters of one role go in another. It keeps the direction and order of nodes, and is inferred
/// wherever it was not given. Heights count from 1.
/// </summary>
internal sealed class RoleMap
{
    private readonly IReadOnlyDictionary<int, int> _givenHeights;
    private readonly IReadOnlyDictionary<string, string> _givenNames;
    private readonly Lazy<Dictionary<int, int>> _heights;

    public RoleMap(Role from, Role to, IReadOnlyDictionary<int, int>? heights = null, IReadOnlyDictionary<string, string>? names = null)
    {
        (From, To) = (from, to);
        _givenHeights = heights ?? ImmutableDictionary<int, int>.Empty;
        _givenNames = names ?? ImmutableDictionary<string, string>.Empty;
        _heights = new(InferHeights);
    }

    public Role From { get; }

    public Role To { get; }

    public bool KeepsHeights => _heights.Value.All(pair => pair.Key == pair.Value);

    /// <summary>Why the heights that were given make no map, or null if they do.</summary>
    public string? Objection()
    {
        var previous = 0;
        foreach (var (height, image) in _givenHeights.OrderBy(pair => pair.Key))
        {
            if (height > From.Length || image < 1 || image > To.Length)
            {
                return $"It sends node {height} of {From} to node {image} of {To}, but the nodes of {From} are 1 to {From.Length}, "
                    + $"and those of {To} 1 to {To.Length}.";
            }

            if (From.Events[height - 1].Direction != To.Events[image - 1].Direction)
            {
                return $"It does not keep the direction of nodes: node {height} of {From} is '{From.Events[height - 1]}', "
                    + $"but node {image} of {To} is '{To.Events[image - 1]}'.";
            }

            if (image <= previous)
            {
                return $"It does not keep the order of nodes: node {height} of {From} goes to node {image} of {To}, "
                    + $"but an earlier node goes to node {previous}.";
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

    /// <summary>A name stands for itself, unless it was given another or was given to another.</summary>
    public Parameter? ParameterOf(string name) =>
        _givenNames.TryGetValue(name, out var image) ? To.FindParameter(image) : _givenNames.Values.Contains(name) ? null : To.FindParameter(name);

    public override string ToString() =>
        $"{From} goes to {To}, with the nodes {string.Join(", ", _heights.Value.Select(pair => $"{pair.Key} -> {pair.Value}"))}.";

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
        var own = From.Terms.Select(term => Vocabulary(term.Replace(variable => variable.WithName(ParameterOf(variable.Name)?.Name ?? "?")))).ToList();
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

        double Paired(int i, int j) =>
            From.Events[i].Direction != To.Events[j].Direction || _givenHeights.Any(given => given.Key.CompareTo(i + 1) != given.Value.CompareTo(j + 1))
                ? double.NegativeInfinity
                : best[i + 1, j + 1] + ((double)own[i].Count(other[j].Contains) / own[i].Union(other[j]).Count());
    }

    private static HashSet<string> Vocabulary(Term message) =>
        [.. message.All().Where(part => part.Kind != TermKind.Pair).Select(part => part.ToString())];
}
