using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Logic;

/// <summary>
/// A conjunction of atomic formulas: the paper's security claim (Def. 3.1), when <see cref="WellFormedness"/> accepts
/// it.
/// </summary>
internal sealed record Claim(ImmutableArray<Atom> Atoms)
{
    public IEnumerable<Variable> Variables => Atoms.SelectMany(atom => atom.Variables).Distinct();

    public override string ToString() => FormulaNotation.Print(this);
}

/// <summary>
/// One alternative of a conclusion: for some values of the existential variables, all the atoms hold.
/// </summary>
internal sealed record Disjunct(ImmutableArray<Variable> Existentials, ImmutableArray<Atom> Atoms)
{
    public override string ToString() => FormulaNotation.Print(this);
}

/// <summary>A disjunction. With no disjuncts it is false.</summary>
internal sealed record Conclusion(ImmutableArray<Disjunct> Disjuncts)
{
    public static readonly Conclusion False = new([]);

    public bool IsFalse => Disjuncts.IsEmpty;

    public IEnumerable<Atom> Atoms => Disjuncts.SelectMany(disjunct => disjunct.Atoms);

    public override string ToString() => FormulaNotation.Print(this);
}

/// <summary>
/// For all values of the hypothesis's variables, it implies the conclusion. Security goals (Def. 3.1) and rules have
/// this form.
/// </summary>
internal sealed record Sentence(Claim Hypothesis, Conclusion Conclusion)
{
    public IEnumerable<Atom> Atoms => Hypothesis.Atoms.Concat(Conclusion.Atoms);

    /// <summary>The sentence with every atom changed, as when its role predicates move to another protocol.</summary>
    public Sentence Map(Func<Atom, Atom> change)
    {
        var hypothesis = new Claim([.. Hypothesis.Atoms.Select(change)]);
        var disjuncts = Conclusion.Disjuncts.Select(old => old with { Atoms = [.. old.Atoms.Select(change)] });
        return new(hypothesis, new Conclusion([.. disjuncts]));
    }

    /// <summary>The sentence in which these variables are any exponents, unless an assumption needs an atom.</summary>
    public Sentence WithAnyExponentsFor(IEnumerable<Variable> exponents)
    {
        var assumed = Atoms.OfType<AssumptionAtom>().Where(atom => atom.Kind != AssumptionKind.Fact);
        var open = exponents.Except(assumed.SelectMany(atom => atom.Variables)).ToList();
        return open.Count == 0 ? this : Map(atom => atom.Map(term => term.Replace(Widened)));

        Term Widened(Variable variable) =>
            open.Contains(variable) ? new Variable(variable.Id, variable.Name, Sorts.Exponent) : variable;
    }

    public override string ToString() => $"{Hypothesis} implies {Conclusion}";
}

/// <summary>An axiom: only executions that satisfy the sentence count.</summary>
internal sealed record Rule(string Name, Sentence Sentence, Source? Source = null);
