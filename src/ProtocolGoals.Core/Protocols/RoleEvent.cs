using ProtocolGoals.Algebra;

namespace ProtocolGoals.Protocols;

[JsonConverter(typeof(StringEnumConverter))]
public enum Direction
{
    Send,
    Recv,
    Store,
    Load,
}

/// <summary>
/// One step of a role or strand. <paramref name="Channel"/> is the channel of a send or reception, if it has one, or
/// the location of a store or load.
/// </summary>
internal sealed record RoleEvent(Direction Direction, Term Message, Term? Channel = null, Source? Source = null)
{
    /// <summary>
    /// Which store wrote the value: equal for a store and the loads that read it. <see cref="Role"/> fills it in.
    /// </summary>
    public Term? Point { get; init; }

    public bool IsOutbound => Direction is Direction.Send or Direction.Store;

    public bool IsState => Direction is Direction.Store or Direction.Load;

    /// <summary>Message, channel and point as one term, which is what strands hold and unification compares.</summary>
    public Term Term => Channel is null ? Message : Terms.Delivery(Message, Point is null ? Channel : Terms.Pair(Channel, Point));

    /// <summary>The event whose <see cref="Term"/> is <paramref name="term"/>.</summary>
    public static RoleEvent Of(Direction direction, Term term, Source? source) =>
        term.Kind != TermKind.Delivery ? new(direction, term, null, source)
        : term.Right.Kind == TermKind.Pair ? new(direction, term.Left, term.Right.Left, source) { Point = term.Right.Right }
        : new(direction, term.Left, term.Right, source);

    public override string ToString() => $"{Direction.ToString().ToLowerInvariant()} {Term}";
}
