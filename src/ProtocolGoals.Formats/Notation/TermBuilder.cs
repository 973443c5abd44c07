using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Notation;

/// <summary>
/// Gives written terms their meaning, and checks their sorts. A result of null means that an error was reported.
/// <paramref name="lookUp"/> gives the term for a name, or reports why there is none.
/// </summary>
internal sealed class TermBuilder(Signature signature, Diagnostics diagnostics, Func<NameSyntax, Term?> lookUp)
{
    public const string Generator = "g";

    /// <summary>What the model itself calls <c>g</c> at this place, if anything.</summary>
    public Func<NameSyntax, Term?> OwnG { get; init; } = _ => null;

    /// <summary>Whether a name is the exponent of an element that is declared as a <c>base</c>.</summary>
    public Func<string, bool> IsLogarithm { get; init; } = _ => false;

    /// <summary>A term of any sort, within the limits on size.</summary>
    public Term? Build(TermSyntax syntax) => Admit(Any(syntax), syntax);

    /// <summary>
    /// A term that a variable of the sort can stand for. <paramref name="place"/> says where it stands, for the error.
    /// </summary>
    public Term? Build(TermSyntax syntax, Sort sort, string place) => Admit(OfSort(syntax, sort, place), syntax);

    private Term? Admit(Term? term, TermSyntax syntax) =>
        term is not null && diagnostics.Admit(term, syntax.Source) ? term : null;

    private Term? Any(TermSyntax syntax) => syntax switch
    {
        NameSyntax name => lookUp(name),
        TagSyntax tag => Terms.Tag(tag.Text),
        NumberSyntax { Value: 1 } => Product.One,
        NumberSyntax number => Error("Syntax", TermFaults.Number(number.Value), syntax),
        CallSyntax { IsSign: true } call => Sign(call),
        CallSyntax call => Named(call),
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

        if (syntax is NumberSyntax { Value: 1 } && !sort.IsExponent)
        {
            return Error("Syntax", TermFaults.Number(1), syntax);
        }

        var term = Any(syntax);
        if (term is null || sort.Includes(term.Sort))
        {
            return term;
        }

        var demand = sort == Sorts.Message ? "be a message" : $"have sort {sort}";
        return Mismatch(term, syntax, $"{place} must {demand}");
    }

    private Term? Sign(CallSyntax call) => (call.Name, call.Arguments) switch
    {
        (",", var parts) => Body(parts),
        ("^", [var element, var exponent]) => Apply(
            Element(element, exponent),
            OfSort(exponent, Sorts.Exponent, "an exponent"),
            (root, power) => Bounded(Terms.Power(root, power), call)),
        ("*", _) => Combine(call, Product.Multiply),
        ("/", _) => Combine(call, Product.Divide),
        ("@", [var height]) => Height(height),
        ("@", [var node, var height]) =>
            Apply(OfSort(node, Sorts.Node, "what stands before '@'"), Height(height), Terms.At),

        // Braces and ^-1 come under the names of their operators.
        _ => BuiltIn(call),
    };

    private Term? Named(CallSyntax call)
    {
        var declared = call.Declaration(signature);
        var isKnown = declared is not null || CallNames.KindOf(call.Name) is not null;
        var twin = signature.Operators.FirstOrDefault(other => other != declared && call.Is(other.Name));
        if (isKnown && twin is not null)
        {
            var message = $"'{call.Name}' is not the operator '{twin.Name}' that the model declares, so their terms "
                + "are never equal. Write it alike everywhere, or give the declared one another name.";
            diagnostics.Warning("OperatorSpeltTwoWays", message, call.Source);
        }

        return declared is null ? BuiltIn(call) : Declared(call, declared);
    }

    private Term? BuiltIn(CallSyntax call)
    {
        if (CallNames.KindOf(call.Name) is not { } kind)
        {
            return Error("UnknownOperator", TermFaults.UnknownOperator(call.Name, signature), call);
        }

        var arguments = call.Arguments;
        var isPlainCall = Operators.Plain.Contains(kind) && arguments.Length == Operators.Of(kind).Arguments.Length;
        return (kind, arguments.Length) switch
        {
            (TermKind.Encryption, >= 2) when call.Is(CallNames.Mac) => Mac(arguments),
            (TermKind.Encryption, >= 2) when call.Is(CallNames.Sign) => Encryption(call, OperatorKind.Signing, null),
            (TermKind.Encryption, >= 2) => Encryption(call, OperatorKind.Encryption, null),
            (TermKind.Hash, >= 1) => Apply(Body(arguments), body => Terms.Hash(body)),
            (TermKind.PublicKey, 1) => Apply(Owner(call), owner => KeyOf(owner, call)),
            (TermKind.PublicKey, 2) when call.Is(CallNames.Of(kind)) && arguments[1] is TagSyntax label =>
                Apply(Owner(call), owner => Labelled(owner, label)),
            (TermKind.Inverse, 1) => Apply(Body(arguments), key => Inverse(key, call)),
            _ when isPlainCall => Plain(call, kind),
            _ => Error("Arity", TermFaults.Arity(call.Name, kind), call),
        };
    }

    private Term Labelled(Term owner, TagSyntax label)
    {
        var key = Terms.PublicKey(owner, label.Text);
        if (label.Text == Terms.SignatureLabel)
        {
            var message = $"The pair with the label \"{label.Text}\" is the signing pair, so this key is {key}. "
                + "Write that, or choose another label for a further pair.";
            diagnostics.Warning("SigningLabel", message, label.Source);
        }

        return key;
    }

    /// <summary>An operator of the table that needs no more than its arguments' sorts checked.</summary>
    private Term? Plain(CallSyntax call, TermKind kind)
    {
        var row = Operators.Of(kind);
        var place = row.Arguments.Length == 1 ? $"the argument of {row.Name}" : $"an argument of {call.Name}";
        var arguments = call.Arguments.Zip(row.Arguments, (argument, sort) => OfSort(argument, sort, place)).ToList();
        return arguments.Contains(null) ? null : Terms.Apply(kind, arguments!);
    }

    private Term? Declared(CallSyntax call, DeclaredOperator declared)
    {
        var (name, count) = (declared.Name, call.Arguments.Length);
        return declared.Kind switch
        {
            OperatorKind.Tuple => count == declared.Arity
                ? Apply(Body(call.Arguments), body => Terms.Tuple(name, body.Unpair(count)))
                : Error("Arity", $"{name} is declared with {declared.Arity} parts, but has {count} here.", call),
            OperatorKind.Hash => count >= 1
                ? Apply(Body(call.Arguments), body => Terms.Hash(body, name))
                : Error("Arity", $"{name} takes at least one argument.", call),
            OperatorKind.Encryption or OperatorKind.SymmetricEncryption
                or OperatorKind.AsymmetricEncryption or OperatorKind.Signing => count >= 2
                ? Encryption(call, declared.Kind, name)
                : Error("Arity", $"{name} takes a message and then a key.", call),
        };
    }

    private Term? Encryption(CallSyntax call, OperatorKind kind, string? name) => Apply(
        Body(call.Arguments[..^1]),
        Body(call.Arguments[^1..]),
        (body, key) => DeclaredOperator.Takes(kind, key)
            ? Terms.Encryption(body, kind == OperatorKind.Signing ? Signing(key) : key, name)
            : Error("SortMismatch", TermFaults.WrongKey(call.Name, kind, body, key), call.Arguments[^1]));

    private Term Signing(Term key)
    {
        if (key.Kind != TermKind.Inverse)
        {
            diagnostics.PublicSigningKeys.Add(key);
        }

        return key;
    }

    private Term? Mac(ImmutableArray<TermSyntax> arguments) => Apply(
        Body(arguments[..^1]),
        Body(arguments[^1..]),
        (body, key) => Terms.Hash(Terms.Concatenation([Terms.Tag(CallNames.Mac), body, key])));

    private static Term KeyOf(Term owner, CallSyntax call) =>
        call.Is(CallNames.SigningKey) ? Terms.SigningKey(owner)
        : call.Is(CallNames.VerifyingKey) ? Terms.Inverse(Terms.SigningKey(owner))
        : Terms.PublicKey(owner);

    private Term? Inverse(Term key, CallSyntax call) =>
        key.IsIndeterminate ? Mismatch(key, call.Arguments[0], "the argument of inv must be a key")
        : key.Sort.IsExponent ? Product.Reciprocal(key)
        : key.Kind == TermKind.Power && call.IsSign ? AsKey(key, call)
        : Terms.Inverse(key);

    /// <summary>A group element is a symmetric key, and so its own other half.</summary>
    private Term AsKey(Term element, CallSyntax call)
    {
        diagnostics.Warning("InverseOfElement", TermFaults.InverseOfElement, call.Source);
        return element;
    }

    private Term? Body(ImmutableArray<TermSyntax> arguments)
    {
        var parts = arguments.Select(argument => OfSort(argument, Sorts.Message, "a part of a message"))
            .OfType<Term>()
            .ToList();
        return parts.Count == arguments.Length ? Terms.Concatenation(parts) : null;
    }

    private Term? Owner(CallSyntax call) =>
        OfSort(call.Arguments[0], Operators.Of(TermKind.PublicKey).Arguments[0], $"an argument of {call.Name}");

    private Term? Height(TermSyntax syntax) => OfSort(syntax, Sorts.Position, "a height");

    private Term? Factor(TermSyntax syntax) => Apply(Any(syntax), factor =>
        factor.Kind == TermKind.Power ? Error("SortMismatch", TermFaults.GroupProduct(TermFaults.Show(factor)), syntax)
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

    private Term? Element(TermSyntax syntax, TermSyntax exponent)
    {
        if (syntax is NameSyntax { Name: Generator } name && IsGenerator(name, exponent))
        {
            return Terms.Generator;
        }

        var element = Any(syntax);
        return element is null or { Kind: TermKind.Power }
            ? element
            : Mismatch(element, syntax, "what is raised must be g, a power or of sort base");
    }

    /// <summary>
    /// A <c>g</c> before <c>^</c> is the generator, unless it is declared as a group element. It always is in
    /// <c>g^1</c>, and before the logarithm of an element.
    /// </summary>
    private bool IsGenerator(NameSyntax g, TermSyntax exponent)
    {
        var isSpeltOut = exponent is NumberSyntax { Value: 1 } || exponent.Names.Any(name => IsLogarithm(name.Name));
        if (isSpeltOut || OwnG(g) is not { } own)
        {
            return true;
        }

        if (own.Kind != TermKind.Power)
        {
            diagnostics.Warning("GeneratorHidesName", TermFaults.GeneratorHides(own), g.Source);
        }

        return own.Kind != TermKind.Power;
    }

    private Term? Bounded(Term term, CallSyntax call)
    {
        var exponent = term.Kind == TermKind.Power ? term.Left : term;
        if (Product.FactorsOf(exponent).Sum(factor => Math.Abs(factor.Degree)) <= InputLimits.Factors)
        {
            return term;
        }

        var message = $"This exponent has more than {InputLimits.Factors} factors, which is the limit. Use fewer.";
        return Error("LimitExceeded", message, call);
    }

    private Term? Mismatch(Term term, TermSyntax syntax, string demand) =>
        Error("SortMismatch", TermFaults.Mismatch(term, syntax, demand), syntax);

    private static Term? Apply(Term? argument, Func<Term, Term?> operation) =>
        argument is null ? null : operation(argument);

    private static Term? Apply(Term? left, Term? right, Func<Term, Term, Term?> operation) =>
        left is null || right is null ? null : operation(left, right);

    private Term? Error(string code, string message, TermSyntax syntax)
    {
        diagnostics.Error(code, message, syntax.Source);
        return null;
    }
}
