using ProtocolGoals.Formats.Cpsa;

namespace ProtocolGoals.Tests.Cpsa;

public class RefusalTests
{
    [Theory]
    [InlineData("k: mesg", "", "recv: k, send: 'enc(n, k)'", "has the sort mesg")]
    [InlineData("l: locn", "", "load: n at l, load: n at l", "twice in one step")]
    [InlineData("k: akey", "k, inv(k)", "send: 'enc(n, k)', send: inv(k)", "before it uses inv(k)")]
    [InlineData("l: locn", "", "load: n at l, store: n at l", "")]
    [InlineData("k: akey", "k, inv(k)", "send: 'k, sign(n, inv(k))'", "")]
    public void An_export_warns_of_what_CPSA_stops_at(string variable, string fresh, string trace, string reason)
    {
        var protocol = Models.Yaml($$"""
            protocol: p
            roles: { R: { vars: { n: nonce, {{variable}} }, fresh: [{{fresh}}], trace: [{{trace}}] } }
            """);
        var warnings = new List<Finding>();

        CpsaWriter.Write([protocol.Definition], warnings.AddRange);

        Assert.Equal(reason == "" ? 0 : 1, warnings.Count);
        Assert.All(warnings, warning => Assert.Contains(reason, warning.Message, StringComparison.Ordinal));
    }
}
