using ProtocolGoals.Algebra;

namespace ProtocolGoals.Search;

/// <summary>
/// The ways in which some messages can carry a critical term only inside an escape set. A run's earlier events must, if
/// it is to be the first to expose the term.
/// </summary>
internal sealed class Concealment(
    Term criticalTerm, Term[] escapeSet, Patterns patterns, CancellationToken cancellation)
{
    // An instance of a pattern can bring new places to hide, so nothing else bounds how many a run may seem to need.
    private const int MaxInstances = 64;

    /// <summary>
    /// The unifiers, extending the given one, that hide the term in all the messages. Whichever twin sent the first
    /// message that is needed can be taken for the one that the skeleton has. So patterns come in only once the run
    /// <paramref name="isTied"/> to that one.
    /// </summary>
    public List<Substitution> Of(ReadOnlySpan<Term> messages, Substitution unifier, bool isTied)
    {
        var found = new List<Substitution>();
        Hide(messages, unifier, escapeSet, isTied, found);
        return found;
    }

    private void Hide(
        ReadOnlySpan<Term> messages, Substitution unifier, Term[] covers, bool isTied, List<Substitution> found)
    {
        cancellation.ThrowIfCancellationRequested();
        if (covers.Length - escapeSet.Length > MaxInstances)
        {
            throw new TermOverflowException();
        }

        if (FirstExposure(messages, unifier, covers) is not { } ancestors)
        {
            found.Add(unifier);
            return;
        }

        foreach (var ancestor in ancestors)
        {
            foreach (var member in escapeSet)
            {
                foreach (var hidden in Unify(ancestor, member, unifier))
                {
                    Hide(messages, hidden, covers, isTied || patterns.Varies(member), found);
                }
            }

            foreach (var template in isTied ? patterns.Templates : [])
            {
                var extended = unifier;
                var instance = patterns.Instantiate(template, ref extended);
                foreach (var hidden in Unify(ancestor, instance, extended))
                {
                    Hide(messages, hidden, [.. covers, instance], isTied, found);
                }
            }
        }
    }

    /// <summary>What surrounds the first place where the term is exposed; null if there is no such place.</summary>
    private List<Term>? FirstExposure(ReadOnlySpan<Term> messages, Substitution unifier, Term[] covers)
    {
        var (term, around) = (unifier.Apply(criticalTerm), new List<Term>());
        foreach (var message in messages)
        {
            if (AuthenticationTest.Exposes(message, term, covers, unifier, around))
            {
                return around;
            }
        }

        return null;
    }

    private static Solutions<Substitution> Unify(Term ancestor, Term member, Substitution unifier) =>
        Unification.MayUnify(ancestor, member) ? Unification.Unify(ancestor, member, unifier) : default;
}
