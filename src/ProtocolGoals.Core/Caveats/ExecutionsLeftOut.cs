namespace ProtocolGoals.Caveats;

/// <summary>Under <c>choices: independent</c>, the search drops executions that the paper's meaning has.</summary>
internal static class ExecutionsLeftOut
{
    public const string Code = "ExecutionsLeftOut";

    public static Doubt? Find(HeldGoal held)
    {
        if (!held.Ruling.LeftOutExecutions)
        {
            return null;
        }

        var wider = WiderReading.Alone(held.Goal) with { Choices = Choices.Any };
        return new Doubt(new Premise.ChoicesAreIndependent(), wider.OnlyGoal());
    }
}
