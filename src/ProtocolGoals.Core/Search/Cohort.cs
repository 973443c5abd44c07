using ProtocolGoals.Algebra;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// One way to solve a test. <paramref name="Sender"/> is the transmission that solves it, if one does.
/// </summary>
internal sealed record Member(Preskeleton Skeleton, Move Move, Node? Sender = null)
{
    /// <summary>What the test's terms have become in this member.</summary>
    public TestTerms? Terms { get; init; }
}

/// <summary>
/// Every way to solve one test. Each homomorphism from the skeleton to a realized one that keeps strands apart factors
/// through a member, and each member holds strictly more than the skeleton: that is why the search loses no shape.
/// </summary>
internal sealed class Cohort
{
    private const int UnifierWeight = 1;
    private const int ListenerWeight = 2;
    private const int NewRunWeight = 4;
    private const int LargeWeight = 4 * NewRunWeight;

    private readonly SearchContext _context;

    private Cohort(Preskeleton skeleton, AuthenticationTest test, SearchContext context)
    {
        (Parent, Test, _context) = (skeleton, test, context);
        Closure = new Closure(context, test);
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

    /// <summary>
    /// The cohort of the test to solve, among those on the strands from <paramref name="firstStrand"/> on; null if
    /// there is no test. Any test will do for correctness.
    /// </summary>
    public static Cohort? Choose(Preskeleton skeleton, SearchContext context, int firstStrand = 0)
    {
        var takesFirst = context.UsesCpsaOrder || !context.Uses(Prunings.CheapestTest);
        Cohort? best = null;
        foreach (var test in AuthenticationTest.Of(skeleton).TakeWhile(test => test.Node.Strand >= firstStrand))
        {
            best = Of(skeleton, test, context, tooMuch: best?.Weight ?? int.MaxValue) ?? best;

            // Nothing is better than an end, and a step that neither branches nor adds a strand costs nothing.
            if (takesFirst || best!.Weight <= UnifierWeight)
            {
                break;
            }
        }

        return best;
    }

    /// <summary>The whole cohort, or null as soon as it is seen to weigh <paramref name="tooMuch"/>.</summary>
    public static Cohort? Of(
        Preskeleton skeleton, AuthenticationTest test, SearchContext context, int tooMuch = int.MaxValue)
    {
        var candidates = new Candidates(skeleton, test, context);

        // Building skeletons is the dear part, and closure seldom drops enough of a large cohort to make it the best.
        var estimate = candidates.Placements.Sum(placement => placement.Onto is null ? NewRunWeight : UnifierWeight);
        if (estimate >= Math.Max(tooMuch, LargeWeight))
        {
            return null;
        }

        var cohort = new Cohort(skeleton, test, context);
        var closed = new List<Preskeleton>();
        foreach (var candidate in candidates.All())
        {
            closed.Clear();
            cohort.Closure.Close(candidate.Skeleton, closed, candidate.Sender);
            foreach (var solution in closed)
            {
                cohort.Add(solution, candidate);
            }

            if (cohort.Weight >= tooMuch)
            {
                return null;
            }
        }

        return cohort;
    }

    /// <summary>The members that no other maps into, with the parent's strands staying in place.</summary>
    public List<Member> MostGeneral(List<Member> members) =>
        _context.Uses(Prunings.SpecialMembers) ? Maximal.Of(members, Covers) : members;

    private void Add(Preskeleton solution, Candidate candidate)
    {
        var (_, move, sender) = candidate;
        var asksForSecret = move.Kind == MoveKind.Listener && _context.UsesLemmas;
        if (asksForSecret && _context.Secrecy.Refute(solution, _context) is { } rules)
        {
            Closure.RulesUsed.AddRange(rules);
            return;
        }

        var unmarked = solution with { Marks = solution.Marks with { Test = null } };
        Members.Add(new Member(unmarked, move, sender) { Terms = solution.Marks.Test });
        var hasNewStrand = solution.Strands.Length > Parent.Strands.Length;
        Weight += move.Kind == MoveKind.Augmentation ? NewRunWeight : hasNewStrand ? ListenerWeight : UnifierWeight;
    }

    private bool Covers(Member general, Member special)
    {
        // Two quick looks, where members differ most, spare most of the searches for a map.
        var (from, to) = (general.Skeleton, special.Skeleton);
        if (!KeepsOldStrands(from, to) || !MayKeepNewStrand(from, to))
        {
            return false;
        }

        var kind = new HomomorphismKind { Injective = true, KeepsMarks = true, FixedStrands = Parent.Strands.Length };
        return HomomorphismSearch.First(from, to, kind, null, _context.Cancellation) is not null;
    }

    /// <summary>Whether the parent's strands are as long, and as far before the test's reception.</summary>
    private bool KeepsOldStrands(Preskeleton general, Preskeleton special)
    {
        for (var s = 0; s < Parent.Strands.Length; s++)
        {
            var length = general.Strands[s].Length;
            if (length > special.Strands[s].Length)
            {
                return false;
            }

            for (var i = 0; i < length && general.Precedes(new Node(s, i), Test.Node); i++)
            {
                if (!special.Precedes(new Node(s, i), Test.Node))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private bool MayKeepNewStrand(Preskeleton general, Preskeleton special)
    {
        var added = Parent.Strands.Length;
        if (general.Strands.Length == added)
        {
            return true;
        }

        if (special.Strands.Length <= added || general.Strands[added].Length > special.Strands[added].Length)
        {
            return false;
        }

        var (strand, image) = (general.Strands[added], special.Strands[added]);
        for (var i = 0; i < strand.Length; i++)
        {
            if (!Unification.MayUnify(strand.Role.Terms[i], image.Role.Terms[i]))
            {
                return false;
            }
        }

        return true;
    }
}
