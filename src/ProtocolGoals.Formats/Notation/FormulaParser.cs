using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Notation;

/// <summary>
/// A formula to evaluate in one skeleton. <paramref name="Free"/> holds the variables that no <c>exists</c> binds. If
/// it was written with <c>implies</c>, the left side is <paramref name="Hypothesis"/>.
/// </summary>
internal sealed record Query(ImmutableArray<Variable> Free, Claim? Hypothesis, Conclusion Conclusion);

/// <summary>
/// Reads formulas and terms that are given on their own, as to a cmdlet. Each method throws
/// <see cref="ModelException"/> with all the errors.
/// </summary>
internal static class FormulaParser
{
    /// <summary>
    /// A well-formed goal. With no <paramref name="thenText"/>, the first text is <c>A implies B</c>.
    /// </summary>
    public static Sentence ParseGoal(ProtocolDefinition protocol, string ifText, string? thenText)
    {
        var hypothesis = Snippet.Of(ifText, thenText is null ? "<goal>" : "<if>");
        var conclusion = thenText is null ? null : Snippet.Of(thenText, "<then>");
        return Parse(diagnostics => new FormulaReader(protocol, diagnostics).Goal(hypothesis, conclusion));
    }

    public static Claim ParseClaim(ProtocolDefinition protocol, string text) =>
        Parse(diagnostics => new FormulaReader(protocol, diagnostics).Claim(Snippet.Of(text, "<claim>")));

    /// <summary>The claim that <see cref="Description.Of"/> gave for a skeleton.</summary>
    public static Claim ParseDescription(ProtocolDefinition protocol, string text) =>
        Parse(diagnostics => new FormulaReader(protocol, diagnostics).Description(Snippet.Of(text, "<claim>")));

    /// <summary>
    /// A formula of the extended language. A free variable that is named like one of <paramref name="known"/> takes its
    /// sort.
    /// </summary>
    public static Query ParseQuery(ProtocolDefinition protocol, string text, IEnumerable<Variable>? known = null) =>
        Parse(diagnostics => ReadQuery(protocol, Snippet.Of(text, "<formula>"), known ?? [], diagnostics));

    /// <summary>
    /// Terms over shared variables, numbered from 0. A variable's sort comes from <paramref name="sorts"/>, from a
    /// leading <c>forall k: skey.</c>, or from its place, as in <c>pk(a)</c>; otherwise it is mesg.
    /// </summary>
    public static IReadOnlyList<Term> ParseTerms(
        IReadOnlyList<string> texts, IReadOnlyDictionary<string, string>? sorts = null, Signature? signature = null)
    {
        var place = new Source("<sorts>", 1, 1);
        var binders = sorts?.Select(pair => new Binder(pair.Key, new NameSyntax(pair.Value, place), place)) ?? [];
        var protocol = new ProtocolDefinition("", []) { Signature = signature ?? Signature.Basic };
        return Parse(diagnostics =>
        {
            var builder = new FormulaReader(protocol, diagnostics).NewBuilder(binders);
            var terms = texts.Select((text, i) => ReadTerm(Snippet.Of(text, $"<term {i + 1}>"), builder, diagnostics));
            return builder.Terms([.. terms.OfType<TermSyntax>()]).OfType<Term>().ToList();
        });
    }

    private static TermSyntax? ReadTerm(Snippet text, FormulaBuilder builder, Diagnostics diagnostics) =>
        SyntaxReader.Read(text, diagnostics, reader =>
        {
            builder.Declare(reader.Universals());
            return reader.Message();
        });

    private static Query? ReadQuery(
        ProtocolDefinition protocol, Snippet text, IEnumerable<Variable> known, Diagnostics diagnostics)
    {
        if (SyntaxReader.Read(text, diagnostics, FormulaGrammar.Sentence) is not { } syntax)
        {
            return null;
        }

        var builder = new FormulaReader(protocol, diagnostics).NewBuilder([]);
        foreach (var variable in known)
        {
            builder.Declare(variable.Name, variable.Sort, syntax.Body.Source);
        }

        builder.Declare(syntax.Universals);
        var isImplication = syntax.Conclusion is not null;
        var hypothesis = isImplication ? builder.Hypothesis(syntax.Body) : new Claim([]);
        var conclusion = builder.Conclusion(syntax.Conclusion ?? syntax.Body, isOpen: true);
        var meant = new Sentence(hypothesis, conclusion).AsFarAsKnown(protocol.Roles);
        var free = meant.Conclusion.Disjuncts.SelectMany(disjunct =>
            disjunct.Atoms.SelectMany(atom => atom.Variables).Except(disjunct.Existentials));
        return isImplication
            ? new Query([.. meant.Hypothesis.Variables.Union(free)], meant.Hypothesis, meant.Conclusion)
            : new Query([.. free.Distinct()], null, meant.Conclusion);
    }

    private static T Parse<T>(Func<Diagnostics, T?> read)
        where T : class
    {
        var diagnostics = new Diagnostics();
        var result = read(diagnostics);
        diagnostics.ThrowIfFailed();
        return result!;
    }
}
