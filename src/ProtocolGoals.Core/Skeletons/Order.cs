using System.Numerics;

namespace ProtocolGoals.Skeletons;

/// <summary>
/// A transitive relation on numbered nodes, as one bit set of predecessors for each. A node precedes itself only if
/// there is a cycle. It is immutable: a <see cref="Builder"/> makes one order from another.
/// </summary>
internal sealed partial class Order
{
    public static readonly Order Empty = new(0);

    private readonly ulong[] _rows;
    private readonly int _words;

    private Order(int count)
    {
        Count = count;
        _words = (count + 63) >> 6;
        _rows = new ulong[count * _words];
    }

    public int Count { get; }

    public bool HasCycle
    {
        get
        {
            for (var node = 0; node < Count; node++)
            {
                if (Precedes(node, node))
                {
                    return true;
                }
            }

            return false;
        }
    }

    public bool Precedes(int earlier, int later) => (_rows[(later * _words) + (earlier >> 6)] & (1UL << earlier)) != 0;

    public bool IsSameAs(Order other) => Count == other.Count && _rows.AsSpan().SequenceEqual(other._rows);

    public Members Predecessors(int node) => new(Row(node));

    public int PredecessorCount(int node)
    {
        var count = 0;
        foreach (var word in Row(node))
        {
            count += BitOperations.PopCount(word);
        }

        return count;
    }

    /// <summary>The order with one more edge, and all that follows from it.</summary>
    public Order With(int earlier, int later)
    {
        var builder = new Builder(this);
        builder.Add(earlier, later);
        return builder.Build();
    }

    /// <summary>The order without an edge, which must be one that it <see cref="Covers"/>.</summary>
    public Order Without(int earlier, int later)
    {
        var builder = new Builder(this);
        builder.Remove(earlier, later);
        return builder.Build();
    }

    /// <summary>The order with every edge that others imply.</summary>
    public Order Closed()
    {
        var builder = new Builder(this);
        builder.Close();
        return builder.Build();
    }

    /// <summary>
    /// The image under a map of nodes, in which -1 deletes. If the map identifies nodes, the image is transitive only
    /// once it is <see cref="Closed"/>.
    /// </summary>
    public Order Map(ReadOnlySpan<int> image, int count)
    {
        var mapped = new Order(count);
        for (var later = 0; later < Count; later++)
        {
            if (image[later] >= 0)
            {
                foreach (var earlier in Predecessors(later))
                {
                    if (image[earlier] >= 0 && image[earlier] != image[later])
                    {
                        mapped.Set(image[earlier], image[later]);
                    }
                }
            }
        }

        return mapped;
    }

    /// <summary>Whether one node precedes another with nothing in between.</summary>
    public bool Covers(int earlier, int later)
    {
        foreach (var middle in Predecessors(later))
        {
            if (Precedes(earlier, middle))
            {
                return false;
            }
        }

        return Precedes(earlier, later);
    }

    /// <summary>A copy, with room for further nodes at the end.</summary>
    private Order Copy(int count)
    {
        var copy = new Order(count);
        if (copy._words == _words)
        {
            _rows.CopyTo(copy._rows, 0);
            return copy;
        }

        for (var node = 0; node < Count; node++)
        {
            Row(node).CopyTo(copy.Row(node));
        }

        return copy;
    }

    private Span<ulong> Row(int node) => _rows.AsSpan(node * _words, _words);

    // These three write, so they are called only on an order that nobody has been given yet.
    private void Set(int earlier, int later) => _rows[(later * _words) + (earlier >> 6)] |= 1UL << earlier;

    private void Clear(int earlier, int later) => _rows[(later * _words) + (earlier >> 6)] &= ~(1UL << earlier);

    private void Inherit(int from, int node)
    {
        for (var word = 0; word < _words; word++)
        {
            _rows[(node * _words) + word] |= _rows[(from * _words) + word];
        }
    }

    /// <summary>The members of a bit set, in increasing order.</summary>
    internal ref struct Members(ReadOnlySpan<ulong> words)
    {
        private readonly ReadOnlySpan<ulong> _words = words;
        private int _word = -1;
        private ulong _rest;

        public int Current { get; private set; }

        public readonly Members GetEnumerator() => this;

        public bool MoveNext()
        {
            while (_rest == 0)
            {
                if (++_word >= _words.Length)
                {
                    return false;
                }

                _rest = _words[_word];
            }

            Current = (_word << 6) + BitOperations.TrailingZeroCount(_rest);
            _rest &= _rest - 1;
            return true;
        }
    }
}
