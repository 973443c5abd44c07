using ProtocolGoals.Algebra;

namespace ProtocolGoals.Formats.Notation;

/// <summary>
/// The names that can be applied to terms: those of <see cref="Operators"/>, and the notation's shorthands for them.
/// They match in any letter case.
/// </summary>
internal static class CallNames
{
    public const string SigningKey = "sk";
    public const string VerifyingKey = "vk";
    public const string Sign = "sign";
    public const string Mac = "mac";

    /// <summary>
    /// The names that a model cannot declare again. A new operator is not added here, since a model that already
    /// declares its name must keep it.
    /// </summary>
    public static readonly ImmutableArray<string> Reserved =
        ["pk", "inv", "ltk", "bltk", "enc", "hash", "msgAt", SigningKey, VerifyingKey];

    private static readonly ImmutableDictionary<string, TermKind> Kinds = Table();

    /// <summary>The names to offer for one that is unknown. Those that speak of nodes are not for messages.</summary>
    public static IEnumerable<string> Offered => Operators.All
        .Where(row => row.Building != Building.Never)
        .Select(row => row.Name)
        .OfType<string>()
        .Concat([SigningKey, VerifyingKey, Sign, Mac]);

    /// <summary>The kind of term whose arguments the name takes, and whose sort it gives.</summary>
    public static TermKind? KindOf(string name) => Kinds.TryGetValue(name, out var kind) ? kind : null;

    public static string Of(TermKind kind) => Operators.Of(kind).Name!;

    private static ImmutableDictionary<string, TermKind> Table()
    {
        var kinds = new Dictionary<string, TermKind>(StringComparer.OrdinalIgnoreCase)
        {
            [SigningKey] = TermKind.PublicKey,
            [VerifyingKey] = TermKind.PublicKey,
            [Sign] = TermKind.Encryption,
            [Mac] = TermKind.Encryption,
            ["h"] = TermKind.Hash,
        };
        foreach (var kind in Enum.GetValues<TermKind>())
        {
            if (Operators.Of(kind).Name is { } name)
            {
                kinds.Add(name, kind);
            }
        }

        return kinds.ToImmutableDictionary(kinds.Comparer);
    }
}
