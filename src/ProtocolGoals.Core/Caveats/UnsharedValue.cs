using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>
/// One role of a party makes a value, and another has a variable of the same name that can never be that value: it is
/// listed under <c>knows</c>, or sending it first would make it a second time.
/// </summary>
internal static class UnsharedValue
{
    public const string Code = "UnsharedValue";

    public static Doubt? Find(HeldGoal held) =>
        In(held.Protocol).Select(standing => new Doubt(standing.Premise)).FirstOrDefault();

    public static IEnumerable<StandingPremise> In(StudiedProtocol protocol) => (
        from maker in protocol.Roles
        from made in maker.Definition.Assumptions
        let variable = made.IsFresh ? made.Term.AsVariable() : null
        from user in protocol.Roles
        where variable is not null && IsAnotherTaskOfOneParty(maker, user, made)
        let namesake = user.Named(variable.Name)
        where namesake?.Sort == variable.Sort && CannotHave(user, namesake, made)
        select new StandingPremise(new Premise.NamesakesDiffer(maker, user, namesake), user.Source)).Distinct();

    // A branch that begins alike is the maker's own run, and has the value.
    private static bool IsAnotherTaskOfOneParty(Role maker, Role user, RoleAssumption made) =>
        maker.Definition.Self is not null
        && maker.HasOwnerOf(user)
        && maker.Definition.Family == user.Definition.Family
        && !ReferenceEquals(maker, user)
        && !maker.HasDouble(maker.FirstUse(made.Term), [user]);

    private static bool CannotHave(Role user, Variable value, RoleAssumption made)
    {
        var first = Origination.FirstUse(made.Kind, made.Term.Replace(_ => value), user.Terms.AsSpan());
        return !user.Makes(value) && (user.Given.Contains(value) || (first >= 0 && user.Events[first].IsOutbound));
    }
}
