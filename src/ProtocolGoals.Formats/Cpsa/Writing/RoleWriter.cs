using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>Writes a <c>defrole</c>.</summary>
internal static class RoleWriter
{
    public static SList Write(Role role, Lexicon lexicon)
    {
        Check(role);
        var (definition, terms) = (role.Definition, lexicon.TermsOf(role));
        var declared = Stated(role).Where(assumption => !NeedsRule(role, assumption)).ToLookup(assumption => assumption.Kind);
        var names = new Symbols<string>(name => name, definition.Variables.Select(terms.NameOf));
        return SList.Of(
        [
            "defrole",
            lexicon.RoleName(role),
            SList.Of(["vars", .. terms.Declare(definition.Variables)]),
            SList.Of(["trace", .. definition.Trace.Select(step => Write(step, terms))]),
            .. Declarations.Assumptions.SelectMany(known => SkeletonWriter.Field(known.Key, declared[known.Kind].Select(assumption =>
                IsDelayed(role, assumption) ? SList.Of(assumption.FromHeight - 1, terms.Write(assumption.Term)) : terms.Write(assumption.Term)))),
            .. SkeletonWriter.Field(
                "absent", declared[AssumptionKind.Absent].Select(absence => SList.Of(terms.Write(absence.Term.Left), terms.Write(absence.Term.Right)))),
            .. SkeletonWriter.Field("facts", declared[AssumptionKind.Fact].Select(fact => new SList(terms.Fact(fact.Term)))),
            .. SkeletonWriter.Field(
                Declarations.Extension,
                [
                    .. SkeletonWriter.Field("self", definition.Self is null ? [] : [terms.Write(definition.Self)]),
                    .. definition.Peers.Select(peer => SList.Of("peer", lexicon.RoleName(peer.Key), terms.Write(peer.Value))),
                    .. definition.Derived.Select(derived => SList.Of("let", names[derived.Name], terms.Write(derived.Term))),
                ]),
        ]);
    }

    /// <summary>The rules for those assumptions that start at a height, where CPSA's declaration cannot.</summary>
    public static IEnumerable<Rule> Rules(Role role) => Stated(role).Where(assumption => NeedsRule(role, assumption)).Select(assumption =>
    {
        var predicate = new RoleAtom(
            role,
            assumption.FromHeight,
            new Variable(role.Variables.Length, "z", Sorts.Node),
            [.. assumption.Term.Variables().Select(variable => new RoleArgument(new Parameter(variable.Name, variable), Universal(variable)))]);
        var conclusion = new Disjunct([], [new AssumptionAtom(assumption.Kind, assumption.Term.Replace(Universal))]);
        return new Rule(
            $"assume-{role}-{assumption.FromHeight}", new Sentence(new Claim([predicate]), new Conclusion([conclusion])), assumption.Source);

        static Term Universal(Variable variable) => variable.WithId(variable.Slot);
    });

    private static void Check(Role role)
    {
        if (role.Events is [{ Direction: Direction.Recv } heard, { Direction: Direction.Send } sent, ..] && heard.Term == sent.Term)
        {
            throw Lexicon.Inexpressible("CPSA refuses a role that starts by sending on exactly what it received. Add a tag to one of the two messages.");
        }

        if (role.Definition.Assumptions.FirstOrDefault(assumption => assumption is { Kind: AssumptionKind.Ugen, Term.Kind: TermKind.Inverse }
            && role.Events.FirstOrDefault(step => step.Term.Mentions(assumption.Term)) is not { IsOutbound: true }) is { Term: var key })
        {
            throw Lexicon.Inexpressible(
                $"CPSA generates {key} only in a role that first uses it in a transmission. Declare {key.Left} fresh, and {key} always-uncompromised.");
        }
    }

    private static IEnumerable<RoleAssumption> Stated(Role role) =>
        role.Definition.Assumptions.Where(assumption => assumption.FromHeight <= role.Length
            && (assumption.Kind == AssumptionKind.Non || role.FirstUse(assumption.Term) <= role.Length));

    private static bool IsDelayed(Role role, RoleAssumption assumption) =>
        assumption.Kind is not (AssumptionKind.Unq or AssumptionKind.Ugen) && assumption.FromHeight > role.FirstUse(assumption.Term);

    private static bool NeedsRule(Role role, RoleAssumption assumption) =>
        IsDelayed(role, assumption) && assumption.Kind is not (AssumptionKind.Non or AssumptionKind.Pnon);

    private static SList Write(RoleEvent step, TermWriter terms)
    {
        var key = RoleReader.Directions.First(known => known.Direction == step.Direction).Key;
        return step.Channel is null ? SList.Of(key, terms.Write(step.Message)) : SList.Of(key, terms.Write(step.Channel), terms.Write(step.Message));
    }
}
