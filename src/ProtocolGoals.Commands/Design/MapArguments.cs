using System.Collections;
using System.Globalization;
using ProtocolGoals.Design;

namespace ProtocolGoals.Commands;

/// <summary>Reads -RoleMap, -NodeMap and -ParameterMap.</summary>
internal static class MapArguments
{
    private const string NodeExample =
        "@{ Init = 2, 3 }, where the first node of Init goes to node 2 and the second to node 3";

    public static MapHints Read(IDictionary? roles, IDictionary? nodes, IDictionary? parameters) => new()
    {
        Roles = Entries(roles, "-RoleMap", "@{ Init = 'Client' }", Name),
        Nodes = Entries(nodes, "-NodeMap", NodeExample, Heights),
        Parameters = Entries(parameters, "-ParameterMap", "@{ k = 'key'; 'Resp.s' = 'secret' }", Name),
    };

    private static Dictionary<string, T> Entries<T>(
        IDictionary? table, string parameter, string example, Func<object?, T?> read)
    {
        var entries = new Dictionary<string, T>();
        foreach (DictionaryEntry entry in table ?? new Hashtable())
        {
            entries[$"{entry.Key}"] = read(entry.Value)
                ?? throw new UsageException(
                    "BadMap",
                    Text.Printable($"{parameter} has no usable value for '{entry.Key}'. Write it as in {example}."),
                    target: table);
        }

        return entries;
    }

    private static string? Name(object? value)
    {
        var isList = LanguagePrimitives.GetEnumerable(value) is not null;
        return !isList && $"{value}" is { Length: > 0 } name ? name : null;
    }

    private static int? Height(object? value) =>
        int.TryParse($"{value}", CultureInfo.InvariantCulture, out var height) ? height : null;

    private static int[]? Heights(object? value)
    {
        var items = LanguagePrimitives.GetEnumerable(value)?.Cast<object?>() ?? [value];
        var heights = items.Select(Height).ToList();
        return heights.Contains(null) ? null : [.. heights.OfType<int>()];
    }
}
