using ProtocolGoals.Algebra;
using ProtocolGoals.Deduction;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.HonestRuns;

/// <summary>
/// What the owner of a hand-written role has at the end of a run. It has no secret key of other names, and no value
/// that <c>knows</c> gives it only inside another term.
/// </summary>
internal sealed class Owner : Knowledge
{
    private readonly Role _role;

    public Owner(Role role)
    {
        _role = role;
        foreach (var known in role.Definition.Knows)
        {
            Receive(known);
        }

        OpenAll();
        SealedAtStart = Sealed.ToArray();
        foreach (var step in role.Events.Where(step => !step.IsOutbound))
        {
            Receive(step.Message);
        }

        OpenAll();
    }

    /// <summary>The ciphertexts of <c>knows</c> that it cannot open before it is sent anything.</summary>
    public IReadOnlyList<Term> SealedAtStart { get; }

    public override bool StartsWith(Term value) => value.IsSecretOfName
        ? value.Mentions(_role.Definition.Self!)
        : value.AsVariable() is not { } variable || variable.Sort == Sorts.Name || !IsOnlySealed(variable);

    public override bool HasPublicKey(Term exponent) => true;

    /// <summary>Whether <c>knows</c> has a variable only inside ciphertexts under the secret keys of others.</summary>
    public bool IsOnlySealed(Variable variable) =>
        _role.IsTold(variable) && !_role.Definition.Knows.Any(known => Shows(known, variable));

    private bool Shows(Term? term, Variable variable) => term switch
    {
        null => false,
        { IsCiphertext: true } when KeyFor(term) is { IsSecretOfName: true } key && !StartsWith(key) => false,
        { Left: null } => term.Mentions(variable),
        _ => Shows(term.Left, variable) || Shows(term.Right, variable),
    };
}
