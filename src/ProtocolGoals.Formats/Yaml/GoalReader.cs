using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Prose;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>Reads what a model says in formulas: its goals, rules and points of view.</summary>
internal sealed class GoalReader(ProtocolDefinition protocol, RoleSet roles, Diagnostics diagnostics)
{
    public static readonly ImmutableArray<string> GoalKeys =
        ["if", "then", "expect", "limits", "accept", "description"];
    public static readonly ImmutableArray<string> RuleKeys = ["if", "then", "description"];

    private readonly FormulaReader _formulas = new(protocol, diagnostics, roles.Unreadable);

    /// <summary>The rules come first, since what a goal's leak means depends on what they call fresh.</summary>
    public ProtocolDefinition Read(Fields fields)
    {
        var rules = fields.Entries("rules", "my-rule: { if: …, then: … }").Select(Rule).OfType<Rule>();
        var ruled = protocol with { Rules = [.. rules, .. Statements(fields)] };
        return new GoalReader(ruled, roles, diagnostics).ReadGoals(fields);
    }

    private ProtocolDefinition ReadGoals(Fields fields)
    {
        var goals = fields.Entries("goals", "my-goal: { if: …, then: … }").Select(Goal).ToList();
        var views = fields.Entries("points-of-view", "my-view: Init2(n, k = k) and Unq(k)").Select(View).ToList();
        var expectations = fields.Entries("expect", "Resp.secrecy.nb: violated").ToImmutableSortedDictionary(
            entry => entry.Key.Text, entry => Expected(entry.Value), StringComparer.Ordinal);
        var read = protocol with
        {
            Goals = [.. goals.OfType<GoalDefinition>()],
            PointsOfView = [.. views.OfType<PointOfView>()],
            Expectations = expectations,
        };
        CheckExpectations(fields, read);
        return read;
    }

    /// <summary>
    /// Which standard goals there are depends on the whole model, so this waits until the rest is sound.
    /// </summary>
    private void CheckExpectations(Fields fields, ProtocolDefinition read)
    {
        if (diagnostics.ErrorCount > 0 || fields["expect"] is not YamlMap { Entries: [_, ..] entries })
        {
            return;
        }

        var standard = Catalogue.Of(read);
        foreach (var key in entries.Select(entry => entry.Key).Where(key => !standard.Names.Contains(key.Text)))
        {
            var message = $"'{Spelling.Shorten(key.Text)}' is not a standard goal of this protocol.";
            diagnostics.Error("UnknownGoal", $"{message} {AdviceOn(key.Text)}", key.Source);
        }

        string AdviceOn(string name)
        {
            if (standard.WhyNot(name) is { } reason)
            {
                return $"It cannot be stated, because {StandardGoalWording.Of(reason)}. Remove this line.";
            }

            return read.Goals.Any(goal => goal.Name == name)
                ? "It is one of the model's own, so put 'expect:' beside its 'if' and 'then'."
                : Spelling.Advice(name, standard.Names, "standard goals");
        }
    }

    private GoalDefinition? Goal(YamlEntry entry)
    {
        var name = entry.Key.Title("the name of a goal", diagnostics);
        var (sentence, fields) = Sentence(entry, $"the goal '{name}'", GoalKeys, _formulas.Goal);
        var expected = fields?["expect"] is { } verdict ? Expected(verdict) : Verdict.Achieved;
        var limits = fields?["limits"] is { } node ? ProtocolReader.Limits(node, protocol.Limits, diagnostics) : null;
        var accepted = ProtocolReader.Accepted(fields, diagnostics);
        if (name is null || sentence is null)
        {
            return null;
        }

        return new GoalDefinition(name, sentence, expected, entry.Key.Source)
        {
            Limits = limits,
            Accepted = accepted,
        };
    }

    private Rule? Rule(YamlEntry entry)
    {
        var name = entry.Key.Title("the name of a rule", diagnostics);
        var (sentence, _) = Sentence(entry, $"the rule '{name}'", RuleKeys, _formulas.Rule);
        return name is null || sentence is null ? null : new Rule(name, sentence, entry.Key.Source);
    }

    private (Sentence?, Fields?) Sentence(
        YamlEntry entry, string what, ImmutableArray<string> keys, Func<Snippet, Snippet?, Sentence?> read)
    {
        if (entry.Value is YamlScalar { IsEmpty: false } whole)
        {
            return (read(whole.Snippet, null), null);
        }

        var fields = new Fields(entry.Value, what, keys, diagnostics);
        var source = entry.Key.Source;
        var hypothesis = fields.Required("if", "Init2(n, k = k) and Unq(k)", source)?.Text("'if'", diagnostics);
        var conclusion = fields.Required("then", "false", source)?.Text("'then'", diagnostics);
        return (hypothesis is null ? null : read(hypothesis, conclusion ?? hypothesis with { Text = "false" }), fields);
    }

    private IEnumerable<Rule> Statements(Fields fields)
    {
        var taken = ((fields["rules"] as YamlMap)?.Entries ?? []).Select(entry => entry.Key.Text).ToHashSet();
        return from statement in roles.Statements
               join role in roles.Roles on statement.Role equals role.Name
               let sentence = _formulas.RoleRule(role, statement.Height, statement.Formula)
               where sentence is not null
               let guarded = StatementGuards.Guarded(sentence, statement)
               select new Rule(Naming.Fresh(statement.Name, taken), guarded, statement.Formula.Source);
    }

    private PointOfView? View(YamlEntry entry) =>
        entry.Key.Title("the name of a point of view", diagnostics) is { } name
        && entry.Value.Text("a point of view", diagnostics) is { } text
        && _formulas.Claim(text) is { } claim
            ? new PointOfView(name, claim, entry.Key.Source)
            : null;

    private Verdict Expected(YamlNode node)
    {
        if (node is YamlScalar scalar && Fields.Match(scalar.Text, ["inconclusive"]) is not null)
        {
            diagnostics.Error(
                "UnknownValue",
                "A goal cannot expect 'inconclusive', which shows nothing. Expect achieved, violated or vacuous.",
                node.Source);
            return Verdict.Achieved;
        }

        var word = node.Word("'expect'", ["achieved", "violated", "vacuous"], diagnostics);
        return word is null ? Verdict.Achieved : Enum.Parse<Verdict>(word, ignoreCase: true);
    }
}
