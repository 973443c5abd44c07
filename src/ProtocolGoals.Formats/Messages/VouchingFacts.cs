using ProtocolGoals.Caveats;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Models;

namespace ProtocolGoals.Formats.Messages;

/// <summary>
/// A fact of the message form binds each role that has its variables. But where rules conclude from it that a key is
/// safe, it must not bind a role that only receives that key.
/// </summary>
internal static class VouchingFacts
{
    public static ProtocolDefinition OnlyForHolders(ProtocolDefinition model)
    {
        var ofReceivedKeys = Protection.OfSecrets(model).FindAll(safe =>
            safe is { Fact.Conjunct: null }
            && safe.Subject.AsVariable() is { } key
            && !safe.Role.StartsWith(key)
            && !safe.Role.Picks(key));
        return ofReceivedKeys.Count == 0 ? model : Protection.Remove(ofReceivedKeys, model);
    }
}
