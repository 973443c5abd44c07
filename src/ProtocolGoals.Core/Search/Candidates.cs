using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>A solution of a test that is yet to be closed, with the transmission that solves it if one does.</summary>
internal readonly record struct Candidate(Preskeleton Skeleton, Move Move, Node? Sender = null);

/// <summary>
/// The cases of one test: every way in which, in an execution, its critical term can have come to the reception outside
/// the escape set. A case that is missing here is a false proof. Each candidate carries the test in its marks.
/// </summary>
internal sealed class Candidates
{
    private readonly Preskeleton _skeleton;
    private readonly AuthenticationTest _test;

    public Candidates(Preskeleton skeleton, AuthenticationTest test, SearchContext context)
    {
        _test = test;
        _skeleton = skeleton with
        {
            Marks = skeleton.Marks with { Test = test.ToMarks() },
            NextId = skeleton.NextId + test.Patterns.Wildcards.Length,
        };
        var augmentation = new Augmentation(_skeleton, test, context);
        foreach (var transformation in context.Transformations.Of(test))
        {
            augmentation.Solve(transformation, Placements);
        }
    }

    /// <summary>The regular transmissions that solve the test. They are known before any skeleton is built.</summary>
    public List<Placement> Placements { get; } = [];

    // Powers of powers are powers, so a precursor need not be explained by raising again.
    private bool MayBeRaised =>
        _test.CriticalTerm.Kind == TermKind.Power && !_skeleton.Assumes(AssumptionKind.Precursor, _test.Node.ToTerm());

    public IEnumerable<Candidate> All()
    {
        // 1. The term never left the escape set: what encloses it is a member after all.
        foreach (var unifier in Contractions())
        {
            yield return new(_skeleton.Substitute(unifier), new Move(MoveKind.Contraction));
        }

        // 2. The adversary learnt what it takes to make the term, or to open a member.
        foreach (var secret in Secrets())
        {
            if (!_skeleton.Assumes(AssumptionKind.Non, secret) && !IsWaitingFor(secret))
            {
                yield return new(WithListener(_skeleton, secret), new Move(MoveKind.Listener));
            }
        }

        // 3. The term is an exponent, and the factor that the adversary lacks cancels out.
        if (_test.SecretFactor is { } factor)
        {
            var absence = new Assumption(AssumptionKind.Absent, Terms.Pair(factor, _test.CriticalTerm));
            yield return new(_skeleton.Assume(absence), new Move(MoveKind.Absence));
        }

        // 4. The term is a group element, and a public key.
        foreach (var published in AsPublicKey())
        {
            yield return new(published, new Move(MoveKind.PublicKey));
        }

        // 5. The term is a group element, and the adversary raised another to make it.
        if (MayBeRaised)
        {
            yield return new(WithPrecursor(), new Move(MoveKind.Exponentiation));
        }

        // 6. A regular strand, new or known, was the first to send the term outside the escape set.
        foreach (var ((role, height, _, _), unifier, onto) in Placements)
        {
            var sender = new Node(onto ?? _skeleton.Strands.Length, height - 1);
            var move = new Move(onto is null ? MoveKind.Augmentation : MoveKind.Displacement, role, height);
            yield return new(_skeleton.Place(unifier, role, height, onto).Precede(sender, _test.Node), move, sender);
        }
    }

    private List<Substitution> Contractions()
    {
        var unifiers = new List<Substitution>();
        foreach (var ancestor in _test.Ancestors)
        {
            foreach (var member in _test.EscapeSet)
            {
                foreach (var unifier in Unification.Unify(ancestor, member))
                {
                    unifiers.Add(unifier);
                }
            }
        }

        return Maximal.Of(unifiers, (general, special) => general.Subsumes(special));
    }

    /// <summary>
    /// The terms whose disclosure would let the adversary make the critical term, or take it out of the escape set.
    /// </summary>
    private List<Term> Secrets()
    {
        var criticalTerm = _test.CriticalTerm;
        List<Term> secrets = criticalTerm.Operator.Building switch
        {
            // The adversary lacks the key, or else what is hashed.
            Building.FromArguments when criticalTerm.CarriesLeft => [criticalTerm.Right],
            Building.FromArguments => [Terms.Concatenation(criticalTerm.Arguments())],
            Building.ByRaising => MayBeRaised ? [criticalTerm.Left] : [],
            Building.ByMultiplying => [_test.SecretFactor!],
            Building.OnlyIfGiven or Building.ByDelivering or Building.FromNothing or Building.Never => [],
        };
        foreach (var member in _test.EscapeSet)
        {
            var key = member.Operator.Opening == Opening.WithKey ? Terms.Inverse(member.Right) : null;
            if (key is not null && !secrets.Contains(key))
            {
                secrets.Add(key);
            }
        }

        return secrets;
    }

    /// <summary>
    /// The ways in which the critical term is the power of a static exponent, which nobody need have sent.
    /// </summary>
    private IEnumerable<Preskeleton> AsPublicKey()
    {
        var isPower = _test.CriticalTerm.Kind == TermKind.Power;
        if (!isPower || !_skeleton.Assumes(AssumptionKind.PublicPowers, Terms.Generator))
        {
            return [];
        }

        var exponent = new Variable(_skeleton.NextId, "s", Sorts.RandomExponent);
        var assumed = (_skeleton with { NextId = exponent.Id + 1 })
            .Assume(new Assumption(AssumptionKind.Static, exponent));
        return Unification.Unify(_test.CriticalTerm.Left, exponent).ToList().Select(assumed.Substitute);
    }

    /// <summary>
    /// The adversary took some group element out of a regular transmission, and raised it to make the critical one.
    /// </summary>
    private Preskeleton WithPrecursor()
    {
        var exponent = new Variable(_skeleton.NextId, "w", Sorts.Exponent);
        var heard = Terms.Pair(Terms.Power(Product.Divide(_test.CriticalTerm.Left, exponent)), exponent);
        return WithListener(_skeleton with { NextId = exponent.Id + 1 }, heard)
            .Assume(new Assumption(AssumptionKind.Precursor, new Node(_skeleton.Strands.Length, 0).ToTerm()));
    }

    // The search's listeners may be taken to hear their terms as early as the adversary has them. So nothing that comes
    // before such a listener, nor the listener itself, has to be explained by the adversary having that same term.
    private bool IsWaitingFor(Term term)
    {
        for (var s = 0; s < _skeleton.Strands.Length; s++)
        {
            var strand = _skeleton.Strands[s];
            var listensForTerm = strand.IsDisclosure && strand.Values[0] == term;
            if (listensForTerm && _skeleton.Precedes(_test.Node, new Node(s, 1)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Adds a listener for a term, which repeats it before the test's reception.</summary>
    private Preskeleton WithListener(Preskeleton skeleton, Term term) => skeleton
        .Place(Substitution.Identity.Bind(Role.Disclosure.Variables[0], term), Role.Disclosure, Role.Disclosure.Length)
        .Precede(new Node(skeleton.Strands.Length, 1), _test.Node);
}
