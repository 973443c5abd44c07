using ProtocolGoals.Algebra;

namespace ProtocolGoals.Formats.Notation;

/// <summary>
/// A variable of a formula while its sort is being inferred. Once it has a <see cref="Term"/>, its sort is settled.
/// </summary>
internal sealed class FormulaVariable(string name, Source source)
{
    public string Name { get; } = name;

    public Source Source { get; } = source;

    /// <summary>The narrowest sort that its uses so far demand.</summary>
    public Sort? Sort { get; private set; }

    /// <summary>The sort to take if no use demands one.</summary>
    public Sort? Hint { get; set; }

    /// <summary>Whether it stands under <c>inv</c>, and so is a key.</summary>
    public bool IsInverted { get; set; }

    /// <summary>Whether it stands anywhere but before <c>^</c>.</summary>
    public bool StandsAlone { get; set; }

    /// <summary>Whether a quantifier, or a role's parameter of its name, shows that it is a variable.</summary>
    public bool IsBound { get; set; }

    public bool IsDeclared { get; private set; }

    public Term? Term { get; set; }

    public void Declare(Sort sort) => (Sort, IsDeclared, IsBound) = (sort, true, true);

    /// <summary>
    /// Narrows its sort. A demand that cannot be met is passed over, and reported when the term is built.
    /// </summary>
    public void Demand(Sort sort)
    {
        if (!IsDeclared && Term is null && (Sort is null || (Sort != SortNames.Base && Sort.Includes(sort))))
        {
            Sort = sort == Sorts.Message ? Sort ?? sort : sort;
        }
    }
}
