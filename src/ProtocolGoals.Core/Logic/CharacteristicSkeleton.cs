using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Logic;

/// <summary>A preskeleton, with an assignment of a claim's variables under which it satisfies the claim.</summary>
internal sealed record Interpretation(Preskeleton Skeleton, Binding Assignment);

/// <summary>The first conjunct of a claim that cannot be made true once those before it are.</summary>
internal sealed record FailedConjunct(Atom Atom) : Impossibility;

/// <summary>
/// The most general interpretations of a security claim (Def. 5.1): one of them maps into every skeleton that
/// satisfies it. The free algebra gives one, or none and a reason (Thm. 5.2); bltk and exponents can give several.
/// </summary>
internal sealed record CharacteristicSkeleton(IReadOnlyList<Interpretation> Cases, Impossibility? Reason)
{
    /// <inheritdoc cref="Imposition.OpenOrigin"/>
    public AssumptionAtom? OpenOrigin { get; private init; }

    /// <summary>
    /// Builds it from a claim that <see cref="WellFormedness"/> accepts. Strands come in the order of the role
    /// predicates.
    /// </summary>
    public static CharacteristicSkeleton Of(
        Claim claim, ImmutableArray<Role> roles, bool takeHull = true, IEnumerable<Rule>? rules = null)
    {
        try
        {
            return Build(claim, roles, Blank(claim, roles, rules ?? []), takeHull);
        }
        catch (TermOverflowException overflow)
        {
            throw overflow.At(claim.Atoms[0].Source);
        }
    }

    /// <summary>A formula can bring in exponents where the roles have only messages of unknown form.</summary>
    private static Preskeleton Blank(Claim claim, ImmutableArray<Role> roles, IEnumerable<Rule> rules)
    {
        var variables = rules.SelectMany(rule => rule.Sentence.Atoms).Concat(claim.Atoms)
            .SelectMany(atom => atom.Variables)
            .Concat(roles.SelectMany(role => role.Variables));
        var hasPublicKeys = roles.Any(role => role.Definition.HasPublicPowers)
            && variables.Any(variable => variable.Sort.IsExponent);
        var publicKeys = new Assumption(AssumptionKind.PublicPowers, Terms.Generator);
        return hasPublicKeys ? Preskeleton.Empty.Assume(publicKeys) : Preskeleton.Empty;
    }

    private static CharacteristicSkeleton Build(
        Claim claim, ImmutableArray<Role> roles, Preskeleton blank, bool takeHull)
    {
        var imposition = new Imposition(roles, blank);
        var preskeletons = imposition.Impose(claim.Atoms, Binding.Empty);
        if (preskeletons.Count == 0)
        {
            return new([], new FailedConjunct(imposition.Failed!)) { OpenOrigin = imposition.OpenOrigin };
        }

        var hulls = preskeletons.ConvertAll(preskeleton => Finish(preskeleton.WithDistinctNames()));
        List<Interpretation> cases = [.. hulls.SelectMany(hull => hull.Skeletons).Select(Interpret)];
        return new(cases, cases.Count > 0 ? null : hulls[0].Reason) { OpenOrigin = imposition.OpenOrigin };

        HullResult Finish(Preskeleton preskeleton) => takeHull
            ? Hull.Of(Hull.FixOrigins(preskeleton, IsClaimed), roles, sparesRelays: true)
            : new([Hull.FixOrigins(preskeleton)], null);

        // In the paper, Unq(v) also says that a run of the claim which is the first to send v makes it.
        bool IsClaimed(Preskeleton skeleton, Assumption loose) => claim.Atoms.OfType<AssumptionAtom>().Any(atom =>
            atom.Kind == loose.Kind
            && atom.Origin is null
            && atom.Term.Replace(variable => skeleton.Marks.Assignment[variable]) == loose.Term);

        // The claim's numbers may have gaps, which belong to variables of a conclusion.
        Interpretation Interpret(Preskeleton skeleton)
        {
            var values = claim.Variables.Select(variable => (variable, skeleton.Marks.Assignment[variable]));
            return new(skeleton.WithoutMarks(), Binding.Of(values));
        }
    }
}
