using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.StandardGoals;

/// <summary>A goal together with the protocol that it is asked of.</summary>
internal sealed class PosedGoal(StudiedProtocol protocol, GoalDefinition definition)
{
    public StudiedProtocol Protocol { get; } = protocol;

    public GoalDefinition Definition { get; } = definition;

    public string Name => Definition.Name;

    public Sentence Sentence => Definition.Sentence;

    public Source? Source => Definition.Source;

    /// <inheritdoc cref="GoalDefinition.AsksForRun"/>
    public bool AsksForRun => Definition.AsksForRun;

    /// <summary>The codes of the caveats that it or its model accepts.</summary>
    public IEnumerable<string> Accepted => Definition.Accepted.Union(Protocol.Definition.Accepted);

    /// <summary>The characteristic skeleton of its hypothesis.</summary>
    public StartingPoint Start() => StartingPoint.Of(Protocol.Model, Sentence.Hypothesis, Definition);

    public override string ToString() => Sentence.ToString();
}
