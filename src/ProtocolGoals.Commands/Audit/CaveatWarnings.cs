using ProtocolGoals.Prose;

namespace ProtocolGoals.Commands;

/// <summary>The caveats of the results that a command does not show, since they passed. Each is told once.</summary>
internal sealed class CaveatWarnings
{
    private const int MostNamed = 4;

    private readonly List<(string Protocol, string Goal, string Caveat, bool HasAttack)> _noted = [];

    public IEnumerable<string> Texts =>
        from note in _noted
        group note by (note.Protocol, note.Caveat) into same
        let goals = same.Select(note => note.Goal).ToList()
        let subject = $"{Names(goals)} of {same.Key.Protocol} passed with the caveat {same.Key.Caveat}"
        let pointer = same.Any(note => note.HasAttack) ? " Test-SecurityGoal gives the attack, in Caveats." : ""
        select Text.Printable(subject + pointer);

    public void Note(GoalResult result) => _noted.AddRange(result.Caveats.Select(caveat =>
        (result.Protocol.Name, result.Name, caveat.ToString(), caveat.Attack is not null)));

    private static string Names(List<string> goals)
    {
        var rest = goals.Count - MostNamed;
        return Words.List(rest > 0 ? [.. goals.Take(MostNamed), Words.Count(rest, "more goal")] : goals);
    }
}
