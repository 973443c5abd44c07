namespace ProtocolGoals.Commands;

/// <summary>
/// Collects the errors that this module's cmdlets write while one pipeline runs. A model that could not be read leaves
/// nothing in the pipeline, so without this an audit at its end would pass on the goals that remain.
/// </summary>
internal sealed class InputGaps : IDisposable
{
    private const int MostErrors = 1000;

    // The commands of a pipeline share a thread, and all of them begin before the first takes input.
    [ThreadStatic]
    private static List<InputGaps>? _watching;

    private readonly List<InputGaps> _owner = _watching ??= [];
    private readonly List<ErrorRecord> _errors = [];

    public InputGaps() => _owner.Add(this);

    public IReadOnlyList<ErrorRecord> Errors => _errors;

    public static void Announce(ErrorRecord error)
    {
        foreach (var watcher in _watching ?? [])
        {
            if (watcher._errors.Count < MostErrors)
            {
                watcher._errors.Add(error);
            }
        }
    }

    public void Dispose() => _owner.Remove(this);
}
