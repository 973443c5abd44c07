using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;

namespace ProtocolGoals;

/// <summary>Evaluates formulas in one skeleton, for users who name its values as they see them.</summary>
internal sealed class Evaluation
{
    private readonly Skeleton _skeleton;
    private readonly CancellationToken _cancellation;
    private readonly Dictionary<string, (Variable Variable, Term Value)> _named = [];

    public Evaluation(Skeleton skeleton, CancellationToken cancellation)
    {
        (_skeleton, _cancellation) = (skeleton, cancellation);
        foreach (var variable in skeleton.Existing().Variables.Where(variable => variable.Sort.Kind != SortKind.Point))
        {
            _named[variable.Name] = (variable, variable);
        }

        // The claim's names come first, so that a goal's conclusion means here what it means in the goal.
        foreach (var variable in skeleton.Claim?.Variables ?? [])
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
    public IEnumerable<List<(string Name, string Value)>> Assignments(IEnumerable<Variable> free, Conclusion formula)
    {
        var given = Binding.Of(free.Where(variable => _named.ContainsKey(variable.Name)).Select(variable => (variable, _named[variable.Name].Value)));
        return Extensions(free, formula, given);
    }

    /// <summary>
    /// The assignments that satisfy both sides of a sentence, or null if one satisfies the hypothesis alone.
    /// </summary>
    public List<List<(string Name, string Value)>>? Assignments(Sentence sentence)
    {
        var cases = Satisfaction.Assignments(_skeleton.Body, sentence.Hypothesis.Atoms, Binding.Empty)
            .Select(assignment => Extensions(sentence.Hypothesis.Variables, sentence.Conclusion, assignment).ToList())
            .ToList();
        return cases.Exists(extensions => extensions.Count == 0) ? null : [.. cases.SelectMany(extensions => extensions).DistinctBy(Key)];
    }

    private string Key(List<(string Name, string Value)> assignment)
    {
        _cancellation.ThrowIfCancellationRequested();
        return string.Join('\n', assignment);
    }

    private IEnumerable<List<(string Name, string Value)>> Extensions(IEnumerable<Variable> free, Conclusion formula, Binding given) => formula.Disjuncts
        .SelectMany(disjunct => Satisfaction.Assignments(_skeleton.Body, disjunct.Atoms, given).Select(found => free.Union(disjunct.Existentials)
            .Where(variable => found[variable] is not null)
            .Select(variable => (variable.Name, found[variable]!.ToString()))
            .ToList()))
        .DistinctBy(Key);
}
