using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>
/// Nobody can guess what a formula calls unique, so Unq and Ugen take a public key from the adversary too. These are
/// the doubts of <see cref="PublicKeyAssumedSecret"/> that give it back.
/// </summary>
internal static class UniquePublicKeys
{
    /// <summary>The public halves that the hypothesis or a rule calls unique stay so, and are revealed.</summary>
    public static Doubt? OfGoal(HeldGoal held)
    {
        // A rule may call a value unique that the goal does not name.
        held = held.NamingAllForRules();
        var sentence = held.Goal.Sentence;
        var keys = sentence.Hypothesis.Atoms.OfType<AssumptionAtom>().Concat(RuleEffects.On(held.Goal))
            .Where(atom => IsUnique(atom) && IsOfSentPair(atom.Term, sentence, held.Protocol))
            .Select(atom => HonestKeys.PublicHalf(atom.Term))
            .Where(key => !IsHeard(key, sentence))
            .Distinct()
            .ToList();
        if (keys.Count == 0)
        {
            return null;
        }

        var variables = NewVariables.For(sentence);
        var leaks = keys.Select(key => Revelation.Leak(key, variables.Like("shown", Sorts.Node)));
        var wider = sentence with { Hypothesis = new Claim([.. sentence.Hypothesis.Atoms, .. leaks]) };
        var model = WiderReading.Alone(held.Goal).WithSentence(wider);
        return new Doubt(new Premise.UniqueKeysAreUnpublished(keys), model.OnlyGoal());
    }

    /// <summary>
    /// A long-term key that a goal or a rule calls unique is tried without that. An exponent stays unguessable.
    /// </summary>
    public static Doubt? OfStaticKeys(HeldGoal held)
    {
        var model = WiderReading.Alone(held.Goal);
        var stated = model.Rules.Select(rule => (rule.Sentence, Atoms: rule.Sentence.Conclusion.Atoms))
            .Prepend((held.Goal.Sentence, held.Goal.Sentence.Hypothesis.Atoms));
        var slips = (
            from formula in stated
            from atom in formula.Atoms.OfType<AssumptionAtom>()
            where IsUnique(atom) && atom.Origin is null && IsStatic(atom.Term, formula.Sentence, held.Protocol)
            select atom).ToList();
        if (slips.Count == 0)
        {
            return null;
        }

        var goal = held.Goal.Sentence;
        var hypothesis = new Claim([.. goal.Hypothesis.Atoms.Select(Published).OfType<Atom>()]);
        var wider = model.WithConclusions((atom, _) => Published(atom))
            .WithSentence(goal with { Hypothesis = hypothesis });
        var keys = slips.ConvertAll(slip => HonestKeys.PublicHalf(slip.Term));
        return new Doubt(new Premise.UniqueKeysAreUnpublished(keys), wider.OnlyGoal());

        Atom? Published(Atom atom) => slips.Find(slip => ReferenceEquals(slip, atom)) switch
        {
            null => atom,
            { Term.Sort.IsExponent: true } generated => new AssumptionAtom(AssumptionKind.Pnon, generated.Term),
            _ => null,
        };
    }

    private static bool IsUnique(AssumptionAtom atom) => atom.Kind is AssumptionKind.Unq or AssumptionKind.Ugen;

    /// <summary>A goal that listens for a public half asks just whether it stays hidden.</summary>
    private static bool IsHeard(Term key, Sentence goal) =>
        goal.Hypothesis.Atoms.OfType<RoleAtom>().Any(atom => atom.Role.IsListener && atom.Terms.Contains(key));

    /// <summary>Whether a variable is of a pair whose public half travels. A power in clear hides nothing.</summary>
    private static bool IsOfSentPair(Term key, Sentence sentence, StudiedProtocol protocol) =>
        key is Variable { Sort.Kind: SortKind.AsymmetricKey or SortKind.RandomExponent }
        && InHonestRuns(key, sentence, protocol).Any(found =>
            found.View.Exposure.IsSent(HonestKeys.PublicHalf(found.Value))
            && !(key.Sort.IsExponent && found.View.Exposure.IsBare(Terms.Power(found.Value))));

    /// <summary>Whether a key is a name's public one, or is of a pair that some party's <c>knows</c> lists.</summary>
    private static bool IsStatic(Term key, Sentence sentence, StudiedProtocol protocol) =>
        key.Kind == TermKind.PublicKey
        || (key is Variable { Sort.Kind: SortKind.AsymmetricKey or SortKind.RandomExponent }
            && InHonestRuns(key, sentence, protocol)
                .Any(found => found.View.Run.Skeleton.Assumes(AssumptionKind.LongTerm, found.Value)));

    /// <summary>The value of a term in the honest run of each role that has it. CPSA's roles publish nothing.</summary>
    private static IEnumerable<(RoleView View, Term Value)> InHonestRuns(
        Term term, Sentence sentence, StudiedProtocol protocol) =>
        from run in sentence.Atoms.OfType<RoleAtom>()
        where protocol.Roles.Contains(run.Role) && run.Role.Definition.HasPublicPowers
        let own = run.InRole(term, sentence.Hypothesis.Atoms)
        where own is not null
        let view = protocol.ViewUpTo(run.Role)
        select (view, view.ValueOf(own));
}
