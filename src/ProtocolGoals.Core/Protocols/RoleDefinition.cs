using ProtocolGoals.Algebra;

namespace ProtocolGoals.Protocols;

/// <summary>A name for a term over a role's variables: a variable's own, or one given by <c>let</c>.</summary>
internal sealed record Parameter(string Name, Term Term, Source? Source = null);

/// <summary>
/// A role as it was written. Its variables may have any distinct numbers; <see cref="Role"/> renumbers them.
/// </summary>
internal sealed record RoleDefinition(string Name, ImmutableArray<Variable> Variables, ImmutableArray<RoleEvent> Trace)
{
    public ImmutableArray<RoleAssumption> Assumptions { get; init; } = [];

    /// <summary>The terms named by <c>let</c>.</summary>
    public ImmutableArray<Parameter> Derived { get; init; } = [];

    /// <summary>The role's owner.</summary>
    public Variable? Self { get; init; }

    /// <summary>For another role's name, the variable of this role that stands for its owner.</summary>
    public ImmutableSortedDictionary<string, Variable> Peers { get; init; } =
        ImmutableSortedDictionary.Create<string, Variable>(StringComparer.Ordinal);

    /// <summary>What each run starts with: long-term secrets, and the public keys that it has pinned.</summary>
    public ImmutableArray<Term> Knows { get; init; } = [];

    /// <summary>The terms of <see cref="Knows"/> that it does not list itself, and assumes nothing of.</summary>
    public ImmutableArray<Term> Lent { get; init; } = [];

    /// <summary>The name of the exponent that a group element of sort base declares.</summary>
    public static string ExponentOf(string element) => $"log-{element}";

    /// <summary>The group element that declared an exponent, if one did.</summary>
    public Parameter? ElementOf(Variable exponent) =>
        Derived.FirstOrDefault(named => ExponentOf(named.Name) == exponent.Name);

    /// <summary>Runs of roles of different families never stand in for each other.</summary>
    public string? Family { get; init; }

    /// <summary>
    /// Whether it was derived from messages. The user never ordered its variables, so its predicates take named
    /// arguments only, and they hold only of runs of its own party.
    /// </summary>
    public bool NamedArgumentsOnly { get; init; }

    /// <summary>Whether the adversary has the power of each static exponent. In CPSA's files it does not.</summary>
    public bool HasPublicPowers { get; init; }

    /// <summary>
    /// Whether it stands for a leak. It gives the adversary a value without being that value's origin.
    /// </summary>
    public bool IsRevealer { get; init; }

    /// <summary>Where each variable was declared, by name.</summary>
    public ImmutableDictionary<string, Source> VariableSources { get; init; } =
        ImmutableDictionary<string, Source>.Empty;

    public Source? Source { get; init; }

    /// <summary>The definition with every variable replaced by another.</summary>
    public RoleDefinition Rename(Func<Variable, Variable> image) => this with
    {
        Variables = [.. Variables.Select(image)],
        Trace = [.. Trace.Select(step => RoleEvent.Of(step.Direction, step.Term.Replace(image), step.Source))],
        Assumptions = [.. Assumptions.Select(assumption => assumption with { Term = assumption.Term.Replace(image) })],
        Derived = [.. Derived.Select(parameter => parameter with { Term = parameter.Term.Replace(image) })],
        Knows = [.. Knows.Select(term => term.Replace(image))],
        Lent = [.. Lent.Select(term => term.Replace(image))],
        Self = Self is null ? null : image(Self),
        Peers = Peers.ToImmutableSortedDictionary(peer => peer.Key, peer => image(peer.Value), StringComparer.Ordinal),
    };
}
