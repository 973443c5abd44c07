using System.Diagnostics.CodeAnalysis;

namespace ProtocolGoals.Algebra;

/// <summary>
/// An immutable term in normal form, built by <see cref="Terms"/>. Equal terms are equal as trees; each carries its
/// hash, so unequal ones differ at once and no table has to be shared between threads.
/// </summary>
internal class Term : IEquatable<Term>
{
    internal Term(TermKind kind, Term? left, Term? right, string? symbol = null, int number = 0)
    {
        Kind = kind;
        Left = left!;
        Right = right!;
        Symbol = symbol;
        Number = number;
        var hash = symbol is null ? (int)kind + (number << 8) : Hashing.Mix(Hashing.Of(symbol), (int)kind);
        long size = 1;
        if (left is not null)
        {
            hash = Hashing.Mix(hash + (right?.Hash ?? 0), left.Hash);
            Mask = left.Mask | (right?.Mask ?? 0);
            Traits = left.Traits | (right?.Traits ?? 0);
            size += (long)left.Size + (right?.Size ?? 0);
            Depth = (ushort)Math.Min(Math.Max(left.Depth, right?.Depth ?? 0) + 1, ushort.MaxValue);
        }

        Traits |= Operators.Of(kind).Traits;
        Hash = hash;
        Size = (int)Math.Min(size, int.MaxValue);
    }

    private protected Term(TermKind kind, int number, int hash, ulong mask, TermTraits traits)
    {
        Kind = kind;
        Left = Right = null!;
        Number = number;
        Hash = hash;
        Mask = mask;
        Traits = traits;
        Size = 1;
    }

    internal TermKind Kind { get; }

    /// <summary>
    /// The first argument. <see cref="TermKind"/> says which kinds have one; it is null for the rest.
    /// </summary>
    internal Term Left { get; }

    /// <summary>
    /// The second argument. <see cref="TermKind"/> says which kinds have one; it is null for the rest.
    /// </summary>
    internal Term Right { get; }

    /// <summary>A tag's text, a key's label, or the name of a declared operator.</summary>
    internal string? Symbol { get; }

    /// <summary>A variable's identity, a tuple's arity, a position, or a node's packed coordinates.</summary>
    internal int Number { get; }

    internal int Hash { get; }

    /// <summary>
    /// One bit for each variable inside, by its identity modulo 64. Disjoint masks mean disjoint variables.
    /// </summary>
    internal ulong Mask { get; }

    internal TermTraits Traits { get; }

    /// <summary>The number of nodes of its tree, capped at <see cref="int.MaxValue"/>.</summary>
    internal int Size { get; }

    /// <summary>The number of operators on its longest path, capped at <see cref="ushort.MaxValue"/>.</summary>
    internal ushort Depth { get; }

    internal Operator Operator => Operators.Of(Kind);

    internal virtual Sort Sort => Operator.Sort ?? Left.Sort;

    internal bool IsAtom => Sort.IsAtomic;

    /// <summary>Whether it is one of the paper's indeterminates: a variable that can stand for any message.</summary>
    internal bool IsIndeterminate => Kind == TermKind.Variable && Sort.Kind == SortKind.Message;

    /// <summary>Whether <see cref="Left"/> is an ingredient of this term.</summary>
    internal bool CarriesLeft => Operator.Opening != Opening.Never;

    /// <summary>Whether <see cref="Right"/> is an ingredient of this term, and not a key or a route.</summary>
    internal bool CarriesRight => IsTransparent && Right is not null;

    /// <summary>Whether it hides nothing, so that to have it is to have its arguments.</summary>
    internal bool IsTransparent => Operator.Opening == Opening.Freely;

    /// <summary>Whether it hides <see cref="Left"/> under the key <see cref="Right"/>, as an encryption does.</summary>
    internal bool IsCiphertext => Operator.Opening == Opening.WithKey;

    /// <summary>Whether it is a ciphertext under a private key, which anybody can open.</summary>
    internal bool IsSignature => IsCiphertext && Right.Kind == TermKind.Inverse;

    /// <summary>Whether it is a key that only the names in it have: a private key, or a shared one.</summary>
    internal bool IsSecretOfName => this
        is { Kind: TermKind.LongTermKey or TermKind.SharedKey }
        or { Kind: TermKind.Inverse, Left.Kind: TermKind.PublicKey };

    /// <summary>Whether it is made from its arguments and gives none of them back, as a hash is.</summary>
    internal bool IsDigest => Operator is { Building: Building.FromArguments, Opening: Opening.Never };

    /// <summary>Whether the two could differ only in their arguments.</summary>
    internal bool HasOperatorOf(Term other) => Kind == other.Kind && Number == other.Number && Symbol == other.Symbol;

    public bool Equals([NotNullWhen(true)] Term? other) =>
        ReferenceEquals(this, other) || (other is not null && Hash == other.Hash && SameTree(other));

    public sealed override bool Equals(object? obj) => Equals(obj as Term);

    public sealed override int GetHashCode() => Hash;

    public static bool operator ==(Term? left, Term? right) => left is null ? right is null : left.Equals(right);

    public static bool operator !=(Term? left, Term? right) => !(left == right);

    /// <summary>The term in the notation that users type.</summary>
    public sealed override string ToString() => TermNotation.Print(this);

    private bool SameTree(Term other) => Kind == other.Kind && Number == other.Number && this switch
    {
        Variable => Sort == other.Sort,
        Product product => product.Factors.AsSpan().SequenceEqual(((Product)other).Factors.AsSpan()),
        _ => Symbol == other.Symbol && Left == other.Left && Right == other.Right,
    };
}

/// <summary>What occurs somewhere in a term, so that the common case need not look.</summary>
[Flags]
internal enum TermTraits : byte
{
    None = 0,

    /// <summary>An operator with equations: bltk, or anything of Diffie-Hellman.</summary>
    Equations = 1,
    Nodes = 2,

    /// <summary>A variable that is not part of any skeleton yet: see <see cref="Variable"/>.</summary>
    Temporaries = 4,

    /// <summary>A variable of sort node, which only formulas have.</summary>
    NodeTerms = 8,
}
