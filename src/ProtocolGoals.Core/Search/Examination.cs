using ProtocolGoals.Algebra;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// One step of the search. It depends on nothing but its skeleton and what earlier batches found, so steps can run in
/// parallel.
/// </summary>
internal sealed record Examination(Outcome Outcome)
{
    /// <summary>The test that was solved, and what closing its cohort left out.</summary>
    public (AuthenticationTest Test, Closure Closure)? Solved { get; init; }

    /// <summary>
    /// The members of the cohort, closed under the rules and without twins. The frontier strikes out the ones that it
    /// has seen.
    /// </summary>
    public List<(CanonicalForm Form, Move Move)> Children { get; } = [];

    /// <summary>The generalization of a realized skeleton, unless a known shape maps into it.</summary>
    public CanonicalForm? Shape { get; init; }

    public static Examination Of(Preskeleton skeleton, SearchContext context, ShapeSet shapes)
    {
        try
        {
            return Examine(skeleton, context, shapes);
        }
        catch (TermOverflowException)
        {
            return new(Outcome.TooLarge);
        }
    }

    private static Examination Examine(Preskeleton skeleton, SearchContext context, ShapeSet shapes)
    {
        if (context.HasTooManyStrands(skeleton) || SearchContext.HasHugeTerm(skeleton))
        {
            return new(Outcome.TooLarge);
        }

        if (context.Prunes && context.IsSettled(skeleton))
        {
            var shape = Adversary.IsRealized(skeleton) ? Generalize(skeleton, context, shapes) : null;
            return new(Outcome.Settled) { Shape = shape };
        }

        // Every execution of an image of a known shape factors through that shape, and none of them is minimal.
        if (context.IsExact && context.Uses(Prunings.Covered) && shapes.Covers(skeleton))
        {
            return new(Outcome.Covered);
        }

        if (Cohort.Choose(skeleton, context) is not { } cohort)
        {
            return new(Outcome.Realized) { Shape = Generalize(skeleton, context, shapes) };
        }

        var examination = new Examination(Outcome.Expanded) { Solved = (cohort.Test, cohort.Closure) };
        foreach (var child in Twins.Children(cohort, context))
        {
            examination.Children.Add((new CanonicalForm(child.Skeleton), child.Move));
        }

        return examination.Children.Count > 0 ? examination : examination with { Outcome = Outcome.Dead };
    }

    private static CanonicalForm? Generalize(Preskeleton realized, SearchContext context, ShapeSet shapes)
    {
        var shape = realized;
        if (!context.IsLemma)
        {
            var given = context.Start.Assumptions.Select(Homomorphism.FromMarks(context.Start, realized).Apply);
            var bare = realized.WithoutScaffolding(given);

            // A search that drops nothing reaches each shape itself, so splitting variables would find nothing new.
            shape = new Generalization(context).Generalize(bare, separate: !context.IsExact);
        }

        return shapes.Covers(shape) ? null : new CanonicalForm(shape);
    }
}
