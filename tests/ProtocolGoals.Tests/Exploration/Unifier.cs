namespace ProtocolGoals.Tests.Exploration;

/// <summary>
/// The explorer cannot say: it ran out of steps, or met an equation between exponents that it cannot solve.
/// </summary>
internal sealed class GaveUpException : Exception;

/// <summary>A substitution, as a list of bindings, with textbook unification.</summary>
internal sealed class Unifier(Var bound, Message value, Unifier earlier)
{
    public static readonly Unifier None = new(null, null, null);

    private readonly (Var Bound, Message Value, Unifier Earlier) _link = (bound, value, earlier);

    public Message this[Message message] => message?.Map(ValueOf);

    /// <summary>
    /// The most general extensions that make two messages equal. With <paramref name="matching"/>, only patterns'
    /// variables may be bound.
    /// </summary>
    public IEnumerable<Unifier> Unify(Message left, Message right, bool matching = false)
    {
        (left, right) = (this[left], this[right]);
        if (left == right)
        {
            return [this];
        }

        if (left is null || right is null)
        {
            return [];
        }

        if (IsExponent(left) && IsExponent(right))
        {
            return Cancel(Exponent.Of(Exponent.FactorsOf(left).Concat(Exponent.FactorsOf(right, -1))), matching);
        }

        if ((Bind(left, right, matching) ?? Bind(right, left, matching)) is { } extended)
        {
            return [extended];
        }

        if (left is not Op one || right is not Op other || one.Name != other.Name)
        {
            return [];
        }

        var straight = Unify([(one.Left, other.Left), (one.Right, other.Right)], matching);
        return one.Name != "bltk"
            ? straight
            : straight.Concat(Unify([(one.Left, other.Right), (one.Right, other.Left)], matching));
    }

    public IEnumerable<Unifier> Unify(IEnumerable<(Message Left, Message Right)> equations, bool matching = false) =>
        equations.Aggregate<(Message Left, Message Right), IEnumerable<Unifier>>(
            [this],
            (found, equation) => found.SelectMany(unifier => unifier.Unify(equation.Left, equation.Right, matching)));

    private static bool IsExponent(Message message) => message.Kind is Kind.Rndx or Kind.Expt or Kind.Known;

    private Message ValueOf(Var variable)
    {
        for (var link = _link; link.Bound is not null; link = link.Earlier._link)
        {
            if (link.Bound.Run == variable.Run && link.Bound.Name == variable.Name)
            {
                return this[link.Value];
            }
        }

        return variable;
    }

    private Unifier Bind(Message side, Message other, bool matching) => side switch
    {
        Op { Name: "inv", Left: Var key } when other.Kind == Kind.Akey => Bind(key, other.Inverse(), matching),
        Var variable when (!matching || variable.Run < 0)
            && (variable.Sort == other.Kind || variable.Sort == Kind.Mesg) && !other.Subterms().Contains(variable) =>
            new Unifier(variable, other, this),
        _ => null,
    };

    /// <summary>
    /// Makes an exponent 1. An expt variable absorbs everything. Without one, each random exponent either cancels
    /// against another or is <paramref name="kept"/>, and a known exponent absorbs the rest.
    /// </summary>
    private IEnumerable<Unifier> Cancel(Message exponent, bool matching, params Var[] kept)
    {
        var factors = Exponent.FactorsOf(this[exponent]).ToList();
        var random = factors.Select(factor => factor.Base).Where(variable => variable.Sort == Kind.Rndx).ToList();
        var free = factors.FindAll(factor => factor.Base.Sort == Kind.Expt && (!matching || factor.Base.Run < 0));
        var known = matching ? [] : factors.FindAll(factor => factor.Base.Sort == Kind.Known);
        if (free.Count == 0 && random.Except(kept).ToList() is [var first, .. var others])
        {
            var cancelled =
                from partner in others
                let merged = Bind(first, partner, matching) ?? Bind(partner, first, matching)
                where merged is not null
                from unifier in merged.Cancel(exponent, matching, kept)
                select unifier;
            return known.Count == 0 ? cancelled : cancelled.Concat(Cancel(exponent, matching, [.. kept, first]));
        }

        // The exponent that the adversary chose last may depend on the earlier ones, and not the other way round.
        free = free.Count > 0 ? free : [.. known.OrderByDescending(factor => factor.Base.Run)];
        if (free.Count == 0)
        {
            return factors.Count == 0 ? [this] : [];
        }

        var pivot = free.Find(factor => Math.Abs(factor.Degree) == 1);
        if (pivot.Base is null)
        {
            throw new GaveUpException();
        }

        var rest = factors.Where(factor => factor != pivot);
        var value = Exponent.Of(rest.Select(factor => (factor.Base, -factor.Degree * pivot.Degree)));
        return [new Unifier(pivot.Base, value, this)];
    }
}
