using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Cpsa;

namespace ProtocolGoals.Benchmarks;

/// <summary>One run of CPSA, with its answer to each problem of its input.</summary>
internal sealed record CpsaRun(List<CpsaAnswer> Answers, double Seconds, long PeakBytes)
{
    private static readonly string[] ShapeKeys =
    [
        "defstrand", "deflistener", "vars", "precedes", "leads-to", "facts",
        .. Declarations.Assumptions.Select(kind => kind.Key),
    ];

    /// <summary>Runs one problem alone, since CPSA gives up a whole file at its first limit.</summary>
    public static CpsaRun Of(Problem problem, Settings settings)
    {
        var path = Path.GetTempFileName();
        try
        {
            File.WriteAllText(path, problem.Text);
            return Of(path, [problem], settings);
        }
        finally
        {
            File.Delete(path);
        }
    }

    /// <exception cref="InvalidOperationException">CPSA refuses the file.</exception>
    public static CpsaRun Of(string path, List<Problem> problems, Settings settings)
    {
        string[] threads = settings.Threads > 1 ? ["+RTS", $"-N{settings.Threads}", "-RTS"] : [];
        string[] limit = settings.Steps is { } steps ? [$"--limit={steps}"] : [];
        var seconds = settings.TimeoutSeconds * problems.Count;
        var run = ChildProcess.Run(settings.Cpsa!, [.. limit, path, .. threads], seconds);
        var trees = run.TimedOut ? [] : Trees(run.Output);
        if (!run.TimedOut && trees.Count == 0)
        {
            throw new InvalidOperationException($"CPSA refuses it: {run.Errors.Trim()}");
        }

        var answers = problems.Select((problem, i) =>
            i < trees.Count ? Answer(trees[i], problem) : new CpsaAnswer(CpsaStatus.TimedOut, 0, []));
        return new([.. answers], run.Seconds, run.PeakBytes);
    }

    /// <summary>The forms that CPSA prints for each problem, which follow a copy of its protocol.</summary>
    private static List<List<SList>> Trees(string output)
    {
        var trees = new List<List<SList>>();

        // The output is larger than any model may be, so each form is parsed alone.
        foreach (var text in output.ReplaceLineEndings("\n").Split("\n\n"))
        {
            if (text.StartsWith("(defprotocol", StringComparison.Ordinal))
            {
                trees.Add([]);
            }
            else if (trees.Count > 0)
            {
                trees[^1].AddRange(SExpressionParser.Parse(text, "CPSA's output", new Diagnostics()).OfType<SList>());
            }
        }

        return trees.FindAll(tree => tree.Count > 0);
    }

    private static CpsaAnswer Answer(List<SList> tree, Problem problem)
    {
        var skeletons = tree.FindAll(form => form.Head == "defskeleton");
        var status = Says(tree, "Nothing left to do") ? CpsaStatus.Complete
            : skeletons.Exists(HasNoHull) ? CpsaStatus.NoSkeleton
            : CpsaStatus.CutOff;
        return CpsaAnswer.Of(
            status,
            skeletons.Count,
            [.. skeletons.Where(skeleton => Entry(skeleton, "shape") is not null).SelectMany(Shapes)],
            problem.Goal is not null);
    }

    private static bool HasNoHull(SList skeleton) =>
        Says(skeleton.Items, "Input cannot be made into a skeleton--nothing to do");

    /// <summary>A shape once for each of its maps from the start.</summary>
    private static IEnumerable<CpsaShape> Shapes(SList skeleton)
    {
        var items = skeleton.Items.Where(item => item is not SList || ShapeKeys.Contains(item.Head));
        var shape = new SList([.. items.Select(WithoutTransitions)], skeleton.Source);
        bool? satisfies = Entry(skeleton, "satisfies") is { } said ? said.Items[1] is SSymbol { Name: "yes" } : null;
        return Entry(skeleton, "maps")!.Arguments
            .Select(map => ((SList)((SList)map).Items[0]).Items.Select(strand => ((SInteger)strand).Value).ToArray())
            .DistinctBy(map => string.Join(' ', map))
            .DefaultIfEmpty()
            .Select(map => new CpsaShape(shape, map, satisfies));
    }

    // CPSA records which nodes are transitions as facts; we read that off the strands.
    private static SExpression WithoutTransitions(SExpression item) =>
        item.Head == "facts" ? new SList(((SList)item).Items.RemoveAll(fact => fact.Head == "trans")) : item;

    private static SList? Entry(SList skeleton, string key) =>
        (SList?)skeleton.Items.FirstOrDefault(item => item.Head == key);

    private static bool Says(IEnumerable<SExpression> items, string comment) =>
        items.Any(item => item is SList { Head: "comment", Items: [_, SString said] } && said.Text == comment);
}
