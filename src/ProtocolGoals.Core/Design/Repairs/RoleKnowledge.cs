using ProtocolGoals.Algebra;
using ProtocolGoals.Deduction;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Design;

/// <summary>
/// What a role knows at one of its events: what it started with, what it has picked, and what it could read so far.
/// </summary>
internal sealed class RoleKnowledge : Knowledge
{
    private readonly Role _role;

    /// <summary>
    /// The knowledge at the event with this index, which includes its own message if it is a reception.
    /// </summary>
    public RoleKnowledge(Role role, int index)
    {
        _role = role;
        var received = role.Events.Take(index + 1).Where(step => !step.IsOutbound).Select(step => step.Message);
        foreach (var term in role.Definition.Variables.Where(IsOwn).Concat(role.Definition.Knows).Concat(received))
        {
            Receive(term);
        }

        OpenAll();
    }

    /// <summary>A role does not say which keys it has, so it has every key of the names that it knows.</summary>
    public override bool StartsWith(Term value) => value is not Variable && value.Arguments().All(CanBuild);

    /// <summary>
    /// Whether it can read an encryption. It can try every long-term key but another party's private one.
    /// </summary>
    public override bool CanOpen(Term encryption) => encryption.Right switch
    {
        { Kind: TermKind.PublicKey, Left: var owner } => _role.Definition.Self is not { } self || owner == self,
        { Kind: TermKind.LongTermKey or TermKind.SharedKey } => true,
        { Kind: TermKind.Inverse, Left.Kind: TermKind.PublicKey } => true,
        Variable { Sort.Kind: SortKind.AsymmetricKey } key when _role.IsDerived() => HasPrivateHalf(key),
        var key => CanBuild(key),
    };

    private bool HasPrivateHalf(Variable key) => Holds(Terms.Inverse(key)) || Makes(key);

    private bool Makes(Variable value) =>
        _role.Assumptions.Any(made => made.IsFresh && made.Term.AsVariable() == value);

    /// <summary>
    /// Whether the role has a value without being told it. One that it only ever checks must have been there from the
    /// start.
    /// </summary>
    private bool IsOwn(Variable variable)
    {
        // A derived role has no secret but those that it makes, knows or is sent.
        var isSecret = variable.Sort.Kind is SortKind.Atom or SortKind.RandomExponent && variable.Sort != Sorts.Name;
        return _role.IsDerived() && isSecret ? Makes(variable) : SeemsOwn(variable);
    }

    private bool SeemsOwn(Variable variable)
    {
        if (variable == _role.Definition.Self || !_role.Has(variable) || _role.Picks(variable))
        {
            return true;
        }

        if (variable.Sort == Sorts.Name)
        {
            return !_role.Events[_role.FirstUse(variable) - 1].Message.Carries(variable);
        }

        var isReceived = _role.Events.Any(step => !step.IsOutbound && step.Message.Carries(variable));
        return variable.Sort.Kind != SortKind.Exponent && !isReceived;
    }
}
