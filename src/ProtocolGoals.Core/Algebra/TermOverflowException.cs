using System.Runtime.CompilerServices;

namespace ProtocolGoals.Algebra;

/// <summary>
/// Substitution built a term too large to work on. Readers bound the terms that are written, but a chain of equations
/// can stack those up without end, and running out of stack would end the user's shell.
/// </summary>
internal sealed class TermOverflowException() : InvalidOperationException(
    $"A term grew deeper than {MaxDepth} levels or larger than {MaxSize} symbols, or a product of exponents too "
        + "long to solve. Use smaller terms, fewer exponents, or fewer equations.")
{
    private const int MaxDepth = 1024;
    private const int MaxSize = 1_000_000;

    /// <summary>The same fault as an error in a model.</summary>
    public ModelException At(Source? source) => new("LimitExceeded", Message, source);

    public static Term Checked(Term term) =>
        term.Depth <= MaxDepth && term.Size <= MaxSize ? term : throw new TermOverflowException();

    /// <summary>
    /// The value of a variable, if there is room to descend into it. A chain of bindings is deep before any term is.
    /// </summary>
    public static Term Followed(Term value)
    {
        var isSafe = value.Depth < 4 || RuntimeHelpers.TryEnsureSufficientExecutionStack();
        return isSafe ? value : throw new TermOverflowException();
    }
}
