using ProtocolGoals.Algebra;

namespace ProtocolGoals.Skeletons;

/// <summary>
/// The terms and nodes that every operation on a preskeleton carries along. This is how a homomorphism is followed
/// without being built: mark what matters, operate, and read the marks again. Each part is at all times the image of
/// what was put there. The arrays are shared and never written.
/// </summary>
internal sealed record Marks
{
    public static readonly Marks None = new();

    /// <summary>
    /// Whether a formula may ask for a run's own values. Two runs with one trace then differ if they read a bltk key or
    /// a product in different ways, and neither stands for the other.
    /// </summary>
    public bool KeepsReadings { get; init; }

    /// <summary>The map from the start: see <see cref="Homomorphism.Mark"/>.</summary>
    public StartImage Start { get; init; } = new([], []);

    /// <summary>The test that a candidate solves, while the candidate is being closed.</summary>
    public TestTerms? Test { get; init; }

    /// <summary>
    /// The tests whose solutions are being examined for repetition, outermost first. Examining one can mean solving
    /// another.
    /// </summary>
    public SolvedTest[] Solved { get; init; } = [];

    /// <summary>The values of a formula's variables, while the formula is being made true.</summary>
    public FormulaValues Assignment { get; init; } = new([]);

    /// <summary>The marks after a substitution; the same object if it changes none.</summary>
    public Marks Substitute(Substitution substitution)
    {
        var startValues = substitution.Apply(Start.Values);
        var test = Test?.Substitute(substitution);
        var solved = Solved.Length == 0 ? Solved : SubstituteEach(Solved, substitution);
        var assigned = substitution.Apply(Assignment.ById);
        var isUnchanged = startValues == Start.Values
            && ReferenceEquals(test, Test)
            && solved == Solved
            && assigned == Assignment.ById;
        return isUnchanged ? this : this with
        {
            Start = Start with { Values = startValues },
            Test = test,
            Solved = solved,
            Assignment = new(assigned),
        };
    }

    public Marks MapTerms(Func<Term, Term> change) => this with
    {
        Start = Start with { Values = [.. Start.Values.Select(change)] },
        Test = Test?.Map(change),
        Solved = [.. Solved.Select(solved => solved with { Terms = solved.Terms.Map(change) })],
        Assignment = new([.. Assignment.ById.Select(change)]),
    };

    /// <summary>The marks after nodes have moved. Messages hold no nodes, but a formula's values may.</summary>
    public Marks MapNodes(Func<Node, Node> image) => this with
    {
        Start = Start with { Strands = Array.ConvertAll(Start.Strands, strand => image(new Node(strand, 0)).Strand) },
        Solved = Solved.Length == 0 ? Solved : [.. Solved.Select(solved => solved.MapNodes(image))],
        Assignment = Assignment.MapNodes(image),
    };

    public bool Mentions(Variable variable) =>
        Start.Values.Concat(Assignment.ById).Any(value => value.Mentions(variable))
        || Test?.Mentions(variable) == true
        || Array.Exists(Solved, solved => solved.Terms.Mentions(variable));

    /// <summary>Whether a strand is the image of one of the start, or has a node of a solved test.</summary>
    public bool Pins(int strand) =>
        Start.Strands.Contains(strand)
        || Array.Exists(Solved, solved => solved.Reception.Strand == strand || solved.Sender?.Strand == strand);

    /// <summary>
    /// The terms of the start and of the solved tests, and at the same indices their counterparts in other marks. Those
    /// may have more solved tests, and say more of each.
    /// </summary>
    public (Term[] Own, Term[] Other) TermsBeside(Marks other)
    {
        var (own, counterparts) = (Start.Values, other.Start.Values);
        for (var depth = 0; depth < Solved.Length; depth++)
        {
            var (terms, otherTerms) = (Solved[depth].Terms, other.Solved[depth].Terms);
            var otherEscapeSet = otherTerms.EscapeSet.AsSpan(0, terms.EscapeSet.Length);
            own = [.. own, terms.CriticalTerm, .. terms.EscapeSet];
            counterparts = [.. counterparts, otherTerms.CriticalTerm, .. otherEscapeSet];
        }

        return (own, counterparts);
    }

    private static SolvedTest[] SubstituteEach(SolvedTest[] tests, Substitution substitution)
    {
        SolvedTest[]? images = null;
        for (var depth = 0; depth < tests.Length; depth++)
        {
            var terms = tests[depth].Terms.Substitute(substitution);
            if (!ReferenceEquals(terms, tests[depth].Terms))
            {
                images ??= [.. tests];
                images[depth] = tests[depth] with { Terms = terms };
            }
        }

        return images ?? tests;
    }
}

/// <summary>
/// Where each strand of the start went, and the value of each of its <see cref="Preskeleton.Variables"/>.
/// </summary>
internal readonly record struct StartImage(int[] Strands, Term[] Values);

/// <summary>The terms of an authentication test. The templates stand for further members of its escape set.</summary>
internal sealed record TestTerms(Term CriticalTerm, Term[] EscapeSet, Term[] Templates)
{
    /// <summary>The terms after a substitution; the same object if it changes none.</summary>
    public TestTerms Substitute(Substitution substitution)
    {
        var criticalTerm = substitution.Apply(CriticalTerm);
        var escapeSet = substitution.Apply(EscapeSet);
        var templates = substitution.Apply(Templates);
        var isUnchanged =
            ReferenceEquals(criticalTerm, CriticalTerm) && escapeSet == EscapeSet && templates == Templates;
        return isUnchanged ? this : new(criticalTerm, escapeSet, templates);
    }

    public TestTerms Map(Func<Term, Term> change) =>
        new(change(CriticalTerm), [.. EscapeSet.Select(change)], [.. Templates.Select(change)]);

    public bool Mentions(Variable variable) =>
        CriticalTerm.Mentions(variable) || EscapeSet.Concat(Templates).Any(member => member.Mentions(variable));
}

/// <summary>A test's reception and terms, with the transmission that solved it if that is known.</summary>
internal readonly record struct SolvedTest(Node Reception, TestTerms Terms, Node? Sender)
{
    public SolvedTest MapNodes(Func<Node, Node> image) =>
        new(image(Reception), Terms, Sender is { } sender ? image(sender) : null);
}

/// <summary>The value, a message or a node, of each variable of a formula.</summary>
internal readonly record struct FormulaValues(Term[] ById)
{
    public Term this[Variable variable] => ById[variable.Id];

    public FormulaValues With(Variable variable, Term value)
    {
        Term[] values = [.. ById];
        values[variable.Id] = value;
        return new(values);
    }

    public FormulaValues MapNodes(Func<Node, Node> image) =>
        ById.Length == 0 ? this : new([.. ById.Select(value => value.ReplaceNodes(image))]);
}
