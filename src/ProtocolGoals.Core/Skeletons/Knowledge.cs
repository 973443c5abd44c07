using System.Runtime.InteropServices;
using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>
/// What the adversary holds at some point of a skeleton: the transmissions so far, split and opened as far as they go.
/// It only grows, so one walk down a strand serves all of the strand's receptions.
/// </summary>
internal sealed class Knowledge
{
    private readonly Preskeleton _skeleton;
    private readonly HashSet<Term> _held = [];
    private readonly List<Term> _sealed = [];
    private readonly List<Term> _powers = [];
    private readonly int[] _heard;
    private readonly HashSet<Term> _protected = [];

    public Knowledge(Preskeleton skeleton)
    {
        _skeleton = skeleton;
        _heard = new int[skeleton.Strands.Length];
        foreach (var (kind, atom, origin) in skeleton.Assumptions)
        {
            // A unique atom with no origin in the skeleton may be the adversary's own.
            if (kind is AssumptionKind.Non or AssumptionKind.Pnon || origin is not null)
            {
                _protected.Add(atom);
            }
        }
    }

    /// <summary>The encryptions that it cannot open, and the messages on confidential channels and at locations.</summary>
    public ReadOnlySpan<Term> Sealed => CollectionsMarshal.AsSpan(_sealed);

    /// <summary>Whether the adversary can build every reception of a skeleton whose origins are fixed.</summary>
    public static bool IsRealized(Preskeleton skeleton) => !new Knowledge(skeleton).Unrealized().Any();

    /// <summary>The receptions that cannot be built, last strand first. At each, this holds what is known there.</summary>
    public IEnumerable<Node> Unrealized()
    {
        for (var s = _skeleton.Strands.Length - 1; s >= 0; s--)
        {
            var strand = _skeleton.Strands[s];
            Forget();
            for (var i = 0; i < strand.Length; i++)
            {
                // What can be built from nothing needs no look at the transmissions.
                if (!strand.IsOutbound(i) && !CanBuild(strand.Trace[i]))
                {
                    AdvanceTo(new Node(s, i));
                    if (!CanBuild(strand.Trace[i]))
                    {
                        yield return new Node(s, i);
                    }
                }
            }
        }
    }

    /// <summary>Adds the transmissions that precede a node.</summary>
    public void AdvanceTo(Node node)
    {
        var (number, before) = (_skeleton.NumberOf(node), _held.Count);
        for (var s = 0; s < _heard.Length; s++)
        {
            var strand = _skeleton.Strands[s];
            for (; _heard[s] < strand.Length && _skeleton.Order.Precedes(_skeleton.Offsets[s] + _heard[s], number); _heard[s]++)
            {
                if (strand.IsOutbound(_heard[s]))
                {
                    Learn(strand.Trace[_heard[s]]);
                }
            }
        }

        while (before < _held.Count)
        {
            before = _held.Count;
            for (var i = 0; i < _sealed.Count; i++)
            {
                if (_sealed[i] is var closed && CanOpen(closed))
                {
                    _sealed.RemoveAt(i--);
                    Learn(closed.Left);
                }
            }
        }
    }

    public bool CanBuild(Term term) => term.Kind switch
    {
        TermKind.Pair => CanBuild(term.Left) && CanBuild(term.Right),
        TermKind.Tuple => CanBuild(term.Left),
        TermKind.Tag => true,
        TermKind.Encryption => _held.Contains(term) || (CanBuild(term.Right) && CanBuild(term.Left)),
        TermKind.Hash => _held.Contains(term) || CanBuild(term.Left),
        TermKind.Delivery => _held.Contains(term) || (CanDeliver(term) && CanBuild(term.Left)),
        TermKind.Product => _held.Contains(term) || ((Product)term).Factors.All(factor => CanBuild(factor.Variable)),
        TermKind.Power => CanBuild(term.Left) || CanRaiseTo(term) || CanRaisePublicKeyTo(term),
        _ => !_protected.Contains(term) || _held.Contains(term),
    };

    /// <summary>Whether the adversary may use the channel of a delivery, or a location may start with its value.</summary>
    public bool CanDeliver(Term delivery) => delivery.Right.Kind == TermKind.Pair
        ? !_protected.Contains(delivery.Right.Right) && !_skeleton.Assumes(AssumptionKind.GenSt, delivery.Left)
        : !_skeleton.Assumes(AssumptionKind.Auth, delivery.Right);

    private bool CanRaiseTo(Term power) => _powers.Exists(known => CanBuild(Product.Divide(power.Left, known.Left)));

    private bool CanRaisePublicKeyTo(Term power)
    {
        foreach (var (exponent, degree) in Product.FactorsOf(power.Left))
        {
            if (degree == 1 && !CanBuild(exponent))
            {
                return _skeleton.Assumes(AssumptionKind.PublicPowers, Terms.Generator)
                    && _skeleton.IsStatic(exponent)
                    && CanBuild(Product.Divide(power.Left, exponent));
            }
        }

        return false;
    }

    private bool CanOpen(Term closed) => closed.Kind == TermKind.Encryption
        ? CanBuild(Terms.Inverse(closed.Right))
        : closed.Right.Kind != TermKind.Pair && !_skeleton.Assumes(AssumptionKind.Conf, closed.Right);

    private void Learn(Term term)
    {
        for (; term.Kind == TermKind.Pair; term = term.Right)
        {
            Learn(term.Left);
        }

        if (term.Kind == TermKind.Tuple)
        {
            Learn(term.Left);
        }
        else if (_held.Add(term) && (term.CarriesLeft || term.Kind == TermKind.Power))
        {
            (term.CarriesLeft ? _sealed : _powers).Add(term);
        }
    }

    private void Forget()
    {
        _held.Clear();
        _sealed.Clear();
        _powers.Clear();
        Array.Clear(_heard);
    }
}
