using System.Collections.Concurrent;
using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Search;

/// <summary>
/// The instances of a transmission that are the first on their strand to carry a critical term outside an escape set.
/// </summary>
internal sealed record Transformation(Transmission Transmission, List<Substitution> Unifiers);

/// <summary>
/// Finds the transformations of a critical term. They depend on the test's terms and not on its skeleton, and a
/// skeleton inherits most of its tests, so one search remembers them.
/// </summary>
internal sealed class Transformations(ImmutableArray<Role> roles, CancellationToken cancellation)
{
    private const int MaxRemembered = 4000;

    private readonly TransmissionIndex _index = new(roles);
    private readonly ConcurrentDictionary<Question, List<Transformation>> _answers =
        new(concurrencyLevel: 1, capacity: 31);
    private int _count;

    /// <summary>Whether some role sends on a message of unknown form that it took out of an encryption.</summary>
    public bool HasIndeterminates => _index.HasIndeterminates;

    public List<Transformation> Of(AuthenticationTest test)
    {
        if (test.Patterns != Patterns.None)
        {
            return Find(test);
        }

        var question = new Question(test.CriticalTerm, test.EscapeSet);
        if (_answers.TryGetValue(question, out var found))
        {
            return found;
        }

        if (Interlocked.Increment(ref _count) % MaxRemembered == 0)
        {
            _answers.Clear();
        }

        return _answers[question] = Find(test);
    }

    /// <summary>
    /// Whether a transmission does something for a test: it exposes the critical term, or puts it at a new place inside
    /// the escape set, from where an indeterminate can take it.
    /// </summary>
    public bool Advances(AuthenticationTest test, Term message, Substitution unifier) =>
        AuthenticationTest.Exposes(message, unifier.Apply(test.CriticalTerm), test.EscapeSet, unifier)
        || (HasIndeterminates && test.HasNewPlace(unifier.Apply(message), unifier.Apply));

    private List<Transformation> Find(AuthenticationTest test)
    {
        var found = new List<Transformation>();
        var concealment = new Concealment(test.CriticalTerm, test.EscapeSet, test.Patterns, cancellation);
        var targets = HasIndeterminates ? AuthenticationTest.TargetTerms(test.CriticalTerm, test.EscapeSet) : [];
        foreach (var transmission in _index.Transmissions)
        {
            var unifiers = new List<Substitution>();
            foreach (var ingredient in transmission.Ingredients)
            {
                Insert(transmission, ingredient, test.CriticalTerm, unifiers);
            }

            foreach (var indeterminate in transmission.Indeterminates)
            {
                targets.ForEach(target => Insert(transmission, indeterminate, target, unifiers));
            }

            if (unifiers.Count > 0)
            {
                found.Add(new Transformation(transmission, unifiers));
            }
        }

        return found;

        void Insert(Transmission transmission, Term ingredient, Term target, List<Substitution> solutions)
        {
            var (role, height, _, _) = transmission;
            if (!Unification.MayUnify(ingredient, target))
            {
                return;
            }

            var earlier = role.Terms.AsSpan(0, height - 1);
            foreach (var inserted in Unification.Unify(ingredient, target))
            {
                foreach (var unifier in concealment.Of(earlier, inserted, isTied: test.Patterns.Varies(target)))
                {
                    if (Advances(test, role.Terms[height - 1], unifier) && !IsAmong(unifier, solutions))
                    {
                        solutions.Add(unifier);
                    }
                }
            }
        }
    }

    private static bool IsAmong(Substitution unifier, List<Substitution> solutions) =>
        solutions.Exists(known => known.Subsumes(unifier) && unifier.Subsumes(known));

    /// <summary>Names count as well as numbers here, or a remembered answer could rename a variable.</summary>
    private sealed record Question(Term CriticalTerm, Term[] EscapeSet)
    {
        public bool Equals(Question? other)
        {
            if (other is null || EscapeSet.Length != other.EscapeSet.Length)
            {
                return false;
            }

            var same = AreSpeltAlike(CriticalTerm, other.CriticalTerm);
            for (var i = 0; same && i < EscapeSet.Length; i++)
            {
                same = AreSpeltAlike(EscapeSet[i], other.EscapeSet[i]);
            }

            return same;
        }

        public override int GetHashCode()
        {
            var hash = CriticalTerm.Hash;
            foreach (var member in EscapeSet)
            {
                hash = Hashing.Mix(hash, member.Hash);
            }

            return hash;
        }

        private static bool AreSpeltAlike(Term? one, Term? other) => ReferenceEquals(one, other) || (one, other) switch
        {
            (Variable left, Variable right) => left == right && left.Name == right.Name,
            (Product left, Product right) => left == right && HaveSameNames(left, right),
            (null, _) or (_, null) => false,
            _ => HaveSameTop(one, other)
                && AreSpeltAlike(one.Left, other.Left)
                && AreSpeltAlike(one.Right, other.Right),
        };

        private static bool HaveSameNames(Product one, Product other) =>
            one.Factors.Zip(other.Factors).All(pair => AreSpeltAlike(pair.First.Variable, pair.Second.Variable));

        private static bool HaveSameTop(Term one, Term other) =>
            one.Hash == other.Hash
            && one.Kind == other.Kind
            && one.Number == other.Number
            && one.Symbol == other.Symbol;
    }
}
