using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>
/// Gives the role predicates of one sentence further arguments, as variables that it does not have yet.
/// </summary>
internal sealed class NewArguments(Sentence sentence)
{
    private readonly NewVariables _variables = NewVariables.For(sentence);

    /// <summary>The predicate with an argument for this variable of its role.</summary>
    public RoleAtom Add(RoleAtom atom, Variable parameter)
    {
        if (atom.ValueOf(parameter) is not null)
        {
            return atom;
        }

        var value = New(parameter.Name, parameter.Sort);
        return atom with { Arguments = atom.Arguments.Add(GoalBuilder.Argument(parameter, value)) };
    }

    public Variable New(string name, Sort sort) => _variables.Like(name, sort);
}
