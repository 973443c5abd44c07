using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Design;

/// <summary>
/// A hypothesis may spell out a hash, a ciphertext or a power, as it does to listen for a session key. If the other
/// protocol makes that in another way, the goal holds there just because nobody uses the term.
/// </summary>
internal static class SpeltTerms
{
    public static IEnumerable<Term> LeftBehind(Passage passage)
    {
        var (old, next) = (passage.Map.From, passage.Map.To);
        var atoms = passage.Goal.Sentence.Hypothesis.Atoms;
        var declared = next.Definition.Signature.Operators.Except(old.Definition.Signature.Operators).ToList();
        return
            from part in atoms.SelectMany(atom => atom.Terms).SelectMany(term => term.All()).Distinct()
            where !part.IsAtom && part.Left is not null
            where declared.Exists(own => own.HidesBuiltInOf(part))
                || IsDropped(part)
                || Meant(part).Any(meant => IsMadeOtherwise(meant.Term, meant.Roles))
            select part;

        bool IsDropped(Term part) => IsSealed(part) && HasPartLike(old, part) && !HasPartLike(next, part);

        // A term that is over the values of no single run may be any that has its form.
        IEnumerable<(Term Term, RoleMap Roles)> Meant(Term part)
        {
            var alike = (
                from mapped in passage.Runs
                from own in IsSealed(part) ? PartsOf(mapped.Roles.From) : mapped.Roles.From.Keys()
                where own.Kind == part.Kind && Unification.MayUnify(own, part)
                select (Term: own, mapped.Roles, IsExact: mapped.Run.InRole(part, atoms) == own)).ToList();
            var isExact = alike.Exists(found => found.IsExact);
            return alike.Where(found => found.IsExact == isExact).Select(found => (found.Term, found.Roles));
        }
    }

    private static bool IsSealed(Term part) => part.IsDigest || part.IsCiphertext || part.Kind == TermKind.Power;

    private static IEnumerable<Term> PartsOf(Role role) =>
        role.Terms.Concat(role.Definition.Derived.Select(named => named.Term)).SelectMany(message => message.All());

    private static bool HasPartLike(StudiedProtocol protocol, Term term) =>
        protocol.Roles.SelectMany(PartsOf).Any(part => part.Kind == term.Kind && Unification.MayUnify(part, term));

    /// <summary>Whether the image of a role lacks one of its terms, or does not use it as a key too.</summary>
    private static bool IsMadeOtherwise(Term term, RoleMap roles)
    {
        var images = term.Variables().Distinct().ToDictionary(value => value, ImageOf);
        var image = images.ContainsValue(null) ? null : term.Replace(value => images[value]!);
        return image is null
            || !PartsOf(roles.To).Contains(image)
            || (roles.From.Keys().Contains(term) && !roles.To.Keys().Contains(image));

        // A narrower sort fits wherever the old one stood, and any sort of exponent fits a product.
        Term? ImageOf(Variable value) =>
            roles.ParameterOf(value.Name)?.Term is { } after
            && (value.Sort.Includes(after.Sort) || (value.Sort.IsExponent && after.Sort.IsExponent)) ? after : null;
    }
}
