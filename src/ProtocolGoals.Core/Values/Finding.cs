using Newtonsoft.Json;
using Newtonsoft.Json.Converters;

namespace ProtocolGoals;

[JsonConverter(typeof(StringEnumConverter))]
public enum Severity
{
    Error,
    Warning,
    Information,
}

/// <summary>Something that is wrong or suspicious in a model. The message says what, and how to mend it.</summary>
public sealed record Finding(Severity Severity, string Code, string Message, Source? Source)
{
    public override string ToString() => Source is null ? Message : $"{Source}: {Message}";
}

/// <summary>Input that cannot be used, with every reason that was found.</summary>
public sealed class ModelException(IReadOnlyList<Finding> findings)
    : Exception(string.Join(Environment.NewLine, findings))
{
    internal ModelException(string code, string message, Source? source)
        : this([new Finding(Severity.Error, code, message, source)])
    {
    }

    public ValueCollection<Finding> Findings { get; } = [.. findings];
}
