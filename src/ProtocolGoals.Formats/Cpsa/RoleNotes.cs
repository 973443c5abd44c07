using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// Reads a role's notes: the words of the model format that CPSA lacks, on which <see cref="Readings"/>
/// rests.
/// </summary>
/// <param name="readDeclaration">Reads a declaration such as <c>(non-orig k)</c>.</param>
internal sealed class RoleNotes(Scope scope, Func<SList, List<RoleAssumption>> readDeclaration)
{
    /// <summary>Marks values of the role's uniq-orig and uniq-gen as <c>fresh</c>.</summary>
    public const string Fresh = "fresh";

    /// <summary>
    /// Adds a declaration that CPSA would refuse or read otherwise, with the height from which it holds.
    /// </summary>
    public const string From = "from";

    /// <summary>Takes back a declaration, a rule or a role that only tells CPSA what other notes say.</summary>
    public const string ForCpsa = "for-cpsa";

    /// <summary>
    /// Takes back the tag of this text, without which CPSA would take the role's start for a listener.
    /// </summary>
    public const string Echo = "echo";

    public const string Derived = "derived";
    public const string PublicPowers = "public-powers";

    public RoleDefinition Apply(RoleDefinition role, SList entry) => (entry.Head, entry.Arguments) switch
    {
        ("self", [SSymbol owner]) => role with { Self = NameOf(owner) },
        ("peer", [SSymbol peer, SSymbol owner]) => role with { Peers = role.Peers.SetItem(peer.Name, NameOf(owner)) },
        ("let", [SSymbol name, var term]) when IsNew(role, name.Name) => role with
        {
            Derived = role.Derived.Add(new Parameter(name.Name, scope.Read(term, Sorts.Message), entry.Source)),
        },
        ("lent", var terms) => role with { Lent = [.. role.Lent, .. terms.Select(term => scope.Read(term))] },
        ("knows", var terms) => role with { Knows = [.. role.Knows, .. terms.Select(term => scope.Read(term))] },
        ("family", [SString family]) => role with { Family = family.Word },
        (Echo, []) => WithoutEchoTag(role, entry),
        (Derived, []) => role with { NamedArgumentsOnly = true },
        (PublicPowers, []) => role with { HasPublicPowers = true },
        (Fresh, var values) => values.Aggregate(role, MarkFresh),
        (From, [SInteger { Value: >= 0 } height, SList declaration]) => Add(role, declaration, height.Value),
        (ForCpsa, [SList declaration]) => readDeclaration(declaration).Aggregate(role, Remove),
        _ => throw entry.Expected(
            "(self VARIABLE), (peer ROLE VARIABLE), (let NAME TERM) with a new name, (knows TERM …), (fresh TERM …), "
                + "(family \"NAME\"), (derived), (public-powers), (echo), (from HEIGHT DECLARATION) "
                + "or (for-cpsa DECLARATION)"),
    };

    private static bool IsNew(RoleDefinition role, string name) =>
        !role.Variables.Any(variable => variable.Name == name) && !role.Derived.Any(known => known.Name == name);

    private static RoleDefinition WithoutEchoTag(RoleDefinition role, SList entry) =>
        role.Trace is [var heard, var sent, ..] && sent.Message == Terms.Pair(Terms.Tag(Echo), heard.Message)
            ? role with { Trace = role.Trace.SetItem(1, sent with { Message = heard.Message }) }
            : throw entry.Error("StaleNote", "The role no longer starts by repeating a message. Remove this note.");

    private static RoleDefinition Remove(RoleDefinition role, RoleAssumption unwanted)
    {
        var stated = role.Assumptions.FirstOrDefault(own => own.Kind == unwanted.Kind && own.Term == unwanted.Term);
        return stated is null ? role : role with { Assumptions = role.Assumptions.Remove(stated) };
    }

    private Variable NameOf(SSymbol owner) => (Variable)scope.Read(owner, Sorts.Name);

    private RoleDefinition Add(RoleDefinition role, SList declaration, int height) => role with
    {
        Assumptions =
        [
            .. role.Assumptions,
            .. readDeclaration(declaration).Select(assumption => assumption with { FromHeight = height }),
        ],
    };

    private RoleDefinition MarkFresh(RoleDefinition role, SExpression value)
    {
        var term = scope.Read(value);
        var stated = role.Assumptions.Where(assumption => assumption.HasOrigin && assumption.Term == term).ToList();
        var fresh = Readings.Fresh(term, role.Trace, value.Source);
        if ((stated.Find(assumption => assumption.Kind == fresh.Kind) ?? stated.FirstOrDefault()) is not { } declared)
        {
            throw value.Error(
                "StaleNote",
                $"This note calls {value.Brief} fresh, but the role has no uniq-orig or uniq-gen for it. "
                    + "Declare it, or remove it from the note.");
        }

        return role with { Assumptions = role.Assumptions.Replace(declared, declared with { IsFresh = true }) };
    }
}
