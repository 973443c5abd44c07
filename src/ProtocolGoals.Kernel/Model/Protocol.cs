namespace ProtocolGoals.Kernel;

/// <summary>The roles of which there may be runs, and the rules that every execution obeys.</summary>
internal sealed record Protocol(ImmutableArray<Role> Roles, ImmutableArray<Rule> Rules)
{
    /// <summary>Whether the adversary has the power of each exponent that nobody generates.</summary>
    public bool HasPublicPowers { get; init; }
}

/// <summary>A sentence that only counts the executions which satisfy it.</summary>
internal sealed record Rule(string Name, Sentence Sentence);

internal enum Direction
{
    Send,
    Receive,
    Store,
    Load,
}

/// <summary>One event of a role or a run.</summary>
/// <param name="Direction">What happens.</param>
/// <param name="Message">What is sent, received, stored or loaded.</param>
/// <param name="Channel">The channel, if there is one, or the location of a store or load.</param>
/// <param name="Point">For a store or load, the identity of the store that wrote the value.</param>
internal sealed record Event(Direction Direction, Term Message, Term? Channel, Term? Point)
{
    public bool IsOutbound => Direction is Direction.Send or Direction.Store;

    public bool IsState => Direction is Direction.Store or Direction.Load;

    /// <summary>
    /// Its message, channel and point. A transmission and the reception that it feeds directly have the same.
    /// </summary>
    public List<Term> Contents => [.. new[] { Message, Channel, Point }.OfType<Term>()];

    /// <summary>Whether two events go the same way, and both or neither have a channel.</summary>
    public bool HasFormOf(Event other) => Direction == other.Direction && (Channel is null) == (other.Channel is null);

    public Event Replace(Func<Variable, Term> image) =>
        new(Direction, Message.Replace(image), Channel?.Replace(image), Point?.Replace(image));
}

internal enum AssumptionKind
{
    /// <summary>The atom originates nowhere.</summary>
    Non,

    /// <summary>The atom originates at most once.</summary>
    Unq,

    /// <summary>The adversary does not originate the atom.</summary>
    Pnon,

    /// <summary>
    /// The atom first occurs, carried or not, in at most one transmission, which precedes its other uses.
    /// </summary>
    Ugen,

    /// <summary>The adversary does not send on the channel.</summary>
    Auth,

    /// <summary>The adversary does not receive from the channel.</summary>
    Conf,

    /// <summary>No location starts with the value.</summary>
    GenSt,

    /// <summary>A tuple that formulas can test. It means nothing more.</summary>
    Fact,

    /// <summary>The two halves of a pair differ.</summary>
    Distinct,

    /// <summary>Of a pair: the first exponent is no factor of the second.</summary>
    Absent,

    /// <summary>One event makes the value. Its run has not seen it before, and it is no long-term value.</summary>
    New,

    /// <summary>The values that are paired here differ, and are not two halves of a key pair.</summary>
    Apart,

    /// <summary>A run has the value from its start.</summary>
    LongTerm,
}

internal sealed record Assumption(AssumptionKind Kind, Term Term)
{
    /// <summary>Whether no formula can say it, so that it is tested and need not be listed.</summary>
    public bool IsImplied =>
        Kind is AssumptionKind.Absent or AssumptionKind.New or AssumptionKind.Apart or AssumptionKind.LongTerm;

    /// <summary>Whether a role that makes it also says at which of its events the value comes into being.</summary>
    public bool HasOrigin => Kind is AssumptionKind.Unq or AssumptionKind.Ugen or AssumptionKind.New;

    public override string ToString() => $"{Kind}({Term})";
}
