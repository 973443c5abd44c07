namespace ProtocolGoals.Kernel;

/// <summary>Origination as in appendix A, and generation, which also counts a use as a key or under a hash.</summary>
internal static class Origination
{
    /// <summary>
    /// The index of the first event that uses a value in the way that matters for this kind; -1 if none does.
    /// </summary>
    public static int FirstUse(AssumptionKind kind, Term value, IReadOnlyList<Event> events)
    {
        var isGeneration = kind is AssumptionKind.Ugen or AssumptionKind.New;
        for (var index = 0; index < events.Count; index++)
        {
            // A key pair is generated as a whole.
            var isUsed = isGeneration
                ? events[index].Contents.Exists(term => term.Mentions(value.KeyPair()))
                : events[index].Message.Carries(value);
            if (isUsed)
            {
                return index;
            }
        }

        return -1;
    }
}
