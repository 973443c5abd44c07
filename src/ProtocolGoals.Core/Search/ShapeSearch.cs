namespace ProtocolGoals.Search;

internal static class ShapeSearch
{
    public static SearchResult Run(SearchRequest request) => throw new NotImplementedException();
}
