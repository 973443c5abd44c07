using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// The role that gives CPSA's adversary the power of each static exponent. It cannot do so for an exponent that a run
/// generates, since it would generate that a second time; and its tag keeps it from being taken for another role.
/// </summary>
internal static class PublisherRole
{
    public const string Name = "publish-static-key";

    private static readonly ImmutableArray<SExpression> Body =
    [
        SList.Of("vars", SList.Of("s", "rndx")),
        SList.Of("trace", SList.Of("send", SList.Of("cat", new SString(Name), SList.Of("exp", SList.Of("gen"), "s")))),
        SList.Of(Declarations.Extension, SList.Of(RoleNotes.ForCpsa)),
    ];

    public static SList Write(string name) => SList.Of(["defrole", name, .. Body]);

    /// <summary>
    /// Whether a form is this role as it was written. Reading leaves it out, since the other roles' notes
    /// say it.
    /// </summary>
    public static bool Is(SList role) =>
        role.Items.Length == Body.Length + 2
        && role.Items.Skip(2).Zip(Body).All(pair => pair.First.ToString() == pair.Second.ToString());

    /// <summary>Whether the model has public powers, and an exponent that may be static.</summary>
    public static bool IsNeeded(ProtocolDefinition protocol)
    {
        var formulas = protocol.Goals.SelectMany(goal => goal.Sentence.Atoms)
            .Concat(protocol.Rules.SelectMany(rule => rule.Sentence.Atoms))
            .Concat(protocol.PointsOfView.SelectMany(view => view.Claim.Atoms));
        return protocol.Roles.Any(role => role.Definition.HasPublicPowers)
            && (protocol.Roles.Any(HasStaticExponent) || formulas.Any(GuardsExponent));
    }

    private static bool HasStaticExponent(Role role) => role.Definition.Variables.Any(variable =>
        variable.Sort == Sorts.RandomExponent
        && !role.Assumptions.Any(assumption => assumption.HasOrigin && assumption.Term == variable));

    private static bool GuardsExponent(Atom atom) =>
        atom is AssumptionAtom { Kind: AssumptionKind.Non or AssumptionKind.Pnon, Term.Sort.IsExponent: true };
}
