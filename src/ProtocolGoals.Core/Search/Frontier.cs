using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// One breadth-first pass over a search's tree. Skeletons are examined in batches of fixed sizes and recorded in order,
/// so the result does not depend on the number of threads.
/// </summary>
internal sealed class Frontier(SearchContext context)
{
    private const int MaxBatchSize = 128;

    // Once no proof is possible the search goes on only to look for an execution, with this share of its steps.
    private const int OpenEndedDivisor = 10;

    private readonly List<SearchNode> _nodes = [];
    private readonly HashSet<CanonicalForm> _seen = [];
    private readonly ShapeSet _shapes = new(context);
    private readonly SortedSet<string> _rulesUsed = new(StringComparer.Ordinal);
    private (StopReason Reason, string? Detail)? _stop;
    private (StopReason Reason, string? Detail)? _gap;
    private Preskeleton? _found;
    private bool _leftOut = !context.IsExact;
    private int _steps;
    private (int Nodes, int Steps) _released;

    public static SearchResult Explore(SearchContext context, IReadOnlyList<Preskeleton> hulls)
    {
        var frontier = new Frontier(context);
        try
        {
            frontier.Plant(hulls);
            frontier.Grow();
        }
        catch (OperationCanceledException) when (!context.Request.Cancellation.IsCancellationRequested)
        {
            frontier._stop = (StopReason.Timeout, frontier.CommonestRole());
        }

        var (reason, detail) = (frontier.IsOpenEnded && frontier._found is null ? null : frontier._stop) ?? frontier._gap ?? (StopReason.Exhausted, null);
        return new SearchResult(context.Start, frontier._shapes.ToList(), frontier._nodes, reason)
        {
            Found = frontier._found,
            Detail = detail,
            LeftOutExecutions = frontier._leftOut,
            RulesUsed = [.. frontier._rulesUsed],
            Steps = frontier._steps,
        };
    }

    private Thresholds Thresholds => context.Request.Thresholds;

    /// <summary>
    /// Whether the pass is over, which includes having dropped a branch that it assumed it would not.
    /// </summary>
    private bool IsStopped => _stop is not null || (_leftOut && context.IsExact);

    /// <summary>Whether a choice or a rule has left a gap, which no higher limit would close.</summary>
    private bool IsOpenEnded => _gap?.Reason >= StopReason.RuleLimit;

    /// <summary>
    /// One skeleton past the limit shows that the search was not finished. More would only take up room.
    /// </summary>
    private bool IsFull => _nodes.Count > context.Limits.MaxSteps;

    private void Plant(IReadOnlyList<Preskeleton> hulls)
    {
        var closure = new Closure(context);
        var count = 0;
        foreach (var candidate in context.LemmaDepth > 0 ? hulls : hulls.SelectMany(hull => Collapsing.Of(hull, context)))
        {
            var closed = new List<Preskeleton>();
            closure.Close(candidate, closed);
            var isStart = hulls.Any(hull => ReferenceEquals(hull, candidate));
            foreach (var skeleton in closed.SelectMany(closure.Enforce))
            {
                Add(new CanonicalForm(skeleton), isStart ? null : _nodes[0], new Move(isStart ? MoveKind.Start : MoveKind.Collapse));
            }

            if (_nodes.Count == 0)
            {
                _nodes.Add(new SearchNode(candidate, null, new Move(MoveKind.Start)) { Outcome = Outcome.Dead });
                _steps = 1;
            }

            if (++count > context.Limits.MaxSteps)
            {
                _gap = (StopReason.MaxSteps, null);
                break;
            }
        }

        Record(closure);
    }

    private void Grow()
    {
        while (_steps < _nodes.Count && !IsStopped)
        {
            if (_steps >= context.Limits.MaxSteps / (IsOpenEnded ? OpenEndedDivisor : 1))
            {
                _stop = (StopReason.MaxSteps, CommonestRole());
                return;
            }

            var batch = _steps < Thresholds.ShortSearch ? 1 : Math.Clamp(_steps / 2, 1, MaxBatchSize);
            var size = Math.Min(batch, Math.Min(_nodes.Count, context.Limits.MaxSteps) - _steps);
            foreach (var examination in Examine(_steps, size))
            {
                if (!IsStopped)
                {
                    Record(_nodes[_steps], examination);
                    _steps++;
                }
            }

            Release();
            context.Request.Progress?.Invoke(new SearchProgress(_steps, _nodes.Count - _steps, _shapes.Count));
        }
    }

    /// <summary>Lets go of the messages of the skeletons that were added or examined since the last time.</summary>
    private void Release()
    {
        var (added, examined) = (_nodes.Count - _released.Nodes, _steps - _released.Steps);
        if (added + examined >= Thresholds.NodesBetweenReleases)
        {
            foreach (var node in _nodes.GetRange(_released.Nodes, added).Concat(_nodes.GetRange(_released.Steps, examined)))
            {
                Array.ForEach(node.Skeleton.Strands, strand => strand.Release());
            }

            _released = (_nodes.Count, _steps);
        }
    }

    private Examination[] Examine(int first, int count)
    {
        var examinations = new Examination[count];
        var lemmasPay = context.Uses(Prunings.Lemmas) && (context.HasExponents || first >= Thresholds.ShortSearch);
        var current = lemmasPay && !context.UsesLemmas ? context with { UsesLemmas = true } : context;
        Workers.Run(count, context.Request.Threads, ExamineOne);
        return examinations;

        void ExamineOne(int i)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            examinations[i] = Examination.Of(_nodes[first + i].Skeleton, current, _shapes);
            examinations[i].Children.RemoveAll(child => IsFull || _seen.Contains(child.Form));
        }
    }

    private void Record(SearchNode node, Examination examination)
    {
        node.Outcome = examination.Outcome;
        if (examination.Outcome == Outcome.TooLarge)
        {
            _gap ??= (StopReason.MaxStrands, CommonestRole(node.Skeleton));
        }

        if (examination.Solved is var (test, closure))
        {
            node.Test = (test.Node, test.CriticalTerm);
            Record(closure);
        }

        foreach (var (form, move) in examination.Children)
        {
            Add(form, node, move);
        }

        if (examination.Shape is { } shape)
        {
            if (context.Request.IsSettled is not null && !context.IsSettled(shape.Skeleton))
            {
                _found = context.LemmaDepth > 0 ? shape.Skeleton : new Generalization(context).Generalize(shape.Skeleton, separate: true);
                shape = new CanonicalForm(_found);
                _stop = (StopReason.Found, null);
            }

            _shapes.Add(shape);
        }
    }

    private void Record(Closure closure)
    {
        _leftOut |= closure.LeftOut;
        _gap = closure.Gap is null || IsOpenEnded ? _gap : closure.Gap;
        _rulesUsed.UnionWith(closure.RulesUsed);
    }

    private void Add(CanonicalForm form, SearchNode? parent, Move move)
    {
        if (!IsFull && (!context.Uses(Prunings.Seen) || _seen.Add(form)))
        {
            _nodes.Add(new SearchNode(form.Skeleton, parent, move) { Number = _nodes.Count });
        }
    }

    private string? CommonestRole() => _nodes.Count == 0 ? null : CommonestRole(_nodes.MaxBy(node => node.Skeleton.Strands.Length)!.Skeleton);

    private string? CommonestRole(Preskeleton skeleton) => skeleton.Strands
        .Skip(context.Start.Strands.Length)
        .Where(strand => !strand.IsListener)
        .GroupBy(strand => strand.Role.Name)
        .MaxBy(group => group.Count())?.Key;
}
