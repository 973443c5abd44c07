using ProtocolGoals.Caveats;
using ProtocolGoals.Models;
using ProtocolGoals.Prose;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>Reads a <c>defprotocol</c>: its language, its roles, and its rules.</summary>
internal static class ProtocolReader
{
    /// <summary>The protocol and what its goals can refer to, or null if its language or a role has errors.</summary>
    public static (ProtocolDefinition Definition, Vocabulary Vocabulary)? Read(
        SList form,
        SearchLimits limits,
        Diagnostics diagnostics)
    {
        if (form.Items is not [_, SSymbol name, SSymbol algebra, .. var items])
        {
            throw form.Expected("(defprotocol NAME basic (defrole …) …)");
        }

        if (algebra.Name is not ("basic" or "diffie-hellman"))
        {
            diagnostics.Error(
                "UnknownAlgebra",
                $"There is no algebra '{algebra}'. Write basic or diffie-hellman.",
                algebra.Source);
        }

        var errors = diagnostics.ErrorCount;
        var language = LanguageReader.Read(items, diagnostics);
        if (diagnostics.ErrorCount > errors)
        {
            return null;
        }

        var (roles, annotations) = ReadRoles(form, language, diagnostics);
        if (diagnostics.ErrorCount > errors)
        {
            return null;
        }

        var vocabulary = new Vocabulary(language, roles);
        var rules = new RuleReader(vocabulary, diagnostics);
        diagnostics.AttemptEach(items.Select(Declarations.Unwrap), item =>
        {
            if (item.Head is "defrule" or "defgenrule")
            {
                rules.Add((SList)item);
            }
            else
            {
                Declarations.PassOver(Declarations.Entry(item), Declarations.OfProtocol, "a protocol", diagnostics);
            }
        });
        diagnostics.AttemptEach(annotations, rules.Add);

        var definition = new ProtocolDefinition(name.Name, roles)
        {
            Rules = [.. rules.Rules],
            Signature = language.Signature,
            Choices = Choices.Independent,
            Limits = limits,
            Source = form.Source,
        };
        var notes = Declarations.Extensions(items);
        diagnostics.AttemptEach(notes, note => definition = ExtensionNotes.Apply(definition, note));
        diagnostics.AddRange(ExclusiveOr.In(definition).Select(CaveatWording.Of));
        return (definition, vocabulary);
    }

    private static (ImmutableArray<Role>, List<Annotation>) ReadRoles(
        SList protocol,
        Language language,
        Diagnostics diagnostics)
    {
        var forms = protocol.Items.Where(item => item.Head == "defrole").Cast<SList>()
            .Where(form => !PublisherRole.Is(form))
            .ToList();
        protocol.CheckCount(forms.Count, InputLimits.Roles, "roles");
        var roles = new List<Role>();
        var annotations = new List<Annotation>();
        diagnostics.AttemptEach(forms, form =>
        {
            if (RoleReader.Read(form, language, diagnostics) is not var (role, stated))
            {
                return;
            }

            if (roles.Exists(other => other.Name == role.Name))
            {
                throw form.Error("DuplicateRole", $"There are two roles named '{role}'. Rename one.");
            }

            roles.Add(role);
            annotations.AddRange(stated);
        });
        return ([.. roles], annotations);
    }
}
