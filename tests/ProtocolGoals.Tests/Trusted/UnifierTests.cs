using ProtocolGoals.Kernel;
using static ProtocolGoals.Kernel.Algebra;

namespace ProtocolGoals.Tests.Trusted;

/// <summary>The kernel's own unifier, against trying every small value for each variable.</summary>
public class UnifierTests
{
    private static readonly Sort Atomic = new("rndx", SortKind.RandomExponent), Name = new("name", SortKind.Atom);
    private static readonly Constant P = new(0, "p", Atomic), Q = new(1, "q", Atomic);
    private static readonly Variable U = new(0, "u", Atomic), V = new(1, "v", Atomic);
    private static readonly Variable X = new(2, "x", Sort.Exponent), Y = new(3, "y", Sort.Exponent);

    [Fact]
    public void An_exponent_equation_has_just_the_solutions_that_trial_finds()
    {
        var random = new Random(1);
        Symbol[] symbols = [P, Q, U, V, X, Y];
        var solved = 0;
        for (var i = 0; i < 150; i++)
        {
            var factors = symbols.Select(symbol => new Factor(symbol, random.Next(-2, 3) * random.Next(2)));
            var product = Product.Of([.. factors]);
            var unifiers = Substitution.Empty.Unify(product, Product.One).ToList();

            Assert.All(unifiers, unifier => Assert.Equal(Product.One, unifier.Apply(product)));
            foreach (var trial in Trials().Where(trial => product.Replace(variable => trial[variable]) == Product.One))
            {
                Assert.Contains(unifiers, unifier => unifier.Unify(trial.Keys, trial.Values).Any());
                solved++;
            }
        }

        Assert.InRange(solved, 1000, int.MaxValue);
    }

    [Fact]
    public void A_shared_key_matches_in_both_directions()
    {
        var (a, b) = (new Constant(0, "a", Name), new Constant(1, "b", Name));
        var (x, y) = (new Variable(0, "x", Name), new Variable(1, "y", Name));

        var matches = Substitution.Empty.Unify(
            Compound.Of(Operator.SharedKey, null, x, y),
            Compound.Of(Operator.SharedKey, null, b, a));

        Assert.Equal(["a", "b"], matches.Select(match => $"{match.Apply(x)}").Order());
    }

    [Fact]
    public void The_inverse_of_a_variable_matches_either_half_but_never_the_variable()
    {
        var (pattern, key) = (new Variable(0, "x", Sort.AsymmetricKey), new Constant(0, "k", Sort.AsymmetricKey));

        Assert.Equal(key.Inverse(), Substitution.Empty.Unify(pattern.Inverse(), key).Single().Apply(pattern));
        Assert.Equal(key, Substitution.Empty.Unify(pattern.Inverse(), key.Inverse()).Single().Apply(pattern));
        Assert.Empty(Substitution.Empty.Unify(pattern.Inverse(), pattern));
    }

    [Fact]
    public void A_variable_takes_only_values_of_its_sort_that_do_not_contain_it()
    {
        var (name, message) = (new Variable(0, "a", Name), new Variable(1, "m", Sort.Message));

        Assert.Empty(Substitution.Empty.Unify(name, Power(P)));
        Assert.Empty(Substitution.Empty.Unify(U, Product.Multiply(P, Q)));
        Assert.Empty(Substitution.Empty.Unify(message, Compound.Of(Operator.Hash, null, message)));
        Assert.Single(Substitution.Empty.Unify(message, Power(P)));
    }

    private static IEnumerable<Dictionary<Variable, Term>> Trials()
    {
        var atoms = new Term[] { P, Q };
        var products = (
            from p in Enumerable.Range(-1, 3)
            from q in Enumerable.Range(-1, 3)
            select Product.Of([new Factor(P, p), new Factor(Q, q)])).ToList();
        return
            from u in atoms
            from v in atoms
            from x in products
            from y in products
            select new Dictionary<Variable, Term> { [U] = u, [V] = v, [X] = x, [Y] = y };
    }
}
