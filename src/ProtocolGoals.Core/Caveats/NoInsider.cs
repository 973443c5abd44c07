using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A party may start with a credential that was made for its name, such as hash(master, a). A dishonest party would
/// have its own, but the adversary cannot make one. The goal is tried again with a role that hands those out.
/// </summary>
internal static class NoInsider
{
    public const string Code = "NoInsider";

    private const string Honest = "in-the-goal";
    private const string Dishonest = "is-an-insider";

    public static IEnumerable<Doubt?> Doubts(HeldGoal held)
    {
        if (Distinct(held, Credential.Of) is [_, ..] credentials)
        {
            var premise = new Premise.OnlyHonestHave(credentials.ConvertAll(found => found.Term));
            yield return new Doubt(premise, WithInsiders(held, credentials).OnlyGoal());
        }

        if (Distinct(held, GroupKeys.Of) is [_, ..] shared)
        {
            var premise = new Premise.WholeGroupIsHonest(shared.ConvertAll(found => (found.Role, found.Term)));
            yield return new Doubt(premise, WithKeysGivenAway(WithInsiders(held, shared), shared).OnlyGoal());
        }
    }

    private static List<Credential> Distinct(HeldGoal held, Func<Role, IEnumerable<Credential>> find) =>
    [
        .. (held.IsGuarantee ? held.Protocol.Roles : [])
            .SelectMany(find)
            .DistinctBy(found => (found.Holder.Name, found.Term.ToString())),
    ];

    /// <summary>An insider cannot hand out a key that is assumed never to be sent.</summary>
    private static ProtocolDefinition WithKeysGivenAway(ProtocolDefinition model, List<Credential> keys)
    {
        return model.WithLeakableKeysInGoal(IsHandedOut).WithLeakableKeys((key, _) => IsHandedOut(key));

        bool IsHandedOut(Term safe) => keys.Exists(key => Unification.MayUnify(key.Term, safe));
    }

    private static ProtocolDefinition WithInsiders(HeldGoal held, List<Credential> credentials)
    {
        var model = WiderReading.Alone(held.Goal);
        var names = model.Roles.Select(role => role.Name).ToHashSet();
        var insiders = credentials.ConvertAll(found => Insider(found, names));
        var (hypothesis, conclusion) = held.Goal.Sentence;
        var sorts = credentials.ConvertAll(found => found.Holder.Sort);
        var parties = HonestValues(held).Where(variable => sorts.Contains(variable.Sort));
        var honest = new Claim([.. hypothesis.Atoms, .. parties.Select(party => Fact(Honest, party))]);
        return model.WithSentence(new Sentence(honest, conclusion)) with
        {
            Roles = [.. model.Roles, .. insiders],
            Rules = [.. model.Rules, NobodyIsBoth()],
        };
    }

    /// <summary>The goal is about its first run. It may well ask what a further one does with an insider.</summary>
    private static IEnumerable<Variable> HonestValues(HeldGoal held)
    {
        var ofFirst = held.Runs.Take(1).SelectMany(run => run.Variables);
        var owners = held.Runs.Select(run => run.Role.Definition.Self is { } self ? run.ValueOf(self) : null);
        return ofFirst.Union(owners.OfType<Variable>());
    }

    private static Role Insider(Credential found, HashSet<string> names)
    {
        var (role, credential, holder) = found;
        var name = Naming.Fresh($"{role.Name}-insider", names);
        var message = credential.Mentions(holder) ? credential : Terms.Pair(holder, credential);
        var leak = new RoleEvent(Direction.Send, message, null, role.Source);
        var isDishonest = new RoleAssumption(AssumptionKind.Fact, Terms.Tuple(Dishonest, [holder]));
        return new Role(new RoleDefinition(name, [.. message.Variables()], [leak])
        {
            Assumptions = [isDishonest],
            Family = Families.Beside(role, name),
        });
    }

    private static Rule NobodyIsBoth()
    {
        var party = new Variable(0, "party", Sorts.Message);
        var both = new Claim([Fact(Honest, party), Fact(Dishonest, party)]);
        return new Rule("insiders-are-others", new Sentence(both, Conclusion.False));
    }

    private static AssumptionAtom Fact(string name, Term party) => new(AssumptionKind.Fact, Terms.Tuple(name, [party]));
}
