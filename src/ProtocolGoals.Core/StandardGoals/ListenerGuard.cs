using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;

namespace ProtocolGoals.StandardGoals;

/// <summary>
/// A listener repeats what it hears, so that <c>l@2</c> can be ordered. That is no step of a run, and a rule about the
/// second node of any strand must not take it for one.
/// </summary>
internal static class ListenerGuard
{
    /// <summary>The rule, asking for a second step wherever it names a second node with no role predicate.</summary>
    public static Rule Guarded(Rule rule)
    {
        var hypothesis = rule.Sentence.Hypothesis.Atoms;
        var placed = hypothesis.OfType<RoleAtom>().SelectMany(run => run.Node.Variables());
        var loose = hypothesis.SelectMany(atom => atom.Terms).SelectMany(term => term.All())
            .Where(term => term.Kind == TermKind.At && term.Right == Terms.Position(1))
            .SelectMany(term => term.Variables())
            .Except(placed)
            .ToList();
        if (loose.Count == 0)
        {
            return rule;
        }

        var variables = NewVariables.For(rule.Sentence);
        var guards =
            from node in loose
            let step = variables.Like("step", Sorts.Node)
            select new RelationAtom(Relation.Equal, step, Terms.At(node, Terms.Position(1)));
        return rule with { Sentence = rule.Sentence with { Hypothesis = new Claim([.. guards, .. hypothesis]) } };
    }
}
