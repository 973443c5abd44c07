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
}
