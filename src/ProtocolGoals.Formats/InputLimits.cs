using ProtocolGoals.Algebra;

namespace ProtocolGoals.Formats;

/// <summary>
/// What a reader accepts. The limits bound the time and memory of reading, and the depth of every later recursion on
/// terms.
/// </summary>
internal static class InputLimits
{
    /// <summary>The bytes of a file, or the characters of a text.</summary>
    public const int FileSize = 4 * 1024 * 1024;

    /// <summary>Brackets, operators or levels of indentation inside one another.</summary>
    public const int Nesting = 100;

    /// <summary>
    /// The items in a file once its aliases or macros are expanded, and likewise the symbols in all its terms.
    /// </summary>
    public const int Expansion = 2_000_000;

    public const int Includes = 64;

    public const int Roles = 256;

    public const int TraceLength = 256;

    /// <summary>The variables of one role or formula, and the terms that one <c>let</c> names.</summary>
    public const int Variables = 1000;

    /// <summary>The atomic formulas of one conjunction.</summary>
    public const int Conjuncts = 500;

    public const int Disjuncts = 256;

    /// <summary>The depth of a term, in which each further part of a tuple is one level.</summary>
    public const int TermDepth = 256;

    public const int TermSize = 10_000;

    /// <summary>The factors of one exponent, with repeats.</summary>
    public const int Factors = 64;

    /// <summary>The errors after which a reader gives up.</summary>
    public const int Errors = 200;

    /// <summary>
    /// Why a term is too large to analyse, or null if it is not. It does not recurse, so any term is safe.
    /// </summary>
    public static string? Objection(Term term) => term switch
    {
        { Size: > TermSize } =>
            $"Written out, this term has more than {TermSize} symbols, which is the limit. "
                + "Stand in for its large parts with variables.",
        { Depth: >= TermDepth } =>
            $"This term is nested more than {TermDepth} deep, which is the limit; "
                + "each part of a tuple counts as a level. Stand in for some of its parts with one variable.",
        _ => null,
    };
}
