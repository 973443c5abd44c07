using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A hand-written role accepts only messages of the form that it spells out, even where its owner lacks the key to see
/// that form, or gets it only later. The goal is tried again with anything accepted there.
/// </summary>
internal static class UncheckablePart
{
    public const string Code = "UncheckablePart";

    public static IEnumerable<Doubt?> Doubts(HeldGoal held)
    {
        var model = WiderReading.Alone(held.Goal);
        var spots = (
            from family in Families.Parts(held.IsGuarantee ? model.Roles : [])
            from role in family
            where role.Definition.Self is not null && !role.IsDerived()
            select new BlindSpots(role, family, held.Protocol)).ToList();
        yield return NeverOpened(model, spots);
        yield return OpenedLater(model, spots);
        yield return OfExponents(model, spots);
        yield return OfElements(model, spots);
    }

    private static Doubt? NeverOpened(ProtocolDefinition model, List<BlindSpots> spots)
    {
        var parts = spots.SelectMany(spot => spot.Parts, (spot, part) => (spot.Role, Part: part)).ToList();
        if (parts.Count == 0)
        {
            return null;
        }

        var byRole = parts.ToLookup(found => found.Role, found => found.Part);
        var trusting = model.Roles.Select(role => byRole[role].Aggregate(role, Trusting));
        var wider = model.WithRoles(Branches.ShareGiven([.. trusting]));
        return Doubting(new Premise.PartsAreChecked(parts.ConvertAll(found => (found.Role, found.Part.Term))), wider);
    }

    /// <summary>As in the message form, a shorter role accepts anything until a reception opens the part.</summary>
    private static Doubt? OpenedLater(ProtocolDefinition model, List<BlindSpots> spots)
    {
        var names = model.Roles.Select(role => role.Name).ToHashSet();
        var stages = (
            from spot in spots
            from stage in spot.Stages
            let late = stage.Parts.Select(part => part.Term).Except(spot.Parts.Select(part => part.Term))
            let name = Naming.Fresh($"{spot.Role.Name}-unopened", names)
            select (Whole: spot.Role, Late: late, Role: Shorter(spot.Role, name, stage.Height, stage.Parts))).ToList();
        if (stages.Count == 0)
        {
            return null;
        }

        var byWhole = stages.ToLookup(stage => stage.Whole, stage => stage.Role);
        var wider = model.MapAtoms(atom => atom is RoleAtom run ? InShortest(run, byWhole[run.Role]) : atom) with
        {
            Roles = [.. model.Roles, .. stages.Select(stage => stage.Role)],
        };
        var parts = stages.SelectMany(stage => stage.Late, (stage, part) => (stage.Whole, part)).Distinct();
        var premise = new Premise.PartsAreCheckedEarly([.. parts]);

        // A hypothesis that names what lies in such a part is about no run of a shorter role.
        var staysNarrow = model.Goals[0].Sentence.Hypothesis.Atoms.OfType<RoleAtom>().Any(run =>
            byWhole[run.Role].FirstOrDefault(stage => stage.Length >= run.Height) is { } shortest
            && KnownSoFar.Moved(run, shortest) is null);
        return staysNarrow ? new Doubt(premise) : Doubting(premise, wider);
    }

    private static Doubt? OfExponents(ProtocolDefinition model, List<BlindSpots> spots)
    {
        var received = spots.SelectMany(spot => spot.Exponents, (spot, exponent) => (spot.Role, exponent)).ToList();
        var byRole = received.ToLookup(found => found.Role, found => found.exponent);
        var premise = new Premise.ExponentsAreRandom(received);
        return received.Count == 0 ? null : Doubting(premise, model.WithAnyExponents(byRole));
    }

    private static Doubt? OfElements(ProtocolDefinition model, List<BlindSpots> spots)
    {
        var opened = spots.ToDictionary(spot => spot.Role, spot => spot.WithAnyElements());
        var elements = opened.SelectMany(found => found.Value?.Elements ?? [], (found, part) => (found.Key, part));
        var roles = model.Roles.Select(role => opened.GetValueOrDefault(role)?.Role ?? role);
        return elements.ToList() is [_, ..] related
            ? Doubting(new Premise.ElementsAreRelated(related), model.WithRoles([.. roles]))
            : null;
    }

    private static Doubt Doubting(Premise premise, ProtocolDefinition wider) =>
        new(premise, wider.Roles.SelectMany(RoleCheck.Errors).Any() ? null : wider.OnlyGoal());

    /// <summary>The predicate of the first of these roles that is long enough, and has all that it names.</summary>
    private static RoleAtom InShortest(RoleAtom run, IEnumerable<Role> stages) => stages
        .Where(stage => stage.Length >= run.Height)
        .Select(stage => KnownSoFar.Moved(run, stage))
        .FirstOrDefault(moved => moved is not null) ?? run;

    /// <summary>The first events of a role. Of what only the unopened parts had, it keeps just the names.</summary>
    private static Role Shorter(Role role, string name, int height, List<BlindPart> parts)
    {
        var trusting = parts.Aggregate(role, Trusting).Definition;
        var trace = trusting.Trace[..height];
        var given = trusting.Variables.Where(variable => role.Given.Any(same => same.Name == variable.Name));
        var names = role.VariablesAt(height).Where(variable => variable.Sort == Sorts.Name).Except(given).ToList();
        var had = given.Union(names).Union(trace.SelectMany(step => step.Term.Variables())).ToHashSet();
        return new Role(trusting with
        {
            Name = name,
            Trace = trace,
            Knows = [.. trusting.Knows.Take(role.Definition.Knows.Length), .. names.Where(IsLost)],
            Assumptions = [.. trusting.Assumptions.Where(stated => stated.FromHeight <= height && Has(stated.Term))],
        });

        bool Has(Term term) => term.Variables().All(had.Contains);

        // The run still has the party that it means to talk to.
        bool IsLost(Variable party) => !trace.Any(step => step.Message.Mentions(party));
    }

    /// <summary>The role with a variable for a part that it is sent, or with other values in one it has.</summary>
    private static Role Trusting(Role role, BlindPart blind)
    {
        var (part, compared) = blind;
        var old = role.Definition;
        var added = new List<Variable>();
        var names = role.ParameterNames().ToHashSet();
        var twins = compared.ToDictionary(value => value, value => New($"{value.Name}-sealed", value.Sort));
        var standIn = twins.Count > 0
            ? part.Replace(variable => twins.GetValueOrDefault(variable, variable))
            : New("unread", part.IsAtom ? part.Sort : Sorts.Message);
        var trace = old.Trace.Select(step => step with { Message = WithStandIn(step.Message) }).ToList();

        // Formulas may still name what that part brought, so such a value is a parameter from the start.
        var lost = role.Used().Where(variable => !trace[role.FirstUse(variable) - 1].Term.Mentions(variable));
        return new Role(old with
        {
            Variables = [.. old.Variables, .. added],
            Trace = [.. trace],
            Knows = [.. old.Knows.Select(WithStandIn), .. lost],
            Lent = [.. old.Lent.Select(WithStandIn), .. lost],
        });

        Term WithStandIn(Term term) => BlindSpots.Replaced(term, part, standIn);

        Variable New(string name, Sort sort)
        {
            added.Add(new Variable(~(role.Variables.Length + added.Count), Naming.Fresh(name, names), sort));
            return added[^1];
        }
    }
}
