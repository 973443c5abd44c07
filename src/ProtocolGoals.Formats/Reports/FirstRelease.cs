using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Diagrams;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Reports;

/// <summary>
/// What results of release 0.1 are worth. It read the same model text otherwise, and its search could lose executions.
/// So its proofs are not to be relied on, and an attack that it checked may be no execution.
/// </summary>
internal static class FirstRelease
{
    public const string Version = "0.1.0";

    private const string Advice = "Test the goal again, from its model's file.";

    public static readonly Caveat OldProof =
        new("OldProof", $"Release 0.1 gave this verdict, and it could prove false goals. {Advice}");

    public static readonly Caveat OldAttack = new(
        "OldAttack",
        $"Release 0.1 gave this verdict, but what it found is no execution of the model as it is read now. {Advice}");

    public static bool Decided(ModelData model) => model.Version.StartsWith("0.1.", StringComparison.Ordinal);

    public static bool Decided(GoalResult result) => result.Stored is StoredResult stored && Decided(stored.Model);

    /// <summary>The model that was tested. Release 0.1 wrote a model of CPSA's in words that now say more.</summary>
    public static ProtocolDefinition AsMeant(ProtocolDefinition model, Source? source) =>
        source is not null && FileFormats.Cpsa.IsFormatOf(source.Path)
            ? model.WithRoles([.. model.Roles.Select(role => new Role(InPapersWords(role.Definition)))])
            : model;

    /// <summary>The model as release 0.1 read it, in which a run had nothing but its messages.</summary>
    public static ProtocolDefinition AsItWasRead(ProtocolDefinition model)
    {
        var definitions = model.Roles.Select(role => InPapersWords(role.Definition) with
        {
            Self = null,
            Peers = role.Definition.Peers.Clear(),
            NamedArgumentsOnly = false,
        });
        return model.WithRoles([.. definitions.Select(definition => new Role(definition))]);
    }

    /// <summary>
    /// Whether a skeleton that it wrote shows the one that was checked, which may have more parameters.
    /// </summary>
    public static bool Shows(SkeletonData written, SkeletonData rebuilt)
    {
        var leaks = rebuilt.Strands.Where(strand => Revelation.Roles.Any(role => role.Name == strand.Role));
        var guards = leaks.Select(leak => leak.Nodes[0].Message).SelectMany(Guards).ToList();
        return written.Status == rebuilt.Status
            && written.Strands.Count == rebuilt.Strands.Count
            && written.Strands.Zip(rebuilt.Strands).All(pair => Shows(pair.First, pair.Second))
            && written.Order.ToHashSet().SetEquals(rebuilt.Order)
            && written.Assumptions.Except(guards).ToHashSet().SetEquals(rebuilt.Assumptions.Except(guards));

        // It kept a revealed key from the adversary with Unq.
        static string[] Guards(string key) => [$"{AssumptionKind.Unq}({key})", $"{AssumptionKind.Pnon}({key})"];
    }

    private static bool Shows(StrandData written, StrandData rebuilt) =>
        written.Role == rebuilt.Role
        && written.Nodes.SequenceEqual(rebuilt.Nodes)
        && written.Parameters.All(rebuilt.Parameters.Contains);

    /// <summary>The role with <c>fresh</c> meaning only that a value is unique, and with no public powers.</summary>
    private static RoleDefinition InPapersWords(RoleDefinition role)
    {
        return role with { Assumptions = [.. role.Assumptions.Select(MerelyUnique)], HasPublicPowers = false };

        RoleAssumption MerelyUnique(RoleAssumption assumption)
        {
            var value = assumption.Term;
            var originates = !value.Sort.IsExponent && role.Trace.Any(step => step.Message.Carries(value));
            var kind = originates ? AssumptionKind.Unq : AssumptionKind.Ugen;
            return assumption.IsFresh ? assumption with { Kind = kind, IsFresh = false } : assumption;
        }
    }
}
