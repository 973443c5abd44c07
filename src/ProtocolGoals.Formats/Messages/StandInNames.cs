using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Formats.Messages;

/// <summary>
/// Names the parts that parties cannot read. A part has one name in all roles, so that goals can compare it.
/// </summary>
internal sealed class StandInNames(Narration narration)
{
    private readonly HashSet<string> _declared =
        [.. narration.Variables.Select(variable => variable.Name), .. narration.Named.Select(named => named.Name)];

    private readonly Dictionary<Term, string> _names =
        narration.Named.DistinctBy(named => named.Term).ToDictionary(named => named.Term, named => named.Name);

    private int _count;

    /// <summary>The name that <c>let</c> gives it, or else <c>unread1</c>, <c>unread2</c> and so on.</summary>
    public string Of(Term part) =>
        _names.TryGetValue(part, out var name) ? name : _names[part] = Unused($"unread{++_count}");

    /// <summary>A name like this one that the model does not declare.</summary>
    public string Unused(string name) => _declared.Contains(name) ? Naming.Fresh(name, [.. _declared]) : name;
}
