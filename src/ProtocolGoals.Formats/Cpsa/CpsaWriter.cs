using ProtocolGoals.Models;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// Writes files that CPSA 4 runs. What only this product understands, such as the names of goals, goes into notes that
/// CPSA passes over and <see cref="CpsaReader"/> reads back.
/// </summary>
internal static class CpsaWriter
{
    /// <summary>The protocols with their rules, points of view and goals.</summary>
    /// <param name="warn">Told where CPSA itself would read the text otherwise.</param>
    /// <exception cref="ModelException">CPSA cannot say something. It lists each such thing.</exception>
    public static string Write(IReadOnlyList<ProtocolDefinition> protocols, Action<IEnumerable<Finding>>? warn = null)
    {
        var diagnostics = new Diagnostics();
        return Print(
            [.. protocols.Select(protocol => new ProtocolWriter(protocol, diagnostics).WithProblems())],
            protocols.Select(protocol => protocol.Name),
            diagnostics,
            warn);
    }

    /// <summary>The skeletons, each as a point of view after its protocol.</summary>
    /// <param name="warn">Told where CPSA itself would read the text otherwise.</param>
    /// <exception cref="ModelException">CPSA cannot say something. It lists each such thing.</exception>
    public static string Write(IReadOnlyList<Skeleton> skeletons, Action<IEnumerable<Finding>>? warn = null)
    {
        var diagnostics = new Diagnostics();
        var groups = skeletons.GroupBy(skeleton => skeleton.Protocol).ToList();
        var writers = groups.ConvertAll(group =>
        {
            var withoutStandardGoals = group.Key.Definition with { Standard = false };
            return new ProtocolWriter(withoutStandardGoals, diagnostics).WithSkeletons(group);
        });
        return Print(writers, groups.Select(group => group.Key.Name), diagnostics, warn);
    }

    private static string Print(
        List<ProtocolWriter> protocols,
        IEnumerable<string> names,
        Diagnostics diagnostics,
        Action<IEnumerable<Finding>>? warn)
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
        var body = protocols.SelectMany(protocol => protocol.Print(algebra, limits));
        List<string> paragraphs = [Layout.Print(herald), .. body];
        diagnostics.ThrowIfFailed();
        warn?.Invoke(diagnostics.Findings);
        return string.Join("\n\n", paragraphs) + "\n";
    }
}
