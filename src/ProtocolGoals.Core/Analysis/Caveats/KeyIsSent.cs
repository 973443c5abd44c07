using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals;

/// <summary>
/// Non of a key rules out every run that sends it, so a role that gives a party's key away goes unnoticed. The goal is
/// tried again with such keys only unguessable.
/// </summary>
internal static class KeyIsSent
{
    public const string Code = "KeyIsSent";

    private const string Advice = "Use the key only as a key, or assume Pnon of it in place of Non.";

    public static Caveat? Find(HeldGoal held)
    {
        var roles = held.Protocol.Definition.Roles;
        var assumed = held.Goal.Sentence.Hypothesis.Atoms.OfType<AssumptionAtom>()
            .Select(atom => (atom.Kind, atom.Term))
            .Concat(roles.SelectMany(role => role.Definition.Assumptions).Select(stated => (stated.Kind, stated.Term)));
        var sent = (
            from role in roles
            from step in role.Events
            where step.IsOutbound
            from key in step.Message.Ingredients()
            where IsSecretOfName(key) && assumed.Any(assumption => Denies(assumption.Kind, assumption.Term, key))
            select (Role: role, Key: key)).ToList();
        if (sent.Count == 0)
        {
            return null;
        }

        var model = WiderReading.Alone(held.Goal);
        var hypothesis = new Claim([.. held.Goal.Sentence.Hypothesis.Atoms.Select(Weakened)]);
        var wider = model.WithSentence(held.Goal.Sentence with { Hypothesis = hypothesis })
            .WithRoles([.. roles.Select(WithWeakenedAssumptions)]);
        var steps = Evidence.Cast.List(sent.Select(found => $"{found.Role} sends {found.Key}").Distinct());
        var premise = $"{steps}, and no such run counts if that key is assumed uncompromised.";
        return held.Doubt(Code, premise, Advice, wider.OnlyGoal());

        AssumptionKind KindFor(AssumptionKind kind, Term term) =>
            sent.Exists(found => Denies(kind, term, found.Key)) ? AssumptionKind.Pnon : kind;

        Atom Weakened(Atom atom) =>
            atom is AssumptionAtom stated ? stated with { Kind = KindFor(stated.Kind, stated.Term) } : atom;

        Role WithWeakenedAssumptions(Role role) => new(role.Definition with
        {
            Assumptions = [.. role.Definition.Assumptions
                .Select(stated => stated with { Kind = KindFor(stated.Kind, stated.Term) })],
        });
    }

    private static bool Denies(AssumptionKind kind, Term assumed, Term key) =>
        kind == AssumptionKind.Non && Unification.MayUnify(assumed, key);

    private static bool IsSecretOfName(Term term) => term
        is { Kind: TermKind.LongTermKey or TermKind.SharedKey }
        or { Kind: TermKind.Inverse, Left.Kind: TermKind.PublicKey };
}
