namespace ProtocolGoals.Commands;

[Cmdlet(VerbsCommon.Find, "Homomorphism")]
[OutputType(typeof(SkeletonHomomorphism))]
public sealed class FindHomomorphismCommand : ProtocolCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public Skeleton? From { get; set; }

    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    public Skeleton? To { get; set; }

    private protected override void Process() => WriteAll(SkeletonHomomorphism.Between(From!, To!, Cancellation));
}
