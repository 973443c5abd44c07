using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.StandardGoals;

/// <summary>Why an audit does not ask whether a value stays secret.</summary>
internal enum Exemption
{
    SentInClear,

    /// <summary>An exponent, or a value that is only ever hashed, could not leak.</summary>
    NeverSent,
    PublicKey,
    LongTermKey,
    Constant,

    /// <summary>It is a part of a message, such as a ticket, and no key.</summary>
    MessagePart,

    /// <summary>It is made of public values, as a transcript hash is, and is no key.</summary>
    MadeOfPublicValues,
}

/// <summary>A value of a role whose secrecy can be asked. An audit asks it unless it is exempt.</summary>
internal sealed record Secret(Parameter Parameter, Exemption? Exemption);

/// <summary>Lists every fresh value that a role holds and every term that <c>let</c> names for it.</summary>
internal sealed class Secrets(HonestRun run, Exposure exposure)
{
    private readonly Role _role = run.Subject.Role;
    private readonly HashSet<Term> _parts =
        [.. run.Skeleton.Strands.SelectMany(strand => strand.Trace).SelectMany(Subterms.All)];

    private readonly HashSet<Term> _keys =
        [.. RoleFacts.KeysIn(run.Skeleton.Strands.SelectMany(strand => strand.Trace))];

    public IEnumerable<Secret> All()
    {
        foreach (var variable in _role.Used())
        {
            var (parameter, value) = (new Parameter(variable.Name, variable), run.Subject.ValueOf(variable));
            if (variable.Sort.IsAtomic && exposure.IsFresh(value))
            {
                yield return new Secret(parameter, ExemptionOfValue(value));
            }
            else if (IsHandedOver(variable))
            {
                yield return new Secret(parameter, ExemptionOfTerm(value));
            }
        }

        foreach (var named in _role.NamedTerms().Where(named => named.Term.Sort.IsMessage))
        {
            yield return new Secret(named, ExemptionOfTerm(run.Subject.ValueOf(named.Term)));
        }
    }

    /// <summary>Whether the variable is a term that another role has named, and that this one gets whole.</summary>
    private bool IsHandedOver(Variable variable) =>
        variable.Sort.IsMessage && run.Skeleton.Strands.Any(strand => strand.Role.Definition.Derived.Any(named =>
            (named.Name == variable.Name || variable.IsIndeterminate)
            && strand.Role.HeightOf(named.Term) <= strand.Length
            && strand.ValueOf(named.Term) == run.Subject.ValueOf(variable)));

    private Exemption? ExemptionOfValue(Term value) =>
        exposure.IsInClear(value) ? Exemption.SentInClear
        : !exposure.IsSent(value) ? Exemption.NeverSent
        : null;

    // Tickets and transcript hashes get names too. What is used as a key counts even if it is public, since that is
    // a flaw to be shown.
    private Exemption? ExemptionOfTerm(Term value)
    {
        var isKey = _keys.Contains(value);
        return value switch
        {
            _ when exposure.IsInClear(value) => Exemption.SentInClear,
            { Kind: TermKind.PublicKey } => Exemption.PublicKey,
            { IsAtom: true } when value.AsVariable() is null => Exemption.LongTermKey,
            { Mask: 0 } => Exemption.Constant,
            _ when isKey || !_parts.Contains(value) => null,
            { IsTransparent: true } => Exemption.MessagePart,
            { IsCiphertext: true } when exposure.IsSent(value) => Exemption.MessagePart,
            _ when exposure.IsPublic(value) => Exemption.MadeOfPublicValues,
            _ => null,
        };
    }
}
