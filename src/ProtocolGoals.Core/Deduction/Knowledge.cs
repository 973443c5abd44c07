using System.Runtime.InteropServices;
using ProtocolGoals.Algebra;

namespace ProtocolGoals.Deduction;

/// <summary>
/// What can be built from what: the paper's Dolev-Yao actions (section 4), read off the table of operators. The
/// adversary and every party reason alike, and differ only in what they start with and which routes they may use.
/// </summary>
internal abstract class Knowledge
{
    private readonly HashSet<Term> _held = [];
    private readonly List<Term> _sealed = [];
    private readonly List<Term> _elements = [];

    /// <summary>The terms that it holds and cannot open.</summary>
    public ReadOnlySpan<Term> Sealed => CollectionsMarshal.AsSpan(_sealed);

    /// <summary>The key that opens a term which opens with one.</summary>
    public static Term KeyFor(Term closed) => Terms.Inverse(closed.Right);

    /// <summary>Whether it has learnt the term as it stands. What hides nothing is held only in its parts.</summary>
    public virtual bool Holds(Term term) => _held.Contains(term);

    public bool CanBuild(Term term) => (!term.IsTransparent && Holds(term)) || CanCompose(term);

    /// <summary>
    /// Whether it can make the term without holding it, and so can also check a copy that it is sent.
    /// </summary>
    public virtual bool CanCompose(Term term) => term.Operator.Building switch
    {
        Building.Never => false,
        Building.FromNothing => true,
        Building.OnlyIfGiven => StartsWith(term),
        Building.FromArguments => (term.Right is null || CanBuild(term.Right)) && CanBuild(term.Left),
        Building.ByRaising => CanRaiseTo(term),
        Building.ByMultiplying => ((Product)term).Factors.All(factor => CanBuild(factor.Variable)),
        Building.ByDelivering => CanDeliver(term) && CanBuild(term.Left),
    };

    /// <summary>Whether it can get at what the term carries.</summary>
    public virtual bool CanOpen(Term term) => term.Operator.Opening switch
    {
        Opening.Never => false,
        Opening.Freely => true,
        Opening.WithKey => CanBuild(KeyFor(term)),
        Opening.ByRoute => CanOverhear(term),
    };

    /// <summary>Whether it could make the term if it had what the term carries.</summary>
    public bool CanWrap(Term term) => term.Operator.Opening switch
    {
        Opening.Never => false,
        Opening.Freely => true,
        Opening.WithKey => CanBuild(term.Right),
        Opening.ByRoute => CanDeliver(term),
    };

    /// <summary>
    /// The group element that it raises to get this one: the generator if that will do, or else the first that it came
    /// to hold, which may be this one itself. This is how both ends of a Diffie-Hellman exchange arrive at one secret.
    /// </summary>
    public Term? RootOf(Term power) => CanBuild(power.Left)
        ? Terms.Generator
        : _elements.Find(element => Holds(element) && CanBuild(Product.Divide(power.Left, element.Left)));

    /// <summary>Whether it has a value that is not made from parts, without being sent it.</summary>
    public abstract bool StartsWith(Term value);

    /// <summary>Whether it has the power of this exponent without being sent it.</summary>
    public virtual bool HasPublicKey(Term exponent) => false;

    /// <summary>Whether it may put a message on the channel, or at the location, of a delivery.</summary>
    public virtual bool CanDeliver(Term delivery) => false;

    /// <summary>Whether it can read from the channel or location of a delivery.</summary>
    public virtual bool CanOverhear(Term delivery) => false;

    /// <summary>Takes a message apart as far as that needs no key. Follow it with <see cref="OpenAll"/>.</summary>
    protected void Receive(Term message)
    {
        Note(message);
        for (; message.CarriesRight; message = message.Right)
        {
            Receive(message.Left);
        }

        if (message.IsTransparent)
        {
            Receive(message.Left);
        }
        else if (_held.Add(message))
        {
            Keep(message);
        }
    }

    /// <summary>Opens what it can, and then what that gives the keys for, until nothing changes.</summary>
    protected void OpenAll()
    {
        for (var isChanged = true; isChanged;)
        {
            isChanged = false;
            for (var i = 0; i < _sealed.Count; i++)
            {
                var closed = _sealed[i];
                if (CanOpen(closed))
                {
                    _sealed.RemoveAt(i--);
                    Receive(closed.Left);
                    isChanged = true;
                }
            }
        }
    }

    /// <summary>Called with each message, before it is taken apart.</summary>
    protected virtual void Note(Term message)
    {
    }

    /// <summary>Called with each term that it comes to hold, once.</summary>
    protected virtual void Keep(Term term)
    {
        if (term.CarriesLeft)
        {
            _sealed.Add(term);
        }
        else if (term.Operator.Building == Building.ByRaising)
        {
            _elements.Add(term);
        }
    }

    protected void Forget()
    {
        _held.Clear();
        _sealed.Clear();
        _elements.Clear();
    }

    private bool CanRaiseTo(Term power)
    {
        var root = RootOf(power);
        var isOnlyHeld = root == power && root != Terms.Generator;
        return (root is not null && !isOnlyHeld) || CanRaisePublicKeyTo(power);
    }

    /// <summary>A public key stands in for one exponent that it lacks, so it must have all the others.</summary>
    private bool CanRaisePublicKeyTo(Term power)
    {
        foreach (var (exponent, degree) in Product.FactorsOf(power.Left))
        {
            if (degree == 1 && !CanBuild(exponent))
            {
                return HasPublicKey(exponent) && CanBuild(Product.Divide(power.Left, exponent));
            }
        }

        return false;
    }
}
