using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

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

    /// <summary>Every part of its messages and of its named terms.</summary>
    public static IEnumerable<Term> Parts(this Role role) =>
        role.Terms.Concat(role.NamedTerms().Select(named => named.Term)).SelectMany(term => term.All());

    /// <summary>A term as the role's author knows it: by the name that <c>let</c> gives it, if any.</summary>
    public static string Spelling(this Role role, Term term) =>
        role.NamedTerms().FirstOrDefault(named => named.Term == term) is { } name
            ? TermNotation.Identifier(name.Name)
            : $"{term}";

    /// <summary>The variables of its trace, and those that only its named terms have.</summary>
    public static IEnumerable<Variable> InPlay(this Role role) => role.Definition.Variables
        .Where(variable => role.Has(variable) || role.NamedTerms().Any(named => named.Term.Mentions(variable)));

    /// <summary>The variable by which its messages name the owner of a role, which may be this one.</summary>
    public static Variable? NameFor(this Role role, Role other)
    {
        var name = ReferenceEquals(role, other) ? role.Definition.Self : role.OwnerOf(other);
        return name is not null && role.Has(name) ? name : null;
    }

    /// <summary>The names of its variables, and of the terms that <c>let</c> names.</summary>
    public static IEnumerable<string> ParameterNames(this Role role) => role.Definition.Variables
        .Select(variable => variable.Name)
        .Concat(role.Definition.Derived.Select(derived => derived.Name));

    public static Variable? Named(this Role role, string name) =>
        role.Definition.Variables.FirstOrDefault(variable => variable.Name == name);

    /// <summary>
    /// The variable of this role that stands for the owner of another: the one in <c>peers</c>, or else the one of the
    /// same name.
    /// </summary>
    public static Variable? OwnerOf(this Role role, Role peer)
    {
        if (role.Definition.Peers.GetValueOrDefault(peer.Name) is { } declared)
        {
            return declared;
        }

        if (peer.Definition.Self is not { } self || role.Named(self.Name) is not { } namesake)
        {
            return null;
        }

        var isAnotherPeer = role.Definition.Peers.ContainsValue(namesake);
        var peerTakesRoleForAnother = peer.Definition.Peers.TryGetValue(role.Name, out var partner) && partner != self;
        var isOnlyOwnName = namesake == role.Definition.Self && peerTakesRoleForAnother;
        return namesake.Sort == self.Sort && !isAnotherPeer && !isOnlyOwnName ? namesake : null;
    }

    /// <summary>Whether the role sends a variable before it has received it.</summary>
    public static bool Picks(this Role role, Variable variable) =>
        role.Has(variable) && role.Events[role.FirstUse(variable) - 1].IsOutbound;

    /// <summary>All that its receptions carry, whether or not it can get at that.</summary>
    public static IEnumerable<Term> ReceivedParts(this Role role) =>
        role.Events.Where(step => !step.IsOutbound).SelectMany(step => step.Message.Ingredients());

    /// <summary>Whether the role is sent a part that it cannot read, and does not pass on.</summary>
    public static bool KeepsUnread(this Role role, Variable part) =>
        part.IsIndeterminate
        && role.Events.Any(step => !step.IsState && step.Message.Mentions(part))
        && !role.Events.Any(step => step.IsOutbound && !step.IsState && step.Message.Mentions(part));

    /// <summary>Whether <c>fresh</c> lists this very term.</summary>
    public static bool DeclaresFresh(this Role role, Term term) =>
        role.Definition.Assumptions.Any(made => made.IsFresh && made.Term == term);

    /// <summary>The party that plays a run, if its role has an owner.</summary>
    public static Term? Player(this Strand run) => run.Role.Definition.Self is { } self ? run.ValueOf(self) : null;

    /// <summary>Whether a value is in a message that the role sends, and not only in one that it stores.</summary>
    public static bool PutsOnWire(this Role role, Term value) =>
        role.Events.Any(step => step.Direction == Direction.Send && step.Message.Carries(value));

    /// <summary>The names that a role neither starts with nor picks, if it says who any of its parties is.</summary>
    public static IEnumerable<Variable> ReceivedNames(this Role role) =>
        from name in role.Definition is { Self: null, Peers.IsEmpty: true } ? [] : role.Used()
        where name.Sort == Sorts.Name && !role.Given.Contains(name) && !role.Picks(name)
        select name;

    /// <summary>Whether anybody can read a value in a message. A signature hides nothing.</summary>
    public static bool Shows(this Term message, Term value) =>
        message.Components().Any(part => part == value || (part.IsSignature && part.Left.Shows(value)));

    /// <summary>Whether the role declares that it makes a value, or either half of it.</summary>
    public static bool Makes(this Role role, Variable variable) =>
        role.Assumptions.Any(made => made.HasOrigin && made.Term.AsVariable() == variable);

    /// <summary>
    /// Whether the role loads a key, the private half of one, or a value that it derives a key from. What was made once
    /// and stored serves many runs.
    /// </summary>
    public static bool LoadsSecret(this Role role, Variable variable) =>
        variable.Sort != Sorts.Name
        && (variable.IsIndeterminate ? variable : Terms.Inverse(variable)) is var secret
        && role.Events.FirstOrDefault(step => step.Message.Carries(secret)) is { Direction: Direction.Load }
        && (variable.Sort == Sorts.SymmetricKey || role.ComputesWith(variable));

    /// <summary>Whether a variable goes into a key, a hash or a power, in a message or in a named term.</summary>
    public static bool ComputesWith(this Role role, Variable variable) => role.Parts()
        .Select(part => part.IsCiphertext ? part.Right : part.IsDigest || part.Kind == TermKind.Power ? part : null)
        .Any(input => input is not null && input.Mentions(variable));

    /// <summary>
    /// Whether a variable is a value that parties can agree on, and not a route, an unread message or local state.
    /// </summary>
    public static bool Exchanges(this Role role, Variable variable) =>
        variable.Sort == Sorts.Name
        || (variable is { Sort.IsMessage: true, IsIndeterminate: false }
            && role.Events.Any(step => !step.IsState && step.Message.Mentions(variable)));

    /// <summary>
    /// The variables that it has by a height, without those in a commitment or a ciphertext that a later message opens.
    /// </summary>
    public static HashSet<Variable> KnownBy(this Role role, int height)
    {
        var names = role.VariablesAt(height).Where(variable => variable.Sort == Sorts.Name).ToList();
        var disclosedLater = role.VariablesAt(height).Except(names).Where(IsDisclosedLater).ToList();
        return [.. role.Terms.Take(height).SelectMany(Visible), .. names];

        bool IsDisclosedLater(Variable variable)
        {
            var index = Origination.FirstUse(AssumptionKind.Unq, variable, role.Terms.AsSpan());
            return !role.Picks(variable) && index >= height && !role.Events[index].IsOutbound;
        }

        IEnumerable<Variable> Visible(Term term) =>
            !disclosedLater.Exists(term.Mentions) ? term.Variables()
            : !term.CarriesLeft || (term.IsCiphertext && disclosedLater.Exists(term.Right.Mentions)) ? []
            : Visible(term.Left).Concat(term.Right is null ? [] : Visible(term.Right));
    }

    /// <summary>
    /// Whether the role needs the private half of a key pair or an exponent, and not merely the public half.
    /// </summary>
    public static bool HoldsPrivate(this Role role, Variable variable) =>
        role.PrivateKeys().Any(key => key.AsVariable() == variable);

    /// <summary>The private keys with which it signs or decrypts, and the exponents that are its own.</summary>
    public static IEnumerable<Term> PrivateKeys(this Role role)
    {
        var met = new HashSet<Term>();
        foreach (var step in role.Events)
        {
            foreach (var part in step.Message.All().Where(met.Add))
            {
                if (part.IsCiphertext && KeyUsed(step, part) is { Kind: TermKind.Inverse } key)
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
    public static Variable? AsVariable(this Term term) => Readings.VariableOf(term);

    /// <summary>The keys of the encryptions and MACs in its trace.</summary>
    public static IEnumerable<Term> Keys(this Role role) => KeysIn(role.Terms);

    public static IEnumerable<Term> KeysIn(IEnumerable<Term> messages) =>
        from message in messages
        from part in message.All()
        let key = part.IsCiphertext ? part.Right : part.AsMac()?.Key
        where key is not null
        select key;

    public static bool UsesInKey(this Role role, Term term) => role.Keys().Any(key => key.All().Contains(term));

    /// <summary>The parts of a term that is written mac(body, key); null for any other.</summary>
    public static (Term Tag, Term Body, Term Key)? AsMac(this Term term) =>
        term.Kind == TermKind.Hash && term.Left.Unpair(3) is [{ Kind: TermKind.Tag, Symbol: "mac" }, _, _] parts
            ? (parts[0], parts[1], parts[2])
            : null;

    /// <summary>The parts that a message is paired from, however the pairs nest.</summary>
    public static IEnumerable<Term> Components(this Term message) =>
        message.IsTransparent ? message.Parts().SelectMany(Components) : [message];

    /// <summary>The key with which a role makes an encryption that it sends, or opens one that it receives.</summary>
    private static Term KeyUsed(RoleEvent step, Term encryption) =>
        step.IsOutbound ? encryption.Right : Terms.Inverse(encryption.Right);
}
