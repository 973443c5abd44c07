using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>
/// The power of a generated exponent is not published, so Ugen of a static one takes a public key from the adversary.
/// The goal is tried again with Pnon in its place.
/// </summary>
internal static class GeneratedStaticKeys
{
    public static Doubt? Find(HeldGoal held)
    {
        var model = WiderReading.Alone(held.Goal);
        var stated = model.Rules.Select(rule => (rule.Sentence, Atoms: rule.Sentence.Conclusion.Atoms))
            .Prepend((held.Goal.Sentence, held.Goal.Sentence.Hypothesis.Atoms));
        var slips = (
            from formula in stated
            from atom in formula.Atoms.OfType<AssumptionAtom>()
            where atom is { Kind: AssumptionKind.Ugen, Term.Sort.IsExponent: true }
            where IsStatic(atom.Term, formula.Sentence, held.Protocol)
            select atom).ToList();
        if (slips.Count == 0)
        {
            return null;
        }

        var keys = slips.ConvertAll(slip => Terms.Power(slip.Term));
        return new Doubt(new Premise.StaticKeysAreUnpublished(keys), model.MapAtoms(Published).OnlyGoal());

        Atom Published(Atom atom) => slips.Find(slip => ReferenceEquals(slip, atom)) is { } generated
            ? new AssumptionAtom(AssumptionKind.Pnon, generated.Term)
            : atom;
    }

    /// <summary>Whether a run of the sentence has an exponent where some party's <c>knows</c> supplies it.</summary>
    private static bool IsStatic(Term exponent, Sentence sentence, StudiedProtocol protocol) => (
        from run in sentence.Atoms.OfType<RoleAtom>()
        where protocol.Roles.Contains(run.Role) && run.Role.Definition.HasPublicPowers
        let own = run.InRole(exponent, sentence.Hypothesis.Atoms)
        where own is not null
        let view = protocol.ViewUpTo(run.Role)
        select view.Run.Skeleton.Assumes(AssumptionKind.LongTerm, view.ValueOf(own))).Contains(true);
}
