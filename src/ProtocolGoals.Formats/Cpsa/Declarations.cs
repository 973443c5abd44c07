using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// The keys of CPSA's association lists. CPSA takes a key that it does not know for a note, and so drops a misspelt
/// assumption in silence. Here such a key is dropped too, but with a warning.
/// </summary>
internal static class Declarations
{
    /// <summary>The note that holds what only this product understands, such as a goal's name.</summary>
    public const string Extension = "protocol-goals";

    /// <summary>How each assumption is spelt as a declaration, and as a predicate.</summary>
    public static readonly ImmutableArray<(AssumptionKind Kind, string Key, string Predicate)> Assumptions =
    [
        (AssumptionKind.Non, "non-orig", "non"),
        (AssumptionKind.Pnon, "pen-non-orig", "pnon"),
        (AssumptionKind.Unq, "uniq-orig", "uniq"),
        (AssumptionKind.Ugen, "uniq-gen", "ugen"),
        (AssumptionKind.Auth, "auth", "auth"),
        (AssumptionKind.Conf, "conf", "conf"),
        (AssumptionKind.GenSt, "gen-st", "gen-st"),
    ];

    public static readonly ImmutableArray<string> OfRole =
        [.. Assumptions.Select(assumption => assumption.Key), "facts", "assume", "absent", "priority"];

    public static readonly ImmutableArray<string> OfProtocol = ["defrole", "defrule", "defgenrule", "lang"];

    public static readonly ImmutableArray<string> OfHerald = ["bound", "limit", "algebra"];

    public static readonly ImmutableArray<string> OfSkeleton =
    [
        .. Assumptions.Select(assumption => assumption.Key),
        "facts", "precedes", "leads-to", "goals", "priority", "defstrand", "defstrandmax", "deflistener",
    ];

    /// <summary>Notes that CPSA or its tools write, which only look like a declaration.</summary>
    private static readonly ImmutableHashSet<string> Notes =
        ["comment", "note", "url", "annotations", "author", "rule", "traces", "label", "maps", "origs"];

    /// <summary>What CPSA 4 passes over although it reads as an assumption, and what to write instead.</summary>
    private static readonly ImmutableDictionary<string, string> Lookalikes = new Dictionary<string, string>
    {
        ["neq"] = "Write (facts (neq X Y)).",
        ["neqlist"] = "Write (facts (neq X Y)) for each pair.",
        ["eq"] = "Use one variable for both values.",
        ["lt"] = "State it with facts and a defrule.",
        ["fn-of"] = "State it with facts and a defrule.",
        ["subsort"] = "Declare the sorts in the protocol's (lang …).",
        ["absent"] = "Declare it in the role. What follows from uniq-gen needs no declaration.",
        ["precur"] = "It is the search's own bookkeeping: remove it.",
        ["depth"] = "Limit the search with (bound N) or (limit N).",
    }.Concat(PredicatesForKeys).ToImmutableDictionary();

    /// <summary>Each predicate that may be written in mistake for its declaration, with the advice.</summary>
    private static IEnumerable<KeyValuePair<string, string>> PredicatesForKeys =>
        from assumption in Assumptions
        where assumption.Key != assumption.Predicate
        select KeyValuePair.Create(assumption.Predicate, $"Write {assumption.Key}.");

    public static AssumptionKind? KindOf(string key) =>
        Assumptions.FirstOrDefault(known => known.Key == key) is (var kind, not null, _) ? kind : null;

    /// <summary>An item of an association list.</summary>
    public static SList Entry(SExpression item) =>
        item.Head is null ? throw item.Expected("a declaration or note, as in (KEY VALUE …)") : (SList)item;

    /// <summary>How many things the entries with known keys declare. A strand is one.</summary>
    public static int Count(IEnumerable<SExpression> items, ImmutableArray<string> known) => items
        .Where(item => item.Head is { } key && (known.Contains(key) || key == Extension))
        .Sum(item => item.Head!.StartsWith("def", StringComparison.Ordinal) ? 1 : ((SList)item).Items.Length - 1);

    /// <summary>The entries inside the <see cref="Extension"/> notes among some items.</summary>
    public static IEnumerable<SList> Extensions(IEnumerable<SExpression> items) =>
        items.Where(item => item.Head == Extension).SelectMany(item => ((SList)item).Arguments).Select(Entry);

    /// <summary>
    /// A form that only this product can read, inside a comment so that CPSA passes over it.
    /// <see cref="Unwrap"/> undoes it.
    /// </summary>
    public static SList Wrap(SList form) => SList.Of("comment", SList.Of(Extension, form));

    public static SExpression Unwrap(SExpression item) =>
        item is SList { Head: "comment", Items: [_, SList { Head: Extension, Items: [_, SList form] }] } ? form : item;

    /// <summary>
    /// Passes over an entry that has no effect in a place whose keys are <paramref name="known"/>, and warns if it was
    /// meant to have one.
    /// </summary>
    public static void PassOver(SList entry, ImmutableArray<string> known, string place, Diagnostics diagnostics)
    {
        var key = entry.Head!;
        if (key == "priority" && known.Contains(key))
        {
            if (entry.Arguments.Any(pair => pair is SList { Items: [_, SInteger { Value: <= 0 }] }))
            {
                diagnostics.Warning(
                    "IgnoredDeclaration",
                    "Priority 0 tells CPSA not to explain a reception. "
                        + "Here every reception is explained, so the shapes can differ.",
                    entry.Source);
            }
        }
        else if (Advice(key, known) is { } advice)
        {
            diagnostics.Warning(
                "IgnoredDeclaration",
                $"'{key}' has no effect in {place}, so what it says is not assumed. {advice}",
                entry.Source);
        }
    }

    private static string? Advice(string key, ImmutableArray<string> known)
    {
        if (Notes.Contains(key) || known.Contains(key))
        {
            return null;
        }

        if (Lookalikes.TryGetValue(key, out var advice))
        {
            return advice;
        }

        return Spelling.Nearest(key, known) is { } nearest ? $"Did you mean '{nearest}'?" : WhereItBelongs(key);
    }

    private static string? WhereItBelongs(string key) => key switch
    {
        _ when OfRole.Contains(key) && OfSkeleton.Contains(key) => "Move it into a defrole or a defskeleton.",
        _ when OfRole.Contains(key) => "Move it into a defrole.",
        _ when OfSkeleton.Contains(key) => "Move it into a defskeleton.",
        _ when OfProtocol.Contains(key) => "Move it into the defprotocol: a ')' may be missing before it.",
        "defskeleton" or "defgoal" or "defprotocol" => "Move it to the top level: a ')' may be missing before it.",
        "rely" or "guar" or "cheq" or "send" or "recv" or "load" or "stor" => "Move it into a role's trace.",
        _ => null,
    };
}
