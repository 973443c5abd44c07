namespace ProtocolGoals.Tests.Exploration;

/// <summary>What can be wrong with a world that no substitution or further strand can mend.</summary>
internal static class Contradictions
{
    public static bool AnyIn(World world) =>
        HasLostOrigin(world)
        || HasStaleValue(world)
        || HasBorrowedExponent(world)
        || AssumesWhatItDenies(world)
        || BreaksAssumption(world);

    /// <summary>Whether the adversary needs an atom that it can never have.</summary>
    public static bool NeedsSecret(World world)
    {
        // No generated role sends an exponent, so only a reveal can give the adversary one that it cannot guess.
        var leaksExponent = world.Reveals.Any(reveal => reveal.Key.Kind == Kind.Rndx);
        return world.Debts.OfType<Need>()
            .SelectMany(need => Atoms(world.Unifier[need.Wanted]))
            .Any(atom => world.Assumes("Non", atom) || (atom.Kind == Kind.Rndx && !leaksExponent && IsGuarded(atom)));

        bool IsGuarded(Message exponent) => world.Assumes("Ugen", exponent) || world.Assumes("Pnon", exponent);

        static IEnumerable<Message> Atoms(Message wanted) =>
            wanted is Exponent ? wanted.Variables().Where(factor => factor.IsAtom) : wanted.IsAtom ? [wanted] : [];
    }

    private static bool HasLostOrigin(World world)
    {
        var origins = world.Origins.Select(origin => (Unique: world.Read(origin.Unique), origin.At)).ToList();
        return origins.Exists(origin => world.OriginOn(origin.At.Strand, origin.Unique) != origin.At
            || origins.Exists(rival => rival.Unique == origin.Unique && rival.At != origin.At));
    }

    /// <summary>Whether a fresh value is a long-term one, another fresh one, or one that its run has seen.</summary>
    private static bool HasStaleValue(World world) => world.Made.Any(made =>
    {
        var value = world.Unifier[made.Value];
        var held = world.Held.Where(key => key.Run == made.Value.Run).Select(key => world.Unifier[key]);
        var isLongTerm = value is not Var || world.Assumes("LongTerm", value) || held.Contains(value);
        var wasSeen = Enumerable.Range(0, made.At.Index)
            .Any(i => world[made.At with { Index = i }].Message.Subterms().Contains(value));

        // A strand that is an instance of two roles has each of its values under two names.
        var rivals = world.Made.Where(other => other.At.Strand != made.At.Strand
            || (other.Value.Run == made.Value.Run && other.Value != made.Value));
        return isLongTerm || wasSeen || rivals.Any(rival => world.Unifier[rival.Value] == value);
    });

    /// <summary>Whether a run has for its static exponent one that another run generates.</summary>
    private static bool HasBorrowedExponent(World world) => (
        from own in world.Statics
        from origin in world.Origins
        where origin.At.Strand != own.Strand
        where world.Unifier[origin.Unique.First] == world.Unifier[own.Exponent]
        select own).Any();

    private static bool AssumesWhatItDenies(World world) =>
        world.Denied.Any(denied => world.Assumes(denied.Predicate, world.Unifier[denied.First]));

    private static bool BreaksAssumption(World world)
    {
        var messages = world.Places.Select(place => world[place].Message).ToList();
        return world.Assumed.Any(assumed => assumed.Predicate switch
        {
            "Non" => world.Unifier[assumed.First] is var key && messages.Exists(message => message.Carries(key)),
            "neq" => world.Unifier[assumed.First] == world.Unifier[assumed.Second],
            _ => false,
        });
    }
}
