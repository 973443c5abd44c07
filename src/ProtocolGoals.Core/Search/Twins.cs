using ProtocolGoals.Algebra;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// Drops the cases of a cohort in which a new run only repeats another. Without this, a role that wraps a secret with a
/// value of its own would be added for ever. <see cref="Repetition"/> says why no execution is lost. Every child that
/// is left holds more than its parent, so no proof goes round in a circle.
/// </summary>
internal sealed class Twins
{
    /// <summary>
    /// How many tests may be solved to see whether one new run, with those that it needs, is a repetition.
    /// </summary>
    private const int MaxSteps = 12;

    /// <summary>Exponents grow along a chain of runs, and unifying them gets dearer with each factor.</summary>
    private const int MaxStepsWithExponents = 3;

    /// <summary>Dropping one case of a member is not worth splitting it into more than these.</summary>
    private const int MaxRemainder = 3;

    private readonly Cohort _cohort;
    private readonly SearchContext _context;
    private readonly Repetition _repetition;
    private readonly Twins? _outer;
    private readonly List<Variable> _varying = [];
    private int _steps;

    private Twins(Cohort cohort, SearchContext context, Twins? outer)
    {
        (_cohort, _context, _outer) = (cohort, context, outer);
        _repetition = new Repetition(cohort.Parent, cohort.Test, context);
    }

    private int Allowance => _context.IsLemma ? 0 : _context.HasExponents ? MaxStepsWithExponents : MaxSteps;

    /// <summary>
    /// The skeletons that cover a cohort, closed under the rules. Its closure learns what they leave out.
    /// </summary>
    public static List<Member> Children(Cohort cohort, SearchContext context) => Children(cohort, context, null);

    private static List<Member> Children(Cohort cohort, SearchContext context, Twins? outer)
    {
        var mayRepeat = context.Uses(Prunings.Twins) && cohort.Members.Exists(member => MayRepeat(cohort, member));
        return mayRepeat ? new Twins(cohort, context, outer).Sift() : Enforce(cohort, cohort.Members);
    }

    private static bool MayRepeat(Cohort cohort, Member member) =>
        Repetition.MayHaveTwin(cohort, member) || Repetition.MayLoop(cohort, member);

    private static List<Member> Enforce(Cohort cohort, List<Member> members) =>
    [
        .. from member in cohort.MostGeneral(members)
           from child in cohort.Closure.Enforce(member.Skeleton)
           select member with { Skeleton = child },
    ];

    /// <summary>
    /// Dropping a twin makes variables vary, which may add members, which may be twins in their turn.
    /// </summary>
    private List<Member> Sift()
    {
        var (cohort, varied) = (_cohort, 0);
        var children = Sift(cohort);
        while (_varying.Count > varied)
        {
            varied = _varying.Count;
            var patterns = Patterns.Of(_cohort.Test.EscapeSet, [.. _varying], _cohort.Parent.NextId);
            var wider = _cohort.Test with { Patterns = patterns };
            if (cohort.Closure.HasRelays || NeedsPatterns(wider))
            {
                cohort = Cohort.Of(_cohort.Parent, wider, _context)!;
                children = Sift(cohort);
                _cohort.Closure.Include(cohort.Closure);
            }
        }

        return children;
    }

    private bool NeedsPatterns(AuthenticationTest wider)
    {
        return Count(wider) > Count(_cohort.Test);

        int Count(AuthenticationTest test) => _context.Transformations.Of(test).Sum(found => found.Unifiers.Count);
    }

    // A member that is dropped must not stand in for another, so the most general ones are chosen among the rest.
    private List<Member> Sift(Cohort cohort)
    {
        var (whole, remains) = (new List<Member>(), new List<Member>());
        foreach (var member in cohort.Members)
        {
            if (MayRepeat(cohort, member) && Remainder(cohort, member) is { } rest)
            {
                remains.AddRange(rest.Select(skeleton => new Member(skeleton, member.Move)));
            }
            else
            {
                whole.Add(member);
            }
        }

        return [.. Enforce(cohort, whole), .. remains];
    }

    /// <summary>
    /// Solves the tests of a member's new runs for a while, and gives the cases that are no repetition. Null if the
    /// member is better left whole, where it can serve as the twin of later ones.
    /// </summary>
    private List<Preskeleton>? Remainder(Cohort cohort, Member member)
    {
        var mayLoop = Repetition.MayLoop(cohort, member);
        var closure = new Closure(_context);
        var pending = new Queue<Preskeleton>(closure.Enforce(_repetition.Mark(member)));
        var rest = new List<Preskeleton>();
        var varying = new List<Variable>();
        var repeats = false;
        _steps = 0;
        while (rest.Count <= MaxRemainder && pending.TryDequeue(out var current))
        {
            if (mayLoop && _repetition.IsLoop(current))
            {
                repeats = true;
            }
            else if (_repetition.FindTwin(current) is { } twin)
            {
                varying.AddRange(_repetition.Varying(twin));
                repeats |= IsCopy(twin);
            }
            else if (NextCohort(current) is { } next)
            {
                Children(next, _context, this).ForEach(child => pending.Enqueue(child.Skeleton));
                closure.Include(next.Closure);
            }
            else
            {
                rest.Add(Repetition.Unmark(current));
            }
        }

        // Splitting a member pays only if some case of it was a plain repetition, or none is left.
        var allowed = repeats ? MaxRemainder : 0;
        if (rest.Count > allowed)
        {
            return null;
        }

        _varying.AddRange([.. varying.Except(_varying)]);
        cohort.Closure.Include(closure);
        return rest;
    }

    /// <summary>Whether the new runs are just like those of the parent, and not special cases of them.</summary>
    private static bool IsCopy(Homomorphism twin)
    {
        var hashes = Array.ConvertAll(twin.To.Strands, strand => strand.Pattern.Hash);
        var old = hashes[..Math.Min(twin.StrandMap.Length, hashes.Length)];
        return hashes.Skip(old.Length).Take(1).All(old.Contains)
            && twin.StrandMap.Zip(old).All(pair => hashes[pair.First] == pair.Second);
    }

    /// <summary>The cohort of a test on the new runs, unless they are too many to repeat the parent's.</summary>
    private Cohort? NextCohort(Preskeleton skeleton)
    {
        var count = _cohort.Parent.Strands.Length;
        var isSmall = skeleton.Strands.Length < 2 * count && !SearchContext.HasHugeTerm(skeleton);
        return isSmall && TakeStep() ? Cohort.Choose(skeleton, _context, firstStrand: count) : null;
    }

    /// <summary>
    /// Looking ahead within a look ahead spends the outermost one's steps. A lemma is itself a look ahead, and has
    /// none.
    /// </summary>
    private bool TakeStep() => _outer?.TakeStep() ?? _steps++ < Allowance;
}
