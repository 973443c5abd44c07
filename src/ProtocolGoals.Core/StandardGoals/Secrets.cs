using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.StandardGoals;

/// <summary>
/// A value of a role whose secrecy can be asked. <paramref name="Doubt"/> says why an audit does not ask it.
/// </summary>
internal sealed record Secret(Parameter Parameter, string? Doubt);

/// <summary>Lists every fresh value that a role holds and every term that <c>let</c> names for it.</summary>
internal sealed class Secrets(HonestRun run, Exposure exposure)
{
    private const string InClear = "it is sent in clear";

    private readonly Role _role = run.Subject.Role;
    private readonly HashSet<Term> _parts =
        [.. run.Skeleton.Strands.SelectMany(strand => strand.Trace).SelectMany(Subterms.All)];

    public IEnumerable<Secret> All()
    {
        foreach (var variable in _role.Used())
        {
            var (parameter, value) = (new Parameter(variable.Name, variable), run.Subject.ValueOf(variable));
            if (variable.Sort.IsAtomic && exposure.IsFresh(value))
            {
                yield return new Secret(parameter, DoubtOfValue(value));
            }
            else if (IsHandedOver(variable))
            {
                yield return new Secret(parameter, DoubtOfTerm(value));
            }
        }

        foreach (var named in _role.NamedTerms().Where(named => named.Term.Sort.IsMessage))
        {
            yield return new Secret(named, DoubtOfTerm(run.Subject.ValueOf(named.Term)));
        }
    }

    /// <summary>Whether the variable is a term that another role has named, and that this one gets whole.</summary>
    private bool IsHandedOver(Variable variable) =>
        variable.Sort.IsMessage && run.Skeleton.Strands.Any(strand => strand.Role.Definition.Derived.Any(named =>
            named.Name == variable.Name
            && strand.Role.HeightOf(named.Term) <= strand.Length
            && strand.ValueOf(named.Term) == run.Subject.ValueOf(variable)));

    // An exponent, or a value that is only ever hashed, is in no message. It could not leak, so its secrecy would
    // say nothing.
    private string? DoubtOfValue(Term value) =>
        exposure.IsInClear(value) ? InClear
        : !exposure.IsSent(value) ? "no message carries it"
        : null;

    // Tickets and transcript hashes get names too. What is used as a key counts even if it is public, since that is
    // a flaw to be shown.
    private string? DoubtOfTerm(Term value)
    {
        var isKey = _parts.Any(part => part.Kind == TermKind.Encryption && part.Right == value);
        var isMessage = value.Kind is TermKind.Encryption or TermKind.Pair or TermKind.Tuple;
        return exposure.IsInClear(value) ? InClear
            : value.Kind == TermKind.PublicKey ? "it is a public key"
            : value is { IsAtom: true } && value.AsVariable() is null ? "it is a long-term key"
            : value.Mask == 0 ? "it is a constant"
            : isKey || !_parts.Contains(value) ? null
            : isMessage ? "it is a part of a message, and no key"
            : exposure.IsPublic(value) ? "it is made of public values, and is no key"
            : null;
    }
}
