using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>Reads the terms of both of CPSA's algebras, and checks their sorts.</summary>
internal static class TermReader
{
    /// <summary>A message, a channel or a location.</summary>
    public static Term Read(this Scope scope, SExpression expression) => expression switch
    {
        SSymbol symbol => scope.Lookup(symbol) is { Sort.Kind: < SortKind.Point } variable
            ? variable
            : throw symbol.Error("WrongSort", $"'{symbol}' stands for a strand, an index or a point, and a message belongs here."),
        SString tag => Terms.Tag(tag.Text),
        SList { Head: { } name } list => Bounded(Apply(scope, name, list), list),
        _ => throw expression.Expected("a term: a variable, a \"tag\", or an operator with arguments such as (enc n k)"),
    };

    /// <summary>A term that must be of one sort, or of one that it includes.</summary>
    public static Term Read(this Scope scope, SExpression expression, Sort sort) =>
        scope.Read(expression) is var term && sort.Includes(term.Sort)
            ? term
            : throw WrongSort(expression, term, sort);

    /// <summary>A fact such as <c>owns a k</c>. <paramref name="readPart"/> reads each of its arguments.</summary>
    public static Term ReadFact(SExpression whole, ImmutableArray<SExpression> items, Func<SExpression, Term> readPart) => items is [SSymbol name, ..]
        ? Bounded(Terms.Tuple(name.Name, [.. items[1..].Select(readPart)]), whole)
        : throw whole.Expected("a fact: its name and its arguments, as in (neq a b)");

    /// <summary>A number, as typed or as CPSA prints it: <c>(idx 2)</c>.</summary>
    public static int? NumberOf(SExpression expression) =>
        expression is SList { Head: "idx", Items: [_, var inner] } ? (inner as SInteger)?.Value : (expression as SInteger)?.Value;

    /// <summary>A constant position along a strand.</summary>
    public static Term ReadPosition(SExpression expression) => NumberOf(expression) is >= 0 and < InputLimits.TraceLength and var index
        ? Terms.Position(index)
        : throw expression.Expected($"a node's index on its strand, from 0 to {InputLimits.TraceLength - 1}");

    private static Term Bounded(Term term, SExpression place) =>
        InputLimits.Objection(term) is { } objection ? throw place.Error("LimitExceeded", objection)
        : (term.Kind == TermKind.Power ? term.Left : term) is Product product
            && product.Factors.Sum(factor => Math.Abs(factor.Degree)) > InputLimits.Factors
            ? throw TooManyFactors(place)
            : term;

    private static FormException TooManyFactors(SExpression place) =>
        place.Error(
            "LimitExceeded", $"This exponent has more than {InputLimits.Factors} factors, which is the limit. Let a variable stand for some of them.");

    private static Term Apply(Scope scope, string name, SList list) => (name, list.Arguments) switch
    {
        ("cat", [_, ..] parts) => Join(scope, parts),
        ("hash", [_, ..] parts) => Terms.Hash(Join(scope, parts)),
        ("enc", [_, .., var key] parts) => Terms.Encryption(Join(scope, parts[..^1]), scope.Read(key, Sorts.Message)),
        ("pubk" or "privk", [_] or [SString, _]) => KeyOf(scope, list),
        ("invk", [var key]) => scope.Read(key) is { Sort.Kind: SortKind.AsymmetricKey } asymmetric
            ? Terms.Inverse(asymmetric)
            : throw key.Error("WrongSort", $"{key.Brief} is not an asymmetric key, so it has no invk. Declare it akey, or use it as it is."),
        ("gen", []) => Terms.Generator,
        ("exp", [var element, var exponent]) => scope.Read(element) is { Kind: TermKind.Power } power
            ? Terms.Power(power, scope.Read(exponent, Sorts.Exponent))
            : throw element.Error("WrongSort", $"{element.Brief} is not a group element. Write (gen), or (exp (gen) e) with e of sort expt."),
        ("one", []) => Product.One,
        ("mul", { Length: > InputLimits.Factors }) => throw TooManyFactors(list),
        ("mul", var factors) => Product.Of(factors.SelectMany(factor => Product.FactorsOf(Factor(scope, factor)))),
        ("rec", [var exponent]) => Product.Reciprocal(Factor(scope, exponent)),
        _ when scope.Language.Operators.TryGetValue(name, out var declared) => ApplyDeclared(scope, declared, list),
        _ => ApplyPlain(scope, name, list) ?? throw Misuse(scope, name, list),
    };

    private static Term Factor(Scope scope, SExpression factor) => scope.Read(factor) switch
    {
        { Sort.IsExponent: true } exponent => exponent,
        { Kind: TermKind.Power } => throw factor.Error("WrongSort", TermBuilder.GroupProduct(factor.Brief)),
        var other => throw WrongSort(factor, other, Sorts.Exponent),
    };

    private static FormException WrongSort(SExpression expression, Term term, Sort sort) => expression.Error(
        "WrongSort", $"{expression.Brief} has sort {term.Sort}, and a term of sort {sort} belongs here.");

    private static Term Join(Scope scope, ImmutableArray<SExpression> parts) => Terms.Concatenation(Messages(scope, parts));

    private static List<Term> Messages(Scope scope, ImmutableArray<SExpression> parts) => [.. parts.Select(part => scope.Read(part, Sorts.Message))];

    private static Term KeyOf(Scope scope, SList list)
    {
        var key = Terms.PublicKey(scope.Read(list.Items[^1], Sorts.Name), list.Items.Length == 3 ? ((SString)list.Items[1]).Text : null);
        return list.Head == "privk" ? Terms.Inverse(key) : key;
    }

    private static Term ApplyDeclared(Scope scope, DeclaredOperator declared, SList list)
    {
        var (name, kind, arity) = declared;
        var parts = Messages(scope, list.Arguments);
        switch (kind)
        {
            case OperatorKind.Tuple:
                return parts.Count == arity
                    ? Terms.Tuple(name, parts)
                    : throw list.Error("WrongArity", $"{name} is a tuple of {arity} parts, but here it has {parts.Count}.");
            case OperatorKind.Hash:
                return parts.Count > 0 ? Terms.Hash(Terms.Concatenation(parts), name) : throw list.Expected($"({name} TERM …)");
        }

        var key = parts.Count > 1 ? parts[^1] : throw list.Expected($"({name} TERM … KEY)");
        if (declared.TakesInCpsa(key))
        {
            return Terms.Encryption(Terms.Concatenation(parts[..^1]), key, name);
        }

        var wanted = kind == OperatorKind.SymmetricEncryption ? "a symmetric key"
            : kind == OperatorKind.Signing ? "a private key, such as (privk a) or (invk k)"
            : "a public key, such as (pubk a) or a variable of sort akey";
        var given = list.Items[^1];
        throw given.Error("WrongKey", $"The last argument of {name} must be {wanted}, and {given.Brief} is not one.");
    }

    /// <summary>
    /// An operator of the table that needs no more than its arguments' sorts checked; null if this is none.
    /// </summary>
    private static Term? ApplyPlain(Scope scope, string name, SList list)
    {
        foreach (var kind in Operators.Plain)
        {
            var row = Operators.Of(kind);
            if (row.CpsaName == name && row.Arguments.Length == list.Arguments.Length)
            {
                return Terms.Apply(kind, [.. list.Arguments.Zip(row.Arguments, scope.Read)]);
            }
        }

        return null;
    }

    private static FormException Misuse(Scope scope, string name, SList list) => name switch
    {
        "cat" or "hash" => list.Expected($"({name} TERM …)"),
        "enc" => list.Expected("(enc TERM … KEY)"),
        "pubk" or "privk" => list.Expected($"({name} NAME) or ({name} \"label\" NAME)"),
        "invk" => list.Expected("(invk KEY)"),
        "ltk" or "bltk" => list.Expected($"({name} NAME NAME)"),
        "gen" or "one" => list.Expected($"({name})"),
        "exp" => list.Expected("(exp ELEMENT EXPONENT)"),
        "rec" => list.Expected("(rec EXPONENT)"),
        "idx" => list.Expected("a message"),
        _ when ExclusiveOr.IsNamed(name) =>
            list.Error("UnknownOperator", $"There is no operator '{name}'. {ExclusiveOr.Advice}"),
        _ => list.Error(
            "UnknownOperator",
            $"There is no operator '{name}'. {Spelling.Advice(name, Language.BuiltInOperators.Concat(scope.Language.Operators.Keys), "operators")} "
                + "Define a macro before its first use, or declare the operator in the protocol's (lang …)."),
    };
}
