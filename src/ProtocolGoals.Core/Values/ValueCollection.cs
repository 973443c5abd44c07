using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;

namespace ProtocolGoals;

/// <summary>
/// The read-only list of every public member. It prints its items, so a CSV cell shows them, and PowerShell can index
/// it, which it cannot do with the list that the compiler makes for a collection expression of an interface type.
/// </summary>
[CollectionBuilder(typeof(ValueCollectionBuilder), nameof(ValueCollectionBuilder.Create))]
public sealed class ValueCollection<T> : ReadOnlyCollection<T>
{
    internal ValueCollection(T[] items)
        : base(items)
    {
    }

    public override string ToString() => string.Join(", ", this);
}

public static class ValueCollectionBuilder
{
    public static ValueCollection<T> Create<T>(ReadOnlySpan<T> items) => new(items.ToArray());
}
