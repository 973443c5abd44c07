using System.Diagnostics.CodeAnalysis;

namespace ProtocolGoals.Commands;

internal static class ScriptStopper
{
    /// <summary>
    /// Stops the calling script as <c>throw</c> does. After <c>ThrowTerminatingError</c> a script goes on, and exits
    /// with 0.
    /// </summary>
    [DoesNotReturn]
    public static void Stop(ErrorRecord error) =>
        throw new RuntimeException(error.Exception.Message, error.Exception, error)
        {
            WasThrownFromThrowStatement = true,
        };
}
