using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Messages;

/// <summary>Where the messages alone name the parties, a misspelt name makes a new one. This finds those.</summary>
internal static class PartySlips
{
    public const string Code = "NewParty";

    /// <summary>Names shorter than this, such as AS and RS, differ in one letter by design.</summary>
    private const int ShortestWord = 3;

    public static IEnumerable<Finding> Findings(IEnumerable<RouteSyntax> routes, Severity severity)
    {
        var parties = routes.SelectMany(route => new[] { route.Sender, route.Receiver })
            .GroupBy(party => party.Name, (_, uses) => new Party(uses.First(), uses.Count()))
            .OrderByDescending(party => party.Uses)
            .ToList();
        for (var i = 1; i < parties.Count; i++)
        {
            var suspect = parties[i];
            if (parties.Take(i).FirstOrDefault(other => IsSlip(suspect, other)) is { } meant)
            {
                yield return new Finding(
                    severity,
                    Code,
                    $"'{suspect.Name}' is a new party, with a role of its own. Did you mean '{meant.Name}'? "
                        + "If they are two, list the parties under 'parties'.",
                    suspect.First.Source);
            }
        }
    }

    private static bool IsSlip(Party suspect, Party meant)
    {
        if (suspect.Name.Equals(meant.Name, StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        var areWords = Math.Max(suspect.Name.Length, meant.Name.Length) >= ShortestWord;
        var areNumbered = char.IsDigit(suspect.Name[^1]) || char.IsDigit(meant.Name[^1]);
        return suspect.Uses == 1 && areWords && !areNumbered
            && NearNames.Nearest(suspect.Name, [meant.Name], maxDistance: 1) is not null;
    }

    private sealed record Party(NameSyntax First, int Uses)
    {
        public string Name => First.Name;
    }
}
