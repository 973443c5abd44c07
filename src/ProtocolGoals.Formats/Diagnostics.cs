using ProtocolGoals.Algebra;

namespace ProtocolGoals.Formats;

/// <summary>
/// Collects the findings of one reading, so that all of a text's errors come at once, and ends a reading that grows too
/// large.
/// </summary>
internal sealed class Diagnostics
{
    private readonly List<Finding> _findings = [];
    private readonly HashSet<Finding> _seen = [];
    private long _spent;

    /// <summary>
    /// How many errors were reported, with repeats. A reader compares it before and after a part to see whether that
    /// part is sound.
    /// </summary>
    public int ErrorCount { get; private set; }

    public IReadOnlyList<Finding> Findings =>
        [.. _findings.OrderBy(finding => (finding.Source?.Line, finding.Source?.Column))];

    /// <summary>For <see cref="Models.ProtocolDefinition.PublicSigningKeys"/>, which no term shows.</summary>
    public List<Term> PublicSigningKeys { get; } = [];

    public void Error(string code, string message, Source? source) =>
        Add(new Finding(Severity.Error, code, message, source));

    public void Warning(string code, string message, Source? source) =>
        Add(new Finding(Severity.Warning, code, message, source));

    public void AddRange(IEnumerable<Finding> findings)
    {
        foreach (var finding in findings)
        {
            Add(finding);
        }
    }

    /// <summary>Counts a failure whose cause has been reported elsewhere.</summary>
    public void Fail() => ErrorCount++;

    /// <summary>Counts work against <see cref="InputLimits.Expansion"/>.</summary>
    public void Spend(int amount, Source? source)
    {
        _spent += amount;
        if (_spent > InputLimits.Expansion)
        {
            throw Stop(
                $"Written out, the model has more than {InputLimits.Expansion} symbols, which is the limit. "
                    + "Split it, or shorten what it repeats.",
                source);
        }
    }

    /// <summary>Whether a term is small enough to work with. If not, that is an error.</summary>
    public bool Admit(Term term, Source? source)
    {
        Spend(Math.Min(term.Size, InputLimits.TermSize), source);
        if (InputLimits.Objection(term) is not { } objection)
        {
            return true;
        }

        Error("LimitExceeded", objection, source);
        return false;
    }

    /// <summary>The exception that ends the reading at a limit, with what was found before.</summary>
    public ModelException Stop(string message, Source? source) =>
        new([.. Errors(), new Finding(Severity.Error, "LimitExceeded", message, source)]);

    public void ThrowIfFailed()
    {
        if (ErrorCount > 0)
        {
            throw new ModelException([.. Errors()]);
        }
    }

    private IEnumerable<Finding> Errors() => Findings.Where(finding => finding.Severity == Severity.Error);

    private void Add(Finding finding)
    {
        var isError = finding.Severity == Severity.Error;
        ErrorCount += isError ? 1 : 0;
        Spend(10, finding.Source);
        if (_seen.Add(finding) && (isError || _findings.Count < InputLimits.Errors / 2))
        {
            _findings.Add(finding);
        }

        if (_findings.Count >= InputLimits.Errors)
        {
            const string Message = "There are too many errors to go on. Mend those above, and read the model again.";
            throw Stop(Message, finding.Source);
        }
    }
}
