using ProtocolGoals.Algebra;
using ProtocolGoals.Deduction;

namespace ProtocolGoals.Formats.Messages;

/// <summary>
/// What one party can make of an honest run, and since when. Time counts its own events: at 0 it has only its prior
/// knowledge, and at n it has seen its first n events.
/// </summary>
internal sealed class PartyKnowledge
{
    private readonly Party _party;
    private readonly Memory _memory;

    public PartyKnowledge(Party party, IEnumerable<Term> common, Diagnostics diagnostics)
    {
        _party = party;
        _memory = new Memory(party, diagnostics);
        var keyPairs = party.Fresh.Select(Terms.Inverse);
        var publicHalves = party.Knows.Where(term => term.Kind == TermKind.Inverse).Select(Terms.Inverse);
        Learn([.. common, .. party.Fresh, .. keyPairs, .. party.Knows, .. publicHalves], 0);
    }

    /// <summary>Takes messages apart, and with them any earlier ciphertext whose key they give.</summary>
    public void Learn(IEnumerable<Term> messages, int time) => At(time).Learn(messages);

    public bool Holds(Term term, int time) => At(time).Holds(term);

    /// <summary>The ciphertexts, hashes and group elements that it has received by then.</summary>
    public IEnumerable<Term> ReceivedBy(int time) =>
        from held in _memory.HeldSince
        where held.Value > 0 && held.Value <= time && !held.Key.IsAtom
        select held.Key;

    public bool CanBuild(Term term, int time) => At(time).CanBuild(term);

    /// <summary>Whether it can tell a part that it holds from any other.</summary>
    public bool CanInspect(Term term, int time) => At(time).CanOpen(term) || At(time).CanCompose(term);

    /// <summary>Whether the variable occurs anywhere in its prior knowledge.</summary>
    public bool StartsWith(Variable variable) => _party.Knows.Exists(term => term.Mentions(variable));

    /// <summary>
    /// The group element that it raises to get this one. Of several that came in one message it is the simplest, so
    /// that the order of fields does not decide whether the party has a variable for the exponent of g^y.
    /// </summary>
    public Term? RootOf(Term element, int time)
    {
        var first = At(time).RootOf(element);
        if (first is not { Left: Product { Factors.Length: > 0 } })
        {
            return first;
        }

        var since = _memory.HeldSince[first];
        return ReceivedBy(time)
            .Where(other => other is { Kind: TermKind.Power, Left: Variable } && _memory.HeldSince[other] == since)
            .FirstOrDefault(other => CanBuild(Product.Divide(element.Left!, other.Left!), time), first);
    }

    /// <summary>The smallest parts for want of which it cannot build a term.</summary>
    public IEnumerable<Term> Missing(Term term, int time)
    {
        if (CanBuild(term, time))
        {
            return [];
        }

        var hasParts = term.Operator.Building == Building.FromArguments;
        return hasParts ? term.Arguments().SelectMany(part => Missing(part, time)).Distinct() : [term];
    }

    /// <summary>A ciphertext that it holds, cannot open, and that carries the part.</summary>
    public Term? LockedIn(Term part) => Array.Find(_memory.Sealed.ToArray(), closed => closed.Carries(part));

    private Memory At(int time)
    {
        _memory.Now = time;
        return _memory;
    }

    /// <summary>
    /// The party's knowledge, which answers as of one time. Its work counts against the reader's budget.
    /// </summary>
    private sealed class Memory(Party party, Diagnostics diagnostics) : Knowledge
    {
        public Dictionary<Term, int> HeldSince { get; } = [];

        public int Now { get; set; }

        public void Learn(IEnumerable<Term> messages)
        {
            foreach (var message in messages)
            {
                Receive(message);
            }

            OpenAll();
        }

        public override bool Holds(Term term) => HeldSince.GetValueOrDefault(term, int.MaxValue) <= Now;

        public override bool CanCompose(Term term)
        {
            diagnostics.Spend(1, party.Source);
            return base.CanCompose(term);
        }

        /// <summary>It has every public key, and the private and shared keys of its own name.</summary>
        public override bool StartsWith(Term value)
        {
            var key = value.Kind == TermKind.Inverse ? value.Left : value;
            return value.Kind == TermKind.PublicKey || key.Arguments().Contains(party.Self);
        }

        protected override void Note(Term message) => diagnostics.Spend(1, party.Source);

        protected override void Keep(Term term)
        {
            HeldSince[term] = Now;
            base.Keep(term);
        }
    }
}
