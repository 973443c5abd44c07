using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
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
        if (!held.IsGuarantee || model.Roles.Any(role => role.Definition.Self is null))
        {
            return null;
        }

        var strangers = model.Roles.ToDictionary(role => role, role => Strangers(role, held.Protocol).ToList());
        var goal = held.Goal.Sentence;
        var ofGoal = (
            from run in held.Runs.Take(1)
            from name in strangers[run.Role]
            let value = run.ValueOf(name)
            where value is not null
            from atom in goal.Hypothesis.Atoms.OfType<AssumptionAtom>()
            where IsAboutKeyOf(value, atom.Kind, atom.Term)
            select (run.Role, Name: name, Atom: (Atom)atom)).ToList();
        var ofRoles =
            from role in model.Roles
            from name in strangers[role]
            where role.Definition.Assumptions.Any(stated => IsAboutKeyOf(name, stated.Kind, stated.Term))
            select (role, name);
        var trusted = ofGoal.Select(found => (found.Role, found.Name)).Union(ofRoles).ToList();
        if (trusted.Count == 0)
        {
            return null;
        }

        var hypothesis = new Claim(goal.Hypothesis.Atoms.RemoveRange(ofGoal.Select(found => found.Atom)));
        var wider = model.WithSentence(goal with { Hypothesis = hypothesis })
            .WithoutAssumptions((role, stated) =>
                strangers[role].Exists(name => IsAboutKeyOf(name, stated.Kind, stated.Term)));
        return new Doubt(new Premise.ReceivedNamesAreHonest(trusted), wider.OnlyGoal());
    }

    private static bool IsAboutKeyOf(Term name, AssumptionKind kind, Term key) =>
        kind.IsSafety() && key.IsSecretOfName && key.Mentions(name);

    /// <summary>The names that a role is sent, and that belong to nobody who takes part in its honest run.</summary>
    private static IEnumerable<Variable> Strangers(Role role, StudiedProtocol protocol) =>
        from name in role.Used()
        where name.Sort == Sorts.Name && !role.Given.Contains(name) && IsSentTo(role, name)
        where !protocol.Roles.Any(other => role.OwnerOf(other) == name)
        where !TakesPart(name, protocol.ViewOf(role.WholeIn(protocol.Roles)))
        select name;

    private static bool IsSentTo(Role role, Variable name)
    {
        var received = role.Events.Where(step => step.Direction == Direction.Recv)
            .SelectMany(step => step.Message.Ingredients());
        return role.Events[role.FirstUse(name) - 1].Direction == Direction.Recv
            && received.Any(part => part == name || (part.Kind == TermKind.PublicKey && part.Left == name));
    }

    private static bool TakesPart(Variable name, RoleView? view) =>
        view?.Role.Named(name.Name) is { } same
        && view.Run.Participants.Any(strand => strand.ValueOf(strand.Role.Definition.Self!) == view.ValueOf(same));
}
