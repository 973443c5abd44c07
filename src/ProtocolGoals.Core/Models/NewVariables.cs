using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Models;

/// <summary>
/// Makes variables for a formula, whose numbers and names differ from those that it has and from each other.
/// </summary>
internal sealed class NewVariables(IReadOnlyCollection<Variable> existing)
{
    private HashSet<string> _taken = [.. existing.Select(variable => variable.Name)];
    private int _nextId = existing.Select(variable => variable.Id + 1).DefaultIfEmpty(0).Max();

    /// <summary>Variables that the sentence has neither in an atom nor under a quantifier.</summary>
    public static NewVariables For(Sentence sentence)
    {
        var quantified = sentence.Conclusion.Disjuncts.SelectMany(disjunct => disjunct.Existentials);
        return new([.. sentence.Atoms.SelectMany(atom => atom.Variables), .. quantified]);
    }

    public Variable Like(string name, Sort sort) => new(_nextId++, Naming.Fresh(name, _taken), sort);

    /// <summary>Frees the names made so far, as at the end of a quantifier's scope.</summary>
    public void EndScope() => _taken = [.. existing.Select(variable => variable.Name)];
}
