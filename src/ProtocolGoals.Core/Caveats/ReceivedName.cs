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
    /// The names that a role is sent, and that belong to nobody who takes part in its honest run, or to one that it
    /// knows by another. A role with no owner does not say who its parties are.
    /// </summary>
    private static IEnumerable<Variable> Strangers(Role role, StudiedProtocol protocol) =>
        from name in role.FurtherNames(protocol.Roles.Where(other => IsOfSameProtocol(role, other)))
        let view = protocol.ViewOf(role.WholeIn(protocol.Roles))
        let parties = PartiesCalled(name, view).ToList()
        where parties.Count == 0 ? IsSentTo(role, name) : parties.TrueForAll(party => HasOtherName(view!, party))
        select name;

    private static bool IsOfSameProtocol(Role role, Role other) => Families.Parts([role, other]).Count() == 1;

    private static bool IsSentTo(Role role, Variable name) =>
        role.ReceivedParts().Any(part => part == name || (part.Kind == TermKind.PublicKey && part.Left == name));

    /// <summary>The runs that the party of a name plays in the honest run.</summary>
    private static IEnumerable<Strand> PartiesCalled(Variable name, RoleView? view) =>
        view?.Role.Named(name.Name) is { } same && (view.RunWithSecondNames ?? view.Run) is var run
            ? run.Participants.Where(strand => MayOwn(run.Subject.ValueOf(same), strand))
            : [];

    /// <summary>A second name for a party, which nothing compares with the first, need not be that party's.</summary>
    private static bool HasOtherName(RoleView view, Strand party) =>
        view.Role.OwnerOf(party.Role) is { } known
        && (view.Role.Has(known) || view.Role.Given.Contains(known))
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
