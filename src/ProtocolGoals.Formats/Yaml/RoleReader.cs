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

    private readonly List<Statement> _statements = [];
    private readonly List<Scope> _scopes = [];

    public RoleSet Read(Fields protocol, IReadOnlyList<YamlEntry> entries)
    {
        if (entries.Count > InputLimits.Roles)
        {
            throw diagnostics.Stop(
                $"There are more than {InputLimits.Roles} roles, which is the limit. Split the protocol.",
                entries[InputLimits.Roles].Key.Source);
        }

        var shared = DeclarationReader.Definitions(protocol, diagnostics);
        var names = entries.Select(entry => entry.Key.Text).ToList();
        ImmutableArray<Role> roles = [.. entries.Select(entry => Read(entry, names, shared)).OfType<Role>()];
        foreach (var definition in shared.Where(definition => !SomeRoleHas(definition.Name)))
        {
            ReportUnbuildable(definition);
        }

        return new RoleSet(roles, [.. names.Except(roles.Select(role => role.Name))], _statements);
    }

    private bool SomeRoleHas(NameSyntax name) => _scopes.Exists(scope => scope.Has(name.Name));

    private void ReportUnbuildable(Definition shared)
    {
        var used = shared.Term?.Names ?? [];
        var stranger = used.FirstOrDefault(name => name.Name != TermBuilder.Generator && !SomeRoleHas(name));
        var lacked = stranger is null ? "all of its variables" : $"'{stranger.Name}'";
        diagnostics.Error(
            "UnknownVariable",
            $"No role can build '{shared.Name.Name}', since none has {lacked}. "
                + "Correct the spelling, or declare what is missing under the 'vars' of a role.",
            stranger?.Source ?? shared.Name.Source);
    }

    private Role? Read(YamlEntry entry, List<string> roleNames, List<Definition> shared)
    {
        var name = entry.Key.Title("the name of a role", diagnostics) ?? "?";
        var fields = new Fields(entry.Value, $"the role {name}", Keys, diagnostics);
        var errors = diagnostics.ErrorCount;
        var scope = new Scope(name, signature, diagnostics);
        _scopes.Add(scope);
        DeclarationReader.DeclareVariables(fields, "a: name", scope, signature, diagnostics);
        scope.Define(DeclarationReader.Definitions(fields, diagnostics), shared);
        var items = fields.Required("trace", "[send: a]", entry.Key.Source)?.Items() ?? [];
        var trace = Trace(name, items, scope);
        var isReadable = diagnostics.ErrorCount == errors && entry.Value is YamlMap;
        foreach (var formula in fields.Texts("assume"))
        {
            _statements.Add(new Statement($"{name}.assume", name, null, formula));
        }

        var definition = new RoleDefinition(name, [.. scope.Variables], trace)
        {
            Assumptions = Assumptions(fields, scope, trace, items.Count),
            Derived = [.. scope.Derived],
            Self = fields["self"] is { IsEmpty: false } self ? Owner(self, "'self'", scope) : null,
            Peers = Peers(fields, roleNames, scope),
            Knows = [.. Knowledge(fields, scope)],
            Family = fields["family"] is { IsEmpty: false } node && node.Title("a family", diagnostics) is { } family
                ? PastedText.Compose(family)
                : null,
            HasPublicPowers = hasPublicPowers,
            NamedArgumentsOnly = fields.Flag("named-arguments-only"),
            VariableSources = scope.VariableSources,
            Source = entry.Key.Source,
        };
        return isReadable ? Checked(definition, diagnostics) : null;
    }

    /// <summary>The role, with its errors reported.</summary>
    public static Role Checked(RoleDefinition definition, Diagnostics diagnostics)
    {
        // The check looks through the trace once for each assumption.
        var traceSize = definition.Trace.Sum(step => (long)step.Message.Size);
        var work = definition.Assumptions.Length * traceSize / 50;
        diagnostics.Spend((int)Math.Min(work, int.MaxValue), definition.Source);
        var role = new Role(definition);
        diagnostics.AddRange(RoleCheck.Errors(role));
        return role;
    }

    private ImmutableArray<RoleEvent> Trace(string role, IReadOnlyList<YamlNode> items, Scope scope)
    {
        if (items.Count > InputLimits.TraceLength)
        {
            throw diagnostics.Stop(
                $"{role} has more than {InputLimits.TraceLength} events, which is the limit. Split the role.",
                items[InputLimits.TraceLength].Source);
        }

        var events = new EventReader(role, scope, diagnostics);
        ImmutableArray<RoleEvent> trace = [.. items.Select((item, i) => events.Read(item, i + 1)).OfType<RoleEvent>()];
        _statements.AddRange(events.Statements);
        return trace;
    }

    private ImmutableArray<RoleAssumption> Assumptions(
        Fields fields, Scope scope, ImmutableArray<RoleEvent> trace, int length)
    {
        var fresh = Under(AssumptionReader.Fresh, AssumptionKind.Unq)
            .Select(assumption => Readings.Fresh(assumption.Term, trace, assumption.Source));
        return [.. fresh, .. AssumptionReader.Keys.SelectMany(pair => Under(pair.Key, pair.Kind))];

        List<RoleAssumption> Under(string key, AssumptionKind kind) =>
            AssumptionReader.Read(fields, key, kind, scope, length, diagnostics);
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
        .SelectMany(text => SyntaxReader.ReadTerms(text, diagnostics))
        .Select(scope.Builder.Build)
        .OfType<Term>();

    private Variable? Owner(YamlNode node, string what, Scope scope) =>
        node.Name(what, diagnostics) is { } name ? scope.Builder.Build(name, Sorts.Name, what) as Variable : null;
}
