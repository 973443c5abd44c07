using static ProtocolGoals.Tests.Exploration.Message;

namespace ProtocolGoals.Tests.Exploration;

/// <summary>
/// Makes roles from a random conversation, so that most can finish and their goals are worth asking. Receivers forward
/// what they cannot read and forget to check things; senders pick values; further roles branch off, or act as oracles.
/// </summary>
internal sealed class RandomRoles(Tape tape, Flavour flavour)
{
    private static readonly Var A = new("a", Kind.Name), B = new("b", Kind.Name), S = new("s", Kind.Name);

    private readonly List<Message> _keys = [];
    private readonly List<Message> _sealed = [];
    private int _values;

    private bool HasExponents => flavour is Flavour.DiffieHellman or Flavour.StaticKeys;

    public ImmutableList<Script> Make()
    {
        var roles = flavour == Flavour.Oracles ? Tangle() : Conversation();
        if (flavour is Flavour.Plain or Flavour.Channels && _keys.Count > 0 && tape.Chance(35))
        {
            roles.Add(Oracle());
        }

        if (tape.Chance(20))
        {
            roles.Add(Branch(tape.Pick(roles)));
        }

        return [.. roles];
    }

    private List<Script> Conversation()
    {
        Speaker[] parties = !HasExponents && tape.Chance(25)
            ? [new("Init", A), new("Resp", B), new("Serv", S)]
            : [new("Init", A), new("Resp", B)];
        var sender = parties[0];
        var depth = flavour == Flavour.StaticKeys ? 1 : 2;

        // Each static key multiplies the ways to make a group element, so those conversations are short.
        var length = flavour == Flavour.StaticKeys ? 1 + tape.Below(2) : 2 + tape.Below(parties.Length);
        for (var left = length; left > 0; left--)
        {
            var receiver = tape.Pick([.. parties.Where(party => party != sender)]);
            var message = tape.Chance(35)
                ? Pair(Part(sender, receiver, 1), Protected(sender, receiver, 1))
                : Protected(sender, receiver, depth);
            var isFirstTurn = !sender.Trace.Exists(act => act.IsOutbound);
            if (HasExponents && isFirstTurn && (tape.Chance(50) || !message.Carries(Power(Own(sender)))))
            {
                var share = Power(Own(sender));
                message = Pair(tape.Chance(30) ? Enc(share, Key(sender, receiver)) : share, message);
            }

            if (flavour == Flavour.Reveals)
            {
                message = WithKeyTransport(message, sender, receiver);
            }

            var hasChannel = flavour == Flavour.Channels && tape.Chance(70);
            var channel = hasChannel ? new Var(tape.Pick("ch", "link"), Kind.Chan) : null;
            sender.Trace.Add(new Act("send", sender.View(message), channel));
            receiver.Trace.Add(new Act("recv", Receive(receiver, message), channel));
            sender = tape.Chance(10) ? sender : receiver;
        }

        return [.. parties.Where(party => party.Trace.Count > 0).Select(party => Finish(party.Name, party.Trace))];
    }

    /// <summary>Builds up a hierarchy of keys. An idle group element makes the search use its lemmas.</summary>
    private Message WithKeyTransport(Message message, Speaker sender, Speaker receiver)
    {
        if (sender.Trace.Count == 0 || tape.Chance(20))
        {
            var (wrapping, key) = (Key(sender, receiver), new Var($"k{++_values}", Kind.Skey));
            sender.Known.Add(key);
            message = Pair(Enc(key, wrapping), tape.Chance(50) ? message : Protected(sender, receiver, 1));
        }

        return sender.Exponent is null && tape.Chance(50) ? Pair(Power(Own(sender)), message) : message;
    }

    private Message Protected(Speaker sender, Speaker receiver, int depth)
    {
        var body = Part(sender, receiver, depth - 1);
        for (var more = tape.Below(3); more > 0; more--)
        {
            body = Pair(Part(sender, receiver, depth - 1), body);
        }

        if (tape.Chance(flavour == Flavour.Channels ? 50 : 8))
        {
            return body;
        }

        var key = Key(sender, receiver);
        _keys.Add(key);
        _sealed.Add(tape.Chance(12) ? new Op("hash", Pair(body, key)) : Enc(body, key));
        return _sealed[^1];
    }

    private Message Part(Speaker sender, Speaker receiver, int depth) => tape.Below(depth > 0 ? 12 : 10) switch
    {
        < 1 when HasExponents && tape.Chance(50) => new Op("g", Exponent.Of([(Own(sender), -1)])),
        < 5 when HasExponents && tape.Chance(flavour == Flavour.StaticKeys ? 25 : 70) =>
            Power(tape.Pick([Own(sender), .. sender.Known.OfType<Var>().Where(known => known.Sort == Kind.Rndx)])),
        < 5 when sender.Known.FindAll(known => known.Kind != Kind.Rndx) is { Count: > 0 } known =>
            tape.Chance(50) ? known[^1] : tape.Pick(known),
        < 7 => NewValue(sender),
        < 9 => tape.Pick(sender.Self, receiver.Self, A, B),
        < 10 => tape.Chance(10) ? new Op("ltk", A, B) : Tag(tape.Pick("one", "two")),
        _ => Protected(sender, tape.Chance(40) ? new Speaker("", tape.Pick(A, B)) : receiver, depth),
    };

    private Var NewValue(Speaker owner)
    {
        var sort = tape.Pick(Kind.Text, Kind.Text, Kind.Text, Kind.Text, Kind.Text, Kind.Skey, Kind.Skey, Kind.Akey);
        owner.Known.Add(new Var($"{(sort == Kind.Text ? "n" : "k")}{++_values}", sort));
        return (Var)owner.Known[^1];
    }

    private static Var Own(Speaker party) =>
        party.Exponent ??= new Var(party.Self == A ? "x" : party.Self == B ? "y" : "z", Kind.Rndx);

    private Message Key(Speaker sender, Speaker receiver)
    {
        var values = sender.Known.OfType<Var>().ToList();
        var isInOrder = Var.Compare(sender.Self, receiver.Self) < 0;
        var (first, second) = isInOrder ? (sender.Self, receiver.Self) : (receiver.Self, sender.Self);
        if (flavour == Flavour.StaticKeys && tape.Chance(65))
        {
            var mine = tape.Chance(35) ? RandomGoals.StaticExponent(sender.Self) : Own(sender);
            var ephemeral = values.FindAll(value => value.Sort == Kind.Rndx && !RandomGoals.IsStatic(value));
            return Hash(Power(mine, tape.Pick([RandomGoals.StaticExponent(receiver.Self), .. ephemeral])));
        }

        if (values.Find(value => value.Sort == Kind.Rndx) is { } theirs && tape.Chance(50))
        {
            return tape.Chance(30) ? new Op("hash", Power(Own(sender), theirs)) : Power(Own(sender), theirs);
        }

        if (flavour == Flavour.Reveals && values.FindLast(value => value.Sort == Kind.Skey) is { } handed)
        {
            return tape.Chance(40) ? Hash(handed) : handed;
        }

        return tape.Below(12) switch
        {
            < 3 => new Op("pk", receiver.Self),
            < 5 => new Op("vk", sender.Self).Inverse(),
            < 8 when values.FindAll(value => value.Sort is Kind.Skey or Kind.Akey) is { Count: > 0 } keys =>
                tape.Pick(keys) is var key && tape.Chance(30) ? key.Inverse() : key,
            < 9 when values.FindAll(value => value.Sort == Kind.Text) is { Count: > 0 } texts =>
                new Op("hash", tape.Chance(50) ? Pair(texts[0], texts[^1]) : texts[^1]),
            < 10 => new Op("ltk", first, second),
            < 11 => new Var("psk", Kind.Skey),
            _ => new Op(tape.Pick("ltk", "bltk"), sender.Self, receiver.Self),
        };
    }

    /// <summary>A message as its receiver sees it, who from then on knows its parts.</summary>
    private Message Receive(Speaker party, Message message, bool isWhole = true)
    {
        var isForOthers = message is Op { Name: "enc", Right: Op { Name: "pk" or "ltk" } key }
            && !key.Variables().Contains(party.Self);
        var opaqueness =
            isForOthers ? 85
            : message is Op { Name: "enc" or "hash" } ? (isWhole ? 5 : 35)
            : message.Kind == Kind.Text ? 12
            : 0;
        if (!party.Aliases.ContainsKey(message) && !party.Known.Contains(message) && tape.Chance(opaqueness))
        {
            party.Aliases[message] = new Var($"t{++_values}", Kind.Mesg);
            party.Known.Add(message);
        }

        switch (message)
        {
            case var _ when party.Aliases.TryGetValue(message, out var alias):
                return alias;
            case Op { Name: "pair" } pair:
                return Pair(Receive(party, pair.Left, false), Receive(party, pair.Right, false));
            case Op { Name: "enc" } sealedBody:
                return Enc(Receive(party, sealedBody.Left, false), party.View(sealedBody.Right));
            case Var unverified when tape.Chance(7):
                return new Var($"u{++_values}", unverified.Sort);
            default:
                var values = message.Variables().Where(value => value.Sort != Kind.Name && value != party.Exponent);
                party.Known.AddRange([.. values.Except(party.Known)]);
                return party.View(message);
        }
    }

    /// <summary>
    /// A role that opens what the others seal, and answers with what it found or with a value that it picks.
    /// </summary>
    private Script Oracle()
    {
        var found = new Var("found", tape.Pick(Kind.Text, Kind.Mesg, Kind.Text, Kind.Skey));
        var picked = new Var("picked", tape.Pick(Kind.Text, Kind.Text, Kind.Skey));
        var asked =
            tape.Chance(40) ? tape.Pick(_sealed)
            : tape.Chance(20) ? found
            : Enc(tape.Chance(30) ? Pair(found, new Var("other", Kind.Mesg)) : found, tape.Pick(_keys));
        var opened = asked.Ingredients().Select(ingredient => ingredient.Part).OfType<Var>();
        var answer = tape.Pick<Message>([picked, .. opened, Pair(picked, A)]);
        var sent = tape.Chance(55) ? Enc(answer, tape.Pick(_keys)) : answer;
        return Finish("Oracle", [new Act("recv", asked), new Act("send", sent)]);
    }

    /// <summary>Roles that wrap, unwrap and swap things under a few keys, with no conversation in mind.</summary>
    private List<Script> Tangle()
    {
        Var shared = new("psk", Kind.Skey), session = new("k", Kind.Skey);
        Var nonce = new("n1", Kind.Text), rarer = new("n2", Kind.Text);
        Message[] keys = [shared, new Op("ltk", A, B), new Op("pk", A), new Op("vk", B).Inverse(), session];
        Message[] values = [nonce, nonce, rarer, session, Tag("one")];
        Var[] opaque = [new("t1", Kind.Mesg), new("t2", Kind.Mesg)];
        _keys.AddRange(Enumerable.Range(0, 3).Select(_ => tape.Pick(keys)));
        Message Term(int depth, Message[] leaves) => tape.Below(depth > 0 ? 10 : 3) switch
        {
            < 3 => tape.Pick(leaves),
            < 7 => Enc(Term(depth - 1, leaves), tape.Pick(_keys)),
            < 9 => Pair(Term(depth - 1, leaves), Term(depth - 1, leaves)),
            _ when tape.Chance(50) => new Op("hash", tape.Pick(leaves.Except(opaque).DefaultIfEmpty(A).ToList())),
            _ => Enc(Term(depth - 1, leaves), new Op("hash", tape.Pick(values))),
        };

        // A reception is usually a looser or a stricter form of something that was sent.
        Message Vary(Message sent, Message[] leaves, int percent) => sent switch
        {
            _ when sent is Var { Sort: Kind.Mesg } || tape.Chance(percent) =>
                tape.Chance(70) ? tape.Pick(leaves) : Term(1, leaves),
            Op { Name: "pair" } pair => Pair(Vary(pair.Left, leaves, 30), Vary(pair.Right, leaves, 30)),
            Op { Name: "enc" } box => Enc(Vary(box.Left, leaves, 30), box.Right),
            _ => sent,
        };

        List<Act>[] traces = [[], [], []];
        int[][] orders = [[0, 1, 0], [0, 1, 2, 0], [0, 1, 1, 0], [0, 1, 0, 2], [0, 1, 2, 1, 0], [0, 1, 0, 1, 0]];
        foreach (var turn in tape.Pick<int[]>(orders))
        {
            var trace = traces[turn];
            if (_sealed.Count > 0)
            {
                var sent = tape.Chance(60) ? _sealed[^1] : tape.Pick(_sealed);
                Message[] Leaves() =>
                    turn == 0 ? [.. values, new Var($"u{++_values}", Kind.Text)] : [.. opaque, .. opaque, .. values];
                Message Expect() => Vary(sent, Leaves(), 3);

                // Two forms of one message call for twin strands.
                trace.Add(new Act("recv", tape.Chance(turn == 0 ? 40 : 10) ? Pair(Expect(), Expect()) : Expect()));
            }

            var received = trace.SelectMany(act => act.Message.Variables())
                .Where(value => value.Sort is Kind.Mesg or Kind.Text)
                .ToList();
            Message[] leaves = [.. received, .. received, .. received, .. values];
            var reply = _sealed.Count > 0 && tape.Chance(25)
                ? Term(2, leaves)
                : Enc(Term(tape.Below(3), leaves), tape.Pick(_keys));
            trace.Add(new Act("send", reply));
            var parts = reply.Ingredients().Select(ingredient => ingredient.Part);
            _sealed.AddRange(parts.Where(part => part is Op { Name: "enc" }).Reverse());
        }

        var speakers = traces.Zip(["Init", "Resp", "Serv"]).Where(role => role.First.Count > 0);
        return [.. speakers.Select(role => Finish(role.Second, role.First))];
    }

    /// <summary>A role that begins as another does, and then does something else.</summary>
    private Script Branch(Script role)
    {
        var height = 1 + tape.Below(role.Trace.Count);
        Message[] values = [Tag("abort"), .. role.VariablesAt(height).Where(value => value.Sort <= Kind.Mesg)];
        var plainKeys = _keys.Where(key => !key.Variables().Any(value => value.Sort == Kind.Rndx));
        var last = tape.Chance(60)
            ? Enc(tape.Pick(values), tape.Pick<Message>([new Op("ltk", A, B), .. plainKeys]))
            : tape.Pick(values);
        return Finish("Branch", [.. role.Trace.Take(height), new Act("send", last)]);
    }

    private Script Finish(string name, List<Act> trace) => RandomAssumptions.For(name, trace, tape);

    private sealed class Speaker(string name, Var self)
    {
        public string Name => name;

        public Var Self => self;

        public Var Exponent { get; set; }

        public List<Act> Trace { get; } = [];

        /// <summary>Its values, and the messages that it could not read, as the conversation has them.</summary>
        public List<Message> Known { get; } = [];

        public Dictionary<Message, Var> Aliases { get; } = [];

        /// <summary>A message of the conversation in the party's own variables.</summary>
        public Message View(Message message) => Aliases.GetValueOrDefault(message) ?? message switch
        {
            Op { Name: "pair" or "enc" } op => new Op(op.Name, View(op.Left), View(op.Right)),
            Op { Name: "hash" } hash => Hash(View(hash.Left)),
            _ => message.Map(value => IsAnothersEphemeral(value) ? value with { Sort = Kind.Expt } : value),
        };

        private bool IsAnothersEphemeral(Var variable) =>
            variable.Sort == Kind.Rndx && variable != Exponent && !RandomGoals.IsStatic(variable);
    }
}
