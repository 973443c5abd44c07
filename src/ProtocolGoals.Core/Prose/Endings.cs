using System.Diagnostics;
using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;
using ProtocolGoals.Search;
using ProtocolGoals.Skeletons;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Prose;

/// <summary>Words why a search is incomplete, and why there was no skeleton to search from.</summary>
internal static class Endings
{
    /// <summary>One line that says what kept a search from being complete and what to try; null if nothing.</summary>
    public static string? Advice(Survey survey) => survey.Ending is { } ending ? Advice(ending, survey.Limits) : null;

    /// <inheritdoc cref="Advice(Survey)"/>
    public static string? Advice(Ending ending, SearchLimits limits) => ending switch
    {
        Ending.Exhausted or Ending.NoSkeleton or Ending.Found => null,
        Ending.TooManyStrands(var growing) => Reached($"-MaxStrands {limits.MaxStrands}", growing),
        Ending.TermTooLarge =>
            "A term grew too large to work on, or a product of exponents too long. No limit can be raised for that.",
        Ending.TooManySteps(var growing) => Reached($"-MaxSteps {limits.MaxSteps}", growing),
        Ending.OutOfTime(var growing) => Reached($"-TimeoutSeconds {limits.TimeoutSeconds}", growing),
        Ending.EndlessRule(var rule) =>
            $"The rule {TermNotation.Identifier(rule.Name)} did not stop firing. "
            + "Give it a hypothesis that its own conclusion does not satisfy anew.",
        Ending.LapsingRule(var rule) =>
            $"The rule {TermNotation.Identifier(rule.Name)} takes a message of unknown form for a Component, "
            + "though it may be a pair. Give that variable an atomic sort.",
        Ending.LeakingRule(var rule) =>
            $"The rule {TermNotation.Identifier(rule.Name)} reveals a value, which the search does not support. "
            + "Reveal it in the goal's hypothesis, or let a role send it.",
        Ending.PlacedListener(null) =>
            "The goal names a later node on the strand of an Lsn, which may be a run of any role. "
            + "Name that run with a role predicate.",
        Ending.PlacedListener({ } rule) =>
            $"The rule {TermNotation.Identifier(rule.Name)} may relate a listener, which the search does not "
            + "support. Let it relate only the nodes of role predicates.",
        Ending.CompoundLeak(var revealed) =>
            $"The hypothesis reveals {revealed}, and the search covers only leaks of atoms. "
            + "Reveal each of its parts, or let a role send it.",
        Ending.OpenChoice(var role, var picked) =>
            $"{role} may pick for {picked} a value hidden in a message that it has received, in endlessly many ways. "
            + $"Declare {picked} fresh in {role}, or use 'choices: independent'.",
        Ending.OpenOrigin(var conjunct) =>
            $"{conjunct} can hold in endlessly many ways, since a variable of that message could hide {conjunct.Term}. "
            + $"Give that variable a value that shows {conjunct.Term}.",
        Ending.OpenExponent(var role, var sent, var exponent) =>
            $"{role} sends {sent}, but nothing that it has received fixes {exponent}, so it could not compute that. "
            + "Give each group element that it receives one variable of sort expt or base.",
        Ending.UntypedKey(var encryption) =>
            $"'{encryption.Right}' has sort mesg and is the key of {encryption}. It may be an asymmetric key, "
            + $"and the search does not cover a symmetric cipher under one. Declare '{encryption.Right}' skey, "
            + $"or use hash({encryption.Right}) as the key.",
        _ => throw new UnreachableException($"{ending.GetType().Name} has no words."),
    };

    /// <summary>A clause, with no capital or full stop, that says why there is no skeleton.</summary>
    public static string? Why(Impossibility? cause) => cause switch
    {
        null => null,
        Impossibility.Cycle(var one, var other) => $"'{one}' and '{other}' would each come before the other",
        Impossibility.EarlyExponent => "a fresh exponent would be used before it is generated",
        Impossibility.TwoOwners => "one run would have to be a run of two different parties",
        Impossibility.TwoOrigins(var atom, var one, var other) =>
            $"{atom} is unique, but originates on both {one} and {other}, which cannot be one strand",
        Impossibility.FailedAssumption(var assumption, var role) => Why(assumption, role),
        FailedConjunct(var atom) => $"{atom} cannot hold together with the conjuncts before it",
        _ => throw new UnreachableException($"{cause.GetType().Name} has no words."),
    };

    private static string Why(Assumption failed, Role? role) => failed.Kind switch
    {
        AssumptionKind.Non => $"{failed} cannot hold, because a message contains {failed.Term}",
        AssumptionKind.Fact => $"{failed} cannot hold, because both sides are the same",
        AssumptionKind.Apart => "a fresh value would be the same as another value of its run",
        AssumptionKind.New => $"{failed.Term} is fresh, so it is no long-term key, nor anything that its run has seen",
        >= AssumptionKind.Static => $"{failed.Term} cannot be both a long-term value and a fresh one",
        _ => $"{failed} cannot hold, because {failed.Term} does not originate "
            + $"at message {failed.Origin!.Value.Index + 1} of {role}",
    };

    private static string Reached(FormattableString limit, Role? growing)
    {
        var growth = growing is null ? "" : $": it kept adding {growing}";
        return $"The search reached {FormattableString.Invariant(limit)}{growth}. "
            + "Raise the limit, or assume more in the hypothesis.";
    }
}
