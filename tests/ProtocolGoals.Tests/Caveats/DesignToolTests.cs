using ProtocolGoals.Formats;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Tests.Design;
using ProtocolGoals.Tests.Meaning;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Caveats;

/// <summary>A caveat reaches whoever sees its verdict only through a design tool, or in another process.</summary>
public class DesignToolTests
{
    private const string Code = "GuessablePassword";

    private static readonly Protocol Chap = CaseFiles.Read("messages", "weak-password")[0];

    private static Goal Secrecy => Chap.Named("password-secrecy");

    [Fact]
    public void A_comparison_names_the_caveats_of_both_versions()
    {
        var pair = GoalPair.Of(ProtocolMap.Of(Chap, Chap, new())).Single(pair => pair.Name == Secrecy.Name);

        var reason = pair.Decide(SearchOptions.Default).Reason;

        Assert.Matches($"first version.*{Code}.*second version.*{Code}", reason);
    }

    [Fact]
    public void Minimal_assumptions_come_with_the_caveats_of_their_proof() =>
        Assert.Contains(Code, Assert.Single(Designer.Minimize(Secrecy, false, Designs.Unhurried()).Notes));

    [Fact]
    public void A_repair_comes_with_the_caveats_of_what_it_mends()
    {
        var protocol = Models.Yaml("""
            protocol: replay
            parties: { Client: c, Server: s }
            vars: { pw: text }
            knows: { c: [pw], s: [pw] }
            pen-non-orig: [pw]
            fresh: { s: [n] }
            messages:
              - s -> c: n
              - c -> s: hash(c, s, pw)
            goals:
              live:
                if: Server2(m, n = n)
                then: exists r. Client2(r, n = n)
            """);

        var answer = Designer.FindRepairs(protocol, protocol.Goals, new(), Designs.Unhurried());

        Assert.NotEmpty(answer.Items);
        Assert.Contains(answer.Notes, note => note.Contains(Code, StringComparison.Ordinal));
    }

    [Fact]
    public void A_protocol_sent_to_another_process_still_says_that_a_goal_was_not_read()
    {
        var protocol = Designs.FromCpsa("""
            (defprotocol one basic (defrole talker (vars (word text)) (trace (send word))))
            (defgoal one (forall ((z strd)) (implies (p "nobody" z 1) (false))))
            """);

        var sent = Transfer.ReadProtocol(Transfer.Write(protocol));

        Assert.Contains("nobody", Assert.Single(sent.Definition.ReaderFindings).Message, StringComparison.Ordinal);
    }
}
