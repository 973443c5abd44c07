namespace ProtocolGoals.Caveats;

/// <summary>Under <c>choices: independent</c>, the search drops executions that the paper's meaning has.</summary>
internal static class ExecutionsLeftOut
{
    public const string Code = "ExecutionsLeftOut";

    public const string Fact = "Some executions were left out (choices: independent), "
        + "such as those in which a role picks a value that it has received.";

    private const string Premise = "The search took it that no role picks a value that it has received, "
        + "and left out other executions as CPSA does (choices: independent).";

    private const string Advice = "Declare fresh what the roles pick, or import the model with -Choices Any.";

    public static Doubt? Find(HeldGoal held)
    {
        if (!held.LeftOutExecutions)
        {
            return null;
        }

        var wider = WiderReading.Alone(held.Goal) with { Choices = Choices.Any };
        return new Doubt(Code, Premise, Advice, wider.OnlyGoal());
    }
}
