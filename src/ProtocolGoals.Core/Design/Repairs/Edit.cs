using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Design;

/// <summary>The kinds of edit, in the order in which they are tried.</summary>
internal enum EditKind
{
    Name,
    Value,
    Tag,
    Swap,
    NewNonce,
}

/// <summary>
/// An edit as one sender writes it. Its terms are printed, so that it is equal across the candidates of a search.
/// </summary>
/// <param name="Field">What is added, or the first of two fields that are swapped.</param>
/// <param name="Part">The encryption or hash that changes.</param>
internal sealed record EditOutline(EditKind Kind, string Field, string Part, string Sender, int Height)
{
    public string? OtherField { get; init; }

    public static EditOutline Of(EditKind kind, Term field, Occurrence sender) =>
        new(kind, field.ToString(), sender.Term.ToString(), sender.Role.Name, sender.Index + 1);
}

/// <summary>One change to a site, made in every role that writes it.</summary>
internal sealed record Edit(Site Site, EditOutline Outline)
{
    public EditKind Kind => Outline.Kind;

    /// <summary>For an addition, the new field in each role's own terms.</summary>
    public IReadOnlyDictionary<Occurrence, Term> Added { get; init; } = ImmutableDictionary<Occurrence, Term>.Empty;

    /// <summary>What the roles call the added value.</summary>
    public IEnumerable<string> AddedNames =>
        Added.Values.SelectMany(term => term.Variables()).Select(variable => variable.Name);

    public bool AddsInFront { get; init; }

    /// <summary>Whether it is the same addition as another edit, at the less usual end.</summary>
    public bool IsVariant => Kind != EditKind.Swap && AddsInFront != (Kind == EditKind.Tag);

    public (int First, int Second) Swapped { get; init; }

    /// <summary>
    /// Whether some role comes by the added value sooner than it did, so that a later edit can have it sent back.
    /// </summary>
    public bool Teaches => Added.Any(pair => pair.Value.Variables()
        .Any(variable => IsNew(pair.Key.Role, variable) || pair.Key.Role.FirstUse(variable) > pair.Key.Index + 1));

    public static bool IsNew(Role role, Variable variable) => variable.Slot >= role.Variables.Length;

    public ImmutableArray<Role> Apply(ImmutableArray<Role> roles) =>
        [.. roles.Select(role => Site.OccurrencesIn(role).Any() ? Apply(role) : role)];

    /// <summary>A term of a role, as the edited role writes it.</summary>
    public Term Apply(Role role, Term term)
    {
        if (term.Left is null)
        {
            return term;
        }

        var inner = term.With(Apply(role, term.Left), term.Right is null ? null : Apply(role, term.Right));
        if (Site.OccurrencesIn(role).FirstOrDefault(occurrence => occurrence.Term == term) is not { } edited)
        {
            return inner;
        }

        var fields = Site.Fields(inner, Site.Width);
        if (Kind == EditKind.Swap)
        {
            (fields[Swapped.First], fields[Swapped.Second]) = (fields[Swapped.Second], fields[Swapped.First]);
        }
        else
        {
            fields.Insert(AddsInFront ? 0 : fields.Count, Added[edited]);
        }

        return Site.WithFields(inner, fields);
    }

    private Role Apply(Role role)
    {
        var old = role.Definition;
        var own = Added.Where(pair => ReferenceEquals(pair.Key.Role, role)).ToList();
        return new Role(old with
        {
            Variables = [.. old.Variables.Union(own.SelectMany(pair => pair.Value.Variables()))],
            Trace = [.. old.Trace.Select(step => step with { Message = Apply(role, step.Message) })],
            Derived = [.. old.Derived.Select(derived => derived with { Term = Apply(role, derived.Term) })],
            Assumptions =
            [
                .. old.Assumptions.Select(assumption => assumption with { Term = Apply(role, assumption.Term) }),
                .. own.Where(pair => Kind == EditKind.NewNonce && pair.Key.IsSent)
                    .Select(pair => new RoleAssumption(AssumptionKind.Unq, pair.Value) { IsFresh = true }).Distinct(),
            ],
        });
    }
}
