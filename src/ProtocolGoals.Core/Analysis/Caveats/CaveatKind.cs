namespace ProtocolGoals;

/// <summary>One kind of caveat. To add a kind, write its class in this folder and list it in <see cref="All"/>.</summary>
/// <param name="Find">The caveat on a goal that holds, or null if it has none of this kind.</param>
internal sealed record CaveatKind(string Code, Func<HeldGoal, Caveat?> Find)
{
    public static readonly ImmutableArray<CaveatKind> All =
    [
        new(ExecutionsLeftOut.Code, ExecutionsLeftOut.Find),
        new(ExclusiveOr.Code, ExclusiveOr.Find),
    ];

    public static ValueCollection<Caveat> FindAll(HeldGoal held) =>
        [.. All.Select(kind => kind.Find(held)).OfType<Caveat>()];
}
