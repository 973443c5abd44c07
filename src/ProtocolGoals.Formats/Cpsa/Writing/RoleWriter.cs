using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>Writes a <c>defrole</c>, with the notes that <see cref="RoleNotes"/> reads.</summary>
internal sealed class RoleWriter
{
    private readonly Role _role;
    private readonly Lexicon _lexicon;
    private readonly TermWriter _terms;

    private RoleWriter(Role role, Lexicon lexicon) =>
        (_role, _lexicon, _terms) = (role, lexicon, lexicon.TermsOf(role));

    private bool StartsWithEcho =>
        _role.Events is [{ Direction: Direction.Recv } heard, { Direction: Direction.Send } sent, ..]
        && heard.Term == sent.Term;

    public static SList Write(Role role, Lexicon lexicon) => new RoleWriter(role, lexicon).Write();

    /// <summary>The rules for those assumptions that start at a height, where CPSA's declaration cannot.</summary>
    public static IEnumerable<Rule> Rules(Role role) => new RoleAssumptions(role).AsRules.Select(assumption =>
    {
        var arguments = assumption.Term.Variables()
            .Select(variable => new RoleArgument(new Parameter(variable.Name, variable), Universal(variable)));
        var node = new Variable(role.Variables.Length, "z", Sorts.Node);
        var predicate = new RoleAtom(role, assumption.FromHeight, node, [.. arguments]);
        var conclusion = new Disjunct([], [new AssumptionAtom(assumption.Kind, assumption.Term.Replace(Universal))]);
        var sentence = new Sentence(new Claim([predicate]), new Conclusion([conclusion]));
        return new Rule($"assume-{role}-{assumption.FromHeight}", sentence, assumption.Source);

        static Term Universal(Variable variable) => variable.WithId(variable.Slot);
    });

    private SList Write()
    {
        var assumptions = new RoleAssumptions(_role);
        Check(assumptions);
        return SList.Of(
        [
            "defrole",
            _lexicon.RoleName(_role),
            SList.Of(["vars", .. _terms.Declare(_role.Definition.Variables)]),
            SList.Of(["trace", .. Trace().Select(Write)]),
            .. Declare([.. assumptions.Declared, .. assumptions.ForCpsa]),
            .. SkeletonWriter.Field(Declarations.Extension, Notes(assumptions)),
        ]);
    }

    /// <summary>
    /// The trace, with a tag where CPSA would take it for a listener's. The adversary can add or remove a
    /// tag.
    /// </summary>
    private ImmutableArray<RoleEvent> Trace()
    {
        var trace = _role.Definition.Trace;
        return StartsWithEcho
            ? trace.SetItem(1, trace[1] with { Message = Terms.Pair(Terms.Tag(RoleNotes.Echo), trace[1].Message) })
            : trace;
    }

    private void Check(RoleAssumptions assumptions)
    {
        if (StartsWithEcho && _role.Events[0].Channel is not null)
        {
            throw Lexicon.Inexpressible(
                "CPSA refuses a role that starts by sending on a channel exactly what it received there. "
                    + "Add a tag to one of the two messages.");
        }

        if (assumptions.Declared.Find(assumptions.GeneratesUnusedHalf) is { Term: var key })
        {
            throw Lexicon.Inexpressible(
                $"CPSA generates {key} only in a role that first uses it in a transmission. "
                    + $"Declare {key.Left} fresh, and {key} always-uncompromised.");
        }
    }

    private IEnumerable<SList> Notes(RoleAssumptions assumptions)
    {
        var definition = _role.Definition;
        var names = new Symbols<string>(name => name, definition.Variables.Select(_terms.NameOf));
        var fresh = definition.Assumptions.Where(assumption => assumption.IsFresh);
        return
        [
            .. SkeletonWriter.Field("self", definition.Self is null ? [] : [_terms.Write(definition.Self)]),
            .. definition.Peers.Select(peer => SList.Of("peer", _lexicon.RoleName(peer.Key), _terms.Write(peer.Value))),
            .. definition.Derived.Select(derived => SList.Of("let", names[derived.Name], _terms.Write(derived.Term))),
            .. SkeletonWriter.Field("knows", definition.Knows.Select(_terms.Write)),
            .. SkeletonWriter.Field("lent", definition.Lent.Select(_terms.Write)),
            .. SkeletonWriter.Field("family", definition.Family is null ? [] : [Lexicon.Text(definition.Family)]),
            .. Flag(RoleNotes.Echo, StartsWithEcho),
            .. Flag(RoleNotes.Derived, definition.NamedArgumentsOnly),
            .. Flag(RoleNotes.PublicPowers, definition.HasPublicPowers),
            .. Declare(assumptions.ForCpsa).Select(declaration => SList.Of(RoleNotes.ForCpsa, declaration)),
            .. from assumption in assumptions.Noted
               from declaration in Declare([assumption with { FromHeight = 0 }])
               select SList.Of(RoleNotes.From, assumption.FromHeight, declaration),
            .. SkeletonWriter.Field(RoleNotes.Fresh, fresh.Select(assumption => _terms.Write(assumption.Term))),
        ];
    }

    private static SList[] Flag(string key, bool isSet) => isSet ? [SList.Of(key)] : [];

    private IEnumerable<SList> Declare(List<RoleAssumption> assumptions)
    {
        var byKind = assumptions.ToLookup(assumption => assumption.Kind, Write);
        return
        [
            .. Declarations.Assumptions.SelectMany(known => SkeletonWriter.Field(known.Key, byKind[known.Kind])),
            .. SkeletonWriter.Field("absent", byKind[AssumptionKind.Absent]),
            .. SkeletonWriter.Field("facts", byKind[AssumptionKind.Fact]),
        ];
    }

    private SExpression Write(RoleAssumption assumption) => assumption switch
    {
        { Kind: AssumptionKind.Absent, Term: var pair } => SList.Of(_terms.Write(pair.Left), _terms.Write(pair.Right)),
        { Kind: AssumptionKind.Fact } => new SList(_terms.Fact(assumption.Term)),
        _ when RoleAssumptions.IsDelayed(_role, assumption) =>
            SList.Of(assumption.FromHeight - 1, _terms.Write(assumption.Term)),
        _ => _terms.Write(assumption.Term),
    };

    private SList Write(RoleEvent step)
    {
        var key = RoleReader.Directions.First(known => known.Direction == step.Direction).Key;
        var message = _terms.Write(step.Message);
        return step.Channel is null ? SList.Of(key, message) : SList.Of(key, _terms.Write(step.Channel), message);
    }
}
