using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Design;

/// <summary>
/// The protocol in which several run side by side. Long-term keys are functions of names, so they are shared as soon as
/// the roles are in one protocol. What remains is to keep apart what merely has the same name.
/// </summary>
internal static class Joining
{
    public static string Qualified(string protocol, string name) => $"{protocol}_{name}";

    /// <summary>Whether a fact is built in, and so means the same in every protocol.</summary>
    public static bool IsCommon(Term fact) => fact.Symbol is Assumption.Distinct or Holding.FactName;

    /// <exception cref="ModelException">Two of them declare one sort or operator differently.</exception>
    public static Answer<Protocol> Of(IReadOnlyList<Protocol> protocols, string? name = null)
    {
        // Standard goals come along as they are, since those of the whole would pair roles that never talk to each
        // other.
        var parts = protocols.Select(protocol => protocol.Definition with
        {
            Goals = [.. (protocol.Goals.Count > 0 ? protocol.Goals : protocol.StandardGoals).Select(WithAccepted)],
        }).ToList();
        var labels = Labels(parts);
        var stated = parts.SelectMany(Facts).ToHashSet(StringComparer.OrdinalIgnoreCase);
        parts = [.. parts.Select((part, i) => part.Confined(Naming.Fresh(Qualified(labels[i], "run"), stated)))];
        var roles = Qualifier(parts, part => part.Roles.Select(role => role.Name), Qualified);
        var goals = Qualifier(
            parts,
            part => part.Goals.Select(goal => goal.Name).Concat(part.PointsOfView.Select(view => view.Name)),
            (protocol, goal) => $"{protocol}.{goal}");
        var rules = Qualifier(parts, part => part.Rules.Select(rule => rule.Name), Qualified);

        // A rule of one protocol must not draw conclusions from the facts of another.
        var facts = Qualifier(parts, Facts, Qualified);
        parts = [.. parts.Select((part, i) => Renamed(part, labels[i], roles[i], facts[i]))];
        var choices = parts.TrueForAll(part => part.Choices == Choices.Independent) ? Choices.Independent : Choices.Any;
        var joined = new ProtocolDefinition(name ?? string.Join("-with-", parts.Select(part => part.Name)), [.. parts.SelectMany(part => part.Roles)])
        {
            Goals = [.. parts.SelectMany((part, i) => part.Goals.Select(goal => goal with { Name = goals[i][goal.Name] }))],
            PointsOfView = [.. parts.SelectMany((part, i) => part.PointsOfView.Select(view => view with { Name = goals[i][view.Name] }))],
            Rules = [.. parts.SelectMany((part, i) => part.Rules.Select(rule => rule with { Name = rules[i][rule.Name] }))],
            Signature = new Signature(
                Merged(parts, part => part.Signature.Sorts, sort => sort.Name),
                Merged(parts, part => part.Signature.Operators, declared => declared.Name)),
            Choices = choices,
            Accepted = [.. CaveatKind.Codes.Where(code => parts.TrueForAll(part => part.Accepted.Contains(code)))],
            Limits = new(
                parts.Max(part => part.Limits.MaxStrands),
                parts.Max(part => part.Limits.MaxSteps),
                parts.Max(part => part.Limits.TimeoutSeconds)),
            Description = $"{string.Join(" and ", parts.Select(part => part.Name))}, side by side",
        };
        return new(
            [new Protocol(joined)],
            [.. parts.Where(part => part.Choices != choices)
                .Select(part => $"{part.Name} has choices: independent, but {joined.Name} has choices: any, which leaves out no execution.")]);
    }

    /// <summary>A goal keeps what its own protocol accepts, though the others may not accept it.</summary>
    private static GoalDefinition WithAccepted(Goal goal) => goal.Definition with { Accepted = [.. goal.Accepted] };

    /// <summary>
    /// For each part, the new name of each of its names. Only those that another part has too are changed.
    /// </summary>
    private static List<Dictionary<string, string>> Qualifier(
        List<ProtocolDefinition> parts, Func<ProtocolDefinition, IEnumerable<string>> namesOf, Func<string, string, string> qualify)
    {
        var owners = parts.SelectMany(part => namesOf(part).Distinct(StringComparer.OrdinalIgnoreCase))
            .ToLookup(name => name, StringComparer.OrdinalIgnoreCase);
        var taken = new HashSet<string>(owners.Select(group => group.Key), StringComparer.OrdinalIgnoreCase);
        return [.. parts.Zip(Labels(parts), (part, label) =>
            namesOf(part).Distinct().ToDictionary(name => name, name => Renaming(label, name)))];

        string Renaming(string label, string name) =>
            owners[name].Count() > 1 ? Naming.Fresh(qualify(label, name), taken) : name;
    }

    /// <summary>The names of the parts, with numbers where two are alike.</summary>
    private static List<string> Labels(List<ProtocolDefinition> parts)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return parts.ConvertAll(part => Naming.Fresh(part.Name, taken));
    }

    private static IEnumerable<string> Facts(ProtocolDefinition part) =>
        part.Atoms().OfType<AssumptionAtom>().Select(atom => (atom.Kind, atom.Term))
            .Concat(part.Roles.SelectMany(role => role.Definition.Assumptions).Select(assumption => (assumption.Kind, assumption.Term)))
            .Where(assumption => assumption.Kind == AssumptionKind.Fact && !IsCommon(assumption.Term))
            .Select(fact => fact.Term.Symbol!);

    private static ProtocolDefinition Renamed(
        ProtocolDefinition part, string label, Dictionary<string, string> roles, Dictionary<string, string> facts)
    {
        return part.MapAtoms(atom => atom is AssumptionAtom assumption ? assumption with { Term = Fact(assumption.Kind, assumption.Term) } : atom)
            .WithRoles([.. part.Roles.Select(role => new Role(role.Definition with
            {
                Name = roles[role.Name],
                Family = Families.Joined(label, role),
                Peers = role.Definition.Peers.ToImmutableSortedDictionary(
                    peer => roles.GetValueOrDefault(peer.Key, peer.Key),
                    peer => peer.Value,
                    StringComparer.Ordinal),
                Assumptions = [.. role.Definition.Assumptions.Select(assumption => assumption with { Term = Fact(assumption.Kind, assumption.Term) })],
            }))]);

        Term Fact(AssumptionKind kind, Term term) =>
            kind == AssumptionKind.Fact && facts.TryGetValue(term.Symbol!, out var name) ? Terms.Tuple(name, term.Parts()) : term;
    }

    private static ImmutableArray<T> Merged<T>(
        List<ProtocolDefinition> parts, Func<ProtocolDefinition, ImmutableArray<T>> declarations, Func<T, string> nameOf)
    {
        var all = parts.SelectMany(part => declarations(part).Select(declared => (Part: part, Declared: declared))).DistinctBy(pair => pair.Declared)
            .ToList();
        return all.GroupBy(pair => nameOf(pair.Declared), pair => pair.Part).FirstOrDefault(group => group.Count() > 1) is { } clash
            ? throw new ModelException(
                "ConflictingDeclaration",
                $"{string.Join(" and ", clash.Select(part => part.Name))} declare '{clash.Key}' differently, so they cannot be joined. "
                    + "Declare it alike, or rename it in one.",
                clash.Last().Source)
            : [.. all.Select(pair => pair.Declared)];
    }
}
