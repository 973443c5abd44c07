using System.Globalization;
using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// Reads the entries of a <see cref="Declarations.Extension"/> note: what an export keeps for this product, and CPSA
/// passes over.
/// </summary>
internal static class ExtensionNotes
{
    /// <summary>
    /// The entry that says <c>OwnRun</c> of a role predicate, which it names by role and strand variable. It is about
    /// the hypothesis, unless it ends with the number of a case of the conclusion, from 1.
    /// </summary>
    public const string OwnRun = "own-run";

    public static ProtocolDefinition Apply(ProtocolDefinition protocol, SList entry) =>
        (entry.Head, entry.Arguments) switch
        {
            ("name", [SString name]) => protocol with { Name = NameOf(name) },
            ("choices", [SSymbol { Name: "any" or "independent" } choices]) =>
                protocol with { Choices = Enum.Parse<Choices>(choices.Name, ignoreCase: true) },
            ("description", var lines) when lines.All(line => line is SString) =>
                protocol with { Description = string.Join('\n', lines.Select(line => ((SString)line).Text)) },
            ("limits", _) => protocol with { Limits = LimitsOf(entry) },
            ("accept", _) => protocol with { Accepted = CodesOf(entry, protocol.Accepted) },
            (Language.TagsNote, []) => protocol,
            ("standard", []) => protocol with { Standard = true },
            ("expect", [SString goal, var verdict]) =>
                protocol with { Expectations = protocol.Expectations.SetItem(goal.Text, VerdictOf(verdict)) },
            _ => throw entry.Expected("(name \"NAME\"), (choices any), (description \"LINE\" …), (limits …), "
                + "(accept CODE …), (standard) or (expect \"GOAL\" VERDICT)"),
        };

    public static GoalDefinition Apply(GoalDefinition goal, SList entry) => (entry.Head, entry.Arguments) switch
    {
        ("name", [SString name]) => goal.WrittenAs(NameOf(name)),
        ("standard", []) => goal with { IsStandard = true },
        ("expect", [var verdict]) => goal with { Expected = VerdictOf(verdict) },
        (OwnRun, _) => goal with { Sentence = WithOwnRun(goal.Sentence, entry) },
        ("limits", _) => goal with { Limits = LimitsOf(entry) },
        ("accept", _) => goal with { Accepted = CodesOf(entry, goal.Accepted) },
        _ => throw entry.Expected(
            "(name \"NAME\"), (standard), (expect VERDICT), (accept CODE …) or (limits STRANDS STEPS \"SECONDS\")"),
    };

    public static PointOfView Apply(PointOfView view, SList entry) => (entry.Head, entry.Arguments) switch
    {
        ("name", [SString name]) => view with { Name = NameOf(name) },

        // These were read with their strands.
        ("given", [SInteger, ..]) => view,
        _ => throw entry.Expected("(name \"NAME\") or (given STRAND (VARIABLE TERM) …)"),
    };

    public static Rule Apply(Rule rule, SList entry) => rule with { Sentence = WithOwnRun(rule.Sentence, entry) };

    private static Sentence WithOwnRun(Sentence sentence, SList entry)
    {
        var (role, strand, number) = (entry.Head, entry.Arguments) switch
        {
            (OwnRun, [SString name, SSymbol variable]) => (name, variable, 0),
            (OwnRun, [SString name, SSymbol variable, SInteger { Value: > 0 } place]) => (name, variable, place.Value),
            _ => throw entry.Expected($"({OwnRun} \"ROLE\" STRAND) or ({OwnRun} \"ROLE\" STRAND CASE)"),
        };
        var cases = sentence.Conclusion.Disjuncts;
        var atoms = number == 0 ? sentence.Hypothesis.Atoms : cases.ElementAtOrDefault(number - 1)?.Atoms ?? [];
        if (!atoms.Any(IsMeant))
        {
            var part = number == 0 ? "The hypothesis" : $"Case {number} of the conclusion";
            throw entry.Error(
                "StaleNote",
                $"{part} has no role predicate of {role} for '{strand}'. Correct this note, or remove it.");
        }

        ImmutableArray<Atom> marked = [.. atoms.Select(Marked)];
        return number == 0
            ? sentence with { Hypothesis = new Claim(marked) }
            : sentence with { Conclusion = new(cases.SetItem(number - 1, cases[number - 1] with { Atoms = marked })) };

        Atom Marked(Atom atom) => IsMeant(atom) ? (RoleAtom)atom with { IsOwn = true } : atom;

        bool IsMeant(Atom atom) =>
            atom is RoleAtom run && run.Role.Name == role.Word && run.Node.Variables().First().Name == strand.Name;
    }

    private static SearchLimits LimitsOf(SList entry) =>
        entry.Arguments is [SInteger { Value: > 0 } strands, SInteger { Value: > 0 } steps, SString time]
        && double.TryParse(time.Text, CultureInfo.InvariantCulture, out var seconds) && seconds > 0
            ? new SearchLimits(strands.Value, steps.Value, seconds)
            : throw entry.Expected("(limits STRANDS STEPS \"SECONDS\"), each above 0");

    private static ImmutableArray<string> CodesOf(SList entry, ImmutableArray<string> earlier) =>
        [.. earlier.Union(entry.Arguments.Select(CodeOf))];

    private static string CodeOf(SExpression code) =>
        (code is SSymbol symbol ? Yaml.Fields.Match(symbol.Name, CaveatKind.Codes) : null)
        ?? throw code.Expected($"the code of a caveat ({string.Join(", ", CaveatKind.Codes)})");

    private static string NameOf(SString name) =>
        string.IsNullOrWhiteSpace(name.Text) ? throw name.Expected("a name") : name.Text;

    private static Verdict VerdictOf(SExpression verdict) => verdict switch
    {
        SSymbol { Name: "achieved" } => Verdict.Achieved,
        SSymbol { Name: "violated" } => Verdict.Violated,
        SSymbol { Name: "vacuous" } => Verdict.Vacuous,
        _ => throw verdict.Expected("achieved, violated or vacuous"),
    };
}
