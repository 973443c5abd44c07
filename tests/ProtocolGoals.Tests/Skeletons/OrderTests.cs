using CsCheck;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Tests.Skeletons;

public class OrderTests
{
    [Fact]
    public void Bit_sets_agree_with_reachability_across_word_boundaries()
    {
        const int Count = 70;
        Gen.Select(Gen.Int[0, Count - 1], Gen.Int[0, Count - 1]).Array[0, 90].Sample(
            edges =>
            {
                var builder = new Order.Builder(Order.Empty);
                builder.Extend(60);
                builder.Extend(Count);
                var order = edges.Aggregate(builder.Build(), (known, edge) => known.With(edge.Item1, edge.Item2));
                var before = edges.ToLookup(edge => edge.Item2, edge => edge.Item1);
                for (var node = 0; node < Count; node++)
                {
                    var (reached, pending) = (new SortedSet<int>(), new Stack<int>(before[node]));
                    while (pending.TryPop(out var earlier))
                    {
                        before[earlier].Where(_ => !reached.Contains(earlier)).ToList().ForEach(pending.Push);
                        reached.Add(earlier);
                    }

                    var listed = new List<int>();
                    foreach (var earlier in order.Predecessors(node))
                    {
                        listed.Add(earlier);
                    }

                    Assert.Equal(reached, listed);
                }
            },
            seed: "0000000000001",
            iter: 50,
            threads: 1);
    }

    [Fact]
    public void A_builder_changes_neither_the_order_that_it_began_with_nor_one_that_it_has_built()
    {
        var builder = new Order.Builder(Order.Empty);
        builder.Extend(3);
        builder.Add(0, 1);
        var first = builder.Build();
        builder.Add(1, 2);
        var second = builder.Build();
        var third = second.Without(0, 1);

        Assert.Equal(0, Order.Empty.Count);
        Assert.Equal((true, false), (first.Precedes(0, 1), first.Precedes(0, 2)));
        Assert.Equal((true, true), (second.Precedes(0, 1), second.Precedes(0, 2)));
        Assert.Equal((false, true), (third.Precedes(0, 1), third.Precedes(0, 2)));
    }
}
