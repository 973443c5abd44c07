using ProtocolGoals.Evidence;
using ProtocolGoals.Prose;

namespace ProtocolGoals.Formats.Diagrams;

/// <summary>
/// An execution as a message sequence chart, numbered as its story is. The adversary stands in the middle. A message
/// goes by way of it if it takes the message apart or builds on it, and otherwise straight to its receiver.
/// </summary>
internal static class ExecutionDiagram
{
    public static Diagram Of(ExecutionData execution, string title)
    {
        var steps = execution.Steps;
        var runs = steps.Where(step => !step.IsAdversarial).DistinctBy(step => step.Strand).ToList();
        var adversary = (runs.Count + 1) / 2;
        var columnOf = runs.Select((run, i) => (run.Strand!.Value, i < adversary ? i : i + 1)).ToDictionary();
        var columns = runs.ConvertAll(run => SkeletonDiagram.ColumnOf(execution.Skeleton.Strands[run.Strand!.Value - 1]) with { Name = run.Actor });
        columns.Insert(adversary, new Column(Cast.Adversary, "", IsAdversary: true));

        var intercepted = steps.Where(step => step.IsAdversarial).SelectMany(step => step.Uses).ToHashSet();
        var (rows, edges) = (new List<Row>(), new List<Edge>());
        var untouched = new Dictionary<int, Cell>();
        foreach (var step in steps)
        {
            var own = new Mark(step.IsAdversarial ? adversary : columnOf[step.Strand!.Value], KindOf(step.Action), $"{step.Number}. {Label(step, steps)}");
            var bare = own with { Label = "", Caption = "" };
            if (step.IsAdversarial)
            {
                rows.Add(new Row(own));
            }
            else if (step.Action is StepAction.Send or StepAction.Store && intercepted.Contains(step.Number))
            {
                rows.Add(new Row(bare, own with { Column = adversary, Kind = MarkKind.Receive }));
            }
            else if (step.Action is StepAction.Send or StepAction.Store)
            {
                untouched[step.Number] = new Cell(rows.Count, own.Column);
                rows.Add(new Row(WithVerb(own, step)));
            }
            else if (!untouched.TryGetValue(step.Uses[0], out var sender))
            {
                var supplier = new Mark(adversary, MarkKind.Send, step.Action == StepAction.Load ? "" : own.Label);
                rows.Add(new Row(supplier, step.Action == StepAction.Load ? own : bare));
            }
            else if (step.Action == StepAction.Receive && sender.Column != own.Column && step.Uses[0] == step.Number - 1)
            {
                rows[^1] = new Row(new Mark(sender.Column, MarkKind.Send, $"{step.Uses[0]}, {own.Label}"), bare);
            }
            else
            {
                // A strand that gets back its own message needs no arrow besides its own line.
                edges.AddRange(sender.Column == own.Column ? [] : [new Edge(sender, new Cell(rows.Count, own.Column), Unchanged: true)]);
                rows.Add(new Row(WithVerb(own, step)));
            }
        }

        return new Diagram(title, columns, rows, edges, [.. SkeletonDiagram.Assumptions(execution.Skeleton)]);
    }

    private static Mark WithVerb(Mark mark, StepData step) => step.Action is StepAction.Send or StepAction.Receive
        ? mark with { Caption = $"{step.Number}. {(step.Action == StepAction.Send ? "send" : "recv")} {Routed(step)}" }
        : mark;

    private static string Routed(StepData step) => step.Channel is null ? step.Message : $"{step.Message} over {step.Channel}";

    private static string Label(StepData step, IReadOnlyList<StepData> steps) => step.Action switch
    {
        StepAction.Send or StepAction.Receive => Routed(step),
        StepAction.Store => $"store {step.Message} at {step.Channel}",
        StepAction.Load => $"load {step.Message} at {step.Channel}",
        StepAction.Learn => $"learns {step.Message}",
        StepAction.MakeUp => $"has {step.Message}",
        StepAction.Split => $"takes out {step.Message}",
        StepAction.Decrypt => $"opens {step.Uses[0]} with {steps[step.Uses[^1] - 1].Message}: {step.Message}",
        StepAction.Raise or StepAction.Multiply => $"computes {step.Message}",
        _ => $"builds {step.Message}",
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
