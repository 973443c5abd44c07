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
                var order = new Order(60).Copy(Count);
                Array.ForEach(edges, edge => order.Add(edge.Item1, edge.Item2));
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
}
