using ProtocolGoals.Algebra;
using ProtocolGoals.Evidence;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals;

/// <summary>
/// A party may start with a credential that was made for its name, such as hash(master, a). A dishonest party would
/// have its own, but the adversary cannot make one. The goal is tried again with a role that hands those out.
/// </summary>
internal static class NoInsider
{
    public const string Code = "NoInsider";

    private const string Honest = "in-the-goal";
    private const string Dishonest = "is-an-insider";
    private const string Advice = "Model each party's key as ltk(a, s), or add a role that enrols dishonest parties.";

    public static Caveat? Find(HeldGoal held)
    {
        var model = WiderReading.Alone(held.Goal);
        var credentials = (
            from role in held.IsGuarantee ? model.Roles : []
            where role.Definition.Self is not null
            from term in role.Definition.Knows.SelectMany(known => known.Components())
            where term.Kind is TermKind.Hash or TermKind.Encryption && term.Mentions(role.Definition.Self!)
            select (Role: role, Term: term)).DistinctBy(found => found.Term.ToString()).ToList();
        if (credentials.Count == 0)
        {
            return null;
        }

        var names = model.Roles.Select(role => role.Name).ToHashSet();
        var insiders = credentials.ConvertAll(found => Insider(found.Role, found.Term, names));
        var (hypothesis, conclusion) = held.Goal.Sentence;
        var parties = hypothesis.Variables.Where(variable => variable.Sort == Sorts.Name);
        var honest = new Claim([.. hypothesis.Atoms, .. parties.Select(party => Fact(Honest, party))]);
        var wider = model.WithSentence(new Sentence(honest, conclusion)) with
        {
            Roles = [.. model.Roles, .. insiders],
            Rules = [.. model.Rules, NobodyIsBoth()],
        };
        var premise = $"No dishonest party has its own {Cast.List(credentials.Select(found => found.Term), "or")}.";
        return held.Doubt(Code, premise, Advice, wider.OnlyGoal());
    }

    private static Role Insider(Role role, Term credential, HashSet<string> names)
    {
        var name = Naming.Fresh($"{role.Name}-insider", names);
        var leak = new RoleEvent(Direction.Send, credential, null, role.Source);
        var isDishonest = new RoleAssumption(AssumptionKind.Fact, Terms.Tuple(Dishonest, [role.Definition.Self!]));
        return new Role(new RoleDefinition(name, [.. credential.Variables()], [leak])
        {
            Assumptions = [isDishonest],
            Family = name,
        });
    }

    private static Rule NobodyIsBoth()
    {
        var party = new Variable(0, "party", Sorts.Name);
        var both = new Claim([Fact(Honest, party), Fact(Dishonest, party)]);
        return new Rule("insiders-are-others", new Sentence(both, Conclusion.False));
    }

    private static AssumptionAtom Fact(string name, Term party) => new(AssumptionKind.Fact, Terms.Tuple(name, [party]));
}
