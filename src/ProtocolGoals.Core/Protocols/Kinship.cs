using ProtocolGoals.Algebra;

namespace ProtocolGoals.Protocols;

/// <summary>
/// When a run of one role can be taken for a run of another. In the paper their traces alone decide, which is how
/// hand-written roles branch. A role derived from messages, or from another protocol, has no such look-alikes.
/// </summary>
internal static class Kinship
{
    /// <summary>
    /// Ends the name under which a branch keeps a given value of its sibling, if it uses the plain name for another.
    /// </summary>
    public const string KeptSuffix = "-given";

    /// <summary>Whether equal traces are enough to make a run of one role a run of the other.</summary>
    public static bool MayStandFor(this Role role, Role other)
    {
        if (role.IsListener || other.IsListener)
        {
            // The paper lets a listener's node be any strand's first reception. No role predicate holds of a listener.
            return true;
        }

        var (one, two) = (role.Definition, other.Definition);
        var areOfOneKind = one.IsRevealer == two.IsRevealer && one.NamedArgumentsOnly == two.NamedArgumentsOnly;
        return one.Family == two.Family && areOfOneKind && (!one.NamedArgumentsOnly || role.HasOwnerOf(other));
    }

    /// <summary>
    /// Whether two roles call their owner by one name, as the branches of one party's program do, and neither says
    /// that somebody else plays the other.
    /// </summary>
    public static bool HasOwnerOf(this Role role, Role other) =>
        role.Definition.Self?.Name == other.Definition.Self?.Name
        && !role.Strangers.Contains(other.Name)
        && !other.Strangers.Contains(role.Name);

    /// <summary>
    /// The roles that a role names as its peers. One that is its own peer has both sides in one program, so its peers
    /// may be its branches. Derived roles are told apart by their families and owners alone.
    /// </summary>
    public static ImmutableArray<string> StrangersTo(RoleDefinition role) =>
        role.Self is null || role.NamedArgumentsOnly || role.Peers.ContainsKey(role.Name)
            ? []
            : [.. role.Peers.Where(peer => peer.Value != role.Self).Select(peer => peer.Key)];

    /// <summary>
    /// The given parameters of a role that a run of another must agree on, besides their traces up to a height. Those
    /// that the role's trace shows are left to the traces, unless <paramref name="isOwn"/> asks for the very same run:
    /// a trace with bltk does not show which of its two parties plays it.
    /// </summary>
    public static List<(Variable Own, Variable Other)> GivenInCommon(this Role role, Role other, int height, bool isOwn)
    {
        var pairs = new List<(Variable, Variable)>();
        var comparesAll = isOwn || role.Definition.NamedArgumentsOnly;
        foreach (var own in role.HasOwnerOf(other) ? role.Given : [])
        {
            if (other.GivenLike(own, role) is { } namesake && (comparesAll || role.FirstUse(own) > height))
            {
                pairs.Add((own, namesake));
            }
        }

        return pairs;
    }

    /// <summary>
    /// Whether the search may let a run of one role, at this height, cover a run of the other with the same trace.
    /// Whatever holds of the first must then hold of the second, and whatever the second may go on to do, the first
    /// must be free to do.
    /// </summary>
    public static bool MayCover(this Role role, Role other, int height)
    {
        if (ReferenceEquals(role, other) || role.IsListener)
        {
            return true;
        }

        var keepsGiven = role.Given.All(own => other.GivenLike(own, role) is not null);
        return role.HasOwnerOf(other) && keepsGiven && !role.HasMoreDuties(other, height);
    }

    /// <summary>
    /// Whether some beginning of a trace leaves open which factor of a product is which, as g^(p*q) does.
    /// </summary>
    public static bool HidesExponents(ImmutableArray<Term> trace)
    {
        var shown = new HashSet<Variable>();
        foreach (var message in trace)
        {
            var parts = message.All();
            shown.UnionWith(parts.SelectMany(Arguments).Append(message).OfType<Variable>());
            var products = parts.OfType<Product>().ToList();
            while (products.Find(product => product.Variables().Except(shown).Count() == 1) is { } solved)
            {
                shown.UnionWith(solved.Variables());
            }

            if (products.Exists(product => !shown.IsSupersetOf(product.Variables())))
            {
                return true;
            }
        }

        return false;

        static Term?[] Arguments(Term term) => [term.Left, term.Right];
    }

    /// <summary>The given variable of a role that stands for a given variable of one of its siblings.</summary>
    public static Variable? GivenLike(this Role role, Variable other, Role sibling) =>
        role.GivenCalled(sibling.LabelOf(other));

    /// <summary>The given variable with this one of the <see cref="Role.GivenLabels"/>.</summary>
    public static Variable? GivenCalled(this Role role, string label) =>
        role.GivenLabels.IndexOf(label) is >= 0 and var index ? role.Given[index] : null;

    public static string LabelOf(this Role role, Variable given) =>
        role.Given.IndexOf(given) is >= 0 and var index ? role.GivenLabels[index] : $"{given.Name} {given.Sort}";

    /// <summary>
    /// Whether the laws of state ask more of a run of one role, at this height, than of a look-alike.
    /// </summary>
    public static bool HasMoreDuties(this Role role, Role other, int height) =>
        MustGoOn(role, height) || !KeepsTransitions(role, other, height);

    /// <summary>
    /// The name by which the branches of one program know a given variable. That is its own if the role lists it.
    /// </summary>
    public static string SharedName(this Role role, Variable given) =>
        given.Name.LastIndexOf(KeptSuffix, StringComparison.Ordinal) is > 0 and var end
        && !Readings.Stated(role.Definition).Contains(given)
            ? given.Name[..end]
            : given.Name;

    /// <summary>Between two stores the laws of state take a run on along its own role, and along no other.</summary>
    private static bool MustGoOn(Role role, int height) =>
        height < role.Length
        && role.Events[height - 1].Direction == Direction.Store
        && role.Events[height].Direction == Direction.Store;

    /// <summary>
    /// A load is a transition if its role stores to the same variable, which its trace does not show.
    /// </summary>
    private static bool KeepsTransitions(Role role, Role other, int height)
    {
        return Enumerable.Range(0, height).All(index => !IsTransition(role, index) || IsTransition(other, index));

        bool IsTransition(Role owner, int index) => owner.TransitionEnd(index) is var end && end >= 0 && end < height;
    }
}
