using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// One breadth-first pass over a search's tree. Skeletons are examined in batches of fixed sizes and recorded in order,
/// so the result does not depend on the number of threads. Whatever it fails to examine, it tells its
/// <see cref="Coverage"/>, which alone decides whether the pass is complete.
/// </summary>
internal sealed class Frontier(SearchContext context)
{
    private const int MaxBatchSize = 128;

    // Once no proof is possible the search goes on only to look for an execution, with this share of its steps.
    private const int OpenEndedDivisor = 10;

    /// <summary>The tree so far. The first <see cref="_steps"/> have been examined, and the others wait.</summary>
    private readonly List<SearchNode> _nodes = [];
    private readonly HashSet<CanonicalForm> _seen = [];
    private readonly ShapeSet _shapes = new(context);
    private readonly SortedSet<string> _rulesUsed = new(StringComparer.Ordinal);
    private readonly Coverage _coverage = new();
    private Preskeleton? _found;
    private bool _leftOut = !context.IsExact;
    private bool _skippedSettled;
    private int _steps;
    private (int Nodes, int Steps) _released;

    /// <summary>
    /// Searches from the hulls of a start. An exact pass gives up as soon as it leaves an execution out. Its result
    /// then has <see cref="SearchResult.LeftOutExecutions"/> and proves nothing, whatever its ending.
    /// </summary>
    public static SearchResult Explore(SearchContext context, IReadOnlyList<Preskeleton> hulls) =>
        new Frontier(context).Explore(hulls);

    private Thresholds Thresholds => context.Request.Thresholds;

    private bool HasGivenUp => context.IsExact && _leftOut;

    private bool IsOver => _coverage.IsStopped || HasGivenUp;

    /// <summary>
    /// One skeleton past the limit shows that the search was not finished. More would only take up room.
    /// </summary>
    private bool IsFull => _nodes.Count > context.Limits.MaxSteps;

    private int StepsAllowed => context.Limits.MaxSteps / (_coverage.IsOpenEnded ? OpenEndedDivisor : 1);

    private SearchResult Explore(IReadOnlyList<Preskeleton> hulls)
    {
        try
        {
            Plant(hulls);
            Grow();
        }
        catch (OperationCanceledException) when (!context.Request.Cancellation.IsCancellationRequested)
        {
            // The caller did not cancel, so the deadline did.
            _coverage.Stop(new Ending.OutOfTime(GrowingRole()));
        }
        catch (TermOverflowException)
        {
            _coverage.Stop(new Ending.TermTooLarge());
        }

        var ending = _coverage.Conclude(hasFoundExecution: _found is not null);
        return new SearchResult(context.Start, _shapes.ToList(), _nodes, ending)
        {
            Found = _found,
            LeftOutExecutions = _leftOut,
            SkippedSettled = _skippedSettled,
            RulesUsed = [.. _rulesUsed],
            Steps = _steps,
        };
    }

    /// <summary>Adds the roots: the hulls, and each way in which some of their strands are one.</summary>
    private void Plant(IReadOnlyList<Preskeleton> hulls)
    {
        var closure = new Closure(context);
        var candidates = context.IsLemma ? hulls : hulls.SelectMany(hull => Collapsing.Of(hull, context));
        var count = 0;
        foreach (var candidate in candidates)
        {
            Plant(candidate, closure, isStart: hulls.Any(hull => ReferenceEquals(hull, candidate)));
            count++;
            if (count > context.Limits.MaxSteps)
            {
                _coverage.AddGap(new Ending.TooManySteps(null));
                break;
            }
        }

        Record(closure);
    }

    private void Plant(Preskeleton candidate, Closure closure, bool isStart)
    {
        var closed = new List<Preskeleton>();
        closure.Close(candidate, closed);
        var move = new Move(isStart ? MoveKind.Start : MoveKind.Collapse);
        foreach (var skeleton in closed.SelectMany(closure.Enforce))
        {
            Add(new CanonicalForm(skeleton), parent: isStart ? null : _nodes[0], move);
        }

        // The tree has a root even if closing the start leaves nothing.
        if (_nodes.Count == 0)
        {
            _nodes.Add(new SearchNode(candidate, null, new Move(MoveKind.Start)) { Outcome = Outcome.Dead });
            _steps = 1;
        }
    }

    private void Grow()
    {
        while (_steps < _nodes.Count && !IsOver)
        {
            if (_steps >= StepsAllowed)
            {
                _coverage.Stop(new Ending.TooManySteps(GrowingRole()));
                return;
            }

            foreach (var examination in Examine(_steps, NextBatchSize()))
            {
                if (IsOver)
                {
                    break;
                }

                Record(_nodes[_steps], examination);
                _steps++;
            }

            Release();
            context.Request.Progress?.Invoke(new SearchProgress(_steps, _nodes.Count - _steps, _shapes.Count));
        }
    }

    private int NextBatchSize()
    {
        var wanted = _steps < Thresholds.ShortSearch ? 1 : Math.Clamp(_steps / 2, 1, MaxBatchSize);
        var available = Math.Min(_nodes.Count, context.Limits.MaxSteps) - _steps;
        return Math.Min(wanted, available);
    }

    /// <summary>Lets go of the messages of the skeletons that were added or examined since the last time.</summary>
    private void Release()
    {
        var added = _nodes.Count - _released.Nodes;
        var examined = _steps - _released.Steps;
        if (added + examined < Thresholds.NodesBetweenReleases)
        {
            return;
        }

        var touched = _nodes.GetRange(_released.Nodes, added).Concat(_nodes.GetRange(_released.Steps, examined));
        foreach (var node in touched)
        {
            Array.ForEach(node.Skeleton.Strands, strand => strand.Release());
        }

        _released = (_nodes.Count, _steps);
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
        if (examination.Outcome == Outcome.TooLarge && !_coverage.HasGap)
        {
            _coverage.AddGap(context.HasTooManyStrands(node.Skeleton)
                ? new Ending.TooManyStrands(GrowingRole(node.Skeleton))
                : new Ending.TermTooLarge());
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
            RecordShape(shape);
        }
    }

    private void RecordShape(CanonicalForm shape)
    {
        var isSought = context.Request.IsSettled is not null && !context.IsSettled(shape.Skeleton);
        if (isSought)
        {
            // A lemma asks only whether there is an execution. Any other search shows it to the user.
            _found = context.IsLemma
                ? shape.Skeleton
                : new Generalization(context).Generalize(shape.Skeleton, separate: true);
            shape = new CanonicalForm(_found);
            _coverage.Stop(new Ending.Found());
        }

        _shapes.Add(shape);
    }

    private void Record(Closure closure)
    {
        _leftOut |= closure.LeftOut;
        _skippedSettled |= closure.SkippedSettled;
        _rulesUsed.UnionWith(closure.RulesUsed);
        if (closure.Gap is { } gap)
        {
            _coverage.AddGap(gap);
        }
    }

    private void Add(CanonicalForm form, SearchNode? parent, Move move)
    {
        if (IsFull)
        {
            return;
        }

        var isNew = !context.Uses(Prunings.Seen) || _seen.Add(form);
        if (isNew)
        {
            _nodes.Add(new SearchNode(form.Skeleton, parent, move) { Number = _nodes.Count });
        }
    }

    private Role? GrowingRole() =>
        _nodes.MaxBy(node => node.Skeleton.Strands.Length) is { } largest ? GrowingRole(largest.Skeleton) : null;

    /// <summary>The role of which the search has added the most runs to a skeleton.</summary>
    private Role? GrowingRole(Preskeleton skeleton) => skeleton.Strands
        .Skip(context.Start.Strands.Length)
        .Where(strand => !strand.IsListener)
        .GroupBy(strand => strand.Role.Name, strand => strand.Role)
        .MaxBy(runs => runs.Count())
        ?.First();
}
