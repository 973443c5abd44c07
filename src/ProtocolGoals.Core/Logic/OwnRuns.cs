using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Logic;

/// <summary>
/// Keeps a predicate true that asks for a role's own run. Its strand may later be merged with a look-alike, or go on as
/// one, so what the predicate asks beyond the trace is recorded as demands that <see cref="Recasting"/> enforces.
/// </summary>
internal static class OwnRuns
{
    /// <summary>Demands that the last strand stays a run of the predicate's own party, if it is one now.</summary>
    public static IEnumerable<Preskeleton> Demand(Preskeleton skeleton, RoleAtom atom, ImmutableArray<Role> roles)
    {
        var (strand, start) = (skeleton.Strands[^1], new Node(skeleton.Strands.Length - 1, 0));
        var owner = atom.Role.Given.Where(variable => variable == atom.Role.Definition.Self);
        var kept = owner.Union(atom.UnshownParameters)
            .Select(variable => strand.Role.GivenLike(variable, atom.Role))
            .ToList();
        if (!atom.Role.HasOwnerOf(strand.Role) || kept.Contains(null))
        {
            return [];
        }

        var demands = kept.Select(given => Recasting.Demand(strand.Role, given!, start, strand.ValueOf(given!)))
            .Concat(HasRivals(atom.Role, roles) ? [Recasting.Party(atom.Role, start)] : [])
            .Concat(OfOtherGiven(strand, start, roles, kept))
            .Concat(OfReading(strand, start, atom));
        return [demands.Aggregate(skeleton, Refinement.Assume)];
    }

    /// <summary>The owner's variable does not rule out a role that has none, or that only calls it alike.</summary>
    private static bool HasRivals(Role named, ImmutableArray<Role> roles)
    {
        var self = named.Definition.Self?.Name;
        return roles.Contains(named)
            && roles.Any(role => !role.HasOwnerOf(named) && (self is null || role.Definition.Self?.Name == self));
    }

    /// <summary>A branch must start with the same values too, wherever its trace shows them.</summary>
    private static IEnumerable<Assumption> OfOtherGiven(
        Strand strand, Node start, ImmutableArray<Role> roles, List<Variable?> kept) =>
        from branch in strand.Role.Definition.NamedArgumentsOnly ? [] : roles
        where branch.HasOwnerOf(strand.Role) && (branch.HasOtherReadings || !ReferenceEquals(branch, strand.Role))
        where strand.RunsLike(branch, Math.Min(strand.Length, branch.Length))
        from given in strand.Role.Given.Except(kept).OfType<Variable>()
        let same = branch.GivenLike(given, strand.Role)
        where same is not null
        select Recasting.Reading(branch, same, start, strand.ValueOf(given));

    /// <summary>The values that the predicate names are the run's own, and not those of another reading.</summary>
    private static IEnumerable<Assumption> OfReading(Strand strand, Node start, RoleAtom atom) =>
        from argument in ReferenceEquals(strand.Role, atom.Role) && atom.Role.HasOtherReadings ? atom.Arguments : []
        from variable in argument.Parameter.Term.Variables()
        where variable.IsAtom && !atom.Role.Given.Contains(variable)
        select Recasting.Reading(atom.Role, variable, start, strand.ValueOf(variable));
}
