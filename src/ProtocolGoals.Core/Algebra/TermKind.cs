namespace ProtocolGoals.Algebra;

/// <summary>The outermost operator of a term. <see cref="Operators"/> has a row for each.</summary>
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

    /// <summary>
    /// The message Left on the channel Right, or at the location and point paired in Right. Never nested.
    /// </summary>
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
