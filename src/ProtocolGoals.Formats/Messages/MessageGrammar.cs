using System.Text.RegularExpressions;
using ProtocolGoals.Formats.Notation;

namespace ProtocolGoals.Formats.Messages;

/// <summary>What stands before the colon of <c>a -> b over tls: …</c>.</summary>
internal sealed record RouteSyntax(NameSyntax Sender, NameSyntax Receiver, NameSyntax? Channel);

/// <summary>A line of a narration. The message is null if it could not be read.</summary>
internal sealed record ExchangeSyntax(RouteSyntax Route, TermSyntax? Message);

/// <summary>The grammar of message lines, with the numbering and punctuation of textbooks.</summary>
internal static partial class MessageGrammar
{
    // As in "- ", "1.", "(2)", "3a)" and "Message 4:".
    private const string Dash = @"-(?>\s+)";
    private const string WordAndNumber = @"(message|msg|step|m) ?(?>\d+)[.:)]|(message|msg|step) (?>\d+)";
    private const string BareNumber = @"\(?(?>\d+)([a-z']?[.:)])?";

    /// <summary>The messages of a block, with null for each that cannot be read.</summary>
    public static IEnumerable<ExchangeSyntax?> Block(Snippet block, Diagnostics diagnostics) =>
        new MessageLines(block, diagnostics).Messages().Select(line => Line(line, diagnostics));

    /// <summary>A line that YAML has split at its colon.</summary>
    public static ExchangeSyntax? Split(Snippet route, Snippet? message, Diagnostics diagnostics)
    {
        var parties = SyntaxReader.Read(Unnumbered(route), diagnostics, Route);
        var term = message is null
            ? null
            : SyntaxReader.Read(new MessageLines(message, diagnostics).Uncommented, diagnostics, Message);
        return parties is null ? null : new ExchangeSyntax(parties, term);
    }

    private static ExchangeSyntax? Line(Snippet line, Diagnostics diagnostics) =>
        SyntaxReader.Read(Unnumbered(line), diagnostics, Exchange);

    private static ExchangeSyntax Exchange(SyntaxReader reader)
    {
        var route = Route(reader);
        reader.Expect(":", "':' and the message, as in 'a -> b: na'");
        return new ExchangeSyntax(route, Message(reader));
    }

    private static RouteSyntax Route(SyntaxReader reader)
    {
        var first = reader.Name("the sender, as in 'a -> b: na'");
        var isBackward = reader.Accept("<-");
        if (!isBackward)
        {
            reader.Expect("->", "'->' between the sender and the receiver");
        }

        var second = reader.Name("the receiver");
        var channel = reader.Accept("over") ? reader.Name("a channel") : null;
        return isBackward ? new RouteSyntax(second, first, channel) : new RouteSyntax(first, second, channel);
    }

    private static TermSyntax Message(SyntaxReader reader)
    {
        var message = reader.Message();
        if (reader.Current.Is("over"))
        {
            throw new NotationException(
                "The channel comes before the colon, as in 'a -> b over tls: na'.", reader.Current.Source);
        }

        reader.Accept(".");
        return message;
    }

    private static Snippet Unnumbered(Snippet line)
    {
        var length = Numbering().Match(line.Text).Length;
        return line.Slice(length, line.Text.Length - length);
    }

    [GeneratedRegex($@"^(?>\s*)({Dash})?({WordAndNumber}|{BareNumber})?", RegexOptions.IgnoreCase)]
    private static partial Regex Numbering();
}
