namespace ProtocolGoals.Tests.Exploration;

/// <summary>The assumptions that a run takes from its role as it grows.</summary>
internal static class Inheritance
{
    /// <summary>Adds those that start to hold after the first <paramref name="reached"/> events.</summary>
    public static World Apply(World world, int strand, Instance run, int reached)
    {
        foreach (var assumption in run.Role.Assumptions.SelectMany(assumption => Spelt(run.Role, assumption)))
        {
            var at = new Place(strand, FirstIndex(run.Role, assumption));
            if (at.Index < reached || at.Index >= run.Height)
            {
                continue;
            }

            var own = (Says)assumption.Map(run.Own);
            world = own.Predicate switch
            {
                "Fresh" => world with { Made = world.Made.Add(((Var)own.First, at)) },
                "Unq" or "Ugen" => world with
                {
                    Assumed = world.Assumed.Add(own),
                    Origins = world.Origins.Add((own, at)),
                },
                _ => world with { Assumed = world.Assumed.Add(own) },
            };
        }

        var held = HeldBy(run.Role).Intersect(run.Role.VariablesAt(run.Height)).Select(key => (Var)run.Own(key));
        var statics = StaticsOf(run.Role).Intersect(run.Role.VariablesAt(run.Height));
        return world with
        {
            Held = [.. world.Held.Union(held)],
            Statics = [.. world.Statics.Union(statics.Select(exponent => ((Var)run.Own(exponent), strand)))],
        };
    }

    /// <summary>The exponents that a role brings up and does not make, if nothing could hand it one.</summary>
    private static IEnumerable<Var> StaticsOf(Script role)
    {
        var received = role.Trace.Where(act => !act.IsOutbound).SelectMany(act => act.Message.Ingredients());
        var mayBeSentOne = received.Any(ingredient => ingredient.Part is Var { Sort: Kind.Mesg or Kind.Rndx });
        var made = role.Assumptions.Where(says => says.Predicate is "Fresh" or "Ugen").Select(says => says.First);
        return
            from value in mayBeSentOne ? [] : role.VariablesAt(role.Trace.Count)
            where value.Sort == Kind.Rndx && !made.Contains(value)
            where role.Trace.Find(act => act.Message.Variables().Contains(value)) is { IsOutbound: true }
            select value;
    }

    /// <summary>
    /// The keys that a hand-written role brings up itself and no message carries, and the secrets that it is never
    /// sent, unless it makes them. Its party had them before the run, so none of the run's fresh values is one of them.
    /// </summary>
    private static IEnumerable<Var> HeldBy(Script role)
    {
        if (role.Party is not null || !role.Assumptions.Exists(assumption => assumption.Predicate == "Fresh"))
        {
            return [];
        }

        var secrets = Subjects("Non", "Pnon");
        return role.VariablesAt(role.Trace.Count).Except(Subjects("Fresh", "Unq", "Ugen").OfType<Var>()).Where(value =>
        {
            var isSecret = value.Sort == Kind.Rndx || secrets.Contains(value);
            var isBroughtUp = role.Trace.Find(act => act.Message.Variables().Contains(value)) is { IsOutbound: true };
            var isSent = role.Trace.Exists(act =>
                !act.IsOutbound && (act.Message.Carries(value) || act.Message.Carries(Message.Power(value))));
            var isKept = value.Sort == Kind.Skey && !role.Trace.Exists(act => act.Message.Carries(value));
            return isBroughtUp ? isSecret || isKept : isSecret && !isSent;
        });

        List<Message> Subjects(params string[] predicates) =>
            [.. role.Assumptions.Where(says => predicates.Contains(says.Predicate)).Select(says => says.First)];
    }

    /// <summary>A fresh value is also unique from its first use on, whether that use carries it or not.</summary>
    private static IEnumerable<Says> Spelt(Script role, Says assumption)
    {
        yield return assumption;
        if (assumption.Predicate == "Fresh")
        {
            var isCarried = role.Trace[FirstIndex(role, assumption)].Message.Carries(assumption.First);
            yield return assumption with { Predicate = isCarried ? "Unq" : "Ugen" };
        }
    }

    private static int FirstIndex(Script role, Says assumption) => assumption.Predicate switch
    {
        "Unq" => role.Trace.FindIndex(act => act.Message.Carries(assumption.First)),
        "Ugen" or "Fresh" => role.Trace.FindIndex(act => act.Message.Variables().Contains(assumption.First)),
        "LongTerm" => 0,
        _ => Enumerable.Range(0, role.Trace.Count)
            .First(i => !assumption.Variables().Except(role.VariablesAt(i + 1)).Any()),
    };
}
