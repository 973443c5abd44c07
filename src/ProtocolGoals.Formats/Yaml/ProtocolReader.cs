using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.Formats.Messages;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>Reads one YAML document as a protocol.</summary>
internal static class ProtocolReader
{
    public static readonly ImmutableArray<string> Keys =
    [
        "protocol", "description", "format", "roles", "let", "goals", "standard", "expect", "choices", "limits",
        "rules", "points-of-view", "sorts", "operators", "static-powers", "accept", .. NarrationReader.Keys,
    ];

    public static readonly ImmutableArray<string> LimitKeys = ["max-strands", "max-steps", "timeout-seconds"];

    public static ProtocolDefinition Read(YamlNode document, Diagnostics diagnostics)
    {
        var fields = new Fields(document, "the model", Keys, diagnostics);
        if (fields.Text("format") is { Text: not ("1" or "1.0") } format)
        {
            var message = $"This version reads format 1, not '{format.Text}'. Write 'format: 1', or update the module.";
            diagnostics.Error("UnknownFormat", message, format.Source);
        }

        var name = fields.Required("protocol", "my-protocol")?.Title("the name of a protocol", diagnostics);
        var signature = DeclarationReader.Signature(fields, diagnostics);
        var roles = Roles(fields, signature, diagnostics);
        var isIndependent = fields.Word("choices", ["any", "independent"]) == "independent";
        var protocol = new ProtocolDefinition(name ?? "", roles.Roles)
        {
            Signature = signature,
            Description = fields.Text("description")?.Text.Trim(),
            Choices = isIndependent ? Choices.Independent : Choices.Any,
            Limits = fields["limits"] is { } limits ? Limits(limits, new SearchLimits(), diagnostics) : new(),
            Accepted = Accepted(fields, diagnostics),
            Standard = fields.Flag("standard"),
            Source = fields.KeySource("protocol") ?? document.Source,
        };
        var model = new GoalReader(protocol, roles, diagnostics).Read(fields);
        var isNarrated = IsMessageForm(fields) && diagnostics.ErrorCount == 0;
        return isNarrated ? VouchingFacts.OnlyForHolders(model, diagnostics) : model;
    }

    /// <summary>The codes of the caveats that a model or a goal accepts.</summary>
    public static ImmutableArray<string> Accepted(Fields? fields, Diagnostics diagnostics)
    {
        var items = fields?["accept"]?.Items() ?? [];
        var codes = items.Select(item => item.Word("'accept'", CaveatKind.Codes, diagnostics));
        return [.. codes.OfType<string>().Distinct()];
    }

    public static SearchLimits Limits(YamlNode node, SearchLimits inherited, Diagnostics diagnostics)
    {
        var fields = new Fields(node, "'limits'", LimitKeys, diagnostics);
        return new SearchLimits(
            (int?)fields.Number("max-strands", isWhole: true) ?? inherited.MaxStrands,
            (int?)fields.Number("max-steps", isWhole: true) ?? inherited.MaxSteps,
            fields.Number("timeout-seconds", isWhole: false) ?? inherited.TimeoutSeconds);
    }

    private static bool IsMessageForm(Fields fields) =>
        fields["roles"] is null && (fields["messages"] ?? fields["parties"]) is not null;

    private static RoleSet Roles(Fields fields, Signature signature, Diagnostics diagnostics)
    {
        var hasPublicPowers = fields.Word("static-powers", ["public", "unpublished"]) != "unpublished";
        var read = IsMessageForm(fields)
            ? new NarrationReader(fields, signature, hasPublicPowers, diagnostics).Read()
            : new RoleReader(signature, hasPublicPowers, diagnostics).Read(fields, RoleEntries(fields, diagnostics));
        WarnOfLoneGenerator(read.Roles, diagnostics);
        return StatementGuards.Add(read with { Roles = Branches.ShareGiven(read.Roles) }, signature);
    }

    /// <summary>Where nothing is raised, a g is more likely a variable that was not declared.</summary>
    private static void WarnOfLoneGenerator(ImmutableArray<Role> roles, Diagnostics diagnostics)
    {
        var steps = roles.SelectMany(role => role.Events);
        if (!roles.SelectMany(role => role.Variables).Any(variable => variable.Sort.IsExponent)
            && steps.FirstOrDefault(step => step.Message.All().Contains(Terms.Generator)) is { } first)
        {
            diagnostics.Warning("UnusedGenerator", TermFaults.UnusedGenerator, first.Source);
        }
    }

    private static IReadOnlyList<YamlEntry> RoleEntries(Fields fields, Diagnostics diagnostics)
    {
        foreach (var key in NarrationReader.Keys.Where(key => fields["roles"] is not null && fields[key] is not null))
        {
            diagnostics.Error(
                "UnknownKey",
                RoleReader.Keys.Contains(key)
                    ? $"In a protocol with 'roles', '{key}' belongs to a role. Indent it under each role that needs it."
                    : $"'{key}' belongs to the message form, which takes the place of 'roles'. Remove one of the two.",
                fields.KeySource(key));
        }

        var roles = fields.Required("roles", "{ Init: { vars: { a: name }, trace: [send: a] } }");
        if (roles is YamlMap { Entries: [] } or YamlList { Items: [] } && fields["rules"] is null)
        {
            const string Message = "The protocol has no roles. Add at least one, with its 'vars' and its 'trace'.";
            diagnostics.Error("MissingKey", Message, roles.Source);
        }

        return roles?.Entries("'roles'", diagnostics, "Init: { vars: …, trace: … }") ?? [];
    }
}
