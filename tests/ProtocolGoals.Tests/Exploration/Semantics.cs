namespace ProtocolGoals.Tests.Exploration;

/// <summary>What formulas mean in a world: when they hold, and the ways to make them hold.</summary>
internal static class Semantics
{
    private static readonly Var Revealed = new("key", Kind.Mesg);
    private static readonly Script Revealer = new("Reveal", [new Act("send", Revealed)], []) { IsRegular = false };

    /// <summary>
    /// The values of the patterns' variables under which all the atoms hold. Role predicates must come first.
    /// </summary>
    public static IEnumerable<Unifier> Satisfy(
        World world, IEnumerable<Formula> atoms, Unifier start, int firstRun = -2) =>
        atoms.Select((atom, i) => (atom, Run: firstRun - i)).Aggregate(
            (IEnumerable<Unifier>)[start],
            (found, next) => found.SelectMany(unifier => Satisfy(world, next.atom, unifier, next.Run)));

    /// <summary>Whether some disjunct holds under an extension of the assignment.</summary>
    public static bool Concludes(World world, Implication sentence, Unifier assignment) =>
        sentence.Then.Any(disjunct => Satisfy(world, disjunct, assignment, firstRun: -100).Any());

    /// <summary>
    /// The least extensions of a world in which all the atoms hold. A role predicate may be true of a new strand or of
    /// any other.
    /// </summary>
    public static IEnumerable<World> Impose(World world, IEnumerable<Formula> atoms, int maxStrands) =>
        atoms.Aggregate(
            (IEnumerable<World>)[world],
            (worlds, atom) => worlds.SelectMany(current => Impose(current, atom, maxStrands)));

    private static IEnumerable<Unifier> Satisfy(World world, Formula atom, Unifier unifier, int run)
    {
        if (atom is Runs { Role.Party: not null } derived)
        {
            return SatisfyByOwnRuns(world, derived, unifier);
        }

        if (atom is Runs runs)
        {
            // Among hand-written roles, traces decide and role names do not.
            var pattern = new Instance(runs.Role, run, runs.Height);
            return from s in Enumerable.Range(0, world.Strands.Length)
                   let strand = world.Strands[s]
                   where strand.Role.IsRegular
                   where strand.Height >= runs.Height
                   let acts = pattern.Acts.Zip(strand.Acts).Take(runs.Height)
                   where acts.All(pair => pair.First.Verb == pair.Second.Verb)
                   from found in unifier.Unify(
                       [
                           (runs.Node, new Place(s, runs.Height - 1)),
                           .. acts.SelectMany(pair => World.Equations(pair.First, pair.Second)),
                           .. runs.Arguments.Select(argument => (pattern.Own(argument.Parameter), argument.Value)),
                       ],
                       matching: true)
                   select found;
        }

        var says = (Says)atom;
        var (first, second) = (unifier[says.First] as Place, unifier[says.Second] as Place);
        return says.Predicate switch
        {
            "=" => unifier.Unify(says.First, says.Second, matching: true),
            "Col" => first.Strand == second.Strand ? [unifier] : [],
            "Preceq" => world.Preceq(first, second) ? [unifier] : [],
            "Prec" => world.Preceq(first, second) && first != second ? [unifier] : [],
            _ => world.Assumed.Where(assumed => assumed.Predicate == says.Predicate).SelectMany(assumed =>
                unifier.Unify([(says.First, assumed.First), (says.Second, assumed.Second)], matching: true)),
        };
    }

    private static IEnumerable<Unifier> SatisfyByOwnRuns(World world, Runs runs, Unifier unifier) =>
        from s in Enumerable.Range(0, world.Strands.Length)
        let strand = world.Strands[s]
        where (object)strand.Role == runs.Role && strand.Height >= runs.Height
        let arguments = runs.Arguments.Select(argument => (strand.Own(argument.Parameter), argument.Value))
        from found in unifier.Unify([(runs.Node, new Place(s, runs.Height - 1)), .. arguments], matching: true)
        select found;

    /// <summary>A strand of no role hands the key to the adversary after the node.</summary>
    private static IEnumerable<World> Reveal(World world, Message key, Place after)
    {
        var at = new Place(world.Strands.Length, 0);
        return from cast in (world with { Reveals = world.Reveals.Add((key, at)) }).Cast(at.Strand, Revealer, 1)
               from keyed in cast.World.Equate(cast.Instance.Own(Revealed), key)
               from ordered in keyed.Order(after, at)
               select ordered;
    }

    private static IEnumerable<World> Impose(World world, Formula atom, int maxStrands)
    {
        if (atom is Runs runs)
        {
            var isListener = (object)runs.Role == Runs.Listener;
            return from s in Enumerable.Range(0, world.Strands.Length + 1).Reverse()
                   where s == world.Strands.Length
                       ? isListener || world.RegularStrands < maxStrands
                       : !isListener && world.Strands[s].Role.IsRegular
                   from cast in world.Cast(s, runs.Role, runs.Height)
                   from unifier in cast.World.Unifier.Unify(
                       [(runs.Node, new Place(s, runs.Height - 1)),
                           .. runs.Arguments.Select(given => (cast.Instance.Own(given.Parameter), given.Value))])
                   select cast.World with { Unifier = unifier };
        }

        var says = (Says)atom;
        var (first, second) = (world.Unifier[says.First] as Place, world.Unifier[says.Second] as Place);
        return says.Predicate switch
        {
            "=" => world.Equate(says.First, says.Second),
            "RevealedAfter" => Reveal(world, says.First, second),
            "Col" => first.Strand == second.Strand ? [world] : [],
            "Preceq" or "Prec" => says.Predicate == "Prec" && first == second ? [] : world.Order(first, second),
            _ => [world with { Assumed = world.Assumed.Add(says) }],
        };
    }
}
