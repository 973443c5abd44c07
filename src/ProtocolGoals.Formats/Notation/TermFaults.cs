using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.Prose;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Notation;

/// <summary>Words what is wrong with a written term, and how to mend it.</summary>
internal static class TermFaults
{
    public const string UnusedGenerator = "Here 'g' is the generator of Diffie-Hellman, which no role raises. "
        + "If a variable is meant, declare it or rename it.";

    public const string InverseOfElement = "A group element has no inverse here, so this '^-1' changes nothing. "
        + "To undo an exponent x, raise the element to 1/x.";

    public static string Number(int value) =>
        $"There are no numbers in messages. Write a constant as a tag: \"{value}\".";

    public static string UnknownOperator(string name, Signature signature)
    {
        if (ExclusiveOr.IsNamed(name.ToLowerInvariant()))
        {
            return $"'{name}' is not an operator. {InputWording.NoExclusiveOr}";
        }

        var known = CallNames.Offered.Concat(signature.Operators.Select(declared => declared.Name));
        var advice = Spelling.Advice(name, known, "operators");
        return $"'{name}' is not an operator. {advice} A model can declare its own under 'operators'.";
    }

    /// <summary>What a built-in name takes, for a call that gives it something else.</summary>
    public static string Arity(string written, TermKind kind)
    {
        var name = written.ToLowerInvariant();
        var row = Operators.Of(kind);
        if (kind == TermKind.PublicKey && name == row.Name)
        {
            return $"{name} takes a name, as in {name}(a), and may take a label after it, as in {name}(a, \"tls\").";
        }

        return row switch
        {
            { ListsBody: true, Arguments: [_] } =>
                $"{row.Name} takes at least one argument, as in {row.Name}(na, nb).",
            { ListsBody: true } => $"{name} takes a message and then a key, as in {name}(na, a, k).",
            { Arguments: [_] } => $"{written} takes one argument.",
            { Arguments: [var first, var second] } when first == Sorts.Name && second == Sorts.Name =>
                $"{name} takes two names, as in {name}(a, b).",
            _ => $"{written} takes arguments of the sorts {string.Join(", ", row.Arguments)}.",
        };
    }

    public static string GeneratorHides(Term own) =>
        $"Before '^', g is the generator, and not the 'g' of sort {own.Sort} that is declared here. "
        + "To raise that value, give it the sort base. If it is something else, rename it.";

    public static string WrongKey(string name, OperatorKind kind, Term body, Term key)
    {
        if (kind == OperatorKind.SymmetricEncryption)
        {
            return $"{name} needs a symmetric key, and {Show(key)} is asymmetric. Use enc.";
        }

        var example = kind == OperatorKind.Signing ? "sk(a)" : "pk(a)";
        var startsWithKey = body.Unpair()[0].Sort.Kind == SortKind.AsymmetricKey;
        if (key is Variable { IsIndeterminate: true } && !startsWithKey)
        {
            return $"{name} needs an asymmetric key, and {Show(key)} has sort mesg. Give it the sort akey, or use enc.";
        }

        var advice = startsWithKey ? $"{name} takes its key last." : "With a shared key, use mac or enc.";
        return $"{name} needs an asymmetric key, such as {example}, and {Show(key)} is symmetric. {advice}";
    }

    public static string Mismatch(Term term, TermSyntax syntax, string demand)
    {
        var subject = syntax is NameSyntax name ? $"'{name.Name}'" : Show(term);
        return $"{subject} has sort {term.Sort}, but {demand}. Use another term, or change its sort.";
    }

    /// <summary>What to tell someone who multiplies or divides a group element.</summary>
    public static string GroupProduct(string element) =>
        $"{element} is a group element, and group elements cannot be multiplied or divided: only exponents can. "
        + "To derive a key from several elements, hash them together.";

    public static string Show(Term term) =>
        InputLimits.Objection(term) is null ? Spelling.Shorten(term.ToString()) : "this term";
}
