namespace ProtocolGoals.Logic;

/// <summary>The relations, named as formulas spell them.</summary>
internal enum Relation
{
    /// <summary>Two messages, nodes or positions are the same. It is written <c>=</c>.</summary>
    Equal,

    /// <summary>Two nodes lie on one strand.</summary>
    Col,

    /// <summary>The first node precedes the second, or is the second.</summary>
    Preceq,

    /// <summary>The first node strictly precedes the second.</summary>
    Prec,

    /// <summary>The second node loads what the first stored.</summary>
    LeadsTo,

    /// <summary>The second node receives, on the same channel, the message that the first sends.</summary>
    CommPair,

    /// <summary>Two loads or stores use one location.</summary>
    SameLocn,

    /// <summary>The node is a store, or a load whose strand has gone on to the store that replaces the value.</summary>
    Trans,

    /// <summary>The node is a load or a store.</summary>
    StateNode,

    /// <summary>The node is a transmission. Only the extended language has this.</summary>
    Xmit,

    /// <summary>The node is a reception. Only the extended language has this.</summary>
    Rcv,

    /// <summary>The first message is one of those that the second is paired from.</summary>
    Component,

    /// <summary>
    /// The node is on no look-alike of another owner. Readers turn it into <see cref="RoleAtom.IsOwn"/>.
    /// </summary>
    OwnRun,
}

internal static class Relations
{
    /// <summary>Whether it is decided by its arguments as terms, and not by the events at two nodes.</summary>
    public static bool ComparesTerms(this Relation relation) => relation switch
    {
        Relation.Equal or Relation.Component => true,
        Relation.Col or Relation.Preceq or Relation.Prec or Relation.LeadsTo or Relation.CommPair or Relation.SameLocn
            or Relation.Trans or Relation.StateNode or Relation.Xmit or Relation.Rcv or Relation.OwnRun => false,
    };
}
