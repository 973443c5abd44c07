using ProtocolGoals.Algebra;

namespace ProtocolGoals.Formats.Messages;

/// <summary>
/// What one party can make of an honest run, and since when. Time counts its own events: at 0 it has only its prior
/// knowledge, and at n it has seen its first n events.
/// </summary>
internal sealed class PartyKnowledge
{
    private readonly Party _party;
    private readonly Diagnostics _diagnostics;
    private readonly Dictionary<Term, int> _heldSince = [];
    private readonly List<Term> _unopened = [];
    private readonly List<Term> _elements = [];

    public PartyKnowledge(Party party, IEnumerable<Term> common, Diagnostics diagnostics)
    {
        (_party, _diagnostics) = (party, diagnostics);
        var keyPairs = party.Fresh.Select(Terms.Inverse);
        var publicHalves = party.Knows.Where(term => term.Kind == TermKind.Inverse).Select(Terms.Inverse);
        Learn([.. common, .. party.Fresh, .. keyPairs, .. party.Knows, .. publicHalves], 0);
    }

    /// <summary>Takes messages apart, and with them any earlier ciphertext whose key they give.</summary>
    public void Learn(IEnumerable<Term> messages, int time)
    {
        for (var pending = new Stack<Term>(messages.Reverse()); pending.Count > 0;)
        {
            while (pending.TryPop(out var term))
            {
                _diagnostics.Spend(1, _party.Source);
                if (term.Kind is TermKind.Pair or TermKind.Tuple)
                {
                    Enumerable.Reverse(term.Parts()).ToList().ForEach(pending.Push);
                }
                else if (_heldSince.TryAdd(term, time) && term.Kind is TermKind.Encryption or TermKind.Power)
                {
                    (term.Kind == TermKind.Power ? _elements : _unopened).Add(term);
                }
            }

            var opened = _unopened.Where(encryption => CanOpen(encryption, time)).ToHashSet();
            pending = new Stack<Term>(_unopened.Where(opened.Contains).Select(encryption => encryption.Left).Reverse());
            _unopened.RemoveAll(opened.Contains);
        }
    }

    public bool Holds(Term term, int time) => _heldSince.GetValueOrDefault(term, int.MaxValue) <= time;

    /// <summary>The ciphertexts, hashes and group elements that it has received by then.</summary>
    public IEnumerable<Term> ReceivedBy(int time) =>
        _heldSince.Where(pair => pair.Value > 0 && pair.Value <= time && !pair.Key.IsAtom).Select(pair => pair.Key);

    public bool CanBuild(Term term, int time) => Holds(term, time) || CanCompose(term, time);

    public bool CanOpen(Term term, int time) => term.Kind == TermKind.Encryption && CanBuild(Terms.Inverse(term.Right), time);

    /// <summary>Whether it can tell a part that it holds from any other.</summary>
    public bool CanInspect(Term term, int time) => CanOpen(term, time) || CanCompose(term, time);

    /// <summary>Whether the variable occurs anywhere in its prior knowledge.</summary>
    public bool StartsWith(Variable variable) => _party.Knows.Exists(term => term.Mentions(variable));

    /// <summary>Whether it can make the term from smaller ones, and so can also check a copy that it receives.</summary>
    public bool CanCompose(Term term, int time)
    {
        _diagnostics.Spend(1, _party.Source);
        return term.Kind switch
        {
            TermKind.Variable => false,
            TermKind.Tag or TermKind.PublicKey => true,
            TermKind.Inverse => term.Left.Kind == TermKind.PublicKey && term.Left.Left == _party.Self,
            TermKind.LongTermKey or TermKind.SharedKey => term.Left == _party.Self || term.Right == _party.Self,
            TermKind.Product => term.Variables().All(variable => Holds(variable, time)),
            TermKind.Power => RootOf(term, time) is { } root && (root != term || root == Terms.Generator),
            _ => CanBuild(term.Left, time) && (term.Right is null || CanBuild(term.Right, time)),
        };
    }

    /// <summary>
    /// The group element that it raises, by exponents that it knows, to get this one: the generator if that will do, or else
    /// the first that it came to hold. This is how both ends of a Diffie-Hellman exchange arrive at one secret.
    /// </summary>
    public Term? RootOf(Term element, int time) => _elements.Where(held => Holds(held, time)).Prepend(Terms.Generator).FirstOrDefault(root =>
    {
        _diagnostics.Spend(1, _party.Source);
        return Product.Divide(element.Left, root.Left).Variables().All(variable => Holds(variable, time));
    });

    /// <summary>The smallest parts for want of which it cannot build a term.</summary>
    public IEnumerable<Term> Missing(Term term, int time) =>
        CanBuild(term, time) ? []
        : term.Kind is TermKind.Pair or TermKind.Encryption ? Missing(term.Left, time).Union(Missing(term.Right, time))
        : term.Kind is TermKind.Tuple or TermKind.Hash ? Missing(term.Left, time)
        : [term];

    /// <summary>A ciphertext that it holds, cannot open, and that carries the part.</summary>
    public Term? LockedIn(Term part) => _unopened.Find(encryption => encryption.Carries(part));
}
