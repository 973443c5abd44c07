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
        parent with { Marks = [.. parent.Marks, test.Node.ToTerm(), test.CriticalTerm] };

    /// <summary>Whether a member adds a run of a role whose same event already comes before the test.</summary>
    public static bool MayHaveTwin(Cohort cohort, Member member) => RunsOfSameRole(cohort, member).Any(run =>
        run != cohort.Test.Node.Strand
        && cohort.Parent.Precedes(member.Sender!.Value with { Strand = run }, cohort.Test.Node));

    /// <summary>Whether a member adds a run of a role that the search has added further down the same chain.</summary>
    public static bool MayLoop(Cohort cohort, Member member) =>
        !IsMarked(cohort.Parent, cohort.Test.Node.Strand)
        && RunsOfSameRole(cohort, member).Any(run =>
            !IsMarked(cohort.Parent, run)
            && cohort.Parent.Precedes(cohort.Test.Node, member.Sender!.Value with { Strand = run }));

    /// <summary>
    /// A member's skeleton with the marks that the other methods read: the reception, the test, the sender.
    /// </summary>
    public Preskeleton Mark(Member member)
    {
        var terms = member.TestMarks.Span[..(1 + test.EscapeSet.Length)];
        Term[] marks = [.. member.Skeleton.Marks, test.Node.ToTerm(), .. terms, member.Sender!.Value.ToTerm()];
        return member.Skeleton with { Marks = marks };
    }

    public Preskeleton Unmark(Preskeleton skeleton) => skeleton with { Marks = skeleton.Marks[..parent.Marks.Length] };

    /// <summary>Whether the parent maps into the skeleton with the test's reception at an earlier node.</summary>
    public bool IsLoop(Preskeleton skeleton)
    {
        var reception = Node.Of(skeleton.Marks[parent.Marks.Length]);
        var kind = Maps((strand, image) => strand != test.Node.Strand || IsEarlier(image));
        return HomomorphismSearch.First(parent, skeleton, kind, null, context.Cancellation) is not null;

        bool IsEarlier(int strand) =>
            test.Node.Index < skeleton.Strands[strand].Length
            && skeleton.Precedes(test.Node with { Strand = strand }, reception);
    }

    /// <summary>A map of the parent into the skeleton under which the sender adds nothing to the escape set.</summary>
    public Homomorphism? FindTwin(Preskeleton skeleton)
    {
        var message = skeleton[Node.Of(skeleton.Marks[^1])];
        var kind = Maps((_, _) => true);
        return HomomorphismSearch.First(_pinned, skeleton, kind, Hides, context.Cancellation);

        bool Hides(Homomorphism map)
        {
            var criticalTerm = map.Apply(test.CriticalTerm);
            var escapeSet = Array.ConvertAll(test.EscapeSet, map.Apply);
            return Array.TrueForAll(test.EscapeSet, map.Substitution.Covers)
                && !AuthenticationTest.Exposes(message, criticalTerm, escapeSet, Substitution.Identity)
                && !(context.Transformations.HasIndeterminates && test.HasNewPlace(message, map.Apply));
        }
    }

    /// <summary>
    /// The variables of the escape set to which a twin gives other values than the parent's own runs have.
    /// </summary>
    public IEnumerable<Variable> Varying(Homomorphism twin) =>
        test.EscapeSet.SelectMany((member, m) => Varying(member, twin.To.Marks[_pinned.Marks.Length + m], twin));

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

    private static IEnumerable<Variable> Varying(Term? term, Term usual, Homomorphism twin) =>
        term is null || twin.Apply(term) == usual ? []
        : term.Operator.Building is Building.FromArguments or Building.ByDelivering
            ? Varying(term.Left, usual.Left, twin).Concat(Varying(term.Right, usual.Right, twin))
        : term.Variables();

    private static IEnumerable<int> RunsOfSameRole(Cohort cohort, Member member) =>
        member.Move.Kind != MoveKind.Augmentation
        ? []
        : Enumerable.Range(0, cohort.Parent.Strands.Length).Where(run =>
            ReferenceEquals(cohort.Parent.Strands[run].Role, member.Move.Role)
            && cohort.Parent.Strands[run].Length >= member.Move.Height);

    private static bool IsMarked(Preskeleton skeleton, int strand) =>
        Array.Exists(skeleton.Marks, mark => mark.Kind == TermKind.Node && Node.Of(mark).Strand == strand);
}
