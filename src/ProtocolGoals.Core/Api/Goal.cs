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

    /// <summary>The codes of the caveats that it or its model accepts.</summary>
    internal IEnumerable<string> Accepted => Definition.Accepted.Union(Protocol.Definition.Accepted);

    /// <summary>
    /// Whether it only asks if a role can get somewhere, as <c>Role.finishes</c> does. Violated then means that it can,
    /// and shows a run and no attack.
    /// </summary>
    internal bool AsksForRun =>
        Sentence.Conclusion.IsFalse
        && Sentence.Hypothesis.Atoms.OfType<RoleAtom>().ToList() is [{ Role.IsListener: false } only]
        && (Expected == Verdict.Violated || Name == Catalogue.Finishes(only.Role));

    public override string ToString() => Sentence.ToString();
}
