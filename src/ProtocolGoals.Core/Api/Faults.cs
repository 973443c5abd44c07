using ProtocolGoals.Algebra;
using ProtocolGoals.Design;
using ProtocolGoals.Prose;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals;

/// <summary>The program has caught itself in a mistake. That costs one answer, and leaves the others sound.</summary>
internal sealed class InternalErrorException(string message, Exception cause)
    : InvalidOperationException(message, cause);

/// <summary>The engine's exceptions carry data and no words. They get those here, on their way to a caller.</summary>
internal static class Faults
{
    /// <exception cref="ModelException">A design tool refuses its input, or a term is too large.</exception>
    /// <exception cref="InternalErrorException">A check has found a search to be wrong.</exception>
    public static T Worded<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (KernelRejectionException rejection)
        {
            throw new InternalErrorException(FaultWording.Of(rejection), rejection);
        }
        catch (TermOverflowException overflow)
        {
            throw overflow.At(source: null);
        }
        catch (RefusalException refused) when (refused.Refusal is Refusal.ShapesLeaveOut)
        {
            throw new InternalErrorException(RefusalWording.Of(refused.Refusal).Message, refused);
        }
        catch (RefusalException refused)
        {
            throw new ModelException([RefusalWording.Of(refused.Refusal)]);
        }
    }
}
