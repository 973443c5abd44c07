namespace ProtocolGoals.Tests.Exploration;

/// <summary>An event: <paramref name="Verb"/> is send, recv, store or load, and <paramref name="Route"/> its channel or location, if any.</summary>
internal sealed record Act(string Verb, Message Message, Message Route = null)
{
    public bool IsOutbound => Verb is "send" or "store";

    public Act Map(Func<Message, Message> change) => new(Verb, change(Message), Route is null ? null : change(Route));
}

/// <summary>A role, with the assumptions that each long enough instance inherits.</summary>
internal sealed record Script(string Name, ImmutableList<Act> Trace, ImmutableList<Says> Assumptions)
{
    public List<Var> VariablesAt(int height) =>
        [.. Trace.Take(height).SelectMany(act => act.Message.Variables().Concat(act.Route?.Variables() ?? [])).Distinct()];
}

/// <summary>An atomic formula.</summary>
internal abstract record Formula
{
    public Formula Map(Func<Message, Message> change) => this switch
    {
        Runs runs => runs with { Node = change(runs.Node), Arguments = [.. runs.Arguments.Select(argument => (argument.Parameter, change(argument.Value)))] },
        _ => new Says(((Says)this).Predicate, change(((Says)this).First), ((Says)this).Second is { } second ? change(second) : null),
    };

    public IEnumerable<Var> Variables() => this is Runs runs
        ? runs.Arguments.SelectMany(argument => argument.Value.Variables()).Concat(runs.Node.Variables())
        : ((Says)this).First.Variables().Concat(((Says)this).Second?.Variables() ?? []);
}

/// <summary>A role predicate.</summary>
internal sealed record Runs(Script Role, int Height, Message Node, ImmutableList<(Var Parameter, Message Value)> Arguments) : Formula
{
    public static readonly Script Listener = new("Lsn", [new Act("recv", new Var("heard", Kind.Mesg))], []);

    public static Runs Lsn(Var node, Message heard) => new(Listener, 1, node, [((Var)Listener.Trace[0].Message, heard)]);
}

/// <summary>Any other predicate: =, Col, Preceq, Prec, an assumption such as Non, or a fact, whose name is in lower case.</summary>
internal sealed record Says(string Predicate, Message First, Message Second = null) : Formula;

/// <summary>A goal, whose hypothesis has variables of run 0, or a rule. All other variables have run -1.</summary>
internal sealed record Implication(ImmutableList<Formula> If, ImmutableList<ImmutableList<Formula>> Then);

/// <summary>A protocol with one goal.</summary>
internal sealed record Problem(ImmutableList<Script> Roles, ImmutableList<Implication> Rules, Implication Goal)
{
    /// <summary>The problem whose attacks are the executions of this one's hypothesis, without its listeners.</summary>
    public Problem Occurrence => this with { Goal = new(Goal.If.RemoveAll(atom => atom is Runs { Role.Name: "Lsn" }), []) };

    /// <summary>The model in YAML, which is all that the product gets to see.</summary>
    public override string ToString() => ProblemText.Of(this);
}
