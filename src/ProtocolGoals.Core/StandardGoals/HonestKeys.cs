using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.StandardGoals;

/// <summary>An assumption about a long-term secret of a run, over the variables of its role.</summary>
internal sealed record HonestKey(AssumptionKind Kind, Term Term)
{
    /// <summary>The role's variable that it keeps safe, if there is one. A fact does not show that.</summary>
    public Variable? Subject { get; init; } = Term.AsVariable();

    /// <summary>Whether it is the fact about a value that only roles of the run's own party hold.</summary>
    public bool IsOfOwnParty { get; init; }
}

/// <summary>
/// What a role's standard goals take to be safe: the secrets of the parties in its run, and nobody else's.
/// </summary>
internal sealed class HonestKeys
{
    private readonly HonestRun _run;
    private readonly Exposure _exposure;
    private readonly Role _role;

    public HonestKeys(HonestRun run, Exposure exposure, IEnumerable<Holding> holdings)
    {
        (_run, _exposure, _role) = (run, exposure, run.Subject.Role);
        var lasting = _role.InPlay().Where(IsLasting).ToList();
        var keys = lasting.Select(KeyOf).OfType<HonestKey>().ToList();
        var own = keys.FindAll(key => _role.StartsWith(key.Term.AsVariable()!));
        Keys = [.. OfNames(), .. own];
        Received = [.. keys.Except(own)];
        Trust = [.. lasting.Select(Delivered).OfType<HonestKey>().Except(own), .. OfHolders(holdings).Distinct()];
    }

    /// <summary>The keys of its parties' names, and the long-term values that it starts with.</summary>
    public ImmutableArray<HonestKey> Keys { get; }

    /// <summary>
    /// The static keys that it is only sent. A party can be known by one, but it may be the adversary's.
    /// </summary>
    public ImmutableArray<HonestKey> Received { get; }

    /// <summary>
    /// What follows from the honesty of its parties about values that no formula can reveal: those that travel, and
    /// those of other runs. A goal in which long-term values leak does without this.
    /// </summary>
    public ImmutableArray<HonestKey> Trust { get; }

    /// <summary>What is sent in place of a value: the power of an exponent, or else the value itself.</summary>
    public static Term PublicHalf(Term value) => value.Sort.IsExponent ? Terms.Power(value) : value;

    private IEnumerable<HonestKey> OfNames()
    {
        var (subject, skeleton) = (_run.Subject, _run.Skeleton);
        var names = _role.InPlay().Where(variable => variable.Sort == Sorts.Name).DistinctBy(subject.ValueOf).ToList();
        var byValue = names.ToDictionary(subject.ValueOf);
        var parts = skeleton.Strands.SelectMany(strand => strand.Trace)
            .Concat(_role.NamedTerms().Select(named => subject.ValueOf(named.Term)))
            .SelectMany(message => message.All()).Distinct().ToList();
        var shared = parts.FindAll(part => part.Kind is TermKind.LongTermKey or TermKind.SharedKey);

        // A party that is honest keeps all its keys, also those that it needs only when the roles are the other way
        // round.
        var labels = parts.Where(part => part.Kind == TermKind.PublicKey).Select(part => part.Symbol).Distinct();
        var keys = labels.Order(StringComparer.Ordinal)
            .SelectMany(label => names.Select(name => Terms.Inverse(Terms.PublicKey(subject.ValueOf(name), label))))
            .Concat(shared)
            .Concat(shared.Where(IsOfTwoParties).Select(key => key.With(key.Right, key.Left)));

        // A key that any run sends, even after this one is over, originates. What can be assumed is that nobody guesses
        // it.
        var delivered = _run.Participants.SelectMany(strand => strand.Trace).ToList();
        return keys.Distinct().Where(key => key.Variables().All(byValue.ContainsKey)).Select(key => new HonestKey(
            delivered.Exists(message => message.Carries(key)) ? AssumptionKind.Pnon : AssumptionKind.Non,
            key.Replace(value => byValue[value])));

        bool IsOfTwoParties(Term key) =>
            shared.Count(other => other.Mentions(key.Left) || other.Mentions(key.Right)) == 1;
    }

    /// <summary>Whether a variable stands for an atom that is neither a name nor fresh.</summary>
    private bool IsLasting(Variable variable) =>
        (variable.Sort.IsAtomic || variable.Sort.IsExponent)
        && _run.Subject.ValueOf(variable) is Variable { Sort.IsAtomic: true } value
        && value.Sort != Sorts.Name
        && !_exposure.IsFresh(value);

    /// <summary>
    /// A shared secret or a static key: a value that is never sent, or that the model calls unguessable.
    /// </summary>
    private HonestKey? KeyOf(Variable variable)
    {
        var value = _run.Subject.ValueOf(variable);
        var isInverted = !_role.IsTold(variable) && _exposure.IsSent(Terms.Inverse(value));
        var secret = isInverted ? value : Terms.Inverse(value);
        var term = secret.Replace(_ => variable);

        // A value whose public half travels with nothing around it is a key only if the model says so.
        var isDeclared = _role.IsTold(variable) || _exposure.Assumes(AssumptionKind.Non, secret);
        var isKey = isDeclared || !_exposure.IsBare(PublicHalf(value));
        return isKey && !_exposure.IsSent(secret) ? new HonestKey(AssumptionKind.Non, term)
            : _exposure.Assumes(AssumptionKind.Pnon, secret) ? new HonestKey(AssumptionKind.Pnon, term)
            : null;
    }

    /// <summary>
    /// A secret that the role knows and that is sent under cover, as a password is, cannot be guessed.
    /// </summary>
    private HonestKey? Delivered(Variable variable)
    {
        var secret = Terms.Inverse(_run.Subject.ValueOf(variable));
        var isCovered = _exposure.IsSent(secret) && !_exposure.IsInClear(secret);
        return _role.IsTold(variable) && isCovered ? new HonestKey(AssumptionKind.Pnon, Terms.Inverse(variable)) : null;
    }

    /// <summary>That the holders of each long-term value are honest, where the role knows who they are.</summary>
    private IEnumerable<HonestKey> OfHolders(IEnumerable<Holding> holdings) =>
        from holding in holdings
        let credentials = holding.IsByName ? holding.NamesIn(_role) : holding.Credentials.Select(SafeNamesake)
        where !credentials.Contains(null)
        select new HonestKey(AssumptionKind.Fact, holding.Fact(credentials.OfType<Variable>()))
        {
            Subject = holding.Holders.Contains(_role) ? _role.Named(holding.Value.Name) : null,
            IsOfOwnParty = _role.Definition.Self is not null && holding.Holders.All(_role.HasOwnerOf),
        };

    private Variable? SafeNamesake(Variable other) => Keys.Select(key => key.Term.AsVariable())
        .FirstOrDefault(own => own?.Name == other.Name && own.Sort == other.Sort);
}
