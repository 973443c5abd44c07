using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Evidence;

/// <summary>
/// Proposes the steps of an execution of a skeleton: its events in one order, and before each reception just the
/// adversary's steps that are still needed to build it. Nothing here is trusted: see <see cref="CheckedRun"/>.
/// </summary>
internal sealed class Replay
{
    private readonly Preskeleton _skeleton;
    private readonly Adversary _adversary;
    private readonly List<Step> _steps = [];

    private Replay(Preskeleton skeleton)
    {
        _skeleton = skeleton;
        _adversary = new Adversary(Hull.FixOrigins(skeleton));
    }

    /// <summary>The steps, up to the reception <paramref name="stuck"/> if there is one that cannot be built.</summary>
    public static ImmutableArray<Step> Of(Preskeleton skeleton, IReadOnlyList<Node> schedule, out Node? stuck)
    {
        var replay = new Replay(skeleton);
        stuck = null;
        foreach (var node in schedule)
        {
            int[] premises = skeleton.IsOutbound(node) ? [] : [replay.Supply(node)];
            if (premises is [< 0])
            {
                stuck = node;
                break;
            }

            replay._steps.Add(new Step(ActionAt(skeleton, node), skeleton.EventAt(node).Message, premises, node));
        }

        return [.. replay._steps];
    }

    /// <summary>The index of a step that gives a reception its message, or -1 if there can be none.</summary>
    private int Supply(Node reception)
    {
        var derivations = new Derivations(_skeleton, _adversary);
        var usable = new bool[_steps.Count];
        for (var i = 0; i < usable.Length; i++)
        {
            var step = _steps[i];
            usable[i] = step.Node is { } node
                ? _skeleton.IsOutbound(node) && _skeleton.Precedes(node, reception)
                : Array.TrueForAll(step.Premises, premise => usable[premise]);
            if (usable[i] && step.Node is { } sender && _skeleton[sender] == _skeleton[reception])
            {
                return i;
            }

            if (usable[i] && IsExposed(step))
            {
                derivations.Have(i, step);
            }
        }

        var wanted = _skeleton.EventAt(reception);
        var canSupply = wanted.Channel is null || _adversary.CanDeliver(_skeleton[reception]);
        return canSupply && derivations.Of(wanted.Message) is { } derivation ? Perform(derivation, []) : -1;
    }

    private static StepAction ActionAt(Preskeleton skeleton, Node node) => skeleton.EventAt(node).Direction switch
    {
        Direction.Send => StepAction.Send,
        Direction.Recv => skeleton.Strands[node.Strand].IsListener ? StepAction.Learn : StepAction.Receive,
        Direction.Store => StepAction.Store,
        Direction.Load => StepAction.Load,
    };

    /// <summary>
    /// Whether the adversary has the message of a step: it is its own, or was sent where it can read.
    /// </summary>
    private bool IsExposed(Step step) =>
        step.Node is not { } node || _skeleton.EventAt(node).Channel is null || _adversary.CanOverhear(_skeleton[node]);

    private int Perform(Derivation derivation, Dictionary<Term, int> performed)
    {
        if (derivation.Done is { } index || performed.TryGetValue(derivation.Message, out index))
        {
            return index;
        }

        var premises = Array.ConvertAll(derivation.Premises, premise => Perform(premise, performed));
        _steps.Add(new Step(derivation.Action, derivation.Message, premises));
        return performed[derivation.Message] = _steps.Count - 1;
    }
}
