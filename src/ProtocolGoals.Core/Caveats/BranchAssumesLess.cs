using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A run that the hypothesis names makes the assumptions of the role that is named, though a role that begins alike has
/// the same predicate and may make fewer. The goal is tried again with that role named.
/// </summary>
internal static class BranchAssumesLess
{
    public const string Code = "BranchAssumesLess";

    /// <summary>How many ways of naming other roles are searched. If there are more, the caveat stays.</summary>
    private const int MostRenamings = 64;

    public static IEnumerable<Doubt?> Doubts(HeldGoal held)
    {
        // Two runs that each assume a key safe hide what either would allow, so they are also renamed together.
        IEnumerable<List<Match>> renamings = [[]];
        foreach (var run in held.Goal.AsksForRun ? [] : held.Runs)
        {
            var matches = held.Protocol.Roles.SelectMany(other => Matches(run, other))
                .Where(match => match.Lacking.Count > 0)
                .ToList();
            renamings = [.. renamings.Concat(renamings.SelectMany(_ => matches, With)).Take(MostRenamings + 2)];
        }

        return renamings.Skip(1).OrderBy(renamed => renamed.Count).Select((renamed, tried) => new Doubt(
            new Premise.NamedRoleAssumes(renamed[0].Run.Role, renamed[0].Other, renamed[0].Lacking),
            tried < MostRenamings ? Renaming(held, renamed) : null));

        static List<Match> With(List<Match> known, Match further) => [.. known, further];
    }

    /// <summary>A run of the predicate's role that is one of the other role too, if there can be such a run.</summary>
    private static IEnumerable<Match> Matches(RoleAtom run, Role other)
    {
        var isExchanged = ReferenceEquals(run.Role, other) && other.HasOtherReadings && !other.IsDerived();
        var isDouble = run.Role.HasDouble(run.Height, [other]) && (!run.NeedsOwnRun || other.HasOwnerOf(run.Role));
        if (!isDouble && (!isExchanged || run.NeedsOwnRun))
        {
            return [];
        }

        var alone = Preskeleton.Empty.Place(Substitution.Identity, run.Role, run.Height);
        return
            from overlay in alone.Strands[0].Overlay(other, run.Height, Substitution.Identity).ToList()
            let both = alone.Place(overlay, other, run.Height).Strands
            let made = Stated(both[1]).Select(stated => stated.Value).ToList()
            let lacking = Stated(both[0]).Where(stated => !made.Contains(stated.Value)).Select(stated => stated.Written)
            select new Match(run, other, AsRunOf(run, both[0], both[1]), [.. lacking]);
    }

    /// <summary>What a role says, and what follows from its <c>fresh</c> and <c>knows</c>.</summary>
    private static IEnumerable<(Assumption Written, Assumption Value)> Stated(Strand strand) =>
        from stated in strand.Role.Assumptions
        where stated.FromHeight <= strand.Length && stated.Term.Sort != Sorts.Point
        select (new Assumption(stated.Kind, stated.Term), new Assumption(stated.Kind, strand.ValueOf(stated.Term)));

    /// <summary>The same predicate of the other strand's role; null unless each argument has a parameter.</summary>
    private static RoleAtom? AsRunOf(RoleAtom run, Strand named, Strand other)
    {
        var variables = other.Role.ParametersAt(run.Height).Select(variable => new Parameter(variable.Name, variable));
        var parameters = variables
            .Concat(other.Role.Definition.Derived.Where(derived => other.Role.HeightOf(derived.Term) <= run.Height))
            .ToList();
        var arguments = (
            from argument in run.Arguments
            let value = named.ValueOf(argument.Parameter.Term)
            let parameter = parameters.Find(candidate => other.ValueOf(candidate.Term) == value)
            where parameter is not null
            select argument with { Parameter = parameter }).ToImmutableArray();
        return arguments.Length < run.Arguments.Length ? null : run with { Role = other.Role, Arguments = arguments };
    }

    private static PosedGoal? Renaming(HeldGoal held, List<Match> matches)
    {
        if (matches.Exists(match => match.Renamed is null))
        {
            return null;
        }

        var sentence = held.Goal.Sentence;
        var atoms = matches.Aggregate(
            sentence.Hypothesis.Atoms,
            (known, match) => known.Replace(match.Run, match.Renamed!));
        return WiderReading.Alone(held.Goal).WithSentence(sentence with { Hypothesis = new Claim(atoms) }).OnlyGoal();
    }

    /// <summary>A predicate, a look-alike's that says the same, and what the look-alike does not assume.</summary>
    private sealed record Match(RoleAtom Run, Role Other, RoleAtom? Renamed, List<Assumption> Lacking);
}
