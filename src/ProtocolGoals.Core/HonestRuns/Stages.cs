using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.HonestRuns;

/// <summary>
/// The roles that are derived for one party. A trace cannot say "check this later", so the whole role shows the form of
/// each part that the party will come to open. Before each reception that lets it open something there is a shorter
/// role, which has a variable in that place. A run of any height is an instance of the shortest role that is as long.
/// </summary>
internal static class Stages
{
    /// <summary>The party's roles, shortest first. A role that was written by hand is its own only stage.</summary>
    public static List<Role> StagesIn(this Role role, ImmutableArray<Role> roles) =>
        [.. roles.Where(other => IsStageOf(other, role) || IsStageOf(role, other)).Append(role).OrderBy(Length)];

    /// <summary>The role of the same party in which it has opened all that it ever will.</summary>
    public static Role WholeIn(this Role role, ImmutableArray<Role> roles) => role.StagesIn(roles)[^1];

    /// <summary>Whether the first is a shorter role of the party that the second was derived for.</summary>
    public static bool IsStageOf(Role early, Role later) =>
        early.Length < later.Length
        && early.IsDerived()
        && early.Definition.Family == later.Definition.Family
        && early.Definition.Self?.Name == later.Definition.Self?.Name
        && early.Events.Zip(later.Events).All(steps => steps.First.Direction == steps.Second.Direction);

    /// <summary>Each part of an early role's messages, with what a later role has in its place.</summary>
    public static IEnumerable<(Term Early, Term Later)> Align(Role early, Role later) =>
        early.Events.Zip(later.Events).SelectMany(steps => Align(steps.First.Message, steps.Second.Message));

    /// <summary>
    /// The parts that an early role takes on trust and a later one opens, with the forms that they get.
    /// </summary>
    public static Dictionary<Variable, Term> Unopened(Role early, Role later) => Align(early, later)
        .Where(pair => pair.Early.IsIndeterminate && !pair.Later.IsIndeterminate)
        .DistinctBy(pair => pair.Early)
        .ToDictionary(pair => (Variable)pair.Early, pair => pair.Later);

    /// <summary>The parts of two terms that lie in the same place, outermost first.</summary>
    public static IEnumerable<(Term Early, Term Later)> Align(Term early, Term later)
    {
        var pending = new Stack<(Term Early, Term Later)>([(early, later)]);
        while (pending.TryPop(out var pair))
        {
            yield return pair;
            var haveOneOperator = pair.Early.Kind == pair.Later.Kind && pair.Early.Left is not null;
            if (haveOneOperator && pair.Early.Right is not null)
            {
                pending.Push((pair.Early.Right, pair.Later.Right));
            }

            if (haveOneOperator)
            {
                pending.Push((pair.Early.Left!, pair.Later.Left));
            }
        }
    }

    private static int Length(Role role) => role.Length;
}
