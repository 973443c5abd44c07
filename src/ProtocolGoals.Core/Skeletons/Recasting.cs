using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>
/// Keeps a run with the party that a formula gave it to. Merging and lengthening keep the role of the longer strand,
/// which may be a look-alike of another owner. The run is then one of any role of its own party with the same trace.
/// </summary>
internal static class Recasting
{
    /// <summary>The assumption that the run of a node has a value for a given parameter.</summary>
    public static Assumption Demand(Role role, Variable parameter, Node node, Term value) => new(
        parameter == role.Definition.Self ? AssumptionKind.Owner : AssumptionKind.Given,
        Terms.Tuple(role.LabelOf(parameter), [node.ToTerm(), value]));

    /// <summary>The assumption that the run of a node has a value for a variable, if it is of this very role.</summary>
    public static Assumption Reading(Role role, Variable variable, Node node, Term value) =>
        new(AssumptionKind.Reading, Terms.Tuple(Qualified(role, variable), [node.ToTerm(), value]));

    /// <summary>The assumption that the run of a node has a given value, if it is of this role's party.</summary>
    public static Assumption Branch(Role role, Variable given, Node node, Term value) =>
        new(AssumptionKind.Branch, Terms.Tuple(Qualified(role, given), [node.ToTerm(), value]));

    /// <summary>The assumption that the run of a node is of this role, or of another of the same party.</summary>
    public static Assumption Party(Role role, Node node) =>
        new(AssumptionKind.Party, Terms.Tuple(role.Name, [node.ToTerm(), Terms.Tag("")]));

    /// <summary>Null if every demand is met. Otherwise the most general ways to meet those of one strand.</summary>
    public static List<Preskeleton>? Of(Preskeleton skeleton, ImmutableArray<Role> roles)
    {
        foreach (var demand in skeleton.Assumptions)
        {
            var isUnmet = demand.Kind == AssumptionKind.Party
                ? !Admits(demand, skeleton.Strands[StrandOf(demand)].Role, roles)
                : IsDemand(demand) && !IsMet(demand, skeleton.Strands[StrandOf(demand)], roles);
            if (isUnmet)
            {
                return [.. roles.SelectMany(role => AsRunOf(role, skeleton, StrandOf(demand), roles))];
            }
        }

        return null;
    }

    /// <summary>
    /// The skeleton, and each way in which some of its strands are runs of look-alikes for which they do not stand.
    /// A plain role predicate allows them all.
    /// </summary>
    public static IEnumerable<Preskeleton> WithLookalikes(
        Preskeleton skeleton, ImmutableArray<Role> roles, Func<Strand, Role, bool> mayDiffer)
    {
        IEnumerable<Preskeleton> found = [skeleton];
        foreach (var index in Enumerable.Range(0, skeleton.Strands.Length).Where(s => !skeleton.Strands[s].IsListener))
        {
            var strand = skeleton.Strands[index];
            var others = roles.Where(role => mayDiffer(strand, role)).ToList();
            found = found.SelectMany(known => others
                .SelectMany(role => AsRunOf(role, known, index, roles))
                .Where(recast => !StandsFor(known, recast))
                .Prepend(known));
        }

        return found;
    }

    private static bool StandsFor(Preskeleton known, Preskeleton recast) =>
        HomomorphismSearch.First(known, recast, new() { Injective = true, KeepsMarks = true }) is not null;

    private static IEnumerable<Preskeleton> AsRunOf(
        Role role, Preskeleton skeleton, int index, ImmutableArray<Role> roles)
    {
        var strand = skeleton.Strands[index];
        var isAnothers = Array.Exists(skeleton.Assumptions, demand =>
            demand.Kind == AssumptionKind.Party && StrandOf(demand) == index && !Admits(demand, role, roles));
        var demands = Array.FindAll(skeleton.Assumptions, demand =>
            IsDemand(demand) && StrandOf(demand) == index && Binds(demand, role, roles));
        Term?[] parameters = [.. demands.Select(demand => ParameterOf(demand, role, roles))];
        if (isAnothers || role.Length < strand.Length || Array.Exists(parameters, parameter => parameter is null))
        {
            return [];
        }

        var values = Array.ConvertAll(demands, ValueOf);
        return
            from overlay in strand.Overlay(role, strand.Length, Substitution.Identity).ToList()
            from unifier in Unification.Unify(parameters, values, overlay).ToList()
            select skeleton.Place(unifier, role, strand.Length, index, replaces: true);
    }

    private static bool Admits(Assumption party, Role role, ImmutableArray<Role> roles) =>
        roles.Any(named => named.Name == party.Term.Symbol && named.HasOwnerOf(role));

    /// <summary>A strand that was cut short is held to a value only once it has that variable again.</summary>
    private static bool IsMet(Assumption demand, Strand strand, ImmutableArray<Role> roles) =>
        ParameterOf(demand, strand.Role, roles) is { } parameter
            ? strand.Values[parameter.Slot] is not { } value || value == ValueOf(demand)
            : !Binds(demand, strand.Role, roles);

    private static bool Binds(Assumption demand, Role role, ImmutableArray<Role> roles) =>
        demand.Kind is AssumptionKind.Given or AssumptionKind.Owner || ParameterOf(demand, role, roles) is not null;

    private static string Qualified(Role role, Variable variable) => $"{role.Name} {variable.Slot}";

    private static Variable? Named(Assumption demand, Role role) =>
        role.Variables.FirstOrDefault(variable => Qualified(role, variable) == demand.Term.Symbol);

    private static Variable? ParameterOf(Assumption demand, Role role, ImmutableArray<Role> roles)
    {
        if (demand.Kind == AssumptionKind.Reading)
        {
            return Named(demand, role);
        }

        if (demand.Kind == AssumptionKind.Branch)
        {
            var branch = roles.FirstOrDefault(other => other.HasOwnerOf(role) && Named(demand, other) is not null);
            return branch is null ? null : role.GivenLike(Named(demand, branch)!, branch);
        }

        var parameter = role.GivenCalled(demand.Term.Symbol!);
        return demand.Kind == AssumptionKind.Owner && parameter != role.Definition.Self ? null : parameter;
    }

    private static bool IsDemand(Assumption assumption) =>
        assumption.Kind is AssumptionKind.Given or AssumptionKind.Owner or AssumptionKind.Reading
            or AssumptionKind.Branch;

    private static int StrandOf(Assumption demand) => Node.Of(demand.Term.Left.Left).Strand;

    private static Term ValueOf(Assumption demand) => demand.Term.Left.Right;
}
