using ProtocolGoals.Formats.Yaml;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Tests.Design;
using static ProtocolGoals.Tests.Design.Designs;

namespace ProtocolGoals.Tests.Meaning;

/// <summary>A run knows things from its start, so each term that it names has its goals.</summary>
public class NamedTermTests
{
    [Fact]
    public void A_key_made_of_public_values_is_violated_for_both_parties()
    {
        var protocol = CaseFiles.Read("verdicts", "let-key-dropped")[0];

        Assert.Equal(Verdict.Violated, Offered(protocol, "Caller.secrecy.session").Tested());
        Assert.Equal(Verdict.Violated, Offered(protocol, "Host.secrecy.session").Tested());
    }

    [Theory]
    [InlineData("hash(n, a, b)", Verdict.Violated)]
    [InlineData("hash(n, ca)", Verdict.Violated)]
    [InlineData("hash(n, psk)", Verdict.Achieved)]
    [InlineData("hash(n, ltk(a, b))", Verdict.Achieved)]
    [InlineData("enc(n, psk)", Verdict.Achieved)]
    [InlineData("enc(n, pk(b))", Verdict.Violated)]
    public void A_key_over_values_that_no_message_has_gets_its_goals(string key, Verdict verdict)
    {
        var protocol = Models.Yaml(Naming(key));

        foreach (var name in new[] { "Init.secrecy.key", "Resp.secrecy.key" })
        {
            var goal = Offered(protocol, name);
            Assert.Equal((verdict, verdict), (goal.Tested(), goal.TestedAsPrinted()));
            Assert.Equal(verdict, Offered(protocol.Exported(), name).Tested());
        }
    }

    [Fact]
    public void A_key_that_is_handed_over_whole_is_a_secret_of_its_receiver()
    {
        var protocol = Models.Yaml("""
            protocol: derived-for-you
            parties: { Init: a, Resp: b }
            fresh: { a: [n] }
            let: { key: 'hash("kdf", n)' }
            messages:
              - a -> b: enc(key, pk(b))
            """);

        Assert.Equal(Verdict.Achieved, Offered(protocol, "Init.secrecy.key").Tested());
        Assert.Equal(Verdict.Violated, Offered(protocol, "Resp.secrecy.key").TestedAsPrinted());
    }

    [Fact]
    public void A_value_that_is_no_secret_gets_a_notice_and_can_be_asked_about()
    {
        var protocol = Models.Yaml(Naming("hash(n, psk)"));

        Assert.DoesNotContain(protocol.StandardGoals, goal => goal.Name == "Init.secrecy.n");
        Assert.Contains(protocol.StandardWarnings, notice => notice.Message.StartsWith(
            "Init.secrecy.n was skipped, because it is sent in clear.", StringComparison.Ordinal));
        Assert.Equal(Verdict.Violated, protocol.Named("Init.secrecy.n").Tested());
    }

    [Fact]
    public void A_term_that_no_run_has_a_value_for_gets_a_warning()
    {
        var byHand = Models.Yaml("""
            protocol: idle
            roles:
              Init:
                vars: { n: nonce, salt: data }
                let: { key: 'hash(n, salt)' }
                trace: [send: n]
            """);

        var ofMessages = YamlReader.Read(Naming("hash(n, unsent)"), "model.yaml").Warnings;
        var ofRoles = Assert.Single(byHand.StandardWarnings);

        Assert.Equal("UnusedLet", Assert.Single(ofMessages).Code);
        Assert.Contains("no run of Init has a value for 'salt'", ofRoles.Message, StringComparison.Ordinal);
    }

    private static Goal Offered(Protocol protocol, string name) =>
        protocol.StandardGoals.Single(goal => goal.Name == name);

    private static string Naming(string key) => $$"""
        protocol: naming
        parties: { Init: a, Resp: b }
        vars: { psk: skey, ca: name }
        knows: { a: [psk], b: [psk] }
        fresh: { a: [n, unsent] }
        let: { key: '{{key}}' }
        messages:
          - a -> b: n
        """;
}
