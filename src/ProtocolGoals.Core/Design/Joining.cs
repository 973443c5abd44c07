using ProtocolGoals.Caveats;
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
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    public static string Qualified(string protocol, string name) => $"{protocol}_{name}";

    /// <exception cref="RefusalException">Two of them declare one sort or operator differently.</exception>
    public static DesignResult<ProtocolDefinition> Of(IEnumerable<StudiedProtocol> protocols, string? name)
    {
        var parts = Separated([.. protocols.Select(WithGoalsSpeltOut)]);
        var allAreIndependent = parts.TrueForAll(part => part.Choices == Choices.Independent);
        name ??= string.Join("-with-", parts.Select(part => part.Name));
        var joined = new ProtocolDefinition(name, [.. parts.SelectMany(part => part.Roles)])
        {
            Goals = [.. parts.SelectMany(part => part.Goals)],
            PointsOfView = [.. parts.SelectMany(part => part.PointsOfView)],
            Rules = [.. parts.SelectMany(part => part.Rules)],
            Signature = JoinedSignature.Of(parts),
            Choices = allAreIndependent ? Choices.Independent : Choices.Any,
            Accepted = [.. CaveatKind.Codes.Where(code => parts.TrueForAll(part => part.Accepted.Contains(code)))],
            PublicSigningKeys = [.. parts.SelectMany(part => part.PublicSigningKeys)],
            Limits = new(
                parts.Max(part => part.Limits.MaxStrands),
                parts.Max(part => part.Limits.MaxSteps),
                parts.Max(part => part.Limits.TimeoutSeconds)),
        };
        var widened = parts.Where(part => part.Choices != joined.Choices);
        var published = parts.Where(part => part.HidesPowers && !joined.HidesPowers);
        return new(
            [joined],
            [
                .. widened.Select(part => new Note.ChoicesWidened(part.Name, name)),
                .. published.Select(part => new Note.PowersPublished(part.Name, name)),
                .. JoinedSignature.Lookalikes(parts),
            ]);
    }

    /// <summary>
    /// Standard goals come along as they are, since those of the whole would pair roles that never talk to each other.
    /// A goal keeps what its own protocol accepts, though the others may not accept it.
    /// </summary>
    private static ProtocolDefinition WithGoalsSpeltOut(StudiedProtocol protocol)
    {
        var goals = protocol.Goals.Any() ? protocol.Goals : protocol.OfferedGoals;
        var accepting = goals.Select(goal => goal.Definition with { Accepted = [.. goal.Accepted] });
        return protocol.Definition with { Goals = [.. accepting] };
    }

    /// <summary>The parts, changed so that they have no name in common and no rule that reaches into another.</summary>
    private static List<ProtocolDefinition> Separated(List<ProtocolDefinition> parts)
    {
        var labels = Labels(parts);
        var stated = parts.SelectMany(Facts).ToHashSet(AnyCase);
        parts = [.. parts.Select((part, i) => part.Confined(Naming.Fresh(Qualified(labels[i], "run"), stated)))];

        var roles = Qualifier(parts, part => part.Roles.Select(role => role.Name), Qualified);
        var goals = Qualifier(parts, GoalsAndViews, (protocol, goal) => $"{protocol}.{goal}");
        var rules = Qualifier(parts, part => part.Rules.Select(rule => rule.Name), Qualified);

        // A rule of one protocol must not draw conclusions from the facts of another.
        var facts = Qualifier(parts, Facts, Qualified);
        return [.. parts.Select((part, i) => new NewNames(labels[i], roles[i], goals[i], rules[i], facts[i]).In(part))];
    }

    /// <summary>For each part, the new name of each of its names. Only those that another has too change.</summary>
    private static List<Dictionary<string, string>> Qualifier(
        List<ProtocolDefinition> parts,
        Func<ProtocolDefinition, IEnumerable<string>> namesOf,
        Func<string, string, string> qualify)
    {
        var owners = parts.SelectMany(part => namesOf(part).Distinct(AnyCase)).ToLookup(name => name, AnyCase);
        var taken = new HashSet<string>(owners.Select(group => group.Key), AnyCase);
        return [.. parts.Zip(Labels(parts), (part, label) =>
            namesOf(part).Distinct().ToDictionary(name => name, name => Renaming(label, name)))];

        string Renaming(string label, string name) =>
            owners[name].Count() > 1 ? Naming.Fresh(qualify(label, name), taken) : name;
    }

    /// <summary>The names of the parts, with numbers where two are alike.</summary>
    private static List<string> Labels(List<ProtocolDefinition> parts)
    {
        var taken = new HashSet<string>(AnyCase);
        return parts.ConvertAll(part => Naming.Fresh(part.Name, taken));
    }

    private static IEnumerable<string> GoalsAndViews(ProtocolDefinition part) =>
        part.Goals.Select(goal => goal.Name).Concat(part.PointsOfView.Select(view => view.Name));

    private static IEnumerable<string> Facts(ProtocolDefinition part)
    {
        var inFormulas = part.Atoms().OfType<AssumptionAtom>().Select(atom => (atom.Kind, atom.Term));
        var inRoles = part.Roles.SelectMany(role => role.Definition.Assumptions).Select(made => (made.Kind, made.Term));
        return
            from assumption in inFormulas.Concat(inRoles)
            where assumption.Kind == AssumptionKind.Fact && !Confinement.IsCommon(assumption.Term)
            select assumption.Term.Symbol!;
    }
}
