using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

internal sealed record Member(Preskeleton Skeleton, Move Move);

/// <summary>
/// Every way to solve one test. Each homomorphism from the skeleton to a realized one that keeps strands apart factors
/// through a member, and each member holds strictly more than the skeleton: that is why the search loses no shape.
/// </summary>
internal sealed class Cohort
{
    private readonly Preskeleton _skeleton;
    private readonly SearchContext _context;
    private readonly List<Preskeleton> _closed = [];

    private Cohort(Preskeleton skeleton, AuthenticationTest test, SearchContext context)
    {
        (_skeleton, Test, _context) = (skeleton, test, context);
        Closure = new Closure(context, test.EscapeSet);
    }

    public AuthenticationTest Test { get; }

    public List<Member> Members { get; private set; } = [];

    /// <summary>What closing the members left out.</summary>
    public Closure Closure { get; }

    /// <summary>The cohort, or null as soon as it is seen to have <paramref name="tooMany"/> candidates.</summary>
    public static Cohort? Of(Preskeleton skeleton, AuthenticationTest test, SearchContext context, int tooMany = int.MaxValue)
    {
        var cohort = new Cohort(skeleton, test, context);
        if (test.SecretFactor is { } factor)
        {
            cohort.Listen(factor, MoveKind.Listener);
            cohort.Add(skeleton.Assume(new Assumption(AssumptionKind.Absent, Terms.Pair(factor, test.CriticalTerm))), new Move(MoveKind.Absence));
        }

        cohort.Contract();
        cohort.ListenForKeys();
        cohort.Exponentiate();
        var augmentation = new Augmentation(skeleton, test, context.Index, context.Cancellation);
        foreach (var transmission in context.Index.Transmissions)
        {
            foreach (var (unifier, onto) in cohort.Members.Count < tooMany ? augmentation.Solve(transmission) : [])
            {
                var sender = new Node(onto ?? skeleton.Strands.Length, transmission.Height - 1);
                cohort.Add(
                    skeleton.Place(unifier, transmission.Role, transmission.Height, onto).Precede(sender, test.Node),
                    new Move(onto is null ? MoveKind.Augmentation : MoveKind.Displacement, transmission.Role, transmission.Height));
            }
        }

        return cohort.Members.Count < tooMany ? cohort : null;
    }

    /// <summary>Drops each member that another maps into, with the parent's strands staying in place.</summary>
    public void KeepMostGeneral()
    {
        var count = _skeleton.Strands.Length;
        var kind = new HomomorphismKind { Injective = true, KeepsMarks = true, Admits = (strand, image) => strand >= count || strand == image };
        Members = Maximal.Of(Members, (general, special) => MayCover(general.Skeleton, special.Skeleton, count)
            && HomomorphismSearch.First(general.Skeleton, special.Skeleton, kind, null, _context.Cancellation) is not null);
    }

    private static bool MayCover(Preskeleton general, Preskeleton special, int count)
    {
        for (var s = 0; s < count; s++)
        {
            if (general.Strands[s].Length > special.Strands[s].Length)
            {
                return false;
            }
        }

        return general.Strands.Length == count
            || (special.Strands.Length > count
                && general.Strands[count].Length <= special.Strands[count].Length
                && general.Strands[count].RunsLike(special.Strands[count].Role, general.Strands[count].Length));
    }

    private void Contract()
    {
        var unifiers = new List<Substitution>();
        foreach (var ancestor in Test.Ancestors)
        {
            foreach (var member in Test.EscapeSet)
            {
                foreach (var unifier in Unification.Unify(ancestor, member))
                {
                    unifiers.Add(unifier);
                }
            }
        }

        foreach (var unifier in Augmentation.MostGeneral(unifiers))
        {
            Add(_skeleton.Substitute(unifier), new Move(MoveKind.Contraction));
        }
    }

    private void ListenForKeys()
    {
        var criticalTerm = Test.CriticalTerm;
        List<Term> keys = criticalTerm.Kind == TermKind.Encryption ? [criticalTerm.Right] : criticalTerm.Kind == TermKind.Hash ? [criticalTerm.Left] : [];
        foreach (var member in Test.EscapeSet)
        {
            if (member.Kind == TermKind.Encryption && Terms.Inverse(member.Right) is var key && !keys.Contains(key))
            {
                keys.Add(key);
            }
        }

        foreach (var key in keys)
        {
            Listen(key, MoveKind.Listener);
        }
    }

    /// <summary>
    /// The adversary made a group element by raising the generator, or an element that it took out of a regular
    /// transmission. Powers of powers are powers, so that precursor need not be explained by raising again.
    /// </summary>
    private void Exponentiate()
    {
        var element = Test.CriticalTerm;
        if (element.Kind != TermKind.Power || _skeleton.Assumes(AssumptionKind.Precursor, (Test.Node with { Index = 0 }).ToTerm()))
        {
            return;
        }

        Listen(element.Left, MoveKind.Exponentiation);
        var exponent = new Variable(_skeleton.NextId, "w", Sorts.Exponent);
        var heard = Terms.Pair(Terms.Power(Product.Divide(element.Left, exponent)), exponent);
        var precursor = new Assumption(AssumptionKind.Precursor, new Node(_skeleton.Strands.Length, 0).ToTerm());
        Add(WithListener(_skeleton with { NextId = exponent.Id + 1 }, heard).Assume(precursor), new Move(MoveKind.Exponentiation));
    }

    private void Listen(Term term, MoveKind kind)
    {
        if (!_skeleton.Assumes(AssumptionKind.Non, term) && !IsWaitingFor(term))
        {
            Add(WithListener(_skeleton, term), new Move(kind));
        }
    }

    // The search's listeners may be taken to hear their terms as early as the adversary has them. So nothing that comes
    // before such a listener, nor the listener itself, has to be explained by the adversary having that same term.
    private bool IsWaitingFor(Term term)
    {
        for (var s = 0; s < _skeleton.Strands.Length; s++)
        {
            if (_skeleton.Strands[s].IsDisclosure && _skeleton.Strands[s].Values[0] == term && _skeleton.Precedes(Test.Node, new Node(s, 1)))
            {
                return true;
            }
        }

        return false;
    }

    private Preskeleton WithListener(Preskeleton skeleton, Term term) => skeleton
        .Place(Substitution.Identity.Bind(Role.Disclosure.Variables[0], term), Role.Disclosure, Role.Disclosure.Length)
        .Precede(new Node(skeleton.Strands.Length, 1), Test.Node);

    private void Add(Preskeleton candidate, Move move)
    {
        _closed.Clear();
        Closure.Close(candidate, _closed);
        foreach (var skeleton in _closed)
        {
            Members.Add(new Member(skeleton, move));
        }
    }
}
