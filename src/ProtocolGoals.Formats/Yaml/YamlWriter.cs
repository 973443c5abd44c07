using System.Globalization;
using System.Text;
using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>Writes protocols in the role form, so that <see cref="YamlReader"/> gives them back.</summary>
internal sealed class YamlWriter
{
    private const int Width = 110;

    private readonly StringBuilder _text = new();

    public static string Write(IReadOnlyList<ProtocolDefinition> protocols) =>
        string.Join("---\n", protocols.Select(protocol => new YamlWriter().Write(protocol)));

    private string Write(ProtocolDefinition protocol)
    {
        Entry(0, "protocol", protocol.Name);
        Entry(0, "description", protocol.Description);
        Entry(0, "choices", protocol.Choices == Choices.Any ? null : Word(protocol.Choices));
        Entry(0, "static-powers", HidesPowers(protocol) ? "unpublished" : null);
        Limits(0, protocol.Limits == new SearchLimits() ? null : protocol.Limits);
        Accepted(0, protocol.Accepted);
        Map(0, "sorts", protocol.Signature.Sorts.Select(sort => (TermNotation.Identifier(sort.Name), sort.Kind == SortKind.Atom ? "atom" : "akey")));
        Map(0, "operators", protocol.Signature.Operators.Select(declared => (TermNotation.Identifier(declared.Name), KindOf(declared))));
        Line(0, protocol.Roles.IsEmpty ? "roles: {}" : null);
        Section("roles", protocol.Roles, role => role.Name, Role);
        Section("rules", protocol.Rules, rule => rule.Name, rule => Sentence(rule.Sentence));
        Section("goals", protocol.Goals, goal => goal.Name, Goal);
        var views = new HashSet<string>();
        Line(0, protocol.PointsOfView.IsEmpty ? null : "points-of-view:");
        foreach (var view in protocol.PointsOfView)
        {
            Formula(1, YamlText.Scalar(Naming.Fresh(view.Name, views)), view.Claim.ToString());
        }

        Line(0, protocol.Standard ? "standard: true" : null);
        Block(0, "expect", protocol.Expectations.Select(pair => (pair.Key, Word(pair.Value))));
        return _text.ToString();
    }

    private void Role(Role role)
    {
        var definition = role.Definition;
        var written = definition.Variables.Select(variable => (Variable: variable, Parameter: SortNames.AsWritten(role, variable))).ToList();
        Entry(2, "self", definition.Self?.ToString());
        Map(2, "peers", definition.Peers.Select(peer => (peer.Key, peer.Value.ToString())));
        Map(2, "vars", written.Select(pair => (
            TermNotation.Identifier(pair.Parameter.Name), TermNotation.Identifier((pair.Parameter.Term == pair.Variable ? pair.Variable.Sort : SortNames.Base).Name))));
        Entry(2, "family", definition.Family);
        Line(2, definition.NamedArgumentsOnly ? "named-arguments-only: true" : null);
        Block(2, "let", definition.Derived.Except(written.Select(pair => pair.Parameter)).Select(named => (TermNotation.Identifier(named.Name), Term(named.Term))));
        var known = definition.Knows.Select(term => YamlText.Scalar(Term(term), inFlow: true));
        Line(2, definition.Knows.IsEmpty ? null : $"knows: [{string.Join(", ", known)}]");
        foreach (var group in definition.Assumptions.GroupBy(KeyOf))
        {
            Line(2, $"{group.Key}: [{string.Join(", ", group.Select(assumption => YamlText.Scalar(Assumption(assumption), inFlow: true)))}]");
        }

        Line(2, "trace:");
        foreach (var step in definition.Trace)
        {
            Entry(3, $"- {Word(step.Direction)}", step.Channel is null ? Term(step.Message) : $"{Term(step.Message)} {(step.IsState ? "at" : "over")} {step.Channel}");
        }
    }

    private void Goal(GoalDefinition goal)
    {
        Sentence(goal.Sentence);
        Entry(2, "expect", goal.Expected == Verdict.Achieved ? null : Word(goal.Expected));
        Limits(2, goal.Limits);
        Accepted(2, goal.Accepted);
    }

    private void Accepted(int level, ImmutableArray<string> codes) =>
        Line(level, codes.IsEmpty ? null : $"accept: [{string.Join(", ", codes)}]");

    private void Sentence(Sentence sentence)
    {
        Formula(2, "if", sentence.Hypothesis.ToString());
        Formula(2, "then", sentence.Conclusion.ToString());
    }

    /// <summary>
    /// A formula, folded before its connectives if it is long and has no text that folding could change.
    /// </summary>
    private void Formula(int level, string key, string formula)
    {
        if (formula.Length <= Width || !Ascii.IsValid(formula) || formula.Contains("  ", StringComparison.Ordinal))
        {
            Line(level, $"{key}: {(formula is "true" or "false" ? formula : YamlText.Scalar(formula))}");
            return;
        }

        Line(level, $"{key}: >-");
        for (var start = 0; start < formula.Length;)
        {
            var end = formula.Length - start <= Width ? formula.Length
                : Math.Max(formula.LastIndexOf(" and ", start + Width, Width, StringComparison.Ordinal), formula.LastIndexOf(" or ", start + Width, Width, StringComparison.Ordinal));
            end = end > start ? end : formula.IndexOf(" and ", start + 1, StringComparison.Ordinal) is > 0 and var next ? next : formula.Length;
            Line(level + 1, formula[start..end]);
            start = end + 1;
        }
    }

    private void Limits(int level, SearchLimits? limits) => Line(level, limits is null ? null : string.Create(
        CultureInfo.InvariantCulture, $"limits: {{ max-strands: {limits.MaxStrands}, max-steps: {limits.MaxSteps}, timeout-seconds: {limits.TimeoutSeconds} }}"));

    /// <summary>A map of named things. Keys must differ, so a repeated name gets a number.</summary>
    private void Section<T>(string key, ImmutableArray<T> items, Func<T, string> nameOf, Action<T> write)
    {
        var taken = new HashSet<string>();
        Line(0, items.IsEmpty ? null : $"{key}:");
        foreach (var item in items)
        {
            Line(1, $"{YamlText.Scalar(Naming.Fresh(nameOf(item), taken))}:");
            write(item);
        }
    }

    private void Map(int level, string key, IEnumerable<(string Key, string Value)> entries)
    {
        var flow = string.Join(", ", entries.Select(entry => $"{YamlText.Scalar(entry.Key, inFlow: true)}: {YamlText.Scalar(entry.Value, inFlow: true)}"));
        Line(level, flow.Length == 0 ? null : $"{key}: {{ {flow} }}");
    }

    private void Block(int level, string key, IEnumerable<(string Key, string Value)> entries)
    {
        var all = entries.ToList();
        Line(level, all.Count == 0 ? null : $"{key}:");
        all.ForEach(entry => Entry(level + 1, YamlText.Scalar(entry.Key), entry.Value));
    }

    private void Entry(int level, string key, string? value) => Line(level, value is null ? null : $"{key}: {YamlText.Scalar(value)}");

    private void Line(int level, string? line)
    {
        if (line is not null)
        {
            _text.Append(' ', 2 * level).Append(line).Append('\n');
        }
    }

    /// <summary>Whether it has exponents, and keeps their powers from the adversary as CPSA's files do.</summary>
    private static bool HidesPowers(ProtocolDefinition protocol) =>
        !protocol.Roles.Any(role => role.Definition.HasPublicPowers)
        && protocol.Roles.SelectMany(role => role.Variables).Any(variable => variable.Sort.IsExponent);

    private static string KeyOf(RoleAssumption assumption) => assumption.IsFresh
        ? AssumptionReader.Fresh
        : AssumptionReader.Keys.First(pair => pair.Kind == assumption.Kind).Key;

    private static string Assumption(RoleAssumption assumption) =>
        Term(assumption.Term) + (assumption is { FromHeight: > 0, Kind: not (AssumptionKind.Unq or AssumptionKind.Ugen) } ? $" from {assumption.FromHeight}" : "");

    private static string Term(Term term) => term.Kind == TermKind.Tag ? $"({term})" : term.ToString();

    private static string KindOf(DeclaredOperator declared) =>
        declared.Word + (declared.Kind == OperatorKind.Tuple ? $" {declared.Arity}" : "");

    private static string Word(Enum value) => value.ToString().ToLowerInvariant();
}
