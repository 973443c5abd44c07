using ProtocolGoals.Evidence;
using ProtocolGoals.Prose;

namespace ProtocolGoals.Formats.Diagrams;

/// <summary>
/// An execution as a message sequence chart, numbered as its story is. The adversary stands in the middle. A message
/// goes by way of it if it takes the message apart or builds on it, and otherwise straight to its receiver.
/// </summary>
internal sealed class ExecutionDiagram
{
    private readonly IReadOnlyList<StepData> _steps;
    private readonly List<Column> _columns;
    private readonly int _adversaryColumn;
    private readonly Dictionary<int, int> _columnOfStrand;

    /// <summary>The numbers of the steps whose results the adversary uses.</summary>
    private readonly HashSet<int> _intercepted;

    /// <summary>Where each transmission that the adversary leaves alone is drawn, by the number of its step.</summary>
    private readonly Dictionary<int, Cell> _untouched = [];

    private readonly List<Row> _rows = [];
    private readonly List<Edge> _edges = [];

    private ExecutionDiagram(ExecutionData execution)
    {
        _steps = execution.Steps;
        _intercepted = [.. _steps.Where(step => step.IsAdversarial).SelectMany(step => step.Uses)];

        var runs = _steps.Where(step => !step.IsAdversarial).DistinctBy(step => step.Strand).ToList();
        _adversaryColumn = (runs.Count + 1) / 2;
        _columnOfStrand = runs.Select((run, i) => (run.Strand!.Value, i < _adversaryColumn ? i : i + 1)).ToDictionary();
        _columns = runs.ConvertAll(run =>
            SkeletonDiagram.ColumnOf(execution.Skeleton.Strands[run.Strand!.Value - 1]) with { Name = run.Actor });
        _columns.Insert(_adversaryColumn, new Column(Cast.Adversary, "", IsAdversary: true));
    }

    public static Diagram Of(ExecutionData execution, string title)
    {
        var chart = new ExecutionDiagram(execution);
        foreach (var step in execution.Steps)
        {
            chart.Add(step);
        }

        var notes = SkeletonDiagram.Assumptions(execution.Skeleton);
        return new Diagram(title, chart._columns, chart._rows, chart._edges, [.. notes]);
    }

    private void Add(StepData step)
    {
        var column = step.IsAdversarial ? _adversaryColumn : _columnOfStrand[step.Strand!.Value];
        var mark = new Mark(column, KindOf(step.Action), $"{step.Number}. {Label(step)}");
        if (step.IsAdversarial)
        {
            _rows.Add(new Row(mark));
        }
        else if (step.Action is StepAction.Send or StepAction.Store)
        {
            AddTransmission(step, mark);
        }
        else if (_untouched.TryGetValue(step.Uses[0], out var sender))
        {
            AddDirectReception(step, mark, sender);
        }
        else
        {
            AddReceptionFromAdversary(step, mark);
        }
    }

    private void AddTransmission(StepData step, Mark mark)
    {
        if (_intercepted.Contains(step.Number))
        {
            _rows.Add(new Row(Bare(mark), mark with { Column = _adversaryColumn, Kind = MarkKind.Receive }));
            return;
        }

        _untouched[step.Number] = new Cell(_rows.Count, mark.Column);
        _rows.Add(new Row(WithVerb(mark, step)));
    }

    private void AddDirectReception(StepData step, Mark mark, Cell sender)
    {
        var isFromOtherStrand = sender.Column != mark.Column;
        var wasJustSent = step.Action == StepAction.Receive && step.Uses[0] == step.Number - 1;
        if (isFromOtherStrand && wasJustSent)
        {
            _rows[^1] = new Row(new Mark(sender.Column, MarkKind.Send, $"{step.Uses[0]}, {mark.Label}"), Bare(mark));
            return;
        }

        // A strand that gets back its own message needs no arrow besides its own line.
        if (isFromOtherStrand)
        {
            _edges.Add(new Edge(sender, new Cell(_rows.Count, mark.Column), Unchanged: true));
        }

        _rows.Add(new Row(WithVerb(mark, step)));
    }

    private void AddReceptionFromAdversary(StepData step, Mark mark)
    {
        var supplier = new Mark(_adversaryColumn, MarkKind.Send, mark.Label);
        _rows.Add(step.Action == StepAction.Load ? new Row(Bare(supplier), mark) : new Row(supplier, Bare(mark)));
    }

    private static Mark Bare(Mark mark) => mark with { Label = "", Caption = "" };

    private static Mark WithVerb(Mark mark, StepData step) => step.Action is StepAction.Send or StepAction.Receive
        ? mark with { Caption = $"{step.Number}. {(step.Action == StepAction.Send ? "send" : "recv")} {Routed(step)}" }
        : mark;

    private static string Routed(StepData step) =>
        step.Channel is null ? step.Message : $"{step.Message} over {step.Channel}";

    private string Label(StepData step) => step.Action switch
    {
        StepAction.Send or StepAction.Receive => Routed(step),
        StepAction.Store => $"store {step.Message} at {step.Channel}",
        StepAction.Load => $"load {step.Message} at {step.Channel}",
        StepAction.Learn => $"learns {step.Message}",
        StepAction.MakeUp => $"has {step.Message}",
        StepAction.Split => $"takes out {step.Message}",
        StepAction.Decrypt => $"opens {step.Uses[0]} with {_steps[step.Uses[^1] - 1].Message}: {step.Message}",
        StepAction.Raise or StepAction.Multiply => $"computes {step.Message}",
        StepAction.Pair or StepAction.Encrypt or StepAction.Hash => $"builds {step.Message}",
    };

    private static MarkKind KindOf(StepAction action) => action switch
    {
        StepAction.Send => MarkKind.Send,
        StepAction.Receive => MarkKind.Receive,
        StepAction.Store => MarkKind.Store,
        StepAction.Load => MarkKind.Load,
        _ => MarkKind.Action,
    };
}
