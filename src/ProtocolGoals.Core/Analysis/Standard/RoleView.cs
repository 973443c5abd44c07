using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals;

/// <summary>A protocol as one role sees it at the end of an honest run. Its terms are over the role's variables.</summary>
internal sealed class RoleView
{
    public RoleView(ProtocolDefinition protocol, Role role)
    {
        Role = role;
        Run = HonestRun.Of(protocol.Roles, role);
        Exposure = new Exposure(protocol, Run);
        Keys = HonestKeys.Of(Run, Exposure);
        Premises =
        [
            .. from variable in role.Used()
               from assumption in Exposure.Borrowed
               where assumption.Term.AsVariable() is { } value && value == ValueOf(variable) && value.Sort == variable.Sort
               where assumption.IsFreshness || assumption.Kind is AssumptionKind.Auth or AssumptionKind.Conf
               let term = assumption.Term.Replace(_ => variable)
               where !role.Assumptions.Any(own => own.Kind == assumption.Kind && own.Term == term)
               select new Assumption(assumption.Kind, term),
        ];
        Secrets =
        [
            .. role.Used().Where(IsSecretValue).Select(variable => new Parameter(variable.Name, variable)),
            .. role.Definition.Derived.Where(derived => role.Has(derived.Term) && IsSecretKey(derived.Term)),
        ];
    }

    public Role Role { get; }

    public HonestRun Run { get; }

    public Exposure Exposure { get; }

    public ImmutableArray<HonestKey> Keys { get; }

    /// <summary>The freshness and channel assumptions that the model makes in its goals, and not in its roles.</summary>
    public ImmutableArray<Assumption> Premises { get; }

    /// <summary>The fresh values and derived keys that it holds, and that are not sent in clear.</summary>
    public ImmutableArray<Parameter> Secrets { get; }

    /// <summary>The owner's name, if it plays a part in the trace.</summary>
    public Variable? Self => Role.Definition.Self is { } self && Role.Has(self) ? self : null;

    public Term ValueOf(Term term) => Run.Subject.ValueOf(term);

    /// <summary>Whether a variable is a shared secret, or a static key of either side.</summary>
    public bool IsLongTerm(Variable variable) => Keys.Any(key => key.Term.AsVariable() == variable);

    /// <summary>Whether a key is the owner's alone.</summary>
    public bool Owns(HonestKey key) => key.Term.AsVariable() is { } variable
        ? Role.HoldsPrivate(variable)
        : key.Term.Kind == TermKind.Inverse && key.Term.Left.Left == Self;

    // An exponent, or a value that is only ever hashed, is in no message. It could not leak, so its secrecy would say nothing.
    private bool IsSecretValue(Variable variable) =>
        variable.Sort.IsAtomic && ValueOf(variable) is var value && Exposure.IsFresh(value) && Exposure.IsSent(value) && !Exposure.IsInClear(value);

    // Tickets and transcript hashes get names too. What is used as a key counts even if it is public, since that is a flaw to be shown.
    private bool IsSecretKey(Term term)
    {
        var value = ValueOf(term);
        var parts = Run.Skeleton.Strands.SelectMany(strand => strand.Trace).SelectMany(message => message.All()).ToList();
        return !Exposure.IsInClear(value) && value.Kind != TermKind.PublicKey && value.Mask != 0
            && (parts.Exists(part => part.Kind == TermKind.Encryption && part.Right == value)
                || (value.Kind is not (TermKind.Encryption or TermKind.Pair or TermKind.Tuple) && !(Exposure.IsPublic(value) && parts.Contains(value))));
    }
}
