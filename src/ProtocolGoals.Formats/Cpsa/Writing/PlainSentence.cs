using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// Rewrites a sentence into an equivalent one without derived parameters, and without equations between messages in its
/// hypothesis.
/// </summary>
internal sealed class PlainSentence
{
    private int _nextId;

    private PlainSentence(Sentence sentence) =>
        _nextId = sentence.Atoms.SelectMany(atom => atom.Variables).Select(variable => variable.Id + 1).DefaultIfEmpty().Max();

    /// <summary>One sentence for each most general solution of the hypothesis's equations.</summary>
    public static List<Sentence> Of(Sentence sentence)
    {
        var rewriter = new PlainSentence(sentence);
        var hypothesis = rewriter.Expand(sentence.Hypothesis.Atoms, []);
        var disjuncts = sentence.Conclusion.Disjuncts.Select(disjunct =>
        {
            List<Variable> existentials = [.. disjunct.Existentials];
            var atoms = rewriter.Expand(disjunct.Atoms, existentials);
            return new Disjunct([.. existentials], atoms);
        });
        var equations = hypothesis.OfType<RelationAtom>().Where(atom => atom.Relation == Relation.Equal && atom.First.Sort.Kind < SortKind.Point)
            .ToList();
        var rest = new Sentence(new Claim([.. hypothesis.Except(equations)]), new Conclusion([.. disjuncts]));
        return Unification.Unify(
            equations.Select(atom => atom.Second!).ToArray(), equations.Select(atom => atom.First).ToArray(), Substitution.Identity).ToList()
            .ConvertAll(unifier => rest.Map(atom => atom.Map(unifier.Apply)));
    }

    private ImmutableArray<Atom> Expand(ImmutableArray<Atom> atoms, List<Variable> invented) =>
        [.. atoms.SelectMany(atom => atom is RoleAtom role ? Expand(role, invented) : [atom])];

    /// <summary>
    /// The role predicate with only variables as parameters, each with a value of its own sort, and the equations that
    /// this takes.
    /// </summary>
    private List<Atom> Expand(RoleAtom atom, List<Variable> invented)
    {
        var values = new Dictionary<Variable, Term>();
        var pending = atom.Arguments.Where(argument => !Assign(argument.Parameter.Term, argument.Value)).ToList();
        var equations = pending.ConvertAll(
            argument => new RelationAtom(Relation.Equal, argument.Value, argument.Parameter.Term.Replace(ValueOf)) { Source = atom.Source });
        return [atom with { Arguments = [.. values.Select(pair => new RoleArgument(new Parameter(pair.Key.Name, pair.Key), pair.Value))] }, .. equations];

        bool Assign(Term parameter, Term value) => parameter is Variable variable
            ? variable.Sort.Includes(value.Sort) && values.TryAdd(variable, value)
            : parameter.Kind == TermKind.Power && value.Kind == TermKind.Power && Assign(parameter.Left, value.Left);

        Term ValueOf(Variable variable)
        {
            if (!values.TryGetValue(variable, out var value))
            {
                invented.Add(variable.WithId(_nextId++));
                values[variable] = value = invented[^1];
            }

            return value;
        }
    }
}
