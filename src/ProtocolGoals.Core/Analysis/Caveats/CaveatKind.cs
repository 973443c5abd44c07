using System.Diagnostics;

namespace ProtocolGoals;

/// <summary>One kind of caveat. To add a kind, write its class in this folder and list it in <see cref="All"/>.</summary>
/// <param name="Find">The caveat on a goal that holds, or null if it has none of this kind.</param>
/// <param name="InModel">What <c>Test-Protocol</c> says of a model that always has it.</param>
internal sealed record CaveatKind(
    string Code,
    Func<HeldGoal, Caveat?> Find,
    Func<Protocol, SearchOptions, IEnumerable<Finding>>? InModel = null)
{
    public static readonly ImmutableArray<CaveatKind> All =
    [
        new(ExecutionsLeftOut.Code, ExecutionsLeftOut.Find),
        new(UncheckedReflection.Code, UncheckedReflection.Find, UncheckedReflection.InModel),
        new(NoDishonestPeer.Code, NoDishonestPeer.Find, NoDishonestPeer.InModel),
        new(NoInsider.Code, NoInsider.Find),
        new(GuessablePassword.Code, GuessablePassword.Find, GuessablePassword.InModel),
        new(PartialAgreement.Code, PartialAgreement.Find),
        new(AtomicStep.Code, AtomicStep.Find, AtomicStep.InModel),
        new(NothingIsStored.Code, NothingIsStored.Find),
        new(LookalikeRun.Code, LookalikeRun.Find),
        new(LeakRulesOutRuns.Code, LeakRulesOutRuns.Find),
        new(KeyNeverLeaks.Code, KeyNeverLeaks.Find),
        new(KeyIsSent.Code, KeyIsSent.Find),
        new(KeyKeepsForm.Code, KeyKeepsForm.Find),
        new(UnsharedValue.Code, UnsharedValue.Find, (protocol, _) => UnsharedValue.Findings(protocol)),
        new(ExclusiveOr.Code, ExclusiveOr.Find, (protocol, _) => ExclusiveOr.Findings(protocol.Definition)),
    ];

    /// <summary>The codes that a model can accept.</summary>
    public static readonly ImmutableArray<string> Codes = [.. All.Select(kind => kind.Code)];

    /// <summary>The caveats of a goal, but for those that it or its model accepts.</summary>
    public static ValueCollection<Caveat> FindAll(HeldGoal held)
    {
        var timed = held with { Began = Stopwatch.GetTimestamp() };
        var wanted = All.Where(kind => !held.Goal.Accepted.Contains(kind.Code));
        return [.. wanted.Select(kind => kind.Find(timed)).OfType<Caveat>()];
    }

    /// <summary>The caveats that a model always has, but for those that it accepts.</summary>
    public static IEnumerable<Finding> Findings(Protocol protocol, SearchOptions options) =>
        from kind in All
        where !protocol.Definition.Accepted.Contains(kind.Code)
        from finding in kind.InModel?.Invoke(protocol, options) ?? []
        select finding with { Message = $"{finding.Message} {kind.HowToAccept(protocol)}" };

    // Independent choices are the sign of a model that may have come from one of CPSA's files.
    private string HowToAccept(Protocol protocol) => protocol.Choices == Choices.Independent
        ? $"If this is meant, write (protocol-goals (accept {Code})), or in YAML 'accept: [{Code}]'."
        : $"If this is meant, write 'accept: [{Code}]'.";
}
