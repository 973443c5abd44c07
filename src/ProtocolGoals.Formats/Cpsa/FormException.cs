namespace ProtocolGoals.Formats.Cpsa;

/// <summary>A fault in one form. It ends the reading of that form, and not of those beside it.</summary>
internal sealed class FormException(Finding finding) : Exception(finding.ToString())
{
    public Finding Finding { get; } = finding;
}

internal static class Recovery
{
    /// <summary>Reads each of some parts. The fault of one is recorded, and reading goes on with the next.</summary>
    public static void AttemptEach<T>(this Diagnostics diagnostics, IEnumerable<T> parts, Action<T> read)
    {
        // Listing the parts can fail too, and that ends the list.
        diagnostics.Attempt(() =>
        {
            foreach (var part in parts)
            {
                diagnostics.Attempt(() => read(part));
            }
        });
    }

    public static void Attempt(this Diagnostics diagnostics, Action read)
    {
        try
        {
            read();
        }
        catch (FormException fault)
        {
            diagnostics.AddRange([fault.Finding]);
        }
    }
}
