namespace ProtocolGoals;

/// <summary>Under <c>choices: independent</c>, the search drops executions that the paper's meaning has.</summary>
internal static class ExecutionsLeftOut
{
    public const string Code = "ExecutionsLeftOut";

    public const string Fact = "Some executions were left out (choices: independent), "
        + "such as those in which a role picks a value that it has received.";

    public static Caveat? Find(HeldGoal held)
    {
        if (!held.LeftOutExecutions)
        {
            return null;
        }

        var wider = new Protocol(held.Protocol.Definition with { Choices = Choices.Any });
        var result = Judge.Decide(new Goal(wider, held.Goal.Definition), held.Options);
        return result.Verdict switch
        {
            Verdict.Violated => new(Code, $"{Fact} One of them breaks the goal: {result.Reason}", result.Attack),
            Verdict.Inconclusive => new(Code, $"{Fact} A search of them all did not end. {result.Reason}"),
            _ => null,
        };
    }
}
