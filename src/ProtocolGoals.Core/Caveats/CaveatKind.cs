using ProtocolGoals.StandardGoals;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Caveats;

/// <summary>
/// One kind of caveat. To add a kind, write its class in this folder, list it in <see cref="All"/>, and give
/// it a <see cref="Premise"/>.
/// </summary>
/// <param name="Doubts">What a goal that holds takes for granted, of this kind.</param>
/// <param name="InModel">The premises of this kind that a model always has, for the lint.</param>
internal sealed record CaveatKind(
    string Code,
    Func<HeldGoal, IEnumerable<Doubt?>> Doubts,
    Func<StudiedProtocol, SearchOptions, IEnumerable<StandingPremise>>? InModel = null)
{
    public static readonly ImmutableArray<CaveatKind> All =
    [
        new(ExecutionsLeftOut.Code, held => [ExecutionsLeftOut.Find(held)]),
        new(UncheckedReflection.Code, OfEachRun(UncheckedReflection.Doubts), UncheckedReflection.InModel),
        new(NoDishonestPeer.Code, OfEachRun(held => [NoDishonestPeer.Find(held)]), NoDishonestPeer.InModel),
        new(NoInsider.Code, OfEachRun(NoInsider.Doubts)),
        new(ReceivedName.Code, held => [ReceivedName.Find(held)]),
        new(UnlistedSecret.Code, held => [UnlistedSecret.Find(held)]),
        new(RogueKey.Code, held => [RogueKey.Find(held)]),
        new(GuessablePassword.Code, held => [GuessablePassword.Find(held)], GuessablePassword.InModel),
        new(PartialAgreement.Code, OfEachRun(PartialAgreement.Doubts)),
        new(KeysSharedTogether.Code, KeysSharedTogether.Doubts),
        new(AtomicStep.Code, held => [AtomicStep.Find(held)], AtomicStep.InModel),
        new(NothingIsStored.Code, held => [NothingIsStored.Find(held)]),
        new(LookalikeRun.Code, LookalikeRun.Doubts),
        new(BranchAssumesLess.Code, BranchAssumesLess.Doubts),
        new(SharedByName.Code, held => [SharedByName.Find(held)]),
        new(SecondSender.Code, SecondSender.Doubts),
        new(LeakRulesOutRuns.Code, LeakRulesOutRuns.Doubts),
        new(KeyNeverLeaks.Code, KeyNeverLeaks.Doubts),
        new(KeyIsSent.Code, held => [KeyIsSent.Find(held)]),
        new(PublicKeyAssumedSecret.Code, PublicKeyAssumedSecret.Doubts),
        new(KeyKeepsForm.Code, held => [KeyKeepsForm.Find(held)]),
        new(UncheckablePart.Code, UncheckablePart.Doubts),
        new(UnopenedParameter.Code, held => [UnopenedParameter.Find(held)]),
        new(UnsharedValue.Code, held => [UnsharedValue.Find(held)], (protocol, _) => UnsharedValue.In(protocol)),
        new(ExclusiveOr.Code, held => [ExclusiveOr.Find(held)], (protocol, _) => ExclusiveOr.In(protocol.Definition)),
        new(ConvertedGoal.Code, held => [ConvertedGoal.Find(held)]),
    ];

    /// <summary>The codes that a model can accept.</summary>
    public static readonly ImmutableArray<string> Codes = [.. All.Select(kind => kind.Code)];

    /// <summary>The provisos of a goal, one of a kind, but for the kinds that it or its model accepts.</summary>
    public static IReadOnlyList<Proviso> FindAll(HeldGoal held)
    {
        var wanted = All.Where(kind => !held.Goal.Accepted.Contains(kind.Code)).ToList();
        var doubts = wanted.ConvertAll(kind => kind.Doubts(held).OfType<Doubt>().ToList());
        var provisos = doubts
            .Select(ofKind => ofKind.Select(held.Settle).FirstOrDefault(proviso => proviso is not null))
            .OfType<Proviso>()
            .ToList();
        var wasWidened = doubts.Exists(ofKind => ofKind.Exists(doubt => doubt.Wider is not null));
        var isAttacked = provisos.Exists(proviso => proviso.Violation is not null);
        var joint = wasWidened && !isAttacked ? Together(held, wanted) : [];
        return [.. provisos.UnionBy(joint.Concat(ConvertedGoal.Inherited(held)), proviso => proviso.Code)];
    }

    /// <summary>The premises that a model always has, but for those that it accepts.</summary>
    public static IEnumerable<StandingPremise> Standing(StudiedProtocol protocol, SearchOptions options) =>
        from kind in All
        where !protocol.Definition.Accepted.Contains(kind.Code)
        from standing in kind.InModel?.Invoke(protocol, options) ?? []
        select standing;

    /// <summary>For a kind that takes a goal to be about its first run. Its author may have meant any.</summary>
    private static Func<HeldGoal, IEnumerable<Doubt?>> OfEachRun(Func<HeldGoal, IEnumerable<Doubt?>> doubts) =>
        held => held.WithEachRunFirst().SelectMany(doubts);

    /// <summary>
    /// One premise may hide the attack that another allows, so the goal is also tried without them all.
    /// </summary>
    private static List<Proviso> Together(HeldGoal held, List<CaveatKind> kinds)
    {
        var dropped = new List<Premise>();
        var widest = held;

        // These are tried with other executions, and not with more of them. A branch that lacks its sibling's key would
        // seem to check what it cannot. A fuller agreement is another conclusion.
        string[] apart =
            [UncheckedReflection.Code, SecondSender.Code, ConvertedGoal.Code, SharedByName.Code, PartialAgreement.Code];

        // Another premise may hide the message that tests a guess. But once peers may be dishonest, the roles no longer
        // say which values are passwords, and a public half that only a password covers is meant to stay hidden.
        string[] last = [GuessablePassword.Code, NoDishonestPeer.Code, PublicKeyAssumedSecret.Code];
        var inOrder = kinds.ExceptBy(apart, kind => kind.Code).OrderBy(kind => Array.IndexOf(last, kind.Code));
        foreach (var kind in inOrder)
        {
            while (kind.Doubts(widest).FirstOrDefault(IsFurther) is { Wider: { } wider } doubt)
            {
                dropped.Add(doubt.Premise);
                widest = widest with { Goal = wider };
            }
        }

        var decision = dropped.Count < 2 ? null : held.Decide(widest.Goal);
        if (dropped.Count < 2 || decision is { Holds: true })
        {
            return [];
        }

        dropped = [.. dropped.OrderBy(premise => Codes.IndexOf(premise.Code))];
        Trial trial = decision is { Attack: not null }
            ? new Trial.FailedJointly(decision, [.. dropped.Select(premise => premise.Code).Distinct()])
            : new Trial.Undecided(decision);
        return dropped.ConvertAll(premise => new Proviso(premise, trial));

        bool IsFurther(Doubt? doubt) =>
            doubt?.Wider is not null && !dropped.Exists(premise => premise.GetType() == doubt.Premise.GetType());
    }
}
