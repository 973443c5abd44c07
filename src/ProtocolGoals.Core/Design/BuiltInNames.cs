using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;

namespace ProtocolGoals.Design;

/// <summary>A model may declare an operator such as mac, whose name means a built-in one in other models.</summary>
internal static class BuiltInNames
{
    /// <summary>Whether a term of a built-in operator can be written with the declared operator's name.</summary>
    public static bool HidesBuiltInOf(this DeclaredOperator declared, Term term) =>
        Of(term).Contains(declared.Name, StringComparer.OrdinalIgnoreCase);

    private static string[] Of(Term term) => term switch
    {
        { Kind: TermKind.Hash, Symbol: null } => term.AsMac() is null ? ["hash", "h"] : ["mac"],
        { Kind: TermKind.Encryption, Symbol: null } => term.IsSignature ? ["enc", "sign"] : ["enc"],
        _ => [],
    };
}
