using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.HonestRuns;

/// <summary>What a role's own text says about its variables: whom they stand for, and where they come from.</summary>
internal static class RoleFacts
{
    public static bool Has(this Role role, Term term) => role.FirstUse(term) <= role.Length;

    /// <summary>The declared variables that occur in its trace.</summary>
    public static IEnumerable<Variable> Used(this Role role) => role.VariablesAt(role.Length);

    /// <summary>The terms that <c>let</c> names, and that a finished run has a value for.</summary>
    public static IEnumerable<Parameter> NamedTerms(this Role role) =>
        role.Definition.Derived.Where(named => role.HeightOf(named.Term) <= role.Length);

    /// <summary>The variables of its trace, and those that only its named terms have.</summary>
    public static IEnumerable<Variable> InPlay(this Role role) => role.Definition.Variables
        .Where(variable => role.Has(variable) || role.NamedTerms().Any(named => named.Term.Mentions(variable)));

    /// <summary>The variable by which its messages name the owner of a role, which may be this one.</summary>
    public static Variable? NameFor(this Role role, Role other)
    {
        var name = ReferenceEquals(role, other) ? role.Definition.Self : role.OwnerOf(other);
        return name is not null && role.Has(name) ? name : null;
    }

    public static Variable? Named(this Role role, string name) => role.Definition.Variables.FirstOrDefault(variable => variable.Name == name);

    /// <summary>
    /// The variable of this role that stands for the owner of another: the one in <c>peers</c>, or else the one of the
    /// same name.
    /// </summary>
    public static Variable? OwnerOf(this Role role, Role peer) =>
        role.Definition.Peers.GetValueOrDefault(peer.Name)
        ?? (peer.Definition.Self is { } self && role.Named(self.Name) is { } same && same.Sort == self.Sort
            && !role.Definition.Peers.ContainsValue(same)
            && (same != role.Definition.Self || !peer.Definition.Peers.TryGetValue(role.Name, out var us) || us == self)
            ? same
            : null);

    /// <summary>Whether the role sends a variable before it has received it.</summary>
    public static bool Picks(this Role role, Variable variable) => role.Has(variable) && role.Events[role.FirstUse(variable) - 1].IsOutbound;

    /// <summary>
    /// Whether a variable is a value that parties can agree on, and not a route, an unread message or local state.
    /// </summary>
    public static bool Exchanges(this Role role, Variable variable) =>
        variable.Sort == Sorts.Name
        || (variable.Sort.IsMessage && !variable.IsIndeterminate && role.Events.Any(step => !step.IsState && step.Message.Mentions(variable)));

    /// <summary>
    /// The variables that it has by a height, without those in a commitment or a ciphertext that a later message opens.
    /// </summary>
    public static HashSet<Variable> KnownBy(this Role role, int height)
    {
        var disclosedLater = role.VariablesAt(height).Where(variable => variable.Sort != Sorts.Name && !role.Picks(variable)
            && Origination.FirstUse(AssumptionKind.Unq, variable, role.Terms.AsSpan()) is var index && index >= height && !role.Events[index].IsOutbound).ToList();
        return [.. role.Terms.Take(height).SelectMany(Visible), .. role.VariablesAt(height).Where(variable => variable.Sort == Sorts.Name)];

        IEnumerable<Variable> Visible(Term term) =>
            !disclosedLater.Exists(term.Mentions) ? term.Variables()
            : !term.CarriesLeft || (term.Kind == TermKind.Encryption && disclosedLater.Exists(term.Right.Mentions)) ? []
            : Visible(term.Left).Concat(term.Right is null ? [] : Visible(term.Right));
    }

    /// <summary>
    /// Whether the role needs the private half of a key pair or an exponent, and not merely the public half.
    /// </summary>
    public static bool HoldsPrivate(this Role role, Variable variable) => role.PrivateKeys().Any(key => key.AsVariable() == variable);

    /// <summary>The private keys with which it signs or decrypts, and the exponents that are its own.</summary>
    public static IEnumerable<Term> PrivateKeys(this Role role)
    {
        var met = new HashSet<Term>();
        foreach (var step in role.Events)
        {
            foreach (var part in step.Message.All().Where(met.Add))
            {
                if (part.Kind == TermKind.Encryption && (step.IsOutbound ? part.Right : Terms.Inverse(part.Right)) is { Kind: TermKind.Inverse } key)
                {
                    yield return key;
                }
                else if (part.Kind == TermKind.Power
                    && part.Left.Variables().Where(factor => factor.Sort.IsAtomic).ToList() is [var exponent]
                    && (part.Left != exponent || (step.IsOutbound && step.Message.Carries(part))))
                {
                    yield return exponent;
                }
            }
        }
    }

    /// <summary>The variable of which a term is the value or the other half.</summary>
    public static Variable? AsVariable(this Term term) => (term.Kind == TermKind.Inverse ? term.Left : term) as Variable;

    /// <summary>The parts that a message is paired from, however the pairs nest.</summary>
    public static IEnumerable<Term> Components(this Term message) =>
        message.Kind is TermKind.Pair or TermKind.Tuple ? message.Parts().SelectMany(Components) : [message];
}
