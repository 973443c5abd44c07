using ProtocolGoals.Algebra;

namespace ProtocolGoals.Protocols;

/// <summary>The kinds of assumption, named as formulas spell them. From Absent on, no formula has them.</summary>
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

    /// <summary>Of a pair (x, e): the random exponent x is no factor of e.</summary>
    Absent,

    /// <summary>
    /// The listener at this node hears a group element that a regular strand made. Only the search assumes this.
    /// </summary>
    Precursor,

    /// <summary>Nobody generates the exponent, so its power is a public key. Only the search assumes this.</summary>
    Static,

    /// <summary>The value is made at its origin. No earlier event there has it, and nothing else makes it.</summary>
    New,

    /// <summary>The values of this list differ, and are not two halves of a key pair.</summary>
    Apart,

    /// <summary>A run has the value from its start, so it is not new.</summary>
    LongTerm,

    /// <summary>
    /// A run brings this exponent up as its own, so it did not pick it out of a power that it received.
    /// </summary>
    Own,

    /// <summary>The adversary has the power of every exponent that nobody generates.</summary>
    PublicPowers,

    /// <summary>Of a tuple p(n, v): the run of the node n has the value v for its given parameter p.</summary>
    Given,

    /// <summary>As <see cref="Given"/>, for the parameter that names the run's owner.</summary>
    Owner,

    /// <summary>As <see cref="Given"/>, for any variable of a role whose trace can be read in two ways.</summary>
    Reading,

    /// <summary>As <see cref="Given"/>, but only if the run is of the party that plays a certain role.</summary>
    Branch,

    /// <summary>Of a tuple r(n, ""): the run of the node n is of a role of the party that plays the role r.</summary>
    Party,
}

internal static class AssumptionKinds
{
    /// <summary>Whether it keeps the adversary from making up an atom that nobody generates.</summary>
    public static bool IsSafety(this AssumptionKind kind) => kind is AssumptionKind.Non or AssumptionKind.Pnon;
}

/// <summary>
/// An assumption of a skeleton. For Unq and Ugen, <paramref name="Origin"/> is the node at which the atom must
/// originate or be generated in every image of the skeleton, as clause 4(b) of Def. 4.1 demands.
/// </summary>
internal readonly record struct Assumption(AssumptionKind Kind, Term Term, Node? Origin = null)
{
    /// <summary>The built-in fact that its two arguments differ.</summary>
    public const string Distinct = "neq";

    public bool IsFreshness => Kind is AssumptionKind.Unq or AssumptionKind.Ugen;

    /// <summary>Whether it is bookkeeping that users neither write nor see.</summary>
    public bool IsHidden => Kind >= AssumptionKind.Absent || Term.Sort.Kind == SortKind.Point;

    /// <summary>
    /// Drops repeats from a new array, which it writes to. An assumption with an origin replaces the same one without.
    /// The first <paramref name="knownDistinct"/> are not compared with each other.
    /// </summary>
    public static Assumption[] WithoutRepeats(Assumption[] assumptions, int knownDistinct = 0)
    {
        var count = knownDistinct;
        foreach (var assumption in assumptions.AsSpan(knownDistinct))
        {
            var at = 0;
            while (at < count && !assumptions[at].IsRepeatedBy(assumption))
            {
                at++;
            }

            if (at == count)
            {
                assumptions[count++] = assumption;
            }
            else if (assumptions[at].Origin is null)
            {
                assumptions[at] = assumption;
            }
        }

        return count == assumptions.Length ? assumptions : assumptions[..count];
    }

    /// <summary>Whether another says the same of the same term, whatever their origins.</summary>
    public bool IsLike(Assumption other) => Kind == other.Kind && Term.Equals(other.Term);

    public override string ToString()
    {
        if (Kind != AssumptionKind.Fact)
        {
            return $"{Kind}({Term})";
        }

        var arguments = Term.Parts().Select(part => part.ToString()).Prepend(TermNotation.Identifier(Term.Symbol!));
        return $"Fact({string.Join(", ", arguments)})";
    }

    // Two different origins of one atom are no repeat: both must stay, so that the hull sees the clash.
    private bool IsRepeatedBy(in Assumption other) =>
        IsLike(other) && (Origin == other.Origin || Origin is null || other.Origin is null);
}

/// <summary>
/// What a role assumes of each of its instances that is at least <paramref name="FromHeight"/> high and has values for
/// the term.
/// </summary>
internal sealed record RoleAssumption(AssumptionKind Kind, Term Term, int FromHeight = 0, Source? Source = null)
{
    /// <summary>
    /// Whether it was declared <c>fresh</c>, which says more than Unq or Ugen: see <see cref="Readings"/>.
    /// </summary>
    public bool IsFresh { get; init; }

    /// <summary>Whether it ties a value to the event at <see cref="FromHeight"/>.</summary>
    public bool HasOrigin => Kind is AssumptionKind.Unq or AssumptionKind.Ugen or AssumptionKind.New;
}
