using ProtocolGoals.Algebra;

namespace ProtocolGoals.Formats.Notation;

internal enum TokenKind
{
    Name,

    /// <summary>A name between backquotes, which is never a keyword.</summary>
    QuotedName,
    Tag,
    Number,

    /// <summary>Punctuation, or a logical sign under the spelling of its keyword.</summary>
    Symbol,
    End,
}

internal readonly record struct Token(TokenKind Kind, string Text, Source Source)
{
    public bool IsName => Kind is TokenKind.Name or TokenKind.QuotedName;

    /// <summary>Whether it is this punctuation, or this keyword in any letter case.</summary>
    public bool Is(string text) =>
        Kind is TokenKind.Symbol or TokenKind.Name && Text.Equals(text, StringComparison.OrdinalIgnoreCase);

    public override string ToString() => Kind switch
    {
        TokenKind.End => "the end",
        TokenKind.Tag => TermNotation.Quote(Spelling.Shorten(Text), '"'),
        _ => $"'{Spelling.Shorten(Text)}'",
    };
}
