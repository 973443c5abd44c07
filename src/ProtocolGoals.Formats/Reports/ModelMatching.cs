namespace ProtocolGoals.Formats.Reports;

/// <summary>
/// Decides which protocol of a baseline is which of the current results. The name decides if each side has it in one
/// file. Otherwise the ends of the paths do, since the two audits may have run in different checkouts.
/// </summary>
internal static class ModelMatching
{
    /// <summary>The results of each protocol before and after. One side is empty if it has no counterpart.</summary>
    public static IEnumerable<(List<GoalResult> Before, List<GoalResult> After)> Match(
        IReadOnlyList<GoalResult> before,
        IReadOnlyList<GoalResult> after)
    {
        var older = before.ToLookup(result => result.Protocol.Name);
        var newer = after.ToLookup(result => result.Protocol.Name);
        var names = newer.Concat(older).Select(group => group.Key).Distinct();
        return names.SelectMany(name => MatchFiles(ByFile(older[name]), ByFile(newer[name])));
    }

    private static IEnumerable<(List<GoalResult>, List<GoalResult>)> MatchFiles(
        List<ModelFile> before,
        List<ModelFile> after)
    {
        var needed = Math.Max(SegmentsThatDistinguish(before), SegmentsThatDistinguish(after));
        var candidates =
            from older in before
            from newer in after
            let shared = SharedEnd(older, newer)
            let isSamePath = older.Segments.SequenceEqual(newer.Segments)
            where shared >= needed || isSamePath || older.Hash.Value == newer.Hash.Value
            orderby shared descending
            select (older, newer);
        var partners = new Dictionary<ModelFile, ModelFile>();
        foreach (var (older, newer) in candidates)
        {
            if (!partners.ContainsKey(newer) && !partners.ContainsValue(older))
            {
                partners[newer] = older;
            }
        }

        return after.Select(newer => (partners.GetValueOrDefault(newer)?.Results ?? [], newer.Results))
            .Concat(before.Except(partners.Values).Select(older => (older.Results, new List<GoalResult>())));
    }

    private static List<ModelFile> ByFile(IEnumerable<GoalResult> results) =>
    [
        .. results.GroupBy(result => result.Protocol.Source?.Path ?? "").Select(file => new ModelFile(
            [.. file.Key.Split('/', '\\')],
            [.. file],
            new(() => ModelData.Of(file.First().Protocol).Hash))),
    ];

    private static int SegmentsThatDistinguish(List<ModelFile> files)
    {
        var ofEachPair = files.SelectMany((file, i) => files.Take(i).Select(other => SharedEnd(file, other) + 1));
        return ofEachPair.DefaultIfEmpty(0).Max();
    }

    private static int SharedEnd(ModelFile one, ModelFile other) =>
        one.Segments.Reverse().Zip(other.Segments.Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();

    /// <param name="Hash">Of the model as it is written today, since the layout differs between releases.</param>
    private sealed record ModelFile(ImmutableArray<string> Segments, List<GoalResult> Results, Lazy<string> Hash);
}
