using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>One step of the search. It depends on nothing but its skeleton and what earlier batches found, so steps can run in parallel.</summary>
internal sealed record Examination(Outcome Outcome)
{
    public Cohort? Cohort { get; init; }

    /// <summary>The members of the cohort, closed under the rules and thinned.</summary>
    public List<(CanonicalForm Form, Move Move)> Children { get; } = [];

    /// <summary>The generalization of a realized skeleton, unless a known shape covers it.</summary>
    public Preskeleton? Shape { get; init; }

    public static Examination Of(Preskeleton skeleton, SearchContext context, List<Preskeleton> shapes)
    {
        if (context.Prunes && context.IsSettled(skeleton))
        {
            return new(Outcome.Settled) { Shape = Knowledge.IsRealized(skeleton) ? Generalize(skeleton, context, shapes) : null };
        }

        if (skeleton.Strands.Length > context.Limits.MaxStrands || SearchContext.HasHugeTerm(skeleton))
        {
            return new(Outcome.TooLarge);
        }

        if (ChooseTest(skeleton, context) is not { } cohort)
        {
            return new(Outcome.Realized) { Shape = Generalize(skeleton, context, shapes) };
        }

        cohort.KeepMostGeneral();
        var examination = new Examination(Outcome.Expanded) { Cohort = cohort };
        foreach (var member in cohort.Members)
        {
            foreach (var child in cohort.Closure.Enforce(member.Skeleton))
            {
                examination.Children.Add((new CanonicalForm(Thinning.Thin(child, context)), member.Move));
            }
        }

        return examination.Children.Count > 0 ? examination : examination with { Outcome = Outcome.Dead };
    }

    private static Preskeleton? Generalize(Preskeleton realized, SearchContext context, List<Preskeleton> shapes)
    {
        var bare = realized.WithoutScaffolding();

        // A search that drops nothing reaches each shape itself, so splitting variables would find nothing new.
        return context.WatchesDrops && shapes.Exists(shape => context.Covers(shape, bare))
            ? null
            : new Generalization(context).Generalize(bare, separate: !context.WatchesDrops);
    }

    /// <summary>The cohort of the test to solve; null if the skeleton is realized.</summary>
    private static Cohort? ChooseTest(Preskeleton skeleton, SearchContext context)
    {
        Cohort? best = null;
        foreach (var test in AuthenticationTest.Of(skeleton))
        {
            best = Cohort.Of(skeleton, test, context, best?.Members.Count ?? int.MaxValue) ?? best;
            if (context.FollowsPeer || best!.Members.Count == 0)
            {
                break;
            }
        }

        return best;
    }
}
