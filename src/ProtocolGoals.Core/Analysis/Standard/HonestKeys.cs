using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals;

/// <summary>A long-term secret of a run, over the variables of its role.</summary>
internal sealed record HonestKey(AssumptionKind Kind, Term Term);

/// <summary>The keys that a role's standard goals take to be uncompromised: those of the parties in its run, and nobody else's.</summary>
internal static class HonestKeys
{
    public static ImmutableArray<HonestKey> Of(HonestRun run, Exposure exposure) => [.. OfNames(run), .. OfVariables(run, exposure)];

    private static IEnumerable<HonestKey> OfNames(HonestRun run)
    {
        var names = run.Subject.Role.Used().Where(variable => variable.Sort == Sorts.Name).DistinctBy(run.Subject.ValueOf).ToList();
        var byValue = names.ToDictionary(run.Subject.ValueOf);
        var parts = run.Skeleton.Strands.SelectMany(strand => strand.Trace).SelectMany(message => message.All()).Distinct().ToList();
        var shared = parts.FindAll(part => part.Kind is TermKind.LongTermKey or TermKind.SharedKey);

        // A party that is honest keeps all its keys, also those that it needs only when the roles are the other way round.
        var keys = parts.Where(part => part.Kind == TermKind.PublicKey).Select(part => part.Symbol).Distinct().Order(StringComparer.Ordinal)
            .SelectMany(label => names.Select(name => Terms.Inverse(Terms.PublicKey(run.Subject.ValueOf(name), label))))
            .Concat(shared)
            .Concat(shared.Where(key => shared.Count(other => other.Mentions(key.Left) || other.Mentions(key.Right)) == 1)
                .Select(key => key.With(key.Right, key.Left)));

        // A key that the run has to deliver originates somewhere. What can be assumed is that the adversary does not guess it.
        var delivered = run.Skeleton.Nodes.Where(node => node == run.End || run.Skeleton.Precedes(node, run.End)).Select(node => run.Skeleton[node]).ToList();
        return keys.Distinct().Where(key => key.Variables().All(byValue.ContainsKey)).Select(key => new HonestKey(
            delivered.Exists(message => message.Carries(key)) ? AssumptionKind.Pnon : AssumptionKind.Non,
            key.Replace(value => byValue[value])));
    }

    /// <summary>Shared secrets and static keys: values that are not fresh and are never sent.</summary>
    private static IEnumerable<HonestKey> OfVariables(HonestRun run, Exposure exposure)
    {
        foreach (var variable in run.Subject.Role.Used().Where(variable => variable.Sort.IsAtomic || variable.Sort.IsExponent))
        {
            if (run.Subject.ValueOf(variable) is not Variable { Sort.IsAtomic: true } value || value.Sort == Sorts.Name || exposure.IsFresh(value))
            {
                continue;
            }

            var secret = exposure.IsSent(Terms.Inverse(value)) ? value : Terms.Inverse(value);
            var term = secret.Replace(_ => variable);

            // A public half that arrives with nothing around it may be anybody's, unless the model says that it is a known key.
            if (!exposure.IsSent(secret) && (exposure.Assumes(AssumptionKind.Non, secret) || !exposure.IsBare(PublicHalf(value))))
            {
                yield return new HonestKey(AssumptionKind.Non, term);
            }
            else if (exposure.Assumes(AssumptionKind.Pnon, secret))
            {
                yield return new HonestKey(AssumptionKind.Pnon, term);
            }
        }
    }

    /// <summary>What is sent in place of a value: the power of an exponent, or else the value itself.</summary>
    public static Term PublicHalf(Term value) => value.Sort.IsExponent ? Terms.Power(value) : value;
}
