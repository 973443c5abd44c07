using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// Turns candidates into skeletons, and remembers what it could not cover. Strands are never merged here: an execution
/// in which two are one is reached by collapsing or displacement.
/// </summary>
internal sealed class Closure(SearchContext context, MarkedTest? test = null)
{
    private const int MaxFirings = 2000;
    private const int MaxDepth = 300;

    /// <summary>Whether independent choices dropped a branch that the paper's meaning keeps.</summary>
    public bool LeftOut { get; private set; }

    /// <summary>Why the skeletons do not cover every execution, if they do not.</summary>
    public (StopReason Reason, string? Detail)? Gap { get; private set; }

    public List<string> RulesUsed { get; } = [];

    /// <summary>Whether it looked for <see cref="Relays"/>, which depend on the test's patterns.</summary>
    public bool HasRelays { get; private set; }

    /// <summary>Takes over what another closure left out and relied on, because its skeletons are used too.</summary>
    public void Include(Closure other)
    {
        LeftOut |= other.LeftOut;
        Gap ??= other.Gap;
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

        if (context.HasExponents)
        {
            if (HasIdlePrecursor(candidate))
            {
                return;
            }

            if (Absence.Repair(candidate) is { } repaired)
            {
                repaired.ForEach(skeleton => Close(skeleton, results, sender));
                return;
            }
        }

        if (Recasting.Of(candidate, context.Theory.Roles) is { } recast)
        {
            recast.ForEach(skeleton => Close(skeleton, results, sender));
            return;
        }

        if (Hull.FindContradiction(candidate) is not null)
        {
            return;
        }

        if (Hull.FindLooseOrigin(candidate) is { } loose)
        {
            Close(candidate.Assume(loose), results, sender);
            CloseRelays(candidate, loose, results, sender);
        }
        else if (Gains.Enforce(candidate) is { } ordered)
        {
            if (context.Theory.Choices == Choices.Independent && RevealsUnseenAtom(ordered))
            {
                LeftOut = true;
                return;
            }

            results.Add(ordered);
        }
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

        var (results, closed) = (new List<Preskeleton>(), new List<Preskeleton>());
        var pending = new Stack<(Preskeleton Skeleton, int Depth)>([(skeleton, 0)]);
        for (var firings = 0; pending.TryPop(out var current); firings++)
        {
            if (context.HasTooManyStrands(current.Skeleton) || context.Theory.Enforce(current.Skeleton) is not var (rule, mended, leftOut))
            {
                results.Add(current.Skeleton);
                continue;
            }

            LeftOut |= leftOut;
            if (rule is not null && !RulesUsed.Contains(rule.Name))
            {
                RulesUsed.Add(rule.Name);
            }

            if (rule is not null && Components.MayLapse(rule, current.Skeleton))
            {
                var name = TermNotation.Identifier(rule.Name);
                Gap ??= (StopReason.RuleLimit, $"The rule {name} takes a message of unknown form for a "
                    + "Component, though it may be a pair. Give that variable an atomic sort.");
            }

            if (rule is not null && (firings > MaxFirings || current.Depth > MaxDepth || SearchContext.HasHugeTerm(current.Skeleton)))
            {
                Gap ??= (StopReason.RuleLimit, $"The rule {TermNotation.Identifier(rule.Name)} did not stop firing. Give it a hypothesis that its own conclusion does not satisfy anew.");
                break;
            }

            closed.Clear();
            mended.ForEach(candidate => Close(candidate, closed));
            for (var i = closed.Count - 1; i >= 0; i--)
            {
                pending.Push((closed[i], current.Depth + (rule is null ? 0 : 1)));
            }
        }

        return results;
    }

    private void CloseRelays(Preskeleton candidate, Assumption loose, List<Preskeleton> results, Node? sender)
    {
        var isIndependent = context.Theory.Choices == Choices.Independent;
        if (loose.Origin!.Value.Index == 0 || (isIndependent && (LeftOut || !context.IsExact)))
        {
            return;
        }

        var relays = new Relays(context, candidate, loose, sender, test?.In(candidate));
        HasRelays = true;
        var kept = isIndependent ? [] : results;
        foreach (var instance in relays.Instances())
        {
            Close(instance, kept, sender);
        }

        var doubt = relays.Doubt();
        LeftOut |= isIndependent && (kept.Count > 0 || doubt is not null);
        Gap ??= isIndependent || doubt is null ? null : (StopReason.UnboundedChoice, doubt);
    }

    /// <summary>
    /// Whether a strand is the first to carry a generated atom, or its inverse, that it has seen only inside a key, a
    /// hash or an exponent. No program could, so CPSA leaves such runs out.
    /// </summary>
    private static bool RevealsUnseenAtom(Preskeleton skeleton)
    {
        foreach (var (kind, atom, origin) in skeleton.Assumptions)
        {
            for (var s = 0; kind == AssumptionKind.Ugen && origin is not null && s < skeleton.Strands.Length; s++)
            {
                if (s != origin.Value.Strand && (skeleton.OriginOn(s, AssumptionKind.Unq, atom) ?? skeleton.OriginOn(s, AssumptionKind.Unq, Terms.Inverse(atom))) is not null)
                {
                    return true;
                }
            }
        }

        return false;
    }

    // Raising to the power 1 explains nothing that the other members of that cohort did not.
    private static bool HasIdlePrecursor(Preskeleton skeleton) => Array.Exists(
        skeleton.Assumptions,
        assumption => assumption.Kind == AssumptionKind.Precursor && skeleton[Node.Of(assumption.Term)].Right == Product.One);
}
