using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>Reads the role form: each role with its own variables and trace.</summary>
internal sealed class RoleReader(Signature signature, bool hasPublicPowers, Diagnostics diagnostics)
{
    public static readonly ImmutableArray<string> Keys =
    [
        "trace", "vars", "self", "peers", "knows", "let", AssumptionReader.Fresh,
        .. AssumptionReader.Keys.Select(pair => pair.Key),
        "assume", "family", "named-arguments-only", "description",
    ];

    public static readonly ImmutableArray<string> EventKeys = ["send", "recv", "store", "load", "over", "at", "rely", "guarantee"];

    private readonly List<Statement> _statements = [];
    private readonly List<Scope> _scopes = [];

    public RoleSet Read(Fields protocol, IReadOnlyList<YamlEntry> entries)
    {
        if (entries.Count > InputLimits.Roles)
        {
            throw diagnostics.Stop($"There are more than {InputLimits.Roles} roles, which is the limit. Split the protocol.", entries[InputLimits.Roles].Key.Source);
        }

        var shared = DeclarationReader.Definitions(protocol, diagnostics);
        var names = entries.Select(entry => entry.Key.Text).ToList();
        ImmutableArray<Role> roles = [.. entries.Select(entry => Read(entry, names, shared)).OfType<Role>()];
        foreach (var (name, syntax) in shared.Where(definition => !_scopes.Exists(scope => scope.Has(definition.Name.Name))))
        {
            var stranger = syntax?.Names.FirstOrDefault(used => used.Name != TermBuilder.Generator && !_scopes.Exists(scope => scope.Has(used.Name)));
            diagnostics.Error(
                "UnknownVariable",
                $"No role can build '{name.Name}', since none has {(stranger is null ? "all of its variables" : $"'{stranger.Name}'")}. "
                    + "Correct the spelling, or declare what is missing under the 'vars' of a role.",
                stranger?.Source ?? name.Source);
        }

        return new RoleSet(roles, [.. names.Except(roles.Select(role => role.Name))], _statements);
    }

    private Role? Read(YamlEntry entry, List<string> roleNames, List<Definition> shared)
    {
        var name = entry.Key.Title("the name of a role", diagnostics) ?? "?";
        var fields = new Fields(entry.Value, $"the role {name}", Keys, diagnostics);
        var errors = diagnostics.ErrorCount;
        var scope = new Scope(name, signature, diagnostics);
        _scopes.Add(scope);
        DeclarationReader.Variables(fields.Entries("vars", "a: name"), signature, diagnostics).ForEach(variable => scope.Declare(variable.Name, variable.Sort));
        scope.Define(DeclarationReader.Definitions(fields, diagnostics), shared);
        var items = fields.Required("trace", "[send: a]", entry.Key.Source)?.Items() ?? [];
        if (items.Count > InputLimits.TraceLength)
        {
            throw diagnostics.Stop($"{name} has more than {InputLimits.TraceLength} events, which is the limit. Split the role.", items[InputLimits.TraceLength].Source);
        }

        ImmutableArray<RoleEvent> trace = [.. items.Select((item, i) => Event(item, name, i + 1, scope)).OfType<RoleEvent>()];
        var isReadable = diagnostics.ErrorCount == errors && entry.Value is YamlMap;
        _statements.AddRange(fields.Texts("assume").Select(formula => new Statement($"{name}.assume", name, null, formula)));
        var definition = new RoleDefinition(name, [.. scope.Variables], trace)
        {
            Assumptions =
            [
                .. AssumptionReader.Read(fields, AssumptionReader.Fresh, AssumptionKind.Unq, scope, items.Count, diagnostics)
                    .Select(assumption => Readings.Fresh(assumption.Term, trace, assumption.Source)),
                .. AssumptionReader.Keys.SelectMany(pair => AssumptionReader.Read(fields, pair.Key, pair.Kind, scope, items.Count, diagnostics)),
            ],
            Derived = [.. scope.Derived],
            Self = fields["self"] is { IsEmpty: false } self ? Owner(self, "'self'", scope) : null,
            Peers = Peers(fields, roleNames, scope),
            Knows = [.. Knowledge(fields, scope)],
            Family = fields["family"] is { IsEmpty: false } family ? family.Title("a family", diagnostics) : null,
            HasPublicPowers = hasPublicPowers,
            NamedArgumentsOnly = ProtocolReader.Flag(fields, "named-arguments-only", diagnostics),
            VariableSources = scope.VariableSources,
            Source = entry.Key.Source,
        };
        return isReadable ? Checked(definition, diagnostics) : null;
    }

    /// <summary>The role, with its errors reported.</summary>
    public static Role Checked(RoleDefinition definition, Diagnostics diagnostics)
    {
        diagnostics.Spend((int)Math.Min(definition.Assumptions.Length * definition.Trace.Sum(step => (long)step.Message.Size) / 50, int.MaxValue), definition.Source);
        var role = new Role(definition);
        diagnostics.AddRange(RoleCheck.Errors(role));
        return role;
    }

    private RoleEvent? Event(YamlNode item, string role, int height, Scope scope)
    {
        var errors = diagnostics.ErrorCount;
        var fields = new Fields(item, "an event", EventKeys, diagnostics);
        var directions = Enum.GetValues<Direction>().Where(direction => fields[KeyOf(direction)] is not null).ToList();
        if (directions is not [var direction])
        {
            if (directions.Count > 1 || diagnostics.ErrorCount == errors)
            {
                diagnostics.Error(
                    "BadEvent",
                    "An event has exactly one of 'send', 'recv', 'store' and 'load'. Start each with a dash of its own, as in '- send: a'.",
                    item.Source);
            }

            return null;
        }

        foreach (var key in (string[])["rely", "guarantee"])
        {
            _statements.AddRange(fields.Texts(key).Select(formula => new Statement($"{role}.{key}.{height}", role, height, formula)));
        }

        var isState = direction is Direction.Store or Direction.Load;
        var (route, other) = isState ? ("at", "over") : ("over", "at");
        var misplaced = $"A {KeyOf(direction)} goes '{route}' a {(isState ? "location" : "channel")}, not '{other}' one. Change the word, or the event.";
        if (fields.KeySource(other) is { } wrong)
        {
            diagnostics.Error("BadChannel", misplaced, wrong);
        }

        var text = fields.Required(KeyOf(direction), "enc(na, k)")?.Text("a message", diagnostics);
        var parts = text is null ? null : SyntaxReader.Read(text, diagnostics, reader => new[]
        {
            reader.Message(),
            fields[route] is null && reader.Accept(route) ? reader.Name()
            : reader.Current.Is(other) ? throw new NotationException(misplaced, reader.Current.Source, "BadChannel")
            : fields[route]?.Name($"'{route}'", diagnostics),
        });
        var message = parts?[0] is { } syntax ? scope.Builder.Build(syntax, Sorts.Message, "what an event carries") : null;
        var channel = parts?[1] is { } place ? scope.Builder.Build(place, isState ? Sorts.Location : Sorts.Channel, $"what follows '{route}'") : null;
        if (isState && parts is [_, null] && diagnostics.ErrorCount == errors)
        {
            diagnostics.Error(
                "BadChannel",
                $"A {KeyOf(direction)} needs a location. Declare one with sort locn, and write '{KeyOf(direction)}: value at location'.",
                item.Source);
        }

        return message is null ? null : new RoleEvent(direction, message, channel, text!.Source);
    }

    private ImmutableSortedDictionary<string, Variable> Peers(Fields fields, List<string> roleNames, Scope scope)
    {
        var peers = ImmutableSortedDictionary.CreateBuilder<string, Variable>(StringComparer.Ordinal);
        foreach (var (key, value) in fields.Entries("peers", "Resp: b"))
        {
            if (!roleNames.Contains(key.Text))
            {
                diagnostics.Error(
                    "UnknownRole",
                    $"There is no role '{Spelling.Shorten(key.Text)}'. {Spelling.Advice(key.Text, roleNames, "roles")}",
                    key.Source);
            }

            if (Owner(value, "a peer", scope) is { } owner)
            {
                peers[key.Text] = owner;
            }
        }

        return peers.ToImmutable();
    }

    private IEnumerable<Term> Knowledge(Fields fields, Scope scope) => fields.Texts("knows")
        .SelectMany(text => SyntaxReader.Read(text, diagnostics, reader => reader.List(reader.Term).ToList()) ?? [])
        .Select(scope.Builder.Build)
        .OfType<Term>();

    private Variable? Owner(YamlNode node, string what, Scope scope) =>
        node.Name(what, diagnostics) is { } name ? scope.Builder.Build(name, Sorts.Name, what) as Variable : null;

    private static string KeyOf(Direction direction) => direction.ToString().ToLowerInvariant();
}
