using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Design;

/// <summary>
/// A hypothesis may spell out a hash, a ciphertext, a power or a key, as it does to listen for one. If the other
/// protocol makes that in another way, the goal holds there just because nobody uses the term.
/// </summary>
internal static class SpeltTerms
{
    public static IEnumerable<Term> LeftBehind(Passage passage)
    {
        var (old, next) = (passage.Map.From, passage.Map.To);
        var atoms = passage.Goal.Sentence.Hypothesis.Atoms;
        var declared = next.Definition.Signature.Operators.Except(old.Definition.Signature.Operators).ToList();

        // An assumption about a key that is gone does no harm, but to listen for it or leak it proves nothing.
        var keys = atoms.Where(atom => atom is not AssumptionAtom)
            .SelectMany(atom => atom.Terms)
            .SelectMany(term => term.Components())
            .Where(field => field.IsSecretOfName)
            .SelectMany(Halves);
        var parts = atoms.SelectMany(atom => atom.Terms).SelectMany(term => term.All());
        return
            from part in parts.Where(part => !part.IsAtom && part.Left is not null).Union(keys)
            where declared.Exists(own => own.HidesBuiltInOf(part))
                || IsDropped(part)
                || Meant(part).Any(meant => IsMadeOtherwise(meant.Term, meant.Roles))
            select part;

        // A key that only decrypts is in no message, so its public half is followed too.
        Term[] Halves(Term key) =>
            key.Kind != TermKind.Inverse ? [key] : HasPartLike(old, key) ? [key, key.Left] : [key.Left];

        bool IsDropped(Term part) => IsWhole(part) && HasPartLike(old, part) && !HasPartLike(next, part);

        // A term that no run of the goal has may be any of that form, in any role.
        List<(Term Term, RoleMap Roles)> Meant(Term part)
        {
            var alike =
                from roles in old.Roles.Select(passage.Map.Of).OfType<RoleMap>()
                from own in IsWhole(part) ? roles.From.Parts() : roles.From.Keys()
                where HasFormOf(own, part)
                select (Term: own, Roles: roles);
            var exact = alike.Where(found => passage.Runs.Any(mapped =>
                ReferenceEquals(mapped.Run.Role, found.Roles.From) && mapped.Run.InRole(part, atoms) == found.Term));
            return [.. exact.Any() ? exact : alike];
        }
    }

    /// <summary>A tuple or a product is a value of its own only where it is a key.</summary>
    private static bool IsWhole(Term part) => !part.IsTransparent && !part.Sort.IsExponent;

    private static bool HasPartLike(StudiedProtocol protocol, Term term) =>
        protocol.Roles.SelectMany(RoleFacts.Parts).Any(part => HasFormOf(part, term));

    private static bool HasFormOf(Term part, Term term) => part.Kind == term.Kind && Unification.MayUnify(part, term);

    /// <summary>Whether the image of a role lacks a term, or has another as that key or by that name.</summary>
    private static bool IsMadeOtherwise(Term term, RoleMap roles)
    {
        var images = term.Variables().Distinct().ToDictionary(value => value, ImageOf);
        var image = images.ContainsValue(null) ? null : term.Replace(value => images[value]!);
        return image is null
            || !roles.To.Parts().Contains(image)
            || (roles.From.Keys().Contains(term) && !roles.To.Keys().Contains(image))
            || roles.From.NamedTerms().Any(named => named.Term == term && IsNowAnother(named.Name));

        bool IsNowAnother(string name) => roles.ParameterOf(name) is { } after && after.Term != image;

        // A narrower sort fits wherever the old one stood, and any sort of exponent fits a product.
        Term? ImageOf(Variable value) =>
            roles.ParameterOf(value.Name)?.Term is { } after
            && (value.Sort.Includes(after.Sort) || (value.Sort.IsExponent && after.Sort.IsExponent)) ? after : null;
    }
}
