using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Prose;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>Reads the terms of both of CPSA's algebras, and checks their sorts.</summary>
internal static class TermReader
{
    /// <summary>A message, a channel or a location.</summary>
    public static Term Read(this Scope scope, SExpression expression) => expression switch
    {
        SSymbol symbol => ReadVariable(scope, symbol),
        SString tag => Terms.Tag(tag.Word),
        SList { Head: { } name } list => Bounded(Apply(scope, name, list), list),
        _ => throw expression.Expected(
            "a term: a variable, a \"tag\", or an operator with arguments such as (enc n k)"),
    };

    /// <summary>A term that must be of one sort, or of one that it includes.</summary>
    public static Term Read(this Scope scope, SExpression expression, Sort sort) =>
        scope.Read(expression) is var term && sort.Includes(term.Sort)
            ? term
            : throw WrongSort(expression, term, sort);

    /// <summary>A fact such as <c>owns a k</c>. <paramref name="readPart"/> reads each of its arguments.</summary>
    public static Term ReadFact(SExpression whole, ImmutableArray<SExpression> items, Func<SExpression, Term> readPart)
    {
        if (items is not [SSymbol name, .. var parts])
        {
            throw whole.Expected("a fact: its name and its arguments, as in (neq a b)");
        }

        return Bounded(Terms.Tuple(name.Name, [.. parts.Select(readPart)]), whole);
    }

    /// <summary>A number, as typed or as CPSA prints it: <c>(idx 2)</c>.</summary>
    public static int? NumberOf(SExpression expression) => expression switch
    {
        SInteger number => number.Value,
        SList { Head: "idx", Items: [_, SInteger number] } => number.Value,
        _ => null,
    };

    /// <summary>A constant position along a strand.</summary>
    public static Term ReadPosition(SExpression expression) =>
        NumberOf(expression) is >= 0 and < InputLimits.TraceLength and var index
            ? Terms.Position(index)
            : throw expression.Expected($"a node's index on its strand, from 0 to {InputLimits.TraceLength - 1}");

    private static Variable ReadVariable(Scope scope, SSymbol symbol) =>
        scope.Lookup(symbol) is { Sort.Kind: < SortKind.Point } variable ? variable : throw symbol.Error(
            "WrongSort",
            $"'{symbol}' stands for a strand, an index or a point, and a message belongs here.");

    private static Term Bounded(Term term, SExpression place)
    {
        if (InputLimits.Objection(term) is { } objection)
        {
            throw place.Error("LimitExceeded", objection);
        }

        var exponent = term.Kind == TermKind.Power ? term.Left : term;
        var factors = exponent is Product product ? product.Factors.Sum(factor => Math.Abs(factor.Degree)) : 0;
        return factors > InputLimits.Factors ? throw TooManyFactors(place) : term;
    }

    private static FormException TooManyFactors(SExpression place) => place.Error(
        "LimitExceeded",
        $"This exponent has more than {InputLimits.Factors} factors, which is the limit. "
            + "Let a variable stand for some of them.");

    private static Term Apply(Scope scope, string name, SList list) => (name, list.Arguments) switch
    {
        ("cat", [_, ..] parts) => Join(scope, parts),
        ("hash", [_, ..] parts) => Terms.Hash(Join(scope, parts)),
        ("enc", [_, .., var key] parts) => Terms.Encryption(Join(scope, parts[..^1]), scope.Read(key, Sorts.Message)),
        ("pubk" or "privk", [_] or [SString, _]) => KeyOf(scope, list),
        ("invk", [var key]) => Terms.Inverse(AsymmetricKey(scope, key)),
        ("gen", []) => Terms.Generator,
        ("exp", [var element, var exponent]) =>
            Terms.Power(GroupElement(scope, element), scope.Read(exponent, Sorts.Exponent)),
        ("one", []) => Product.One,
        ("mul", { Length: > InputLimits.Factors }) => throw TooManyFactors(list),
        ("mul", var factors) => Product.Of(factors.SelectMany(factor => Product.FactorsOf(Factor(scope, factor)))),
        ("rec", [var exponent]) => Product.Reciprocal(Factor(scope, exponent)),
        _ when scope.Language.Operators.TryGetValue(name, out var declared) => ApplyDeclared(scope, declared, list),
        _ => ApplyPlain(scope, name, list) ?? throw Misuse(scope, name, list),
    };

    private static Term AsymmetricKey(Scope scope, SExpression key) =>
        scope.Read(key) is { Sort.Kind: SortKind.AsymmetricKey } asymmetric ? asymmetric : throw key.Error(
            "WrongSort",
            $"{key.Brief} is not an asymmetric key, so it has no invk. Declare it akey, or use it as it is.");

    private static Term GroupElement(Scope scope, SExpression element) =>
        scope.Read(element) is { Kind: TermKind.Power } power ? power : throw element.Error(
            "WrongSort",
            $"{element.Brief} is not a group element. Write (gen), or (exp (gen) e) with e of sort expt.");

    private static Term Factor(Scope scope, SExpression factor) => scope.Read(factor) switch
    {
        { Sort.IsExponent: true } exponent => exponent,
        { Kind: TermKind.Power } => throw factor.Error("WrongSort", TermFaults.GroupProduct(factor.Brief)),
        var other => throw WrongSort(factor, other, Sorts.Exponent),
    };

    private static FormException WrongSort(SExpression expression, Term term, Sort sort) => expression.Error(
        "WrongSort", $"{expression.Brief} has sort {term.Sort}, and a term of sort {sort} belongs here.");

    private static Term Join(Scope scope, ImmutableArray<SExpression> parts) =>
        Terms.Concatenation(Messages(scope, parts));

    private static List<Term> Messages(Scope scope, ImmutableArray<SExpression> parts) =>
        [.. parts.Select(part => scope.Read(part, Sorts.Message))];

    private static Term KeyOf(Scope scope, SList list)
    {
        var label = list.Items is [_, SString text, _] ? text.Word : null;
        var key = Terms.PublicKey(scope.Read(list.Items[^1], Sorts.Name), label);
        return list.Head == "privk" ? Terms.Inverse(key) : key;
    }

    private static Term ApplyDeclared(Scope scope, DeclaredOperator declared, SList list)
    {
        var (name, kind, arity) = declared;
        var parts = Messages(scope, list.Arguments);
        return kind switch
        {
            OperatorKind.Tuple when parts.Count == arity => Terms.Tuple(name, parts),
            OperatorKind.Tuple =>
                throw list.Error("WrongArity", $"{name} is a tuple of {arity} parts, but here it has {parts.Count}."),
            OperatorKind.Hash when parts.Count > 0 => Terms.Hash(Terms.Concatenation(parts), name),
            OperatorKind.Hash => throw list.Expected($"({name} TERM …)"),
            OperatorKind.Encryption => Encrypt("a message"),
            OperatorKind.SymmetricEncryption => Encrypt("a symmetric key"),
            OperatorKind.AsymmetricEncryption => Encrypt("a public key, such as (pubk a) or a variable of sort akey"),
            OperatorKind.Signing => Encrypt("a private key, such as (privk a) or (invk k)"),
        };

        Term Encrypt(string wantedKey)
        {
            var key = parts.Count > 1 ? parts[^1] : throw list.Expected($"({name} TERM … KEY)");
            if (!declared.TakesInCpsa(key))
            {
                var given = list.Items[^1];
                throw given.Error(
                    "WrongKey",
                    $"The last argument of {name} must be {wantedKey}, and {given.Brief} is not one.");
            }

            return Terms.Encryption(Terms.Concatenation(parts[..^1]), key, name);
        }
    }

    /// <summary>
    /// An operator of the table that needs no more than its arguments' sorts checked; null if this is none.
    /// </summary>
    private static Term? ApplyPlain(Scope scope, string name, SList list)
    {
        if (PlainKindOf(name) is not { } kind)
        {
            return null;
        }

        var sorts = Operators.Of(kind).Arguments;
        if (sorts.Length != list.Arguments.Length)
        {
            throw list.Expected($"({name}{string.Concat(sorts.Select(sort => $" {sort.Name.ToUpperInvariant()}"))})");
        }

        return Terms.Apply(kind, [.. list.Arguments.Zip(sorts, scope.Read)]);
    }

    private static TermKind? PlainKindOf(string name) =>
        Operators.Plain.Where(kind => Operators.Of(kind).CpsaName == name).Cast<TermKind?>().FirstOrDefault();

    private static FormException Misuse(Scope scope, string name, SList list) => name switch
    {
        "cat" or "hash" => list.Expected($"({name} TERM …)"),
        "enc" => list.Expected("(enc TERM … KEY)"),
        "pubk" or "privk" => list.Expected($"({name} NAME) or ({name} \"label\" NAME)"),
        "invk" => list.Expected("(invk KEY)"),
        "gen" or "one" => list.Expected($"({name})"),
        "exp" => list.Expected("(exp ELEMENT EXPONENT)"),
        "rec" => list.Expected("(rec EXPONENT)"),
        "idx" => list.Expected("a message"),
        _ => list.Error("UnknownOperator", $"There is no operator '{name}'. {AdviceOnUnknown(name, scope.Language)}"),
    };

    private static string AdviceOnUnknown(string name, Language language)
    {
        if (ExclusiveOr.IsNamed(name))
        {
            return InputWording.NoExclusiveOr;
        }

        var known = Language.BuiltInOperators.Concat(language.Operators.Keys);
        return $"{Spelling.Advice(name, known, "operators")} "
            + "Define a macro before its first use, or declare the operator in the protocol's (lang …).";
    }
}
