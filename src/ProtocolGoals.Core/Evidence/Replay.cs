using ProtocolGoals.Algebra;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Evidence;

/// <summary>
/// Proposes the steps of an execution of a skeleton: its events in one order, and before each reception just the
/// adversary's steps that are still needed to build it. Nothing here is trusted: see <see cref="CheckedRun"/>.
/// </summary>
internal sealed class Replay
{
    private readonly Preskeleton _skeleton;
    private readonly List<Step> _steps = [];

    private Replay(Preskeleton skeleton) => _skeleton = skeleton;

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

            replay._steps.Add(new Step(StepCheck.ActionAt(skeleton, node), skeleton.EventAt(node).Message, premises, node));
        }

        return [.. replay._steps];
    }

    /// <summary>The index of a step that gives a reception its message, or -1 if there can be none.</summary>
    private int Supply(Node reception)
    {
        var derivations = new Derivations(_skeleton);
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

            if (usable[i] && StepCheck.IsExposed(_skeleton, step))
            {
                derivations.Have(i, step);
            }
        }

        var wanted = _skeleton.EventAt(reception);
        return StepCheck.CanSupply(_skeleton, wanted) && derivations.Of(wanted.Message) is { } derivation ? Perform(derivation, []) : -1;
    }

    private int Perform(Derivation derivation, Dictionary<Term, int> performed)
    {
        if (derivation.Done is { } index || performed.TryGetValue(derivation.Message, out index))
        {
            return index;
        }

        _steps.Add(new Step(derivation.Action, derivation.Message, Array.ConvertAll(derivation.Premises, premise => Perform(premise, performed))));
        return performed[derivation.Message] = _steps.Count - 1;
    }
}
