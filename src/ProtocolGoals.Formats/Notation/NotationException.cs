namespace ProtocolGoals.Formats.Notation;

/// <summary>
/// A fault that leaves the rest of one term or formula unreadable. Others in the same file can still be read.
/// </summary>
internal sealed class NotationException(string message, Source place, string code = "Syntax") : Exception(message)
{
    public Finding Finding { get; } = new(Severity.Error, code, message, place);
}
