using ProtocolGoals.Logic;

namespace ProtocolGoals.Models;

/// <summary>A protocol as the search sees it: what was written, and the theory that its executions obey.</summary>
/// <param name="Theory">Its roles and rules, with the rules that follow from the roles.</param>
internal sealed record Model(ProtocolDefinition Definition, Theory Theory);
