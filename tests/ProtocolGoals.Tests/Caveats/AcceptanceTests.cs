using System.Text.Json.Nodes;
using ProtocolGoals.Caveats;
using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Cpsa;
using ProtocolGoals.Formats.Reports;
using ProtocolGoals.Formats.Yaml;
using ProtocolGoals.Tests.Cpsa;
using ProtocolGoals.Verdicts;
using static ProtocolGoals.Tests.Caveats.Asking;

namespace ProtocolGoals.Tests.Caveats;

public class AcceptanceTests
{
    private const string Secrecy = "password-secrecy";
    private const string Aliveness = "Server.aliveness.Client";

    private static readonly string Plain = Text("messages/weak-password.yaml") + "\n";
    private static readonly string ByGoal = Plain + "    accept: guessable-password\n";
    private static readonly string ByModel = Plain + "accept: [AtomicStep, GuessablePassword]\n";

    [Fact]
    public void A_goal_accepts_a_caveat_for_itself_and_a_model_for_all_its_goals()
    {
        Assert.Equal((0, 1), Counts(Models.Yaml(ByGoal)));
        Assert.Equal((0, 0), Counts(Models.Yaml(ByModel)));
        Assert.Equal((1, 1), Counts(Models.Yaml(Plain + "accept: [AtomicStep]")));
    }

    [Fact]
    public void Exports_and_copies_keep_what_is_accepted()
    {
        Func<Protocol, Protocol>[] copiers =
        [
            protocol => Models.Yaml(YamlWriter.Write([protocol.Definition])),
            protocol => CpsaModels.Protocol(CpsaWriter.Write([protocol.Definition])),
            protocol => Transfer.ReadProtocol(Transfer.Write(protocol)),
        ];

        Assert.All(copiers, copy => Assert.Equal((0, 1), Counts(copy(Models.Yaml(ByGoal)))));
        Assert.All(copiers, copy => Assert.Equal((0, 0), Counts(copy(Models.Yaml(ByModel)))));
    }

    [Fact]
    public void A_goal_that_travels_alone_keeps_what_it_accepts()
    {
        var result = Models.Yaml(ByGoal).Result();
        var sent = Transfer.ReadGoal(result.Protocol, Transfer.Write(result.Goal));
        var reported = JsonReport.Read(JsonReport.Write(Report.Of([result])), "audit.json").Results[0].Goal;

        Assert.All([sent, reported], goal => Assert.Empty(Judge.Decide(goal, SearchOptions.Default).Caveats));
    }

    [Fact]
    public void In_a_join_a_model_accepts_a_caveat_only_for_its_own_goals()
    {
        var other = Models.Yaml(Plain.Replace("protocol: chap", "protocol: other"));
        var joined = Designer.Join([Models.Yaml(ByModel), other]).Items[0];

        Assert.Empty(joined.Result($"chap.{Secrecy}").Caveats);
        Assert.Single(joined.Result($"other.{Secrecy}").Caveats);
    }

    [Fact]
    public void An_unknown_code_is_an_error_at_its_place()
    {
        var inYaml = Assert.Single(Models.Errors("accept: [AtomicSteps]\n" + Plain));
        var inCpsa = Assert.Single(CpsaModels.Errors(
            CpsaModels.WithRole("(trace (send n))", "\n(protocol-goals (accept Atomic))")));

        Assert.Equal((1, 10), (inYaml.Source!.Line, inYaml.Source.Column));
        Assert.Contains("'AtomicStep'", inYaml.Message);
        Assert.Equal((3, 25), (inCpsa.Source!.Line, inCpsa.Source.Column));
        Assert.Contains("AtomicStep", inCpsa.Message);
    }

    [Fact]
    public void The_schema_and_the_manual_have_every_code()
    {
        var schema = JsonNode.Parse(File.ReadAllText(Path.Combine(Models.Root, "docs/schemas/model-1.schema.json")))!;
        var manual = File.ReadAllText(Path.Combine(Models.Root, "docs/caveats.md"));

        Assert.Equal(CaveatKind.Codes, schema["definitions"]!["caveat"]!["enum"]!.AsArray().GetValues<string>());
        Assert.All(CaveatKind.Codes, code => Assert.Contains($"| `{code}` |", manual));
    }

    private static (int, int) Counts(Protocol protocol) =>
        (protocol.Result(Secrecy).Caveats.Count, protocol.Result(Aliveness).Caveats.Count);
}
