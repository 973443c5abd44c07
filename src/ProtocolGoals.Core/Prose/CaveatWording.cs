using System.Diagnostics;
using ProtocolGoals.Caveats;
using ProtocolGoals.Search;

namespace ProtocolGoals.Prose;

/// <summary>Puts a premise together with what is known of the goal without it.</summary>
internal static class CaveatWording
{
    public static string Of(Proviso proviso)
    {
        var (statement, advice) = PremiseWording.Of(proviso.Premise);
        return Words.Paragraph(statement, proviso.Trial is { } trial ? Of(trial) : null, advice);
    }

    /// <summary>The warning of the lint, which also says how to accept the premise.</summary>
    public static Finding Of(StandingPremise standing, Choices choices)
    {
        var warning = Of(standing);
        return warning with { Message = $"{warning.Message} {HowToAccept(warning.Code, choices)}" };
    }

    public static Finding Of(StandingPremise standing)
    {
        var (statement, advice) = PremiseWording.Of(standing.Premise);
        var effect = standing.FailingGoal is { } goal ? $"Otherwise the goal '{goal}' fails." : null;
        var message = Words.Paragraph(statement, effect, advice);
        return new Finding(Severity.Warning, standing.Premise.Code, message, standing.Source);
    }

    private static string Of(Trial trial) => trial switch
    {
        Trial.Failed => "Otherwise the goal fails, as the attached attack shows.",
        Trial.FailedJointly(_, var codes) =>
            $"Without the premises of {Words.List(codes)} together, the goal fails, as the attached attack shows.",
        Trial.Reflected => "Otherwise a party can be its own peer, as the attached attack shows.",
        Trial.Undecided(var wider) => $"The search did not decide whether the goal rests on this. {Limit(wider)}",
        Trial.Impossible => "The hypothesis cannot happen otherwise, so the goal could not be tried without this.",
        Trial.NoLongerVacuous => "Otherwise the hypothesis can happen.",
        _ => throw new UnreachableException(),
    };

    private static string Limit(Decision? undecided) => undecided?.Ruling.Survey?.StopReason switch
    {
        null or StopReason.Timeout => "A higher -TimeoutSeconds may settle it.",
        StopReason.MaxSteps => "A higher -MaxSteps may settle it.",
        StopReason.MaxStrands when undecided.Ruling.Survey.Ending is not Ending.TermTooLarge =>
            "A higher -MaxStrands may settle it.",
        _ => Reasons.Of(undecided),
    };

    // Independent choices are the sign of a model that may have come from one of CPSA's files.
    private static string HowToAccept(string code, Choices choices) => choices == Choices.Independent
        ? $"If this is meant, write (protocol-goals (accept {code})), or in YAML 'accept: [{code}]'."
        : $"If this is meant, write 'accept: [{code}]'.";
}
