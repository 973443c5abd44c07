using System.Collections.ObjectModel;
using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>A node as users see it. <paramref name="Channel"/> is its channel or location, if it has one.</summary>
public sealed record StrandNode(int Height, Direction Direction, string Message, string? Channel)
{
    internal string Text { get; init; } = "";

    public override string ToString() => Text;
}

/// <summary>
/// An instance of a role (Def. A.1), up to some height. It is immutable, and shared by every skeleton that has it.
/// </summary>
public sealed class Strand
{
    private Term[]? _trace;
    private StrandPattern? _pattern;

    /// <summary>A strand whose values, by slot, are null exactly for the variables that have none this early.</summary>
    internal Strand(Role role, int length, Term?[] values, Term[]? trace = null)
    {
        Role = role;
        Length = length;
        Values = values;
        _trace = trace;
        foreach (var value in values)
        {
            Mask |= value?.Mask ?? 0;
        }
    }

    public Role Role { get; }

    /// <summary>How many of the role's events have happened. A listener's is 1.</summary>
    public int Height => IsListener ? 1 : Length;

    /// <summary>
    /// The value of each variable that the run has by this height, from its messages or from its start.
    /// </summary>
    public IReadOnlyDictionary<string, string> Parameters => Printed(Role.ParametersAt(Length));

    public ValueCollection<StrandNode> Nodes => [.. Enumerable.Range(0, Height).Select(PrintedNode)];

    /// <summary>The number of nodes, counting the one at which a listener repeats what it heard.</summary>
    internal int Length { get; }

    internal Term?[] Values { get; }

    /// <summary>The parameters that its messages show. Any value would do for most of the others.</summary>
    internal IReadOnlyDictionary<string, string> ShownParameters => Printed(Role.VariablesAt(Length));

    /// <summary>Covers the variables of its values, as <see cref="Term.Mask"/> does.</summary>
    internal ulong Mask { get; }

    internal bool IsListener => Role.IsListener;

    internal bool IsDisclosure => ReferenceEquals(Role, Role.Disclosure);

    /// <summary>The <see cref="RoleEvent.Term"/> of each node.</summary>
    internal Term[] Trace => _trace ??= Instantiate();

    internal StrandPattern Pattern => _pattern ??= new StrandPattern(this);

    internal bool IsOutbound(int index) => Role.Events[index].IsOutbound;

    /// <summary>False only if the term has a variable that the strand lacks. It spares a walk of the trace.</summary>
    internal bool MayMention(Term term) => (Mask & term.Mask) == term.Mask;

    internal RoleEvent EventAt(int index) =>
        RoleEvent.Of(Role.Events[index].Direction, Trace[index], Role.Events[index].Source);

    /// <summary>
    /// Where one of its nodes lies on a strand that it maps onto. A listener that maps onto a regular strand hears and
    /// repeats at that strand's first node.
    /// </summary>
    internal int IndexOn(Strand image, int index) => index > 0 && IsListener && !image.IsListener ? 0 : index;

    /// <summary>The value here of a term over the role's variables.</summary>
    internal Term ValueOf(Term roleTerm) => Binding.Of(Values).Apply(roleTerm);

    /// <summary>
    /// Whether each run of its party that it stands for has its value for a given variable. Once its trace shows that
    /// value, a hand-written look-alike may have some other variable there.
    /// </summary>
    internal bool IsSureOf(Variable given) => Role.Definition.NamedArgumentsOnly || Role.FirstUse(given) > Length;

    /// <summary>Whether it may stand for a run of a role, whose first events go the same way as its own.</summary>
    internal bool RunsLike(Role role, int count)
    {
        if (ReferenceEquals(role, Role))
        {
            return true;
        }

        for (var i = 0; i < count; i++)
        {
            if (Role.Events[i].Direction != role.Events[i].Direction)
            {
                return false;
            }
        }

        return Role.MayStandFor(role);
    }

    /// <summary>
    /// The ways in which this strand begins as an instance of a role (Def. A.1). With <paramref name="isOwn"/>, a
    /// look-alike that has another owner is none.
    /// </summary>
    internal Solutions<Binding> AsInstanceOf(Role role, int height, bool isOwn = false)
    {
        if (height > Height || !RunsLike(role, height) || (isOwn && !role.HasOwnerOf(Role)))
        {
            return default;
        }

        if (ReferenceEquals(role, Role) && (isOwn || !role.HasOtherReadings))
        {
            return new(Binding.Of(Values));
        }

        var given = role.GivenInCommon(Role, height, isOwn);
        Term[] patterns = [.. role.Terms.AsSpan(0, height), .. given.ConvertAll(pair => pair.Own)];
        Term[] values = [.. Trace.AsSpan(0, height), .. given.ConvertAll(pair => Values[pair.Other.Slot]!)];
        var readings = Binding.Empty.Match(patterns, values);
        if (!ReferenceEquals(role, Role))
        {
            return readings;
        }

        // Two expt variables in one product can be read in endlessly many ways, of which only the run's own counts.
        var others = readings.ToList().Where(reading => role.VariablesAt(height).All(reading.Covers));
        return new([Binding.Of(Values), .. others]);
    }

    /// <summary>
    /// The terms of a role and of this strand that must be equal for it to go on as a run of that role.
    /// </summary>
    internal (Term[] OfRole, Term[] OfStrand) ComparedWith(Role role, int height)
    {
        var given = Role.GivenInCommon(role, height, isOwn: false);
        return (
            [.. role.Terms.AsSpan(0, height), .. given.ConvertAll(pair => pair.Other)],
            [.. Trace.AsSpan(0, height), .. given.ConvertAll(pair => Values[pair.Own.Slot]!)]);
    }

    /// <summary>The terms of this strand and of another that must be equal for this one to become the other.</summary>
    internal (Term[] Own, Term[] Other) ComparedWith(Strand other, int height, bool isOwn)
    {
        var given = Role.GivenInCommon(other.Role, height, isOwn);
        return (
            [.. Trace.AsSpan(0, height), .. given.ConvertAll(pair => Values[pair.Own.Slot]!)],
            [.. other.Trace.AsSpan(0, height), .. given.ConvertAll(pair => other.Values[pair.Other.Slot]!)]);
    }

    internal Strand Substitute(Substitution substitution)
    {
        if ((Mask & substitution.Mask) == 0)
        {
            return this;
        }

        Term?[]? values = null;
        for (var i = 0; i < Values.Length; i++)
        {
            if (Values[i] is { } value && substitution.Apply(value) is var image && !ReferenceEquals(image, value))
            {
                (values ??= [.. Values])[i] = image;
            }
        }

        return values is null ? this : new Strand(Role, Length, values);
    }

    internal Strand Map(Func<Term, Term> change) =>
        new(Role, Length, Array.ConvertAll(Values, value => value is null ? null : change(value)));

    internal Strand Truncate(int length)
    {
        var values = Role.Variables.Select(variable =>
            Role.HeightOf(variable) <= length ? Values[variable.Slot] : null);
        return new(Role, length, [.. values], _trace?[..length]);
    }

    /// <summary>Lets go of what can be computed again, once a search has no more use for it.</summary>
    internal void Release() => _trace = null;

    public override string ToString() =>
        IsListener
            ? $"listener({Values[0]})"
            : $"{Role}({string.Join(", ", ShownParameters.Select(pair => $"{pair.Key} = {pair.Value}"))})";

    private ReadOnlyDictionary<string, string> Printed(IEnumerable<Variable> variables) =>
        new(variables.ToDictionary(variable => variable.Name, variable => ValueOf(variable).ToString()));

    private StrandNode PrintedNode(int index)
    {
        var step = EventAt(index);
        return new(index + 1, step.Direction, step.Message.ToString(), step.Channel?.ToString())
        {
            Text = step.ToString(),
        };
    }

    private Term[] Instantiate()
    {
        var binding = Binding.Of(Values);
        var trace = new Term[Length];
        for (var i = 0; i < trace.Length; i++)
        {
            trace[i] = binding.Apply(Role.Terms[i]);
        }

        return trace;
    }
}
