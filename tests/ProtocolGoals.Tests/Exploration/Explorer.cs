namespace ProtocolGoals.Tests.Exploration;

/// <summary>
/// A plain search of all executions with a bounded number of regular strands, written from the paper's definitions. It
/// takes one thing that keeps a world from being an execution, and tries every way to mend it: each message that the
/// adversary needs is built from its parts, or taken out of some transmission of some old or new strand. It knows
/// nothing of tests, escape sets or shapes. Two strands are never merged, since the branch in which they are one is
/// tried too.
/// </summary>
internal sealed class Explorer(Problem problem, int maxStrands, int maxSteps)
{
    private readonly bool _hasStaticExponents = problem.Roles.Exists(HasStaticExponent);

    private int _steps;

    /// <summary>
    /// A smallest execution that satisfies the hypothesis and not the conclusion. Without one, it is sure that none is
    /// within the bound unless it gave up.
    /// </summary>
    public static (World Attack, bool IsSure) FindAttack(Problem problem, int bound, int budget)
    {
        try
        {
            var explorers = Enumerable.Range(1, bound).Select(strands => new Explorer(problem, strands, budget));
            return (explorers.SelectMany(explorer => explorer.Attacks()).FirstOrDefault(), true);
        }
        catch (GaveUpException)
        {
            return (null, false);
        }
    }

    /// <summary>
    /// Executions that refute the goal. Every other one within the bound contains an instance of one of them.
    /// </summary>
    public IEnumerable<World> Attacks() => Starts().SelectMany(Explore);

    /// <summary>
    /// The ways to satisfy the hypothesis, with each unique value tied to where it originates in the most general of
    /// them.
    /// </summary>
    private List<World> Starts()
    {
        var nodes = problem.Goal.If.OfType<Runs>().Select(runs => runs.Node).ToList();
        var variables = problem.Goal.If.SelectMany(atom => atom.Variables());
        var values = variables.Where(variable => variable.IsAtom).Distinct().ToList();
        var worlds = Semantics.Impose(new World(), [.. problem.Goal.If, .. Leaks.Guards(problem)], int.MaxValue)
            .OrderByDescending(world => world.Strands.Length)
            .ToList();
        while (worlds is [var general, ..])
        {
            var origins = (
                from value in values
                from unique in new Says[] { new("Unq", value), new("Ugen", value) }
                where general.Assumes(unique.Predicate, general.Unifier[value])
                from node in nodes
                let origin = general.OriginOn(((Place)general.Unifier[node]).Strand, general.Read(unique))
                where origin is not null
                select (unique, node, origin.Index)).ToList();
            worlds = worlds.ConvertAll(world => world with
            {
                Origins = world.Origins.AddRange(
                    from tie in origins
                    select (tie.unique, (Place)world.Unifier[tie.node] with { Index = tie.Index })),
            });
            if (!Contradictions.AnyIn(worlds[0]))
            {
                break;
            }

            worlds.RemoveAt(0);
        }

        return worlds.FindAll(world => world.RegularStrands <= maxStrands);
    }

    private static bool HasStaticExponent(Script role) => role.VariablesAt(role.Trace.Count)
        .Where(variable => variable.Sort == Kind.Rndx)
        .Except(role.Assumptions.Where(says => says.Predicate is "Ugen" or "Fresh").Select(says => says.First))
        .Any();

    private IEnumerable<World> Explore(World world)
    {
        if (++_steps > maxSteps)
        {
            throw new GaveUpException();
        }

        // By the paper's lemma, a conclusion that holds goes on holding.
        var isHopeless = Contradictions.NeedsSecret(world) || Contradictions.AnyIn(world);
        if (isHopeless || Semantics.Concludes(world, problem.Goal, world.Unifier))
        {
            return [];
        }

        var mended = MendOrigin(world, isLastResort: false)
            ?? Leaks.Mend(world)
            ?? PayDebt(world)
            ?? Locations.Mend(world)
            ?? MendRule(world)
            ?? MendOrigin(world, isLastResort: true);
        return mended?.SelectMany(Explore) ?? [world];
    }

    /// <summary>
    /// A unique atom that originates where it is not known to: that is its one origin, or else the strand has received
    /// it before. Whether a mesg variable holds it can only be asked as a last resort, when it is clear that the
    /// adversary chooses that variable.
    /// </summary>
    private IEnumerable<World> MendOrigin(World world, bool isLastResort)
    {
        var uniques = world.Assumed.Where(assumed => assumed.Predicate is "Unq" or "Ugen" && assumed.First.IsAtom);
        foreach (var unique in uniques.Select(world.Read))
        {
            var settled = world.Origins.FirstOrDefault(origin => world.Read(origin.Unique) == unique).At;
            foreach (var origin in Enumerable.Range(0, world.Strands.Length).Select(s => world.OriginOn(s, unique))
                .Where(origin => origin is not null && origin != settled))
            {
                var isRelayed = world.Relays.Any(relay => relay.At == origin && world.Read(relay.Unique) == unique);
                if (settled is null && !isRelayed)
                {
                    return
                    [
                        world with { Origins = world.Origins.Add((unique, origin)) },
                        world with { Relays = world.Relays.Add((unique, origin)) },
                    ];
                }

                var earlier = Enumerable.Range(0, origin.Index)
                    .SelectMany(i => Uses(unique, world[origin with { Index = i }].Message))
                    .Distinct()
                    .ToList();
                var holders = earlier.FindAll(part => part is Var { Sort: Kind.Mesg });
                var mayBeRaisedBy = earlier.Exists(part => part is Var { Sort: Kind.Expt or Kind.Known });
                if ((holders.Count == 0 && !mayBeRaisedBy) || isLastResort)
                {
                    return earlier.Where(part => part.IsAtom).SelectMany(part => world.Equate(part, unique.First))
                        .Concat(holders.SelectMany(holder => Smuggle(world, unique, holder, origin)));
                }
            }
        }

        return null;
    }

    /// <summary>
    /// The adversary puts in a mesg variable, among other things, the atom or a part of a transmission that carries it.
    /// </summary>
    private IEnumerable<World> Smuggle(World world, Says unique, Message holder, Place before)
    {
        var pieces =
            from source in Sources(world, before, "send")
            from part in PartsAt(source.World, source.Place).Distinct()
            where part is Op { Name: "enc" or "hash" }
            select (source.World, Part: part);
        return from piece in pieces.Prepend((World: world, Part: unique.First))
               let rest = new Var("rest", Kind.Mesg, piece.World.LastRun + 1)
               from inner in Uses(unique, piece.Part).Where(part => part.IsAtom).Distinct()
               let equations = new[] { (inner, unique.First), (holder, Message.Pair(piece.Part, rest)) }
               from unifier in piece.World.Unifier.Unify(equations)
               select piece.World with { Unifier = unifier, LastRun = rest.Run };
    }

    private static IEnumerable<Message> Uses(Says unique, Message message) =>
        unique.Predicate == "Ugen" ? message.Subterms() : message.Ingredients().Select(ingredient => ingredient.Part);

    private static IEnumerable<Message> PartsAt(World world, Place place) =>
        world[place].Message.Ingredients().Select(ingredient => ingredient.Part);

    /// <summary>
    /// Earlier receptions are explained first. So when a transmission is taken apart, the mesg variables left in it are
    /// the adversary's own choices, and hold nothing new.
    /// </summary>
    private IEnumerable<World> PayDebt(World world)
    {
        var open = world.Debts.Where(debt => !IsPaid(debt)).ToList();
        if (open.Exists(debt => world.Strands[debt.At.Strand].Role.IsRegular))
        {
            // Nothing comes after a listener, and what it hears may have exponents that the runs have yet to receive.
            open.RemoveAll(debt => !world.Strands[debt.At.Strand].Role.IsRegular);
        }

        if (open.FindLast(debt => !open.Exists(other => Precedes(other, debt))) is not { } first)
        {
            return null;
        }

        var rest = world with { Debts = world.Debts.Remove(first, ReferenceEqualityComparer.Instance) };
        return first switch
        {
            Need { From: null } need => Obtain(rest, need),
            Need need => Extract(rest, need),
            _ => Deliver(rest, first.At),
        };

        bool IsPaid(Debt debt) => debt is Need { From: null } need && IsFree(world, world.Unifier[need.Wanted]);

        bool Precedes(Debt one, Debt other) => one.At != other.At && world.Preceq(one.At, other.At);
    }

    private static bool IsFree(World world, Message message) => message switch
    {
        { IsAtom: true } =>
            !world.Assumes("Non", message)
            && !world.Assumes("Pnon", message)
            && !world.Origins.Any(origin => world.Unifier[origin.Unique.First] == message),
        Exponent product => Array.TrueForAll(product.Factors, factor => IsFree(world, factor.Base)),
        _ => message is Var or Op { Left: null },
    };

    private IEnumerable<World> Deliver(World world, Place at)
    {
        var act = world[at];
        var isLoad = act.Verb == "load";
        var forged = world with
        {
            Denied = world.Denied.Add(isLoad ? new Says("GenSt", act.Message) : new Says("Auth", act.Route)),
            Debts = world.Debts.Add(new Need(at, act.Message, [])),
        };
        var delivered =
            from source in Sources(world, at, isLoad ? "store" : "send")
            from unifier in source.World.Unifier.Unify(World.Equations(act, source.World[source.Place]))
            let reads = isLoad ? world.Reads.Add((source.Place, at)) : world.Reads
            select source.World with { Unifier = unifier, Reads = reads };
        return delivered.Prepend(forged);
    }

    private IEnumerable<World> Obtain(World world, Need need)
    {
        var wanted = world.Unifier[need.Wanted];
        if (need.For.Exists(purpose => world.Unifier[purpose] == wanted))
        {
            return [];
        }

        IEnumerable<World> built = wanted switch
        {
            Op { Name: "pair" or "enc" } op => [Owe(world, need, op.Left, op.Right)],
            Op { Name: "hash" } op => [Owe(world, need, op.Left)],
            Op { Name: "g" } => Supply(world, need, Message.Power()).Concat(RaisePublicKey(world, need)),
            Exponent product => [Owe(world, need, [.. product.Factors.Select(factor => factor.Base)])],
            _ => [],
        };
        return wanted is Op { Name: "pair" } or Exponent ? built : built.Concat(
            from source in Sources(world, need.At, "send")
            where NewParts(source.World, source.Place).Any(piece => Supply(source.World, need, piece.Part).Any())
            select source.World with { Debts = source.World.Debts.Add(need with { From = source.Place }) });
    }

    /// <summary>The adversary has g^s for each exponent s that no run generates, sent or not.</summary>
    private IEnumerable<World> RaisePublicKey(World world, Need need)
    {
        var owned = new Var("static", Kind.Rndx, world.LastRun + 1);
        world = world with { LastRun = owned.Run, Denied = world.Denied.Add(new Says("Ugen", owned)) };

        // Where every role generates its exponents, the adversary might as well have picked this one. And it gains
        // nothing by starting from a key whose exponent it then has to divide out.
        return _hasStaticExponents ? Supply(world, need, Message.Power(owned)).Where(KeepsExponent) : [];

        bool KeepsExponent(World raised) => raised.Unifier[need.Wanted].Subterms().Contains(raised.Unifier[owned]);
    }

    private static IEnumerable<World> Extract(World world, Need need)
    {
        var sent = world[need.From];
        world = sent.Route is null ? world : world with { Denied = world.Denied.Add(new Says("Conf", sent.Route)) };
        return from ingredient in NewParts(world, need.From)
               where ingredient.Part is not Var { Sort: Kind.Mesg }
               from supplied in Supply(world, need, ingredient.Part)
               select Owe(supplied, need, [.. ingredient.Keys.Select(key => key.Inverse())]);
    }

    /// <summary>The ingredients of a transmission, but for those that its strand was handed in clear before.</summary>
    private static IEnumerable<(Message Part, Message[] Keys)> NewParts(World world, Place from)
    {
        var acts = world.Strands[from.Strand].Acts;
        var handed = acts.Take(from.Index)
            .Where(act => act is { Verb: "recv", Route: null })
            .SelectMany(act => act.Message.Ingredients())
            .Where(ingredient => ingredient.Keys.Length == 0)
            .Select(ingredient => ingredient.Part)
            .ToList();
        return Within(acts[from.Index].Message, []);

        IEnumerable<(Message, Message[])> Within(Message term, Message[] keys) => term switch
        {
            _ when handed.Contains(term) => [],
            Op { Name: "pair" } pair => [.. Within(pair.Left, keys), .. Within(pair.Right, keys)],
            Op { Name: "enc" } box =>
                [(world.Unifier[box], keys), .. Within(box.Left, [.. keys, world.Unifier[box.Right]])],
            _ => world.Unifier[term].Ingredients(keys),
        };
    }

    /// <summary>
    /// The ways in which having one message gives another: they are the same, or differ by an exponent that the
    /// adversary knows.
    /// </summary>
    private static IEnumerable<World> Supply(World world, Need need, Message had)
    {
        var wanted = world.Unifier[need.Wanted];
        if ((wanted, had) is not (Op { Name: "g" } power, Op { Name: "g" } element))
        {
            return world.Equate(wanted, had);
        }

        var raisedBy = new Var("w", Kind.Known, world.LastRun + 1);
        var result = Exponent.Of(Exponent.FactorsOf(element.Left).Append((raisedBy, 1)));
        return Owe(world with { LastRun = raisedBy.Run }, need, raisedBy).Equate(power.Left, result);
    }

    private static World Owe(World world, Need need, params Message[] parts) => world with
    {
        Debts = world.Debts.AddRange(parts.Select(part => new Need(need.At, part, need.For.Add(need.Wanted)))),
    };

    /// <summary>
    /// Each transmission that can be put before a node: on a strand as it is, further along one in any role, or on a
    /// new strand.
    /// </summary>
    private IEnumerable<(World World, Place Place)> Sources(World world, Place at, string verb)
    {
        var present =
            from place in world.Places
            where world.VerbAt(place) == verb
            select (World: world, Place: place);
        var added =
            from s in Enumerable.Range(0, world.Strands.Length + (world.RegularStrands < maxStrands ? 1 : 0))
            let old = world.Strands.ElementAtOrDefault(s)
            where s != at.Strand && old is null or { Role.IsRegular: true }
            from role in problem.Roles
            from index in Enumerable.Range(0, role.Trace.Count).Skip(old?.Height ?? 0)
            where role.Trace[index].Verb == verb
            from cast in world.Cast(s, role, index + 1)
            select (cast.World, Place: new Place(s, index));
        return from source in present.Concat(added)
               from ordered in source.World.Order(source.Place, at)
               select (ordered, source.Place);
    }

    private IEnumerable<World> MendRule(World world) => (
        from rule in problem.Rules
        from match in Semantics.Satisfy(world, rule.If, world.Unifier)
        where !Semantics.Concludes(world, rule, match)
        select rule.Then.SelectMany(disjunct => Conclude(world, disjunct, match))).FirstOrDefault();

    /// <summary>Makes one disjunct of a rule true, with new variables for those that the match leaves open.</summary>
    private IEnumerable<World> Conclude(World world, IEnumerable<Formula> disjunct, Unifier match)
    {
        var run = world.LastRun + 1;
        var atoms = disjunct.Select(atom => atom.Map(message => match[message].Map(Renew)));
        return Semantics.Impose(world with { LastRun = run }, atoms, maxStrands);

        Message Renew(Var variable) => variable.Run < 0 ? variable with { Run = run } : variable;
    }
}
