using static ProtocolGoals.Tests.Exploration.Message;

namespace ProtocolGoals.Tests.Exploration;

/// <summary>One line of a narration.</summary>
internal sealed record Exchange(Var Sender, Var Receiver, Message Message);

/// <summary>
/// The explorer's own reading of the message form. A party takes whatever arrives, and then applies each test that it
/// can: it splits, decrypts, rebuilds and compares. What it cannot test yet it keeps, and tries again after each later
/// reception. A test that fails stops the run there, and undoes nothing that the run has sent.
/// </summary>
internal sealed class Party(string role, Var self, ImmutableList<Message> knows)
{
    // From each term as the narration means it to what a run really has in its place.
    private readonly Dictionary<Message, Message> _held = knows.ToDictionary(term => term);
    private readonly List<(Message Meant, Var Actual)> _untested = [];
    private readonly List<Act> _trace = [];
    private readonly List<Check> _checks = [];
    private Unifier _passed = Unifier.None;
    private int _parts;

    public string Role => role;

    public Var Self => self;

    public ImmutableList<Message> Knows => knows;

    public List<Var> Fresh { get; } = [];

    /// <summary>The terms of the narration that it could send as they are.</summary>
    public IEnumerable<Message> Held => _held.Keys;

    /// <summary>Whether it has used as a key a part that it cannot read, which the theory does not cover.</summary>
    public bool HasUnreadKey { get; private set; }

    public Var Make(Var value)
    {
        Fresh.Add(value);
        _held[value] = value;
        return value;
    }

    public void Send(Message meant) => _trace.Add(new Act("send", _passed[Build(meant)]));

    public void Receive(Message meant)
    {
        var onTrust = _untested.ConvertAll(part => part.Actual);
        var arrived = Expect(meant);

        // One test may give the key for another.
        for (var gotFurther = true; gotFurther;)
        {
            gotFurther = false;
            foreach (var part in _untested.ToList())
            {
                gotFurther |= Test(part);
            }
        }

        _trace.Add(new Act("recv", _passed[arrived]));
        var tested = onTrust.Where(part => _passed[part] != part);
        _checks.AddRange(tested.Select(part => new Check(_trace.Count, part, _passed[part])));
    }

    public Script ToScript(IEnumerable<Var> names)
    {
        var used = Fresh.Where(value => _trace.Exists(act => act.Message.Variables().Contains(value)));
        var longTerm = knows.SelectMany(term => term.Variables());
        ImmutableList<Says> assumptions =
        [
            .. used.Select(value => new Says("Fresh", value)),
            .. longTerm.Select(value => new Says("LongTerm", value)),
        ];
        return new Script(role, [.. _trace], assumptions)
        {
            Party = this,
            Given = [.. names, .. longTerm],
            Checks = [.. _checks],
        };
    }

    private Var Expect(Message meant)
    {
        var actual = new Var($"t{++_parts}", Kind.Mesg);
        _untested.Add((meant, actual));
        return actual;
    }

    /// <summary>Whether it got any further with a part.</summary>
    private bool Test((Message Meant, Var Actual) part)
    {
        var form = FormOf(part.Meant);
        var isNew = _held.TryAdd(part.Meant, part.Actual);
        var earlierCopy = _held[part.Meant] == part.Actual ? null : _held[part.Meant];
        if ((form ?? earlierCopy) is not { } expected)
        {
            return isNew;
        }

        _untested.Remove(part);
        _passed = _passed.Unify(part.Actual, expected).First();
        return true;
    }

    /// <summary>What it can insist on in place of a term, or null if it has to accept anything.</summary>
    private Message FormOf(Message meant) => meant switch
    {
        Op { Name: "pair" } pair => Pair(Expect(pair.Left), Expect(pair.Right)),
        Op { Name: "enc" } box when Key(box.Right.Inverse()) is { } key => Enc(Expect(box.Left), key.Inverse()),
        Op { Name: "g", Left: Var exponent } => Compose(meant) ?? Power(exponent with { Sort = Kind.Expt }),
        Var atom => atom,
        _ => Compose(meant),
    };

    private Message Key(Message meant)
    {
        var key = _passed[Build(meant)];
        HasUnreadKey |= key is Var { Sort: Kind.Mesg };
        return key;
    }

    private Message Build(Message meant) => _held.GetValueOrDefault(meant) ?? Compose(meant);

    private Message Compose(Message meant) => meant switch
    {
        Var { Sort: Kind.Name } or Op { Left: null } or Op { Name: "pk" or "vk" } => meant,
        Op { Name: "inv" or "ltk" or "bltk" } => meant.Variables().Contains(self) ? meant : null,
        Op { Name: "g" } power => Raise([.. power.Left.Variables()]),
        Op { Name: "hash" } hash when Build(hash.Left) is { } body => Hash(body),
        Op { Name: "pair" } pair when Build(pair.Left) is { } left && Build(pair.Right) is { } right =>
            Pair(left, right),
        Op { Name: "enc" } box when Build(box.Left) is { } body && Key(box.Right) is { } key => Enc(body, key),
        _ => null,
    };

    /// <summary>Raises g, or an element that it holds, by the exponents that it has.</summary>
    private Message Raise(Var[] exponents)
    {
        var own = Array.FindAll(exponents, _held.ContainsKey);
        var others = exponents.Except(own).ToArray();
        var root = others.Length == 0 ? Power() : _held.GetValueOrDefault(Power(others));
        return _passed[root] is Op { Name: "g" } element ? Power([.. element.Left.Variables(), .. own]) : null;
    }
}
