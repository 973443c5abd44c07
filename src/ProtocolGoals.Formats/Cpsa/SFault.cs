namespace ProtocolGoals.Formats.Cpsa;

/// <summary>What stands for a piece of text that could not be read, so that its fault stays with its form.</summary>
internal sealed class SFault(string code, string message, Source? source) : SExpression(source)
{
    public Finding Finding => new(Severity.Error, code, message, Source);

    /// <summary>The faults anywhere in an expression.</summary>
    public static IEnumerable<Finding> Within(SExpression expression) => expression switch
    {
        SFault fault => [fault.Finding],
        SList list => list.Items.SelectMany(Within),
        _ => [],
    };

    public override string ToString() => "?";
}
