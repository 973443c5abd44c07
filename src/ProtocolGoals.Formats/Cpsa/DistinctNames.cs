namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// Hands out names that differ, even ignoring case as PowerShell does: a second <c>x</c> becomes <c>x-2</c>.
/// </summary>
internal sealed class DistinctNames(StringComparer? comparer = null)
{
    private readonly Dictionary<string, int> _lastNumber = new(comparer ?? StringComparer.OrdinalIgnoreCase);

    public string Take(string stem)
    {
        var name = stem;
        while (!_lastNumber.TryAdd(name, 1))
        {
            name = $"{stem}-{++_lastNumber[stem]}";
        }

        return name;
    }
}
