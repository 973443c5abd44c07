using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.StandardGoals;

/// <summary>
/// Finds who has a long-term value that <c>knows</c> lists. To miss a holder would make the value safe in runs with a
/// dishonest one, so a role counts however it comes by the value, and whatever it calls it.
/// </summary>
/// <param name="roles">The whole roles of one protocol.</param>
internal sealed class Holders(ImmutableArray<Role> roles)
{
    private readonly Dictionary<Role, HonestRun> _runs = [];

    /// <summary>The roles whose <c>knows</c> lists the secret of a value under this name.</summary>
    public IEnumerable<Role> Listing(Variable value) => Listed(value).Select(found => found.Role);

    /// <summary>Each role that holds the value, in the order of the roles.</summary>
    public ImmutableArray<Role> Of(Variable value)
    {
        var (listing, spellings) = (Listing(value).ToList(), Spellings(value));
        listing.AddRange(Listed(value).SelectMany(found => LoadersOfKey(found.Role, found.Value)));
        return [.. roles.Where(role => listing.Contains(role) || spellings[role].Any(own => Holds(role, own)))];
    }

    /// <summary>What each role calls the value: by its name, or by one that has its value in an honest run.</summary>
    public ILookup<Role, Variable> Spellings(Variable value)
    {
        var namesakes =
            from role in roles
            let same = role.Named(value.Name)
            where same is not null
            select (Role: role, Variable: same);
        return namesakes.Union(Listed(value).SelectMany(found => Aliases(found.Role, found.Value)))
            .ToLookup(found => found.Role, found => found.Variable);
    }

    /// <summary>A party that has a secret only inside a credential that was made for it does not hold it.</summary>
    private bool Holds(Role role, Variable variable)
    {
        var unwraps = role.IsTold(variable) && Unwrapping.EndsWith(role, Terms.Inverse(variable));
        if (unwraps || role.LoadsSecret(variable) || (role.IsTold(variable) && role.UsesPrivateHalf(variable)))
        {
            return true;
        }

        if (!role.IsTold(variable))
        {
            return UsesUnlisted(role, variable) && CredentialsWith(role, variable).Count == 0;
        }

        var credentials = CredentialsWith(role, variable);
        return DerivedSecrets.KnownTo(role, variable).Except(credentials).Any()
            || DerivedSecrets.IsInOtherKey(role, variable, credentials);
    }

    private List<Term> CredentialsWith(Role role, Variable secret) =>
    [
        .. from credential in Credential.Of(role)
           where credential.Term.Mentions(secret) && !IsForAll(credential, secret)
           select credential.Term,
    ];

    /// <summary>A key that is made by encrypting a value which only its issuer lists is the same for all.</summary>
    private bool IsForAll(Credential credential, Variable secret) =>
        credential.Term.IsCiphertext
        && credential.Role.UsesInKey(credential.Term)
        && !credential.Role.HeldValues().Contains(credential.Holder)
        && Listing(secret).Intersect(Listing(credential.Holder)).Any();

    private static bool UsesUnlisted(Role role, Variable variable) =>
        !role.IsDerived()
        && role.Has(variable)
        && (variable.Sort.Kind == SortKind.Atom || role.HoldsPrivate(variable))
        && role.StartsWith(variable);

    private IEnumerable<(Role Role, Variable Value)> Listed(Variable value) =>
        from role in roles
        from held in role.HeldValues()
        where held.Name == value.Name
        select (role, held);

    private IEnumerable<Role> LoadersOfKey(Role role, Variable value) =>
        roles.Any(other => other.Events.Any(step => step.IsState))
            ? DerivedSecrets.Loaders(RunOf(role).Skeleton, value)
            : [];

    private HonestRun RunOf(Role role) => _runs[role] = _runs.GetValueOrDefault(role) ?? HonestRun.Of(roles, role);

    /// <summary>Derived roles take their names from one text, so only hand-written ones can differ in them.</summary>
    private IEnumerable<(Role Role, Variable Variable)> Aliases(Role role, Variable value)
    {
        var candidates = (
            from other in roles
            where !ReferenceEquals(other, role) && !other.IsDerived()
            from variable in other.Used()
            where variable.Name != value.Name && variable.Sort.Includes(value.Sort) && Holds(other, variable)
            select (Role: other, Variable: variable)).ToList();
        if (candidates.Count == 0)
        {
            return [];
        }

        var run = RunOf(role);
        var meant = run.Subject.ValueOf(value).AsVariable();
        return candidates.Where(found => run.InstancesOf(found.Role).Any(s =>
            run.Skeleton.Strands[s].Values[found.Variable.Slot]?.AsVariable() is { } other && other == meant));
    }
}
