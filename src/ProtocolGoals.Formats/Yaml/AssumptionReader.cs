using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>Reads the lists in which a role says what it assumes of every instance.</summary>
internal static class AssumptionReader
{
    public const string Fresh = "fresh";

    /// <summary>The key for each kind. <see cref="Fresh"/> stands for whichever of the first two fits.</summary>
    public static readonly ImmutableArray<(string Key, AssumptionKind Kind)> Keys =
    [
        ("uniq-orig", AssumptionKind.Unq),
        ("uniq-gen", AssumptionKind.Ugen),
        ("always-uncompromised", AssumptionKind.Non),
        ("pen-non-orig", AssumptionKind.Pnon),
        ("authenticated", AssumptionKind.Auth),
        ("confidential", AssumptionKind.Conf),
        ("gen-st", AssumptionKind.GenSt),
        ("facts", AssumptionKind.Fact),
        ("absent", AssumptionKind.Absent),
    ];

    /// <summary>The assumptions under one key. Each is a term, and may go on with <c>from</c> and a height.</summary>
    public static List<RoleAssumption> Read(
        Fields owner, string key, AssumptionKind kind, Scope scope, int length, Diagnostics diagnostics) =>
    [
        .. from text in owner.Texts(key)
           from item in SyntaxReader.ReadList(text, diagnostics, reader => Item(reader, kind, length))
           let term = kind == AssumptionKind.Fact
               ? Fact(item.Term, scope, diagnostics)
               : Value(item.Term, kind, scope, diagnostics)
           where term is not null
           select new RoleAssumption(kind, term, item.Height, item.Term.Source),
    ];

    private static (TermSyntax Term, int Height) Item(SyntaxReader reader, AssumptionKind kind, int length)
    {
        var (term, from) = (reader.Term(), reader.Current.Source);
        if (!reader.Accept("from"))
        {
            return (term, 0);
        }

        var height = reader.Number("a height after 'from'");
        if (kind is AssumptionKind.Unq or AssumptionKind.Ugen)
        {
            throw new NotationException("A value is fresh from the event that first sends it. Remove 'from'.", from);
        }

        if (height < 1 || height > length)
        {
            var message = $"The height after 'from' must be that of an event: from 1 to {length}.";
            throw new NotationException(message, from, "BadHeight");
        }

        return (term, height);
    }

    private static Term? Value(TermSyntax syntax, AssumptionKind kind, Scope scope, Diagnostics diagnostics)
    {
        var term = scope.Builder.Build(syntax);
        if (kind == AssumptionKind.Absent && term is not null && !IsAbsence(term))
        {
            diagnostics.Error(
                "BadAssumption",
                "An item of 'absent' is a pair (x, e) of a rndx and an exponent that it is no factor of.",
                syntax.Source);
            return null;
        }

        return term;
    }

    private static bool IsAbsence(Term term) =>
        term is { Kind: TermKind.Pair, Left.Sort.Kind: SortKind.RandomExponent, Right.Sort.IsExponent: true };

    private static Term? Fact(TermSyntax syntax, Scope scope, Diagnostics diagnostics)
    {
        if (syntax is not CallSyntax { IsSign: false } call)
        {
            const string Message = "A fact is a name with its arguments, as in trusted(a) or neq(a, b).";
            diagnostics.Error("Syntax", Message, syntax.Source);
            return null;
        }

        var parts = call.Arguments.Select(scope.Builder.Build).OfType<Term>().ToList();
        if (parts.Count < call.Arguments.Length)
        {
            return null;
        }

        var fact = Terms.Tuple(call.Name, parts);
        return diagnostics.Admit(fact, call.Source) ? fact : null;
    }
}
