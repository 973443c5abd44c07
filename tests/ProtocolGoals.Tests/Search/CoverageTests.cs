using ProtocolGoals.Search;

namespace ProtocolGoals.Tests.Search;

public class CoverageTests
{
    private static readonly Ending TooManySteps = new Ending.TooManySteps(null);
    private static readonly Ending TooManyStrands = new Ending.TooManyStrands(null);

    [Fact]
    public void A_pass_is_complete_only_without_a_stop_and_without_a_gap()
    {
        Ending[] stops = [null, new Ending.Found(), TooManySteps, new Ending.OutOfTime(null)];
        Ending[] gaps = [null, TooManyStrands, TooManySteps, OpenChoice()];

        var complete =
            from stop in stops
            from gap in gaps
            from hasFound in new[] { false, true }
            where Conclude(stop, hasFound, gap).IsComplete
            select (stop, gap);

        Assert.Equal([(null, null)], complete.Distinct());
    }

    [Fact]
    public void A_gap_that_no_limit_would_close_is_named_in_place_of_a_limit()
    {
        var open = OpenChoice();

        Assert.Same(open, Conclude(TooManySteps, hasFound: false, TooManyStrands, open, OpenChoice()));
        Assert.Same(TooManySteps, Conclude(TooManySteps, hasFound: false, TooManyStrands));
    }

    [Fact]
    public void An_execution_that_was_found_is_named_whatever_the_gaps() =>
        Assert.IsType<Ending.Found>(Conclude(new Ending.Found(), hasFound: true, OpenChoice()));

    private static Ending.OpenChoice OpenChoice()
    {
        var role = Models.Yaml(Models.Blanchet).Definition.Roles[0];
        return new(role, role.Variables[0]);
    }

    private static Ending Conclude(Ending stop, bool hasFound, params Ending[] gaps)
    {
        var coverage = new Coverage();
        foreach (var gap in gaps.OfType<Ending>())
        {
            coverage.AddGap(gap);
        }

        if (stop is not null)
        {
            coverage.Stop(stop);
        }

        return coverage.Conclude(hasFound);
    }
}
