using System.Text.RegularExpressions;
using ProtocolGoals.Logic;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>Gathers the rules of a protocol, each under a name of its own: its forms, and its annotations.</summary>
internal sealed partial class RuleReader(Vocabulary vocabulary, Diagnostics diagnostics)
{
    private readonly DistinctNames _names = new();

    public List<Rule> Rules { get; } = [];

    /// <summary>Reads a <c>defrule</c> or <c>defgenrule</c>, unless it only repeats what holds already.</summary>
    public void Add(SList form)
    {
        if (form.Items is not [_, SSymbol name, var formula, .. var notes])
        {
            throw form.Expected($"({form.Head} NAME (forall …))");
        }

        var isGenerated = form.Head == "defgenrule";
        var repeatsNote = Declarations.Extensions(notes).Any(note => note.Head == RoleNotes.ForCpsa);
        if (repeatsNote || (isGenerated && IsBuiltIn().IsMatch(name.Name)))
        {
            return;
        }

        if (isGenerated && !IsFromDeclaration().IsMatch(name.Name))
        {
            diagnostics.Warning(
                "GeneratedRule",
                $"The rule {name} is applied, although CPSA passes over a defgenrule. "
                    + "Write defrule, and both will apply it.",
                form.Source);
        }

        diagnostics.AttemptEach(notes, PassOver);
        if (SentenceReader.ReadRule(formula, vocabulary, diagnostics) is { } sentence)
        {
            var asWritten = new Rule(name.Name, sentence, form.Source);
            var rule = Declarations.Extensions(notes).Aggregate(asWritten, ExtensionNotes.Apply);
            Rules.Add(rule with { Name = _names.Take(rule.Name) });
        }
    }

    public void Add(Annotation annotation)
    {
        var sentence = SentenceReader.ReadRule(annotation, vocabulary, diagnostics);
        if (sentence is { Hypothesis.Atoms: [RoleAtom instance] })
        {
            var name = _names.Take($"{annotation.Kind}-{annotation.Role}-{instance.Height}");
            Rules.Add(new Rule(name, sentence, annotation.Conclusion.Source));
        }
    }

    private void PassOver(SExpression note)
    {
        if (note.Head == "forall")
        {
            throw note.Error("Malformed", "A rule has one sentence. Give this one a defrule of its own.");
        }

        Declarations.PassOver(Declarations.Entry(note), [], "a rule", diagnostics);
    }

    /// <summary>
    /// The names under which CPSA prints its laws of inequality and of state, which the search has built in.
    /// </summary>
    [GeneratedRegex(
        """
        ^( neqRl_(indx|strd|mesg)
         | no-interruption
         | (cake|scissors|shears|invShears)Rule
         | discrete(After|Before)
         | trRl_.+-at-\d+
         | (cau|eff)-.+-\d+
         )$
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex IsBuiltIn();

    /// <summary>The names under which CPSA prints the rules that only repeat a role's declarations.</summary>
    [GeneratedRegex(@"^(gen-st|fact|assume)-.+\d$")]
    private static partial Regex IsFromDeclaration();
}
