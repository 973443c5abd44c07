namespace ProtocolGoals.Tests.Exploration;

/// <summary>
/// An event: <paramref name="Verb"/> is send, recv, store or load, and <paramref name="Route"/> its channel or
/// location, if any.
/// </summary>
internal sealed record Act(string Verb, Message Message, Message Route = null)
{
    public bool IsOutbound => Verb is "send" or "store";

    public Act Map(Func<Message, Message> change) => new(Verb, change(Message), Route is null ? null : change(Route));
}

/// <summary>A role, with the assumptions that each long enough instance inherits.</summary>
internal sealed record Script(string Name, ImmutableList<Act> Trace, ImmutableList<Says> Assumptions)
{
    /// <summary>The party of a narration whose conduct this is. A hand-written role has none.</summary>
    public Party Party { get; init; }

    /// <summary>The names and long-term values that a party's run has before any message does.</summary>
    public ImmutableList<Var> Given { get; init; } = [];

    public ImmutableList<Check> Checks { get; init; } = [];

    /// <summary>False of a listener and of the strand that reveals a key, which are runs of no role.</summary>
    public bool IsRegular { get; init; } = true;

    /// <summary>The messages and routes of the first events, and the forms that were checked by then.</summary>
    public IEnumerable<Message> TermsAt(int height) => Trace.Take(height)
        .SelectMany(act => new[] { act.Message, act.Route }.OfType<Message>())
        .Concat(Checks.Where(check => check.Height <= height).Select(check => check.Form));

    public List<Var> VariablesAt(int height) => [.. TermsAt(height).SelectMany(term => term.Variables()).Distinct()];

    /// <summary>The variables that a formula can name. Parts that a party cannot read have no agreed names.</summary>
    public List<Var> ParametersAt(int height) => Party is null
        ? VariablesAt(height)
        : [.. VariablesAt(height).Where(variable => variable.Sort != Kind.Mesg).Union(Given)];
}

/// <summary>A part that was taken on trust. The run reaches this height only if the part has this form.</summary>
internal sealed record Check(int Height, Var Part, Message Form);

/// <summary>An atomic formula.</summary>
internal abstract record Formula
{
    public Formula Map(Func<Message, Message> change) => this switch
    {
        Runs runs => runs with
        {
            Node = change(runs.Node),
            Arguments = [.. runs.Arguments.Select(argument => (argument.Parameter, change(argument.Value)))],
        },
        Says says => new Says(says.Predicate, change(says.First), says.Second is { } second ? change(second) : null),
        _ => throw new NotSupportedException($"{GetType().Name} is no formula of the explorer."),
    };

    public IEnumerable<Var> Variables() => this is Runs runs
        ? runs.Arguments.SelectMany(argument => argument.Value.Variables()).Concat(runs.Node.Variables())
        : ((Says)this).First.Variables().Concat(((Says)this).Second?.Variables() ?? []);
}

/// <summary>A role predicate.</summary>
internal sealed record Runs(
    Script Role, int Height, Message Node, ImmutableList<(Var Parameter, Message Value)> Arguments) : Formula
{
    public static readonly Script Listener = new("Lsn", [new Act("recv", new Var("heard", Kind.Mesg))], [])
    {
        IsRegular = false,
    };

    public static Runs Lsn(Var node, Message heard) =>
        new(Listener, 1, node, [((Var)Listener.Trace[0].Message, heard)]);
}

/// <summary>
/// Any other predicate: =, Col, Preceq, Prec, RevealedAfter, an assumption such as Non, or a fact, whose name is in
/// lower case. A role may also say that a value is Fresh, or LongTerm if its party knows it from the start.
/// </summary>
internal sealed record Says(string Predicate, Message First, Message Second = null) : Formula;

/// <summary>A goal, whose hypothesis has variables of run 0, or a rule. All other variables have run -1.</summary>
internal sealed record Implication(ImmutableList<Formula> If, ImmutableList<ImmutableList<Formula>> Then);

/// <summary>A protocol with one goal.</summary>
internal sealed record Problem(ImmutableList<Script> Roles, ImmutableList<Implication> Rules, Implication Goal)
{
    /// <summary>The messages that the roles were read from, if the model is in the message form.</summary>
    public ImmutableList<Exchange> Narration { get; init; }

    /// <summary>The problem whose attacks are the executions of this one's hypothesis, without its listeners.</summary>
    public Problem Occurrence =>
        this with { Goal = new(Goal.If.RemoveAll(atom => atom is Runs { Role.Name: "Lsn" }), []) };

    /// <summary>The model in YAML, which is all that the product gets to see.</summary>
    public override string ToString() => ProblemText.Of(this);
}
