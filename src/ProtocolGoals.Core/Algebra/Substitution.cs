namespace ProtocolGoals.Algebra;

/// <summary>
/// The result of unification: a persistent list of bindings, in which a value may mention variables that were bound
/// later. <see cref="Apply"/> follows them to the end.
/// </summary>
internal sealed class Substitution
{
    public static readonly Substitution Identity = new(null, null, null, Variable.FirstInvented);

    private readonly Substitution? _earlier;
    private readonly Variable? _variable;
    private readonly Term? _value;
    private readonly int _id;

    private Substitution(Substitution? earlier, Variable? variable, Term? value, int lastInvented)
    {
        _earlier = earlier;
        _variable = variable;
        _value = value;
        _id = variable?.Id ?? int.MinValue;
        Mask = (earlier?.Mask ?? 0) | (variable?.Mask ?? 0);
        LastInvented = lastInvented;
    }

    /// <summary>Covers the bound variables, as <see cref="Term.Mask"/> does.</summary>
    public ulong Mask { get; }

    public int LastInvented { get; }

    /// <summary>The bound variables, latest first.</summary>
    public IEnumerable<Variable> Domain
    {
        get
        {
            for (var link = this; link is not null; link = link._earlier)
            {
                if (link._variable is not null)
                {
                    yield return link._variable;
                }
            }
        }
    }

    /// <summary>
    /// The identity, for terms that already hold invented variables down to <paramref name="lastInvented"/>.
    /// </summary>
    public static Substitution After(int lastInvented) => new(null, null, null, lastInvented);

    /// <summary>Adds a binding of an unbound variable that does not occur in the value.</summary>
    public Substitution Bind(Variable variable, Term value) => new(this, variable, value, LastInvented);

    public Substitution Invent(string name, Sort sort, out Variable invented)
    {
        invented = new Variable(LastInvented - 1, name, sort);
        return new Substitution(this, null, null, invented.Id);
    }

    public Term Apply(Term term)
    {
        if ((term.Mask & Mask) == 0)
        {
            return term;
        }

        return term switch
        {
            Variable => ValueOf(term) is { } value ? Apply(TermOverflowException.Followed(value)) : term,
            Product product => product.Map(Apply),
            _ => term.With(Apply(term.Left), term.Right is null ? null : Apply(term.Right)),
        };
    }

    /// <summary>The images of some terms; the same array if none changes.</summary>
    public Term[] Apply(Term[] terms)
    {
        var images = terms;
        for (var i = 0; i < terms.Length; i++)
        {
            if (Apply(terms[i]) is var image && !ReferenceEquals(image, terms[i]))
            {
                (images = images == terms ? [.. terms] : images)[i] = image;
            }
        }

        return images;
    }

    /// <summary>Whether two terms have the same image, found without building it.</summary>
    public bool Equates(Term left, Term right)
    {
        (left, right) = (Resolve(left), Resolve(right));
        var isUntouched = ((left.Mask | right.Mask) & Mask) == 0;
        if (ReferenceEquals(left, right) || isUntouched || left.Left is null || right.Left is null)
        {
            return left.Equals(right);
        }

        if (left.Kind == TermKind.SharedKey)
        {
            return right.Kind == TermKind.SharedKey && Apply(left) == Apply(right);
        }

        return left.HasOperatorOf(right)
            && Equates(left.Left, right.Left)
            && (left.Right is null || Equates(left.Right, right.Right));
    }

    /// <summary>
    /// Whether another unifier solves all the equations that this one does, and so is an instance of it.
    /// </summary>
    public bool Subsumes(Substitution other)
    {
        for (var link = this; link is not null; link = link._earlier)
        {
            if (link._variable is not null && !other.Equates(link._variable, link._value!))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Applies the substitution just far enough to show the term's outermost operator.</summary>
    public Term Resolve(Term term)
    {
        while (term.Kind == TermKind.Variable && ValueOf(term) is { } value)
        {
            term = value;
        }

        return term.Kind is TermKind.Inverse or TermKind.Product ? Apply(term) : term;
    }

    private Term? ValueOf(Term variable)
    {
        for (var link = this; link is not null && (link.Mask & variable.Mask) != 0; link = link._earlier)
        {
            if (link._id == variable.Number)
            {
                return link._value;
            }
        }

        return null;
    }
}
