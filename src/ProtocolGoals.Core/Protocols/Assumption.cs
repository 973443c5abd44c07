using ProtocolGoals.Algebra;

namespace ProtocolGoals.Protocols;

/// <summary>The kinds of assumption, named as formulas spell them.</summary>
internal enum AssumptionKind : byte
{
    /// <summary>The atom originates nowhere.</summary>
    Non,

    /// <summary>The atom originates at most once.</summary>
    Unq,

    /// <summary>The adversary does not originate the atom, though regular strands may.</summary>
    Pnon,

    /// <summary>The atom first occurs, carried or not, in at most one transmission.</summary>
    Ugen,

    /// <summary>Only regular strands send on the channel.</summary>
    Auth,

    /// <summary>Only regular strands receive from the channel.</summary>
    Conf,

    /// <summary>No location starts with the value, so a load of it needs a store.</summary>
    GenSt,

    /// <summary>An uninterpreted fact, as a named tuple.</summary>
    Fact,

    /// <summary>Of a pair (x, e): the random exponent x is no factor of e. Only the search assumes this.</summary>
    Absent,

    /// <summary>The listener at this node hears a group element that a regular strand made. Only the search assumes this.</summary>
    Precursor,
}

/// <summary>
/// An assumption of a skeleton. For Unq and Ugen, <paramref name="Origin"/> is the node at which the atom must
/// originate or be generated in every image of the skeleton, as clause 4(b) of a homomorphism demands.
/// </summary>
internal readonly record struct Assumption(AssumptionKind Kind, Term Term, Node? Origin = null)
{
    /// <summary>The built-in fact that its two arguments differ.</summary>
    public const string Distinct = "neq";

    public bool IsFreshness => Kind is AssumptionKind.Unq or AssumptionKind.Ugen;

    /// <summary>Whether it is bookkeeping that users neither write nor see.</summary>
    public bool IsHidden => Kind is AssumptionKind.Absent or AssumptionKind.Precursor || Term.Sort.Kind == SortKind.Point;

    public override string ToString() => Kind == AssumptionKind.Fact
        ? $"Fact({string.Join(", ", [TermNotation.Identifier(Term.Symbol!), .. Term.Parts().Select(part => part.ToString())])})"
        : $"{Kind}({Term})";
}

/// <summary>What a role assumes of each of its instances that is at least <paramref name="FromHeight"/> high and has values for the term.</summary>
internal sealed record RoleAssumption(AssumptionKind Kind, Term Term, int FromHeight = 0, Source? Source = null);
