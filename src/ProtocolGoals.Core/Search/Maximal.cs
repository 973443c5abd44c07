namespace ProtocolGoals.Search;

/// <summary>Picks the most general items of a list, so that each item that is dropped has one that covers it.</summary>
internal static class Maximal
{
    /// <summary>The items that no other is more general than, in order, keeping the first of equivalent ones.</summary>
    public static List<T> Of<T>(List<T> items, Func<T, T, bool> isMoreGeneral) =>
        items.Count < 2 ? items : Filter(items, isMoreGeneral);

    private static List<T> Filter<T>(List<T> items, Func<T, T, bool> isMoreGeneral)
    {
        var kept = new List<T>();
        foreach (var item in items)
        {
            if (!kept.Exists(known => isMoreGeneral(known, item)))
            {
                kept.RemoveAll(known => isMoreGeneral(item, known));
                kept.Add(item);
            }
        }

        return kept;
    }
}
