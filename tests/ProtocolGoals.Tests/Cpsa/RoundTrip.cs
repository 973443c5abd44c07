using ProtocolGoals.Models;
using ProtocolGoals.Skeletons;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Cpsa;

/// <summary>Checks that protocols which were exported and read again mean what they did.</summary>
internal static class RoundTrip
{
    private static readonly SearchOptions Short = new() { Threads = 1, MaxSteps = 60, TimeoutSeconds = 3600 };

    public static void AssertSame(IReadOnlyList<ProtocolDefinition> original, IReadOnlyList<ProtocolDefinition> copy)
    {
        Assert.Equal(original.Select(Summary), copy.Select(Summary));
        foreach (var (before, after) in original.Zip(copy, (one, other) => (new Protocol(one), new Protocol(other))))
        {
            Assert.Equal(before.Skeletons.Select(view => view.Name), after.Skeletons.Select(view => view.Name));
            Assert.Equal(
                before.Goals.Select(goal => (goal.Name, goal.Expected)).Order(),
                after.Goals.Select(goal => (goal.Name, goal.Expected)).Order());
            foreach (var (one, other) in before.Skeletons.Zip(after.Skeletons))
            {
                AssertSameShapes(one, other);
            }

            foreach (var one in before.Goals)
            {
                var other = after.Goals.Single(copied => copied.Name == one.Name);
                AssertSameShapes(Skeleton.Of(one), Skeleton.Of(other));
                Assert.Equal(
                    (one.Name, Judge.Decide(one, Short).Verdict),
                    (other.Name, Judge.Decide(other, Short).Verdict));
            }
        }
    }

    private static string Summary(ProtocolDefinition protocol) =>
        $"{protocol.Name} {protocol.Choices} {protocol.Limits} {protocol.Roles.Length} roles";

    private static void AssertSameShapes(Skeleton before, Skeleton after)
    {
        var (one, other) = (Analysis.Run(before, Short), Analysis.Run(after, Short));

        Assert.Equal(
            (before.Name, one.StopReason, one.Shapes.Count),
            (after.Name, other.StopReason, other.Shapes.Count));
        Assert.All(
            one.Shapes,
            shape => Assert.Contains(other.Shapes, copy => MapsInto(shape, copy) && MapsInto(copy, shape)));
    }

    private static bool MapsInto(Skeleton shape, Skeleton image) =>
        HomomorphismSearch.First(shape.Body, image.Body) is not null;
}
