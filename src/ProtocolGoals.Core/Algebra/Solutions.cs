namespace ProtocolGoals.Algebra;

/// <summary>A set of solutions that allocates nothing when it has at most one member, as in the free algebra.</summary>
internal readonly struct Solutions<T>
    where T : class
{
    private readonly T? _only;
    private readonly List<T>? _many;

    public Solutions(T? only) => _only = only;

    public Solutions(List<T> many) => _many = many;

    public int Count => _many?.Count ?? (_only is null ? 0 : 1);

    public T this[int index] => _many is null ? _only! : _many[index];

    public Enumerator GetEnumerator() => new(this);

    public List<T> ToList() => _many is not null ? [.. _many] : _only is null ? [] : [_only];

    internal struct Enumerator(Solutions<T> solutions)
    {
        private int _index = -1;

        public readonly T Current => solutions[_index];

        public bool MoveNext() => ++_index < solutions.Count;
    }
}
