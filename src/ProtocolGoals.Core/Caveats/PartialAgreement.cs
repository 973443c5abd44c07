using ProtocolGoals.Algebra;
using ProtocolGoals.Evidence;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Prose;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A goal that is called agreement seems to cover who the parties are and which keys they end with. It covers only the
/// values that its conclusion gives to the peer's run.
/// </summary>
internal static class PartialAgreement
{
    public const string Code = "PartialAgreement";

    private const int MostNamed = 6;

    public static Doubt? Find(HeldGoal held)
    {
        var isOfNamesOnly = held.Goal.Name.Contains(".unknown-key-share.", StringComparison.Ordinal);
        var isAgreement = held.IsGuarantee && (isOfNamesOnly || IsCalledAgreement(held.Goal.Name));
        if (!isAgreement || held.Goal.Sentence.Conclusion.Disjuncts.FirstOrDefault(IsAboutPeer) is not { } only)
        {
            return null;
        }

        var run = held.Runs.FirstOrDefault();
        var runs = isOfNamesOnly ? held.Runs.Skip(1) : only.Atoms.OfType<RoleAtom>();
        var peers = runs.Where(atom => !atom.Role.IsListener).ToList();
        if (run is null || peers.Count == 0 || held.Protocol.ViewOf(run.Role) is not { } view)
        {
            return null;
        }

        var values = peers.SelectMany(atom => atom.Arguments).Select(argument => argument.Value);
        var equated = only.Atoms.OfType<RelationAtom>().Where(atom => isOfNamesOnly).SelectMany(atom => atom.Terms);
        var covered = values.Concat(equated).SelectMany(value => value.Variables()).ToHashSet();
        var peer = new Peer(view, peers[0].Role);
        var keys = view.Secrets
            .Where(key => IsSessionKey(key) || EncryptsWith(view.Role, key.Term))
            .Where(key => peer.ComesToHold(key.Term) && IsLeftOut(key.Term));
        var untyped = Untyped(view).Where(peer.ComesToHold).Where(IsLeftOut);
        List<string> missing = [.. Identities(view, held.Protocol, peer).Where(IsLeftOut).Select(Describe)];
        if (!isOfNamesOnly)
        {
            missing.AddRange(keys.Select(key => $"the key {TermNotation.Identifier(key.Name)}"));
            missing.AddRange(untyped.Select(value => DescribeUntyped(view, value)));
        }

        return missing.Count == 0 ? null : new Doubt(Code, Message(run.Role, peer.Role, missing));

        bool IsAboutPeer(Disjunct disjunct) => isOfNamesOnly || disjunct.Atoms.OfType<RoleAtom>().Any();

        bool IsLeftOut(Term term) => run.Role.HeightOf(term) <= run.Height && !IsCovered(term);

        // A derived key is covered by its own name, or through all that it is made of.
        bool IsCovered(Term term) =>
            run.Arguments.Any(argument => argument.Parameter.Term == term && IsGivenToPeer(argument.Value))
            || (term is not Variable && term.Variables().All(IsCovered));

        bool IsGivenToPeer(Term value) => value.Variables().All(covered.Contains);
    }

    // Ordering includes agreement. Weak agreement promises no more than that the peer meant this party.
    private static bool IsCalledAgreement(string name) =>
        (name.Contains("agreement", StringComparison.OrdinalIgnoreCase)
            || name.Contains(".ordering.", StringComparison.Ordinal))
        && !name.Contains("weak-agreement", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// The parties' names. Where the messages have no names, the role's own static keys stand for its name.
    /// </summary>
    private static IEnumerable<Variable> Identities(RoleView view, Protocol protocol, Peer peer)
    {
        var role = view.Role;
        var owners = protocol.Definition.Roles.Select(role.OwnerOf).Prepend(role.Definition.Self).OfType<Variable>();
        var written = owners.Where(role.Has).Distinct().ToList();
        if (written.Count == 0)
        {
            var statics = role.Used().Where(variable => view.IsLongTerm(variable) || role.Given.Contains(variable));
            return statics.Where(role.HoldsPrivate).Where(peer.ComesToHold);
        }

        // A party that speaks with a peer whom it knows by name would take the peer to know it too.
        var isAcquainted = peer.SpeaksToRole && role.OwnerOf(peer.Role) is { } name && written.Contains(name);
        var shared = written.Where(peer.ComesToHold);
        return isAcquainted && role.Definition.Self is { } self ? shared.Union([self]) : shared;
    }

    /// <summary>
    /// The variables of sort mesg that are more than a part to pass on: keys, and values as they stand.
    /// </summary>
    private static IEnumerable<Variable> Untyped(RoleView view) => view.Role.Used()
        .Where(variable => variable.IsIndeterminate && !view.Secrets.Any(secret => secret.Term == variable))
        .Where(variable => IsUsedAsKey(view.Role, variable) || view.ValueOf(variable).IsAtom);

    private static bool IsUsedAsKey(Role role, Variable variable) => role.Terms
        .SelectMany(message => message.All())
        .Any(part => part.Kind == TermKind.Encryption && part.Right.Mentions(variable));

    private static string DescribeUntyped(RoleView view, Variable variable) =>
        IsUsedAsKey(view.Role, variable) ? $"the key {variable}" : $"the value {variable}";

    private static bool EncryptsWith(Role role, Term key) => role.Terms
        .SelectMany(message => message.All())
        .Any(part => part.Kind == TermKind.Encryption && part.Right == key);

    private static bool IsSessionKey(Parameter secret) =>
        secret.Term is not Variable || secret.Term.Sort == Sorts.SymmetricKey;

    private static string Describe(Variable identity) =>
        identity.Sort == Sorts.Name ? $"the name {identity}" : $"the static key {identity}";

    private static string Message(Role role, Role peer, List<string> missing)
    {
        var rest = missing.Count - MostNamed;
        var named = rest > 0 ? [.. missing.Take(MostNamed), $"{rest} more"] : missing;
        return $"The agreement does not cover {Cast.List(named, "or")}, which {Cast.NameOf(role)} holds: "
            + $"it does not say that {Cast.NameOf(peer)} has the same. "
            + $"If that matters, have {Cast.NameOf(peer)} confirm it in a protected message, and name it in the goal.";
    }

    /// <summary>The peer's part in the role's honest run. What it never has is no matter for agreement.</summary>
    private sealed record Peer(RoleView View, Role Role)
    {
        public bool SpeaksToRole => View.Run.Deliveries.Any(delivery =>
            delivery is { Key.Strand: 0, Value: { } sender } && Plays(View.Run.Skeleton.Strands[sender.Strand]));

        public bool ComesToHold(Term term) => View.Run.Skeleton.Strands.Where(Plays).Any(strand =>
            View.ValueOf(term).Variables().All(value => strand.Trace.Any(message => message.Mentions(value))));

        // A role that is only the beginning of another has no strand of its own.
        private bool Plays(Strand strand) => View.Run.InstancesOf(Role).Any()
            ? ReferenceEquals(strand.Role, Role)
            : strand.Role.Definition.Self?.Name == Role.Definition.Self?.Name;
    }
}
