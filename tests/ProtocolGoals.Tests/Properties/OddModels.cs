using System.Text.RegularExpressions;
using ProtocolGoals.Tests.Exploration;

namespace ProtocolGoals.Tests.Properties;

/// <summary>
/// Writes small models that nobody would design. Their roles draw on a few messages, with variables exchanged, so that
/// look-alikes, second senders and two readings of one trace are the rule and not the exception.
/// </summary>
internal sealed partial class OddModels(Tape tape)
{
    public static readonly Dictionary<string, string> Sorts = new()
    {
        ["a"] = "name",
        ["b"] = "name",
        ["s"] = "name",
        ["n"] = "nonce",
        ["m"] = "nonce",
        ["k"] = "skey",
        ["j"] = "skey",
        ["u"] = "akey",
        ["p"] = "rndx",
        ["q"] = "rndx",
        ["e"] = "expt",
        ["x"] = "mesg",
        ["c"] = "chan",
        ["d"] = "chan",
        ["l"] = "locn",
        ["o"] = "locn",
    };

    private static readonly string[][] Exchanges = [["a", "b"], ["n", "m"], ["k", "j"], ["p", "q"], ["a", "s"]];

    private static readonly string[][] Vocabularies =
    [
        ["n", "m", "a", "enc(n, bltk(a, b))", "enc(n, a, bltk(a, b))", "enc(m, bltk(a, b))", "sign(n, sk(a))"],
        ["n", "(n, m)", "k", "enc(n, k)", "enc(n, m, k)", "enc(k, j)", "hash(n, k)", "enc(x, k)", "x"],
        ["n", "(a, b)", "enc(n, pk(a))", "enc(n, b, pk(a))", "sign(n, b, sk(a))", "enc(k, ltk(a, b))", "enc(n, k)"],
        ["g^p", "g^(p*q)", "(g^p, g^q)", "enc(n, hash(g^(p*q)))", "enc(n, g^p, k)", "n", "p"],
        ["n over c", "(n, m) over c", "n over d", "enc(n, k) over c", "x over c", "n", "k over c", "enc(n, k)"],
        ["n at l", "m at l", "n at o", "k at l", "(n, m) at l", "n", "enc(n, k)", "k"],
        ["g^p", "g^e", "enc(n, hash(g^(p*e)))", "enc(n, hash(g^(p*q)))", "sign(g^p, g^e, sk(a))", "g^(p*e)", "n"],
        ["enc(x, k)", "enc(n, x, k)", "enc(enc(n, j), k)", "enc(x, j)", "enc(n, m, j)", "(x, n)", "hash(x)", "n"],
        ["u", "inv(u)", "enc(n, u)", "sign(n, inv(u))", "sign(u, sk(a))", "pk(a)", "enc(n, pk(a))", "n", "a"],
        ["enc(g^p, k)", "enc(n, g^q, k)", "sign(g^(p/q), sk(a))", "sign(g^p, sk(a))", "hash(p*q)", "g^(p/q)", "q"],
    ];

    /// <summary>The variables of a text, in order of first occurrence.</summary>
    public static List<string> VariablesIn(string text) =>
        [.. Letter().Matches(text).Select(found => found.Value).Where(Sorts.ContainsKey).Distinct()];

    /// <summary>Some atoms over the variables that could be secrets.</summary>
    public static IEnumerable<string> KeysOver(List<string> variables)
    {
        string[] keys = ["k", "j", "p", "q", "inv(u)", "sk(a)", "sk(b)", "inv(pk(a))", "inv(pk(b))", "bltk(a, b)"];
        return keys.Append("ltk(a, b)").Where(key => VariablesIn(key).TrueForAll(variables.Contains));
    }

    public List<OddRole> Roles()
    {
        var vocabulary = tape.Pick(Vocabularies).Concat(tape.Chance(25) ? tape.Pick(Vocabularies) : []).ToList();
        var pool = Enumerable.Range(0, 2 + tape.Below(3)).Select(_ => tape.Pick(vocabulary)).ToList();
        List<OddRole> roles = [];
        foreach (var name in new[] { "A", "B", "C" }.Take(2 + tape.Below(2)))
        {
            var start = roles.Count > 0 && tape.Chance(35) ? tape.Pick(roles).Events.Take(1 + tape.Below(2)) : [];
            var events = start.Select(step => tape.Chance(30) ? Exchanged(step) : step).ToList();
            for (var length = tape.Pick(1, 2, 2, 3, 3, 4); events.Count < length;)
            {
                events.Add(Event(tape.Chance(25) ? Exchanged(tape.Pick(pool)) : tape.Pick(pool), events));
            }

            roles.Add(Role(name, events));
        }

        return roles;
    }

    [GeneratedRegex(@"\b[a-z]\b")]
    private static partial Regex Letter();

    private string Exchanged(string text)
    {
        var pair = tape.Pick(Exchanges);
        return Letter().Replace(text, found =>
            found.Value == pair[0] ? pair[1] : found.Value == pair[1] ? pair[0] : found.Value);
    }

    private string Event(string message, List<string> earlier)
    {
        var unseen = VariablesIn(message).Except(VariablesIn(string.Join(' ', earlier)));
        var lacksMessage = unseen.Any(variable => Sorts[variable] is "mesg" or "expt");
        var isOutbound = !lacksMessage && tape.Chance(55);
        var verb = message.Contains(" at ") ? isOutbound ? "store" : "load" : isOutbound ? "send" : "recv";
        return $"{verb}: '{message}'";
    }

    private OddRole Role(string name, List<string> events)
    {
        var used = VariablesIn(string.Join(' ', events));
        var self = tape.Chance(55) ? tape.Pick("a", "b", "s") : null;
        var picked = used.FindAll(variable =>
            (Sorts[variable] is "nonce" or "skey" or "rndx" or "akey" || (variable == "b" && self is null))
            && events.Find(step => VariablesIn(step).Contains(variable)).StartsWith('s'));
        var made = tape.Some(picked, 55);
        var keys = KeysOver([.. used.Except(made)]).ToList();
        var channels = used.FindAll(variable => Sorts[variable] == "chan");
        (string Key, List<string> Values)[] entries =
        [
            (tape.Pick("fresh", "fresh", "fresh", "uniq-gen", "uniq-orig"), made),
            (tape.Pick("always-uncompromised", "always-uncompromised", "pen-non-orig"), tape.Some(keys, 20)),
            ("knows", tape.Some(used.Except(made).Where(variable => Sorts[variable] is "skey" or "rndx"), 12)),
            (tape.Pick("authenticated", "confidential"), tape.Some(channels, 40)),
            ("gen-st", events.Exists(step => step.StartsWith('l')) ? tape.Some(used.Intersect(["n"]), 60) : []),
            ("facts", used.Contains("a") && used.Contains("b") && tape.Chance(12) ? ["neq(a, b)"] : []),
        ];
        var lines = entries.Where(entry => entry.Values.Count > 0)
            .Select(entry => $"{entry.Key}: [{string.Join(", ", entry.Values.Select(value => $"'{value}'"))}]");
        var peers = self is "a" && used.Contains("b") && tape.Chance(30) ? new[] { "peers: { B: b }" } : [];
        return new OddRole(name, self, events, [.. lines, .. peers]);
    }
}

/// <param name="Lines">Its assumptions, as entries of the model format.</param>
internal sealed record OddRole(string Name, string Self, List<string> Events, List<string> Lines)
{
    /// <summary>What it starts with besides its owner.</summary>
    public string Given { get; init; }

    /// <summary>The variables that a predicate of this height can name.</summary>
    public List<string> ParametersAt(int height) =>
        OddModels.VariablesIn($"{string.Join(' ', Events.Take(height))} {Self} {Given}");

    public override string ToString()
    {
        var variables = ParametersAt(Events.Count).Select(variable => $"{variable}: {OddModels.Sorts[variable]}");
        string[] entries =
        [
            .. Self is null ? [] : new[] { $"self: {Self}" },
            $"vars: {{ {string.Join(", ", variables)} }}",
            .. Lines,
            $"trace: [{string.Join(", ", Events)}]",
        ];
        return $"  {Name}:\n{string.Concat(entries.Select(entry => $"    {entry}\n"))}";
    }
}
