using ProtocolGoals.Algebra;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// Recognises a skeleton in which the solution of a test only repeats what the test's own skeleton, the parent, has.
/// </summary>
/// <remarks>
/// <para>
/// The parent may map into one execution in many ways, and the search is free to follow any that keeps the marks. Take
/// those that put the test's reception earliest. Then no extension of the parent shows a map that puts it earlier
/// still: see <see cref="IsLoop"/>.
/// </para>
/// <para>
/// Of those, take all that agree on the reception and its critical term, and on the escape set but for some varying
/// variables. The theorem behind a test holds of any set of encryptions, so apply it to the union of their images of
/// the escape set. If a key was disclosed, or the message was passed on, or the first node to advance the test needs
/// the messages of just one map, then that map factors through an ordinary member of the cohort. If the node needs
/// those of several, one of them factors through a member that <see cref="Patterns"/> add. Either way the member's
/// sender does not send within the escape set of any of those maps: see <see cref="FindTwin"/>.
/// </para>
/// </remarks>
internal sealed class Repetition(Preskeleton parent, AuthenticationTest test, SearchContext context)
{
    /// <summary>
    /// Twins can be exchanged in very many ways. To give up looking only keeps a skeleton that could go.
    /// </summary>
    private const int MaxAttempts = 500;

    /// <summary>The parent with the test's reception and critical term marked too, so that a map keeps them.</summary>
    private readonly Preskeleton _pinned =
        WithSolved(parent, new SolvedTest(test.Node, new TestTerms(test.CriticalTerm, [], []), Sender: null));

    /// <summary>Whether a member adds a run of a role whose same event already comes before the test.</summary>
    public static bool MayHaveTwin(Cohort cohort, Member member) => RunsOfSameRole(cohort, member).Any(run =>
        run != cohort.Test.Node.Strand
        && cohort.Parent.Precedes(member.Sender!.Value with { Strand = run }, cohort.Test.Node));

    /// <summary>Whether a member adds a run of a role that the search has added further down the same chain.</summary>
    public static bool MayLoop(Cohort cohort, Member member) =>
        !cohort.Parent.Marks.Pins(cohort.Test.Node.Strand)
        && RunsOfSameRole(cohort, member).Any(run =>
            !cohort.Parent.Marks.Pins(run)
            && cohort.Parent.Precedes(cohort.Test.Node, member.Sender!.Value with { Strand = run }));

    /// <summary>A member's skeleton with the test as its last solved one, which the other methods read.</summary>
    public Preskeleton Mark(Member member)
    {
        var terms = member.Terms! with { Templates = [] };
        return WithSolved(member.Skeleton, new SolvedTest(test.Node, terms, member.Sender!.Value));
    }

    public static Preskeleton Unmark(Preskeleton skeleton) =>
        skeleton with { Marks = skeleton.Marks with { Solved = skeleton.Marks.Solved[..^1] } };

    /// <summary>Whether the parent maps into the skeleton with the test's reception at an earlier node.</summary>
    public bool IsLoop(Preskeleton skeleton)
    {
        var reception = SolvedIn(skeleton).Reception;
        var kind = Maps((strand, image) => strand != test.Node.Strand || IsEarlier(image));
        return HomomorphismSearch.First(parent, skeleton, kind, null, context.Cancellation) is not null;

        bool IsEarlier(int strand) =>
            test.Node.Index < skeleton.Strands[strand].Length
            && skeleton.Precedes(test.Node with { Strand = strand }, reception);
    }

    /// <summary>A map of the parent into the skeleton under which the sender adds nothing to the escape set.</summary>
    public Homomorphism? FindTwin(Preskeleton skeleton)
    {
        var message = skeleton[SolvedIn(skeleton).Sender!.Value];
        var kind = Maps((_, _) => true);
        return HomomorphismSearch.First(_pinned, skeleton, kind, Hides, context.Cancellation);

        bool Hides(Homomorphism map)
        {
            var criticalTerm = map.Apply(test.CriticalTerm);
            var escapeSet = Array.ConvertAll(test.EscapeSet, map.Apply);
            var isWhole = Array.TrueForAll(test.EscapeSet, map.Substitution.Covers);
            if (!isWhole || AuthenticationTest.Exposes(message, criticalTerm, escapeSet, Substitution.Identity))
            {
                return false;
            }

            var makesNewTarget = context.Transformations.HasIndeterminates && test.HasNewPlace(message, map.Apply);
            return !makesNewTarget;
        }
    }

    /// <summary>
    /// The variables of the escape set to which a twin gives other values than the parent's own runs have.
    /// </summary>
    public IEnumerable<Variable> Varying(Homomorphism twin)
    {
        var usual = SolvedIn(twin.To).Terms.EscapeSet;
        return test.EscapeSet.SelectMany((member, m) => Varying(member, usual[m], twin));
    }

    private static Preskeleton WithSolved(Preskeleton skeleton, SolvedTest solved) =>
        skeleton with { Marks = skeleton.Marks with { Solved = [.. skeleton.Marks.Solved, solved] } };

    /// <summary>What has become of the test in a skeleton that came from <see cref="Mark"/>.</summary>
    private static SolvedTest SolvedIn(Preskeleton skeleton) => skeleton.Marks.Solved[^1];

    private static HomomorphismKind Maps(Func<int, int, bool> admits)
    {
        var attempts = 0;
        return new()
        {
            Injective = true,
            KeepsMarks = true,
            Admits = (strand, image) => admits(strand, image) && attempts++ < MaxAttempts,
        };
    }

    private static IEnumerable<Variable> Varying(Term? term, Term usual, Homomorphism twin)
    {
        if (term is null || twin.Apply(term) == usual)
        {
            return [];
        }

        var isComparedByParts = term.Operator.Building is Building.FromArguments or Building.ByDelivering;
        return isComparedByParts
            ? Varying(term.Left, usual.Left, twin).Concat(Varying(term.Right, usual.Right, twin))
            : term.Variables();
    }

    /// <summary>The parent's runs that have got as far, in the same role, as the run that a member adds.</summary>
    private static IEnumerable<int> RunsOfSameRole(Cohort cohort, Member member)
    {
        var (kind, role, height) = member.Move;
        if (kind != MoveKind.Augmentation)
        {
            return [];
        }

        var strands = cohort.Parent.Strands;
        return Enumerable.Range(0, strands.Length)
            .Where(run => ReferenceEquals(strands[run].Role, role) && strands[run].Length >= height);
    }
}
