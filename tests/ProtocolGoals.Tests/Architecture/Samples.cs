namespace ProtocolGoals.Tests.Architecture;

// Types that each break one rule of the architecture, for BreachTests.
internal sealed class LaterException : Exception
{
    public static int Twice(int number) => 2 * number;
}

internal static class CallsInLambda
{
    public static Func<int> Run(int number) => () => LaterException.Twice(number);
}

internal static class CallsInIterator
{
    public static IEnumerable<int> Run()
    {
        yield return LaterException.Twice(1);
    }
}

internal static class NamesInTypeArgument
{
    public static int Run(object[] items) => items.OfType<List<LaterException[]>>().Count();
}

internal static class OnlyCatches
{
    public static bool Run(Func<bool> work)
    {
        try
        {
            return work();
        }
        catch (LaterException)
        {
            return false;
        }
    }
}

internal static class ReadsFile
{
    public static string Run(string path) => File.ReadAllText(path);
}

internal static class KeepsState
{
    public static readonly Dictionary<string, int> Cache = [];

    public static int Count { get; set; }
}
