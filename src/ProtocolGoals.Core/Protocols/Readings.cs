using ProtocolGoals.Algebra;

namespace ProtocolGoals.Protocols;

/// <summary>
/// What the words of a model mean beyond the paper's assumptions. Readers only record the words in a
/// <see cref="RoleDefinition"/>; this turns them into assumptions that each run inherits, so that the search, the
/// checker and every tool read them alike. <see cref="Kinship"/> has the reading that a run is a run of its own role.
/// </summary>
internal static class Readings
{
    /// <summary>
    /// The assumption that a value is fresh. It is unique from its first use on: by origination if that event carries
    /// it, and otherwise by generation.
    /// </summary>
    public static RoleAssumption Fresh(Term value, IReadOnlyList<RoleEvent> trace, Source? source)
    {
        var birth = BirthOf(value, trace);
        var isCarried = birth is null ? trace.Any(step => step.Message.Carries(value)) : birth.Message.Carries(value);
        var kind = isCarried && !value.Sort.IsExponent ? AssumptionKind.Unq : AssumptionKind.Ugen;
        return new RoleAssumption(kind, value, 0, source) { IsFresh = true };
    }

    /// <summary>A run knows things from its start: its owner, its peers, and what <c>knows</c> gives it.</summary>
    public static ImmutableArray<Variable> Given(RoleDefinition role) => [.. Given(role, role.Knows)];

    /// <summary>The given values that the role itself lists.</summary>
    public static IEnumerable<Variable> Stated(RoleDefinition role) => Given(role, role.Knows.Except(role.Lent));

    private static IEnumerable<Variable> Given(RoleDefinition role, IEnumerable<Term> knows)
    {
        Variable[] owner = role.Self is null ? [] : [role.Self];
        var known = knows.SelectMany(term => term.Variables());
        var made = role.Assumptions.Where(assumption => assumption.HasOrigin).Select(made => VariableOf(made.Term));
        return owner.Concat(role.Peers.Values).Concat(known).Except(made.OfType<Variable>());
    }

    /// <summary>The assumptions that follow from a role's words, and that nobody writes.</summary>
    public static IEnumerable<RoleAssumption> Implied(RoleDefinition role) =>
        FreshIsNew(role).Concat(LongTermIsOld(role)).Concat(StaticKeysAreOwn(role)).Concat(PublicIsPublic(role));

    public static bool IsKey(Sort sort) =>
        sort == Sorts.SymmetricKey || sort.Kind is SortKind.AsymmetricKey or SortKind.RandomExponent;

    /// <summary>The variable of which a term is the value or the other half, if there is one.</summary>
    public static Variable? VariableOf(Term term) => (term.Kind == TermKind.Inverse ? term.Left : term) as Variable;

    /// <summary>
    /// Values that two events make differ by their origins. Those of one event must be said to differ.
    /// </summary>
    private static IEnumerable<RoleAssumption> FreshIsNew(RoleDefinition role)
    {
        var values = role.Assumptions
            .Where(assumption => assumption.IsFresh && BirthOf(assumption.Term, role.Trace) is not null)
            .Select(assumption => assumption.Term)
            .ToList();
        var siblings = values
            .Select(value => VariableOf(value)!)
            .Distinct()
            .GroupBy(variable => (BirthOf(variable, role.Trace), variable.Sort))
            .Where(group => group.Count() > 1);
        var withHeld =
            from held in Held(role)
            from made in values.Select(value => VariableOf(value)!).Distinct()
            where made.Sort == held.Sort
            select Terms.Pair(made, held);
        return
        [
            .. values.Select(value => new RoleAssumption(AssumptionKind.New, value)),
            .. siblings.Select(group => new RoleAssumption(AssumptionKind.Apart, Terms.Concatenation([.. group]))),
            .. withHeld.Select(pair => new RoleAssumption(AssumptionKind.Apart, pair)),
        ];
    }

    /// <summary>
    /// Only what <c>knows</c> names is old in every run. A secret that a role merely holds may have been made by
    /// another role of its party, so it differs just from the role's own fresh values.
    /// </summary>
    private static IEnumerable<RoleAssumption> LongTermIsOld(RoleDefinition role) => Stated(role)
        .Where(variable => variable.IsAtom && variable.Sort != Sorts.Name)
        .Select(variable => new RoleAssumption(AssumptionKind.LongTerm, variable));

    /// <summary>
    /// No program can take an exponent out of a power, so a static key is no fresh one that its run saw there.
    /// </summary>
    private static IEnumerable<RoleAssumption> StaticKeysAreOwn(RoleDefinition role) => Unlisted(role)
        .Where(variable => variable.Sort == Sorts.RandomExponent && BirthOf(variable, role.Trace) is not null)
        .Select(variable => new RoleAssumption(AssumptionKind.Own, variable));

    /// <summary>
    /// The long-term values that <c>knows</c> does not list: what a role assumes safe and is not sent, and the keys
    /// that it brings up itself and no message carries. A key that it sends is a pick, and may be any value.
    /// </summary>
    private static IEnumerable<Variable> Held(RoleDefinition role)
    {
        return Unlisted(role).Where(variable => IsSafe(variable) ? !IsReceived(variable) : IsKept(variable));

        bool IsSafe(Variable variable) => role.Assumptions
            .Any(stated => stated.Kind.IsSafety() && stated.FromHeight <= 1 && VariableOf(stated.Term) == variable);

        bool IsKept(Variable key) =>
            IsKey(key.Sort)
            && BirthOf(key, role.Trace) is not null
            && !role.Trace.SelectMany(step => step.Message.Ingredients()).Any(part => VariableOf(part) == key);

        // What first occurs in a reception may stand for whatever the sender used.
        bool IsReceived(Variable secret) => BirthOf(secret, role.Trace) is null && role.Trace
            .Where(step => !step.IsOutbound)
            .SelectMany(step => step.Message.Ingredients())
            .Any(part => VariableOf(part.Kind == TermKind.Power ? part.Left : part) == secret);
    }

    /// <summary>The variables that a role neither makes nor is given.</summary>
    private static IEnumerable<Variable> Unlisted(RoleDefinition role)
    {
        var made = role.Assumptions.Where(assumption => assumption.HasOrigin).Select(made => VariableOf(made.Term));
        return role.Variables.Except(made.OfType<Variable>()).Except(Stated(role));
    }

    private static IEnumerable<RoleAssumption> PublicIsPublic(RoleDefinition role) =>
        role.HasPublicPowers && role.Variables.Any(variable => variable.Sort.IsExponent)
            ? [new RoleAssumption(AssumptionKind.PublicPowers, Terms.Generator)]
            : [];

    /// <summary>The event that makes a value; null if the value is no variable, or the role is sent it first.</summary>
    private static RoleEvent? BirthOf(Term value, IReadOnlyList<RoleEvent> trace)
    {
        var variable = VariableOf(value);
        var first = variable is null ? null : trace.FirstOrDefault(step => step.Message.Mentions(variable));
        return first is { IsOutbound: true } ? first : null;
    }
}
