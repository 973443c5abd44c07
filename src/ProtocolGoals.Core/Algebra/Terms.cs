namespace ProtocolGoals.Algebra;

/// <summary>The operators of the message algebra. Callers check sorts; each result is in normal form.</summary>
internal static class Terms
{
    /// <summary>The label of the key pair that <c>sk</c> and <c>vk</c> name.</summary>
    public const string SignatureLabel = "sig";

    public static readonly Term Generator = Power(Product.One);

    public static Term Tag(string text) => new(TermKind.Tag, null, null, text);

    public static Term Pair(Term left, Term right) => new(TermKind.Pair, left, right);

    /// <summary>One or more parts, paired to the right.</summary>
    public static Term Concatenation(IReadOnlyList<Term> parts)
    {
        var result = parts[^1];
        for (var i = parts.Count - 2; i >= 0; i--)
        {
            result = Pair(parts[i], result);
        }

        return result;
    }

    /// <summary>A named tuple. Facts have this form too, and only they may have no parts.</summary>
    public static Term Tuple(string name, IReadOnlyList<Term> parts) =>
        new(TermKind.Tuple, parts.Count == 0 ? Tag("") : Concatenation(parts), null, name, parts.Count);

    public static Term Encryption(Term body, Term key, string? name = null) =>
        new(TermKind.Encryption, body, key, name);

    public static Term Hash(Term body, string? name = null) => new(TermKind.Hash, body, null, name);

    public static Term PublicKey(Term owner, string? label = null) => new(TermKind.PublicKey, owner, null, label);

    public static Term SigningKey(Term owner) => Inverse(PublicKey(owner, SignatureLabel));

    /// <summary>
    /// The key that opens what this key encrypts. Every key that is not asymmetric is its own inverse.
    /// </summary>
    public static Term Inverse(Term key) =>
        key.Kind == TermKind.Inverse ? key.Left
        : key.Sort.Kind == SortKind.AsymmetricKey ? new Term(TermKind.Inverse, key, null)
        : key;

    public static Term LongTermKey(Term first, Term second) => new(TermKind.LongTermKey, first, second);

    public static Term SharedKey(Term first, Term second) =>
        first.Number <= second.Number ? new(TermKind.SharedKey, first, second) : new(TermKind.SharedKey, second, first);

    /// <summary>The generator raised to an exponent.</summary>
    public static Term Power(Term exponent) => new(TermKind.Power, exponent, null);

    /// <summary>A group element raised to an exponent.</summary>
    public static Term Power(Term element, Term exponent) => Power(Product.Multiply(element.Left, exponent));

    public static Term Delivery(Term message, Term route) => new(TermKind.Delivery, message, route);

    public static Term Position(int index) => new(TermKind.Position, null, null, number: index);

    public static Term At(Term node, Term position) => new(TermKind.At, node, position);

    public static Term MessageAt(Term node) => new(TermKind.MessageAt, node, null);

    /// <summary>The term of one of the <see cref="Operators.Plain"/> kinds.</summary>
    public static Term Apply(TermKind kind, IReadOnlyList<Term> arguments) =>
        Normal(kind, arguments[0], arguments.ElementAtOrDefault(1), null, 0);

    /// <summary>The same operator on other arguments; the term itself if they are the same objects.</summary>
    public static Term With(this Term term, Term left, Term? right) =>
        ReferenceEquals(left, term.Left) && ReferenceEquals(right, term.Right)
            ? term
            : Normal(term.Kind, left, right, term.Symbol, term.Number);

    /// <summary>The term with every variable replaced, all at once.</summary>
    public static Term Replace(this Term term, Func<Variable, Term> image) => term.Mask == 0 ? term : term switch
    {
        Variable variable => image(variable),
        Product product => product.Map(image),
        _ => term.With(term.Left.Replace(image), term.Right?.Replace(image)),
    };

    /// <summary>The term with every node in it replaced.</summary>
    public static Term ReplaceNodes(this Term term, Func<Node, Node> image)
    {
        if ((term.Traits & TermTraits.Nodes) == 0)
        {
            return term;
        }

        if (term.Kind != TermKind.Node)
        {
            return term.With(term.Left.ReplaceNodes(image), term.Right?.ReplaceNodes(image));
        }

        var node = image(Node.Of(term));
        return node == Node.Of(term) ? term : node.ToTerm();
    }

    /// <summary>Only an operator with equations has more to do than to apply itself.</summary>
    private static Term Normal(TermKind kind, Term left, Term? right, string? symbol, int number) =>
        kind == TermKind.Inverse ? Inverse(left)
        : kind == TermKind.SharedKey ? SharedKey(left, right!)
        : TermOverflowException.Checked(new Term(kind, left, right, symbol, number));
}
