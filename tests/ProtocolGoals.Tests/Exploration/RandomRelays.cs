using static ProtocolGoals.Tests.Exploration.Message;

namespace ProtocolGoals.Tests.Exploration;

/// <summary>
/// Works backwards from a leak. It writes down a chain of messages made of a secret, a payload that holds it and a
/// digest of that payload, and hands each link to the secret's owner or to a helper of its own. Roles treat some parts
/// as opaque, and the hypothesis states equations that hold between the owner's opaque parts. To find the leak, a
/// search must work out what the mesg variables stand for.
/// </summary>
internal sealed class RandomRelays
{
    private static readonly Var Secret = new("n", Kind.Text), Key = new("psk", Kind.Skey);

    private readonly Tape _tape;
    private readonly Message _payload;
    private readonly Message _digest;
    private readonly List<Message> _sent = [];
    private readonly List<Relay> _relays = [new("Init") { HasSecret = true }];

    private RandomRelays(Tape tape)
    {
        _tape = tape;
        _payload = tape.Pick(Pair(Secret, Tag("one")), Pair(Tag("one"), Secret), Enc(Secret, Tag("one")));
        _digest = tape.Chance(25) ? Enc(Tag("two"), Hash(_payload)) : Hash(_payload);
        var links = 3 + tape.Below(4);
        for (var link = 0; link < links; link++)
        {
            var isOwners = link == 0 || tape.Chance(link == links - 1 ? 75 : 35);
            if (!isOwners)
            {
                _relays.Add(new($"Relay{(char)('A' + _relays.Count - 1)}"));
            }

            Link(isOwners ? Owner : _relays[^1], mayLeak: link >= links - 2);
        }
    }

    private Relay Owner => _relays[0];

    private bool Leaks => _sent.Contains(Secret) || _sent.Contains(_payload);

    private bool HasEquation => Owner.Opaque.ContainsKey(_payload) && Owner.Opaque.ContainsKey(_digest);

    /// <summary>Whether the owner spells out the payload, which a search then has no need to work out.</summary>
    private bool IsGivenAway => Owner.Trace.Exists(act => act.Message.Carries(_payload));

    /// <summary>Whether the chain leaks, is within the explorer's bound, and passes on each opaque part.</summary>
    private bool IsTight =>
        Leaks && !IsGivenAway && _relays.Count <= 4 && _relays.TrueForAll(relay => relay.PassesOnAll);

    /// <summary>A problem that has an attack by construction.</summary>
    public static Problem Planted(Tape tape)
    {
        // Few chains are tight, so they are drawn from tapes of their own.
        var (seed, needsEquation) = ((tape.Below(10000) * 10000) + tape.Below(10000), tape.Chance(70));
        return Tape.Seeded((uint)seed)
            .SelectMany(numbers => numbers.Chunk(100))
            .Select(numbers => new RandomRelays(new Tape(numbers)))
            .First(chain => chain.IsTight && (chain.HasEquation || !needsEquation))
            .ToProblem();
    }

    /// <summary>A planted problem, which may lack one of its helpers.</summary>
    public static Problem Make(Tape tape)
    {
        var problem = Planted(tape);
        var helpers = problem.Roles.Count - 1;
        var isBroken = helpers > 0 && tape.Chance(60);

        // A search follows the secret from its owner, so it gets furthest if the last helper is the one that is
        // missing.
        var missing = isBroken && tape.Chance(30) ? 1 + tape.Below(helpers) : helpers;
        return isBroken ? problem with { Roles = problem.Roles.RemoveAt(missing) } : problem;
    }

    private void Link(Relay relay, bool mayLeak)
    {
        if (_sent.Count > 0)
        {
            relay.Trace.Add(new Act("recv", Read(relay, _sent[^1])));
        }

        var pieces = new[] { Secret, _payload, _digest }.Where(relay.CanBuild).DefaultIfEmpty(Tag("none")).ToList();
        var bare = pieces.FindAll(piece => mayLeak || !piece.Carries(Secret));
        var echoes = _sent.FindAll(message => message is Op { Name: "enc" } box && box.Right == Key);
        var message = _tape.Below(10) switch
        {
            < 4 when bare.Count > 0 => _tape.Pick(bare),
            < 7 when relay == Owner && echoes.Count > 0 => _tape.Chance(50) ? echoes[^1] : _tape.Pick(echoes),
            _ => Enc(Tuple([Tag($"step{_sent.Count}"), .. Fields(pieces)]), Key),
        };
        relay.Trace.Add(new Act("send", relay.View(message)));
        _sent.Add(message);
    }

    private List<Message> Fields(List<Message> pieces)
    {
        var first = _tape.Pick(pieces);
        var others = pieces.FindAll(piece => piece != first);
        return others.Count > 0 && _tape.Chance(75) ? [first, _tape.Pick(others)] : [first];
    }

    private Message Read(Relay relay, Message message)
    {
        var isCompound = message == _payload || message == _digest;
        if (isCompound && _tape.Chance(relay == Owner ? 80 : 50))
        {
            relay.Opaque.TryAdd(message, new Var($"t{relay.Opaque.Count + 1}", Kind.Mesg));
        }

        if (isCompound || message is not Op { Name: "pair" or "enc" } whole)
        {
            relay.HasSecret |= relay.View(message).Carries(Secret);
            return relay.View(message);
        }

        return new Op(whole.Name, Read(relay, whole.Left), Read(relay, whole.Right));
    }

    private Problem ToProblem()
    {
        // The leak shows in a listener, or in the owner's getting its secret back after all that it has sent.
        var isOverheard = _tape.Chance(30);
        Owner.Trace.AddRange(isOverheard ? [] : [new Act("recv", Secret)]);
        var roles = _relays.ConvertAll(relay => new Script(relay.Name, [.. relay.Trace], []));
        var owner = roles[0] = roles[0] with { Assumptions = [new Says("Ugen", Secret)] };
        var values = owner.VariablesAt(owner.Trace.Count);
        var run = new Runs(owner, owner.Trace.Count, new Var("here", Kind.Node), [.. values.Select(v => (v, v))]);
        ImmutableList<Formula> hypothesis =
        [
            run,
            .. isOverheard ? [Runs.Lsn(new Var("leak", Kind.Node), Secret)] : Array.Empty<Runs>(),
            .. values.Contains(Key) ? [new Says("Non", Key)] : Array.Empty<Says>(),
            .. HasEquation ? [new Says("=", Owner.Opaque[_digest], Owner.Inside(_digest))] : Array.Empty<Says>(),
        ];
        return new Problem([.. roles], [], new Implication(hypothesis, []));
    }

    private sealed class Relay(string name)
    {
        public string Name => name;

        public bool HasSecret { get; set; }

        public List<Act> Trace { get; } = [];

        public Dictionary<Message, Var> Opaque { get; } = [];

        public bool PassesOnAll => Opaque.Values.All(part =>
            Trace.Exists(act => act.IsOutbound && act.Message.Variables().Contains(part)));

        public bool CanBuild(Message piece) => HasSecret || !View(piece).Variables().Contains(Secret);

        /// <summary>A message of the chain in the role's own variables.</summary>
        public Message View(Message message) => Opaque.GetValueOrDefault(message) ?? Inside(message);

        public Message Inside(Message message) => message is Op { Left: not null } whole
            ? new Op(whole.Name, View(whole.Left), whole.Right is null ? null : View(whole.Right))
            : message;
    }
}
