using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Messages;

/// <summary>
/// A participant: the name of its role, the variable for its own name, what it makes anew, and what it starts with.
/// </summary>
internal sealed record Party(string Role, Variable Self, Source Source)
{
    public List<Variable> Fresh { get; } = [];

    public List<Term> Knows { get; } = [];

    public bool TakesPart(Exchange exchange) => exchange.Sender == this || exchange.Receiver == this;
}

/// <summary>One line of a narration. <paramref name="Locate"/> says where a part of the message was written.</summary>
internal sealed record Exchange(
    Party Sender, Party Receiver, Term Message, Term? Channel, Source Source, Func<Term, Source> Locate);

/// <summary>
/// A protocol as textbooks tell it: the messages of one honest run, over variables that all parties share.
/// </summary>
internal sealed record Narration(
    IReadOnlyList<Party> Parties,
    IReadOnlyList<Exchange> Exchanges,
    IReadOnlyList<Variable> Variables,
    IReadOnlyList<Parameter> Named)
{
    /// <summary>What each role assumes that has the values for it.</summary>
    public IReadOnlyList<RoleAssumption> Assumptions { get; init; } = [];

    public ImmutableDictionary<string, Source> VariableSources { get; init; } =
        ImmutableDictionary<string, Source>.Empty;

    /// <summary>See <see cref="RoleDefinition.HasPublicPowers"/>.</summary>
    public bool HasPublicPowers { get; init; }

    /// <summary>The text of the model's goals, rules and points of view.</summary>
    public IReadOnlyList<string> Formulas { get; init; } = [];

    /// <summary>The names, the channels, and the tags and asymmetric keys that are nobody's own.</summary>
    public IEnumerable<Variable> Public
    {
        get
        {
            var owned = Parties.SelectMany(party => party.Knows.Concat(party.Fresh)).ToHashSet();
            return Variables.Where(variable =>
                variable.Sort == Sorts.Name
                || variable.Sort == Sorts.Channel
                || (variable.Sort == Sorts.Tag && !owned.Contains(variable))
                || (variable.Sort.Kind == SortKind.AsymmetricKey && !owned.Contains(variable)));
        }
    }
}
