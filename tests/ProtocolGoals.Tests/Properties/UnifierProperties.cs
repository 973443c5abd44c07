using CsCheck;
using ProtocolGoals.Algebra;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Tests.Properties;

/// <summary>
/// Unification against brute force: every unifier is a solution, and every small solution is an instance of a unifier.
/// </summary>
public class UnifierProperties
{
    private static readonly Variable[] Names = [new(0, "a", Sorts.Name), new(1, "b", Sorts.Name), new(2, "c", Sorts.Name), new(3, "d", Sorts.Name)];
    private static readonly Variable[] Keys = [new(4, "j", Sorts.AsymmetricKey), new(5, "k", Sorts.AsymmetricKey)];
    private static readonly Variable[] Messages = [new(6, "m", Sorts.Message), new(7, "t", Sorts.Message)];
    private static readonly Variable Secret = new(8, "s", Sorts.SymmetricKey);
    private static readonly Variable[] Randoms = [.. "wxyz".Select((name, i) => new Variable(9 + i, $"{name}", Sorts.RandomExponent))];
    private static readonly Variable[] Exponents = [.. "efh".Select((name, i) => new Variable(13 + i, $"{name}", Sorts.Exponent))];

    private static readonly Gen<Term> Name = OneOf(Names);
    private static readonly Gen<Term> SharedKey = Gen.Select(Name, Name, Terms.SharedKey);
    private static readonly Gen<Term> AsymmetricKey = Gen.OneOf(OneOf(Keys), Name.Select(owner => Terms.PublicKey(owner)))
        .Select(Gen.Bool, (key, isInverse) => isInverse ? Terms.Inverse(key) : key);
    private static readonly Gen<Term> SymmetricKey = Gen.OneOf(SharedKey, Gen.Select(Name, Name, Terms.LongTermKey), Gen.Const<Term>(Secret));

    [Fact]
    public void Unifiers_unify_and_are_most_general() =>
        Assert.InRange(Draw(Alike(3), 400).Count(pair => AgreesWithBruteForce(pair.Left, pair.Right) > 0), 100, 350);

    [Fact]
    public void Unifiers_of_shared_keys_cover_both_orders_of_their_owners()
    {
        var counts = Draw(SharedKey.Array[4], 300).Select(keys => AgreesWithBruteForce(Terms.Pair(keys[0], keys[1]), Terms.Pair(keys[2], keys[3]))).ToList();

        Assert.Contains(counts, count => count > 1);
    }

    [Fact]
    public void Unifiers_of_exponents_give_every_small_solution()
    {
        var variable = Gen.OneOf(OneOf(Randoms), OneOf(Randoms), OneOf(Exponents));
        var exponent = Gen.Select(variable, Gen.Int[0, 5], (factor, i) =>
            new Factor((Variable)factor, new[] { 1, 1, 2, 2, -1, 3 }[i])).Array[1, 4].Select(Product.Of);
        var counts = Draw(Gen.Select(exponent, exponent), 250).Select(pair => SolvesAsBruteForceDoes(pair.Item1, pair.Item2)).ToList();

        Assert.Contains(0, counts);
        Assert.Contains(counts, count => count > 1);
    }

    private static Gen<Term> OneOf(Variable[] variables) => Gen.Int[0, variables.Length - 1].Select(Term (i) => variables[i]);

    private static List<T> Draw<T>(Gen<T> generator, int count)
    {
        var random = new PCG(5, 5);
        return [.. Enumerable.Range(0, count).Select(_ => generator.Generate(random, null, out var _))];
    }

    /// <summary>Two terms of much the same form, since two that are drawn apart hardly ever unify.</summary>
    private static Gen<(Term Left, Term Right)> Alike(int depth)
    {
        var leaves = Gen.OneOf(Gen.Select(Name, Name), Gen.Select(AsymmetricKey, AsymmetricKey), Gen.Select(SymmetricKey, SymmetricKey),
            Gen.Select(Name, SymmetricKey));
        if (depth == 0)
        {
            return leaves;
        }

        var (inner, message) = (Alike(depth - 1), OneOf(Messages));
        return Gen.OneOf(
            leaves,
            Gen.Select(inner, inner, (one, other) => (Terms.Pair(one.Left, other.Left), Terms.Pair(one.Right, other.Right))),
            Gen.Select(inner, AsymmetricKey, AsymmetricKey, (body, one, other) => (Terms.Encryption(body.Left, one), Terms.Encryption(body.Right, other))),
            inner.Select(body => (Terms.Hash(body.Left), Terms.Hash(body.Right))),
            Gen.Select(inner, message, Gen.Bool, (pair, variable, isLeft) => isLeft ? (variable, pair.Right) : (pair.Left, variable)));
    }

    /// <summary>
    /// Tries each way to give the atoms a few values and the mesg variables a subterm, and returns the number of
    /// unifiers.
    /// </summary>
    private static int AgreesWithBruteForce(Term left, Term right)
    {
        var unifiers = Unification.Unify(left, right).ToList();
        Assert.All(unifiers, unifier => Assert.Equal(unifier.Apply(left), unifier.Apply(right)));

        var problem = Terms.Pair(left, right);
        var variables = problem.Variables().OrderBy(variable => variable.IsIndeterminate).ToList();
        IEnumerable<Binding> assignments = [Binding.Empty];
        foreach (var variable in variables)
        {
            assignments = assignments.SelectMany(partial => ValuesFor(variable, problem, partial).Select(value => partial.With(variable, value)));
        }

        foreach (var solution in assignments.Take(20_000).Where(assignment => assignment.Apply(left) == assignment.Apply(right)))
        {
            Assert.True(
                unifiers.Exists(unifier => variables.TrueForAll(variable => solution.Apply(unifier.Apply(variable)) == solution[variable])),
                $"No unifier of {left} and {right} gives {string.Join(", ", variables.Select(variable => $"{variable} = {solution[variable]}"))}.");
        }

        return unifiers.Count;
    }

    private static IEnumerable<Term> ValuesFor(Variable variable, Term problem, Binding partial) =>
        variable.IsIndeterminate ? problem.All().Select(partial.Apply).Distinct()
        : variable.Sort == Sorts.Name ? Names.Take(Math.Min(variable.Id + 1, 3))
        : variable == Secret ? [Secret, Terms.SharedKey(Names[0], Names[1]), Terms.LongTermKey(Names[0], Names[1]), Terms.LongTermKey(Names[0], Names[0])]
        : new Term[] { Keys[0], Terms.PublicKey(Names[0]), Terms.PublicKey(Names[1]) }.SelectMany(key => new[] { key, Terms.Inverse(key) });

    /// <summary>
    /// Maps the random exponents to independent atoms in every way. The equation then falls apart into one over the
    /// integers for each atom, whose unknowns are that atom's degrees in the expt variables.
    /// </summary>
    private static int SolvesAsBruteForceDoes(Term left, Term right)
    {
        var unifiers = Unification.Unify(left, right).ToList();
        Assert.All(unifiers, unifier => Assert.Equal(unifier.Apply(left), unifier.Apply(right)));

        var unknowns = Exponents.Where(Terms.Pair(left, right).Mentions).ToArray();
        foreach (var atomOf in Vectors(Randoms.Length, 3)
            .Where(atoms => atoms.Index().All(at => at.Item >= 0 && at.Item <= atoms[..at.Index].Append(-1).Max() + 1)))
        {
            var solutions = Enumerable.Range(0, Randoms.Length).Select(atom =>
                Vectors(unknowns.Length, 2).Where(degrees => Degree(left, atom, unknowns, degrees) == Degree(right, atom, unknowns, degrees))
                    .ToList()).ToList();
            Assert.True(
                solutions.Exists(found => found.Count == 0) || unifiers.Exists(unifier =>
                    Randoms.All(random => atomOf[Array.IndexOf(Randoms, unifier.Apply(random))] == atomOf[Array.IndexOf(Randoms, random)])
                    && Enumerable.Range(0, Randoms.Length).All(atom => Reaches(unifier, atom, solutions[atom]))),
                $"No unifier of {left} and {right} gives all solutions in which w, x, y and z are the atoms {string.Join(", ", atomOf)}.");

            int Degree(Term exponent, int atom, Variable[] variables, int[] degrees) => Product.FactorsOf(exponent).Sum(factor => factor.Degree
                * (factor.Variable.IsAtom
                    ? (atomOf[Array.IndexOf(Randoms, factor.Variable)] == atom ? 1 : 0)
                    : degrees[Array.IndexOf(variables, factor.Variable)]));

            bool Reaches(Substitution unifier, int atom, List<int[]> wanted)
            {
                var images = Array.ConvertAll(unknowns, unifier.Apply);
                var free = images.SelectMany(image => image.Variables()).Where(variable => !variable.IsAtom).Distinct().ToArray();
                var missing = wanted.Select(degrees => string.Join(' ', degrees)).ToHashSet();
                return new[] { 2, 6, 16 }.SelectMany(most => Vectors(free.Length, most))
                    .Any(degrees => missing.Remove(string.Join(' ', images.Select(image => Degree(image, atom, free, degrees)))) && missing.Count == 0);
            }
        }

        return unifiers.Count;
    }

    private static IEnumerable<int[]> Vectors(int length, int most) =>
        length == 0 ? [[]] : Vectors(length - 1, most).SelectMany(start => Enumerable.Range(-most, (2 * most) + 1).Select(int[] (last) => [.. start, last]));
}
