namespace ProtocolGoals.Formats.Reports;

/// <summary>A verdict that is taken on the word of a report, since the report has nothing to check it by.</summary>
internal sealed class ReportedGrounds(ResultData stored, ValueCollection<Caveat> caveats) : Grounds
{
    public override Verdict Verdict => stored.Verdict;

    public override string Reason => stored.Reason;

    public override string Evidence => string.Join(Environment.NewLine, stored.Explanation.Prepend(stored.Reason));

    public override ValueCollection<Caveat> Caveats => caveats;
}
