using ProtocolGoals.Caveats;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.StandardGoals;

/// <summary>
/// The goals that every protocol can be asked, by name: which of them can be stated for this one, and which are worth
/// asking.
/// </summary>
internal sealed class Catalogue
{
    private readonly ProtocolDefinition _protocol;
    private readonly List<GoalDefinition> _all = [];
    private readonly HashSet<string> _offered = [];
    private readonly List<Finding> _warnings = [];
    private readonly Dictionary<string, string> _unstated = [];

    private Catalogue(ProtocolDefinition protocol)
    {
        _protocol = protocol;

        // Joined protocols each have the goals that they have alone, since their roles are not meant to talk to
        // each other.
        Views = [.. Families.Parts(protocol.Roles).SelectMany(roles => AddPart(protocol with { Roles = roles }))];
        _warnings.AddRange(Views.SelectMany(VariableCheck.Misleading));
        _warnings.InsertRange(0, protocol.Roles.Where(role => role.Definition.Self is null && protocol.Roles.Length > 1).Select(role => new Finding(
            Severity.Warning,
            "NoSelf",
            $"{role} does not say who plays it, so the standard goals between it and other roles were skipped. Add 'self:' with the variable for its owner's name.",
            role.Source)));
    }

    public ImmutableArray<RoleView> Views { get; }

    public IReadOnlyList<GoalDefinition> All => _all;

    public IEnumerable<string> Names => _all.Select(goal => goal.Name);

    public IReadOnlyList<Finding> Warnings => _warnings;

    public static Catalogue Of(ProtocolDefinition protocol) => new(protocol);

    public static string Finishes(Role role) => $"{role}.finishes";

    /// <summary>Whether a goal is among those that an audit gets without naming them.</summary>
    public bool Offers(string name) => _offered.Contains(name);

    /// <summary>
    /// Why a name that has the form of a standard goal's cannot be stated for this protocol; null for any other name.
    /// </summary>
    public string? WhyNot(string name) => _unstated.GetValueOrDefault(name);

    /// <summary>
    /// Without exponents or ephemeral key pairs, a protocol is not built to outlast the loss of its keys.
    /// </summary>
    private static bool ResistsCompromise(RoleView view) => view.Role.Used().Any(variable =>
        variable.Sort.IsExponent
        || (view.Exposure.IsFresh(view.ValueOf(variable)) && view.Role.HoldsPrivate(variable)));

    private List<RoleView> AddPart(ProtocolDefinition part)
    {
        var holdings = Holding.Of(part.Roles);
        var whole = RoleVariants.Whole(part.Roles);
        var views = whole.Select(role => new RoleView(part, role, holdings)).ToList();
        var resistsCompromise = views.Exists(ResistsCompromise);
        foreach (var view in views)
        {
            AddOwn(view, resistsCompromise);
            foreach (var peer in views.Where(peer => peer != view))
            {
                AddToward(view, peer, whole, resistsCompromise);
            }
        }

        return views;
    }

    private void AddOwn(RoleView view, bool resistsCompromise)
    {
        var finishes = new GoalBuilder(view);
        finishes.AddRun(view);
        Add(view, Finishes(view.Role), offered: true, null, () => finishes.Implies(), Verdict.Violated);
        foreach (var (secret, doubt) in view.Candidates)
        {
            Add(view, $"{view.Role}.secrecy.{secret.Name}", doubt is null, null, () => KeyGoals.Secrecy(view, secret));
        }

        // A key that the role is only sent is never safe, so a goal about its loss can be stated but adds nothing.
        var canLeak = KeyGoals.Revealable(view).Any();
        var hasKeys = canLeak || !view.ReceivedKeys.IsEmpty || !view.Trust.IsEmpty;
        var obstacle = hasKeys ? null : $"{view.Role} has no long-term key that could leak";
        foreach (var (secret, doubt) in view.Candidates)
        {
            var name = $"{view.Role}.forward-secrecy.{secret.Name}";
            var isApt = resistsCompromise && canLeak && doubt is null;
            Add(view, name, isApt, obstacle, () => KeyGoals.ForwardSecrecy(view, secret));
        }

        _warnings.AddRange(from skipped in SkippedSecrets.Of(view) where !Offers(skipped.Goal) select skipped.Notice);
    }

    private void AddToward(RoleView own, RoleView peer, ImmutableArray<Role> whole, bool resistsCompromise)
    {
        var ownerless = new[] { own.Role, peer.Role }.FirstOrDefault(role => role.Definition.Self is null);
        var view = new PeerView(own, peer);
        var goals = new AuthenticationGoals(view, own.Roles, whole);

        // A role cannot learn anything from a peer that acts only after it has finished, and need not authenticate its
        // own owner.
        var isApt = (view.IsHeard || !own.Run.IsFaithful) && !view.IsSameParty;
        var isKnown = view.OwnIdentity.Any(view.Agreed.Contains);
        Toward("aliveness", isApt, null, goals.Aliveness);
        Toward("weak-agreement", isApt && isKnown, view.OwnIdentity.Any() ? null : $"{peer.Role} never learns who plays {own.Role}", goals.WeakAgreement);
        Toward("agreement", isApt, null, goals.Agreement);
        Toward("injective-agreement", isApt, null, goals.InjectiveAgreement);
        Toward("ordering", isApt, null, goals.Ordering);
        var canLeak = KeyGoals.Leakable(own).Any(own.Owns);
        var usesPrivateKey = own.Role.Used().Where(own.IsLongTerm).Any(own.Role.HoldsPrivate);
        Toward(
            "key-compromise-impersonation",
            isApt && resistsCompromise && canLeak && !view.IsAnonymous && view.PeerIdentity.Any(),
            canLeak || (usesPrivateKey && own.Role.IsDerived()) ? null
                : $"{own.Role} has no private key of its own that could leak",
            goals.KeyCompromiseImpersonation);
        var unknownKeyShare = KeyGoals.UnknownKeyShare(view);
        Toward(
            "unknown-key-share",
            isApt && resistsCompromise,
            unknownKeyShare is null ? "the two roles do not end with both a shared fresh value and a name or key to know each other by" : null,
            () => unknownKeyShare!);

        if (ownerless is null && isApt && !isKnown && !Offers($"{own.Role}.weak-agreement.{peer.Role}"))
        {
            _warnings.Add(new Finding(
                view.IsDirect && view.Owner is not null && !view.IsAnonymous && !view.OwnIdentity.Any() ? Severity.Warning : Severity.Information,
                "AnonymousRole",
                $"{own.Role}.weak-agreement.{peer.Role} was skipped: when {own.Role} finishes, {peer.Role} has not heard who plays it. "
                    + $"Agreement covers only their other values, so {peer.Role} may have meant them for someone else. "
                    + $"If that matters, put the name in a message that {peer.Role} protects.",
                own.Role.Source));
        }

        void Toward(string kind, bool offered, string? obstacle, Func<Sentence> sentence) =>
            Add(own, $"{own.Role}.{kind}.{peer.Role}", offered, ownerless is null ? obstacle : $"{ownerless} has no 'self'", sentence);
    }

    private void Add(RoleView view, string name, bool offered, string? obstacle, Func<Sentence> sentence, Verdict usual = Verdict.Achieved)
    {
        if (obstacle is not null)
        {
            _unstated[name] = obstacle;
            return;
        }

        var expected = _protocol.Expectations.GetValueOrDefault(name, usual);
        _all.Add(new GoalDefinition(name, sentence(), expected, view.Role.Source) { IsStandard = true });
        if (offered || _protocol.Expectations.ContainsKey(name))
        {
            _offered.Add(name);
        }
    }
}
