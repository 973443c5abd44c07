using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Caveats;

/// <summary>
/// Non(pk(a)) keeps a public key from the adversary, and is mostly a slip for the private one. So does an assumption
/// about both halves of a key pair. The goal is tried again without those, whether it, a role or a rule makes them.
/// </summary>
internal static class PublicKeyAssumedSecret
{
    public const string Code = "PublicKeyAssumedSecret";

    public static IEnumerable<Doubt?> Doubts(HeldGoal held)
    {
        var model = WiderReading.Alone(held.Goal);
        var safe = SafeKeys(model).ToList();
        if (safe.FindAll(key => Verifies(key, held)) is [_, ..] verifying)
        {
            yield return new Doubt(new Premise.SignatureHides(verifying), Without(verifying, model).OnlyGoal());
        }

        if (safe.FindAll(key => key.Kind == TermKind.PublicKey || IsPublicHalf(key, held)) is [_, ..] named)
        {
            yield return new Doubt(new Premise.PublicKeysAreSecret(named), Without(named, model).OnlyGoal());
        }

        if (safe.FindAll(value => value.Sort == Sorts.Name) is [_, ..] names)
        {
            yield return new Doubt(new Premise.NamesAreSecret(names), Without(names, model).OnlyGoal());
        }

        // A goal and a role each have variables of their own, so the two halves are matched by name.
        var privateHalves = safe.Where(key => key.Kind == TermKind.Inverse).Select(key => $"{key.Left}").ToHashSet();
        var pairs = safe.FindAll(key =>
            key is Variable { Sort.Kind: SortKind.AsymmetricKey } half && privateHalves.Contains($"{half}"));
        if (pairs.Count > 0)
        {
            yield return new Doubt(new Premise.BothHalvesAreSecret(pairs), Without(pairs, model).OnlyGoal());
        }

        yield return FreshPublicKeys.Find(held);
        yield return UniquePublicKeys.OfStaticKeys(held);
        yield return UniquePublicKeys.OfGoal(held);
    }

    /// <summary>Whether a private half is what verifies, since the model signs with the public one.</summary>
    private static bool Verifies(Term key, HeldGoal held)
    {
        var signing = held.Protocol.Definition.PublicSigningKeys;
        if (key is not { Kind: TermKind.Inverse, Left: var half })
        {
            return false;
        }

        if (half is not Variable variable)
        {
            return signing.Any(used => used.Kind == half.Kind && used.Symbol == half.Symbol);
        }

        var parameters = held.Runs.Select(run => run.ParameterFor(variable)).OfType<Variable>().Append(variable);
        return parameters.Any(parameter => signing.OfType<Variable>().Any(used => used.Name == parameter.Name));
    }

    /// <summary>Under <c>knows</c> and in the message form, an akey variable is the public half of its pair.</summary>
    private static bool IsPublicHalf(Term key, HeldGoal held)
    {
        if (key is not Variable { Sort.Kind: SortKind.AsymmetricKey } half)
        {
            return false;
        }

        var parameters = held.Runs.Select(run => run.ParameterFor(half)).OfType<Variable>().Append(half);
        return held.Protocol.Roles.Any(role => parameters.Any(parameter =>
            role.Named(parameter.Name) is { } same && (role.IsDerived() || role.IsTold(same))));
    }

    private static IEnumerable<Term> SafeKeys(ProtocolDefinition model)
    {
        var concluded = model.Rules.SelectMany(rule => rule.Sentence.Conclusion.Disjuncts);
        var ofFormulas = concluded.SelectMany(disjunct => disjunct.Atoms)
            .Concat(model.Goals[0].Sentence.Hypothesis.Atoms)
            .OfType<AssumptionAtom>()
            .Where(atom => atom.Kind.IsSafety())
            .Select(atom => atom.Term);
        var ofRoles = model.Roles.SelectMany(role => role.Definition.Assumptions)
            .Where(stated => stated.Kind.IsSafety())
            .Select(stated => stated.Term);
        return ofFormulas.Concat(ofRoles);
    }

    private static ProtocolDefinition Without(List<Term> keys, ProtocolDefinition model)
    {
        var goal = model.Goals[0].Sentence;
        var hypothesis = new Claim(goal.Hypothesis.Atoms.RemoveAll(IsSlip));
        return model.WithConclusions((atom, _) => IsSlip(atom) ? null : atom)
            .WithSentence(goal with { Hypothesis = hypothesis })
            .WithoutAssumptions((_, stated) => Withholds(stated.Kind, stated.Term));

        bool IsSlip(Atom atom) => atom is AssumptionAtom stated && Withholds(stated.Kind, stated.Term);

        bool Withholds(AssumptionKind kind, Term key) =>
            kind.IsSafety() && keys.Exists(listed => listed == key && $"{listed}" == $"{key}");
    }
}
