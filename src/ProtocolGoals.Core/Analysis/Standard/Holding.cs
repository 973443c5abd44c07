using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals;

/// <summary>
/// A long-term value that a role knows and some other role does not, with a way to tell that its holders are honest.
/// A goal of that other role cannot name the value. It states a fact of the credentials, and the rule here then makes
/// the value safe in each run that has them. A goal without the fact is not affected.
/// </summary>
/// <param name="Role">The role that knows it.</param>
/// <param name="Value">Its variable. Those of one name in two roles' <c>knows</c> are one value.</param>
/// <param name="Kind">Non, or else Pnon if some role sends it.</param>
/// <param name="Credentials">The names of all its holders, or one other long-term value that they all hold.</param>
internal sealed record Holding(Role Role, Variable Value, AssumptionKind Kind, ImmutableArray<Variable> Credentials)
{
    public const string FactName = "honest-holders";

    /// <summary>The roles that know the value, in the order of their names among the credentials.</summary>
    public ImmutableArray<Role> Holders { get; private init; }

    public bool IsByName => Credentials[0].Sort == Sorts.Name;

    /// <summary>The rules of all holdings. They follow from the roles, so no export has to write them.</summary>
    public static IEnumerable<Rule> Rules(ImmutableArray<Role> roles) =>
        from part in Families.Parts(roles)
        from holding in Of(part)
        select new Rule(
            $"{holding.Role}.knows.{holding.Value.Name}", holding.Sentence().AsFarAsKnown(part), holding.Role.Source);

    /// <summary>The holdings among the roles of one protocol.</summary>
    public static List<Holding> Of(ImmutableArray<Role> roles)
    {
        var whole = roles.Where(role => ReferenceEquals(role.WholeIn(roles), role)).ToList();
        return
        [
            .. from role in whole
               from value in role.HeldValues()
               where role.Has(value) && whole.Exists(other => !StartsWithNamesake(other, value))
               let sent = whole.SelectMany(other => Transmissions(other, value)).ToList()
               where !sent.Exists(found => IsReadable(found.Secret, found.Message))
               let kind = sent.Count == 0 ? AssumptionKind.Non : AssumptionKind.Pnon
               let holders = HoldersOf(value, whole)
               from credentials in CredentialsOf(role, value, holders, whole)
               select new Holding(role, value, kind, credentials) { Holders = holders },
        ];
    }

    /// <summary>The fact that those with these credentials are honest, and so keep the value to themselves.</summary>
    public Term Fact(IEnumerable<Term> credentials) => Terms.Tuple(FactName, [Terms.Tag(Value.Name), .. credentials]);

    private static ImmutableArray<Role> HoldersOf(Variable value, List<Role> roles) =>
        [.. roles.Where(role => role.HeldValues().Any(held => held.Name == value.Name))];

    private static bool StartsWithNamesake(Role role, Variable value) =>
        role.Named(value.Name) is { } same && role.Has(same) && role.StartsWith(same);

    private static IEnumerable<(Term Secret, Term Message)> Transmissions(Role role, Variable value) =>
        from step in role.Events
        let same = role.Named(value.Name)
        where same is not null && step.IsOutbound && step.Message.Carries(Terms.Inverse(same))
        select (Terms.Inverse(same), step.Channel is null ? step.Message : step.Term);

    private static bool IsReadable(Term secret, Term message) => message.Components().Any(part =>
        part == secret
        || (part is { Kind: TermKind.Encryption, Right.Kind: TermKind.Inverse } && IsReadable(secret, part.Left)));

    /// <summary>What is in no message of the role could be anybody's in a run of it, and so shows nothing.</summary>
    private static IEnumerable<ImmutableArray<Variable>> CredentialsOf(
        Role role, Variable value, ImmutableArray<Role> holders, List<Role> roles)
    {
        var names = holders.Select(role.NameFor).OfType<Variable>().Where(name => name.Sort == Sorts.Name).ToList();
        if (names.Count == holders.Length)
        {
            yield return [.. names];
        }

        foreach (var other in role.HeldValues().Where(other => other != value && role.Has(other)))
        {
            if (holders.All(HoldersOf(other, roles).Contains))
            {
                yield return [other];
            }
        }
    }

    private Sentence Sentence()
    {
        var used = Credentials.Add(Value).Distinct().ToList();
        var values = used.Select((variable, i) => (variable, variable.WithId(i))).ToDictionary();
        var run = new RoleAtom(
            Role,
            used.Max(Role.HeightOf),
            new NewVariables(values.Values).Like("n", Sorts.Node),
            [.. used.Select(variable => GoalBuilder.Argument(variable, values[variable]))]);
        var honest = new AssumptionAtom(AssumptionKind.Fact, Fact(Credentials.Select(variable => values[variable])));
        var safe = new AssumptionAtom(Kind, Terms.Inverse(values[Value]));
        return new Sentence(
            new Claim([run with { IsOwn = !Role.IsDerived() }, honest]),
            new Conclusion([new Disjunct([], [safe])]));
    }
}
