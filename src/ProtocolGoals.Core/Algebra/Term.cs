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

        Traits |= kind switch
        {
            TermKind.Node => TermTraits.Nodes,
            TermKind.SharedKey or TermKind.Power => TermTraits.Equations,
            _ => TermTraits.None,
        };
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

    /// <summary>The first argument. <see cref="TermKind"/> says which kinds have one; it is null for the rest.</summary>
    internal Term Left { get; }

    /// <summary>The second argument. <see cref="TermKind"/> says which kinds have one; it is null for the rest.</summary>
    internal Term Right { get; }

    /// <summary>A tag's text, a key's label, or the name of a declared operator.</summary>
    internal string? Symbol { get; }

    /// <summary>A variable's identity, a tuple's arity, a position, or a node's packed coordinates.</summary>
    internal int Number { get; }

    internal int Hash { get; }

    /// <summary>One bit for each variable inside, by its identity modulo 64. Disjoint masks mean disjoint variables.</summary>
    internal ulong Mask { get; }

    internal TermTraits Traits { get; }

    /// <summary>The number of nodes of its tree, capped at <see cref="int.MaxValue"/>.</summary>
    internal int Size { get; }

    /// <summary>The number of operators on its longest path, capped at <see cref="ushort.MaxValue"/>.</summary>
    internal ushort Depth { get; }

    internal virtual Sort Sort => Kind switch
    {
        TermKind.PublicKey => Sorts.AsymmetricKey,
        TermKind.Inverse => Left.Sort,
        TermKind.LongTermKey or TermKind.SharedKey => Sorts.SymmetricKey,
        TermKind.Tag => Sorts.Tag,
        TermKind.Product => Sorts.Exponent,
        TermKind.Delivery => Sorts.Delivery,
        TermKind.Node or TermKind.At => Sorts.Node,
        TermKind.Position => Sorts.Position,
        _ => Sorts.Message,
    };

    internal bool IsAtom => Kind is >= TermKind.PublicKey and <= TermKind.SharedKey || (Kind == TermKind.Variable && Sort.IsAtomic);

    /// <summary>Whether it is one of the paper's indeterminates: a variable that can stand for any message.</summary>
    internal bool IsIndeterminate => Kind == TermKind.Variable && Sort.Kind == SortKind.Message;

    /// <summary>Whether <see cref="Left"/> is an ingredient of this term. Only a pair also carries <see cref="Right"/>.</summary>
    internal bool CarriesLeft => Kind is >= TermKind.Pair and <= TermKind.Delivery;

    public bool Equals([NotNullWhen(true)] Term? other) =>
        ReferenceEquals(this, other) || (other is not null && Hash == other.Hash && SameTree(other));

    public sealed override bool Equals(object? obj) => Equals(obj as Term);

    public sealed override int GetHashCode() => Hash;

    public static bool operator ==(Term? left, Term? right) => left is null ? right is null : left.Equals(right);

    public static bool operator !=(Term? left, Term? right) => !(left == right);

    /// <summary>The term in the notation that users type.</summary>
    public sealed override string ToString() => TermNotation.Print(this);

    private bool SameTree(Term other) => Kind == other.Kind && Number == other.Number && Kind switch
    {
        TermKind.Variable => Sort == other.Sort,
        TermKind.Product => ((Product)this).Factors.AsSpan().SequenceEqual(((Product)other).Factors.AsSpan()),
        _ => Symbol == other.Symbol && Left == other.Left && Right == other.Right,
    };
}

internal enum TermKind : byte
{
    /// <summary>A <see cref="Algebra.Variable"/>.</summary>
    Variable,

    /// <summary>The constant whose text is Symbol.</summary>
    Tag,

    /// <summary>pk(Left), with an optional label in Symbol.</summary>
    PublicKey,

    /// <summary>inv(Left), where Left is an asymmetric key that is not itself an inverse.</summary>
    Inverse,

    /// <summary>ltk(Left, Right).</summary>
    LongTermKey,

    /// <summary>bltk(Left, Right), the same key in both directions.</summary>
    SharedKey,

    /// <summary>(Left, Right).</summary>
    Pair,

    /// <summary>The paper's tagged concatenation: Number parts, paired in Left, under the name Symbol.</summary>
    Tuple,

    /// <summary>Left encrypted with the key Right, by the operator Symbol if one was declared.</summary>
    Encryption,

    /// <summary>The message Left on the channel Right, or at the location and point paired in Right. Never nested.</summary>
    Delivery,

    /// <summary>The hash of Left, by the operator Symbol if one was declared.</summary>
    Hash,

    /// <summary>The generator raised to the exponent Left. Every group element has this form.</summary>
    Power,

    /// <summary>An <see cref="Algebra.Product"/> of exponents.</summary>
    Product,

    /// <summary>A node of a skeleton, as the value of a variable or an argument of a fact.</summary>
    Node,

    /// <summary>The position Number along a strand, counted from 0.</summary>
    Position,

    /// <summary>In formulas: the node at the position Right on the strand of the node Left.</summary>
    At,

    /// <summary>In formulas: the message of the node Left.</summary>
    MessageAt,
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
