using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>Writes a <c>defskeleton</c>.</summary>
internal static class SkeletonWriter
{
    /// <summary>
    /// The form, with a note for its name and for the parameters that its strands' traces do not show.
    /// </summary>
    public static SList Write(string name, Preskeleton skeleton, Lexicon lexicon)
    {
        var assumptions = skeleton.Assumptions.Where(assumption => !assumption.IsHidden)
            .ToLookup(assumption => assumption.Kind, assumption => assumption.Term);
        var variables = skeleton.Variables
            .Where(variable => variable.Sort != Sorts.Point)
            .OrderBy(variable => variable.Id)
            .ToList();
        var terms = new TermWriter(lexicon, variables);
        var reads =
            from store in skeleton.Nodes
            from load in skeleton.Nodes
            where Satisfaction.Holds(skeleton, Relation.LeadsTo, store, load)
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
            SList.Of(["vars", .. terms.DeclareBySort(variables)]),
            .. skeleton.Strands.Select(strand => Write(strand, lexicon, terms)),
            .. Field("precedes", skeleton.Edges.Select(Pair)),
            .. Field("leads-to", reads.Select(Pair)),
            .. Declarations.Assumptions.SelectMany(known => Field(known.Key, Assumed(known.Kind))),
            .. Field("facts", assumptions[AssumptionKind.Fact].Select(fact => new SList(terms.Fact(fact, StrandOf)))),
            .. Field(Declarations.Extension, [.. title, .. given]),
        ]);

        IEnumerable<SExpression> Assumed(AssumptionKind kind) => assumptions[kind].Distinct().Select(terms.Write);
    }

    /// <summary>An entry with these values, or nothing if there are none.</summary>
    public static IEnumerable<SList> Field(string key, IEnumerable<SExpression> values) =>
        SList.Of([key, .. values]) is { Items.Length: > 1 } field ? [field] : [];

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

    private static SInteger? StrandOf(Term part) =>
        part.Kind == TermKind.Node && Node.Of(part) is { Index: 0 } node ? new SInteger(node.Strand) : null;
}
