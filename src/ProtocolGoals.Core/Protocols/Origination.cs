using ProtocolGoals.Algebra;

namespace ProtocolGoals.Protocols;

/// <summary>
/// Where along a trace an atom first appears. It originates (appendix A), or is generated, there if that is a
/// transmission.
/// </summary>
internal static class Origination
{
    /// <summary>
    /// The first event that carries the atom (for Unq) or mentions it (for Ugen and New); -1 if none does.
    /// </summary>
    public static int FirstUse(AssumptionKind kind, Term atom, ReadOnlySpan<Term> trace)
    {
        // A key pair is generated as a whole.
        var generated = atom.Kind == TermKind.Inverse ? atom.Left : atom;
        var countsKeys = kind is AssumptionKind.Ugen or AssumptionKind.New;
        for (var i = 0; i < trace.Length; i++)
        {
            if (countsKeys ? trace[i].Mentions(generated) : trace[i].Carries(atom))
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>The plainest terms that use an atom: itself, and for generation also the keys that have it.</summary>
    public static Term[] Holders(AssumptionKind kind, Term atom)
    {
        if (kind == AssumptionKind.Unq)
        {
            return [atom];
        }

        if (atom.Sort != Sorts.Name)
        {
            return [.. new[] { atom, Terms.Inverse(atom) }.Distinct()];
        }

        Term[] pairs = [Terms.PublicKey(atom), Terms.SigningKey(atom)];
        return [atom, .. pairs, .. pairs.Select(Terms.Inverse), Terms.LongTermKey(atom, atom)];
    }

    /// <summary>Whether a part has instances that use an atom, beyond those that <see cref="Holders"/> lists.</summary>
    public static bool MayHide(AssumptionKind kind, Term atom, Term part)
    {
        var isKey = part.Sort == Sorts.SymmetricKey || part.Sort.Kind == SortKind.AsymmetricKey;
        var isInKey = atom.Sort == Sorts.Name && isKey;
        return part.IsIndeterminate || (kind != AssumptionKind.Unq && part is Variable && isInKey);
    }

    /// <summary>Whether a part is an exponent of unknown form, and so may be any multiple of a generated one.</summary>
    public static bool MayBeMultiple(AssumptionKind kind, Term atom, Term part) =>
        kind != AssumptionKind.Unq && atom.Sort.IsExponent && part is Variable && part.Sort == Sorts.Exponent;
}
