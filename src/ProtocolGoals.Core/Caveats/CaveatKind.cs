using System.Diagnostics;
using ProtocolGoals.Prose;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Caveats;

/// <summary>
/// One kind of caveat. To add a kind, write its class in this folder and list it in <see cref="All"/>.
/// </summary>
/// <param name="Doubts">What a goal that holds takes for granted, of this kind.</param>
/// <param name="InModel">What <c>Test-Protocol</c> says of a model that always has it.</param>
internal sealed record CaveatKind(
    string Code,
    Func<HeldGoal, IEnumerable<Doubt?>> Doubts,
    Func<Protocol, SearchOptions, IEnumerable<Finding>>? InModel = null)
{
    public static readonly ImmutableArray<CaveatKind> All =
    [
        new(ExecutionsLeftOut.Code, held => [ExecutionsLeftOut.Find(held)]),
        new(UncheckedReflection.Code, held => [UncheckedReflection.Find(held)], UncheckedReflection.InModel),
        new(NoDishonestPeer.Code, held => [NoDishonestPeer.Find(held)], NoDishonestPeer.InModel),
        new(NoInsider.Code, held => [NoInsider.Find(held)]),
        new(GuessablePassword.Code, held => [GuessablePassword.Find(held)], GuessablePassword.InModel),
        new(PartialAgreement.Code, held => [PartialAgreement.Find(held)]),
        new(AtomicStep.Code, held => [AtomicStep.Find(held)], AtomicStep.InModel),
        new(NothingIsStored.Code, held => [NothingIsStored.Find(held)]),
        new(LookalikeRun.Code, LookalikeRun.Doubts),
        new(BranchAssumesLess.Code, BranchAssumesLess.Doubts),
        new(LeakRulesOutRuns.Code, LeakRulesOutRuns.Doubts),
        new(KeyNeverLeaks.Code, KeyNeverLeaks.Doubts),
        new(KeyIsSent.Code, held => [KeyIsSent.Find(held)]),
        new(KeyKeepsForm.Code, held => [KeyKeepsForm.Find(held)]),
        new(UnsharedValue.Code, held => [UnsharedValue.Find(held)], (protocol, _) => UnsharedValue.Findings(protocol)),
        new(ExclusiveOr.Code, held => [ExclusiveOr.Find(held)], (protocol, _) => ExclusiveOr.Findings(protocol.Definition)),
    ];

    /// <summary>The codes that a model can accept.</summary>
    public static readonly ImmutableArray<string> Codes = [.. All.Select(kind => kind.Code)];

    /// <summary>The caveats of a goal, but for those that it or its model accepts.</summary>
    public static ValueCollection<Caveat> FindAll(HeldGoal held)
    {
        var timed = held with { Began = Stopwatch.GetTimestamp() };
        var wanted = All.Where(kind => !held.Goal.Accepted.Contains(kind.Code)).ToList();
        var doubts = wanted.ConvertAll(kind => kind.Doubts(timed).OfType<Doubt>().ToList());
        var caveats = doubts
            .Select(ofKind => ofKind.Select(timed.Settle).FirstOrDefault(caveat => caveat is not null))
            .OfType<Caveat>()
            .ToList();
        var wasWidened = doubts.Exists(ofKind => ofKind.Exists(doubt => doubt.Wider is not null));
        var isAttacked = caveats.Exists(caveat => caveat.Attack is not null);
        var joint = wasWidened && !isAttacked ? Together(timed, wanted) : [];
        return [.. caveats.UnionBy(joint, caveat => caveat.Code)];
    }

    /// <summary>
    /// One premise may hide the attack that another allows, so the goal is also tried without them all.
    /// </summary>
    private static List<Caveat> Together(HeldGoal held, List<CaveatKind> kinds)
    {
        var dropped = new List<Doubt>();
        var widest = held;
        foreach (var kind in kinds.Where(kind => kind.Code != UncheckedReflection.Code))
        {
            if (kind.Doubts(widest).FirstOrDefault(doubt => doubt?.Wider is not null) is { Wider: { } wider } doubt)
            {
                dropped.Add(doubt);
                widest = widest with { Goal = wider };
            }
        }

        if (dropped.Count < 2 || held.Decide(widest.Goal).Attack is not { } attack)
        {
            return [];
        }

        var codes = Cast.List(dropped.Select(doubt => doubt.Code));
        var outcome = $"Without the premises of {codes} together, the goal fails, as the attached attack shows.";
        return dropped.ConvertAll(doubt => doubt.ToCaveat(outcome, attack));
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
