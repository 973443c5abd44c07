namespace ProtocolGoals.Commands;

[Cmdlet(VerbsCommon.Get, "SkeletonHull")]
[OutputType(typeof(SkeletonHull))]
public sealed class GetSkeletonHullCommand : ProtocolCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("InputObject")]
    public Skeleton[] Skeleton { get; set; } = [];

    private protected override void Process() => WriteAll(Skeleton.SelectMany(SkeletonHull.Of));
}
