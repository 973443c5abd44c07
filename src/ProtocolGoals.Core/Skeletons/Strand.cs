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

/// <summary>An instance of a role, up to some height. It is immutable, and shared by every skeleton that has it.</summary>
public sealed class Strand
{
    private Term[]? _trace;
    private StrandPattern? _pattern;

    /// <summary>A strand whose values, by slot, are null exactly for the variables that do not occur this early.</summary>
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

    /// <summary>The value of each of the role's variables that occurs up to this height.</summary>
    public IReadOnlyDictionary<string, string> Parameters =>
        new ReadOnlyDictionary<string, string>(Role.VariablesAt(Length).ToDictionary(variable => variable.Name, variable => ValueOf(variable).ToString()));

    public ValueCollection<StrandNode> Nodes => [.. Enumerable.Range(0, Height).Select(EventAt).Select((step, i) =>
        new StrandNode(i + 1, step.Direction, step.Message.ToString(), step.Channel?.ToString()) { Text = step.ToString() })];

    /// <summary>The number of nodes, counting the one at which a listener repeats what it heard.</summary>
    internal int Length { get; }

    internal Term?[] Values { get; }

    internal ulong Mask { get; }

    internal bool IsListener => Role.IsListener;

    internal bool IsDisclosure => ReferenceEquals(Role, Role.Disclosure);

    /// <summary>The <see cref="RoleEvent.Term"/> of each node.</summary>
    internal Term[] Trace => _trace ??= Instantiate();

    internal StrandPattern Pattern => _pattern ??= new StrandPattern(this);

    internal bool IsOutbound(int index) => Role.Events[index].IsOutbound;

    internal RoleEvent EventAt(int index) => RoleEvent.Of(Role.Events[index].Direction, Trace[index], Role.Events[index].Source);

    /// <summary>The value here of a term over the role's variables.</summary>
    internal Term ValueOf(Term roleTerm) => Binding.Of(Values).Apply(roleTerm);

    /// <summary>Whether the first <paramref name="count"/> events go the same way as those of a role.</summary>
    internal bool RunsLike(Role role, int count)
    {
        for (var i = 0; i < count && !ReferenceEquals(role, Role); i++)
        {
            if (Role.Events[i].Direction != role.Events[i].Direction)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The ways in which this strand begins as an instance of a role. Traces decide this, not role names.</summary>
    internal Solutions<Binding> AsInstanceOf(Role role, int height) =>
        height > Height ? default
        : ReferenceEquals(role, Role) && !role.HasSharedKeys ? new(Binding.Of(Values))
        : RunsLike(role, height) ? Binding.Empty.Match(role.Terms.AsSpan(0, height), Trace.AsSpan(0, height))
        : default;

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

    internal Strand Map(Func<Term, Term> change) => new(Role, Length, Array.ConvertAll(Values, value => value is null ? null : change(value)));

    internal Strand Truncate(int length) =>
        new(Role, length, [.. Role.Variables.Select(variable => Role.HeightOf(variable) <= length ? Values[variable.Slot] : null)], _trace?[..length]);

    /// <summary>Lets go of what can be computed again, once a search has no more use for it.</summary>
    internal void Release() => _trace = null;

    public override string ToString() =>
        IsListener ? $"listener({Values[0]})" : $"{Role}({string.Join(", ", Parameters.Select(pair => $"{pair.Key} = {pair.Value}"))})";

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
