using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Caveats;

/// <summary>
/// Non(pk(a)) keeps a public key from the adversary, and is mostly a slip for the private one. The goal is tried again
/// without such assumptions, whether it, a role or a rule makes them.
/// </summary>
internal static class PublicKeyAssumedSecret
{
    public const string Code = "PublicKeyAssumedSecret";

    public static Doubt? Find(HeldGoal held)
    {
        var model = WiderReading.Alone(held.Goal);
        var goal = held.Goal.Sentence;
        var concluded = model.Rules.SelectMany(rule => rule.Sentence.Conclusion.Disjuncts);
        var ofFormulas = concluded.SelectMany(disjunct => disjunct.Atoms).Concat(goal.Hypothesis.Atoms)
            .OfType<AssumptionAtom>()
            .Where(IsSlip)
            .Select(atom => atom.Term);
        var ofRoles = model.Roles.SelectMany(role => role.Definition.Assumptions)
            .Where(stated => Withholds(stated.Kind, stated.Term))
            .Select(stated => stated.Term);
        var keys = ofFormulas.Concat(ofRoles).ToList();
        if (keys.Count == 0)
        {
            return null;
        }

        var hypothesis = new Claim(goal.Hypothesis.Atoms.RemoveAll(IsSlip));
        var wider = model.WithConclusions((atom, _) => IsSlip(atom) ? null : atom)
            .WithSentence(goal with { Hypothesis = hypothesis })
            .WithoutAssumptions((_, stated) => Withholds(stated.Kind, stated.Term));
        return new Doubt(new Premise.PublicKeysAreSecret(keys), wider.OnlyGoal());
    }

    private static bool Withholds(AssumptionKind kind, Term key) =>
        kind is AssumptionKind.Non or AssumptionKind.Pnon && key.Kind == TermKind.PublicKey;

    private static bool IsSlip(Atom atom) => atom is AssumptionAtom stated && Withholds(stated.Kind, stated.Term);
}
