using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// Turns candidates into skeletons, and remembers what it could not cover. Strands are never merged here: an execution in
/// which two are one is reached by collapsing or displacement.
/// </summary>
internal sealed class Closure(SearchContext context, Term[] escapeSet)
{
    private const int MaxFirings = 2000;
    private const int MaxDepth = 300;

    /// <summary>Whether independent choices dropped a branch that the paper's meaning keeps.</summary>
    public bool LeftOut { get; private set; }

    /// <summary>Why the skeletons do not cover every execution, if they do not.</summary>
    public (StopReason Reason, string? Detail)? Gap { get; private set; }

    public List<string> RulesUsed { get; } = [];

    /// <summary>Adds the skeletons with fixed origins, each before the nodes that gain its atom, that cover the candidate.</summary>
    public void Close(Preskeleton candidate, List<Preskeleton> results)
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
                repaired.ForEach(skeleton => Close(skeleton, results));
                return;
            }
        }

        if (Hull.FindContradiction(candidate) is not null)
        {
            return;
        }

        if (Hull.FindLooseOrigin(candidate) is { } loose)
        {
            Close(candidate.Assume(loose), results);
            CloseRelays(candidate, loose, results);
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

    /// <summary>The skeletons that obey the theory's rules and cover a closed skeleton. One that outgrows the limits is left as it is.</summary>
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

    /// <summary>
    /// An atom seems to originate at a node, but nothing says that it must: the strand may have had it earlier, in the
    /// place of another value. These branches are the difference between the two settings of choices.
    /// </summary>
    private void CloseRelays(Preskeleton candidate, Assumption loose, List<Preskeleton> results)
    {
        var isIndependent = context.Theory.Choices == Choices.Independent;
        if (isIndependent && (LeftOut || !context.IsExact))
        {
            return;
        }

        var (kind, atom, origin) = (loose.Kind, loose.Term, loose.Origin!.Value);
        var relays = isIndependent ? [] : results;
        var tried = new HashSet<Term>();
        for (var node = origin with { Index = 0 }; node.Index < origin.Index; node = node with { Index = node.Index + 1 })
        {
            // No role can pick an exponent out of a power, so one that it picks must have been carried to it.
            foreach (var part in (kind == AssumptionKind.Unq || atom.Sort.IsExponent ? candidate[node].Ingredients() : candidate[node].All()).Where(tried.Add))
            {
                IEnumerable<Term> values = part.IsIndeterminate ? [atom, .. escapeSet.Where(member => member.Kind == TermKind.Encryption)]
                    : kind == AssumptionKind.Ugen ? [atom, Terms.Inverse(atom)]
                    : [atom];
                foreach (var unifier in values.Distinct().SelectMany(value => Unification.Unify(part, value).ToList()))
                {
                    // A member of the escape set is only a relay if it does hold the atom.
                    if (Origination.FirstUse(kind, unifier.Apply(atom), [unifier.Apply(part)]) == 0)
                    {
                        Close(candidate.Substitute(unifier), relays);
                    }
                }

                if (part.IsIndeterminate && MayHaveReceived(candidate, loose, node))
                {
                    LeftOut |= isIndependent;
                    Gap ??= isIndependent ? null : (StopReason.UnboundedChoice, DescribeChoice(candidate.Strands[origin.Strand], loose));
                }
            }
        }

        LeftOut |= isIndependent && relays.Count > 0;
    }

    /// <summary>Whether it can matter that a reception hides the atom: it is not too early to, and the branch is still of interest.</summary>
    private bool MayHaveReceived(Preskeleton candidate, Assumption loose, Node reception) =>
        !Array.Exists(candidate.Assumptions, other => other.Kind == loose.Kind && other.Term == loose.Term && other.Origin is { } origin && candidate.Precedes(reception, origin))
        && Gains.Enforce(candidate) is { } ordered
        && !context.IsSettled(ordered);

    private static string DescribeChoice(Strand strand, Assumption loose)
    {
        var height = loose.Origin!.Value.Index + 1;
        var picked = strand.Role.VariablesAt(height)
            .OrderByDescending(variable => strand.ValueOf(variable) == loose.Term)
            .FirstOrDefault(variable => loose.Term.Variables().Any(strand.ValueOf(variable).Mentions)) ?? loose.Term;
        return $"{strand.Role} may pick for {picked} a value hidden in a message that it has received, in endlessly many ways. "
            + $"Declare {picked} fresh in {strand.Role}, or use 'choices: independent'.";
    }

    /// <summary>
    /// Whether a strand is the first to carry a generated atom, or its inverse, that it has seen only inside a key, a hash
    /// or an exponent. No program could, so CPSA leaves such runs out.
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
