using ProtocolGoals.Algebra;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.HonestRuns;

/// <summary>Finds how the role of a run would write a value of that run.</summary>
internal static class OwnTerms
{
    /// <summary>The part of its messages or named terms that has the value; null if there is none.</summary>
    public static Term? PartFor(this Strand run, Term value) => run.Role.Parts()
        .FirstOrDefault(part => run.Role.HeightOf(part) <= run.Length && run.ValueOf(part) == value);

    /// <summary>That part, or else the value written over the role's variables; null if it lacks one.</summary>
    public static Term? TermFor(this Strand run, Term value)
    {
        var variables = run.Role.ParametersAt(run.Length).Where(own => !own.IsIndeterminate);
        var byValue = variables.Cast<Term>().DistinctBy(run.ValueOf).ToDictionary(run.ValueOf);
        return run.PartFor(value)
            ?? (value.Variables().All(byValue.ContainsKey) ? value.Replace(variable => byValue[variable]) : null);
    }
}
