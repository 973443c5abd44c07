using System.Globalization;
using ProtocolGoals.Formats.Notation;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>
/// Reads a node as the kind of value that its place calls for. A node of another kind is reported, and gives nothing.
/// </summary>
internal static class Shapes
{
    private const int LongestTitle = 1000;

    public static IReadOnlyList<YamlNode> Items(this YamlNode node) =>
        node is YamlList list ? list.Items : node.IsEmpty ? [] : [node];

    public static IReadOnlyList<YamlEntry> Entries(
        this YamlNode node, string what, Diagnostics diagnostics, string example = "name: …")
    {
        if (node is not YamlMap && !node.IsEmpty && node is not YamlList { Items: [] })
        {
            var message = node is YamlList
                ? $"YAML reads {what} as a list, but it must be a map. "
                    + $"Write its entries without dashes or square brackets, as in '{example}'."
                : $"YAML reads {what} as text, but it must be a map. "
                    + $"Write its entries as in '{example}', with a space after the colon.";
            diagnostics.Error("WrongShape", message, node.Source);
        }

        return (node as YamlMap)?.Entries ?? [];
    }

    public static Snippet? Text(this YamlNode node, string what, Diagnostics diagnostics)
    {
        if (node is not YamlScalar)
        {
            var message = node switch
            {
                YamlMap { IsFlow: true } =>
                    $"YAML takes an unquoted {{…}} for a map, but {what} must be text. {YamlFaults.QuoteTerms}",
                YamlMap =>
                    $"YAML reads {what} as a map, but it must be text. "
                        + "If it holds ': ', put the whole of it between single quotes.",
                _ =>
                    $"YAML reads {what} as a list, but it must be text. "
                        + "Write a tuple as (a, b), and join formulas with 'and'.",
            };
            diagnostics.Error("WrongShape", message, node.Source);
        }

        return (node as YamlScalar)?.Snippet;
    }

    /// <summary>Which of a few words the node is, in any letter case.</summary>
    public static string? Word(this YamlNode node, string what, IReadOnlyList<string> words, Diagnostics diagnostics)
    {
        var text = node.Text(what, diagnostics)?.Text.Trim();
        var word = text is null ? null : Fields.Match(text, words);
        if (text is not null && word is null)
        {
            var advice = Spelling.Advice(text, words, "values");
            diagnostics.Error("UnknownValue", NotAValue(text, what, advice), node.Source);
        }

        return word;
    }

    public static double? Number(this YamlNode node, string what, bool isWhole, Diagnostics diagnostics)
    {
        if (node.Text(what, diagnostics) is not { } text)
        {
            return null;
        }

        if (double.TryParse(text.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && number is > 0 and <= int.MaxValue && (!isWhole || double.IsInteger(number)))
        {
            return number;
        }

        var advice = $"Write a {(isWhole ? "whole " : "")}number from 1 to {int.MaxValue}.";
        diagnostics.Error("UnknownValue", NotAValue(text.Text, what, advice), node.Source);
        return null;
    }

    public static NameSyntax? Name(this YamlNode node, string what, Diagnostics diagnostics) =>
        node.Text(what, diagnostics) is { } text ? SyntaxReader.Read(text, diagnostics, reader => reader.Name()) : null;

    /// <summary>The name of a protocol, role or goal, which may be any text that is not empty.</summary>
    public static string? Title(this YamlNode node, string what, Diagnostics diagnostics)
    {
        var title = node.Text(what, diagnostics)?.Text;
        if (title is not null && (string.IsNullOrWhiteSpace(title) || title.Length > LongestTitle))
        {
            var message = $"This cannot be {what}. Give a name of 1 to {LongestTitle} characters.";
            diagnostics.Error("BadName", message, node.Source);
            return null;
        }

        return title;
    }

    private static string NotAValue(string text, string what, string advice) =>
        $"'{Spelling.Shorten(text)}' is not a value of {what}. {advice}";
}
