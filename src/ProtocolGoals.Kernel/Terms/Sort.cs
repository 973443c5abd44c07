namespace ProtocolGoals.Kernel;

internal enum SortKind
{
    /// <summary>Names, texts, nonces, symmetric keys, and the atoms that a model declares.</summary>
    Atom,
    AsymmetricKey,

    /// <summary>An exponent that is an atom.</summary>
    RandomExponent,

    /// <summary>Any product of exponents.</summary>
    Exponent,
    Tag,

    /// <summary>Any message. A variable of this sort is one of the paper's indeterminates.</summary>
    Message,

    /// <summary>A channel, a location, or the identity of one store.</summary>
    Route,
    Node,
    Position,
}

/// <summary>The set of values that a variable ranges over.</summary>
internal sealed record Sort(string Name, SortKind Kind)
{
    public static readonly Sort SymmetricKey = new("skey", SortKind.Atom);
    public static readonly Sort AsymmetricKey = new("akey", SortKind.AsymmetricKey);
    public static readonly Sort Exponent = new("expt", SortKind.Exponent);
    public static readonly Sort Tag = new("tag", SortKind.Tag);
    public static readonly Sort Message = new("mesg", SortKind.Message);
    public static readonly Sort Node = new("node", SortKind.Node);
    public static readonly Sort Position = new("index", SortKind.Position);

    public bool IsAtomic => Kind is SortKind.Atom or SortKind.AsymmetricKey or SortKind.RandomExponent;

    public bool IsExponent => Kind is SortKind.RandomExponent or SortKind.Exponent;

    public bool IsMessage => Kind is not (SortKind.Route or SortKind.Node or SortKind.Position);

    /// <summary>Whether a variable of this sort can stand for a value of the other.</summary>
    public bool Includes(Sort other) =>
        this == other
        || (Kind == SortKind.Message && other.IsMessage)
        || (Kind == SortKind.Exponent && other.IsExponent);
}
