using ProtocolGoals.Algebra;
using ProtocolGoals.Design;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Search;

/// <summary>
/// One way to solve a test. <paramref name="Sender"/> is the transmission that solves it, if one does.
/// </summary>
internal sealed record Member(Preskeleton Skeleton, Move Move, Node? Sender = null)
{
    /// <summary>What became of the test's terms: see <see cref="MarkedTest"/>.</summary>
    public ReadOnlyMemory<Term> TestMarks { get; init; }
}

/// <summary>
/// Every way to solve one test. Each homomorphism from the skeleton to a realized one that keeps strands apart factors
/// through a member, and each member holds strictly more than the skeleton: that is why the search loses no shape.
/// </summary>
internal sealed class Cohort
{
    private const int NewStrandWeight = 4;
    private const int LargeWeight = 4 * NewStrandWeight;

    private readonly Preskeleton _skeleton;
    private readonly SearchContext _context;
    private readonly List<Preskeleton> _closed = [];

    private Cohort(Preskeleton skeleton, AuthenticationTest test, SearchContext context)
    {
        var marked = new MarkedTest(test, skeleton.Marks.Length);
        var nextId = skeleton.NextId + test.Patterns.Wildcards.Length;
        (Parent, Test, _context) = (skeleton, test, context);
        _skeleton = skeleton with { Marks = [.. skeleton.Marks, .. marked.Marks], NextId = nextId };
        Closure = new Closure(context, marked);
    }

    public Preskeleton Parent { get; }

    public AuthenticationTest Test { get; }

    public List<Member> Members { get; } = [];

    /// <summary>What closing the members left out.</summary>
    public Closure Closure { get; }

    /// <summary>
    /// How much work it promises. A new strand brings new tests, so it counts for more than a unifier.
    /// </summary>
    public int Weight { get; private set; }

    // Powers of powers are powers, so a precursor need not be explained by raising again.
    private bool MayBeRaised => Test.CriticalTerm.Kind == TermKind.Power && !_skeleton.Assumes(AssumptionKind.Precursor, Test.Node.ToTerm());

    /// <summary>
    /// The cohort of the test to solve, among those on the strands from <paramref name="firstStrand"/> on; null if
    /// there is no test.
    /// </summary>
    public static Cohort? Choose(Preskeleton skeleton, SearchContext context, int firstStrand = 0)
    {
        Cohort? best = null;
        foreach (var test in AuthenticationTest.Of(skeleton).TakeWhile(test => test.Node.Strand >= firstStrand))
        {
            best = Of(skeleton, test, context, best?.Weight ?? int.MaxValue) ?? best;

            // Nothing is better than an end, and a step that neither branches nor adds a strand costs nothing.
            if (context.UsesCpsaOrder || !context.Uses(Prunings.CheapestTest) || best!.Weight <= 1)
            {
                break;
            }
        }

        return best;
    }

    /// <summary>The cohort, or null as soon as it is seen to weigh <paramref name="tooMuch"/>.</summary>
    public static Cohort? Of(Preskeleton skeleton, AuthenticationTest test, SearchContext context, int tooMuch = int.MaxValue)
    {
        var cohort = new Cohort(skeleton, test, context);
        var placements = cohort.Placements();

        // Building skeletons is the dear part, and closure seldom drops enough of a large cohort to make it the best.
        if (placements.Sum(placement => placement.Onto is null ? NewStrandWeight : 1) >= Math.Max(tooMuch, LargeWeight))
        {
            return null;
        }

        foreach (var (candidate, move, sender) in cohort.Candidates(placements))
        {
            cohort._closed.Clear();
            cohort.Closure.Close(candidate, cohort._closed, sender);
            foreach (var closed in cohort._closed)
            {
                if (move.Kind == MoveKind.Listener && context.UsesLemmas && context.Secrecy.Refute(closed, context) is { } rules)
                {
                    cohort.Closure.RulesUsed.AddRange(rules);
                    continue;
                }

                var member = new Member(closed with { Marks = closed.Marks[..skeleton.Marks.Length] }, move, sender);
                cohort.Members.Add(member with { TestMarks = closed.Marks.AsMemory(skeleton.Marks.Length) });
                cohort.Weight += move.Kind == MoveKind.Augmentation ? NewStrandWeight : closed.Strands.Length > skeleton.Strands.Length ? 2 : 1;
            }

            if (cohort.Weight >= tooMuch)
            {
                return null;
            }
        }

        return cohort;
    }

    /// <summary>The members that no other maps into, with the parent's strands staying in place.</summary>
    public List<Member> MostGeneral(List<Member> members)
    {
        var count = _skeleton.Strands.Length;
        var kind = new HomomorphismKind { Injective = true, KeepsMarks = true, FixedStrands = count };
        return _context.Uses(Prunings.SpecialMembers) ? Maximal.Of(members, Covers) : members;

        bool Covers(Member general, Member special) =>
            MayCover(general.Skeleton, special.Skeleton, count)
            && HomomorphismSearch.First(general.Skeleton, special.Skeleton, kind, null, _context.Cancellation) != null;
    }

    /// <summary>
    /// Looks only where members differ most: what comes before the test's reception, and the new strand.
    /// </summary>
    private bool MayCover(Preskeleton general, Preskeleton special, int count)
    {
        for (var s = 0; s < count; s++)
        {
            if (general.Strands[s].Length > special.Strands[s].Length)
            {
                return false;
            }

            for (var node = new Node(s, 0); node.Index < general.Strands[s].Length && general.Precedes(node, Test.Node); node = new(s, node.Index + 1))
            {
                if (!special.Precedes(node, Test.Node))
                {
                    return false;
                }
            }
        }

        var mayCover = general.Strands.Length == count || (special.Strands.Length > count && general.Strands[count].Length <= special.Strands[count].Length);
        for (var i = 0; mayCover && general.Strands.Length > count && i < general.Strands[count].Length; i++)
        {
            mayCover = Unification.MayUnify(general.Strands[count].Role.Terms[i], special.Strands[count].Role.Terms[i]);
        }

        return mayCover;
    }

    private List<Placement> Placements()
    {
        var (augmentation, placements) = (new Augmentation(_skeleton, Test, _context), new List<Placement>());
        foreach (var transformation in _context.Transformations.Of(Test))
        {
            augmentation.Solve(transformation, placements);
        }

        return placements;
    }

    private IEnumerable<Candidate> Candidates(List<Placement> placements)
    {
        foreach (var unifier in Contractions())
        {
            yield return new(_skeleton.Substitute(unifier), new Move(MoveKind.Contraction));
        }

        foreach (var secret in Secrets())
        {
            if (!_skeleton.Assumes(AssumptionKind.Non, secret) && !IsWaitingFor(secret))
            {
                yield return new(WithListener(_skeleton, secret), new Move(MoveKind.Listener));
            }
        }

        if (Test.SecretFactor is { } factor)
        {
            yield return new(_skeleton.Assume(new Assumption(AssumptionKind.Absent, Terms.Pair(factor, Test.CriticalTerm))), new Move(MoveKind.Absence));
        }

        foreach (var published in AsPublicKey())
        {
            yield return new(published, new Move(MoveKind.PublicKey));
        }

        if (MayBeRaised)
        {
            yield return new(WithPrecursor(), new Move(MoveKind.Exponentiation));
        }

        foreach (var ((role, height, _, _), unifier, onto) in placements)
        {
            var sender = new Node(onto ?? _skeleton.Strands.Length, height - 1);
            var move = new Move(onto is null ? MoveKind.Augmentation : MoveKind.Displacement, role, height);
            yield return new(_skeleton.Place(unifier, role, height, onto).Precede(sender, Test.Node), move, sender);
        }
    }

    private List<Substitution> Contractions()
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

        return Augmentation.MostGeneral(unifiers);
    }

    /// <summary>
    /// The terms whose disclosure would let the adversary make the critical term, or take it out of the escape set.
    /// </summary>
    private List<Term> Secrets()
    {
        var criticalTerm = Test.CriticalTerm;
        List<Term> secrets = criticalTerm.Operator.Building switch
        {
            // The adversary lacks the key, or else what is hashed.
            Building.FromArguments => [criticalTerm.CarriesLeft ? criticalTerm.Right : Terms.Concatenation(criticalTerm.Arguments())],
            Building.ByRaising => MayBeRaised ? [criticalTerm.Left] : [],
            Building.ByMultiplying => [Test.SecretFactor!],
            Building.OnlyIfGiven or Building.ByDelivering or Building.FromNothing or Building.Never => [],
        };
        foreach (var member in Test.EscapeSet)
        {
            if (member.Operator.Opening == Opening.WithKey && Terms.Inverse(member.Right) is var key && !secrets.Contains(key))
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
        var isPower = Test.CriticalTerm.Kind == TermKind.Power;
        if (!isPower || !_skeleton.Assumes(AssumptionKind.PublicPowers, Terms.Generator))
        {
            return [];
        }

        var exponent = new Variable(_skeleton.NextId, "s", Sorts.RandomExponent);
        var assumed = (_skeleton with { NextId = exponent.Id + 1 })
            .Assume(new Assumption(AssumptionKind.Static, exponent));
        return Unification.Unify(Test.CriticalTerm.Left, exponent).ToList().Select(assumed.Substitute);
    }

    /// <summary>
    /// The adversary took some group element out of a regular transmission, and raised it to make the critical one.
    /// </summary>
    private Preskeleton WithPrecursor()
    {
        var exponent = new Variable(_skeleton.NextId, "w", Sorts.Exponent);
        var heard = Terms.Pair(Terms.Power(Product.Divide(Test.CriticalTerm.Left, exponent)), exponent);
        return WithListener(_skeleton with { NextId = exponent.Id + 1 }, heard)
            .Assume(new Assumption(AssumptionKind.Precursor, new Node(_skeleton.Strands.Length, 0).ToTerm()));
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

    private readonly record struct Candidate(Preskeleton Skeleton, Move Move, Node? Sender = null);
}
