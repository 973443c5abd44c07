using ProtocolGoals.Tests.Caveats;

namespace ProtocolGoals.Tests.Meaning;

/// <summary>A goal that is meant to be dead is not vacuous merely because a run needs what the adversary has.</summary>
public class RunAloneTests
{
    private const string Stuck = """S: { vars: { k: skey }, trace: [send: '"hello"', recv: 'enc("never", k)'] }""";

    [Fact]
    public void A_run_may_need_a_public_key()
    {
        var protocol = Models.Yaml($$"""
            protocol: needs-key
            roles:
              R: { vars: { p: mesg }, trace: [recv: p] }
              {{Stuck}}
            rules:
              static: { if: 'R1(r, p = p)', then: 'exists s: rndx. p = g^s and Non(s)' }
            goals:
              dead: { if: 'R1(r) and S2(t, k = k) and Non(k)', then: false }
            """);

        Assert.Equal(Verdict.Achieved, protocol.Result().Verdict);
    }

    [Fact]
    public void A_run_may_need_a_leak()
    {
        var protocol = Models.Yaml($$"""
            protocol: needs-leak
            roles:
              R: { vars: { k: skey }, pen-non-orig: [k], trace: [recv: k] }
              {{Stuck}}
            rules:
              any: { if: 'S2(s, k = k)', then: 'Fact(seen, k)' }
            goals:
              dead: { if: 'R1(r, k = k) and S2(t, k = j) and Non(j) and RevealedAfter(k, t@1)', then: false }
            """);

        Assert.Equal(Verdict.Achieved, protocol.Result().Verdict);
    }
}
