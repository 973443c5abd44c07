using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Notation;

/// <summary>
/// Gives written terms their meaning, and checks their sorts. A result of null means that an error was reported.
/// <paramref name="lookUp"/> gives the term for a name, or reports why there is none.
/// </summary>
internal sealed class TermBuilder(Signature signature, Diagnostics diagnostics, Func<NameSyntax, Term?> lookUp)
{
    public const string Generator = "g";

    /// <summary>The operators that terms are printed with, which a model therefore cannot declare again.</summary>
    public static readonly ImmutableArray<string> Reserved =
        [.. Operators.All.Select(row => row.Name).OfType<string>(), "sk", "vk"];

    /// <summary>
    /// Whether a name is declared as a group element, so that a <c>g</c> before <c>^</c> is not the generator.
    /// </summary>
    public Func<string, bool> IsElement { get; init; } = _ => false;

    /// <summary>A term of any sort, within the limits on size.</summary>
    public Term? Build(TermSyntax syntax) => Admit(Any(syntax), syntax);

    /// <summary>
    /// A term that a variable of the sort can stand for. <paramref name="place"/> says where it stands, for the error.
    /// </summary>
    public Term? Build(TermSyntax syntax, Sort sort, string place) => Admit(OfSort(syntax, sort, place), syntax);

    private Term? Admit(Term? term, TermSyntax syntax) => term is not null && diagnostics.Admit(term, syntax.Source) ? term : null;

    private Term? Any(TermSyntax syntax) => syntax switch
    {
        NameSyntax name => lookUp(name),
        TagSyntax tag => Terms.Tag(tag.Text),
        NumberSyntax { Value: 1 } => Product.One,
        NumberSyntax number => Error("Syntax", $"There are no numbers in messages. Write a constant as a tag: \"{number.Value}\".", syntax),
        CallSyntax { IsSign: false } call when signature.Operators.FirstOrDefault(declared => declared.Name == call.Name) is { } declared => Declared(call, declared),
        CallSyntax call => BuiltIn(call),
        _ => Error("Syntax", "Only a role predicate takes named arguments. Remove the name and the '='.", syntax),
    };

    private Term? OfSort(TermSyntax syntax, Sort sort, string place)
    {
        if (syntax is NumberSyntax number && sort == Sorts.Position)
        {
            return number.Value is >= 1 and <= InputLimits.TraceLength
                ? Terms.Position(number.Value - 1)
                : Error("BadHeight", $"A height is a number from 1 to {InputLimits.TraceLength}.", syntax);
        }

        var term = syntax is NumberSyntax { Value: 1 } && !sort.IsExponent
            ? Error("Syntax", "There are no numbers in messages. Write a constant as a tag: \"1\".", syntax)
            : Any(syntax);
        return term is null || sort.Includes(term.Sort) ? term : Mismatch(term, syntax, $"{place} must {(sort == Sorts.Message ? "be a message" : $"have sort {sort}")}");
    }

    private Term? BuiltIn(CallSyntax call)
    {
        var arguments = call.Arguments;
        return (call.Name.ToLowerInvariant(), arguments.Length) switch
        {
            (",", _) when call.IsSign => Body(arguments),
            ("enc", >= 2) => Encryption(call, OperatorKind.Encryption, null),
            ("sign", >= 2) => Encryption(call, OperatorKind.Signing, null),
            ("hash" or "h", >= 1) => Apply(Body(arguments), body => Terms.Hash(body)),
            ("mac", >= 2) => Apply(Body(arguments[..^1]), Body(arguments[^1..]), (body, key) => Terms.Hash(Terms.Concatenation([Terms.Tag("mac"), body, key]))),
            ("pk", 1) => Apply(Owner(call, 0), owner => Terms.PublicKey(owner)),
            ("pk", 2) when arguments[1] is TagSyntax label => Apply(Owner(call, 0), owner => Terms.PublicKey(owner, label.Text)),
            ("sk", 1) => Apply(Owner(call, 0), Terms.SigningKey),
            ("vk", 1) => Apply(Owner(call, 0), owner => Terms.Inverse(Terms.SigningKey(owner))),
            ("inv", 1) => Apply(Body(arguments), key => Inverse(key, call)),
            ("^", 2) when call.IsSign => Apply(Element(arguments[0]), Exponent(arguments[1]), (element, exponent) => Bounded(Terms.Power(element, exponent), call)),
            ("*", 2) when call.IsSign => Combine(call, Product.Multiply),
            ("/", 2) when call.IsSign => Combine(call, Product.Divide),
            ("@", 1) when call.IsSign => OfSort(arguments[0], Sorts.Position, "a height"),
            ("@", 2) when call.IsSign => Apply(OfSort(arguments[0], Sorts.Node, "what stands before '@'"), OfSort(arguments[1], Sorts.Position, "a height"), Terms.At),
            var (name, _) => PlainKind(call) is { } kind ? Plain(call, kind) : Misused(call, name),
        };
    }

    private static TermKind? PlainKind(CallSyntax call) => Operators.Plain
        .Where(kind => call.Name.Equals(Operators.Of(kind).Name, StringComparison.OrdinalIgnoreCase))
        .Where(kind => call.Arguments.Length == Operators.Of(kind).Arguments.Length)
        .Cast<TermKind?>()
        .FirstOrDefault();

    /// <summary>An operator of the table that needs no more than its arguments' sorts checked.</summary>
    private Term? Plain(CallSyntax call, TermKind kind)
    {
        var row = Operators.Of(kind);
        var place = row.Arguments.Length == 1 ? $"the argument of {row.Name}" : $"an argument of {call.Name}";
        var arguments = call.Arguments.Zip(row.Arguments, (argument, sort) => OfSort(argument, sort, place)).ToList();
        return arguments.Contains(null) ? null : Terms.Apply(kind, arguments!);
    }

    private Term? Misused(CallSyntax call, string name) => name switch
    {
        "enc" or "sign" or "mac" => Error("Arity", $"{name} takes a message and then a key, as in {name}(na, a, k).", call),
        "hash" or "h" => Error("Arity", "hash takes at least one argument, as in hash(na, nb).", call),
        "pk" => Error("Arity", "pk takes a name, as in pk(a), and may take a label after it, as in pk(a, \"tls\").", call),
        "sk" or "vk" or "inv" or "msgat" => Error("Arity", $"{call.Name} takes one argument.", call),
        "ltk" or "bltk" => Error("Arity", $"{name} takes two names, as in {name}(a, b).", call),
        _ when ExclusiveOr.IsNamed(name) =>
            Error("UnknownOperator", $"'{call.Name}' is not an operator. {ExclusiveOr.Advice}", call),
        _ => Error(
            "UnknownOperator",
            $"'{call.Name}' is not an operator. "
                + Spelling.Advice(call.Name, [.. Reserved.Remove("msgAt"), "sign", "mac", .. signature.Operators.Select(declared => declared.Name)], "operators")
                + " A model can declare its own under 'operators'.",
            call),
    };

    private Term? Declared(CallSyntax call, DeclaredOperator declared) => (declared.Kind, call.Arguments.Length) switch
    {
        (OperatorKind.Tuple, var count) when count == declared.Arity => Apply(Body(call.Arguments), body => Terms.Tuple(declared.Name, body.Unpair(count))),
        (OperatorKind.Tuple, var count) => Error("Arity", $"{declared.Name} is declared with {declared.Arity} parts, but has {count} here.", call),
        (OperatorKind.Hash, >= 1) => Apply(Body(call.Arguments), body => Terms.Hash(body, declared.Name)),
        (OperatorKind.Hash, _) => Error("Arity", $"{declared.Name} takes at least one argument.", call),
        (_, >= 2) => Encryption(call, declared.Kind, declared.Name),
        _ => Error("Arity", $"{declared.Name} takes a message and then a key.", call),
    };

    private Term? Encryption(CallSyntax call, OperatorKind kind, string? name) => Apply(
        Body(call.Arguments[..^1]),
        Body(call.Arguments[^1..]),
        (body, key) => DeclaredOperator.Takes(kind, key)
            ? Terms.Encryption(body, key, name)
            : Error("SortMismatch", WrongKey(call.Name, kind, body, key), call.Arguments[^1]));

    private static string WrongKey(string name, OperatorKind kind, Term body, Term key)
    {
        if (kind == OperatorKind.SymmetricEncryption)
        {
            return $"{name} needs a symmetric key, and {Show(key)} is asymmetric. Use enc.";
        }

        var example = kind == OperatorKind.Signing ? "sk(a)" : "pk(a)";
        var startsWithKey = body.Unpair()[0].Sort.Kind == SortKind.AsymmetricKey;
        var advice = startsWithKey ? $"{name} takes its key last." : "With a shared key, use mac or enc.";
        return $"{name} needs an asymmetric key, such as {example}, and {Show(key)} is symmetric. {advice}";
    }

    private Term? Inverse(Term key, CallSyntax call) =>
        key.IsIndeterminate ? Mismatch(key, call.Arguments[0], "the argument of inv must be a key")
        : key.Sort.IsExponent ? Product.Reciprocal(key)
        : Terms.Inverse(key);

    private Term? Body(ImmutableArray<TermSyntax> arguments)
    {
        var parts = arguments.Select(argument => OfSort(argument, Sorts.Message, "a part of a message")).OfType<Term>().ToList();
        return parts.Count == arguments.Length ? Terms.Concatenation(parts) : null;
    }

    private Term? Owner(CallSyntax call, int index) => OfSort(call.Arguments[index], Sorts.Name, $"an argument of {call.Name}");

    private Term? Exponent(TermSyntax syntax) => OfSort(syntax, Sorts.Exponent, "an exponent");

    private Term? Factor(TermSyntax syntax) => Apply(Any(syntax), factor =>
        factor.Kind == TermKind.Power ? Error("SortMismatch", GroupProduct(Show(factor)), syntax)
        : factor.Sort.IsExponent ? factor
        : Mismatch(factor, syntax, $"an exponent must have sort {Sorts.Exponent}"));

    /// <summary>
    /// The product or quotient of two exponents. A product of group elements is one fault, and not two.
    /// </summary>
    private Term? Combine(CallSyntax call, Func<Term, Term, Term> operation)
    {
        var left = Factor(call.Arguments[0]);
        var right = left is null ? Any(call.Arguments[1]) : Factor(call.Arguments[1]);
        return Apply(left, right, (first, second) => Bounded(operation(first, second), call));
    }

    /// <summary>What to tell someone who multiplies or divides a group element.</summary>
    public static string GroupProduct(string element) =>
        $"{element} is a group element, and group elements cannot be multiplied or divided: only exponents can. "
        + "To derive a key from several elements, hash them together.";

    private Term? Element(TermSyntax syntax) => syntax is NameSyntax { Name: Generator } && !IsElement(Generator)
        ? Terms.Generator
        : Apply(Any(syntax), element => element.Kind == TermKind.Power ? element : Mismatch(element, syntax, "what is raised must be g, a power or of sort base"));

    private Term? Bounded(Term term, CallSyntax call) =>
        Product.FactorsOf(term.Kind == TermKind.Power ? term.Left : term).Sum(factor => Math.Abs(factor.Degree)) <= InputLimits.Factors
            ? term
            : Error("LimitExceeded", $"This exponent has more than {InputLimits.Factors} factors, which is the limit. Use fewer.", call);

    private Term? Mismatch(Term term, TermSyntax syntax, string demand) => Error(
        "SortMismatch", $"{(syntax is NameSyntax name ? $"'{name.Name}'" : Show(term))} has sort {term.Sort}, but {demand}. Use another term, or change its sort.", syntax);

    private static string Show(Term term) => InputLimits.Objection(term) is null ? Spelling.Shorten(term.ToString()) : "this term";

    private static Term? Apply(Term? argument, Func<Term, Term?> operation) => argument is null ? null : operation(argument);

    private static Term? Apply(Term? left, Term? right, Func<Term, Term, Term?> operation) => left is null || right is null ? null : operation(left, right);

    private Term? Error(string code, string message, TermSyntax syntax)
    {
        diagnostics.Error(code, message, syntax.Source);
        return null;
    }
}
