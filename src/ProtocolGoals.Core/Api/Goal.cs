using Newtonsoft.Json;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals;

/// <summary>A security goal of a protocol. It prints as a formula that parses again.</summary>
public sealed class Goal
{
    internal Goal(Protocol protocol, GoalDefinition definition)
    {
        Protocol = protocol;
        Definition = definition;
    }

    public string Name => Definition.Name;

    [JsonIgnore]
    public Protocol Protocol { get; }

    public string If => Sentence.Hypothesis.ToString();

    public string Then => Sentence.Conclusion.ToString();

    public Verdict Expected => Definition.Expected;

    public Source? Source => Definition.Source;

    internal GoalDefinition Definition { get; }

    internal Sentence Sentence => Definition.Sentence;

    internal PosedGoal Posed => Protocol.Studied.Pose(Definition);

    /// <inheritdoc cref="PosedGoal.Accepted"/>
    internal IEnumerable<string> Accepted => Posed.Accepted;

    /// <inheritdoc cref="GoalDefinition.AsksForRun"/>
    internal bool AsksForRun => Definition.AsksForRun;

    public override string ToString() => Sentence.ToString();
}
