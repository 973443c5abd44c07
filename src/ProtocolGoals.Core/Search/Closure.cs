using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// Turns candidates into skeletons, and remembers what it could not cover. Every execution of a candidate is one of a
/// skeleton that it gives, unless <see cref="LeftOut"/> or <see cref="Gap"/> says otherwise. Strands are never merged
/// here: an execution in which two are one is reached by collapsing or displacement.
/// </summary>
internal sealed class Closure(SearchContext context, AuthenticationTest? test = null)
{
    private const int MaxFirings = 2000;
    private const int MaxDepth = 300;

    /// <summary>Whether independent choices dropped a branch that the paper's meaning keeps.</summary>
    public bool LeftOut { get; private set; }

    /// <summary>Why the skeletons do not cover every execution, if they do not.</summary>
    public Ending? Gap { get; private set; }

    /// <inheritdoc cref="Relays.SkippedSettled"/>
    public bool SkippedSettled { get; private set; }

    public List<string> RulesUsed { get; } = [];

    /// <summary>Whether it looked for <see cref="Relays"/>, which depend on the test's patterns.</summary>
    public bool HasRelays { get; private set; }

    private bool ChoicesAreIndependent => context.Theory.Choices == Choices.Independent;

    /// <summary>Takes over what another closure left out and relied on, because its skeletons are used too.</summary>
    public void Include(Closure other)
    {
        LeftOut |= other.LeftOut;
        Gap ??= other.Gap;
        SkippedSettled |= other.SkippedSettled;
        RulesUsed.AddRange([.. other.RulesUsed.Except(RulesUsed)]);
    }

    /// <summary>
    /// Adds the skeletons with fixed origins, each before the nodes that gain its atom, that cover the candidate.
    /// <paramref name="sender"/> is the transmission that an augmentation added: see <see cref="Relays"/>.
    /// </summary>
    public void Close(Preskeleton candidate, List<Preskeleton> results, Node? sender = null)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        if (candidate.Order.HasCycle || Hull.FindRivals(candidate) is not null)
        {
            return;
        }

        if (context.HasExponents && HasIdlePrecursor(candidate))
        {
            return;
        }

        var cases = context.HasExponents ? Absence.Enforce(candidate) ?? OwnExponents.Enforce(candidate) : null;
        cases ??= Recasting.Of(candidate, context.Theory.Roles);
        if (cases is not null)
        {
            foreach (var instance in cases)
            {
                Close(instance, results, sender);
            }

            return;
        }

        if (Hull.FindContradiction(candidate) is not null)
        {
            return;
        }

        if (Hull.FindLooseOrigin(candidate) is { } loose)
        {
            // Either the atom does originate there, or the strand had it earlier, or it cancels.
            Close(candidate.Assume(loose), results, sender);
            CloseRelays(candidate, loose, results, sender);
            foreach (var other in Absence.Cancelling(candidate[loose.Origin!.Value], loose.Term))
            {
                Close(candidate.Substitute(Unification.Unify(other, loose.Term)[0]), results, sender);
            }

            return;
        }

        if (Gains.Enforce(candidate) is not { } ordered)
        {
            return;
        }

        if (ChoicesAreIndependent && RevealsUnseenAtom(ordered))
        {
            LeftOut = true;
            return;
        }

        results.Add(ordered);
    }

    /// <summary>
    /// The skeletons that obey the theory's rules and cover a closed skeleton. One that outgrows the limits is left as
    /// it is.
    /// </summary>
    public List<Preskeleton> Enforce(Preskeleton skeleton)
    {
        if (!context.Theory.HasAxioms)
        {
            return [skeleton];
        }

        var results = new List<Preskeleton>();
        var closed = new List<Preskeleton>();
        var pending = new Stack<(Preskeleton Skeleton, int Depth)>([(skeleton, 0)]);
        for (var firings = 0; pending.TryPop(out var next); firings++)
        {
            var (current, depth) = next;
            var enforcement = context.HasTooManyStrands(current) ? null : context.Theory.Enforce(current);
            if (enforcement is not var (rule, mended, leftOut))
            {
                results.Add(current);
                continue;
            }

            LeftOut |= leftOut;
            if (enforcement.Value.OpenOrigin is { } open)
            {
                Gap ??= new Ending.OpenOrigin(open);
            }

            // The laws of state add only edges and lengthen strands, so only a rule can go on for ever.
            if (rule is not null)
            {
                RecordUse(rule, current);
                if (firings > MaxFirings || depth > MaxDepth || SearchContext.HasHugeTerm(current))
                {
                    Gap ??= new Ending.EndlessRule(rule);
                    break;
                }

                depth++;
            }

            closed.Clear();
            mended.ForEach(candidate => Close(candidate, closed));
            for (var i = closed.Count - 1; i >= 0; i--)
            {
                pending.Push((closed[i], depth));
            }
        }

        return results;
    }

    private void RecordUse(Rule rule, Preskeleton skeleton)
    {
        if (!RulesUsed.Contains(rule.Name))
        {
            RulesUsed.Add(rule.Name);
        }

        if (Components.MayLapse(rule, skeleton))
        {
            Gap ??= new Ending.LapsingRule(rule);
        }
    }

    /// <summary>
    /// Adds the cases in which the strand had the atom before its seeming origin. Independent choices drop them, and
    /// work them out only to learn whether there are any.
    /// </summary>
    private void CloseRelays(Preskeleton candidate, Assumption loose, List<Preskeleton> results, Node? sender)
    {
        var hasEarlierEvents = loose.Origin!.Value.Index > 0;
        var isKnownToLeaveOut = ChoicesAreIndependent && (LeftOut || !context.IsExact);
        if (!hasEarlierEvents || isKnownToLeaveOut)
        {
            return;
        }

        var relays = new Relays(context, candidate, loose, sender, test?.In(candidate));
        HasRelays = true;
        var found = ChoicesAreIndependent ? [] : results;
        foreach (var instance in relays.Instances())
        {
            Close(instance, found, sender);
        }

        var openChoice = relays.FindOpenChoice();
        SkippedSettled |= relays.SkippedSettled;
        if (ChoicesAreIndependent)
        {
            LeftOut |= found.Count > 0 || openChoice is not null;
        }
        else
        {
            Gap ??= openChoice;
        }
    }

    /// <summary>
    /// Whether a strand is the first to carry a generated atom, or its inverse, that it has seen only inside a key, a
    /// hash or an exponent. No program could, so CPSA leaves such runs out.
    /// </summary>
    private static bool RevealsUnseenAtom(Preskeleton skeleton)
    {
        foreach (var (kind, atom, origin) in skeleton.Assumptions)
        {
            if (kind != AssumptionKind.Ugen || origin is not { Strand: var maker })
            {
                continue;
            }

            for (var s = 0; s < skeleton.Strands.Length; s++)
            {
                if (s != maker && (Originates(s, atom) || Originates(s, Terms.Inverse(atom))))
                {
                    return true;
                }
            }
        }

        return false;

        bool Originates(int strand, Term atom) => skeleton.OriginOn(strand, AssumptionKind.Unq, atom) is not null;
    }

    // Raising to the power 1 explains nothing that the other members of that cohort did not.
    private static bool HasIdlePrecursor(Preskeleton skeleton)
    {
        foreach (var (kind, listener, _) in skeleton.Assumptions)
        {
            if (kind == AssumptionKind.Precursor && skeleton[Node.Of(listener)].Right == Product.One)
            {
                return true;
            }
        }

        return false;
    }
}
