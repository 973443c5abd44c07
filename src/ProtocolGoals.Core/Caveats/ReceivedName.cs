using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A run may be told a name that is none of its parties', such as the issuer of a certificate. The adversary can send
/// its own there. The goal is tried again with the keys of such names unsafe.
/// </summary>
internal static class ReceivedName
{
    public const string Code = "ReceivedName";

    public static Doubt? Find(HeldGoal held)
    {
        var model = WiderReading.Alone(held.Goal);
        var strangers = (
            from role in held.IsGuarantee ? model.Roles : []
            from name in Strangers(role, held.Protocol)
            select (Role: role, Name: name)).ToList();
        if (strangers.Count == 0)
        {
            return null;
        }

        var goal = held.Goal.Sentence;
        var ofGoal = (
            from stranger in strangers
            from run in held.Runs
            let value = ReferenceEquals(run.Role, stranger.Role) ? run.ValueOf(stranger.Name) : null
            from atom in goal.Hypothesis.Atoms.OfType<AssumptionAtom>()
            where value is not null && atom.Kind.IsSafety() && IsKeyOf(value, atom.Term)
            select (Stranger: stranger, Atom: (Atom)atom)).ToList();
        var ofRoles = (
            from safe in Protection.OfSecrets(model)
            from stranger in strangers
            where ReferenceEquals(safe.Role, stranger.Role) && IsKeyOf(stranger.Name, safe.Subject)
            select (Stranger: stranger, Protection: safe)).ToList();
        var trusted = ofGoal.Select(found => found.Stranger).Union(ofRoles.Select(found => found.Stranger)).ToList();
        if (trusted.Count == 0)
        {
            return null;
        }

        var hypothesis = new Claim([.. goal.Hypothesis.Atoms.Except(ofGoal.Select(found => found.Atom))]);
        var unassuming = model.WithSentence(goal with { Hypothesis = hypothesis });
        var wider = Protection.Remove(ofRoles.ConvertAll(found => found.Protection), unassuming);
        return new Doubt(new Premise.ReceivedNamesAreHonest(trusted), wider.OnlyGoal());
    }

    private static bool IsKeyOf(Term name, Term key) => key.IsSecretOfName && key.Mentions(name);

    /// <summary>
    /// The names that a role is sent, and that belong to nobody who takes part in its honest run. A role with no owner
    /// does not say who its parties are.
    /// </summary>
    private static IEnumerable<Variable> Strangers(Role role, StudiedProtocol protocol) =>
        from name in role.Definition.Self is null ? [] : role.Used()
        where name.Sort == Sorts.Name && !role.Given.Contains(name) && IsSentTo(role, name)
        where !protocol.Roles.Any(other => IsOfSameProtocol(role, other) && role.OwnerOf(other) == name)
        where !TakesPart(name, protocol.ViewOf(role.WholeIn(protocol.Roles)))
        select name;

    private static bool IsOfSameProtocol(Role role, Role other) => Families.Parts([role, other]).Count() == 1;

    private static bool IsSentTo(Role role, Variable name)
    {
        var received = role.ReceivedParts();
        return !role.Picks(name)
            && received.Any(part => part == name || (part.Kind == TermKind.PublicKey && part.Left == name));
    }

    /// <summary>A second name for a party, which nothing compares with the first, need not be that party's.</summary>
    private static bool TakesPart(Variable name, RoleView? view) =>
        view?.Role.Named(name.Name) is { } same
        && view.Run.Participants.Any(strand =>
            MayOwn(view.ValueOf(same), strand) && !HasOtherName(view, same, strand));

    private static bool HasOtherName(RoleView view, Variable name, Strand party) =>
        view.Role.OwnerOf(party.Role) is { } known
        && known != name
        && view.Role.Has(known)
        && !ReferenceEquals(party.Role, view.Role);

    private static bool MayOwn(Term party, Strand strand)
    {
        if (strand.Role.Definition.Self is { } self)
        {
            return strand.ValueOf(self) == party;
        }

        var shared = strand.Role.Keys().Where(key => key.Sort == Sorts.SymmetricKey);
        return strand.Role.PrivateKeys().Concat(shared)
            .Any(key => strand.Role.FirstUse(key) <= strand.Length && IsKeyOf(party, strand.ValueOf(key)));
    }
}
