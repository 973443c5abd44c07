using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Messages;

/// <summary>Warns of the parties, named terms and assumptions of a narration that end up in no role.</summary>
internal static class UnusedParts
{
    public static void Warn(Narration narration, List<DerivedRole> roles, Diagnostics diagnostics)
    {
        foreach (var party in narration.Parties.Where(party => !roles.Exists(role => role.Full.Name == party.Role)))
        {
            diagnostics.Warning(
                "SilentParty",
                $"{party.Self} neither sends nor receives, so it has no role. "
                    + $"Declare it under 'vars', as '{party.Self}: name'.",
                party.Source);
        }

        foreach (var named in narration.Named.Where(named => IsIdle(named, narration, roles)))
        {
            diagnostics.Warning(
                "UnusedLet",
                $"No run has a value for '{named.Name}', so it has no goals. A party must know all of its parts, and "
                    + "each fresh one must occur in a message. Send what is missing, or remove it.",
                named.Source);
        }

        var assumed = roles.SelectMany(role => role.Full.Assumptions).ToHashSet();
        foreach (var assumption in narration.Assumptions.Where(assumption => !assumed.Contains(assumption)))
        {
            diagnostics.Warning(
                "UnusedAssumption",
                "No role has the values that this speaks of, so it is never assumed. "
                    + "Use them in a message, or remove it.",
                assumption.Source);
        }
    }

    /// <summary>Whether a named term is neither a parameter of a role nor a part of anything else.</summary>
    private static bool IsIdle(Parameter named, Narration narration, List<DerivedRole> roles)
    {
        var parameters = roles.SelectMany(role => role.Full.Derived).Select(derived => derived.Name);
        var wholes = narration.Exchanges.Select(exchange => exchange.Message)
            .Concat(narration.Parties.SelectMany(party => party.Knows));
        return !parameters.Contains(named.Name) && !wholes.Any(whole => whole.Mentions(named.Term));
    }
}
