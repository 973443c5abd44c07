using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Models;

namespace ProtocolGoals.StandardGoals;

/// <summary>
/// The goals that every protocol can be asked, by name: which of them can be stated for this one, and which are worth
/// asking.
/// </summary>
internal sealed class Catalogue
{
    private readonly HashSet<string> _offered = [];
    private readonly Dictionary<string, Lack> _lacks = [];

    private Catalogue(ProtocolDefinition protocol)
    {
        // Joined protocols each have the goals that they have alone, since their roles are not meant to talk to
        // each other.
        var parts = Families.Parts(protocol.Roles).Select(roles => new Proposals(protocol with { Roles = roles }));
        var all = new List<GoalDefinition>();
        var skipped = new List<Notice>();
        foreach (var part in parts)
        {
            Views = Views.AddRange(part.Views);
            all.AddRange(part.All().Select(proposal => Enter(proposal, protocol)).OfType<GoalDefinition>());
            skipped.AddRange(part.Skipped(Offers));
        }

        var ownerless = protocol.Roles.Where(role => role.Definition.Self is null && protocol.Roles.Length > 1);
        All = all;
        Notices =
        [
            .. ownerless.Select(role => new Notice.NoSelf(role)),
            .. Views.Where(view => view.IsOwnPeer).Select(view => new Notice.OwnPeer(view.Role)),
            .. skipped,
            .. Views.SelectMany(Ambiguities),
        ];
    }

    public ImmutableArray<RoleView> Views { get; } = [];

    /// <summary>Every goal that can be stated.</summary>
    public IReadOnlyList<GoalDefinition> All { get; }

    public IEnumerable<string> Names => All.Select(goal => goal.Name);

    /// <summary>Which goals were skipped and why, and what makes the verdicts of the others a puzzle.</summary>
    public ImmutableArray<Notice> Notices { get; }

    /// <exception cref="ModelException">The honest run has a term that is too large to work on.</exception>
    public static Catalogue Of(ProtocolDefinition protocol)
    {
        try
        {
            return new(protocol);
        }
        catch (TermOverflowException overflow)
        {
            throw overflow.At(protocol.Source);
        }
    }

    /// <summary>That no formula can tell whose a run of the role is, if that is so.</summary>
    public static IEnumerable<Notice> Ambiguities(RoleView view) =>
        view.Role.Lookalike(view.Role.Length) is { } other ? [new Notice.AmbiguousOwner(view.Role, other)] : [];

    /// <summary>Whether a goal is among those that an audit gets without naming them.</summary>
    public bool Offers(string name) => _offered.Contains(name);

    /// <summary>
    /// Why a name that has the form of a standard goal's cannot be stated for this protocol; null for any other name.
    /// </summary>
    public Lack? WhyNot(string name) => _lacks.GetValueOrDefault(name);

    /// <summary>Notes what becomes of a proposal, and gives its goal if that can be stated.</summary>
    private GoalDefinition? Enter(Proposal proposal, ProtocolDefinition protocol)
    {
        var name = proposal.Name;
        if (proposal.Lack is { } lack)
        {
            _lacks[name] = lack;
            return null;
        }

        if (proposal.IsApt || protocol.Expectations.ContainsKey(name))
        {
            _offered.Add(name);
        }

        var usual = proposal.Kind == GoalKind.Finishes ? Verdict.Violated : Verdict.Achieved;
        var expected = protocol.Expectations.GetValueOrDefault(name, usual);
        return new GoalDefinition(name, proposal.Sentence(), expected, proposal.Role.Source)
        {
            IsStandard = true,
            Kind = proposal.Kind,
        };
    }
}
