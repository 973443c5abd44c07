using ProtocolGoals.Formats.Cpsa;
using ProtocolGoals.Models;
using ProtocolGoals.Tests.Cpsa;

namespace ProtocolGoals.Tests.Library;

public class GoalKindTests
{
    [Theory]
    [InlineData("Init.finishes", nameof(GoalKind.Finishes))]
    [InlineData("Resp.finishes", nameof(GoalKind.Other))]
    [InlineData("key-Agreement", nameof(GoalKind.Agreement))]
    [InlineData("my-weak-agreement", nameof(GoalKind.WeakAgreement))]
    [InlineData("Init.forward-secrecy.k", nameof(GoalKind.ForwardSecrecy))]
    public void A_written_goal_has_the_kind_that_it_is_named_for_in_every_format(string name, string kind)
    {
        var protocol = Models.Yaml(Models.Blanchet + $"goals:\n  {name}: Init2(n) implies false");
        var inCpsa = CpsaModels.Protocol(CpsaWriter.Write([protocol.Definition]));

        Assert.Equal(kind, $"{protocol.Goals.Single().Definition.Kind}");
        Assert.Equal(kind, $"{inCpsa.Goals.Single().Definition.Kind}");
    }

    [Fact]
    public void A_goal_keeps_its_kind_when_a_join_puts_the_name_of_its_protocol_before_its_own()
    {
        var plain = Models.Yaml(Models.Blanchet);
        var misleading = new Protocol(plain.Definition with { Name = "key-agreement" });

        var joined = Designer.Join([misleading, plain]).Items.Single();

        var kinds = joined.Goals.ToDictionary(goal => goal.Name, goal => goal.Definition.Kind);
        Assert.Equal(GoalKind.Aliveness, kinds["key-agreement.Init.aliveness.Resp"]);
        Assert.Equal(GoalKind.Finishes, kinds["key-agreement.Init.finishes"]);
    }
}
