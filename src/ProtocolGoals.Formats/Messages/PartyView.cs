using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Formats.Messages;

/// <summary>
/// The terms of an honest run as one party sees them at one time: what it can neither open nor check is a variable,
/// since it would accept anything there. The parts in <paramref name="shaped"/> must keep their form, with variables
/// for their atoms.
/// </summary>
internal sealed class PartyView(
    Narration narration,
    PartyKnowledge knowledge,
    SealedValues sealedValues,
    int time,
    StandInNames names,
    IReadOnlySet<Term> shaped)
{
    private readonly Dictionary<Term, Term> _standIns = [];
    private readonly HashSet<string> _taken = [];
    private int _nextId = narration.Variables.Count + sealedValues.Count;

    /// <summary>Each part that it takes on trust, with what stands for it.</summary>
    public IReadOnlyDictionary<Term, Term> StandIns => _standIns;

    public Term Of(Term term)
    {
        if (sealedValues.Hides(term))
        {
            return sealedValues.Apply(term);
        }

        if (term.Operator.Building == Building.ByRaising)
        {
            return Element(term);
        }

        // Of the atoms, only a key that names share is more than a value to the party that is sent it.
        var isKeyOfNames = term.IsAtom && term.Right is not null;
        if (term.Left is null || (term.IsAtom && !isKeyOfNames))
        {
            return term;
        }

        // What it started with is the real thing, whether or not it could have made it.
        return knowledge.CanInspect(term, time) ? Parts(term)
            : IsKnownWhole(term) ? term
            : StandIn(term);
    }

    private bool IsKnownWhole(Term term) => knowledge.Holds(term, 0) || sealedValues.Pins(term);

    private Term Parts(Term term) => term.With(Of(term.Left), term.Right is null ? null : Of(term.Right));

    private Term Element(Term element)
    {
        var root = knowledge.RootOf(element, time)!;
        var isKnownWhole = root == Terms.Generator || IsKnownWhole(root);
        var seen = isKnownWhole ? sealedValues.Apply(root) : StandIn(root);
        return seen == root && isKnownWhole ? element : Terms.Power(seen, Product.Divide(element.Left, root.Left));
    }

    private Term StandIn(Term part) =>
        _standIns.TryGetValue(part, out var known) ? known : _standIns[part] = NewStandIn(part);

    private Term NewStandIn(Term part) => part switch
    {
        { Kind: TermKind.Power } => Terms.Power(NewVariable(ExponentName(part), Sorts.Exponent)),
        { IsAtom: true } => NewVariable(names.Of(part), part.Sort),
        _ when shaped.Contains(part) => Shape(part, names.Of(part)),
        _ => NewVariable(names.Of(part), Sorts.Message),
    };

    /// <summary>
    /// The exponent of g^y is called y, as its owner calls it, unless this party's prior knowledge speaks of y too.
    /// </summary>
    private string ExponentName(Term element) => element.Left is Variable exponent && !knowledge.StartsWith(exponent)
        ? exponent.Name
        : names.Unused(SortNames.ExponentOf(names.Of(element)));

    private Term Shape(Term part, string name) => part switch
    {
        { Kind: TermKind.Tag } => part,
        { Kind: TermKind.Power } => Terms.Power(Leaf(name, Sorts.Exponent)),
        { IsAtom: true } or Variable or Product => Leaf(name, part.IsIndeterminate ? Sorts.Data : part.Sort),
        _ => part.With(Shape(part.Left, name), part.Right is null ? null : Shape(part.Right, name)),
    };

    private Variable Leaf(string name, Sort sort) => NewVariable(names.Unused(MadeUpParts.NameIn(name)), sort);

    private Variable NewVariable(string name, Sort sort) => new(_nextId++, Naming.Fresh(name, _taken), sort);
}
