using System.Text.RegularExpressions;
using ProtocolGoals.Caveats;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>Reads a <c>defprotocol</c>: its language, its roles, and its rules.</summary>
internal static partial class ProtocolReader
{
    /// <summary>The protocol and what its goals can refer to, or null if its language or a role has errors.</summary>
    public static (ProtocolDefinition Definition, Vocabulary Vocabulary)? Read(SList form, SearchLimits limits, Diagnostics diagnostics)
    {
        if (form.Items is not [_, SSymbol name, SSymbol algebra, .. var items])
        {
            throw form.Expected("(defprotocol NAME basic (defrole …) …)");
        }

        if (algebra.Name is not ("basic" or "diffie-hellman"))
        {
            diagnostics.Error("UnknownAlgebra", $"There is no algebra '{algebra}'. Write basic or diffie-hellman.", algebra.Source);
        }

        var errors = diagnostics.ErrorCount;
        var language = Language.Read(items, diagnostics);
        var (roles, annotations) = diagnostics.ErrorCount > errors ? ([], []) : ReadRoles(form, language, diagnostics);
        if (diagnostics.ErrorCount > errors)
        {
            return null;
        }

        var vocabulary = new Vocabulary(language, roles);
        var rules = new List<Rule>();
        var names = new DistinctNames();
        diagnostics.AttemptEach(items.Select(Declarations.Unwrap), item =>
        {
            if (item.Head is not ("defrule" or "defgenrule"))
            {
                Declarations.PassOver(Declarations.Entry(item), Declarations.OfProtocol, "a protocol", diagnostics);
            }
            else if (ReadRule((SList)item, vocabulary, diagnostics) is { } rule)
            {
                rules.Add(rule with { Name = names.Take(rule.Name) });
            }
        });
        diagnostics.AttemptEach(annotations, annotation =>
        {
            if (SentenceReader.ReadRule(annotation, vocabulary, diagnostics) is { Hypothesis.Atoms: [RoleAtom { Height: var height }] } sentence)
            {
                rules.Add(new Rule(names.Take($"{annotation.Kind}-{annotation.Role}-{height}"), sentence, annotation.Conclusion.Source));
            }
        });

        var definition = new ProtocolDefinition(name.Name, roles)
        {
            Rules = [.. rules],
            Signature = language.Signature,
            Choices = Choices.Independent,
            Limits = limits,
            Source = form.Source,
        };
        diagnostics.AttemptEach(Declarations.Extensions(items), entry => definition = ExtensionNotes.Apply(definition, entry));
        diagnostics.AddRange(ExclusiveOr.Findings(definition));
        return (definition, vocabulary);
    }

    private static (ImmutableArray<Role>, List<Annotation>) ReadRoles(SList protocol, Language language, Diagnostics diagnostics)
    {
        var forms = protocol.Items.Where(item => item.Head == "defrole").Cast<SList>()
            .Where(form => !PublisherRole.Is(form))
            .ToList();
        protocol.CheckCount(forms.Count, InputLimits.Roles, "roles");
        var roles = new List<Role>();
        var annotations = new List<Annotation>();
        diagnostics.AttemptEach(forms, form =>
        {
            if (RoleReader.Read(form, language, diagnostics) is var (role, stated))
            {
                roles.Add(roles.Exists(other => other.Name == role.Name)
                    ? throw form.Error("DuplicateRole", $"There are two roles named '{role}'. Rename one.")
                    : role);
                annotations.AddRange(stated);
            }
        });
        return ([.. roles], annotations);
    }

    private static Rule? ReadRule(SList form, Vocabulary vocabulary, Diagnostics diagnostics)
    {
        if (form.Items is not [_, SSymbol name, var sentence, .. var notes])
        {
            throw form.Expected($"({form.Head} NAME (forall …))");
        }

        var repeatsNote = Declarations.Extensions(notes).Any(note => note.Head == RoleNotes.ForCpsa);
        if (repeatsNote || (form.Head == "defgenrule" && IsBuiltIn().IsMatch(name.Name)))
        {
            return null;
        }

        if (form.Head == "defgenrule" && !IsFromDeclaration().IsMatch(name.Name))
        {
            diagnostics.Warning(
                "GeneratedRule",
                $"The rule {name} is applied, although CPSA passes over a defgenrule. Write defrule, and both will apply it.",
                form.Source);
        }

        diagnostics.AttemptEach(notes, note => Declarations.PassOver(
            note.Head == "forall"
                ? throw note.Error("Malformed", "A rule has one sentence. Give this one a defrule of its own.")
                : Declarations.Entry(note),
            [],
            "a rule",
            diagnostics));
        return SentenceReader.ReadRule(sentence, vocabulary, diagnostics) is { } read
            ? Declarations.Extensions(notes).Aggregate(new Rule(name.Name, read, form.Source), ExtensionNotes.Apply)
            : null;
    }

    /// <summary>
    /// The names under which CPSA prints its laws of inequality and of state, which the search has built in.
    /// </summary>
    [GeneratedRegex(@"^(neqRl_(indx|strd|mesg)|no-interruption|(cake|scissors|shears|invShears)Rule|discrete(After|Before)|trRl_.+-at-\d+|(cau|eff)-.+-\d+)$")]
    private static partial Regex IsBuiltIn();

    /// <summary>The names under which CPSA prints the rules that only repeat a role's declarations.</summary>
    [GeneratedRegex(@"^(gen-st|fact|assume)-.+\d$")]
    private static partial Regex IsFromDeclaration();
}
