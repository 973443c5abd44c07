using ProtocolGoals.Algebra;

namespace ProtocolGoals.Search;

/// <summary>
/// Further members of an escape set: every instance of a template, with any values for the wildcards. They stand for
/// what the twins of a run send, which is what the run sends with other values for the <paramref name="Varying"/> ones.
/// </summary>
internal sealed record Patterns(Term[] Templates, Variable[] Wildcards, Variable[] Varying)
{
    public static readonly Patterns None = new([], [], []);

    /// <summary>The patterns of an escape set, with wildcards numbered from <paramref name="firstId"/>.</summary>
    public static Patterns Of(Term[] escapeSet, Variable[] varying, int firstId)
    {
        varying = WithPartners(varying, escapeSet);
        Variable[] wildcards = [.. varying.Select((variable, i) => variable.WithId(firstId + i))];
        var renaming = Binding.Of(varying.Zip(wildcards, (variable, wildcard) => (variable, (Term)wildcard)));
        Term[] templates = [.. escapeSet.Where(member => varying.Any(member.Mentions)).Select(renaming.Apply)];
        return new(templates, wildcards, varying);
    }

    /// <summary>Whether a twin may have another term in this one's place.</summary>
    public bool Varies(Term term) => Varying.Length > 0 && Array.Exists(Varying, term.Mentions);

    /// <summary>A template with variables of its own, which the unifier invents.</summary>
    public Term Instantiate(Term template, ref Substitution unifier)
    {
        var renaming = Binding.Empty;
        foreach (var wildcard in Wildcards)
        {
            unifier = unifier.Invent(wildcard.Name, wildcard.Sort, out var invented);
            renaming = renaming.With(wildcard, invented);
        }

        return template.Replace(variable => variable.Id >= 0 ? renaming[variable] ?? variable : variable);
    }

    /// <summary>
    /// A twin may have the same bltk key or product with its variables exchanged, so those vary all together.
    /// </summary>
    private static Variable[] WithPartners(Variable[] varying, Term[] escapeSet)
    {
        var partners = escapeSet.SelectMany(member => member.All())
            .Where(part => part.Kind is TermKind.SharedKey or TermKind.Product && varying.Any(part.Mentions))
            .SelectMany(part => part.Variables());
        Variable[] all = [.. varying.Union(partners)];
        return all.Length == varying.Length ? varying : WithPartners(all, escapeSet);
    }
}
