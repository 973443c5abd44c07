using System.Text.Json;
using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Diagrams;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Diagrams;

/// <summary>Models that between them have everything that a picture or a report can show.</summary>
internal static class Samples
{
    /// <summary>Markup, escapes, comments and links of every format that we write.</summary>
    public const string Markup =
        """</svg><img src=x onerror=alert(1)> "q" 'a' &amp; ]]> --> a|b `c` *d* """
        + """[e](f) {0} \N #35; %%{x}%% $$y$$ http://z www.z.z""";

    public const string Hostile = Markup + "\n\u001b\0\u202e\uffff 名前 😀";

    public const string HostileShown = Markup + @"\u000a\u001b\u0000\u202e\uffff 名前 😀";

    /// <summary>Goals with every verdict, expected or not.</summary>
    public const string Blanchet = Models.Blanchet + """
        goals:
          proved:
            if: Init2(n, a, b, k, s) and Unq(k) and Non(inv(pk(b)))
            then: exists m. Resp2(m, a, b, k, s)
          broken:
            if: Resp2(n, a, b, k, s) and Unq(k) and Non(sk(a)) and Non(inv(pk(b)))
            then: exists m. Init1(m, a, b, k)
          leak:
            if: Resp2(n, a, b, k, s) and Lsn(m, s) and Unq(k) and Unq(s) and Non(sk(a)) and Non(inv(pk(b)))
            then: false
            expect: violated
          empty:
            if: Init2(n, k = k) and Non(k)
            then: exists m. Resp2(m)
          cut-off:
            if: Init2(n, a, b, k, s) and Unq(k) and Non(inv(pk(b)))
            then: exists m. Resp2(m, a, b, k, s)
            limits: { max-strands: 1 }
          Init.finishes:
            if: Init2(n)
            then: false
            expect: violated
        """;

    public const string Token = """
        protocol: token
        roles:
          Issuer:
            vars: { t: text, tls: chan, db: locn, old: mesg }
            fresh: [t]
            trace:
              - load: old at db
              - store: ("issued", t) at db
              - send: t over tls
          Server:
            vars: { t: text, net: chan, db: locn }
            gen-st: ['("issued", t)']
            trace:
              - recv: t over net
              - load: ("issued", t) at db
              - send: ("ok", t)
        rules:
          private:
            if: Issuer3(n, tls = c)
            then: Conf(c)
        goals:
          secret:
            if: Issuer3(n, t = t) and Lsn(m, t)
            then: false
            expect: violated
          issued:
            if: Server3(n, t = t)
            then: exists m. Issuer3(m, t = t)
        """;

    public const string DiffieHellman = """
        protocol: plain-dh
        roles:
          Init:
            vars: { x: rndx, y: expt, s: text }
            fresh: [x, s]
            trace:
              - send: g^x
              - recv: g^y
              - send: enc(s, hash(g^(x*y)))
          Resp:
            vars: { y: rndx, x: expt, s: text }
            fresh: [y]
            trace:
              - recv: g^x
              - send: g^y
              - recv: enc(s, hash(g^(x*y)))
        goals:
          man-in-the-middle:
            if: Init3(n, s = s) and Resp3(m, s = s) and Lsn(l, s)
            then: false
        """;

    /// <summary>Eight roles with long names, which pass a long message along while the adversary reads it.</summary>
    public static string Relay => "protocol: relay\nroles:\n" + string.Concat(Enumerable.Range(1, 8).Select(i => $"""
          Intermediate-certification-authority-{(char)('a' + i)}:
            vars: {"{"} originator: name, authority: name, session-identifier: text, shared-key: skey {"}"}
            trace:
              - {(i == 1 ? "send: originator" : $"recv: {RelayMessage(i - 1)}")}
              - send: (originator, {RelayMessage(i)})

        """)) + """
        goals:
          unreachable:
            if: Intermediate-certification-authority-i2(n, shared-key = k) and Non(k)
            then: false
        """;

    /// <summary>A model whose protocol, goal, role, variable, rule and tag all have hostile names.</summary>
    public static string Hostility => $$"""
        protocol: {{Json(Hostile)}}
        roles:
          {{Json(Hostile)}}:
            vars: { {{Json(Name("v" + Hostile))}}: text }
            trace:
              - send: {{Json($"({TermNotation.Quote(Hostile, '"')}, {Name("v" + Hostile)})")}}
        rules:
          {{Json(Hostile)}}:
            if: {{Json($"{Name(Hostile)}.1(n, v)")}}
            then: Unq(v)
        goals:
          {{Json(Hostile)}}:
            if: {{Json($"{Name(Hostile)}.1(n, v) and Lsn(m, v)")}}
            then: false
        """;

    public static string Text(string name) => name switch
    {
        nameof(Blanchet) => Blanchet,
        nameof(Token) => Token,
        nameof(DiffieHellman) => DiffieHellman,
        nameof(Relay) => Relay,
        _ => Hostility,
    };

    public static TheoryData<string> Names =>
        [nameof(Blanchet), nameof(Token), nameof(DiffieHellman), nameof(Relay), nameof(Hostility)];

    public static List<GoalResult> Results(string model) => Results(Models.Yaml(model));

    public static List<GoalResult> Results(Protocol protocol) =>
        [.. protocol.Goals.Select(goal => Judge.Decide(goal, SearchOptions.Default))];

    /// <summary>Each goal's starting point, and its attack as a skeleton and as an execution.</summary>
    public static List<Diagram> Diagrams(string model) =>
    [
        .. Results(model)
            .SelectMany(result => Pictures(result.Attack).Prepend(Picture.Of(Skeleton.Of(result.Goal))))
            .Select(picture => picture.ToDiagram()),
    ];

    private static Picture[] Pictures(Execution attack) =>
        attack is null ? [] : [Picture.Of(attack.Skeleton), Picture.Of(attack)];

    /// <summary>Text without the spaces and line breaks that wrapping may have changed.</summary>
    public static string Squeeze(IEnumerable<string> lines) =>
        string.Concat(string.Concat(lines).Where(character => !char.IsWhiteSpace(character)));

    private static string RelayMessage(int hop) =>
        $"""enc("hop number {hop} of the certification path", session-identifier, """
        + "hash(originator, authority, session-identifier), pk(authority), shared-key)";

    private static string Name(string name) => TermNotation.Identifier(name);

    private static string Json(string text) => JsonSerializer.Serialize(text).Replace(@"\uD83D\uDE00", "😀");
}
