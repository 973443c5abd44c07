using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Models;

/// <summary>A skeleton to start from, written as the claim that describes it.</summary>
internal sealed record PointOfView(string Name, Claim Claim, Source? Source = null);

/// <summary>What every format reads into and writes from. Its roles have passed <see cref="RoleCheck"/>.</summary>
internal sealed record ProtocolDefinition(string Name, ImmutableArray<Role> Roles)
{
    public ImmutableArray<Rule> Rules { get; init; } = [];

    public ImmutableArray<GoalDefinition> Goals { get; init; } = [];

    public ImmutableArray<PointOfView> PointsOfView { get; init; } = [];

    public Signature Signature { get; init; } = Signature.Basic;

    public Choices Choices { get; init; } = Choices.Any;

    /// <summary>The limits that apply unless the caller gives others.</summary>
    public SearchLimits Limits { get; init; } = new();

    /// <summary>Whether the standard goals join the model's own.</summary>
    public bool Standard { get; init; }

    /// <summary>The expected verdicts of standard goals, by name.</summary>
    public ImmutableSortedDictionary<string, Verdict> Expectations { get; init; } =
        ImmutableSortedDictionary.Create<string, Verdict>(StringComparer.Ordinal);

    /// <summary>
    /// What only the text showed, for the lint to repeat. An error stands for a goal or skeleton that was left
    /// out, so no audit of this protocol is whole.
    /// </summary>
    public ImmutableArray<Finding> ReaderFindings { get; init; } = [];

    /// <summary>The keys with which its text signs, though they are written as the public half of a pair.</summary>
    public ImmutableArray<Term> PublicSigningKeys { get; init; } = [];

    /// <summary>The codes of the caveats that no result of its goals need have.</summary>
    public ImmutableArray<string> Accepted { get; init; } = [];

    public string? Description { get; init; }

    public Source? Source { get; init; }

    /// <summary>Whether it has exponents, and keeps their powers from the adversary as CPSA's files do.</summary>
    public bool HidesPowers =>
        !Roles.Any(role => role.Definition.HasPublicPowers)
        && Roles.SelectMany(role => role.Variables).Any(variable => variable.Sort.IsExponent);
}
