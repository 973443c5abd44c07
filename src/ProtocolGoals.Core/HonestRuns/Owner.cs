using ProtocolGoals.Algebra;
using ProtocolGoals.Deduction;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.HonestRuns;

/// <summary>
/// What the owner of a hand-written role has after some events. It has no secret of other parties, and no value that
/// it gets only inside what it cannot open.
/// </summary>
internal sealed class Owner : Knowledge
{
    private readonly Role _role;
    private readonly List<Term> _unreadable = [];
    private readonly HashSet<string> _secretsOfOthers;
    private readonly IReadOnlyCollection<Term> _lacking;

    /// <param name="roles">The roles of its protocol.</param>
    /// <param name="height">The number of events so far.</param>
    /// <param name="lacking">Values and halves of key pairs that it does not start with, though it seems to.</param>
    public Owner(Role role, IEnumerable<Role> roles, int height, IReadOnlyCollection<Term> lacking)
    {
        (_role, _lacking) = (role, lacking);
        _secretsOfOthers = [.. roles.Where(other => !other.HasOwnerOf(role))
            .SelectMany(other => other.HeldValues())
            .Select(value => value.Name)];
        foreach (var known in role.Definition.Knows)
        {
            Receive(known);
        }

        OpenAll();
        OpaqueAtStart = [.. Opaque];
        foreach (var step in role.Events.Take(height).Where(step => !step.IsOutbound))
        {
            Receive(step.Message);
        }

        OpenAll();
    }

    /// <summary>The ciphertexts, hashes and others' keys that it holds, and can neither open nor make.</summary>
    public IEnumerable<Term> Opaque => Sealed.ToArray().Concat(_unreadable).Where(part => !CanCompose(part));

    /// <summary>What is opaque in <c>knows</c> before it is sent anything.</summary>
    public IReadOnlyList<Term> OpaqueAtStart { get; }

    /// <summary>How many of the role's transmissions it can make.</summary>
    public int Sendable => _role.Events.Count(step => step.IsOutbound && CanBuild(step.Message));

    public override bool StartsWith(Term value) => value.AsVariable() switch
    {
        null => !value.IsSecretOfName || value.Mentions(_role.Definition.Self!),
        var name when name.Sort == Sorts.Name => true,
        _ when _lacking.Contains(value) => false,
        var told when _role.IsTold(told) => !IsOnlySealed(told),
        var other => _role.StartsWith(other),
    };

    /// <summary>Static keys are published. Any other group element it must be sent, or start with.</summary>
    public override bool HasPublicKey(Term exponent) => exponent is Variable key && IsSecretOfOthers(key);

    /// <summary>Whether <c>knows</c> has a variable only inside ciphertexts under the secrets of others.</summary>
    public bool IsOnlySealed(Variable variable) =>
        _role.IsTold(variable) && !_role.Definition.Knows.Any(known => Shows(known, variable));

    /// <summary>Whether <c>knows</c> gives the secret of a variable to another party, and not to this one.</summary>
    public bool IsSecretOfOthers(Variable variable) =>
        _secretsOfOthers.Contains(variable.Name) && !_role.HeldValues().Contains(variable);

    protected override void Keep(Term term)
    {
        base.Keep(term);
        if (term.IsDigest || (term.IsSecretOfName && !StartsWith(term)))
        {
            _unreadable.Add(term);
        }
    }

    private bool Shows(Term? term, Variable variable) => term switch
    {
        null => false,
        { IsCiphertext: true } when IsForeign(KeyFor(term)) => false,
        { Left: null } => term.Mentions(variable),
        _ => Shows(term.Left, variable) || Shows(term.Right, variable),
    };

    private bool IsForeign(Term key) => key.AsVariable() is { } variable
        ? key == Terms.Inverse(variable) && _secretsOfOthers.Contains(variable.Name) && !IsListed(key)
        : !StartsWith(key);

    private bool IsListed(Term key) => _role.Definition.Knows.Any(known => known.Components().Contains(key));
}
