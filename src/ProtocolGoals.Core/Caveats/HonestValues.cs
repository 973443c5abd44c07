using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Caveats;

/// <summary>The names, numbers and keys of a goal that <see cref="NoInsider"/> never gives to an insider.</summary>
internal static class HonestValues
{
    /// <summary>The goal is about its first run. It may well ask what a further one does with an insider.</summary>
    public static IEnumerable<Variable> Of(HeldGoal held, List<Credential> credentials)
    {
        var ofFirst =
            from run in held.Runs.Take(1)
            from argument in run.Arguments
            where !IsOnlyClaimed(run, argument.Parameter.Term, credentials, held.Protocol.Roles)
            from value in argument.Value.Variables()
            select value;
        var owners = held.Runs.Select(run => run.Role.Definition.Self is { } self ? run.ValueOf(self) : null);
        return ofFirst.Union(owners.OfType<Variable>());
    }

    /// <summary>
    /// A run that knows each holder by name has only the sender's word for a serial number, key or further name that
    /// it is sent.
    /// </summary>
    private static bool IsOnlyClaimed(
        RoleAtom run, Term parameter, List<Credential> credentials, ImmutableArray<Role> roles)
    {
        if (parameter is not Variable label || IsTrusted(run.Role, label) || PartiesOf(run.Role, roles).Contains(label))
        {
            return false;
        }

        var ofOwners = credentials.FindAll(found => found.Holder == found.Role.Definition.Self);
        var holders = ofOwners.ConvertAll(found => run.Role.NameFor(found.Role));
        if (label.Sort == Sorts.Name && holders.Count > 0 && !holders.Contains(null) && !holders.Contains(label))
        {
            return true;
        }

        var labelled = credentials.Except(ofOwners).ToList();
        var namesakes = labelled.FindAll(found => found.Marks.Add(found.Holder).Any(mark => mark.Name == label.Name));
        var fitting = label.Sort == Sorts.Name ? [] : labelled.FindAll(found => found.Holder.Sort == label.Sort);
        var meant = namesakes.Count > 0 ? namesakes : fitting;
        return meant.Count > 0
            && meant.TrueForAll(found => run.Role.NameFor(found.Role) is { } name && run.ValueOf(name) is not null)
            && !(run.Role.LoadsSecret(label) && meant.Exists(found => found.Role.HasOwnerOf(run.Role)));
    }

    /// <summary>Whether a run starts with a value, or loads it beside a name that says whose it is.</summary>
    private static bool IsTrusted(Role role, Variable value) =>
        role.Given.Contains(value)
        || role.StartsWith(value)
        || (role.Events[role.FirstUse(value) - 1] is { Direction: Direction.Load } load
            && value.Sort != Sorts.Name
            && load.Message.Variables().Any(name => name.Sort == Sorts.Name && name != role.Definition.Self));

    /// <summary>Whether a variable is a run's owner, or a secret that it loads or makes. Those are honest.</summary>
    public static bool IsOwn(Role role, Variable variable) =>
        variable == role.Definition.Self || role.LoadsSecret(variable) || role.Makes(variable);

    public static IEnumerable<Variable> PartiesOf(Role role, ImmutableArray<Role> roles) =>
        roles.Select(role.OwnerOf).Append(role.Definition.Self).OfType<Variable>().Distinct();
}
