using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals;

/// <summary>What a role knows at one of its events: what it started with, what it has picked, and what it could read so far.</summary>
internal sealed class RoleKnowledge
{
    private readonly Role _role;
    private readonly HashSet<Term> _held;

    /// <summary>The knowledge at the event with this index, which includes that event's own message if it is a reception.</summary>
    public RoleKnowledge(Role role, int index)
    {
        _role = role;
        _held = [.. role.Definition.Variables.Where(IsOwn), .. role.Definition.Knows];
        _held.UnionWith(role.Events.Take(index + 1).Where(step => !step.IsOutbound).Select(step => step.Message));
        for (var before = 0; before < _held.Count;)
        {
            before = _held.Count;
            _held.UnionWith([.. _held.SelectMany(term => term.Kind == TermKind.Encryption && Opens(term) ? [term.Left] : term.Components())]);
        }
    }

    public bool Knows(Term term) => _held.Contains(term) || term switch
    {
        Variable => false,
        Product product => product.Factors.All(factor => Knows(factor.Variable)),
        { Kind: TermKind.Power } => Knows(term.Left) || _held.Any(known => known.Kind == TermKind.Power && Knows(Product.Divide(term.Left, known.Left))),
        _ => (term.Left is null || Knows(term.Left)) && (term.Right is null || Knows(term.Right)),
    };

    /// <summary>Whether it can read an encryption. It can try every long-term key but another party's private one.</summary>
    public bool Opens(Term encryption) => encryption.Right switch
    {
        { Kind: TermKind.PublicKey, Left: var owner } => _role.Definition.Self is not { } self || owner == self,
        { Kind: TermKind.LongTermKey or TermKind.SharedKey } or { Kind: TermKind.Inverse, Left.Kind: TermKind.PublicKey } => true,
        Variable { Sort.Kind: SortKind.AsymmetricKey } key when _role.IsDerived() => HasPrivateHalf(key),
        var key => Knows(key),
    };

    private bool HasPrivateHalf(Variable key) => _held.Contains(Terms.Inverse(key)) || Makes(key);

    private bool Makes(Variable value) =>
        _role.Assumptions.Any(made => made.IsFresh && made.Term.AsVariable() == value);

    /// <summary>Whether the role has a value without being told it. One that it only ever checks must have been there from the start.</summary>
    private bool IsOwn(Variable variable)
    {
        // A derived role has no secret but those that it makes, knows or is sent.
        var isSecret = variable.Sort.Kind is SortKind.Atom or SortKind.RandomExponent && variable.Sort != Sorts.Name;
        return _role.IsDerived() && isSecret ? Makes(variable) : SeemsOwn(variable);
    }

    private bool SeemsOwn(Variable variable) =>
        variable == _role.Definition.Self
        || !_role.Has(variable)
        || _role.Picks(variable)
        || (variable.Sort == Sorts.Name
            ? !_role.Events[_role.FirstUse(variable) - 1].Message.Carries(variable)
            : variable.Sort.Kind != SortKind.Exponent && !_role.Events.Any(step => !step.IsOutbound && step.Message.Carries(variable)));
}
