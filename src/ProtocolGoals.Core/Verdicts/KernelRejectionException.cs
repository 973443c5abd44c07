namespace ProtocolGoals.Verdicts;

/// <summary>
/// A search gave an execution that does not pass the check. That is a fault of the program, and no verdict follows.
/// </summary>
internal sealed class KernelRejectionException(string subject, string protocol, Realization.Failure failure) : Exception
{
    /// <summary>The name of the goal or point of view.</summary>
    public string Subject { get; } = subject;

    public string Protocol { get; } = protocol;

    public Realization.Failure Failure { get; } = failure;
}
