using ProtocolGoals.Caveats;
using ProtocolGoals.StandardGoals;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Lint;

/// <summary>Runs every check on a model.</summary>
internal static class Slips
{
    public static IEnumerable<Slip> In(StudiedProtocol protocol, SearchOptions options)
    {
        var definition = protocol.Definition;
        var standing = CaveatKind.Standing(protocol, options);
        return
        [
            .. RunCheck.Slips(protocol, options),
            .. protocol.Standard.Views.SelectMany(VariableCheck.Slips),
            .. definition.ReaderFindings.Select(finding => new Slip.InText(finding)),
            .. FactCheck.Slips(definition),
            .. KeyOrderCheck.Slips(definition),
            .. KeyCheck.Slips(protocol),
            .. VacuityCheck.Slips(protocol, options),
            .. standing.Select(premise => new Slip.AlwaysAssumed(premise, definition.Choices)),
        ];
    }
}
