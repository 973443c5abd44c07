namespace ProtocolGoals.Tests.Exploration;

/// <summary>
/// The first <paramref name="Height"/> events of an instance of a role, whose variables have the number
/// <paramref name="Run"/>.
/// </summary>
internal sealed record Instance(Script Role, int Run, int Height)
{
    public Act[] Acts { get; } =
        [.. Role.Trace.Select(act => act.Map(message => message.Map(variable => variable with { Run = Run })))];

    public Message Own(Message message) => message.Map(variable => variable with { Run = Run });
}

/// <summary>Something that has yet to be explained at the reception <paramref name="At"/>.</summary>
internal abstract record Debt(Place At);

/// <summary>The reception is on a channel or is a load, and has to get its message from somewhere.</summary>
internal sealed record Delivery(Place At) : Debt(At);

/// <summary>
/// The adversary has to have a message, out of the transmission <paramref name="From"/> if one was chosen, on its way
/// to the messages of <paramref name="For"/>.
/// </summary>
internal sealed record Need(Place At, Message Wanted, ImmutableList<Message> For, Place From = null) : Debt(At);

/// <summary>Part of an execution. Its messages are all to be read under <see cref="Unifier"/>.</summary>
internal sealed record World
{
    public Unifier Unifier { get; init; } = Unifier.None;

    public ImmutableArray<Instance> Strands { get; init; } = [];

    public ImmutableArray<(Place Earlier, Place Later)> Edges { get; init; } = [];

    public ImmutableArray<(Place Store, Place Load)> Reads { get; init; } = [];

    public ImmutableArray<Says> Assumed { get; init; } = [];

    /// <summary>Assumptions that the adversary's steps need not to be made.</summary>
    public ImmutableArray<Says> Denied { get; init; } = [];

    /// <summary>Where unique atoms must originate.</summary>
    public ImmutableArray<(Says Unique, Place At)> Origins { get; init; } = [];

    /// <summary>Where unique atoms must not originate.</summary>
    public ImmutableArray<(Says Unique, Place At)> Relays { get; init; } = [];

    /// <summary>The fresh values, each with the node of its first use.</summary>
    public ImmutableArray<(Var Value, Place At)> Made { get; init; } = [];

    /// <summary>The keys that runs have without making them or being sent them.</summary>
    public ImmutableArray<Var> Held { get; init; } = [];

    /// <summary>The static exponents that runs bring up themselves, each with its strand.</summary>
    public ImmutableArray<(Var Exponent, int Strand)> Statics { get; init; } = [];

    public ImmutableArray<(Message Key, Place At)> Reveals { get; init; } = [];

    public ImmutableArray<Debt> Debts { get; init; } = [];

    public int LastRun { get; init; }

    public int RegularStrands => Strands.Count(strand => strand.Role.IsRegular);

    public IEnumerable<Place> Places =>
        Strands.SelectMany((strand, s) => Enumerable.Range(0, strand.Height).Select(i => new Place(s, i)));

    public Act this[Place place] => Strands[place.Strand].Acts[place.Index].Map(message => Unifier[message]);

    public string VerbAt(Place place) => Strands[place.Strand].Acts[place.Index].Verb;

    public bool Preceq(Place earlier, Place later) =>
        IsAlong(earlier, later) || Edges.Any(edge => IsAlong(earlier, edge.Earlier) && Preceq(edge.Later, later));

    private static bool IsAlong(Place earlier, Place later) =>
        earlier.Strand == later.Strand && earlier.Index <= later.Index;

    public bool Assumes(string predicate, Message subject) =>
        Assumed.Any(assumed => assumed.Predicate == predicate && Unifier[assumed.First] == subject);

    /// <summary>An assumption about one message, under the unifier.</summary>
    public Says Read(Says assumption) => assumption with { First = Unifier[assumption.First] };

    /// <summary>
    /// The first node of a strand that carries the atom of a Unq, or mentions that of a Ugen, if it is a transmission.
    /// </summary>
    public Place OriginOn(int strand, Says unique)
    {
        if (!Strands[strand].Role.IsRegular)
        {
            return null;
        }

        for (var i = 0; i < Strands[strand].Height; i++)
        {
            var message = Unifier[Strands[strand].Acts[i].Message];
            if (unique.Predicate == "Ugen" ? message.Subterms().Contains(unique.First) : message.Carries(unique.First))
            {
                return Strands[strand].Acts[i].IsOutbound ? new Place(strand, i) : null;
            }
        }

        return null;
    }

    public IEnumerable<World> Equate(Message left, Message right) =>
        Unifier.Unify(left, right).Select(unifier => this with { Unifier = unifier });

    /// <summary>The world with one node at or before another, unless that makes a cycle.</summary>
    public IEnumerable<World> Order(Place earlier, Place later) =>
        Preceq(earlier, later) ? [this]
        : Preceq(later, earlier) ? []
        : [this with { Edges = Edges.Add((earlier, later)) }];

    /// <summary>
    /// The ways in which a strand, or a new one if it is the count of strands, is an instance of a role up to a height.
    /// </summary>
    public IEnumerable<(World World, Instance Instance)> Cast(int strand, Script role, int height)
    {
        var old = strand < Strands.Length ? Strands[strand] : null;

        var isOwnRole = (object)old?.Role == role;
        if (old is not null && !isOwnRole && (role.Party ?? old.Role.Party) is not null)
        {
            return [];
        }

        // A strand may be an instance of a hand-written role in a second way, with the owners of a bltk, or the
        // factors of a product, exchanged.
        var isSame = isOwnRole && (role.Party is not null || !role.Trace.Exists(HasSymmetry));
        var instance = isSame ? old with { Height = height } : new Instance(role, LastRun + 1, height);
        var shared = isSame ? 0 : Math.Min(old?.Height ?? 0, height);
        if (Enumerable.Range(0, shared).Any(i => old.Acts[i].Verb != instance.Acts[i].Verb))
        {
            return [];
        }

        var world = this with
        {
            Strands = old is null ? Strands.Add(instance)
                : height > old.Height ? Strands.SetItem(strand, instance)
                : Strands,
            LastRun = LastRun + 1,
            Debts = Debts.AddRange(
                from i in Enumerable.Range(0, height).Skip(old?.Height ?? 0)
                let act = instance.Acts[i]
                where !act.IsOutbound
                let place = new Place(strand, i)
                select act.Route is null ? (Debt)new Need(place, act.Message, []) : new Delivery(place)),
        };
        var reached = isSame ? old.Height : 0;
        world = Inheritance.Apply(world, strand, instance, reached);
        var checks =
            from check in role.Checks
            where reached < check.Height && check.Height <= height
            select (instance.Own(check.Part), instance.Own(check.Form));
        var agreements = Enumerable.Range(0, shared).SelectMany(i => Equations(old.Acts[i], instance.Acts[i]));
        return Unifier.Unify(agreements.Concat(checks)).Select(unifier => (world with { Unifier = unifier }, instance));

        static bool HasSymmetry(Act act) => act.Message.Subterms().Any(term =>
            term is Op { Name: "bltk" }
            || (term is Op { Left: Exponent product } && product.Factors.Count(factor => factor.Base.IsAtom) > 1));
    }

    public static (Message, Message)[] Equations(Act one, Act other) =>
        [(one.Message, other.Message), (one.Route, other.Route)];

    public override string ToString() => string.Join('\n', [
        .. Strands.Select((strand, s) => $"{s + 1} {strand.Role.Name}: "
            + string.Join("; ", Enumerable.Range(0, strand.Height).Select(i => this[new Place(s, i)])
                .Select(act => $"{act.Verb} {act.Message} {act.Route}".Trim()))),
        string.Join(", ", Edges.Select(edge => $"{edge.Earlier} < {edge.Later}")),
        string.Join(", ", Assumed.Select(assumed => $"{assumed.Predicate}({Unifier[assumed.First]})").Distinct()),
    ]);
}
