using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A location starts only with what the adversary could build. If no role stores what another loads, the author must
/// have meant it to be there from the start, secret or not. The goal is tried again with a role that stores it.
/// </summary>
internal static class NothingIsStored
{
    public const string Code = "NothingIsStored";

    public static Doubt? Find(HeldGoal held)
    {
        var model = WiderReading.Alone(held.Goal);
        var unset = (
            from role in model.Roles
            from load in role.Definition.Trace
            where load.Direction == Direction.Load && !load.Message.IsIndeterminate
            where !model.Roles.Any(other => StoresFirst(other, load.Message))
            select (Role: role, Load: load)).ToList();
        if (unset.Count == 0)
        {
            return null;
        }

        var names = model.Roles.Select(role => role.Name).ToHashSet();
        var starts = unset.Select(found => SetUp(found.Role, found.Load, names)).ToList();
        var wider = model with { Roles = [.. model.Roles, .. starts] };
        var loads = unset.ConvertAll(found => (found.Role, found.Load.Message));
        return new Doubt(new Premise.NobodyStores(loads), wider.OnlyGoal());
    }

    /// <summary>
    /// Whether a role stores such a value without having loaded one, and so does more than write it back.
    /// </summary>
    private static bool StoresFirst(Role role, Term value)
    {
        var mayBeValue = role.Events.Where(step => step.IsState && Unification.MayUnify(step.Message, value));
        var first = mayBeValue.FirstOrDefault(step => step.IsOutbound || !step.Message.IsIndeterminate);
        return first is { IsOutbound: true };
    }

    /// <summary>
    /// A role that stores the value. It cannot pick a message of unknown form, so it picks data there.
    /// </summary>
    private static Role SetUp(Role loader, RoleEvent load, HashSet<string> names)
    {
        var store = load.Term.Replace(Pickable);
        var name = Naming.Fresh($"{loader.Name}-setup", names);
        var step = RoleEvent.Of(Direction.Store, store, load.Source);
        var held = step.Message.Variables().Where(variable => variable.Sort == Sorts.SymmetricKey);
        return new Role(new RoleDefinition(name, [.. store.Variables()], [step])
        {
            Knows = [.. held],
            Family = Families.Beside(loader, name),
        });
    }

    private static Variable Pickable(Variable part) =>
        part.IsIndeterminate ? new Variable(part.Id, part.Name, Sorts.Data) : part;
}
