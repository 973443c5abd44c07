namespace ProtocolGoals.Algebra;

/// <summary>The set of values that a variable ranges over. Two sorts with one name are the same sort.</summary>
internal sealed record Sort
{
    internal Sort(string name, SortKind kind)
    {
        Name = name;
        Kind = kind;
        Hash = Hashing.Of(name);
    }

    public string Name { get; }

    internal SortKind Kind { get; }

    internal int Hash { get; }

    /// <summary>Whether its values are atoms, about which origination assumptions can be made.</summary>
    internal bool IsAtomic => Kind <= SortKind.RandomExponent;

    internal bool IsExponent => Kind is SortKind.RandomExponent or SortKind.Exponent;

    /// <summary>Whether its values can be sent.</summary>
    internal bool IsMessage => Kind <= SortKind.Message;

    /// <summary>Whether a variable of this sort can stand for every value of <paramref name="other"/>.</summary>
    internal bool Includes(Sort other) => ReferenceEquals(this, other) || Kind switch
    {
        SortKind.Message => other.IsMessage,
        SortKind.Exponent => other.IsExponent,
        _ => Hash == other.Hash && Equals(other),
    };

    public override string ToString() => Name;
}

/// <summary>How a sort behaves. Atoms come first, then the other messages, then what cannot be sent.</summary>
internal enum SortKind
{
    Atom,
    AsymmetricKey,
    RandomExponent,
    Exponent,
    Tag,
    Message,
    Channel,
    Location,

    /// <summary>The hidden identity of one store to a location.</summary>
    Point,

    /// <summary>A node of a skeleton, in formulas and facts.</summary>
    Node,

    /// <summary>A position along a strand, in formulas and facts.</summary>
    Position,

    /// <summary>A message together with its channel or location. No variable has this sort.</summary>
    Delivery,
}

/// <summary>The built-in sorts. A model may add sorts of kind Atom or AsymmetricKey.</summary>
internal static class Sorts
{
    public static readonly Sort Name = new("name", SortKind.Atom);
    public static readonly Sort Text = new("text", SortKind.Atom);
    public static readonly Sort Nonce = new("nonce", SortKind.Atom);
    public static readonly Sort Data = new("data", SortKind.Atom);
    public static readonly Sort SymmetricKey = new("skey", SortKind.Atom);
    public static readonly Sort AsymmetricKey = new("akey", SortKind.AsymmetricKey);
    public static readonly Sort RandomExponent = new("rndx", SortKind.RandomExponent);
    public static readonly Sort Exponent = new("expt", SortKind.Exponent);
    public static readonly Sort Tag = new("tag", SortKind.Tag);
    public static readonly Sort Message = new("mesg", SortKind.Message);
    public static readonly Sort Channel = new("chan", SortKind.Channel);
    public static readonly Sort Location = new("locn", SortKind.Location);
    public static readonly Sort Point = new("point", SortKind.Point);
    public static readonly Sort Node = new("node", SortKind.Node);

    /// <summary>
    /// A node of which only the strand matters, so that satisfaction need try just the first node of each.
    /// </summary>
    public static readonly Sort AnyNodeOfStrand = new("strand", SortKind.Node);
    public static readonly Sort Position = new("index", SortKind.Position);
    public static readonly Sort Delivery = new("delivery", SortKind.Delivery);

    /// <summary>The sorts that a role's variables may have without a declaration of the sort.</summary>
    public static readonly ImmutableArray<Sort> Declarable =
    [
        Name, Text, Nonce, Data, SymmetricKey, AsymmetricKey, Tag, Message,
        Channel, Location, RandomExponent, Exponent,
    ];
}
