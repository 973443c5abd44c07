using System.Collections;
using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace ProtocolGoals.Formats;

/// <summary>
/// Writes and reads records as JSON: members in camel case, enumerations by name, and no null where a record allows
/// none.
/// </summary>
internal static class JsonText
{
    private static readonly JsonSerializerOptions Options = new()
    {
        WriteIndented = true,
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,

        // Terms are full of quotes and angle brackets, and this JSON is never embedded in a page.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters =
        {
            new JsonStringEnumConverter<Choices>(JsonNamingPolicy.CamelCase, allowIntegerValues: false),
            new JsonStringEnumConverter(allowIntegerValues: false),
        },
        TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
    };

    private static readonly JsonSerializerOptions WithoutNulls = new(Options)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    private static readonly JsonSerializerOptions Strict = new(Options)
    {
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { ForbidNulls } },
    };

    public static string Write<T>(T value) => Write(value, Options);

    public static string WriteWithoutNulls<T>(T value) => Write(value, WithoutNulls);

    /// <summary>Throws <see cref="JsonException"/> if the text is not such a value.</summary>
    public static T Read<T>(string text) =>
        JsonSerializer.Deserialize<T>(text, Strict) ?? throw new JsonException("It is null.");

    private static string Write<T>(T value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(value, options).Replace("\r\n", "\n") + "\n";

    // The serializer of .NET 8 ignores nullable annotations.
    private static void ForbidNulls(JsonTypeInfo type)
    {
        var nullability = new NullabilityInfoContext();
        var required = type.Properties
            .Where(property => property is { Set: not null, AttributeProvider: PropertyInfo member }
                && nullability.Create(member).ReadState == NullabilityState.NotNull)
            .ToList();
        required.ForEach(property => property.IsRequired = true);
        if (required.Count > 0)
        {
            type.OnDeserialized = value =>
            {
                if (required.Find(property => IsOrHasNull(property.Get!(value))) is { } missing)
                {
                    throw new JsonException($"'{missing.Name}' cannot be or hold null.");
                }
            };
        }
    }

    private static bool IsOrHasNull(object? value) => value is null || (value is IList items && items.Contains(null));
}
