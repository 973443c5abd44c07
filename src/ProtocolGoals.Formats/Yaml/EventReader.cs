using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>Reads the events of one role's trace, and gathers what they rely on and guarantee.</summary>
internal sealed class EventReader(string role, Scope scope, Diagnostics diagnostics)
{
    public static readonly ImmutableArray<string> Keys =
        ["send", "recv", "store", "load", "over", "at", "rely", "guarantee"];

    private static readonly Route Channel = new("over", "at", "channel", Sorts.Channel);
    private static readonly Route Location = new("at", "over", "location", Sorts.Location);

    public List<Statement> Statements { get; } = [];

    /// <summary>A result of null means that an error was reported.</summary>
    public RoleEvent? Read(YamlNode item, int height)
    {
        var errors = diagnostics.ErrorCount;
        var fields = new Fields(item, "an event", Keys, diagnostics);
        var directions = Enum.GetValues<Direction>().Where(direction => fields[KeyOf(direction)] is not null).ToList();
        if (directions is not [var direction])
        {
            if (directions.Count > 1 || diagnostics.ErrorCount == errors)
            {
                diagnostics.Error(
                    "BadEvent",
                    "An event has exactly one of 'send', 'recv', 'store' and 'load'. "
                        + "Start each with a dash of its own, as in '- send: a'.",
                    item.Source);
            }

            return null;
        }

        AddStatements(fields, "rely", height);
        AddStatements(fields, "guarantee", height);
        var step = Event(fields, direction);
        if (step is { IsState: true, Channel: null } && diagnostics.ErrorCount == errors)
        {
            diagnostics.Error(
                "BadChannel",
                $"A {KeyOf(direction)} needs a location. "
                    + $"Declare one with sort locn, and write '{KeyOf(direction)}: value at location'.",
                item.Source);
        }

        return step;
    }

    private static string KeyOf(Direction direction) => direction.ToString().ToLowerInvariant();

    private void AddStatements(Fields fields, string key, int height) => Statements.AddRange(
        fields.Texts(key).Select(formula => new Statement($"{role}.{key}.{height}", role, height, formula)));

    private RoleEvent? Event(Fields fields, Direction direction)
    {
        var key = KeyOf(direction);
        var route = direction is Direction.Store or Direction.Load ? Location : Channel;
        if (fields.KeySource(route.WrongWord) is { } wrong)
        {
            diagnostics.Error("BadChannel", route.Misplaced(key), wrong);
        }

        if (fields.Required(key, "enc(na, k)")?.Text("a message", diagnostics) is not { } text
            || SyntaxReader.Read(text, diagnostics, reader => Parse(reader, fields, route, key)) is not { } syntax)
        {
            return null;
        }

        var message = scope.Builder.Build(syntax.Message, Sorts.Message, "what an event carries");
        var place = syntax.Place is { } name
            ? scope.Builder.Build(name, route.Sort, $"what follows '{route.Word}'")
            : null;
        return message is null ? null : new RoleEvent(direction, message, place, text.Source);
    }

    /// <summary>The channel or location follows the message, or else has a key of its own.</summary>
    private EventSyntax Parse(SyntaxReader reader, Fields fields, Route route, string key)
    {
        var message = reader.Message();
        if (fields[route.Word] is null && reader.Accept(route.Word))
        {
            return new EventSyntax(message, reader.Name());
        }

        return reader.Current.Is(route.WrongWord)
            ? throw new NotationException(route.Misplaced(key), reader.Current.Source, "BadChannel")
            : new EventSyntax(message, fields[route.Word]?.Name($"'{route.Word}'", diagnostics));
    }

    private sealed record EventSyntax(TermSyntax Message, NameSyntax? Place);

    /// <summary>How an event says where its message goes.</summary>
    private sealed record Route(string Word, string WrongWord, string Noun, Sort Sort)
    {
        public string Misplaced(string key) =>
            $"A {key} goes '{Word}' a {Noun}, not '{WrongWord}' one. Change the word, or the event.";
    }
}
