using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Evidence;

/// <summary>Models, and the goals of them that several test classes refute.</summary>
internal static class Attacks
{
    public const string Responder = "Resp2(n, a, b, k, s) and Unq(k) and Non(sk(a)) and Non(inv(pk(b)))";

    public const string Exchange = """
        protocol: exchange
        roles:
          Init:
            self: a
            vars: { a: name, b: name, x: rndx, y: expt, s: text }
            fresh: [x, s]
            trace:
              - send: (a, g^x)
              - recv: enc(g^y, sk(b))
              - send: enc(s, hash(g^(x*y), bltk(a, b)))
          Resp:
            self: b
            vars: { a: name, b: name, y: rndx, x: expt }
            fresh: [y]
            trace:
              - recv: (a, g^x)
              - send: enc(g^y, sk(b))

        """;

    public const string Voucher = """
        protocol: voucher
        roles:
          Issue:
            vars: { k: skey, l: locn, old: mesg, c: chan }
            fresh: [k]
            confidential: [c]
            trace:
              - load: old at l
              - store: ("valid", k) at l
              - send: k over c
          Show:
            vars: { k: skey, c: chan }
            trace:
              - recv: k over c
              - send: enc("pay", k)
          Redeem:
            vars: { k: skey, l: locn }
            gen-st: ['("valid", k)']
            trace:
              - recv: enc("pay", k)
              - load: ("valid", k) at l
              - store: ("spent", k) at l

        """;

    public static GoalResult Decide(string model, string hypothesis, string conclusion) =>
        Judge.Decide(Models.Yaml(model).Goal(hypothesis, conclusion), SearchOptions.Default);

    public static GoalResult Authentication() => Decide(Models.Blanchet, Responder, "exists m. Init1(m, a, b, k)");

    public static GoalResult Secrecy() => Decide(Models.Blanchet, $"{Responder} and Unq(s) and Lsn(m, s)", "false");

    public static GoalResult ManInTheMiddle() => Decide(Exchange, "Init3(n, s = s) and Lsn(m, s)", "false");

    public static GoalResult DoubleLook() => Decide(Voucher, "Redeem2(m, k = k) and Redeem2(n, k = k)", "Col(m, n)");
}
