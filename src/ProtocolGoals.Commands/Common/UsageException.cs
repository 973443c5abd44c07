namespace ProtocolGoals.Commands;

/// <summary>
/// An argument that cannot be used. The message says why and what to do; the code becomes the error's id.
/// </summary>
internal sealed class UsageException(
    string code, string message, ErrorCategory category = ErrorCategory.InvalidArgument, object? target = null)
    : ArgumentException(message)
{
    public ErrorRecord ToRecord() => new(this, code, category, target);
}
