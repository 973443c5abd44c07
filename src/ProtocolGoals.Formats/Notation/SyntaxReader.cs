using System.Globalization;
using ProtocolGoals.Algebra;

namespace ProtocolGoals.Formats.Notation;

/// <summary>
/// The grammar of terms, and the cursor that the grammars of formulas and message lines share. No tree is deeper than
/// the nesting limit.
/// </summary>
internal sealed class SyntaxReader(Snippet snippet, Diagnostics diagnostics)
{
    private static readonly string[] Keywords = ["and", "or", "exists", "forall", "implies", "true", "false"];

    private readonly Lexer _lexer = new(snippet);
    private readonly List<Token> _ahead = [];
    private int _depth;

    public Token Current => Peek(0);

    /// <summary>Reads a whole snippet. If that fails, it reports why and gives null.</summary>
    public static T? Read<T>(Snippet snippet, Diagnostics diagnostics, Func<SyntaxReader, T> grammar)
        where T : class
    {
        try
        {
            var reader = new SyntaxReader(snippet, diagnostics);
            var result = grammar(reader);
            return reader.Current.Kind == TokenKind.End ? result : throw Leftover(reader.Current);
        }
        catch (NotationException fault)
        {
            diagnostics.AddRange([fault.Finding]);
            return null;
        }
    }

    /// <summary>Reads a snippet of items with commas between them. If that fails, there are none.</summary>
    public static List<T> ReadList<T>(Snippet snippet, Diagnostics diagnostics, Func<SyntaxReader, T> item) =>
        Read(snippet, diagnostics, reader => reader.List(() => item(reader)).ToList()) ?? [];

    public static List<TermSyntax> ReadTerms(Snippet snippet, Diagnostics diagnostics) =>
        ReadList(snippet, diagnostics, reader => reader.Term());

    private static NotationException Leftover(Token token) => new(
        token.Is(")") || token.Is("}")
            ? $"This {token} closes nothing. Remove it, or add the opening one."
            : $"Expected the end, but found {token}. Terms are separated by commas, and formulas by 'and' or 'or'.",
        token.Source);

    public Token Peek(int distance)
    {
        while (_ahead.Count <= distance)
        {
            _ahead.Add(_lexer.Next());
            diagnostics.Spend(1, _ahead[^1].Source);
        }

        return _ahead[distance];
    }

    public Token Take()
    {
        var token = Current;
        _ahead.RemoveAt(0);
        return token;
    }

    public bool Accept(string text) => Current.Is(text) && Take().Kind != TokenKind.End;

    public NotationException Expected(string what) => new($"Expected {what}, but found {Current}.", Current.Source);

    public void Expect(string text, string what)
    {
        if (!Accept(text))
        {
            throw Expected(what);
        }
    }

    public void Close(Token opener, string closer, string continuation = "','")
    {
        if (!Accept(closer))
        {
            throw Current.Kind == TokenKind.End
                ? new NotationException($"This {opener} is never closed. Add the missing '{closer}'.", opener.Source)
                : Expected($"{continuation} or '{closer}'");
        }
    }

    /// <summary>Goes one level deeper, and gives the level to pass to <see cref="Leave"/>.</summary>
    public int Enter() => _depth < InputLimits.Nesting ? _depth++ : throw new NotationException(
        $"This is nested more than {InputLimits.Nesting} deep, which is the limit. Write it more simply.",
        Current.Source,
        "LimitExceeded");

    public void Leave(int level) => _depth = level;

    public NameSyntax Name(string what = "a name")
    {
        var token = Current;
        if (!token.IsName || token.Text.Length == 0)
        {
            throw Expected(what);
        }

        if (token.Kind == TokenKind.Name && Array.Exists(Keywords, token.Is))
        {
            throw new NotationException(
                $"Expected {what}, but found the keyword {token}. If it is a name, write it as `{token.Text}`.",
                token.Source);
        }

        return new NameSyntax(Take().Text, token.Source, IsBlank: token is { Kind: TokenKind.Name, Text: "_" });
    }

    public int Number(string what) => Current is { Kind: TokenKind.Number, Text.Length: <= 9 }
        ? int.Parse(Take().Text, CultureInfo.InvariantCulture)
        : throw Expected(what);

    /// <summary>One term, or several with commas between them, which are a tuple.</summary>
    public TermSyntax Message()
    {
        var parts = List(Term);
        return parts is [var only] ? only : CallSyntax.Sign(",", parts[0].Source, parts);
    }

    public ImmutableArray<T> List<T>(Func<T> item)
    {
        var items = ImmutableArray.CreateBuilder<T>();
        do
        {
            if (items.Count >= InputLimits.Variables)
            {
                throw new NotationException(
                    $"This list has more than {InputLimits.Variables} parts, which is the limit. Shorten it.",
                    Current.Source,
                    "LimitExceeded");
            }

            items.Add(item());
        }
        while (Accept(","));
        return items.ToImmutable();
    }

    public TermSyntax Term()
    {
        var level = Enter();
        var term = Power();
        while (Current.Is("*") || Current.Is("/"))
        {
            Enter();
            term = CallSyntax.Sign(Take().Text, term.Source, term, Power());
        }

        Leave(level);
        return term;
    }

    // g^x^y is (g^x)^y, since an exponent cannot be raised.
    private TermSyntax Power()
    {
        var term = Primary();
        while (Current.Is("^") || Current.Is("@") || Current.Is("^-1"))
        {
            Enter();
            var sign = Take().Text;
            term = sign == "^-1"
                ? CallSyntax.Sign(CallNames.Of(TermKind.Inverse), term.Source, term)
                : CallSyntax.Sign(sign, term.Source, term, sign == "^" ? Exponent() : Operand());
        }

        return term;
    }

    // In e^x^-1 it is x that is inverted, since a group element has no inverse.
    private TermSyntax Exponent()
    {
        var exponent = Operand();
        return Accept("^-1") ? CallSyntax.Sign(CallNames.Of(TermKind.Inverse), exponent.Source, exponent) : exponent;
    }

    /// <summary>An exponent or a key, which may stand between braces as it does in TeX.</summary>
    private TermSyntax Operand()
    {
        if (!Current.Is("{"))
        {
            return Primary();
        }

        var opener = Take();
        var term = Term();
        Close(opener, "}");
        return term;
    }

    private TermSyntax Primary()
    {
        var token = Current;
        if (token.Kind == TokenKind.Tag)
        {
            return new TagSyntax(Take().Text, token.Source);
        }

        if (token.Kind == TokenKind.Number)
        {
            return new NumberSyntax(Number("a smaller number"), token.Source);
        }

        if (Accept("@"))
        {
            return CallSyntax.Sign("@", token.Source, new NumberSyntax(Number("a height after '@'"), token.Source));
        }

        if (Accept("("))
        {
            var inner = Message();
            Close(token, ")");
            return inner;
        }

        return Accept("{") ? Braces(token) : NameOrCall();
    }

    private CallSyntax Braces(Token opener)
    {
        var body = Message();
        Close(opener, "}");
        if (!Current.IsName && !Current.Is("(") && !Current.Is("{"))
        {
            throw new NotationException(
                "Braces encrypt, and need a key after them, as in {na, a}pk(b). Write a tuple as (na, a).",
                opener.Source);
        }

        var level = Enter();
        var key = Current.Is("{") ? Operand() : Power();
        Leave(level);
        return CallSyntax.Sign(CallNames.Of(TermKind.Encryption), opener.Source, body, key);
    }

    private TermSyntax NameOrCall()
    {
        var name = Name("a term");
        var hasHeight = Current.Is(".") && Peek(1).Kind == TokenKind.Number && Peek(2).Is("(");
        int? height = hasHeight && Accept(".") ? Number("a height") : null;
        if (!Current.Is("("))
        {
            return name;
        }

        var opener = Take();
        var arguments = Current.Is(")") ? [] : List(Argument);
        Close(opener, ")");
        return new CallSyntax(name.Name, arguments, name.Source) { Height = height };
    }

    private TermSyntax Argument()
    {
        if (!Current.IsName || !Peek(1).Is("="))
        {
            return Term();
        }

        var parameter = Take();
        Take();
        return new NamedArgumentSyntax(parameter.Text, Term(), parameter.Source);
    }
}
