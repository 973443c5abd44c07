using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Lint;

/// <summary>
/// Finds encryptions whose key seems to come first, as it does in most libraries and some other tools.
/// </summary>
internal static class KeyOrderCheck
{
    public static IEnumerable<Slip> Slips(ProtocolDefinition protocol)
    {
        var secrets = AssumedSecret(protocol).Select(term => term.ToString()).ToHashSet();
        return
            from role in protocol.Roles
            from step in role.Events
            from part in step.Message.All()
            where part.IsCiphertext && !secrets.Contains(part.Right.ToString())
            let fields = part.Left.Unpair()
            where SeemsReversed(fields[0], part.Right)
            let mended = Terms.Encryption(Terms.Concatenation([.. fields.Skip(1), part.Right]), fields[0], part.Symbol)
            select new Slip.KeyFirst(part, fields[0], mended, step.Source ?? role.Source);
    }

    private static bool SeemsReversed(Term first, Term last)
    {
        if (IsKey(first))
        {
            // A message of unknown form may well be a key, and another key may well be sent under it.
            return IsPayload(last) || last.Sort == Sorts.Nonce || (last.IsIndeterminate && first is not Variable);
        }

        return first is { IsDigest: true } or { Kind: TermKind.Power } && IsPayload(last);
    }

    private static bool IsKey(Term term) => term.Sort == Sorts.SymmetricKey || term.Sort.Kind == SortKind.AsymmetricKey;

    private static bool IsPayload(Term term) => term.Kind is TermKind.Pair or TermKind.Tuple
        ? !term.Components().Any(part => IsKey(part) || part is { IsDigest: true } or { Kind: TermKind.Power })
            && term.Components().Any(IsPayload)
        : term.Sort == Sorts.Name || term.Sort == Sorts.Text || term.Sort == Sorts.Data || term.Sort == Sorts.Tag;

    /// <summary>What the model takes to be a secret, such as a password, is a key whatever its sort.</summary>
    private static IEnumerable<Term> AssumedSecret(ProtocolDefinition protocol) =>
    [
        .. from role in protocol.Roles
           from assumption in role.Definition.Assumptions
           where assumption.Kind.IsSafety()
           select assumption.Term,
        .. from goal in protocol.Goals
           from atom in goal.Sentence.Hypothesis.Atoms.OfType<AssumptionAtom>()
           where atom.Kind.IsSafety()
           select atom.Term,
    ];
}
