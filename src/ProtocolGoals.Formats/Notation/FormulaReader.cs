using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Prose;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Notation;

/// <summary>
/// Reads the formulas of one protocol, and checks that they are well formed. A result of null means that an error was
/// reported. <paramref name="unreadable"/> names the roles that have errors of their own.
/// </summary>
internal sealed class FormulaReader(
    ProtocolDefinition protocol, Diagnostics diagnostics, IReadOnlyCollection<string>? unreadable = null)
{
    private readonly Predicates _predicates =
        new(new RolePredicates(protocol.Roles, unreadable ?? [], diagnostics), diagnostics);

    /// <summary>A goal in two parts, or in one with <c>implies</c>.</summary>
    public Sentence? Goal(Snippet hypothesis, Snippet? conclusion)
    {
        var goal = Checked(() => Sentence(hypothesis, conclusion, isGoal: true), WellFormedness.OfGoal);
        goal = goal is null ? null : goal with { Hypothesis = goal.Hypothesis.WithLeakGuards(protocol) };
        diagnostics.AddRange(goal?.Hypothesis.Narrowings(protocol.Roles) ?? []);
        return goal?.AsFarAsKnown(protocol.Roles);
    }

    public Sentence? Rule(Snippet hypothesis, Snippet? conclusion)
    {
        var rule = Checked(() => Sentence(hypothesis, conclusion, isGoal: false), WellFormedness.OfRule);
        diagnostics.AddRange(rule is null ? [] : NamesOfTerms(rule.Hypothesis, hypothesis.Source));
        return rule?.AsFarAsKnown(protocol.Roles);
    }

    public Claim? Claim(Snippet text) => Conjunction(text, WellFormedness.OfClaim)?.AsFarAsKnown(protocol.Roles);

    /// <summary>A claim that describes a skeleton, so that each predicate means the very role that it names.</summary>
    public Claim? Description(Snippet text) => Conjunction(text, WellFormedness.OfDescription);

    /// <summary>
    /// The rule that a conclusion over a role's parameters holds of each of its instances: from the given height, or
    /// else from the height at which those parameters have values.
    /// </summary>
    public Sentence? RoleRule(Role role, int? height, Snippet text) => Checked(
        () => SyntaxReader.Read(text, diagnostics, FormulaGrammar.Formula) is { } syntax
            ? RoleRule(role, height, syntax)
            : null,
        WellFormedness.OfRule)?.AsFarAsKnown(protocol.Roles);

    public FormulaBuilder NewBuilder(IEnumerable<Binder> universals)
    {
        var builder = new FormulaBuilder(protocol.Signature, _predicates, diagnostics);
        builder.Declare(universals);
        return builder;
    }

    private Claim? Conjunction(Snippet text, Func<Claim, IEnumerable<Finding>> faults) => Checked(
        () =>
        {
            var syntax = SyntaxReader.Read(text, diagnostics, FormulaGrammar.Claim);
            return syntax is null ? null : NewBuilder(syntax.Universals).Hypothesis(syntax.Body);
        },
        faults)?.WithLeakGuards(protocol);

    private Sentence RoleRule(Role role, int? height, FormulaSyntax syntax)
    {
        var builder = NewBuilder([]);
        var source = syntax.Source;
        var own = role.Definition.Variables.ToDictionary(
            variable => variable, variable => builder.NewVariable(variable.Name, variable.Sort, source));
        foreach (var (name, term, _) in own.Keys.Select(AsParameter).Concat(role.Definition.Derived))
        {
            diagnostics.Spend(term.Size, source);
            builder.Declare(name, term.Sort, source).Term = term.Replace(variable => own[variable]);
        }

        var conclusion = builder.Conclusion(syntax);
        var atoms = conclusion.Atoms;
        var mentioned = atoms.SelectMany(atom => atom.Variables).ToHashSet();
        var used = role.Definition.Variables.Where(variable => mentioned.Contains(own[variable])).ToList();
        var from = height ?? Math.Min(used.Select(role.HeightAlone).DefaultIfEmpty(1).Max(), role.Length);
        foreach (var late in used.Where(variable => role.HeightOf(variable) > from))
        {
            diagnostics.Error(
                "UnknownParameter",
                $"'{late}' has no value yet at event {from} of {role}. State this at an event that has used it.",
                source);
        }

        var nodeName = Skeletons.Naming.Fresh("node", [.. mentioned.Select(variable => variable.Name)]);
        var node = builder.NewVariable(nodeName, Sorts.Node, source);
        var arguments = used.Select(variable => new RoleArgument(AsParameter(variable), own[variable]));
        var instance = new RoleAtom(role, from, node, [.. arguments]) { Source = source };
        return new Sentence(new Claim([instance]), conclusion);
    }

    /// <summary>A rule whose variable was meant as a <c>let</c> binds more runs than its author thinks.</summary>
    private IEnumerable<Finding> NamesOfTerms(Claim condition, Source source) =>
        from variable in condition.Variables
        let meanings = protocol.Roles.Select(role => role.FindParameter(variable.Name)).OfType<Parameter>()
        where meanings.Any() && meanings.All(meaning => meaning.Term is not Variable)
        where !condition.Atoms.OfType<RoleAtom>().SelectMany(run => run.Arguments)
            .Any(argument => argument.Parameter.Name == variable.Name && argument.Value == variable)
        select new Finding(
            Severity.Warning,
            "LetInRule",
            $"In a rule, '{variable}' is a variable for any value, and not the term that 'let' names. "
                + $"Write {meanings.First().Term} in its place, or rename the variable.",
            source);

    private static Parameter AsParameter(Variable variable) => new(variable.Name, variable);

    private Sentence? Sentence(Snippet first, Snippet? second, bool isGoal)
    {
        var syntax = SyntaxReader.Read(first, diagnostics, FormulaGrammar.Sentence);
        var conclusion = second is null
            ? syntax?.Conclusion
            : SyntaxReader.Read(second, diagnostics, FormulaGrammar.Formula);
        if (syntax is null)
        {
            return null;
        }

        if ((syntax.Conclusion is null) == (second is null))
        {
            diagnostics.Error(
                "Syntax",
                second is null
                    ? "There is no conclusion. Give one as 'then', or write 'hypothesis implies conclusion'. "
                        + "For secrecy it is false."
                    : "There are two conclusions. Remove 'implies' and what follows it, or remove 'then'.",
                syntax.Conclusion?.Source ?? first.Source);
        }

        if (isGoal && conclusion is not null)
        {
            RefuseAssumptions(conclusion);
        }

        var builder = NewBuilder(syntax.Universals);
        var hypothesis = builder.Hypothesis(syntax.Body);
        return conclusion is null ? null : new Sentence(hypothesis, builder.Conclusion(conclusion));
    }

    /// <summary>
    /// A skeleton has these only where they are assumed, so a goal that concluded one would fail for no reason.
    /// </summary>
    private void RefuseAssumptions(FormulaSyntax conclusion)
    {
        foreach (var (call, _) in NormalForm.Of(conclusion, diagnostics).SelectMany(atoms => atoms))
        {
            if (call.Is("!=") || call.Is(Predicates.Reveals))
            {
                var message = call.Is("!=")
                    ? "A goal cannot conclude that two values differ. Put '=' in the hypothesis, and conclude false."
                    : $"{Predicates.Reveals} is an assumption. Move it to the hypothesis.";
                diagnostics.Error("NotAConclusion", message, call.Source);
            }
        }
    }

    private T? Checked<T>(Func<T?> read, Func<T, IEnumerable<Finding>> check)
        where T : class
    {
        var errors = diagnostics.ErrorCount;
        var result = read();
        if (result is not null && diagnostics.ErrorCount == errors)
        {
            diagnostics.AddRange(check(result).Select(InputWording.WithAdvice));
        }

        return diagnostics.ErrorCount == errors ? result : null;
    }
}
