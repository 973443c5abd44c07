using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Prose;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>Writes a <c>defskeleton</c>, and knows which skeletons CPSA would refuse to start from.</summary>
internal static class SkeletonWriter
{
    /// <summary>
    /// The form, with a note for its name and for the parameters that its strands' traces do not show.
    /// </summary>
    public static SList Write(string name, Preskeleton skeleton, Lexicon lexicon)
    {
        var assumptions = skeleton.Assumptions.Where(assumption => !assumption.IsHidden)
            .ToLookup(assumption => assumption.Kind, assumption => assumption.Term);
        var variables = skeleton.Variables.Where(variable => variable.Sort != Sorts.Point).OrderBy(variable => variable.Id).ToList();
        var terms = new TermWriter(lexicon, variables);
        var reads = from store in skeleton.Nodes
                    from load in skeleton.Nodes
                    where Satisfaction.Holds(
            skeleton, Relation.LeadsTo, store, load)
                    select (store, load);
        var title = Field("name", name.Length == 0 ? [] : [Lexicon.Text(name)]);
        var given = skeleton.Strands
            .Select((strand, s) => (Number: s, Maplets: Maplets(strand, Unshown(skeleton, strand), lexicon, terms)))
            .Where(strand => strand.Maplets.Count > 0)
            .Select(strand => SList.Of(["given", strand.Number, .. strand.Maplets]));
        return SList.Of(
        [
            "defskeleton",
            lexicon.Name,
            SList.Of(["vars", .. terms.Declare(variables.GroupBy(variable => variable.Sort).SelectMany(group => group))]),
            .. skeleton.Strands.Select(strand => Write(strand, lexicon, terms)),
            .. Field("precedes", skeleton.Edges.Select(Pair)),
            .. Field("leads-to", reads.Select(Pair)),
            .. Declarations.Assumptions.SelectMany(known => Field(known.Key, assumptions[known.Kind].Distinct().Select(terms.Write))),
            .. Field("facts", assumptions[AssumptionKind.Fact].Select(fact => new SList(terms.Fact(fact, StrandOf)))),
            .. Field(Declarations.Extension, [.. title, .. given]),
        ]);
    }

    /// <summary>Why only this product can read the skeleton, or null if CPSA can too.</summary>
    public static string? Obstacle(Preskeleton skeleton)
    {
        var messages = skeleton.Strands.SelectMany(strand => strand.Trace).ToList();
        var unshown = skeleton.Assumptions
            .Where(assumption => !assumption.IsHidden && assumption.Kind != AssumptionKind.Fact)
            .SelectMany(assumption => assumption.Term.Variables())
            .FirstOrDefault(variable => !messages.Exists(message => message.Mentions(variable)));
        return skeleton.Strands.Any(strand => strand.Role.IsRevealer) ? Departures.NoRevelation
            : unshown is null ? null
            : $"it makes no assumption about '{unshown}' until a message shows it";
    }

    /// <summary>An entry with these values, or nothing if there are none.</summary>
    public static IEnumerable<SList> Field(string key, IEnumerable<SExpression> values) =>
        SList.Of([key, .. values]) is { Items.Length: > 1 } field ? [field] : [];

    /// <summary>The one preskeleton that a claim describes, which is what CPSA starts from.</summary>
    public static Preskeleton StartOf(Claim claim, ProtocolDefinition protocol) =>
        CharacteristicSkeleton.Of(claim, protocol.Roles, takeHull: false) switch
        {
            { Cases: [var only] } => only.Skeleton,
            { Cases: [], Reason: var reason } => throw Lexicon.Inexpressible($"CPSA needs a skeleton to start from, and there is none: {Endings.Why(reason)}."),
            _ => throw Lexicon.Inexpressible("It describes several skeletons, and CPSA starts from one. Write each case on its own."),
        };

    /// <summary>Refuses what CPSA would, since it stops reading a file at the first such skeleton.</summary>
    public static void Check(Preskeleton skeleton)
    {
        var messages = skeleton.Strands.SelectMany(strand => strand.Trace).ToArray();
        var objection = skeleton.Strands.Length == 0 ? "CPSA's skeletons need a strand. Add a role predicate."
            : skeleton.Order.HasCycle ? "Its order has a cycle, which CPSA refuses. Write Col for the nodes that are one."
            : skeleton.Edges.Select(edge => Objection(skeleton, edge.Earlier, edge.Later))
                .Concat(skeleton.Assumptions.Where(assumption => !assumption.IsHidden).Select(assumption => Objection(assumption, messages)))
                .FirstOrDefault(found => found is not null);
        if (objection is not null)
        {
            throw Lexicon.Inexpressible(objection);
        }
    }

    private static string? Objection(Preskeleton skeleton, Node earlier, Node later) =>
        skeleton.IsOutbound(earlier) && !skeleton.IsOutbound(later) ? null
        : $"CPSA can only assume that a transmission precedes a reception, and this puts '{skeleton.EventAt(earlier)}' before '{skeleton.EventAt(later)}'.";

    private static string? Objection(Assumption assumption, Term[] messages)
    {
        var isUsed = Origination.FirstUse(assumption.Kind, assumption.Term, messages) >= 0;
        return assumption.Kind switch
        {
            AssumptionKind.Non when isUsed => $"CPSA refuses {assumption} where a message contains {assumption.Term}. It can never hold: remove it.",
            AssumptionKind.Unq when !isUsed =>
                $"CPSA accepts {assumption} only where a message contains {assumption.Term} outside its keys and hashes. Assume Ugen instead.",
            AssumptionKind.Ugen when !isUsed => $"CPSA accepts {assumption} only where a message uses {assumption.Term}.",
            _ => null,
        };
    }

    private static SList Write(Strand strand, Lexicon lexicon, TermWriter terms) => strand.IsListener
        ? SList.Of("deflistener", terms.Write(strand.Trace[0]))
        : SList.Of(
        [
            "defstrand",
            lexicon.RoleName(strand.Role),
            strand.Length,
            .. Maplets(strand, strand.Role.VariablesAt(strand.Length), lexicon, terms),
        ]);

    private static List<SList> Maplets(
        Strand strand,
        IEnumerable<Variable> variables,
        Lexicon lexicon,
        TermWriter terms) =>
    [
        .. from variable in variables
           select SList.Of(lexicon.ParameterName(strand.Role, variable), terms.Write(strand.ValueOf(variable))),
    ];

    /// <summary>The given parameters that a strand's trace does not show, and whose values matter.</summary>
    private static IEnumerable<Variable> Unshown(Preskeleton skeleton, Strand strand) =>
        from variable in strand.Role.Given
        where strand.Role.FirstUse(variable) > strand.Length
        where !(strand.ValueOf(variable) is Variable free && skeleton.IsIdle(free))
        select variable;

    private static SList Pair((Node First, Node Second) pair) =>
        SList.Of(SList.Of(pair.First.Strand, pair.First.Index), SList.Of(pair.Second.Strand, pair.Second.Index));

    private static SInteger? StrandOf(Term part) => part.Kind == TermKind.Node && Node.Of(part) is { Index: 0 } node ? new SInteger(node.Strand) : null;
}
