using System.Text.RegularExpressions;
using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using YamlDotNet.Core.Events;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>Writes protocols in the role form, so that <see cref="YamlReader"/> gives them back.</summary>
internal sealed partial class YamlWriter(YamlOutput output)
{
    private const int Width = 110;
    private const MappingStyle OneLine = MappingStyle.Flow;
    private const MappingStyle Indented = MappingStyle.Block;

    public static string Write(IReadOnlyList<ProtocolDefinition> protocols) =>
        string.Join("---\n", protocols.Select(Document));

    private static string Document(ProtocolDefinition protocol) =>
        YamlOutput.Document(output => new YamlWriter(output).Protocol(protocol));

    private void Protocol(ProtocolDefinition protocol)
    {
        output.Text("protocol", protocol.Name);
        output.Text("description", protocol.Description);
        output.Text("choices", protocol.Choices == Choices.Any ? null : Word(protocol.Choices));
        output.Text("static-powers", protocol.HidesPowers ? "unpublished" : null);
        Limits(protocol.Limits == new SearchLimits() ? null : protocol.Limits);
        output.List("accept", protocol.Accepted);
        output.Map("sorts", OneLine, protocol.Signature.Sorts.Select(Declaration));
        output.Map("operators", OneLine, protocol.Signature.Operators.Select(Declaration));
        if (protocol.Roles.IsEmpty)
        {
            output.Map("roles", OneLine, () => { });
        }

        Section("roles", protocol.Roles, role => role.Name, Role);
        Section("rules", protocol.Rules, rule => rule.Name, Rule);
        Section("goals", protocol.Goals, goal => goal.Name, Goal);
        Section("points-of-view", protocol.PointsOfView, view => view.Name, View);
        output.Flag("standard", protocol.Standard);
        output.Map("expect", Indented, protocol.Expectations.Select(pair => (pair.Key, Word(pair.Value))));
    }

    /// <summary>A map of named things. Keys must differ, so a repeated name gets a number.</summary>
    private void Section<T>(string key, ImmutableArray<T> items, Func<T, string> nameOf, Action<string, T> write)
    {
        if (items.IsEmpty)
        {
            return;
        }

        output.Map(key, Indented, () =>
        {
            var taken = new HashSet<string>();
            foreach (var item in items)
            {
                write(Naming.Fresh(nameOf(item), taken), item);
            }
        });
    }

    private void Role(string name, Role role) => output.Map(name, Indented, () =>
    {
        var definition = role.Definition;
        var hasOwnG = role.FindParameter(TermBuilder.Generator) is not null;
        Func<string, string> spelt = hasOwnG ? WithPlainGenerator : text => text;
        var declared = definition.Variables.Select(variable => SortNames.AsWritten(role, variable)).ToList();
        output.Text("self", definition.Self?.ToString());
        output.Map("peers", OneLine, definition.Peers.Select(peer => (peer.Key, peer.Value.ToString())));
        output.Map("vars", OneLine, declared.Select(Declaration));
        output.Text("family", definition.Family);
        output.Flag("named-arguments-only", definition.NamedArgumentsOnly);
        output.Map("let", Indented, definition.Derived.Except(declared).Select(Definition).Select(Spelt));
        output.List("knows", [.. definition.Knows.Except(definition.Lent).Select(Term).Select(spelt)]);
        foreach (var group in definition.Assumptions.GroupBy(KeyOf))
        {
            output.List(group.Key, [.. group.Select(Assumption).Select(spelt)]);
        }

        output.Pairs("trace", definition.Trace.Select(Event).Select(Spelt));

        (string, string) Spelt((string Key, string Text) entry) => (entry.Key, spelt(entry.Text));
    });

    /// <summary>In a role with a g of its own, only g^1 is sure to be the generator.</summary>
    private static string WithPlainGenerator(string term) =>
        QuotedOrPower().Replace(term, found => found.Value == "^" ? "^1^" : found.Value);

    [GeneratedRegex(@"""(\\.|[^""\\])*""|`(\\.|[^`\\])*`|\^")]
    private static partial Regex QuotedOrPower();

    private void Rule(string name, Rule rule) => output.Map(name, Indented, () => Sentence(rule.Sentence));

    private void Goal(string name, GoalDefinition goal) => output.Map(name, Indented, () =>
    {
        Sentence(goal.Sentence);
        output.Text("expect", goal.Expected == Verdict.Achieved ? null : Word(goal.Expected));
        Limits(goal.Limits);
        output.List("accept", goal.Accepted);
    });

    private void View(string name, PointOfView view) => Formula(name, view.Claim.ToString());

    private void Sentence(Sentence sentence)
    {
        Formula("if", sentence.Hypothesis.ToString());
        Formula("then", sentence.Conclusion.ToString());
    }

    private void Formula(string key, string formula)
    {
        if (formula is "true" or "false")
        {
            output.Constant(key, formula);
        }
        else if (formula.Length > Width && !formula.Any(YamlText.NeedsEscape))
        {
            output.Lines(key, FormulaLines.Of(formula, Width));
        }
        else
        {
            output.Text(key, formula);
        }
    }

    private void Limits(SearchLimits? limits)
    {
        if (limits is null)
        {
            return;
        }

        output.Map("limits", OneLine, () =>
        {
            output.Constant("max-strands", limits.MaxStrands);
            output.Constant("max-steps", limits.MaxSteps);
            output.Constant("timeout-seconds", limits.TimeoutSeconds);
        });
    }

    private static (string, string) Declaration(Sort sort) =>
        (TermNotation.Identifier(sort.Name), sort.Kind == SortKind.Atom ? "atom" : "akey");

    private static (string, string) Declaration(DeclaredOperator declared)
    {
        var arity = declared.Kind == OperatorKind.Tuple ? $" {declared.Arity}" : "";
        return (TermNotation.Identifier(declared.Name), declared.Word + arity);
    }

    private static (string, string) Declaration(Parameter parameter)
    {
        var sort = parameter.Term is Variable variable ? variable.Sort : SortNames.Base;
        return (TermNotation.Identifier(parameter.Name), TermNotation.Identifier(sort.Name));
    }

    private static (string, string) Definition(Parameter named) =>
        (TermNotation.Identifier(named.Name), Term(named.Term));

    private static (string, string) Event(RoleEvent step)
    {
        var route = step.Channel is null ? "" : $" {(step.IsState ? "at" : "over")} {step.Channel}";
        return (Word(step.Direction), Term(step.Message) + route);
    }

    private static string KeyOf(RoleAssumption assumption) => assumption.IsFresh
        ? AssumptionReader.Fresh
        : AssumptionReader.Keys.First(pair => pair.Kind == assumption.Kind).Key;

    private static string Assumption(RoleAssumption assumption)
    {
        var startsLate = assumption is { FromHeight: > 0, Kind: not (AssumptionKind.Unq or AssumptionKind.Ugen) };
        return Term(assumption.Term) + (startsLate ? $" from {assumption.FromHeight}" : "");
    }

    /// <summary>YAML would take the quotes of a bare tag for its own.</summary>
    private static string Term(Term term) => term.Kind == TermKind.Tag ? $"({term})" : term.ToString();

    private static string Word(Enum value) => value.ToString().ToLowerInvariant();
}
