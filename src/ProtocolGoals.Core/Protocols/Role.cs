using ProtocolGoals.Algebra;

namespace ProtocolGoals.Protocols;

/// <summary>
/// A parametric strand, whose instances (Def. A.1) are the runs of a protocol. It is immutable. Check a new one with
/// <see cref="RoleCheck"/> before it is searched.
/// </summary>
public sealed class Role
{
    /// <summary>
    /// The paper's listener. It repeats what it hears, so that a later reception can be ordered after it.
    /// </summary>
    internal static readonly Role Listener = NewListener();

    /// <summary>
    /// A listener that the search adds to ask whether a key leaks. Formulas do not see it, and no shape has one.
    /// </summary>
    internal static readonly Role Disclosure = NewListener();

    private readonly int[] _firstUse;
    private readonly int[] _firstValue;

    internal Role(RoleDefinition definition)
    {
        Definition = WithOwnVariables(definition);
        (Events, Variables) = WithPoints(Definition);
        Terms = [.. Events.Select(step => step.Term)];
        HasEquations = Terms.Any(term => (term.Traits & TermTraits.Equations) != 0);
        HasSharedKeys = HasEquations && Terms.Any(term => term.All().Exists(part => part.Kind == TermKind.SharedKey));
        HasOtherReadings = HasSharedKeys || (HasEquations && Kinship.HidesExponents(Terms));
        Given = Readings.Given(Definition);
        GivenLabels = [.. Given.Select(variable => $"{this.SharedName(variable)} {variable.Sort}")];
        Strangers = Kinship.StrangersTo(Definition);
        _firstUse = FirstUses(Terms, Variables.Length);
        _firstValue = [.. Variables.Select(variable => Given.Contains(variable) ? 0 : _firstUse[variable.Slot])];
        var points = Events
            .Where(step => step.Direction == Direction.Store)
            .Select(step => new RoleAssumption(AssumptionKind.Ugen, step.Point!));
        var assumptions = Definition.Assumptions.Concat(points).Concat(Readings.Implied(Definition));
        Assumptions = [.. assumptions.Select(assumption => assumption with { FromHeight = HeightOf(assumption) })];
    }

    public string Name => Definition.Name;

    public int Length => Events.Length;

    /// <summary>Its events, as they are typed.</summary>
    public ValueCollection<string> Trace => [.. Events.Select(step => step.ToString())];

    public Source? Source => Definition.Source;

    /// <summary>The role as written, over the variables of <see cref="Variables"/>.</summary>
    internal RoleDefinition Definition { get; }

    /// <summary>The declared variables, then the hidden points. A variable's slot is its index here.</summary>
    internal ImmutableArray<Variable> Variables { get; }

    /// <summary>The variables that have a value from the first event on, whether or not a message has them.</summary>
    internal ImmutableArray<Variable> Given { get; }

    /// <summary>For each of <see cref="Given"/>, the name and the sort by which its branches know it.</summary>
    internal ImmutableArray<string> GivenLabels { get; }

    /// <summary>The names of the roles that it says another party plays.</summary>
    internal ImmutableArray<string> Strangers { get; }

    internal ImmutableArray<RoleEvent> Events { get; }

    /// <summary>The <see cref="RoleEvent.Term"/> of each event.</summary>
    internal ImmutableArray<Term> Terms { get; }

    /// <summary>
    /// Each assumption with the exact height from which it is inherited. A fresh value originates at that height.
    /// </summary>
    internal ImmutableArray<RoleAssumption> Assumptions { get; }

    internal bool HasEquations { get; }

    /// <summary>Whether it uses bltk, which does not show which of two parties plays it.</summary>
    internal bool HasSharedKeys { get; }

    /// <summary>Whether one trace can be an instance of it under two choices of parameters.</summary>
    internal bool HasOtherReadings { get; }

    internal bool IsListener => ReferenceEquals(this, Listener) || ReferenceEquals(this, Disclosure);

    internal bool IsRevealer => Definition.IsRevealer;

    /// <summary>
    /// The least height at which every variable of a term has a value; more than the length if one never has.
    /// </summary>
    internal int HeightOf(Term term) =>
        term is Variable variable
            ? _firstValue[variable.Slot] + 1
            : term.Variables().Select(HeightOf).DefaultIfEmpty(1).Max();

    /// <summary>
    /// The least height at which its trace has every variable of a term; more than the length if it never has.
    /// </summary>
    internal int FirstUse(Term term) =>
        term is Variable variable
            ? _firstUse[variable.Slot] + 1
            : term.Variables().Select(FirstUse).DefaultIfEmpty(1).Max();

    /// <summary>The variables of its trace up to a height: the positional arguments of that role predicate.</summary>
    internal IEnumerable<Variable> VariablesAt(int height) =>
        Definition.Variables.Where(variable => FirstUse(variable) <= height);

    /// <summary>The variables that have a value at a height: those of its trace so far, and the given ones.</summary>
    internal IEnumerable<Variable> ParametersAt(int height) =>
        Definition.Variables.Where(variable => HeightOf(variable) <= height);

    /// <summary>The variable or derived parameter with this name, if there is one.</summary>
    internal Parameter? FindParameter(string name) =>
        Definition.Variables.FirstOrDefault(variable => variable.Name == name) is { } found
            ? new Parameter(name, found)
            : Definition.Derived.FirstOrDefault(parameter => parameter.Name == name);

    /// <summary>
    /// For a store, its own index; for a load, that of the store to its location in the same run of loads and stores;
    /// else -1.
    /// </summary>
    internal int TransitionEnd(int index)
    {
        for (var i = index; i < Length && Events[i].IsState; i++)
        {
            if (Events[i].Direction == Direction.Store && Events[i].Channel == Events[index].Channel)
            {
                return i;
            }

            if (i > index && Events[i].Direction == Direction.Load && Events[i - 1].Direction == Direction.Store)
            {
                break;
            }
        }

        return -1;
    }

    public override string ToString() => Name;

    /// <summary>
    /// A role equals only itself and its name, so that scripts can write <c>$strand.Role -eq 'Init'</c>.
    /// </summary>
    public override bool Equals(object? obj) => ReferenceEquals(this, obj) || (obj is string name && name == Name);

    public override int GetHashCode() => Hashing.Of(Name);

    private int HeightOf(RoleAssumption assumption) => assumption.HasOrigin
        ? Origination.FirstUse(assumption.Kind, assumption.Term, Terms.AsSpan()) + 1
        : assumption.Term.Variables().Select(HeightAlone).Append(assumption.FromHeight).Append(1).Max();

    /// <summary>What only a sibling lends counts from its first use, as it would without that sibling.</summary>
    internal int HeightAlone(Variable variable) =>
        Definition.Lent.IsEmpty || Readings.Stated(Definition).Contains(variable)
            ? HeightOf(variable)
            : FirstUse(variable);

    /// <summary>Numbers the variables -1, -2 and so on, which no variable of a skeleton is.</summary>
    private static RoleDefinition WithOwnVariables(RoleDefinition definition)
    {
        var own = definition.Variables.Select((variable, slot) => (variable.Id, variable.WithId(~slot))).ToDictionary();
        var trace = definition.Trace.Select(step => step with { Point = null });
        return (definition with { Trace = [.. trace] }).Rename(variable => own[variable.Id]);
    }

    /// <summary>The events, with a new point for each load and store, and the variables with those points.</summary>
    private static (ImmutableArray<RoleEvent>, ImmutableArray<Variable>) WithPoints(RoleDefinition definition)
    {
        var events = definition.Trace.ToBuilder();
        var variables = definition.Variables.ToBuilder();
        for (var i = 0; i < events.Count; i++)
        {
            if (events[i].IsState)
            {
                var point = new Variable(~variables.Count, "point", Sorts.Point);
                variables.Add(point);
                events[i] = events[i] with { Point = point };
            }
        }

        return (events.ToImmutable(), variables.ToImmutable());
    }

    /// <summary>By slot, the index of the first event that has the variable; the trace's length if none has.</summary>
    private static int[] FirstUses(ImmutableArray<Term> trace, int slots)
    {
        var firstUses = new int[slots];
        Array.Fill(firstUses, trace.Length);
        for (var i = trace.Length - 1; i >= 0; i--)
        {
            foreach (var variable in trace[i].Variables())
            {
                firstUses[variable.Slot] = i;
            }
        }

        return firstUses;
    }

    private static Role NewListener()
    {
        var heard = new Variable(0, "x", Sorts.Message);
        ImmutableArray<RoleEvent> trace = [new(Direction.Recv, heard), new(Direction.Send, heard)];
        return new Role(new RoleDefinition("listener", [heard], trace));
    }
}
