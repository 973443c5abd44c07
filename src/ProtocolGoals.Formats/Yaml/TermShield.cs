using System.Text.RegularExpressions;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>
/// Hides from YAML the punctuation inside terms, which it would take for its own: the commas of <c>[ltk(a, s)]</c>, the
/// <c>#</c> of <c>enc("msg #1", k)</c>. Each such character is replaced by one of Unicode's noncharacters, so positions
/// stay.
/// </summary>
internal static partial class TermShield
{
    private const string Punctuation = ",#:{}[]";
    private const char FirstStandIn = '\uFDD0';

    public static string Hide(string text)
    {
        var hidden = text.ToCharArray();

        // What is pending is hidden only once its parenthesis closes, so a stray one in prose does no harm.
        var openers = new Stack<int>();
        var pending = new List<int>();
        var last = '\n';
        for (var i = 0; i < text.Length; i++)
        {
            var character = text[i];
            var startsValue = openers.Count == 0 && last is '\n' or ':' or '-' or '[' or '{' or ',';
            if (character == '#' && (i == 0 || char.IsWhiteSpace(text[i - 1])))
            {
                i = text.IndexOf('\n', i) is >= 0 and var end ? end - 1 : text.Length;
            }
            else if ((character is '"' or '`' || (character is '\'' or '‘' && startsValue)) && Closer(text, i) is > 0 and var closer)
            {
                if (character == '‘')
                {
                    hidden[i] = hidden[closer] = '\'';
                }
                else if (character == '"' && openers.Count == 0 && last is not ('\n' or ':' or '-' or '[' or '{'))
                {
                    // A tag in a message that has no parentheses around it.
                    for (var at = i; at < closer; at++)
                    {
                        hidden[at] = text[at] is '#' or ':' ? StandIn(text[at]) : text[at];
                    }
                }
                else if (openers.Count > 0)
                {
                    pending.AddRange(Enumerable.Range(i, closer - i).Where(at => Punctuation.Contains(text[at], StringComparison.Ordinal)));
                }

                i = closer;
            }
            else if (character == '(')
            {
                openers.Push(pending.Count);
            }
            else if (character == ')' && openers.TryPop(out var first))
            {
                pending[first..].ForEach(at => hidden[at] = StandIn(text[at]));
                pending.RemoveRange(first, pending.Count - first);
            }
            else if (character is 'f' or 'F' or 'e' or 'E' or '∀' or '∃' && Binders().Match(text, i, Math.Min(text.Length - i, 4096)) is { Success: true } binders
                && (i == 0 || !char.IsLetterOrDigit(text[i - 1])))
            {
                for (var end = i + binders.Length - 1; i < end; i++)
                {
                    hidden[i] = text[i] is ':' or ',' ? StandIn(text[i]) : text[i];
                }
            }
            else if (character is ':' or '-' && (character == ':' || last == '\n') && (i + 1 == text.Length || char.IsWhiteSpace(text[i + 1])))
            {
                openers.Clear();
                pending.Clear();
            }
            else if (openers.Count > 0 && character is ',' or '{' or '}')
            {
                pending.Add(i);
            }

            last = character is ' ' or '\t' ? last : character;
        }

        return new string(hidden);
    }

    public static string Show(string text) =>
        text.AsSpan().ContainsAnyInRange(FirstStandIn, (char)(FirstStandIn + Punctuation.Length - 1)) ? string.Concat(text.Select(Show)) : text;

    public static char Show(char character) => (uint)(character - FirstStandIn) < Punctuation.Length ? Punctuation[character - FirstStandIn] : character;

    private static char StandIn(char character) => (char)(FirstStandIn + Punctuation.IndexOf(character, StringComparison.Ordinal));

    /// <summary>Where the quote at <paramref name="start"/> closes, if it does so on its line; else 0.</summary>
    private static int Closer(string text, int start)
    {
        var closer = text[start] == '‘' ? '’' : text[start];
        for (var i = start + 1; i < Math.Min(text.Length, start + 1024) && text[i] != '\n' && text[i] != '‘'; i++)
        {
            if ((closer == '"' && text[i] == '\\') || (closer == '\'' && text.AsSpan(i).StartsWith("''")))
            {
                i++;
            }
            else if (text[i] == closer && (closer != '’' || text.AsSpan(i + 1).TrimStart(' ') is [] or ['\n' or ',' or ']' or '}' or ':' or '#', ..]))
            {
                return i;
            }
        }

        return 0;
    }

    // As in "exists m, x: name."
    [GeneratedRegex(@"^(?:(?:forall|exists)\s|[∀∃])\s*(?>(?:[\w'’-]+|`[^`\n]*`)(?: *: *[\w-]+)?)(?>\s*,\s*(?:[\w'’-]+|`[^`\n]*`)(?: *: *[\w-]+)?)* *\.", RegexOptions.IgnoreCase)]
    private static partial Regex Binders();
}
