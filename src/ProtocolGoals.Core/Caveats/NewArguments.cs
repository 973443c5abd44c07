using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>
/// Gives the role predicates of one sentence further arguments, as variables that it does not have yet.
/// </summary>
internal sealed class NewArguments
{
    private readonly HashSet<string> _names;
    private int _nextId;

    public NewArguments(Sentence sentence)
    {
        var existentials = sentence.Conclusion.Disjuncts.SelectMany(disjunct => disjunct.Existentials);
        var variables = sentence.Atoms.SelectMany(atom => atom.Variables).Concat(existentials).ToList();
        _names = [.. variables.Select(variable => variable.Name)];
        _nextId = variables.Select(variable => variable.Id + 1).DefaultIfEmpty(0).Max();
    }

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

    public Variable New(string name, Sort sort) => new(_nextId++, Naming.Fresh(name, _names), sort);
}
