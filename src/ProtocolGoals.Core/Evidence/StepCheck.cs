using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Evidence;

/// <summary>
/// The checker's demands on the steps: they are the skeleton's events in an order that it allows, and the adversary
/// builds each reception, by legal steps, from transmissions that the skeleton orders before it.
/// </summary>
internal sealed class StepCheck(Preskeleton skeleton, ImmutableArray<Step> steps)
{
    private readonly int[] _heights = new int[skeleton.Strands.Length];
    private readonly HashSet<Term> _madeUp = [];

    /// <summary>For each step so far, the indices of the transmissions that its message was built from.</summary>
    private readonly List<HashSet<int>> _sources = [];

    /// <summary>The action of the step at a node.</summary>
    public static StepAction ActionAt(Preskeleton skeleton, Node node) => skeleton.EventAt(node).Direction switch
    {
        Direction.Send => StepAction.Send,
        Direction.Store => StepAction.Store,
        Direction.Load => StepAction.Load,
        _ => skeleton.Strands[node.Strand].IsListener ? StepAction.Learn : StepAction.Receive,
    };

    /// <summary>Whether the adversary may use a value that nobody has sent.</summary>
    public static bool CanMakeUp(Preskeleton skeleton, Term value) => !value.IsAtom
        ? value.Kind is TermKind.Variable or TermKind.Tag
            || value == Terms.Generator
            || ReadingCheck.IsPublicKey(skeleton, value)
        : !skeleton.Assumes(AssumptionKind.Non, value)
            && !skeleton.Assumes(AssumptionKind.Pnon, value)
            && !HasOrigin(skeleton, AssumptionKind.Unq, value)
            && !HasOrigin(skeleton, AssumptionKind.Ugen, value);

    /// <summary>Whether the adversary has the message of a step: it is its own, or was sent where it can read.</summary>
    public static bool IsExposed(Preskeleton skeleton, Step step) => step.Node is not { } node
        || (step.Action == StepAction.Send && !(skeleton.EventAt(node).Channel is { } channel && skeleton.Assumes(AssumptionKind.Conf, channel)));

    /// <summary>Whether the adversary may supply the message of a reception, or the location of a load may start with its value.</summary>
    public static bool CanSupply(Preskeleton skeleton, RoleEvent reception) => reception.IsState
        ? !skeleton.Assumes(AssumptionKind.GenSt, reception.Message) && !HasOrigin(skeleton, AssumptionKind.Ugen, reception.Point!)
        : reception.Channel is null || !skeleton.Assumes(AssumptionKind.Auth, reception.Channel);

    /// <summary>The first thing that is wrong, or null.</summary>
    public string? Fault()
    {
        for (var i = 0; i < steps.Length; i++)
        {
            var step = steps[i];
            _sources.Add(step.Node is not null && step.Action is StepAction.Send or StepAction.Store ? [i] : []);
            foreach (var premise in step.Premises)
            {
                if (premise < 0 || premise >= i)
                {
                    return $"step {i + 1} uses a step that does not come before it";
                }

                _sources[i].UnionWith(_sources[premise]);
            }

            if ((step.Node is { } node ? EventFault(step, node, _sources[i]) : AdversaryFault(step)) is { } fault)
            {
                return $"step {i + 1} {fault}";
            }
        }

        for (var s = 0; s < _heights.Length; s++)
        {
            if (_heights[s] < skeleton.Strands[s].Height)
            {
                return $"no step is node {new Node(s, _heights[s])} of the skeleton";
            }
        }

        return null;
    }

    private static bool HasOrigin(Preskeleton skeleton, AssumptionKind kind, Term atom) =>
        skeleton.Assumes(kind, atom) && SkeletonCheck.Origins(skeleton, kind, atom).Count > 0;

    private static bool IsPart(Term part, Term whole) => whole.Kind is TermKind.Pair or TermKind.Tuple
        && (whole.Left == part || IsPart(part, whole.Left) || (whole.Kind == TermKind.Pair && (whole.Right == part || IsPart(part, whole.Right))));

    private string? EventFault(Step step, Node node, HashSet<int> sources)
    {
        if (node.Strand < 0 || node.Strand >= _heights.Length || node.Index != _heights[node.Strand] || node.Index >= skeleton.Strands[node.Strand].Height)
        {
            return "is not the next event of any strand";
        }

        for (var s = 0; s < _heights.Length; s++)
        {
            if (_heights[s] < skeleton.Strands[s].Height && new Node(s, _heights[s]) is var pending && skeleton.Precedes(pending, node))
            {
                return $"comes before node {pending}, which the skeleton orders first";
            }
        }

        _heights[node.Strand]++;
        var expected = skeleton.EventAt(node);
        if (step.Action != ActionAt(skeleton, node) || step.Message != expected.Message || step.Premises.Length != (expected.IsOutbound ? 0 : 1))
        {
            return $"is not '{expected}', which is node {node} of the skeleton";
        }

        if (expected.IsOutbound)
        {
            return null;
        }

        var supplier = steps[step.Premises[0]];
        var isDirect = supplier.Node is { } sender && skeleton.IsOutbound(sender) && skeleton[sender] == skeleton[node];
        return supplier.Message != step.Message ? "takes its message from a step that has another"
            : !isDirect && !(IsExposed(skeleton, supplier) && CanSupply(skeleton, expected))
                ? "takes its message from the adversary, who cannot deliver it there"
            : !sources.All(source => skeleton.Precedes(steps[source].Node!.Value, node))
                ? "depends on a transmission that the skeleton does not order before it"
            : null;
    }

    private string? AdversaryFault(Step step)
    {
        if (!Array.TrueForAll(step.Premises, premise => IsExposed(skeleton, steps[premise])))
        {
            return "uses a message that the adversary cannot read";
        }

        var (result, given) = (step.Message, Array.ConvertAll(step.Premises, premise => steps[premise].Message));
        var isLegal = (step.Action, given) switch
        {
            // Making a unique value up twice would be two originations.
            (StepAction.MakeUp, []) => CanMakeUp(skeleton, result) && (_madeUp.Add(result) || !skeleton.Assumes(AssumptionKind.Unq, result)),
            (StepAction.Pair, [_, ..]) => Terms.Concatenation(given) == (result.Kind == TermKind.Tuple ? result.Left : result),
            (StepAction.Split, [var whole]) => IsPart(result, whole),
            (StepAction.Encrypt, [var body, var key]) => result.Kind == TermKind.Encryption && result.Left == body && result.Right == key,
            (StepAction.Decrypt, [var closed, var key]) => closed.Kind == TermKind.Encryption && closed.Left == result && Terms.Inverse(closed.Right) == key,
            (StepAction.Hash, [var body]) => result.Kind == TermKind.Hash && result.Left == body,
            (StepAction.Raise, [{ Kind: TermKind.Power } element, { Sort.IsExponent: true } exponent]) => Terms.Power(element, exponent) == result,
            (StepAction.Multiply, _) => result is Product product && product.Factors.All(factor => Array.IndexOf(given, factor.Variable) >= 0),
            _ => false,
        };
        return isLegal ? null : $"is not something that the adversary can do: {step.Action} does not give it {result}";
    }
}
