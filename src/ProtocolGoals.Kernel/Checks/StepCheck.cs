namespace ProtocolGoals.Kernel;

/// <summary>
/// The skeleton is realized: the steps are its events in an order that it allows, and the adversary builds each
/// reception, by legal steps, from transmissions that the skeleton orders before it.
/// </summary>
internal sealed class StepCheck(Protocol protocol, Execution execution, ImmutableArray<Step> steps)
{
    private readonly Adversary _adversary = new(protocol, execution);
    private readonly List<Node> _pending = [.. execution.Nodes.Where(execution.IsStep)];
    private readonly HashSet<Term> _madeUp = [];

    /// <summary>For each step so far, the transmissions that its message was built from.</summary>
    private readonly List<HashSet<Node>> _sources = [];

    public IEnumerable<string> Faults()
    {
        for (var index = 0; index < steps.Length; index++)
        {
            if (Fault(steps[index], index) is { } fault)
            {
                yield return $"step {index + 1} {fault}";
            }
        }

        foreach (var node in _pending)
        {
            yield return $"no step is node {node} of the skeleton";
        }
    }

    private string? Fault(Step step, int index)
    {
        if (step.Premises.Any(premise => premise < 0 || premise >= index))
        {
            return "uses a step that does not come before it";
        }

        _sources.Add([.. step.Premises.SelectMany(premise => _sources[premise])]);
        return step.Node is { } node ? EventFault(step, node) : AdversaryFault(step);
    }

    private string? EventFault(Step step, Node node)
    {
        var isNext = _pending.Remove(node) && !_pending.Contains(node.Previous);
        if (!isNext)
        {
            return "is not the next event of any strand";
        }

        if (_pending.Find(other => execution.Precedes(other, node)) is { } earlier)
        {
            return $"comes before node {earlier}, which the skeleton orders first";
        }

        var expected = execution[node];
        var premises = expected.IsOutbound ? 0 : 1;
        if (step.Move != MoveAt(node) || step.Message != expected.Message || step.Premises.Length != premises)
        {
            return $"is not node {node} of the skeleton, whose message is {expected.Message}";
        }

        if (expected.IsOutbound)
        {
            _sources[^1].Add(node);
            return null;
        }

        return ReceptionFault(node, steps[step.Premises[0]]);
    }

    private string? ReceptionFault(Node node, Step supplier)
    {
        if (supplier.Message != execution[node].Message)
        {
            return "takes its message from a step that has another";
        }

        var isDirect = supplier.Node is { } sender && execution.Holds(Relation.CommPair, sender, node);
        if (!isDirect && !(IsExposed(supplier) && _adversary.CanSupply(execution[node])))
        {
            return "takes its message from the adversary, who cannot deliver it there";
        }

        var isOrdered = _sources[^1].All(source => execution.Precedes(source, node));
        return isOrdered ? null : "depends on a transmission that the skeleton does not order before it";
    }

    private string? AdversaryFault(Step step)
    {
        var premises = step.Premises.Select(premise => steps[premise]).ToList();
        if (!premises.TrueForAll(IsExposed))
        {
            return "uses a message that the adversary cannot read";
        }

        // Making a unique value up twice would be two originations.
        var isRepeated = step.Move == Move.MakeUp && !_madeUp.Add(step.Message);
        var originatesTwice = isRepeated && execution.Assumes(AssumptionKind.Unq, step.Message);
        var isLegal = _adversary.Can(step.Move, [.. premises.Select(premise => premise.Message)], step.Message);
        return isLegal && !originatesTwice
            ? null
            : $"is not something that the adversary can do: {step.Move} does not give it {step.Message}";
    }

    /// <summary>
    /// Whether the adversary has the message of a step: it is its own, or was sent where it can read.
    /// </summary>
    private bool IsExposed(Step step) => step.Node is null || _adversary.CanRead(execution[step.Node]);

    private Move MoveAt(Node node) => execution[node].Direction switch
    {
        Direction.Send => Move.Send,
        Direction.Receive => execution.Runs[node.Run].Role.Kind == RoleKind.Listener ? Move.Learn : Move.Receive,
        Direction.Store => Move.Store,
        Direction.Load => Move.Load,
    };
}
