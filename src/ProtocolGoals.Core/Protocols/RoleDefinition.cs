using ProtocolGoals.Algebra;

namespace ProtocolGoals.Protocols;

/// <summary>A name for a term over a role's variables: a variable's own, or one given by <c>let</c>.</summary>
internal sealed record Parameter(string Name, Term Term, Source? Source = null);

/// <summary>A role as it was written. Its variables may have any distinct numbers; <see cref="Role"/> renumbers them.</summary>
internal sealed record RoleDefinition(string Name, ImmutableArray<Variable> Variables, ImmutableArray<RoleEvent> Trace)
{
    public ImmutableArray<RoleAssumption> Assumptions { get; init; } = [];

    /// <summary>The terms named by <c>let</c>.</summary>
    public ImmutableArray<Parameter> Derived { get; init; } = [];

    /// <summary>The role's owner.</summary>
    public Variable? Self { get; init; }

    /// <summary>For another role's name, the variable of this role that stands for its owner.</summary>
    public ImmutableSortedDictionary<string, Variable> Peers { get; init; } = ImmutableSortedDictionary.Create<string, Variable>(StringComparer.Ordinal);

    /// <summary>Whether the user never ordered its variables, so that its predicates take named arguments only.</summary>
    public bool NamedArgumentsOnly { get; init; }

    /// <summary>Where each variable was declared, by name.</summary>
    public ImmutableDictionary<string, Source> VariableSources { get; init; } = ImmutableDictionary<string, Source>.Empty;

    public Source? Source { get; init; }

    /// <summary>The definition with every variable replaced by another.</summary>
    public RoleDefinition Rename(Func<Variable, Variable> image) => this with
    {
        Variables = [.. Variables.Select(image)],
        Trace = [.. Trace.Select(step => RoleEvent.Of(step.Direction, step.Term.Replace(image), step.Source))],
        Assumptions = [.. Assumptions.Select(assumption => assumption with { Term = assumption.Term.Replace(image) })],
        Derived = [.. Derived.Select(parameter => parameter with { Term = parameter.Term.Replace(image) })],
        Self = Self is null ? null : image(Self),
        Peers = Peers.ToImmutableSortedDictionary(peer => peer.Key, peer => image(peer.Value), StringComparer.Ordinal),
    };
}
