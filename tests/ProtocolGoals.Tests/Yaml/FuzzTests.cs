using System.Text.RegularExpressions;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Formats.Yaml;
using ProtocolGoals.Models;

namespace ProtocolGoals.Tests.Yaml;

/// <summary>
/// Mutates sound texts from a fixed seed. The only outcomes allowed are a result or errors that lie inside the text.
/// </summary>
public partial class FuzzTests
{
    private const int Rounds = 1500;

    private const string Narrated = """
        protocol: narrated
        parties: { Init: a, Resp: b, Serv: s }
        vars: { psk: skey, sb: rndx, dk: akey, tls: chan }
        fresh: { a: { na: nonce, x: rndx, k: skey }, b: { y: rndx, ek: akey }, s: [ns] }
        knows: { a: [psk, g^sb], b: [sb, inv(dk)], s: psk }
        let: { ticket: enc(ns, a, ltk(b, s)), ks: hash("kdf", g^(x*y), g^sb^x) }
        authenticated: [tls]
        messages: |
          1. a -> s over tls: a, b, {na}psk
          2. s -> a : {ticket, hash(ns), na}psk
          3. a -> b : ticket, g^x, {{na}sk(a)}k
          4. b -> a : g^y, ek, {ns}ks, sign({{na}sk(a)}k, inv(dk))
          5. a -> b : {k, mac(ns, ks)}ek, {a}hash(ns)
        goals:
          secrecy: Resp3(n, ks = k) and Lsn(m, k) implies false
        """;

    private static readonly string[] Pieces =
    [
        "(", ")", "{", "}", "[", "]", ",", ":", ": ", ".", "=", "!=", "^", "*", "/", "@", "@2", "_", "-", "- ", "->",
        "#", " #", "\"", "'", "`", "``", "\\", "\n", "\t", "  ",
        "&a ", "*a", "<<: ", "? ", "|", ">", "!", "%", "---\n", "“", "‘", "\0", "\ud800", "\ufdd0",
        "0", "1", "99999999999", "g", "inv", "base", "mesg", "chan", "locn", "node", "expt",
        " and ", " or ", "exists ", "forall ", "false", " implies ", " over ", " from 1", "msgAt(n)", "\"t\"", "()",
    ];

    [Theory]
    [InlineData(RoleFormTests.Everything, 1)]
    [InlineData(Narrated, 2)]
    public void A_mutated_model_is_refused_with_a_place_or_reads_and_is_written_back(string model, int seed) =>
        Fuzz(model, seed, text =>
        {
            var protocols = YamlReader.Read(text, "model.yaml").Protocols;
            var written = Record.Exception(() => YamlReader.Read(YamlWriter.Write(protocols), "written.yaml"));
            Assert.Null(written);
        });

    [Fact]
    public void A_mutated_goal_is_refused_with_a_place_or_prints_and_has_a_skeleton_or_none()
    {
        var protocol = Models.Yaml(RoleFormTests.Everything);
        const string Goal = "forall t: text. Client3(n, a, d, _, x, gy, nonce, dk, c) and Lsn(m, (gy^x, t)) "
            + "and Non(inv(dk)) and Auth(c) and UgenAt(x, n@1) and Fact(f, n, a) "
            + "implies (exists o, l. Device2(o, old = t, l = l) and Prec(o@1, n)) or a = d";

        Fuzz(Goal, 3, text =>
        {
            var sentence = FormulaParser.ParseGoal(protocol.Definition, text, null);
            var printed = sentence.ToString();
            Assert.Null(Record.Exception(() => FormulaParser.ParseGoal(protocol.Definition, printed, null)));
            Assert.NotNull(Skeleton.Of(new Goal(protocol, new GoalDefinition("goal", sentence))));
        });
    }

    [Fact]
    public void A_mutated_term_is_refused_with_a_place_or_prints() => Fuzz(
        "forall k: skey. enc({a, \"t\\u0041\"}pk(a, \"l\"), g^(x*y/z), mac(`b c`, inv(e), k), bltk(a, d))",
        4,
        text => Assert.NotEmpty(FormulaParser.ParseTerms([text])[0].ToString()));

    private static bool IsIn(string[] lines, Source place) =>
        place is { Line: > 0, Column: > 0 }
        && place.Line <= lines.Length
        && place.Column <= lines[place.Line - 1].Length + 1;

    private static void Fuzz(string original, int seed, Action<string> read)
    {
        read(original);
        var random = new Random(seed);
        var refused = 0;
        for (var round = 0; round < Rounds; round++)
        {
            var text = Mutate(original, random);
            var failure = Record.Exception(() => read(text));
            var lines = text.Split('\n');
            var isLocated = failure is ModelException { Findings: [_, ..] errors }
                && errors.All(error => IsIn(lines, error.Source));
            if (failure is not null && !isLocated)
            {
                Assert.Fail($"{failure}\nfrom:\n{text}");
            }

            refused += isLocated ? 1 : 0;
        }

        Assert.InRange(refused, Rounds / 10, Rounds - (Rounds / 100));
    }

    private static string Mutate(string text, Random random)
    {
        var words = Word().Matches(text).Select(match => match.Value).ToList();
        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            var at = random.Next(words.Count);
            var names = words.FindAll(word => word.Length > 0 && char.IsLetter(word[0]));
            var name = words.FindIndex(at, names.Contains);
            switch (random.Next(6))
            {
                case 0:
                    words.RemoveRange(at, Math.Min(random.Next(1, 5), words.Count - at));
                    break;
                case 1:
                    words.Insert(at, Pieces[random.Next(Pieces.Length)]);
                    break;
                case 2:
                    words[at] = Pieces[random.Next(Pieces.Length)];
                    break;
                default:
                    words[Math.Max(name, 0)] = names[random.Next(names.Count)];
                    break;
            }
        }

        return string.Concat(words);
    }

    [GeneratedRegex(@"[\w-]+|\W")]
    private static partial Regex Word();
}
