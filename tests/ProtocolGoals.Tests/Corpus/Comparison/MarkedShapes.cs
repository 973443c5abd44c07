using ProtocolGoals.Algebra;
using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Cpsa;
using ProtocolGoals.Logic;
using ProtocolGoals.Prose;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Tests.Corpus;

/// <summary>
/// Puts our shapes and CPSA's in one form: a skeleton whose marks say where each strand of the start went.
/// </summary>
internal static class MarkedShapes
{
    public static Preskeleton Of(Skeleton shape)
    {
        var images = StartNodes(shape.Claim!).Select(node => Node.Of(shape.Assignment[node]!).Strand);
        return Marked(shape.Body, images);
    }

    public static Preskeleton Of(CpsaShape shape, Problem problem)
    {
        var definition = problem.Protocol.Definition;
        var diagnostics = new Diagnostics();
        var vocabulary = new Vocabulary(LanguageReader.Read(problem.ProtocolForm.Items, diagnostics), definition.Roles);
        var claim = SkeletonReader.Read(shape.Skeleton, vocabulary, diagnostics);
        diagnostics.ThrowIfFailed();

        // An edge of a shape is there in the shape itself; it does not forbid its two nodes to become one in an image.
        var edges = claim!.Atoms.Select(atom => atom is RelationAtom { Relation: Relation.Prec } edge
            ? edge with { Relation = Relation.Preceq }
            : atom);
        var (cases, reason) = CharacteristicSkeleton.Of(new Claim([.. edges]), definition.Roles, takeHull: false);
        var body = cases.Count > 0
            ? cases[0].Skeleton
            : throw new InvalidOperationException(
                $"CPSA's shape {shape.Skeleton} is no preskeleton here: {Endings.Why(reason)}.");

        // CPSA numbers the strands of a goal from its last role predicate back.
        var count = StartNodes(problem.View.Claim).Count();
        var images = shape.StartMap is not { } map ? AnyMap(problem, body)
            : problem.Goal is null ? map
            : [.. map.Reverse()];
        return images.Length == count
            ? Marked(body, images)
            : throw new InvalidOperationException($"CPSA's start has {images.Length} strands, and ours has {count}.");
    }

    /// <summary>Whether a homomorphism that respects the map from the start takes one shape to the other.</summary>
    public static bool MapsInto(this Preskeleton shape, Preskeleton image) =>
        HomomorphismSearch.First(shape, image, new HomomorphismKind { KeepsMarks = true }) is not null;

    public static bool IsIsomorphicTo(this Preskeleton shape, Preskeleton other)
    {
        var kind = new HomomorphismKind { KeepsMarks = true, Injective = true };
        return shape.Strands.Length == other.Strands.Length
            && HomomorphismSearch.First(shape, other, kind, found => found.IsIsomorphism) is not null;
    }

    public static string Describe(this Preskeleton shape)
    {
        var starts = shape.Marks.Start.Strands.Select(strand => $"n{strand + 1}");
        return $"{Description.Of(shape.WithDistinctNames())} [start at {string.Join(' ', starts)}]";
    }

    private static Preskeleton Marked(Preskeleton shape, IEnumerable<int> strands) =>
        shape with { Marks = new Marks { Start = new StartImage([.. strands], []) } };

    private static int[] AnyMap(Problem problem, Preskeleton shape) =>
        HomomorphismSearch.First(Skeleton.Of(problem.Protocol, problem.View, takeHull: false).Body, shape)?.StrandMap
            ?? throw new InvalidOperationException($"CPSA's shape {shape.Describe()} is no image of the start.");

    private static IEnumerable<Variable> StartNodes(Claim claim) =>
        claim.Atoms.OfType<RoleAtom>().Select(atom => atom.Node).OfType<Variable>();
}
