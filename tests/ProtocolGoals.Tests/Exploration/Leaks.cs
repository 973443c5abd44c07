namespace ProtocolGoals.Tests.Exploration;

/// <summary>What RevealedAfter means, beyond the strand that hands the value over.</summary>
internal static class Leaks
{
    /// <summary>A secret cannot be guessed before it leaks. A value that travels may be the adversary's.</summary>
    public static IEnumerable<Says> Guards(Problem problem) =>
        from reveal in problem.Goal.If.OfType<Says>()
        where reveal.Predicate == "RevealedAfter" && !Travels(reveal.First, problem)
        select new Says("Pnon", reveal.First);

    /// <summary>A value cannot be revealed before it is made, but it can before it is first sent.</summary>
    /// <returns>Null if none is revealed too early.</returns>
    public static IEnumerable<World> Mend(World world) => (
        from reveal in world.Reveals
        from birth in Births(world)
        where world.Unifier[birth.Value] == world.Unifier[reveal.Key]
        where !world.Preceq(birth.At, reveal.At)
        select world.Order(birth.At, reveal.At)).FirstOrDefault();

    /// <summary>Whether a run of the hypothesis sends or receives one of its parameters with this value.</summary>
    public static bool Travels(Message value, Problem problem)
    {
        var uses =
            from run in problem.Goal.If.OfType<Runs>()
            where run.Role.IsRegular
            from argument in run.Arguments
            where argument.Value == value || argument.Value == value.Inverse()
            let own = argument.Value == value ? argument.Parameter : argument.Parameter.Inverse()
            select run.Role.TermsAt(run.Height).Any(message => message.Carries(own));
        return uses.Contains(true);
    }

    private static IEnumerable<(Message Value, Place At)> Births(World world) => world.Origins
        .Where(origin => origin.Unique.Predicate == "Ugen")
        .Select(origin => (origin.Unique.First, origin.At))
        .Concat(world.Made.Select(made => ((Message)made.Value, made.At)));
}
