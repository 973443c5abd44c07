namespace ProtocolGoals.Tests.Exploration;

/// <summary>The laws of state.</summary>
internal static class Locations
{
    /// <summary>The ways to mend one breach of the laws, or null if there is none.</summary>
    public static IEnumerable<World> Mend(World world) =>
        Discreteness(world).Concat(Atomicity(world)).FirstOrDefault();

    /// <summary>A transition that is ordered with one end of a store and its load is so with the other.</summary>
    private static IEnumerable<IEnumerable<World>> Discreteness(World world)
    {
        foreach (var (store, load) in world.Reads)
        {
            var rivals = world.Places.Where(other => IsTransition(world, other));
            foreach (var other in rivals.Where(other => world[other].Route == world[store].Route))
            {
                var followsStore = other != store && world.Preceq(store, other);
                if (followsStore && IsTransition(world, load) && !world.Preceq(load, other))
                {
                    yield return world.Order(load, other);
                }

                var precedesLoad = other != load && world.Preceq(other, load);
                if (precedesLoad && !world.Preceq(other, store))
                {
                    yield return world.Order(other, store);
                }
            }
        }
    }

    /// <summary>
    /// Loads and the stores right after them happen at once. So a run whose store is followed by anything has made all
    /// the stores that its own role makes there.
    /// </summary>
    private static IEnumerable<IEnumerable<World>> Atomicity(World world)
    {
        foreach (var place in world.Places.Where(place => IsJoinedToNext(world, place)))
        {
            var strand = world.Strands[place.Strand];
            var next = place with { Index = place.Index + 1 };
            var hasNext = next.Index < strand.Height;
            foreach (var other in world.Places.Where(other => other.Strand != place.Strand))
            {
                if (hasNext && world.Preceq(other, next) && !world.Preceq(other, place))
                {
                    yield return world.Order(other, place);
                }

                if (hasNext && world.Preceq(place, other) && !world.Preceq(next, other))
                {
                    yield return world.Order(next, other);
                }

                if (!hasNext && world.VerbAt(place) == "store" && world.Preceq(place, other))
                {
                    yield return world.Cast(place.Strand, strand.Role, next.Index + 1).Select(cast => cast.World);
                }
            }
        }
    }

    private static bool IsJoinedToNext(World world, Place place) =>
        (world.VerbAt(place), world.Strands[place.Strand].Acts.ElementAtOrDefault(place.Index + 1)?.Verb)
            is ("load", "load" or "store") or ("store", "store");

    /// <summary>A store, or a load whose value is replaced. Generated roles do that in their next event.</summary>
    private static bool IsTransition(World world, Place place)
    {
        var strand = world.Strands[place.Strand];
        var act = strand.Acts[place.Index];
        var next = place.Index + 1 < strand.Height ? strand.Acts[place.Index + 1] : null;
        return act.Verb == "store" || (act.Verb == "load" && next?.Verb == "store" && next.Route == act.Route);
    }
}
