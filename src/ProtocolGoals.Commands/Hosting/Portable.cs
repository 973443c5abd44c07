using System.ComponentModel;
using System.Runtime.CompilerServices;
using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Reports;

namespace ProtocolGoals.Commands;

/// <summary>
/// Carries protocols, goals and results through PowerShell's serializer, as jobs, remoting and Export-Clixml use it.
/// Each takes a hidden member along, from which it is rebuilt when it is bound to a parameter. The types file wires
/// this up.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Portable : PSTypeConverter
{
    private const string Prefix = "Deserialized.ProtocolGoals.";

    private static readonly ConditionalWeakTable<Protocol, string> Written = [];

    // Goals arrive one by one, each with its own copy of the same protocol.
    private static volatile Tuple<string, Protocol>? _lastRead;

    public static string GetSerializedForm(PSObject source) => source.BaseObject switch
    {
        Protocol protocol => Written.GetValue(protocol, Transfer.Write),
        Goal goal => Transfer.Write(goal),
        GoalResult result => JsonReport.Write(Report.Of([result])),
        _ => View.Page(source),
    };

    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) =>
        sourceValue.BaseObject is SkeletonHull ? destinationType == typeof(Skeleton)
        : destinationType != typeof(Skeleton) && sourceValue.TypeNames.Contains(Prefix + destinationType.Name);

    public override object ConvertFrom(
        PSObject sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        Unwrap(sourceValue);

    public override bool CanConvertFrom(object sourceValue, Type destinationType) =>
        CanConvertFrom(PSObject.AsPSObject(sourceValue), destinationType);

    public override object ConvertFrom(
        object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        Unwrap(sourceValue);

    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    public override object ConvertTo(
        object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();

    /// <summary>
    /// The object that an argument stands for: rebuilt if it was serialized, and for a hull its skeleton.
    /// </summary>
    internal static object Unwrap(object argument) => (argument as PSObject)?.BaseObject switch
    {
        null => argument is SkeletonHull bare ? bare.Outcome : argument,
        SkeletonHull hull => hull.Outcome,
        PSCustomObject => Rebuild((PSObject)argument),
        var plain => plain,
    };

    /// <summary>The error for an argument that is none of the things that a cmdlet takes.</summary>
    internal static UsageException Unexpected(object item, string wanted)
    {
        var type = PSObject.AsPSObject(item).TypeNames[0];
        var advice = type == Prefix + nameof(Skeleton)
            ? " A skeleton cannot leave its process. Send its goal or protocol instead."
            : "";
        return new("UnexpectedInput", $"Expected {wanted}, but got a {type}.{advice}", ErrorCategory.InvalidType, item);
    }

    private static object Rebuild(PSObject copy)
    {
        try
        {
            var form = copy.Properties["SerializedForm"]?.Value as string;
            return form is null ? copy : Read(copy, form);
        }
        catch (System.Text.Json.JsonException exception)
        {
            var message = $"'{copy}' was changed after it was serialized. Export it again. {exception.Message}";
            throw new UsageException("DamagedObject", message, ErrorCategory.InvalidData, copy);
        }
    }

    private static object Read(PSObject copy, string form)
    {
        if (copy.TypeNames.Contains(Prefix + nameof(Protocol)))
        {
            return ReadProtocol(form);
        }

        if (copy.TypeNames.Contains(Prefix + nameof(GoalResult)))
        {
            return JsonReport.Read(form, Transfer.Origin).Results[0];
        }

        var owner = copy.TypeNames.Contains(Prefix + nameof(Goal)) ? copy.Properties["Protocol"]?.Value : null;
        return owner is not null && Unwrap(owner) is Protocol protocol ? Transfer.ReadGoal(protocol, form) : copy;
    }

    private static Protocol ReadProtocol(string form)
    {
        if (_lastRead is { } last && last.Item1 == form)
        {
            return last.Item2;
        }

        var protocol = Transfer.ReadProtocol(form);
        _lastRead = new(form, protocol);
        return protocol;
    }
}
