namespace ProtocolGoals.Algebra;

/// <summary>
/// A variable, identified by its number and sort; the name is only for printing. Skeletons and formulas number theirs
/// from 0. Roles number theirs from -1 down, so that a role unifies with a skeleton without being copied, and the
/// variables that unification invents lie below <see cref="FirstInvented"/>.
/// </summary>
internal sealed class Variable(int id, string name, Sort sort) : Term(
    TermKind.Variable,
    id,
    Hashing.Mix(id, sort.Hash),
    1UL << (id & 63),
    (id < 0 ? TermTraits.Temporaries : 0)
        | (sort.IsExponent ? TermTraits.Equations : 0)
        | (sort.Kind == SortKind.Node ? TermTraits.NodeTerms : 0))
{
    public const int FirstInvented = -1_000_000;

    public int Id => Number;

    /// <summary>Its index among the variables of its role, skeleton or formula.</summary>
    public int Slot => Id < 0 ? ~Id : Id;

    public string Name { get; } = name;

    internal override Sort Sort { get; } = sort;

    public Variable WithId(int newId) => new(newId, Name, Sort);

    public Variable WithName(string newName) => new(Id, newName, Sort);
}
