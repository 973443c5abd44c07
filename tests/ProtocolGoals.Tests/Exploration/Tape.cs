using CsCheck;

namespace ProtocolGoals.Tests.Exploration;

/// <summary>
/// The random numbers that a problem is made from. Zero always makes the simplest choice, so smaller numbers give a
/// smaller problem.
/// </summary>
internal sealed class Tape(int[] numbers)
{
    private static readonly Gen<int[]> Numbers = Gen.Int[0, 9999].Array[1200];

    private int _next;

    /// <summary>An endless row of tapes that depends on nothing but the seed.</summary>
    public static IEnumerable<int[]> Seeded(uint seed)
    {
        for (var random = new PCG(seed, seed); ;)
        {
            yield return Numbers.Generate(random, null, out _);
        }
    }

    public int Below(int count) => (_next < numbers.Length ? numbers[_next++] : 0) * count / 10000;

    public bool Chance(int percent) => Below(100) >= 100 - percent;

    public T Pick<T>(params IReadOnlyList<T> options) => options[Below(options.Count)];

    public List<T> Some<T>(IEnumerable<T> options, int percent) => [.. options.Where(_ => Chance(percent))];

    /// <summary>Drops and zeroes numbers for as long as the failure stays.</summary>
    public static int[] Shrink(int[] numbers, Func<int[], bool> fails)
    {
        for (var (shrunk, rounds) = (true, 0); shrunk && rounds < 4; rounds++)
        {
            shrunk = false;
            for (var (i, width) = (0, 256); width > 0; (i, width) = NextWindow(i, width))
            {
                var end = Math.Min(i + width, numbers.Length);
                int[] dropped = [.. numbers[..i], .. numbers[end..]];
                int[] zeroed = [.. numbers[..i], .. new int[end - i], .. numbers[end..]];
                if (Array.Find([dropped, zeroed], tried => tried.Sum() < numbers.Sum() && fails(tried)) is { } smaller)
                {
                    (numbers, shrunk) = (smaller, true);
                }
            }
        }

        return numbers;

        (int, int) NextWindow(int i, int width) => i + width < numbers.Length ? (i + width, width) : (0, width / 2);
    }
}
