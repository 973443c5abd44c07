using static ProtocolGoals.Tests.Exploration.Message;

namespace ProtocolGoals.Tests.Exploration;

/// <summary>
/// Makes a protocol in the message form. Parties forward what they cannot read, commit to values and keys that they
/// send only later, repeat one another's messages, and may share a secret or have static Diffie-Hellman keys.
/// </summary>
internal sealed class RandomNarrations(Tape tape)
{
    private static readonly Var A = new("a", Kind.Name), B = new("b", Kind.Name), S = new("s", Kind.Name);
    private static readonly Var Shared = new("psk", Kind.Skey);

    private readonly List<Exchange> _lines = [];
    private bool _hasExponents;
    private int _values;

    public (ImmutableList<Script> Roles, ImmutableList<Exchange> Narration) Make()
    {
        var parties = Parties();
        var sender = parties[0];
        for (var left = 2 + tape.Below(3); left > 0; left--)
        {
            var receiver = tape.Pick(parties.FindAll(party => party != sender));
            var message = tape.Chance(35)
                ? Pair(Part(sender, receiver, 1), Part(sender, receiver, 1))
                : tape.Chance(20) ? Part(sender, receiver, 0) : Sealed(sender, receiver, 1);
            if (_hasExponents && !sender.Fresh.Exists(IsExponent))
            {
                message = Pair(Power(NewValue(sender, Kind.Rndx)), message);
            }

            sender.Send(message);
            receiver.Receive(message);
            _lines.Add(new Exchange(sender.Self, receiver.Self, message));
            sender = tape.Chance(10) ? sender : receiver;
        }

        parties.RemoveAll(party => !_lines.Exists(line => line.Sender == party.Self || line.Receiver == party.Self));
        var names = parties.ConvertAll(party => party.Self);
        return ([.. parties.Select(party => party.ToScript(names))], [.. _lines]);
    }

    private static bool IsExponent(Message term) => term.Kind == Kind.Rndx;

    private List<Party> Parties()
    {
        _hasExponents = tape.Chance(20);
        var (hasSecret, hasStaticKeys) = (tape.Chance(20), _hasExponents && tape.Chance(50));
        List<Party> parties = [new("Init", A, Knows(A, B)), new("Resp", B, Knows(B, A))];
        return !_hasExponents && tape.Chance(30) ? [.. parties, new("Serv", S, [])] : parties;

        ImmutableList<Message> Knows(Var self, Var peer)
        {
            Message[] keys = [RandomGoals.StaticExponent(self), Power(RandomGoals.StaticExponent(peer))];
            return [.. hasStaticKeys ? keys : [], .. hasSecret ? new[] { Shared } : []];
        }
    }

    private Message Part(Party sender, Party receiver, int depth)
    {
        var sendable = sender.Held
            .Where(term => term != Shared && !IsExponent(term) && term is not Op { Name: "pair" });
        var unsent = sender.Fresh.FindAll(value =>
            !IsExponent(value) && !_lines.Exists(line => line.Message.Carries(value)));
        return tape.Below(depth > 0 ? 14 : 10) switch
        {
            < 3 when unsent.Count > 0 => unsent[0],
            < 5 when sendable.ToList() is { Count: > 0 } held => tape.Chance(50) ? held[^1] : tape.Pick(held),
            < 7 => NewValue(sender, tape.Pick(Kind.Text, Kind.Text, Kind.Skey)),
            < 9 => tape.Pick(sender.Self, receiver.Self),
            < 10 => Tag(tape.Pick("one", "two")),
            < 12 => Hash(tape.Chance(60) ? NewValue(sender, Kind.Text) : Body(sender, receiver, 0)),
            _ => Sealed(sender, receiver, depth - 1),
        };
    }

    private Message Body(Party sender, Party receiver, int depth) =>
        Tuple([.. Enumerable.Range(0, 1 + tape.Below(3)).Select(_ => Part(sender, receiver, depth))]);

    private Message Sealed(Party sender, Party receiver, int depth) =>
        Enc(Body(sender, receiver, depth), Key(sender, tape.Chance(15) ? tape.Pick(A, B) : receiver.Self));

    private Message Key(Party sender, Var reader)
    {
        var values = sender.Held.OfType<Var>().ToList();
        var own = values.FindAll(IsExponent);
        var theirs = sender.Held.OfType<Op>().Where(term => term.Name == "g").Select(power => (Var)power.Left);
        if (own.Count > 0 && theirs.Except(own).ToList() is { Count: > 0 } others && tape.Chance(70))
        {
            return Hash(Power(tape.Pick(own), tape.Pick(others)));
        }

        var (first, second) = Var.Compare(sender.Self, reader) < 0 ? (sender.Self, reader) : (reader, sender.Self);
        return tape.Below(13) switch
        {
            < 2 => new Op("pk", reader),
            < 4 => new Op("vk", sender.Self).Inverse(),
            < 7 when values.FindAll(value => value.Sort == Kind.Skey) is { Count: > 0 } keys => tape.Pick(keys),
            < 8 when values.FindAll(value => value.Sort == Kind.Text) is { Count: > 0 } texts => Hash(texts[^1]),
            < 11 => new Op("ltk", first, second),
            < 12 => NewValue(sender, Kind.Skey),
            _ => new Op("bltk", first, second),
        };
    }

    private Var NewValue(Party owner, Kind sort) =>
        owner.Make(new Var($"{sort switch { Kind.Text => 'n', Kind.Skey => 'k', _ => 'e' }}{++_values}", sort));
}
