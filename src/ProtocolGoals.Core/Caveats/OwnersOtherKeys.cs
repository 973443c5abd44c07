using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;
using static ProtocolGoals.Logic.AssumptionAtom;

namespace ProtocolGoals.Caveats;

/// <summary>
/// Key-compromise impersonation leaks the keys that are plainly the owner's alone. These are the doubts of
/// <see cref="KeyNeverLeaks"/> about the other keys that the owner has.
/// </summary>
internal static class OwnersOtherKeys
{
    public static IEnumerable<Doubt?> Doubts(HeldGoal held, RoleView view) =>
        OfUnclaimed(held, view)
            .Append(OfShared(held, view))
            .Append(OfDerived(held, view.Role))
            .Append(OfLoaded(held, view.Role));

    /// <summary>A product of two static exponents does not show whose each is, so either may be the owner's.</summary>
    private static IEnumerable<Doubt?> OfUnclaimed(HeldGoal held, RoleView view) =>
        from key in view.Keys
        where key.Term is Variable { Sort.IsExponent: true } exponent && !view.Role.IsTold(exponent)
        where !view.Owns(key) && !view.Run.Participants.Any(strand => Claims(strand, view.ValueOf(key.Term)))
        select Without(held, view, [key], new Premise.KeyHasNoOwner(key.Term));

    private static bool Claims(Strand strand, Term exponent) => strand.Role.VariablesAt(strand.Length)
        .Any(own => strand.ValueOf(own) == exponent && strand.Role.HoldsSecretOf(own));

    /// <summary>Whoever breaks into a party finds the keys that it shares, and not only its private ones.</summary>
    private static Doubt? OfShared(HeldGoal held, RoleView view)
    {
        var shared = view.Honesty
            .Where(key => key.Kind.IsSafety() && key.Term.Sort.Kind == SortKind.Atom && !view.Owns(key))
            .Where(key => key.Term is Variable value ? HasItself(value) : IsOfOwner(key.Term))
            .ToList();
        return Without(held, view, shared, new Premise.SharedKeysAreKept(shared.ConvertAll(key => key.Term)));

        bool HasItself(Variable value) => !view.Role.IsTold(value) || view.Role.HeldValues().Contains(value);

        bool IsOfOwner(Term key) =>
            (view.Role.Definition.Self is { } self && key.Mentions(self)) || view.Role.IsGivenKey(key);
    }

    /// <summary>The intruder also finds what was derived for the owner, such as hash(master, a).</summary>
    private static Doubt? OfDerived(HeldGoal held, Role role)
    {
        var keys = Unwrapping.PartsKnownTo(role).Union(Credential.Of(role).Select(credential => credential.Term))
            .Where(part => part.IsDigest || part.IsCiphertext || part is { Kind: TermKind.Power, Left: Product })
            .Where(part => !part.Ingredients().Exists(inner => inner.IsAtom && inner.Sort != Sorts.Name))
            .ToList();
        var wider = keys.Count == 0 ? null : WithIntruder(held, Terms.Concatenation(keys), isStored: false);
        return wider is null ? null : new Doubt(new Premise.DerivedKeysAreKept(keys), wider);
    }

    /// <summary>And it finds every record from which the owner loads a secret, however that is wrapped.</summary>
    private static Doubt? OfLoaded(HeldGoal held, Role role)
    {
        var records = role.Events.Where(step => step.Direction == Direction.Load).Select(step => step.Message)
            .Where(record => record.Variables().Any(IsSecret))
            .ToList();
        var wider = records.Aggregate(
            held, (narrower, record) => narrower with { Goal = WithIntruder(narrower, record, isStored: true) });
        List<Term> keys = [.. records.SelectMany(record => record.Variables()).Distinct().Where(IsSecret)];
        return keys.Count == 0 ? null : new Doubt(new Premise.LoadedKeysAreKept(keys), wider.Goal);

        bool IsSecret(Variable value) =>
            role.LoadsSecret(value) || (value.Sort != Sorts.Name && role.ComputesWith(value));
    }

    /// <summary>A further role gives a term away, and a rule keeps it to the values of the goal's run.</summary>
    private static PosedGoal WithIntruder(HeldGoal held, Term all, bool isStored)
    {
        var (model, sentence, original) = (WiderReading.Alone(held.Goal), held.Goal.Sentence, held.Runs.First());
        var run = all.Variables().Aggregate(original, new NewArguments(sentence).Add);
        var name = Naming.Fresh($"{run.Role.Name}-intruder", [.. model.Roles.Select(other => other.Name)]);
        var owned = Fact(Sought(name), run.InFormula(all));
        var hypothesis = new Claim(sentence.Hypothesis.Atoms.Replace(original, run).Add(owned));
        var intruder = WiderReading.Giver(name, all, source: null, Fact(Found(name), all));
        var wider = model.WithSentence(sentence with { Hypothesis = hypothesis }) with
        {
            Roles = model.Roles.Add(isStored ? intruder.AtLocation(stores: false) : intruder),
            Rules = model.Rules.Add(FindsOnlyWhatOwnerHas(name)),
        };
        return wider.OnlyGoal();
    }

    private static string Sought(string intruder) => $"{intruder}-seeks";

    private static string Found(string intruder) => $"{intruder}-finds";

    private static Rule FindsOnlyWhatOwnerHas(string intruder)
    {
        var (owned, found) = (new Variable(0, "owned", Sorts.Message), new Variable(1, "found", Sorts.Message));
        var same = new Disjunct([], [new RelationAtom(Relation.Equal, owned, found)]);
        var both = new Claim([Fact(Sought(intruder), owned), Fact(Found(intruder), found)]);
        return new Rule($"{intruder}-robs-only-the-owner", new Sentence(both, new Conclusion([same])));
    }

    /// <summary>The doubt in which nothing assumes these keys safe, nor that their holders keep them.</summary>
    private static Doubt? Without(HeldGoal held, RoleView view, List<HonestKey> keys, Premise premise)
    {
        var (sentence, run) = (held.Goal.Sentence, held.Runs.First());
        var named = keys.Select(key => key.Term).Where(key => key.Variables().All(own => run.ValueOf(own) is not null));
        var values = named.Select(run.InFormula).ToList();
        var kept = sentence.Hypothesis.Atoms.RemoveAll(Protects);
        if (kept.Length == sentence.Hypothesis.Atoms.Length)
        {
            return null;
        }

        var model = WiderReading.Alone(held.Goal).WithSentence(sentence with { Hypothesis = new Claim(kept) });
        var wider = Protection.Remove(Protection.OfKeys(keys, view, model), model);
        return new Doubt(premise, wider.OnlyGoal());

        bool Protects(Atom atom) => Holding.ValueOf(atom) is { } name
            ? keys.Exists(key => key.Subject?.Name == name)
            : atom is AssumptionAtom safe && safe.Kind.IsSafety() && values.Contains(safe.Term);
    }
}
