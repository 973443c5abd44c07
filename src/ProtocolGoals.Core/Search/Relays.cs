using ProtocolGoals.Algebra;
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

    /// <summary>Whether <see cref="FindOpenChoice"/> passed over executions because they are settled.</summary>
    public bool SkippedSettled { get; private set; }

    /// <summary>The instances of the candidate in which the strand has the atom earlier.</summary>
    public IEnumerable<Preskeleton> Instances()
    {
        var (kind, atom, _) = loose;
        foreach (var (_, part) in EarlierParts())
        {
            foreach (var unifier in ValuesFor(part).SelectMany(value => Unification.Unify(part, value).ToList()))
            {
                // A member of the escape set is only a relay if it does hold the atom.
                var holdsAtom = Origination.FirstUse(kind, unifier.Apply(atom), [unifier.Apply(part)]) == 0;
                foreach (var instance in holdsAtom ? KeepSenderFirst(unifier) : [])
                {
                    yield return instance;
                }
            }
        }
    }

    /// <summary>
    /// The choice that leaves a gap if a message or key of unknown form could hide the atom, so that no list of
    /// instances is complete. Null if <see cref="Instances"/> covers every execution that matters.
    /// </summary>
    public Ending.OpenChoice? FindOpenChoice()
    {
        var mayBeHidden = EarlierParts().Any(found => MayHide(found.Part) && !IsTooEarly(found.Node));
        if (!mayBeHidden)
        {
            return null;
        }

        // However the atom is hidden, an instance of a candidate that is cyclic or settled is so too.
        var ordered = Gains.Enforce(candidate);
        SkippedSettled = ordered is not null && context.IsSettled(ordered);
        if (ordered is null || SkippedSettled)
        {
            return null;
        }

        var strand = candidate.Strands[_origin.Strand];
        var picked = strand.Role.VariablesAt(_origin.Index + 1)
            .OrderByDescending(variable => strand.ValueOf(variable) == loose.Term)
            .FirstOrDefault(variable => loose.Term.Variables().Any(strand.ValueOf(variable).Mentions));
        return new Ending.OpenChoice(strand.Role, picked ?? loose.Term);
    }

    private bool MayHide(Term part) =>
        Origination.MayHide(loose.Kind, loose.Term, part) || Origination.MayBeMultiple(loose.Kind, loose.Term, part);

    /// <summary>What an earlier part may be, if it is to bring the atom.</summary>
    private IEnumerable<Term> ValuesFor(Term part)
    {
        var atom = loose.Term;
        if (part.IsIndeterminate)
        {
            var sealedTerms = (test?.EscapeSet ?? []).Where(member => member.Operator.Opening == Opening.WithKey);
            return sealedTerms.Prepend(atom).Distinct();
        }

        return Origination.Holders(loose.Kind, atom);
    }

    /// <summary>The parts of the strand's earlier messages that may be the atom, each with its first node.</summary>
    private IEnumerable<(Node Node, Term Part)> EarlierParts()
    {
        // No run picks an exponent out of a power. One that it starts with may have been there all the same.
        var isPicked = OwnExponents.Births(candidate, _origin.Strand, loose.Term).Contains(_origin);
        return Enumerable.Range(0, _origin.Index)
            .Select(index => _origin with { Index = index })
            .SelectMany(PartsAt, (node, part) => (node, part))
            .DistinctBy(found => found.part);

        IEnumerable<Term> PartsAt(Node node) =>
            loose.Kind == AssumptionKind.Unq ? candidate[node].Ingredients()
            : isPicked ? OwnExponents.OutsidePowers(candidate[node]).Concat(PickedAt(node))
            : loose.Term.Sort.IsExponent ? candidate[node].Variables()
            : candidate[node].All();
    }

    /// <summary>The exponents that a run brings up itself at a node, and so may use again.</summary>
    private IEnumerable<Term> PickedAt(Node node) => candidate.IsOutbound(node)
        ? candidate[node].Variables().Where(exponent => exponent.Sort == Sorts.RandomExponent
            && candidate.OriginOn(node.Strand, AssumptionKind.Ugen, exponent) == node)
        : [];

    /// <summary>Whether a node comes before the atom's true origin, and so cannot have it.</summary>
    private bool IsTooEarly(Node reception) => Array.Exists(candidate.Assumptions, other =>
        other.Kind == loose.Kind
        && other.Term == loose.Term
        && other.Origin is { } origin
        && candidate.Precedes(reception, origin)
        && !Gains.MayLeakFirst(candidate, other));

    /// <summary>
    /// An augmentation stands for the first node to expose the critical term, so its strand's earlier events must be
    /// made to hide it again. Executions in which they do expose it belong to another member of the cohort.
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
