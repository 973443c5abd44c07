using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// Rewrites a sentence into an equivalent one without derived parameters, and without equations between messages in its
/// hypothesis.
/// </summary>
internal sealed class PlainSentence
{
    private int _nextId;

    private PlainSentence(Sentence sentence) => _nextId = FirstUnusedId(sentence);

    /// <summary>The number from which on new variables differ from all those of a sentence.</summary>
    public static int FirstUnusedId(Sentence sentence) =>
        sentence.Atoms.SelectMany(atom => atom.Variables).Select(variable => variable.Id + 1).DefaultIfEmpty().Max();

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
        var equations = hypothesis.OfType<RelationAtom>().Where(EquatesMessages).ToList();
        var rest = new Sentence(new Claim([.. hypothesis.Except(equations)]), new Conclusion([.. disjuncts]));

        var rightSides = equations.Select(atom => atom.Second!).ToArray();
        var leftSides = equations.Select(atom => atom.First).ToArray();
        var unifiers = Unification.Unify(rightSides, leftSides, Substitution.Identity).ToList();
        return unifiers.ConvertAll(unifier => rest.Map(atom => atom.Map(unifier.Apply)));
    }

    private static bool EquatesMessages(RelationAtom atom) =>
        atom.Relation == Relation.Equal && atom.First.Sort.Kind < SortKind.Point;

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
        var equations = pending.ConvertAll(Equation);
        var arguments = values.Select(pair => new RoleArgument(new Parameter(pair.Key.Name, pair.Key), pair.Value));
        return [atom with { Arguments = [.. arguments] }, .. equations];

        RelationAtom Equation(RoleArgument argument) =>
            new(Relation.Equal, argument.Value, argument.Parameter.Term.Replace(ValueOf)) { Source = atom.Source };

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
