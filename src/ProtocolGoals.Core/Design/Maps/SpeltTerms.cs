using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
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
                || passage.Runs.Any(mapped => IsMadeOtherwise(InRole(mapped.Run, part), mapped.Roles))
            select part;

        bool IsDropped(Term part) => IsSealed(part) && HasPartLike(old, part) && !HasPartLike(next, part);

        // A value that only another run gives is taken for its namesake in this one.
        Term? InRole(RoleAtom run, Term part)
        {
            var borrowed =
                from other in passage.Runs
                from argument in other.Run.Arguments
                let namesake = run.Role.Named(argument.Parameter.Name)
                where namesake is not null && run.ValueOf(namesake) is null
                select argument with { Parameter = new Parameter(namesake.Name, namesake) };
            var arguments = run.Arguments.Concat(borrowed).DistinctBy(argument => argument.Parameter.Name);
            return (run with { Arguments = [.. arguments] }).InRole(part, atoms);
        }
    }

    private static bool IsSealed(Term part) => part.IsDigest || part.IsCiphertext || part.Kind == TermKind.Power;

    private static IEnumerable<Term> PartsOf(Role role) =>
        role.Terms.Concat(role.Definition.Derived.Select(named => named.Term)).SelectMany(message => message.All());

    private static bool HasPartLike(StudiedProtocol protocol, Term term) =>
        protocol.Roles.SelectMany(PartsOf).Any(part => part.Kind == term.Kind && Unification.MayUnify(part, term));

    /// <summary>Whether a role has the term and its image does not, or only the role uses it as a key.</summary>
    private static bool IsMadeOtherwise(Term? term, RoleMap roles)
    {
        if (term is null || !(IsSealed(term) ? PartsOf(roles.From) : roles.From.Keys()).Contains(term))
        {
            return false;
        }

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
