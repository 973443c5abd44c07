using ProtocolGoals.Algebra;
using ProtocolGoals.Deduction;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.HonestRuns;

/// <summary>Opens what <c>knows</c> gives a role, with the keys that it lists and those of the role's owner.</summary>
internal sealed class Unwrapping : Knowledge
{
    private readonly Role _role;
    private readonly List<Term> _parts = [];

    private Unwrapping(Role role, IEnumerable<Term> received)
    {
        _role = role;
        foreach (var known in role.Definition.Knows.Concat(received))
        {
            Receive(known);
        }

        OpenAll();
    }

    /// <summary>The parts of <c>knows</c>, and of each ciphertext there that the role can open.</summary>
    public static IEnumerable<Term> PartsKnownTo(Role role)
    {
        var listed = role.Definition.Knows.SelectMany(term => term.Components()).ToList();
        return listed.Exists(part => part.IsCiphertext) ? new Unwrapping(role, [])._parts : listed;
    }

    /// <summary>Whether the role could make a part of <c>knows</c> from the rest, as it can a wrapping.</summary>
    public static bool CanMake(Role role, Term part, params IEnumerable<Term> further) =>
        new Unwrapping(role, further).CanCompose(part);

    /// <summary>Whether the role has a secret once it has also used the keys that it is sent.</summary>
    public static bool EndsWith(Role role, Term secret) =>
        new Unwrapping(role, role.Events.Where(step => !step.IsOutbound).Select(step => step.Message)).Holds(secret);

    public override bool StartsWith(Term value) => value switch
    {
        Variable variable => variable.Sort == Sorts.Name,
        { Kind: TermKind.PublicKey } => true,
        _ => value.IsSecretOfName && _role.Definition.Self is { } self && value.Mentions(self),
    };

    public override bool HasPublicKey(Term exponent) => true;

    protected override void Keep(Term term)
    {
        base.Keep(term);
        _parts.Add(term);
    }
}
