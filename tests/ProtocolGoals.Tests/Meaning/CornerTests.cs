using ProtocolGoals.Design;
using ProtocolGoals.Formats;
using ProtocolGoals.Tests.Caveats;

namespace ProtocolGoals.Tests.Meaning;

/// <summary>Small models at the edges of the language. Each says in its first line what it is about.</summary>
public class CornerTests
{
    [Theory]
    [InlineData("exchanged-across-roles", "weak", Verdict.Violated)]
    [InlineData("exchanged-member-dh", "xy", Verdict.Violated)]
    [InlineData("exchanged-member-dh", "yx", Verdict.Violated)]
    [InlineData("exchanged-member-plain", "weak", Verdict.Violated)]
    [InlineData("exchanged-member-plain", "mirror", Verdict.Violated)]
    [InlineData("exchanged-member-secrecy", "weak", Verdict.Violated)]
    [InlineData("hypothesis-exchanged", "weak", Verdict.Violated)]
    [InlineData("rule-swapped-reading", "weak", Verdict.Violated)]
    [InlineData("rule-hidden-owner", "col", Verdict.Achieved)]
    [InlineData("rule-hidden-owner", "col-premise", Verdict.Violated)]
    [InlineData("rule-hidden-owner", "strong", Verdict.Achieved)]
    [InlineData("same-self-other-place", "weak", Verdict.Violated)]
    [InlineData("recast-pins", "weak", Verdict.Violated)]
    [InlineData("reveal-compound", "weak", Verdict.Inconclusive)]
    [InlineData("listeners-one", "weak", Verdict.Violated)]
    [InlineData("settled-open-choice", "weak", Verdict.Inconclusive)]
    [InlineData("second-sender-unseen", "mesg-weak", Verdict.Inconclusive)]
    [InlineData("second-sender-unseen", "unnamed-weak", Verdict.Violated)]
    [InlineData("second-sender-unseen", "longer-weak", Verdict.Violated)]
    [InlineData("lookalike-without-transition", "g", Verdict.Achieved)]
    [InlineData("own-reading-lasts", "g", Verdict.Achieved)]
    [InlineData("first-case", "g", Verdict.Achieved)]
    [InlineData("senc-key", "weak", Verdict.Inconclusive)]
    [InlineData("holder-with-other-name", "Init.secrecy.k", Verdict.Violated)]
    [InlineData("holder-with-other-name", "Resp.secrecy.k", Verdict.Achieved)]
    [InlineData("holder-without-knows", "Server.secrecy.n", Verdict.Violated)]
    [InlineData("holder-of-verifier", "Server.secrecy.n", Verdict.Violated)]
    [InlineData("holder-in-one-role", "Node.secrecy.na", Verdict.Violated)]
    [InlineData("peers-called-me", "Door.agreement.Phone", Verdict.Violated)]
    [InlineData("peers-called-me", "Door.aliveness.Phone", Verdict.Achieved)]
    public void A_goal_has_its_verdict(string file, string goal, Verdict verdict) =>
        Assert.Equal(verdict, Corner(file).Result(goal).Verdict);

    [Theory]
    [InlineData("exchanged-member-plain", "caveat-ab", "LookalikeRun")]
    [InlineData("exchanged-member-plain", "caveat-ba", "LookalikeRun")]
    [InlineData("peers-called-me", "own", "LookalikeRun")]
    [InlineData("unclaimed-exponent", "Init.key-compromise-impersonation.Resp", "KeyNeverLeaks")]
    [InlineData("unclaimed-exponent", "Resp.key-compromise-impersonation.Init", "")]
    [InlineData("impersonation-by-shared-key", "Init.key-compromise-impersonation.Resp", "KeyNeverLeaks")]
    [InlineData("impersonation-by-shared-key", "Resp.key-compromise-impersonation.Init", "")]
    [InlineData("signs-with-public-half", "Init.secrecy.k", "PublicKeyAssumedSecret")]
    [InlineData("signs-with-verifying-key", "Init.secrecy.k", "PublicKeyAssumedSecret")]
    [InlineData("signs-with-verifying-key", "Init.secrecy.m", "")]
    [InlineData("password-before-opening", "secret-at-3", "GuessablePassword")]
    [InlineData("reflection-before-opening", "alive-at-2", "UncheckedReflection")]
    [InlineData("shorter-branch", "shorter-agreement", "GuessablePassword PartialAgreement")]
    [InlineData("insider-guesses", "Init.secrecy.k", "GuessablePassword")]
    [InlineData("insider-guesses", "Init.secrecy.na", "")]
    [InlineData("selfie-key-share", "Init.unknown-key-share.Resp", "UncheckedReflection")]
    [InlineData("keys-differ", "Init.agreement.Resp", "PartialAgreement")]
    [InlineData("stamped-digest", "Notary.agreement.Client", "PartialAgreement")]
    public void A_proof_has_its_caveats(string file, string goal, string codes)
    {
        var result = Corner(file).Result(goal);

        Assert.Equal(Verdict.Achieved, result.Verdict);
        Assert.Equal(codes, string.Join(' ', result.Caveats.Select(caveat => caveat.Code)));
    }

    [Fact]
    public void A_password_can_be_guessed_with_the_help_of_a_joined_protocol()
    {
        var parts = ModelReader.Read(Asking.Text("corners/password-in-two-protocols.yaml"), "two.yaml").Protocols
            .Select(part => new Protocol(part))
            .ToList();

        var joined = Designer.Join(parts).Items.Single();

        Assert.Empty(parts[0].Result("m-secret").Caveats);
        Assert.Equal("GuessablePassword", Assert.Single(joined.Result("m-secret").Caveats).Code);
    }

    private static Protocol Corner(string file) => Asking.Case($"corners/{file}.yaml");
}
