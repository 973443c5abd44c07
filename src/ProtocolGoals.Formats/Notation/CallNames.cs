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

    /// <summary>The names that terms are printed with, which a model therefore cannot declare again.</summary>
    public static readonly ImmutableArray<string> Reserved =
        [.. Operators.All.Select(row => row.Name).OfType<string>(), SigningKey, VerifyingKey];

    private static readonly Dictionary<string, TermKind> Kinds = Table();

    /// <summary>The names to offer for one that is unknown. Those that speak of nodes are not for messages.</summary>
    public static IEnumerable<string> Offered =>
        Reserved.Where(name => Operators.Of(Kinds[name]).Building != Building.Never).Concat([Sign, Mac]);

    /// <summary>The kind of term whose arguments the name takes, and whose sort it gives.</summary>
    public static TermKind? KindOf(string name) => Kinds.TryGetValue(name, out var kind) ? kind : null;

    public static string Of(TermKind kind) => Operators.Of(kind).Name!;

    private static Dictionary<string, TermKind> Table()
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

        return kinds;
    }
}
