using ProtocolGoals.Algebra;
using ProtocolGoals.Deduction;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Evidence;

/// <summary>
/// One way for the adversary to get a message: an action on other derivations, or else the existing step
/// <see cref="Done"/>.
/// </summary>
internal sealed class Derivation(StepAction action, Term message, Derivation[] premises, double cost)
{
    public StepAction Action => action;

    public Term Message => message;

    public Derivation[] Premises => premises;

    public double Cost => cost;

    public int? Done { get; init; }
}

/// <summary>
/// The shortest ways to build messages from those that the adversary has at one reception. Which ways there are comes
/// from the table of operators, and what the adversary starts with from <see cref="Adversary"/>.
/// </summary>
internal sealed class Derivations(Preskeleton skeleton, Adversary adversary)
{
    /// <summary>
    /// Guessing what a run picked is allowed unless it is assumed fresh, but a story in which it is read is more
    /// telling.
    /// </summary>
    private const double CostOfGuess = 12;

    private readonly Dictionary<Term, Derivation> _obtained = [];
    private readonly List<Term> _inOrder = [];

    /// <summary>Whether everyone knows a value, unless an assumption says otherwise.</summary>
    public static bool IsPublic(Term value) =>
        value.Kind is TermKind.Tag or TermKind.PublicKey or TermKind.Power || value.Sort == Sorts.Name;

    /// <summary>Whether the value is one that a regular strand picks and sends.</summary>
    public static bool IsGuess(Preskeleton skeleton, Term value)
    {
        var kind = value.Sort.IsExponent ? AssumptionKind.Ugen : AssumptionKind.Unq;
        var strands = Enumerable.Range(0, skeleton.Strands.Length);
        return !IsPublic(value) && strands.Any(strand => skeleton.OriginOn(strand, kind, value) is not null);
    }

    public void Have(int index, Step step) => Offer(new Derivation(step.Action, step.Message, [], 0) { Done = index });

    /// <summary>The cheapest derivation of a message, or null if there is none.</summary>
    public Derivation? Of(Term message)
    {
        for (var improved = Build(message) is not { Cost: 0 }; improved;)
        {
            improved = false;
            for (var i = 0; i < _inOrder.Count; i++)
            {
                var whole = _obtained[_inOrder[i]];
                var needsKey = whole.Message.Operator.Opening == Opening.WithKey;
                improved |= needsKey ? Offer(Decrypted(whole)) : OfferParts(whole, whole.Message);
            }
        }

        return Build(message);
    }

    private static Derivation? Apply(StepAction action, Term message, Derivation?[] premises)
    {
        var cost = 1.0;
        foreach (var premise in premises)
        {
            if (premise is null)
            {
                return null;
            }

            cost += premise.Cost;
        }

        return new Derivation(action, message, premises!, cost);
    }

    private static Derivation? Cheaper(Derivation? first, Derivation? second) =>
        second is null || first?.Cost <= second.Cost ? first : second;

    private Derivation? Decrypted(Derivation closed) =>
        Apply(StepAction.Decrypt, closed.Message.Left, [closed, Build(Knowledge.KeyFor(closed.Message))]);

    private bool Offer(Derivation? derivation)
    {
        if (derivation is null)
        {
            return false;
        }

        if (_obtained.TryGetValue(derivation.Message, out var known) && known.Cost <= derivation.Cost)
        {
            return false;
        }

        if (known is null)
        {
            _inOrder.Add(derivation.Message);
        }

        _obtained[derivation.Message] = derivation;
        return true;
    }

    private bool OfferParts(Derivation whole, Term within)
    {
        return within.IsTransparent && (Take(within.Left) | (within.CarriesRight && Take(within.Right)));

        bool Take(Term part) => Offer(Apply(StepAction.Split, part, [whole])) | OfferParts(whole, part);
    }

    private Derivation? Build(Term message)
    {
        var obtained = _obtained.GetValueOrDefault(message);
        return obtained is { Cost: 0 } ? obtained : Cheaper(obtained, Compose(message));
    }

    private Derivation? Compose(Term message) => message.Operator.Building switch
    {
        Building.Never or Building.ByDelivering => null,
        Building.FromNothing => MakeUp(message),
        Building.OnlyIfGiven => adversary.StartsWith(message) ? MakeUp(message) : null,
        Building.FromArguments => FromArguments(message),
        Building.ByRaising => message == Terms.Generator ? MakeUp(message) : Raised(message),
        Building.ByMultiplying => Apply(StepAction.Multiply, message, [.. message.Variables().Select(Build)]),
    };

    private Derivation MakeUp(Term value)
    {
        var cost = IsPublic(value) ? 0.5 : IsGuess(skeleton, value) ? CostOfGuess : 1;
        return new Derivation(StepAction.MakeUp, value, [], cost);
    }

    private Derivation? FromArguments(Term message)
    {
        if (message.IsTransparent)
        {
            return Apply(StepAction.Pair, message, Joined(message.CarriesRight ? message : message.Left));
        }

        var action = message.CarriesLeft ? StepAction.Encrypt : StepAction.Hash;
        return Apply(action, message, [.. message.Arguments().Select(Build)]);
    }

    /// <summary>The parts of a pair one by one, but for a tail that is cheaper to use whole.</summary>
    private Derivation?[] Joined(Term pair)
    {
        if (pair.Kind != TermKind.Pair)
        {
            return [Build(pair)];
        }

        var tail = Build(pair.Right);
        var isPairedHere = tail is { Action: StepAction.Pair, Done: null, Message.Kind: TermKind.Pair };
        return isPairedHere ? [Build(pair.Left), .. tail!.Premises] : [Build(pair.Left), tail];
    }

    private Derivation? Raised(Term power) => _inOrder
        .Where(element => element.Kind == TermKind.Power && element != power)
        .Select(element => _obtained[element])
        .Prepend(Build(Terms.Generator)!)
        .Concat(PublicKeysIn(power))
        .Select(element => element.Message == power
            ? element
            : Apply(StepAction.Raise, power, [element, Build(Product.Divide(power.Left, element.Message.Left))]))
        .Aggregate(Cheaper);

    /// <summary>
    /// The public keys from which a power could be raised. The adversary needs none whose exponent it has.
    /// </summary>
    private IEnumerable<Derivation> PublicKeysIn(Term power) =>
        from exponent in power.Left.Variables()
        where adversary.HasPublicKey(exponent) && !adversary.StartsWith(exponent)
        select new Derivation(StepAction.MakeUp, Terms.Power(exponent), [], 1.5);
}
