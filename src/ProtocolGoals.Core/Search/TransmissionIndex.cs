using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Search;

/// <summary>
/// A role's transmission at a height, with the ingredients of its message that could be or hold a critical term.
/// </summary>
internal sealed record Transmission(Role Role, int Height, Term[] Ingredients, Term[] Indeterminates);

/// <summary>The transmissions of a protocol's roles, ready to be unified with critical terms.</summary>
internal sealed class TransmissionIndex
{
    public TransmissionIndex(ImmutableArray<Role> roles)
    {
        foreach (var role in roles)
        {
            for (var i = 0; i < role.Length; i++)
            {
                if (role.Events[i].IsOutbound)
                {
                    Transmissions.Add(TransmissionAt(role, i));
                }
            }
        }

        HasIndeterminates = Transmissions.Exists(transmission => transmission.Indeterminates.Length > 0);
    }

    public List<Transmission> Transmissions { get; } = [];

    /// <summary>Whether some role sends on a message of unknown form that it took out of an encryption.</summary>
    public bool HasIndeterminates { get; }

    private static Transmission TransmissionAt(Role role, int index)
    {
        var (ingredients, indeterminates) = (new List<Term>(), new List<Term>());
        foreach (var part in role.Terms[index].Ingredients())
        {
            var list = part.IsIndeterminate ? indeterminates : ingredients;
            if (MayBeCritical(part) && !list.Contains(part) && !IsReceivedInClear(role, index, part))
            {
                list.Add(part);
            }
        }

        return new Transmission(role, index + 1, [.. ingredients], [.. indeterminates]);
    }

    // A part that an earlier event shows outside every encryption was exposed before this transmission, which so cannot
    // be the first.
    private static bool IsReceivedInClear(Role role, int index, Term part)
    {
        for (var i = 0; i < index; i++)
        {
            if (Shows(role.Terms[i], part))
            {
                return true;
            }
        }

        return false;
    }

    private static bool Shows(Term message, Term part) => message == part
        || (message.IsTransparent && Shows(message.Left, part))
        || (message.CarriesRight && Shows(message.Right, part));

    private static bool MayBeCritical(Term part) =>
        !part.IsTransparent && part.Operator.Building != Building.FromNothing;
}
