using ProtocolGoals.Design;
using ProtocolGoals.Formats.Cpsa;
using ProtocolGoals.Tests.Library;
using ProtocolGoals.Tests.Meaning;

namespace ProtocolGoals.Tests.Caveats;

/// <summary>
/// A goal means no less after a conversion, a join, a repair or an export than it does when written in place.
/// </summary>
public class CarriedPremiseTests
{
    [Theory]
    [InlineData("wider-parameter", "origin")]
    [InlineData("channel-no-longer-assumed", "Resp.agreement.Init")]
    [InlineData("extension-lets-key-leak", "Init.forward-secrecy.m")]
    [InlineData("extension-gives-key-to-owner", "Server.key-compromise-impersonation.Client")]
    public void A_converted_goal_covers_the_runs_that_only_the_new_protocol_has(string file, string name)
    {
        var (before, after) = Converted(file, name);

        Assert.Equal((Verdict.Achieved, Verdict.Violated), (before.Verdict, after.Verdict));
    }

    [Fact]
    public void A_converted_goal_says_that_a_key_of_the_new_protocol_never_leaks()
    {
        var (before, after) = Converted("extension-loses-forward-secrecy", "Resp.forward-secrecy.M");

        Assert.Empty(before.Caveats);
        Assert.NotNull(Assert.Single(after.Caveats, caveat => caveat.Code == "KeyNeverLeaks").Attack);
    }

    [Fact]
    public void A_converted_agreement_says_which_values_of_the_new_protocol_it_leaves_out()
    {
        var (before, after) = Converted("extension-adds-value", "Srv.agreement.Cli");

        Assert.Empty(before.Caveats);
        Assert.Equal(["PartialAgreement", "ConvertedGoal"], after.Caveats.Select(caveat => caveat.Code));
        Assert.Contains("the value amount", after.Caveats[0].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_join_gives_a_goal_the_caveats_that_it_has_alone()
    {
        var parts = CaseFiles.Read("messages", "joined-key-is-no-password");

        var joined = Designer.Join(parts).Items[0];

        Assert.Equal(["KeyIsSent"], joined.Result("A.secrecy.m").Caveats.Select(caveat => caveat.Code));
    }

    [Fact]
    public void A_shared_first_message_is_one_place_to_edit()
    {
        var roles = CaseFiles.Read("messages", "leak-on-branch")[0].Definition.Roles;

        var first = Site.Of(roles, [])[0];

        Assert.Equal(["C", "S", "SDebug"], first.Occurrences.Select(occurrence => occurrence.Role.Name).Order());
    }

    [Theory]
    [InlineData(0, "what only Careful states")]
    [InlineData(1, "both orders of the names in a bltk")]
    [InlineData(2, "refuses the goal stronger")]
    public void An_export_says_where_CPSA_reads_it_otherwise(int protocol, string warning) => Assert.Contains(
        Departures.Of(CaseFiles.Read("messages", "cpsa-departures")[protocol].Definition),
        found => found.Contains(warning, StringComparison.Ordinal));

    [Fact]
    public void A_goal_that_holds_only_of_the_branch_that_it_names_comes_with_the_attack_on_the_other() => Assert.All(
        CaseFiles.Read("messages", "branch-assumes-less"),
        protocol => Assert.NotNull(
            Assert.Single(protocol.Result("step2").Caveats, caveat => caveat.Code == "BranchAssumesLess").Attack));

    [Fact]
    public void A_protection_is_followed_through_a_chain_of_rules() => Assert.All(
        CaseFiles.Read("messages", "peers-honest-by-chain"),
        protocol => Assert.Contains(protocol.Result().Caveats, caveat => caveat.Code == "NoDishonestPeer"));

    private static (GoalResult Before, GoalResult After) Converted(string file, string name)
    {
        var protocols = CaseFiles.Read("messages", file);
        var before = protocols[0].Result(name);
        var carried = ProtocolMap.Of(protocols[0], protocols[1], new MapHints()).Carry(before.Goal);
        return (before, Judge.Decide(carried, Audit.Options));
    }
}
