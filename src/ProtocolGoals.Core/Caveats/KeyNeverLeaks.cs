using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>
/// The standard goals about compromise do not leak a key that the model keeps safe in every run, nor one that a role
/// makes. The goal is tried again with that key leaked too.
/// </summary>
internal static class KeyNeverLeaks
{
    public const string Code = "KeyNeverLeaks";

    public static IEnumerable<Doubt?> Doubts(HeldGoal held)
    {
        var leaksLater = held.Kind == GoalKind.ForwardSecrecy;
        var leaksOwn = held.Kind == GoalKind.KeyCompromiseImpersonation;
        var run = (leaksLater || leaksOwn) && held.IsGuarantee ? held.Runs.FirstOrDefault() : null;
        if (run is null || run.Height < run.Role.Length || held.Protocol.ViewOf(run.Role) is not { } view)
        {
            return [];
        }

        return leaksLater
            ? [OfUnrevealed(held, view), OfMade(held, view, LastingKey.Made(view))]
            :
            [
                OfOwnKeys(held, view),
                OfMade(held, view, LastingKey.Made(view).Where(key => key.IsPrivateTo(view))),
                .. OwnersOtherKeys.Doubts(held, view),
            ];
    }

    /// <summary>A key that leaks only later stays beyond guessing in every run.</summary>
    private static Doubt? OfUnrevealed(HeldGoal held, RoleView view)
    {
        var run = held.Runs.First();
        var revealed = Revelation.TermsIn(held.Goal.Sentence.Hypothesis.Atoms);
        var kept = LastingKey.AlwaysSafe(view, held.Protocol.Definition)
            .Where(key => !IsRevealed(key.In(view)))
            .ToList();
        if (kept.Count == 0)
        {
            return null;
        }

        var model = WiderReading.Alone(held.Goal).WithSentence(Revealing(held, view, kept));
        var wider = model.WithLeakableKeys((safe, _) => kept.Exists(key => Unification.MayUnify(key.Term, safe)));
        return KeptSafe(kept.ConvertAll(key => key.In(view) ?? key.Term), wider);

        bool IsRevealed(Term? key) =>
            key is not null
            && key.Variables().All(parameter => run.ValueOf(parameter) is not null)
            && revealed.Contains(run.InFormula(key));
    }

    private static Doubt? OfOwnKeys(HeldGoal held, RoleView view)
    {
        var model = WiderReading.Alone(held.Goal);
        var protections = Protection.OfKeys(view.Keys.Where(view.Owns), view, model);
        var keys = protections.ConvertAll(protection => protection.Subject);
        return protections.Count == 0 ? null : KeptSafe(keys, Protection.Remove(protections, model));
    }

    private static Doubt? OfMade(HeldGoal held, RoleView view, IEnumerable<LastingKey> made)
    {
        var kept = made.ToList();
        if (kept.Count == 0)
        {
            return null;
        }

        var wider = WiderReading.Alone(held.Goal).WithSentence(Revealing(held, view, kept));
        var keys = kept.ConvertAll(key => key.In(view) ?? key.Term);
        return new Doubt(new Premise.MadeKeysAreKept(keys), wider.OnlyGoal());
    }

    /// <summary>
    /// The goal in which these keys leak: for forward secrecy once its first run has finished, and otherwise at any
    /// time. A key that this run cannot name is that of some run of its holder's role.
    /// </summary>
    private static Sentence Revealing(HeldGoal held, RoleView view, List<LastingKey> keys)
    {
        var sentence = held.Goal.Sentence;
        var arguments = new NewArguments(sentence);
        var original = held.Runs.First();
        var own = keys.Select(key => key.In(view)).OfType<Term>().ToList();
        var run = own.SelectMany(key => key.Variables()).Aggregate(original, arguments.Add);
        var foreign = keys.Where(key => key.In(view) is null).Select(key => (key.Term, Run: RunWith(key))).ToList();
        List<Term> values = [.. own.Select(run.InFormula), .. foreign.Select(key => key.Run.InFormula(key.Term))];
        var leaks = values
            .SelectMany(key => Revelation.After(key, run.Node, arguments.New("leak", Sorts.Node)))
            .Where(atom => held.Kind == GoalKind.ForwardSecrecy || atom is not RelationAtom);
        var others = sentence.Hypothesis.Atoms.Replace(original, run)
            .RemoveAll(atom => atom is AssumptionAtom { Kind: AssumptionKind.Non } safe && values.Contains(safe.Term));
        return sentence with { Hypothesis = new Claim([.. others, .. foreign.Select(key => key.Run), .. leaks]) };

        RoleAtom RunWith(LastingKey key)
        {
            var role = key.Holder.Role;
            var bare = new RoleAtom(role, role.HeightOf(key.Term), arguments.New("holder", Sorts.Node), []);
            return key.Term.Variables().Aggregate(bare, arguments.Add);
        }
    }

    private static Doubt KeptSafe(List<Term> keys, ProtocolDefinition wider) =>
        new(new Premise.SafeKeysAreKept(keys), wider.OnlyGoal());
}
