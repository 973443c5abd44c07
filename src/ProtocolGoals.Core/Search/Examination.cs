using ProtocolGoals.Algebra;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>One step of the search. It depends on nothing but its skeleton and what earlier batches found, so steps can run in parallel.</summary>
internal sealed record Examination(Outcome Outcome)
{
    /// <summary>The test that was solved, and what closing its cohort left out.</summary>
    public (AuthenticationTest Test, Closure Closure)? Solved { get; init; }

    /// <summary>The members of the cohort, closed under the rules and thinned. The frontier strikes out the ones that it has seen.</summary>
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
            return new(Outcome.Settled) { Shape = Knowledge.IsRealized(skeleton) ? Generalize(skeleton, context, shapes) : null };
        }

        // Every execution of an image of a known shape factors through that shape, and none of them is minimal.
        if (context.IsExact && shapes.Covers(skeleton))
        {
            return new(Outcome.Covered);
        }

        if (ChooseTest(skeleton, context) is not { } cohort)
        {
            return new(Outcome.Realized) { Shape = Generalize(skeleton, context, shapes) };
        }

        cohort.KeepMostGeneral();
        var examination = new Examination(Outcome.Expanded) { Solved = (cohort.Test, cohort.Closure) };
        foreach (var member in cohort.Members)
        {
            foreach (var child in cohort.Closure.Enforce(member.Skeleton))
            {
                examination.Children.Add((new CanonicalForm(Thinning.Thin(child, context)), member.Move));
            }
        }

        return examination.Children.Count > 0 ? examination : examination with { Outcome = Outcome.Dead };
    }

    private static CanonicalForm? Generalize(Preskeleton realized, SearchContext context, ShapeSet shapes)
    {
        // A search that drops nothing reaches each shape itself, so splitting variables would find nothing new.
        var given = context.Start.Assumptions.Select(Homomorphism.FromMarks(context.Start, realized).Apply);
        var shape = context.LemmaDepth > 0
            ? realized
            : new Generalization(context).Generalize(realized.WithoutScaffolding(given), separate: !context.IsExact);
        return shapes.Covers(shape) ? null : new CanonicalForm(shape);
    }

    /// <summary>The cohort of the test to solve; null if the skeleton is realized.</summary>
    private static Cohort? ChooseTest(Preskeleton skeleton, SearchContext context)
    {
        Cohort? best = null;
        foreach (var test in AuthenticationTest.Of(skeleton))
        {
            best = Cohort.Of(skeleton, test, context, best?.Weight ?? int.MaxValue) ?? best;

            // Nothing is better than an end, and a step that neither branches nor adds a strand costs nothing.
            if (context.FollowsPeer || best!.Weight <= 1)
            {
                break;
            }
        }

        return best;
    }
}
