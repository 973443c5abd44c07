namespace ProtocolGoals;

/// <summary>Where something was written. Lines and columns count from 1.</summary>
public sealed record Source(string Path, int Line, int Column)
{
    public override string ToString() => $"{Path}:{Line}:{Column}";
}
