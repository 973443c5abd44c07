using ProtocolGoals.Algebra;

namespace ProtocolGoals.Protocols;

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
    public Term Term => (Channel, Point) switch
    {
        (null, _) => Message,
        (_, null) => Terms.Delivery(Message, Channel),
        _ => Terms.Delivery(Message, Terms.Pair(Channel, Point)),
    };

    /// <summary>The event whose <see cref="Term"/> is <paramref name="term"/>.</summary>
    public static RoleEvent Of(Direction direction, Term term, Source? source)
    {
        if (term.Kind != TermKind.Delivery)
        {
            return new(direction, term, null, source);
        }

        var (message, route) = (term.Left, term.Right);
        return route.Kind == TermKind.Pair
            ? new(direction, message, route.Left, source) { Point = route.Right }
            : new(direction, message, route, source);
    }

    public override string ToString() => $"{Direction.ToString().ToLowerInvariant()} {Term}";
}
