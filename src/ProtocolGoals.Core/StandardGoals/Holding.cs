using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.StandardGoals;

/// <summary>
/// A long-term value that a role knows, with a way to tell that its holders are honest. A goal can name only the values
/// of its own runs. For those of any other run it states a fact of the credentials, and <see cref="HoldingRules"/>
/// then make the value safe in each run that has them.
/// </summary>
/// <param name="Role">The role that knows it.</param>
/// <param name="Value">Its variable. Those of one name in two roles' <c>knows</c> are one value.</param>
/// <param name="Kind">Non, or else Pnon if some role sends it.</param>
/// <param name="Credentials">The names of all its holders, or one other long-term value that they all hold.</param>
internal sealed record Holding(Role Role, Variable Value, AssumptionKind Kind, ImmutableArray<Variable> Credentials)
{
    public const string FactName = "honest-holders";

    /// <summary>The roles that know the value. One party may play several of them.</summary>
    public ImmutableArray<Role> Holders { get; private init; }

    public bool IsByName => Credentials[0].Sort == Sorts.Name;

    /// <summary>The name of the value whose holders an atom calls honest; null for any other atom.</summary>
    public static string? ValueOf(Atom atom) =>
        atom is AssumptionAtom { Kind: AssumptionKind.Fact, Term.Symbol: FactName } fact
            ? fact.Term.Parts().FirstOrDefault()?.Symbol
            : null;

    /// <summary>The holdings among the roles of one protocol.</summary>
    public static List<Holding> Of(ImmutableArray<Role> roles)
    {
        ImmutableArray<Role> whole = [.. roles.Where(role => ReferenceEquals(role.WholeIn(roles), role))];
        var finder = new Holders(whole);
        return
        [
            .. from role in whole
               from value in role.HeldValues()
               where role.Has(value)
               let sent = finder.Spellings(value).SelectMany(Transmissions).ToList()
               where !sent.Exists(found => found.Message.Shows(found.Secret))
               let kind = sent.Count == 0 ? AssumptionKind.Non : AssumptionKind.Pnon
               let holders = finder.Of(value)
               from credentials in CredentialsOf(role, value, holders, finder)
               select new Holding(role, value, kind, credentials) { Holders = holders },
        ];
    }

    /// <summary>The fact that those with these credentials are honest, and so keep the value to themselves.</summary>
    public Term Fact(IEnumerable<Term> credentials) => Terms.Tuple(FactName, [Terms.Tag(Value.Name), .. credentials]);

    /// <summary>
    /// What a role's messages call each party that holds the value, or null for one that they never name.
    /// </summary>
    public IEnumerable<Variable?> NamesIn(Role role) => NamesIn(role, Value, Holders);

    private static IEnumerable<Variable?> NamesIn(Role role, Variable value, ImmutableArray<Role> holders)
    {
        var owners = holders
            .GroupBy(holder => holders.First(first => HaveOneOwner(first, holder)))
            .Select(party => party.Select(role.NameFor).FirstOrDefault(name => name?.Sort == Sorts.Name));

        // A role that talks to another run of itself shares its secrets with that run's owner.
        var partners =
            from holder in value.Sort.Kind == SortKind.Atom ? holders : []
            let partner = holder.Definition.Peers.GetValueOrDefault(holder.Name)
            where partner is not null
            select ReferenceEquals(holder, role) && role.Has(partner) ? partner : null;
        return owners.Concat(partners);
    }

    private static bool HaveOneOwner(Role one, Role other) =>
        ReferenceEquals(one, other) || (one.Definition.Self is { } self && one.OwnerOf(other) == self);

    private static IEnumerable<(Term Secret, Term Message)> Transmissions(IGrouping<Role, Variable> spellings) =>
        from step in spellings.Key.Events
        from same in spellings
        where step.IsOutbound && step.Message.Carries(Terms.Inverse(same))
        select (Terms.Inverse(same), step.Channel is null ? step.Message : step.Term);

    /// <summary>What is in no message of the role could be anybody's in a run of it, and so shows nothing.</summary>
    private static IEnumerable<ImmutableArray<Variable>> CredentialsOf(
        Role role, Variable value, ImmutableArray<Role> holders, Holders finder)
    {
        var names = NamesIn(role, value, holders).ToList();
        if (!names.Contains(null))
        {
            yield return [.. names.OfType<Variable>()];
        }

        foreach (var other in role.HeldValues().Where(other => other != value && role.Has(other)))
        {
            if (holders.All(finder.Listing(other).Contains))
            {
                yield return [other];
            }
        }
    }
}
