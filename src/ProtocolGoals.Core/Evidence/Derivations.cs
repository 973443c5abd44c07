using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Evidence;

/// <summary>One way for the adversary to get a message: an action on other derivations, or else the existing step <see cref="Done"/>.</summary>
internal sealed class Derivation(StepAction action, Term message, Derivation[] premises, double cost)
{
    public StepAction Action => action;

    public Term Message => message;

    public Derivation[] Premises => premises;

    public double Cost => cost;

    public int? Done { get; init; }
}

/// <summary>The shortest ways to build messages from those that the adversary has at one reception.</summary>
internal sealed class Derivations(Preskeleton skeleton)
{
    /// <summary>Guessing what a run picked is allowed unless it is assumed fresh, but a story in which it is read is more telling.</summary>
    private const double CostOfGuess = 12;

    private readonly Dictionary<Term, Derivation> _obtained = [];
    private readonly List<Term> _inOrder = [];

    /// <summary>Whether everyone knows a value, unless an assumption says otherwise.</summary>
    public static bool IsPublic(Term value) => value.Kind is TermKind.Tag or TermKind.PublicKey or TermKind.Power || value.Sort == Sorts.Name;

    /// <summary>Whether the value is one that a regular strand picks and sends.</summary>
    public static bool IsGuess(Preskeleton skeleton, Term value) =>
        !IsPublic(value) && SkeletonCheck.Origins(skeleton, value.Sort.IsExponent ? AssumptionKind.Ugen : AssumptionKind.Unq, value).Count > 0;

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
                improved |= whole.Message.Kind == TermKind.Encryption
                    ? Offer(Apply(StepAction.Decrypt, whole.Message.Left, [whole, Build(Terms.Inverse(whole.Message.Right))]))
                    : OfferParts(whole, whole.Message);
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

    private static Derivation? Cheaper(Derivation? first, Derivation? second) => second is null || first?.Cost <= second.Cost ? first : second;

    private bool Offer(Derivation? derivation)
    {
        if (derivation is null || (_obtained.TryGetValue(derivation.Message, out var known) && known.Cost <= derivation.Cost))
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
        return within.Kind is TermKind.Pair or TermKind.Tuple && (Take(within.Left) | (within.Kind == TermKind.Pair && Take(within.Right)));

        bool Take(Term part) => Offer(Apply(StepAction.Split, part, [whole])) | OfferParts(whole, part);
    }

    private Derivation? Build(Term message)
    {
        var obtained = _obtained.GetValueOrDefault(message);
        return obtained is { Cost: 0 } ? obtained : Cheaper(obtained, message.Kind switch
        {
            TermKind.Pair => Apply(StepAction.Pair, message, Joined(message)),
            TermKind.Tuple => Apply(StepAction.Pair, message, Joined(message.Left)),
            TermKind.Encryption => Apply(StepAction.Encrypt, message, [Build(message.Left), Build(message.Right)]),
            TermKind.Hash => Apply(StepAction.Hash, message, [Build(message.Left)]),
            TermKind.Product => Apply(StepAction.Multiply, message, [.. ((Product)message).Factors.Select(factor => Build(factor.Variable))]),
            TermKind.Power when message != Terms.Generator => Raised(message),
            _ when StepCheck.CanMakeUp(skeleton, message) =>
                new Derivation(StepAction.MakeUp, message, [], IsPublic(message) ? 0.5 : IsGuess(skeleton, message) ? CostOfGuess : 1),
            _ => null,
        });
    }

    /// <summary>The parts of a pair one by one, but for a tail that is cheaper to use whole.</summary>
    private Derivation?[] Joined(Term pair)
    {
        if (pair.Kind != TermKind.Pair)
        {
            return [Build(pair)];
        }

        var tail = Build(pair.Right);
        return tail is { Action: StepAction.Pair, Done: null, Message.Kind: TermKind.Pair } ? [Build(pair.Left), .. tail.Premises] : [Build(pair.Left), tail];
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
        let key = Terms.Power(exponent)
        where ReadingCheck.IsPublicKey(skeleton, key) && !StepCheck.CanMakeUp(skeleton, exponent)
        select new Derivation(StepAction.MakeUp, key, [], 1.5);
}
