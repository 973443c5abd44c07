using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Search;

namespace ProtocolGoals.Verdicts;

/// <summary>
/// Says when a search decides nothing because a rule concludes a leak. The search never adds a run just so that such a
/// rule fires, and the kernel accepts no attack with a leak that the goal does not name.
/// </summary>
internal static class RuleLeaks
{
    /// <summary>The result, marked as incomplete if the protocol has such a rule.</summary>
    public static SearchResult Qualify(SearchResult result, ProtocolDefinition protocol) =>
        protocol.Rules.FirstOrDefault(Reveals) is { } rule
            ? result with { Ending = new Ending.LeakingRule(rule) }
            : result;

    private static bool Reveals(Rule rule) => rule.Sentence.Conclusion.Disjuncts
        .SelectMany(disjunct => disjunct.Atoms)
        .Any(atom => atom is RoleAtom { Role.IsRevealer: true });
}
