using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// An atom seems to originate at a node, but nothing says that it must: the strand may have had it earlier, in the
/// place of another value. These branches are the difference between the two settings of choices.
/// <paramref name="test"/> is the one that the candidate solves, if there is one.
/// </summary>
internal sealed class Relays(
    SearchContext context, Preskeleton candidate, Assumption loose, Node? sender, AuthenticationTest? test)
{
    private readonly Node _origin = loose.Origin!.Value;

    /// <summary>The instances of the candidate in which the strand has the atom earlier.</summary>
    public IEnumerable<Preskeleton> Instances()
    {
        var (kind, atom, _) = loose;
        foreach (var (_, part) in EarlierParts())
        {
            var sealedTerms = (test?.EscapeSet ?? []).Where(member => member.Operator.Opening == Opening.WithKey);
            IEnumerable<Term> values = part.IsIndeterminate ? [atom, .. sealedTerms]
                : kind == AssumptionKind.Ugen ? [atom, Terms.Inverse(atom)]
                : [atom];
            foreach (var unifier in values.Distinct().SelectMany(value => Unification.Unify(part, value).ToList()))
            {
                // A member of the escape set is only a relay if it does hold the atom.
                if (Origination.FirstUse(kind, unifier.Apply(atom), [unifier.Apply(part)]) == 0)
                {
                    foreach (var instance in KeepSenderFirst(unifier))
                    {
                        yield return instance;
                    }
                }
            }
        }
    }

    /// <summary>
    /// What to tell the user if a message of unknown form could hide the atom, so that no list of instances is
    /// complete.
    /// </summary>
    public string? Doubt()
    {
        if (!EarlierParts().Any(found => found.Part.IsIndeterminate && !IsTooEarly(found.Node)) || Gains.Enforce(candidate) is not { } ordered || context.IsSettled(ordered))
        {
            return null;
        }

        var strand = candidate.Strands[_origin.Strand];
        var picked = strand.Role.VariablesAt(_origin.Index + 1)
            .OrderByDescending(variable => strand.ValueOf(variable) == loose.Term)
            .FirstOrDefault(variable => loose.Term.Variables().Any(strand.ValueOf(variable).Mentions)) ?? loose.Term;
        return $"{strand.Role} may pick for {picked} a value hidden in a message that it has received, in endlessly many ways. "
            + $"Declare {picked} fresh in {strand.Role}, or use 'choices: independent'.";
    }

    // No role can pick an exponent out of a power, so one that it picks must have been carried to it.
    private IEnumerable<(Node Node, Term Part)> EarlierParts() => Enumerable.Range(0, _origin.Index)
        .Select(index => _origin with { Index = index })
        .SelectMany(node => (loose.Kind == AssumptionKind.Unq || loose.Term.Sort.IsExponent ? candidate[node].Ingredients() : candidate[node].All()).Select(part => (node, part)))
        .DistinctBy(found => found.part);

    private bool IsTooEarly(Node reception) => Array.Exists(
        candidate.Assumptions, other => other.Kind == loose.Kind && other.Term == loose.Term && other.Origin is { } origin && candidate.Precedes(reception, origin));

    /// <summary>
    /// An augmentation stands for the first node to expose the critical term, so its strand's earlier events must be
    /// repaired again. Executions in which they do expose it belong to another member of the cohort.
    /// </summary>
    private IEnumerable<Preskeleton> KeepSenderFirst(Substitution relay)
    {
        if (sender is not { } last || test is null)
        {
            return [candidate.Substitute(relay)];
        }

        var concealment = new Concealment(test.CriticalTerm, test.EscapeSet, test.Patterns, context.Cancellation);
        return concealment.Of(candidate.Strands[last.Strand].Trace.AsSpan(0, last.Index), relay, isTied: true)
            .Where(unifier => context.Transformations.HasIndeterminates || Exposes(last, test, unifier))
            .Select(candidate.Substitute);
    }

    // A sender that exposes nothing can still have made a new target, but only for an indeterminate.
    private bool Exposes(Node node, AuthenticationTest solved, Substitution unifier) =>
        AuthenticationTest.Exposes(candidate[node], unifier.Apply(solved.CriticalTerm), solved.EscapeSet, unifier);
}
