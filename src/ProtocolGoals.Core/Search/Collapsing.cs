using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// The search keeps strands apart, so it must also start from each way in which strands of the start are one.
/// </summary>
internal static class Collapsing
{
    /// <summary>
    /// The start, and then its collapses. One that is not a skeleton is kept, since a further collapse may be.
    /// </summary>
    public static IEnumerable<Preskeleton> Of(Preskeleton start, SearchContext context)
    {
        var seen = new HashSet<CanonicalForm>();
        var listenersMatter = context.Theory.Rules.Any(MaySpeakOfListeners);
        var pending = new Queue<Preskeleton>([start]);
        while (pending.TryDequeue(out var current))
        {
            yield return current;
            for (var second = 1; second < current.Strands.Length; second++)
            {
                for (var first = 0; first < second; first++)
                {
                    context.Cancellation.ThrowIfCancellationRequested();
                    var matters = listenersMatter || Matters(current, first, second);
                    foreach (var merged in matters ? current.Merge(first, second) : [])
                    {
                        // With exponents a contradiction may be only seeming: see Absence.
                        var mayHaveHull = context.HasExponents || Hull.FindContradiction(merged) is null;
                        if (mayHaveHull && seen.Add(new CanonicalForm(merged)))
                        {
                            pending.Enqueue(merged);
                        }
                    }
                }
            }
        }
    }

    private static bool MaySpeakOfListeners(Rule rule)
    {
        var runs = rule.Sentence.Atoms.OfType<RoleAtom>().Where(atom => !atom.Role.IsListener);
        return rule.Sentence.Atoms.SelectMany(atom => atom.Variables)
            .Except(runs.SelectMany(run => run.Variables))
            .Any(variable => variable.Sort.Kind == SortKind.Node);
    }

    // Any execution can give a listener a strand of its own, unless the start orders it against the other strand.
    private static bool Matters(Preskeleton skeleton, int first, int second) =>
        !(skeleton.Strands[first].IsListener || skeleton.Strands[second].IsListener)
        || MayBeOne(skeleton, first, second)
        || MayBeOne(skeleton, second, first);

    /// <summary>Whether a strand begins no later than another, and need not go on before that one begins.</summary>
    private static bool MayBeOne(Preskeleton skeleton, int early, int late) =>
        skeleton.Precedes(new Node(early, 0), new Node(late, 0))
        && !(skeleton.Strands[early].IsListener && skeleton.Precedes(new Node(early, 1), new Node(late, 0)));
}
