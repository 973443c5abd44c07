using ProtocolGoals.Algebra;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// A reason why a reception is unrealized: it carries a critical term that the adversary cannot build, at a position
/// inside <paramref name="Ancestors"/> and outside the escape set, the sealed terms that carry it.
/// </summary>
internal sealed record AuthenticationTest(Node Node, Term CriticalTerm, Term[] Ancestors, Term[] EscapeSet)
{
    /// <summary>For a critical exponent, a factor that the adversary lacks.</summary>
    public Term? SecretFactor { get; init; }

    /// <summary>What the escape set holds besides its members, once <see cref="Twins"/> have been dropped.</summary>
    public Patterns Patterns { get; init; } = Patterns.None;

    /// <summary>
    /// The tests of a skeleton in CPSA's default order: last strand first, earliest node first, encryptions before
    /// atoms.
    /// </summary>
    public static IEnumerable<AuthenticationTest> Of(Preskeleton skeleton)
    {
        var knowledge = new Adversary(skeleton);
        foreach (var node in knowledge.Unrealized())
        {
            var found = new List<(Term Term, Term[] Ancestors)>();
            FindCritical(skeleton[node], [], knowledge, found);
            var ranked = found.Count == 1 ? found : [.. found.OrderBy(critical => Rank(critical.Term))];
            foreach (var (term, ancestors) in ranked)
            {
                yield return new AuthenticationTest(node, term, ancestors, EscapeSetOf(term, knowledge))
                {
                    SecretFactor = term is Product product ? SecretFactorOf(product, knowledge) : null,
                };
            }
        }
    }

    /// <summary>Its terms, as a candidate carries them in its marks.</summary>
    public TestTerms ToMarks() => new(CriticalTerm, EscapeSet, Patterns.Templates);

    /// <summary>The test as it stands in a candidate; null if the candidate no longer carries it.</summary>
    public AuthenticationTest? In(Preskeleton candidate) => candidate.Marks.Test is not { } terms ? null : this with
    {
        CriticalTerm = terms.CriticalTerm,
        EscapeSet = terms.EscapeSet,
        Patterns = Patterns with { Templates = terms.Templates },
    };

    /// <summary>The critical term, and whatever encloses it strictly inside a member of the escape set.</summary>
    public static List<Term> TargetTerms(Term criticalTerm, Term[] escapeSet)
    {
        List<Term> targets = [criticalTerm];
        foreach (var member in escapeSet)
        {
            foreach (var part in member.Left.Ingredients())
            {
                if (part.Carries(criticalTerm) && !targets.Contains(part) && !escapeSet.Contains(part))
                {
                    targets.Add(part);
                }
            }
        }

        return targets;
    }

    /// <summary>
    /// Whether, under a unifier, a message carries the critical term outside the escape set. If so, the encryptions and
    /// deliveries around the first such position are added to <paramref name="around"/>.
    /// </summary>
    public static bool Exposes(
        Term message, Term criticalTerm, Term[] escapeSet, Substitution unifier, List<Term>? around = null)
    {
        message = unifier.Resolve(message);
        if (unifier.Equates(message, criticalTerm))
        {
            return true;
        }

        if (message.IsTransparent)
        {
            return Exposes(message.Left, criticalTerm, escapeSet, unifier, around)
                || (message.CarriesRight && Exposes(message.Right, criticalTerm, escapeSet, unifier, around));
        }

        var before = around?.Count ?? 0;
        if (!message.CarriesLeft || !Exposes(message.Left, criticalTerm, escapeSet, unifier, around))
        {
            return false;
        }

        foreach (var member in escapeSet)
        {
            if (unifier.Equates(member, message))
            {
                around?.RemoveRange(before, around.Count - before);
                return false;
            }
        }

        around?.Add(message);
        return true;
    }

    /// <summary>
    /// Whether a message has an image of a member in which the critical term lies at a place where no such member has
    /// it. A role that passes on messages of unknown form can then take out something new.
    /// </summary>
    public bool HasNewPlace(Term message, Func<Term, Term> image)
    {
        var criticalTerm = image(CriticalTerm);
        return Within(message);

        bool Within(Term part)
        {
            if (!part.CarriesLeft || !part.Carries(criticalTerm))
            {
                return false;
            }

            var members = Array.FindAll(EscapeSet, member => member.Kind == part.Kind && image(member) == part);
            if (members.Length == 0)
            {
                return Within(part.Left) || (part.CarriesRight && Within(part.Right));
            }

            var places = Places(part, criticalTerm);
            return Array.TrueForAll(members, member => Places(member, CriticalTerm) < places);
        }
    }

    /// <summary>How often a message carries a part.</summary>
    public static int Places(Term message, Term part) => message.Ingredients().Count(part.Equals);

    private static Variable SecretFactorOf(Product exponent, Adversary knowledge) =>
        exponent.Factors.First(factor => !knowledge.CanBuild(factor.Variable)).Variable;

    // Encryptions from the outside in, then atoms from the youngest, and exponents only once their precursor is
    // explained.
    private static int Rank(Term criticalTerm) =>
        criticalTerm.Sort.IsExponent ? int.MaxValue
        : criticalTerm.IsAtom || criticalTerm.Kind == TermKind.Power ? int.MaxValue - 1 - criticalTerm.Number
        : 0;

    private static Term[] EscapeSetOf(Term criticalTerm, Adversary knowledge)
    {
        var members = new List<Term>();
        foreach (var closed in knowledge.Sealed)
        {
            if (closed.Left.Carries(criticalTerm))
            {
                members.Add(closed);
            }
        }

        return [.. members];
    }

    // The walk stops at whatever can be built, so it never enters a member of an escape set.
    private static void FindCritical(Term term, Term[] ancestors, Adversary knowledge, List<(Term, Term[])> found)
    {
        if (term.IsTransparent)
        {
            FindCritical(term.Left, ancestors, knowledge, found);
            if (term.CarriesRight)
            {
                FindCritical(term.Right, ancestors, knowledge, found);
            }
        }
        else if (!knowledge.CanBuild(term))
        {
            if (!knowledge.CanWrap(term))
            {
                found.Add((term, ancestors));
            }

            if (term.CarriesLeft)
            {
                FindCritical(term.Left, [.. ancestors, term], knowledge, found);
            }
        }
    }
}
