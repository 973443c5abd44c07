using ProtocolGoals.Protocols;

namespace ProtocolGoals.Logic;

/// <summary>What a search knows of a protocol: its roles, the model's own rules, and what its roles may pick.</summary>
internal sealed record Theory(ImmutableArray<Role> Roles, ImmutableArray<Rule> Rules, Choices Choices);
