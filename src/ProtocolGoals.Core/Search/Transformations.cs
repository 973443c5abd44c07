using System.Collections.Concurrent;
using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Search;

/// <summary>The instances of a transmission that are the first on their strand to carry a critical term outside an escape set.</summary>
internal sealed record Transformation(Transmission Transmission, List<Substitution> Unifiers);

/// <summary>
/// Finds the transformations of a critical term. They depend on the test's terms and not on its skeleton, and a skeleton
/// inherits most of its tests, so one search remembers them.
/// </summary>
internal sealed class Transformations(ImmutableArray<Role> roles, CancellationToken cancellation)
{
    private const int MaxRemembered = 4000;

    private readonly TransmissionIndex _index = new(roles);
    private readonly ConcurrentDictionary<Question, List<Transformation>> _answers = new(concurrencyLevel: 1, capacity: 31);
    private int _count;

    /// <summary>Whether some role sends on a message of unknown form that it took out of an encryption.</summary>
    public bool HasIndeterminates => _index.HasIndeterminates;

    public List<Transformation> Of(AuthenticationTest test)
    {
        var question = new Question(test.CriticalTerm, test.EscapeSet);
        if (_answers.TryGetValue(question, out var found))
        {
            return found;
        }

        found = [];
        var targets = HasIndeterminates ? AuthenticationTest.TargetTerms(test.CriticalTerm, test.EscapeSet) : [];
        foreach (var transmission in _index.Transmissions)
        {
            var unifiers = new List<Substitution>();
            foreach (var ingredient in transmission.Ingredients)
            {
                Insert(question, transmission, ingredient, test.CriticalTerm, unifiers);
            }

            foreach (var indeterminate in transmission.Indeterminates)
            {
                foreach (var target in targets)
                {
                    Insert(question, transmission, indeterminate, target, unifiers);
                }
            }

            if (unifiers.Count > 0)
            {
                found.Add(new Transformation(transmission, unifiers));
            }
        }

        if (Interlocked.Increment(ref _count) % MaxRemembered == 0)
        {
            _answers.Clear();
        }

        return _answers[question] = found;
    }

    private void Insert(Question question, Transmission transmission, Term ingredient, Term target, List<Substitution> solutions)
    {
        if (Unification.MayUnify(ingredient, target))
        {
            foreach (var unifier in Unification.Unify(ingredient, target))
            {
                Repair(question, transmission, unifier, solutions);
            }
        }
    }

    /// <summary>Hides the critical term in the earlier events, in every way, by unifying what surrounds it with the escape set.</summary>
    private void Repair(Question question, Transmission transmission, Substitution unifier, List<Substitution> solutions)
    {
        cancellation.ThrowIfCancellationRequested();
        var (criticalTerm, escapeSet) = (unifier.Apply(question.CriticalTerm), question.EscapeSet);
        var around = new List<Term>();
        for (var i = 0; i < transmission.Height - 1; i++)
        {
            if (AuthenticationTest.Exposes(transmission.Role.Terms[i], criticalTerm, escapeSet, unifier, around))
            {
                foreach (var ancestor in around)
                {
                    foreach (var member in escapeSet)
                    {
                        foreach (var repaired in Unification.MayUnify(ancestor, member) ? Unification.Unify(ancestor, member, unifier) : default)
                        {
                            Repair(question, transmission, repaired, solutions);
                        }
                    }
                }

                return;
            }
        }

        if (AuthenticationTest.Exposes(transmission.Role.Terms[transmission.Height - 1], criticalTerm, escapeSet, unifier)
            && !solutions.Exists(known => known.Subsumes(unifier) && unifier.Subsumes(known)))
        {
            solutions.Add(unifier);
        }
    }

    /// <summary>Names count as well as numbers here, or a remembered answer could rename a variable.</summary>
    private sealed record Question(Term CriticalTerm, Term[] EscapeSet)
    {
        public bool Equals(Question? other)
        {
            var same = other is not null && EscapeSet.Length == other.EscapeSet.Length && Spelt(CriticalTerm, other.CriticalTerm);
            for (var i = 0; same && i < EscapeSet.Length; i++)
            {
                same = Spelt(EscapeSet[i], other!.EscapeSet[i]);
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

        private static bool Spelt(Term? one, Term? other) => ReferenceEquals(one, other) || (one, other) switch
        {
            (Variable left, Variable right) => left == right && left.Name == right.Name,
            (Product left, Product right) => left == right && left.Factors.Zip(right.Factors).All(pair => Spelt(pair.First.Variable, pair.Second.Variable)),
            (null, _) or (_, null) => false,
            _ => one.Hash == other.Hash && one.Kind == other.Kind && one.Number == other.Number && one.Symbol == other.Symbol
                && Spelt(one.Left, other.Left) && Spelt(one.Right, other.Right),
        };
    }
}
