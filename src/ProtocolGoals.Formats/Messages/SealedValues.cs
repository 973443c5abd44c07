using ProtocolGoals.Algebra;

namespace ProtocolGoals.Formats.Messages;

/// <summary>
/// The values that a party starts with only inside something that it can neither open nor rebuild, such as a ticket,
/// and that it is then sent. It cannot tell whether the two are the same, so the sealed one gets a variable of its own.
/// A fingerprint is the other case: the party can rebuild it, and so checks what it is sent.
/// </summary>
internal sealed class SealedValues
{
    private readonly PartyKnowledge _knowledge;
    private readonly Dictionary<Variable, Variable> _doubles = [];
    private readonly HashSet<Term> _seals = [];
    private readonly HashSet<Term> _pinned = [];

    public SealedValues(Narration narration, PartyRun run, StandInNames names)
    {
        _knowledge = run.Knowledge;
        var met = new HashSet<Term>();
        var seen = new HashSet<Variable>([.. run.Party.Fresh, .. narration.Parties.Select(party => party.Self)]);
        var received = new List<Term>();
        foreach (var time in Enumerable.Range(1, run.Events.Count).Where(t => run.Events[t - 1].Receiver == run.Party))
        {
            received.Add(run.Events[time - 1].Message);
            var known = run.Party.Knows.SelectMany(term => Pieces(term, time)).ToList();
            _pinned.UnionWith(known.Except(met));
            var arrived = received.SelectMany(message => Pieces(message, time)).Where(met.Add).ToList();
            foreach (var value in arrived.SelectMany(ValuesIn).Where(seen.Add))
            {
                var holders = known.FindAll(piece => piece.Mentions(value));
                if (holders.Count > 0 && holders.TrueForAll(piece => Seals(piece, value, time)))
                {
                    var id = narration.Variables.Count + _doubles.Count;
                    _doubles[value] = new Variable(id, names.Unused($"{value.Name}-sealed"), value.Sort);
                }
            }

            // A seal that comes to light later, out of another or by its fingerprint, has the sealed values too.
            _seals.UnionWith(known.Where(piece => _doubles.Keys.Any(value => Seals(piece, value, time))));
        }
    }

    /// <summary>How many variables it has made, which follow the narration's.</summary>
    public int Count => _doubles.Count;

    /// <summary>Whether the party has this value only sealed until it is sent one.</summary>
    public bool Has(Variable value) => _doubles.ContainsKey(value);

    public bool Hides(Term term) => _seals.Contains(term);

    /// <summary>
    /// Whether the party has a part out of what it starts with, or checks it against a hash of it as it arrives.
    /// </summary>
    public bool Pins(Term part) => _pinned.Contains(part);

    /// <summary>The term with the variables of the sealed values inside each seal.</summary>
    public Term Apply(Term term) =>
        Hides(term) ? term.Replace(value => _doubles.GetValueOrDefault(value, value))
        : _seals.Count == 0 || term.Left is null ? term
        : term.With(Apply(term.Left), term.Right is null ? null : Apply(term.Right));

    /// <summary>An atom shows its own value, and a key that belongs to names shows those.</summary>
    private static IEnumerable<Variable> ValuesIn(Term part) => part.IsAtom || part is Variable ? part.Variables() : [];

    private static bool HasParts(Term term) => term.Operator.Building == Building.FromArguments;

    /// <summary>A power that the party computes from another hides what that one does.</summary>
    private bool Seals(Term piece, Variable value, int time)
    {
        var source = piece.Kind == TermKind.Power ? _knowledge.RootOf(piece, time) ?? piece : piece;
        var isCompound = HasParts(source) || source.Kind is TermKind.Power or TermKind.Product;
        return isCompound && piece.Mentions(value) && source.Mentions(value) && !_knowledge.CanInspect(source, time);
    }

    /// <summary>The smallest parts that the party can tell in a term by then.</summary>
    private IEnumerable<Term> Pieces(Term term, int time) => HasParts(term) && _knowledge.CanInspect(term, time)
        ? term.Arguments().SelectMany(part => Pieces(part, time))
        : [term];
}
