using ProtocolGoals.Algebra;
using ProtocolGoals.Deduction;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.HonestRuns;

/// <summary>Opens what <c>knows</c> gives a role, with the keys that it lists and those of the role's owner.</summary>
internal sealed class Unwrapping : Knowledge
{
    private readonly Role _role;
    private readonly List<Term> _parts = [];

    private Unwrapping(Role role)
    {
        _role = role;
        foreach (var known in role.Definition.Knows)
        {
            Receive(known);
        }

        OpenAll();
    }

    /// <summary>The parts of <c>knows</c>, and of each ciphertext there that the role can open.</summary>
    public static IEnumerable<Term> PartsKnownTo(Role role)
    {
        var listed = role.Definition.Knows.SelectMany(term => term.Components()).ToList();
        return listed.Exists(part => part.IsCiphertext) ? new Unwrapping(role)._parts : listed;
    }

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
