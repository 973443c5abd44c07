using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Skeletons;
using Row = System.Collections.Generic.List<(string Name, string Value)>;

namespace ProtocolGoals.Models;

/// <summary>Evaluates formulas in one skeleton, for users who name its values as they see them.</summary>
internal sealed class Evaluation
{
    private readonly Preskeleton _skeleton;
    private readonly CancellationToken _cancellation;
    private readonly Dictionary<string, (Variable Variable, Term Value)> _named = [];

    /// <param name="claim">The claim whose variables the assignment gives values.</param>
    public Evaluation(Interpretation skeleton, Claim claim, CancellationToken cancellation)
    {
        (_skeleton, _cancellation) = (skeleton.Skeleton, cancellation);
        foreach (var variable in _skeleton.Variables.Where(variable => variable.Sort.Kind != SortKind.Point))
        {
            _named[variable.Name] = (variable, variable);
        }

        // The claim's names prevail, so that a goal's conclusion means here what it means in the goal.
        foreach (var variable in claim.Variables)
        {
            if (skeleton.Assignment[variable] is { } value)
            {
                _named[variable.Name] = (variable, value);
            }
        }
    }

    /// <summary>The names that already have a value: those of the skeleton's claim, and its own variables.</summary>
    public IEnumerable<Variable> Known => _named.Values.Select(entry => entry.Variable);

    /// <summary>
    /// The assignments that satisfy a formula. Free variables with known names have their values; the others range over
    /// all.
    /// </summary>
    public IEnumerable<Row> Assignments(IEnumerable<Variable> free, Conclusion formula)
    {
        var known = free.Where(variable => _named.ContainsKey(variable.Name));
        var given = Binding.Of(known.Select(variable => (variable, _named[variable.Name].Value)));
        return Extensions(free, formula, given);
    }

    /// <summary>
    /// The assignments that satisfy both sides of a sentence, or null if one satisfies the hypothesis alone.
    /// </summary>
    public List<Row>? Assignments(Sentence sentence)
    {
        var cases = Satisfaction.Assignments(_skeleton, sentence.Hypothesis.Atoms, Binding.Empty)
            .Select(assignment => Extensions(sentence.Hypothesis.Variables, sentence.Conclusion, assignment).ToList())
            .ToList();
        var isRefuted = cases.Exists(extensions => extensions.Count == 0);
        return isRefuted ? null : [.. cases.SelectMany(extensions => extensions).DistinctBy(Key)];
    }

    private static Row Values(IEnumerable<Variable> variables, Binding assignment) =>
    [
        .. from variable in variables
           let value = assignment[variable]
           where value is not null
           select (variable.Name, value.ToString()),
    ];

    private string Key(Row assignment)
    {
        _cancellation.ThrowIfCancellationRequested();
        return string.Join('\n', assignment);
    }

    private IEnumerable<Row> Extensions(IEnumerable<Variable> free, Conclusion formula, Binding given)
    {
        var rows =
            from disjunct in formula.Disjuncts
            from found in Satisfaction.Assignments(_skeleton, disjunct.Atoms, given)
            select Values(free.Union(disjunct.Existentials), found);
        return rows.DistinctBy(Key);
    }
}
