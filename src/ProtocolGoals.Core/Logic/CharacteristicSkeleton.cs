using ProtocolGoals.Algebra;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Logic;

/// <summary>A preskeleton, with an assignment of a claim's variables under which it satisfies the claim.</summary>
internal sealed record Interpretation(Preskeleton Skeleton, Binding Assignment);

/// <summary>
/// The most general interpretations of a security claim. The free algebra gives one, or none and a reason; bltk and
/// exponents can give several, which between them are characteristic.
/// </summary>
internal sealed record CharacteristicSkeleton(IReadOnlyList<Interpretation> Cases, string? Reason)
{
    /// <summary>
    /// Builds it from a claim that <see cref="WellFormedness"/> accepts. Strands come in the order of the role
    /// predicates.
    /// </summary>
    public static CharacteristicSkeleton Of(Claim claim, ImmutableArray<Role> roles, bool takeHull = true)
    {
        try
        {
            return Build(claim, roles, takeHull);
        }
        catch (TermOverflowException overflow)
        {
            throw new ModelException("LimitExceeded", overflow.Message, claim.Atoms[0].Source);
        }
    }

    private static CharacteristicSkeleton Build(Claim claim, ImmutableArray<Role> roles, bool takeHull)
    {
        // A claim can bring in exponents where its roles have only messages of unknown form.
        var hasPublicKeys = roles.Any(role => role.Definition.HasPublicPowers)
            && claim.Variables.Any(variable => variable.Sort.IsExponent);
        var publicKeys = new Assumption(AssumptionKind.PublicPowers, Terms.Generator);
        var blank = hasPublicKeys ? Preskeleton.Empty.Assume(publicKeys) : Preskeleton.Empty;
        var imposition = new Imposition(roles, blank);
        var preskeletons = imposition.Impose(claim.Atoms, Binding.Empty);
        if (preskeletons.Count == 0)
        {
            return new([], $"{imposition.Failed} cannot hold together with the conjuncts before it");
        }

        var hulls = preskeletons.ConvertAll(preskeleton => takeHull ? Hull.Of(preskeleton.WithDistinctNames(), roles) : new([Hull.FixOrigins(preskeleton.WithDistinctNames())], null));
        List<Interpretation> cases =
            [.. hulls.SelectMany(hull => hull.Skeletons).Select(skeleton => new Interpretation(skeleton with { Marks = [] }, Assignment(skeleton)))];
        return new(cases, cases.Count > 0 ? null : hulls[0].Reason);

        // The claim's numbers may have gaps, which belong to variables of a conclusion.
        Binding Assignment(Preskeleton skeleton) => Binding.Of(claim.Variables.Select(variable => (variable, skeleton.Marks[variable.Id])));
    }
}
