namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// Writes files that CPSA 4 runs. What only this product understands, such as the names of goals, goes into notes that
/// CPSA passes over and <see cref="CpsaReader"/> reads back.
/// </summary>
internal static class CpsaWriter
{
    /// <summary>The protocols with their rules, points of view and goals.</summary>
    /// <exception cref="ModelException">CPSA cannot say something. It lists each such thing.</exception>
    public static string Write(IReadOnlyList<ProtocolDefinition> protocols)
    {
        var diagnostics = new Diagnostics();
        return Print(
            [.. protocols.Select(protocol => new ProtocolWriter(protocol, diagnostics).WithProblems())],
            protocols.Select(protocol => protocol.Name),
            diagnostics);
    }

    /// <summary>The skeletons, each as a point of view after its protocol.</summary>
    /// <exception cref="ModelException">CPSA cannot say something. It lists each such thing.</exception>
    public static string Write(IReadOnlyList<Skeleton> skeletons)
    {
        var diagnostics = new Diagnostics();
        var groups = skeletons.GroupBy(skeleton => skeleton.Protocol).ToList();
        return Print(
            groups.ConvertAll(group => new ProtocolWriter(group.Key.Definition with { Standard = false }, diagnostics).WithSkeletons(group)),
            groups.Select(group => group.Key.Name),
            diagnostics);
    }

    private static string Print(List<ProtocolWriter> protocols, IEnumerable<string> names, Diagnostics diagnostics)
    {
        var standard = new SearchLimits();
        var limits = protocols.Count == 0 ? standard : standard with
        {
            MaxStrands = protocols.Max(protocol => protocol.Limits.MaxStrands),
            MaxSteps = protocols.Max(protocol => protocol.Limits.MaxSteps),
        };
        var usesExponents = protocols.Exists(protocol => protocol.UsesExponents);
        var algebra = usesExponents ? "diffie-hellman" : "basic";
        var herald = SList.Of(
        [
            "herald",
            new Symbols<string>(name => name)[names.FirstOrDefault() ?? "empty"],
            .. SkeletonWriter.Field("algebra", usesExponents ? [algebra] : []),
            SList.Of("bound", limits.MaxStrands),
            .. SkeletonWriter.Field("limit", limits.MaxSteps == standard.MaxSteps ? [] : [limits.MaxSteps]),
        ]);
        List<string> paragraphs = [Layout.Print(herald), .. protocols.SelectMany(protocol => protocol.Print(algebra, limits))];
        diagnostics.ThrowIfFailed();
        return string.Join("\n\n", paragraphs) + "\n";
    }
}
