namespace ProtocolGoals.Formats.Notation;

/// <summary>An atomic formula whose predicate is known, and the variable that each name stands for in it.</summary>
internal sealed record Conjunct(Application Application, Func<NameSyntax, FormulaVariable> Find)
{
    public IEnumerable<FormulaVariable> Variables =>
        Application.Arguments.SelectMany(argument => argument.Syntax.Names).Select(Find);
}

/// <summary>One alternative of a formula, between the inference of its sorts and the building of its atoms.</summary>
internal sealed class Conjunction(bool mayShadow)
{
    /// <summary>Whether <c>exists</c> may bind the name of a free variable.</summary>
    public bool MayShadow { get; } = mayShadow;

    public List<Conjunct> Parts { get; } = [];

    /// <summary>The variable of each <see cref="Binder"/>, and of each occurrence of <c>_</c>.</summary>
    public Dictionary<object, FormulaVariable> Bound { get; } = new(ReferenceEqualityComparer.Instance);
}
