using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;
using static ProtocolGoals.Logic.AssumptionAtom;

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
    private const string Party = "plays-a-role";
    private const string NoParty = "names-a-group";

    public static IEnumerable<Doubt?> Doubts(HeldGoal held)
    {
        if (Distinct(held, OwnCredentials) is [_, ..] credentials)
        {
            var premise = new Premise.OnlyHonestHave(credentials.ConvertAll(found => found.Term));
            yield return new Doubt(premise, WithInsiders(held, credentials).OnlyGoal());
        }

        if (Distinct(held, GroupCredentials) is [_, ..] shared)
        {
            var premise = new Premise.WholeGroupIsHonest(shared.ConvertAll(found => (found.Role, found.Term)));
            yield return new Doubt(premise, WithKeysGivenAway(WithInsiders(held, shared), shared).OnlyGoal());
        }
    }

    private static IEnumerable<Credential> OwnCredentials(Role role, StudiedProtocol protocol) => Credential.Of(role)
        .Concat(NeededParts.Tokens(role))
        .Concat(Enrolments.Of(role, protocol.Roles))
        .Concat(Loaded(role, protocol).SelectMany(record => record.Credentials));

    private static IEnumerable<Credential> GroupCredentials(Role role, StudiedProtocol protocol) =>
        GroupKeys.Of(role, Loaded(role, protocol).SelectMany(record => record.Fields));

    private static IEnumerable<LoadedRecord> Loaded(Role role, StudiedProtocol protocol) =>
        LoadedRecord.Of(role, Families.Parts(protocol.Roles).First(part => part.Contains(role)));

    private static List<Credential> Distinct(
        HeldGoal held, Func<Role, StudiedProtocol, IEnumerable<Credential>> find) =>
    [
        .. (held.IsGuarantee ? held.Protocol.Roles : [])
            .SelectMany(role => find(role, held.Protocol))
            .DistinctBy(found => (found.Holder.Name, $"{found.Term}", $"{found.Record}", found.IsEnrolled)),
    ];

    /// <summary>An insider cannot hand out a key that is assumed never to be sent.</summary>
    private static ProtocolDefinition WithKeysGivenAway(ProtocolDefinition model, List<Credential> keys)
    {
        return model.WithLeakableKeysInGoal(IsHandedOut).WithLeakableKeys((key, _) => IsHandedOut(key));

        bool IsHandedOut(Term safe) => keys.Exists(key => Unification.MayUnify(key.Term, safe));
    }

    private static ProtocolDefinition WithInsiders(HeldGoal held, List<Credential> credentials)
    {
        held = held.Naming(run => run.Role.ParametersAt(run.Height).Where(own => HonestValues.IsOwn(run.Role, own)));
        var model = WiderReading.Alone(held.Goal);
        var names = model.Roles.Select(role => role.Name).ToHashSet();
        var insiders = credentials.ConvertAll(found => Insider(found, names, model.Roles));
        var (hypothesis, conclusion) = held.Goal.Sentence;
        var sorts = credentials.SelectMany(found => found.Marks.Add(found.Holder)).Select(label => label.Sort).ToList();
        var parties = HonestValues.Of(held, credentials)
            .Where(value => sorts.Exists(sort => sort.Includes(value.Sort) || value.Sort.Includes(sort)));
        var players =
            from run in held.Runs
            from player in HonestValues.PartiesOf(run.Role, model.Roles).Select(run.ValueOf).OfType<Term>()
            select Fact(Party, player);
        var honest = new Claim([.. hypothesis.Atoms, .. parties.Select(party => Fact(Honest, party)), .. players]);
        return model.WithSentence(new Sentence(honest, conclusion)) with
        {
            Roles = [.. model.Roles, .. insiders],
            Rules = [.. model.Rules, NobodyIsBoth(Honest, Dishonest), NobodyIsBoth(Party, NoParty)],
        };
    }

    private static Role Insider(Credential found, HashSet<string> names, ImmutableArray<Role> roles)
    {
        var (role, credential, holder) = found;
        var name = Naming.Fresh($"{role.Name}-insider", names);
        if (found.Record is { } record)
        {
            var labels = found.Marks.Add(holder).Select(label => Fact(Dishonest, label));
            return WiderReading.Giver(name, record, role.Source, labels).AtLocation(found.IsEnrolled);
        }

        // Without a label, only its own secrets tell its credential from an honest party's.
        var own = credential.Variables().Intersect(role.HeldValues()).Select(Terms.Inverse);
        var message = credential.Mentions(holder) ? credential : Terms.Concatenation([holder, .. own, credential]);

        // To have the key of a group's name is not to have that of a party.
        var groups = (credential.IsSecretOfName ? credential.Variables() : [])
            .Except(HonestValues.PartiesOf(role, roles))
            .Select(group => Fact(NoParty, group));
        return WiderReading.Giver(name, message, role.Source, groups.Prepend(Fact(Dishonest, holder)));
    }

    private static Rule NobodyIsBoth(string one, string other)
    {
        var party = new Variable(0, "party", Sorts.Message);
        var both = new Claim([Fact(one, party), Fact(other, party)]);
        return new Rule($"nobody-{one}-and-{other}", new Sentence(both, Conclusion.False));
    }
}
