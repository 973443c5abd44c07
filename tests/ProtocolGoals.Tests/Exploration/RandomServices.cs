using static ProtocolGoals.Tests.Exploration.Message;

namespace ProtocolGoals.Tests.Exploration;

/// <summary>
/// Makes a chain of services that pass tokens about one secret. Each takes some tokens of earlier services, often
/// several of one kind that differ in a field, and issues a token of its own or gives the secret up. An execution may
/// therefore need several runs of one role.
/// </summary>
internal sealed class RandomServices(Tape tape)
{
    private static readonly Var Secret = new("n", Kind.Text), Key = new("psk", Kind.Skey);

    private readonly List<Message> _tokens = [];
    private int _values;

    public ImmutableList<Script> Make()
    {
        List<Script> roles = [new("Init", [new Act("send", Token("Init", []))], [new Says("Unq", Secret)])];
        var names = tape.Chance(25) ? new[] { "Resp", "Serv", "Last" } : ["Resp", "Last"];
        return [.. roles, .. names.Select(name => Service(name, isLast: name == names[^1]))];
    }

    private Script Service(string name, bool isLast)
    {
        List<Var> challenges = [];
        var wanted = _tokens.Count == 1 ? 1 : tape.Pick(1, 2, 2, 2, 3);
        List<Message> inputs = [.. Enumerable.Range(0, wanted).Select(_ => Filled(challenges))];
        List<Message> requests = isLast || tape.Chance(20) ? [] : [NewValue()];
        var output = isLast && tape.Chance(80) ? Secret : Token(name, [.. requests, .. tape.Some(challenges, 30)]);
        ImmutableList<Act> trace =
        [
            .. Events("send", [.. challenges]),
            .. Events("recv", [.. inputs, .. requests]),
            new Act("send", output),
        ];
        return new Script(name, trace, [.. tape.Some(challenges, 90).Select(value => new Says("Unq", value))]);
    }

    /// <summary>The messages one at a time, or all at once.</summary>
    private IEnumerable<Act> Events(string verb, List<Message> messages) => messages.Count > 0 && tape.Chance(50)
        ? [new Act(verb, Tuple(messages))]
        : messages.Select(message => new Act(verb, message));

    /// <summary>An earlier token, with a new challenge, an old one or any value in each of its fields.</summary>
    private Message Filled(List<Var> challenges)
    {
        var token = tape.Chance(25) ? tape.Pick(_tokens) : _tokens[^1];
        var fields = token.Variables().Except([Secret, Key]).ToDictionary(field => field, _ => Field());
        return token.Map(variable => fields.GetValueOrDefault(variable, variable));

        Var Field()
        {
            if (challenges.Count > 0 && tape.Chance(20))
            {
                return tape.Pick(challenges);
            }

            var value = NewValue();
            challenges.AddRange(tape.Some([value], 80));
            return value;
        }
    }

    private Message Token(string issuer, List<Message> fields)
    {
        Message[] label = tape.Chance(50) ? [Tag(issuer)] : [];
        var body = Tuple([.. label, Secret, .. fields]);
        _tokens.Add(tape.Chance(15) ? Pair(Enc(Secret, Key), Hash(Pair(body, Key))) : Enc(body, Key));
        return _tokens[^1];
    }

    private Var NewValue() => new($"n{++_values}", Kind.Text);
}
