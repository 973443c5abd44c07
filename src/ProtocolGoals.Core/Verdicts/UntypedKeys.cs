using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Search;

namespace ProtocolGoals.Verdicts;

/// <summary>
/// Says when a search is no proof because a variable of sort mesg is used as a key.
/// </summary>
/// <remarks>
/// The inverse of such a variable is not known until it has a value, and the search never needs it. While the key is
/// a variable, the adversary may have chosen it and so opens the encryption, which is therefore in no escape set. Every
/// key in a test thus keeps its inverse under substitution, and the test holds in every image. Once the variable has a
/// value, what is sealed is worked out anew. So the search is complete for <c>enc</c>, whose key says what opens it.
/// <para>
/// A declared symmetric cipher is another matter. Its key opens it whatever that key is, but if the variable becomes a
/// public key, the search asks for the private one. It then misses the executions in which the adversary decrypts.
/// </para>
/// </remarks>
internal static class UntypedKeys
{
    /// <summary>The result, marked as incomplete if a symmetric cipher may have got an asymmetric key.</summary>
    public static SearchResult Qualify(SearchResult result, ProtocolDefinition protocol)
    {
        var ciphers = protocol.Signature.Operators
            .Where(declared => declared.Kind == OperatorKind.SymmetricEncryption)
            .Select(declared => declared.Name)
            .ToList();
        if (result.StopReason != StopReason.Exhausted || ciphers.Count == 0)
        {
            return result;
        }

        var terms = TermsOf(protocol, result).ToList();
        var untyped = terms.SelectMany(term => term.All())
            .Where(part => part is { IsCiphertext: true, Right.IsIndeterminate: true })
            .ToList();
        if (untyped.Find(IsSymmetric) is not { } doubtful)
        {
            return result;
        }

        // A variable gets its value from whatever stands in its place in another term.
        var meetsAnyKey = !untyped.TrueForAll(IsSymmetric);
        var mayBeAsymmetric = terms.Exists(term => HasAsymmetricKey(term, orAsKey: meetsAnyKey))
            || terms.SelectMany(term => term.All()).Where(part => part.IsCiphertext && IsSymmetric(part))
                .Any(part => part.Right.Sort.Kind == SortKind.AsymmetricKey);
        return mayBeAsymmetric ? result with { Ending = new Ending.UntypedKey(doubtful) } : result;

        bool IsSymmetric(Term encryption) => encryption.Symbol is { } name && ciphers.Contains(name);
    }

    /// <summary>Every term that a search can unify with a message, directly or through a rule.</summary>
    private static IEnumerable<Term> TermsOf(ProtocolDefinition protocol, SearchResult result)
    {
        var roleFacts = protocol.Roles.SelectMany(role => role.Assumptions)
            .Where(assumption => assumption.Kind == AssumptionKind.Fact)
            .Select(fact => fact.Term);
        var startFacts = result.Start.Assumptions
            .Where(assumption => assumption.Kind == AssumptionKind.Fact)
            .Select(fact => fact.Term);
        return protocol.Roles.SelectMany(role => role.Terms)
            .Concat(result.Start.Strands.SelectMany(strand => strand.Trace))
            .Concat(roleFacts)
            .Concat(startFacts)
            .Concat(protocol.Rules.SelectMany(rule => rule.Sentence.Atoms).SelectMany(TermsOf));
    }

    // A rule that assumes a key uncompromised or unique gives no variable a value.
    private static IEnumerable<Term> TermsOf(Atom atom) =>
        atom is AssumptionAtom { Kind: <= AssumptionKind.Ugen, Term.IsAtom: true } ? [] : atom.Terms;

    /// <summary>
    /// Whether an asymmetric key occurs in a term. One that is an encryption's key counts on request.
    /// </summary>
    private static bool HasAsymmetricKey(Term? term, bool orAsKey) => term switch
    {
        null => false,
        { Sort.Kind: SortKind.AsymmetricKey } => true,
        { IsCiphertext: true, Right.IsAtom: true } when !orAsKey => HasAsymmetricKey(term.Left, orAsKey),
        _ => HasAsymmetricKey(term.Left, orAsKey) || HasAsymmetricKey(term.Right, orAsKey),
    };
}
