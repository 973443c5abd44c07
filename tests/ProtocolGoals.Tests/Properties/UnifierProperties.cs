using CsCheck;
using ProtocolGoals.Algebra;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Tests.Properties;

/// <summary>
/// Unification against brute force: every unifier is a solution, and every small solution is an instance of a unifier.
/// </summary>
public class UnifierProperties
{
    private static readonly Variable[] Names = Declare(0, "abcd", Sorts.Name);
    private static readonly Variable[] Keys = [new(4, "j", Sorts.AsymmetricKey), new(5, "k", Sorts.AsymmetricKey)];
    private static readonly Variable[] Messages = [new(6, "m", Sorts.Message), new(7, "t", Sorts.Message)];
    private static readonly Variable Secret = new(8, "s", Sorts.SymmetricKey);
    private static readonly Variable[] Randoms = Declare(9, "wxyz", Sorts.RandomExponent);
    private static readonly Variable[] Exponents = Declare(13, "efh", Sorts.Exponent);

    private static readonly Gen<Term> Name = OneOf(Names);
    private static readonly Gen<Term> SharedKey = Gen.Select(Name, Name, Terms.SharedKey);
    private static readonly Gen<Term> PublicKey = Name.Select(owner => Terms.PublicKey(owner));
    private static readonly Gen<Term> AsymmetricKey = Gen.OneOf(OneOf(Keys), PublicKey)
        .Select(Gen.Bool, (key, isInverse) => isInverse ? Terms.Inverse(key) : key);
    private static readonly Gen<Term> SymmetricKey =
        Gen.OneOf(SharedKey, Gen.Select(Name, Name, Terms.LongTermKey), Gen.Const<Term>(Secret));

    [Fact]
    public void Unifiers_unify_and_are_most_general() =>
        Assert.InRange(Draw(Alike(3), 400).Count(pair => AgreesWithBruteForce(pair.Left, pair.Right) > 0), 100, 350);

    [Fact]
    public void Unifiers_of_shared_keys_cover_both_orders_of_their_owners()
    {
        var counts = Draw(SharedKey.Array[4], 300)
            .Select(keys => AgreesWithBruteForce(Terms.Pair(keys[0], keys[1]), Terms.Pair(keys[2], keys[3])))
            .ToList();

        Assert.Contains(counts, count => count > 1);
    }

    [Fact]
    public void Unifiers_of_exponents_give_every_small_solution()
    {
        var variable = Gen.OneOf(OneOf(Randoms), OneOf(Randoms), OneOf(Exponents));
        var exponent = Gen.Select(variable, Gen.Int[0, 5], (factor, i) =>
            new Factor((Variable)factor, new[] { 1, 1, 2, 2, -1, 3 }[i])).Array[1, 4].Select(Product.Of);
        var counts = Draw(Gen.Select(exponent, exponent), 250)
            .Select(pair => SolvesAsBruteForceDoes(pair.Item1, pair.Item2))
            .ToList();

        Assert.Contains(0, counts);
        Assert.Contains(counts, count => count > 1);
    }

    private static Variable[] Declare(int firstId, string letters, Sort sort) =>
        [.. letters.Select((letter, i) => new Variable(firstId + i, $"{letter}", sort))];

    private static Gen<Term> OneOf(Variable[] variables) =>
        Gen.Int[0, variables.Length - 1].Select(Term (i) => variables[i]);

    private static List<T> Draw<T>(Gen<T> generator, int count)
    {
        var random = new PCG(5, 5);
        return [.. Enumerable.Range(0, count).Select(_ => generator.Generate(random, null, out var _))];
    }

    /// <summary>Two terms of much the same form, since two that are drawn apart hardly ever unify.</summary>
    private static Gen<(Term Left, Term Right)> Alike(int depth)
    {
        var leaves = Gen.OneOf(
            Gen.Select(Name, Name),
            Gen.Select(AsymmetricKey, AsymmetricKey),
            Gen.Select(SymmetricKey, SymmetricKey),
            Gen.Select(Name, SymmetricKey));
        if (depth == 0)
        {
            return leaves;
        }

        var (inner, message) = (Alike(depth - 1), OneOf(Messages));
        return Gen.OneOf(
            leaves,
            Gen.Select(inner, inner, (one, other) =>
                (Terms.Pair(one.Left, other.Left), Terms.Pair(one.Right, other.Right))),
            Gen.Select(inner, AsymmetricKey, AsymmetricKey, (body, one, other) =>
                (Terms.Encryption(body.Left, one), Terms.Encryption(body.Right, other))),
            inner.Select(body => (Terms.Hash(body.Left), Terms.Hash(body.Right))),
            Gen.Select(inner, message, Gen.Bool, (pair, variable, isLeft) =>
                isLeft ? (variable, pair.Right) : (pair.Left, variable)));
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
            assignments = assignments.SelectMany(partial =>
                ValuesFor(variable, problem, partial).Select(value => partial.With(variable, value)));
        }

        foreach (var solution in assignments.Take(20_000).Where(tried => tried.Apply(left) == tried.Apply(right)))
        {
            var values = string.Join(", ", variables.Select(variable => $"{variable} = {solution[variable]}"));
            Assert.True(unifiers.Exists(Covers), $"No unifier of {left} and {right} gives {values}.");

            bool Covers(Substitution unifier) =>
                variables.TrueForAll(variable => solution.Apply(unifier.Apply(variable)) == solution[variable]);
        }

        return unifiers.Count;
    }

    private static IEnumerable<Term> ValuesFor(Variable variable, Term problem, Binding partial) =>
        variable.IsIndeterminate ? problem.All().Select(partial.Apply).Distinct()
        : variable.Sort == Sorts.Name ? Names.Take(Math.Min(variable.Id + 1, 3))
        : variable == Secret ? SymmetricValues()
        : AsymmetricValues().SelectMany(key => new[] { key, Terms.Inverse(key) });

    private static Term[] SymmetricValues() =>
    [
        Secret,
        Terms.SharedKey(Names[0], Names[1]),
        Terms.LongTermKey(Names[0], Names[1]),
        Terms.LongTermKey(Names[0], Names[0]),
    ];

    private static Term[] AsymmetricValues() => [Keys[0], Terms.PublicKey(Names[0]), Terms.PublicKey(Names[1])];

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
            var atoms = Enumerable.Range(0, Randoms.Length);
            var solutions = atoms.Select(SolutionsFor).ToList();
            Assert.True(
                solutions.Exists(found => found.Count == 0) || unifiers.Exists(GivesAll),
                $"No unifier of {left} and {right} gives all solutions "
                + $"in which w, x, y and z are the atoms {string.Join(", ", atomOf)}.");

            List<int[]> SolutionsFor(int atom) => [..
                from degrees in Vectors(unknowns.Length, 2)
                where Degree(left, atom, unknowns, degrees) == Degree(right, atom, unknowns, degrees)
                select degrees];

            bool GivesAll(Substitution unifier) =>
                Randoms.All(random => AtomOf(unifier.Apply(random)) == AtomOf(random))
                && atoms.All(atom => Reaches(unifier, atom, solutions[atom]));

            int AtomOf(Term random) => atomOf[Array.IndexOf(Randoms, random)];

            int Degree(Term exponent, int atom, Variable[] variables, int[] degrees) => (
                from factor in Product.FactorsOf(exponent)
                let share = !factor.Variable.IsAtom ? degrees[Array.IndexOf(variables, factor.Variable)]
                    : AtomOf(factor.Variable) == atom ? 1
                    : 0
                select factor.Degree * share).Sum();

            bool Reaches(Substitution unifier, int atom, List<int[]> wanted)
            {
                var images = Array.ConvertAll(unknowns, unifier.Apply);
                var free = images.SelectMany(image => image.Variables())
                    .Where(variable => !variable.IsAtom)
                    .Distinct()
                    .ToArray();
                var missing = wanted.Select(degrees => string.Join(' ', degrees)).ToHashSet();
                return new[] { 2, 6, 16 }.SelectMany(most => Vectors(free.Length, most))
                    .Select(degrees => string.Join(' ', images.Select(image => Degree(image, atom, free, degrees))))
                    .Any(reached => missing.Remove(reached) && missing.Count == 0);
            }
        }

        return unifiers.Count;
    }

    private static IEnumerable<int[]> Vectors(int length, int most) => length == 0
        ? [[]]
        : from start in Vectors(length - 1, most)
          from last in Enumerable.Range(-most, (2 * most) + 1)
          select (int[])[.. start, last];
}
