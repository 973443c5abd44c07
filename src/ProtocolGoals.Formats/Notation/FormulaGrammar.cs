namespace ProtocolGoals.Formats.Notation;

/// <summary>
/// The grammar of formulas. <c>and</c> binds tighter than <c>or</c>, and <c>exists</c> reaches as far right as it can.
/// </summary>
internal static class FormulaGrammar
{
    public static SentenceSyntax Sentence(this SyntaxReader reader)
    {
        var universals = reader.Universals();
        var body = reader.Formula();
        var isImplication = reader.Accept("implies") || reader.Accept("->");
        return new SentenceSyntax(universals, body, isImplication ? reader.Formula() : null);
    }

    /// <summary>A sentence that cannot be an implication.</summary>
    public static SentenceSyntax Claim(this SyntaxReader reader) => new(reader.Universals(), reader.Formula(), null);

    public static ImmutableArray<Binder> Universals(this SyntaxReader reader) =>
        reader.Accept("forall") ? Binders(reader) : [];

    public static FormulaSyntax Formula(this SyntaxReader reader)
    {
        var level = reader.Enter();
        var (parts, source) = Chain(reader, "or", Conjunction);
        reader.Leave(level);
        return parts is [var only] ? only : new OrSyntax(parts, source);
    }

    private static FormulaSyntax Conjunction(SyntaxReader reader)
    {
        var (parts, source) = Chain(reader, "and", Unit);
        return parts is [var only] ? only : new AndSyntax(parts, source);
    }

    /// <summary>The parts between one connective, and where it first stands.</summary>
    private static (ImmutableArray<FormulaSyntax>, Source) Chain(
        SyntaxReader reader, string connective, Func<SyntaxReader, FormulaSyntax> part)
    {
        List<FormulaSyntax> parts = [part(reader)];
        var source = reader.Current.Source;
        while (reader.Accept(connective))
        {
            if (parts.Count >= InputLimits.Conjuncts)
            {
                throw new NotationException(
                    $"This formula has more than {InputLimits.Conjuncts} parts, which is the limit. "
                        + "Split it into several goals.",
                    source,
                    "LimitExceeded");
            }

            parts.Add(part(reader));
        }

        return ([.. parts], source);
    }

    private static FormulaSyntax Unit(SyntaxReader reader)
    {
        var token = reader.Current;
        if (reader.Accept("exists"))
        {
            return new ExistsSyntax(Binders(reader), reader.Formula(), token.Source);
        }

        if (reader.Accept("true") || reader.Accept("false"))
        {
            return token.Is("true") ? new AndSyntax([], token.Source) : new OrSyntax([], token.Source);
        }

        if (token.Is("forall"))
        {
            throw new NotationException(
                "'forall' can only start a hypothesis. Put the variable there, or use 'exists'.", token.Source);
        }

        if (token.Is("not") && !reader.Peek(1).Is("="))
        {
            throw new NotationException(
                "Formulas have no negation. "
                    + "To say that something never happens, put it in the hypothesis and conclude false.",
                token.Source);
        }

        if (token.Is("(") && !StartsTuple(reader))
        {
            reader.Take();
            var inner = reader.Formula();
            reader.Close(token, ")", "'and', 'or'");
            return inner;
        }

        return token.Kind == TokenKind.End ? throw reader.Expected("a formula, such as Unq(k) or false") : Atom(reader);
    }

    private static AtomSyntax Atom(SyntaxReader reader)
    {
        var left = reader.Term();
        if (reader.Current.Is("=") || reader.Current.Is("!="))
        {
            return new AtomSyntax(CallSyntax.Sign(reader.Take().Text, left.Source, left, reader.Term()));
        }

        return left is CallSyntax { IsSign: false } call ? new AtomSyntax(call) : throw new NotationException(
            "This is a term, where a formula belongs. "
                + "Write a predicate with its arguments, such as Unq(k), or an equation.",
            left.Source);
    }

    /// <summary>
    /// Whether the parenthesis at the cursor opens the left side of an equation, as what follows its partner shows.
    /// </summary>
    private static bool StartsTuple(SyntaxReader reader)
    {
        var depth = 1;
        for (var distance = 1; ; distance++)
        {
            var token = reader.Peek(distance);
            var isOfFormula = token.Is("=") || token.Is("and") || token.Is("or");
            var isPastLimits = depth > InputLimits.Nesting || distance > InputLimits.TermSize;
            if (token.Kind == TokenKind.End || isOfFormula || isPastLimits)
            {
                return false;
            }

            depth += token.Is("(") ? 1 : token.Is(")") ? -1 : 0;
            if (depth == 0)
            {
                var after = reader.Peek(distance + 1);
                return after is { Kind: TokenKind.Symbol, Text: "=" or "!=" or "^" or "*" or "/" or "@" };
            }
        }
    }

    private static ImmutableArray<Binder> Binders(SyntaxReader reader)
    {
        var binders = reader.List(() =>
        {
            var name = reader.Name("a variable");
            return new Binder(name.Name, reader.Accept(":") ? reader.Name("a sort") : null, name.Source);
        });
        reader.Expect(".", "',' or the '.' that ends the variables, as in 'exists m, c.'");
        return binders;
    }
}
