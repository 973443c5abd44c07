using ProtocolGoals.Algebra;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Search;

namespace ProtocolGoals.Verdicts;

/// <summary>A product of a role that its messages do not split into factors.</summary>
internal sealed record AmbiguousProduct(Role Role, Term Product);

/// <summary>
/// Says when a search is no proof because a role sends an exponent that what it has received does not fix.
/// </summary>
/// <remarks>
/// A role that gets g^(x*y) and sends g^(x*z) picks x freely, so x may cancel any fresh exponent or bring one in. The
/// search takes a message to have a fresh exponent just if it shows one, and would drop such executions.
/// </remarks>
internal static class OpenProducts
{
    /// <summary>The result, marked as incomplete if a role has such a transmission.</summary>
    public static SearchResult Qualify(SearchResult result, ProtocolDefinition protocol) =>
        result.Ending.IsComplete && In(protocol) is { } open ? result with { Ending = open } : result;

    /// <summary>The first such transmission, if a role has one.</summary>
    public static Ending.OpenExponent? In(ProtocolDefinition protocol) =>
        protocol.Roles.Select(FindOpenExponent).FirstOrDefault(found => found is not null);

    /// <summary>
    /// Why a counterexample may be none: a role has a product that its messages do not split into factors, and the
    /// search may then have changed one of them. Null if no role has.
    /// </summary>
    public static AmbiguousProduct? Ambiguity(ProtocolDefinition protocol) => (
        from role in protocol.Roles
        where role.HasOtherReadings
        from product in role.Terms.SelectMany(message => message.All()).OfType<Product>()
        let factors = product.Variables().Where(factor => role.FirstUse(factor) == role.FirstUse(product)).ToList()
        let isQuotient = factors.DistinctBy(factor => Math.Sign(Product.DegreeOf(factor, product))).Count() > 1
        where isQuotient || (factors.Count > 1 && factors.Exists(factor => !factor.IsAtom))
        select new AmbiguousProduct(role, product)).FirstOrDefault();

    private static Ending.OpenExponent? FindOpenExponent(Role role)
    {
        // What is fixed by the receptions so far is what vanishes once they all do.
        var vanishing = Substitution.Identity;
        foreach (var step in role.HasEquations ? role.Events : [])
        {
            foreach (var part in Exponents(step.Message))
            {
                var exponent = part.Kind == TermKind.Power ? part.Left : part;
                var unknown = Product.Of(Product.FactorsOf(exponent).Where(factor => !factor.Variable.IsAtom));
                if (!step.IsOutbound)
                {
                    vanishing = Unification.Unify(unknown, Product.One, vanishing)[0];
                }
                else if (vanishing.Apply(unknown) != Product.One)
                {
                    return new(role, part, unknown);
                }
            }
        }

        return null;
    }

    /// <summary>The powers in a term, and the exponents that stand outside any power.</summary>
    private static IEnumerable<Term> Exponents(Term? term) =>
        term is null ? []
        : term.Kind == TermKind.Power || term.Sort.IsExponent ? [term]
        : Exponents(term.Left).Concat(Exponents(term.Right));
}
