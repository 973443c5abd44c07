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
        listing.AddRange(Listed(value).SelectMany(found => LoadersOfHash(found.Role, found.Value)));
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
    private static bool Holds(Role role, Variable variable)
    {
        var unwraps = role.IsTold(variable) && Unwrapping.EndsWith(role, Terms.Inverse(variable));
        if (unwraps || role.LoadsSecret(variable) || (role.IsTold(variable) && role.UsesPrivateHalf(variable)))
        {
            return true;
        }

        var needsIt = role.IsTold(variable) ? KnowsVerifier(role, variable) : UsesUnlisted(role, variable);
        return needsIt && !Credential.Of(role).Any(credential => credential.Term.Mentions(variable));
    }

    private static bool UsesUnlisted(Role role, Variable variable) =>
        !role.IsDerived()
        && role.Has(variable)
        && (variable.Sort.Kind == SortKind.Atom || role.HoldsPrivate(variable))
        && role.StartsWith(variable);

    /// <summary>A hash of a secret is as much a shared secret.</summary>
    private static bool KnowsVerifier(Role role, Variable secret) =>
        secret.Sort.Kind == SortKind.Atom
        && Unwrapping.PartsKnownTo(role).Any(part => part.IsDigest && part.Mentions(secret));

    private IEnumerable<(Role Role, Variable Value)> Listed(Variable value) =>
        from role in roles
        from held in role.HeldValues()
        where held.Name == value.Name
        select (role, held);

    /// <summary>The roles that load a hash of a value, unless it was made for them or for one session.</summary>
    private IEnumerable<Role> LoadersOfHash(Role role, Variable value)
    {
        if (value.Sort.Kind != SortKind.Atom || !roles.Any(other => other.Events.Any(step => step.IsState)))
        {
            return [];
        }

        var run = RunOf(role).Skeleton;
        var fresh = run.Assumptions.Where(made => made.IsFreshness).Select(made => made.Term).ToList();
        return
            from node in run.Nodes
            where run.EventAt(node).Direction == Direction.Load
            let loader = run.Strands[node.Strand]
            let particular = loader.Role.Definition.Self is { } self ? fresh.Append(loader.ValueOf(self)) : fresh
            from part in run.EventAt(node).Message.Ingredients()
            where part.IsDigest && part.Mentions(run.Strands[0].ValueOf(value)) && !particular.Any(part.Mentions)
            select loader.Role;
    }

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
