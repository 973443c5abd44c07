using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Design;

/// <summary>What one protocol's roles, goals, rules and facts are called once it is joined with others.</summary>
/// <param name="Label">What the protocol itself is called among them.</param>
/// <param name="Goals">The names of its goals and of its points of view.</param>
internal sealed record NewNames(
    string Label,
    Dictionary<string, string> Roles,
    Dictionary<string, string> Goals,
    Dictionary<string, string> Rules,
    Dictionary<string, string> Facts)
{
    public ProtocolDefinition In(ProtocolDefinition part)
    {
        var renamed = part.MapAtoms(In).WithRoles([.. part.Roles.Select(In)]);
        return renamed with
        {
            Goals = [.. renamed.Goals.Select(goal => goal with { Name = Goals[goal.Name] })],
            PointsOfView = [.. renamed.PointsOfView.Select(view => view with { Name = Goals[view.Name] })],
            Rules = [.. renamed.Rules.Select(rule => rule with { Name = Rules[rule.Name] })],
        };
    }

    private Role In(Role role) => new(role.Definition with
    {
        Name = Roles[role.Name],
        Family = Families.Joined(Label, role),
        Peers = role.Definition.Peers.ToImmutableSortedDictionary(
            peer => Roles.GetValueOrDefault(peer.Key, peer.Key),
            peer => peer.Value,
            StringComparer.Ordinal),
        Assumptions = [.. role.Definition.Assumptions.Select(made => made with { Term = In(made.Kind, made.Term) })],
    });

    private Atom In(Atom atom) =>
        atom is AssumptionAtom assumption ? assumption with { Term = In(assumption.Kind, assumption.Term) } : atom;

    private Term In(AssumptionKind kind, Term term) =>
        kind == AssumptionKind.Fact && Facts.TryGetValue(term.Symbol!, out var name)
            ? Terms.Tuple(name, term.Parts())
            : term;
}
