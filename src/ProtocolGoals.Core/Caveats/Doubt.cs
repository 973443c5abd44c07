namespace ProtocolGoals.Caveats;

/// <summary>Something that a verdict takes for granted. It is a caveat unless the goal also holds without it.</summary>
/// <param name="Code">The kind of caveat.</param>
/// <param name="Premise">What is taken for granted.</param>
/// <param name="Advice">What to do about it.</param>
/// <param name="Wider">The goal in a model that lacks the premise, if there is such a model.</param>
internal sealed record Doubt(string Code, string Premise, string Advice = "", Goal? Wider = null)
{
    /// <summary>An attack that is already known.</summary>
    public Execution? Attack { get; init; }

    public Caveat ToCaveat(string outcome, Execution? attack) =>
        new(Code, string.Join(' ', new[] { Premise, outcome, Advice }.Where(text => text.Length > 0)), attack);
}
