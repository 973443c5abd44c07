using ProtocolGoals.Algebra;
using ProtocolGoals.Deduction;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>
/// What the adversary holds at some point of a skeleton whose origins are fixed: the transmissions so far, split and
/// opened as far as they go. It only grows, so one walk down a strand serves all of the strand's receptions.
/// </summary>
internal sealed class Adversary : Knowledge
{
    private readonly Preskeleton _skeleton;
    private readonly HashSet<Term> _protected = [];

    /// <summary>For each strand, how many of its events have been taken into account.</summary>
    private readonly int[] _heard;

    public Adversary(Preskeleton skeleton)
    {
        _skeleton = skeleton;
        _heard = new int[skeleton.Strands.Length];
        foreach (var (kind, atom, origin) in skeleton.Assumptions)
        {
            // A unique atom with no origin in the skeleton may be the adversary's own.
            if (kind.IsSafety() || origin is not null)
            {
                _protected.Add(atom);
            }
        }
    }

    /// <summary>The paper's "realized" (section 4): the adversary can build every reception.</summary>
    public static bool IsRealized(Preskeleton skeleton) => !new Adversary(skeleton).Unrealized().Any();

    /// <summary>
    /// The receptions that cannot be built, last strand first. At each, this holds what is known there.
    /// </summary>
    public IEnumerable<Node> Unrealized()
    {
        for (var s = _skeleton.Strands.Length - 1; s >= 0; s--)
        {
            var strand = _skeleton.Strands[s];
            Forget();
            Array.Clear(_heard);
            for (var i = 0; i < strand.Length; i++)
            {
                // What can be built from nothing needs no look at the transmissions.
                if (strand.IsOutbound(i) || CanBuild(strand.Trace[i]))
                {
                    continue;
                }

                AdvanceTo(new Node(s, i));
                if (!CanBuild(strand.Trace[i]))
                {
                    yield return new Node(s, i);
                }
            }
        }
    }

    /// <summary>Adds the transmissions that precede a node.</summary>
    public void AdvanceTo(Node node)
    {
        var hasNews = false;
        for (var s = 0; s < _heard.Length; s++)
        {
            var strand = _skeleton.Strands[s];
            for (; _heard[s] < strand.Length && _skeleton.Precedes(new Node(s, _heard[s]), node); _heard[s]++)
            {
                if (strand.IsOutbound(_heard[s]))
                {
                    Receive(strand.Trace[_heard[s]]);
                    hasNews = true;
                }
            }
        }

        if (hasNews)
        {
            OpenAll();
        }
    }

    public override bool StartsWith(Term value) => !_protected.Contains(value);

    public override bool HasPublicKey(Term exponent) =>
        _skeleton.Assumes(AssumptionKind.PublicPowers, Terms.Generator) && _skeleton.IsStatic(exponent);

    /// <summary>At a location, this is whether the location may start with the value.</summary>
    public override bool CanDeliver(Term delivery)
    {
        var wanted = RoleEvent.Of(Direction.Recv, delivery, null);
        return wanted.Point is { } point
            ? !_protected.Contains(point) && !_skeleton.Assumes(AssumptionKind.GenSt, wanted.Message)
            : !_skeleton.Assumes(AssumptionKind.Auth, wanted.Channel!);
    }

    public override bool CanOverhear(Term delivery) =>
        delivery.Right.Sort == Sorts.Channel && !_skeleton.Assumes(AssumptionKind.Conf, delivery.Right);
}
