using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>A secret of any party of an honest run that outlasts the run, and so could leak after it.</summary>
/// <param name="Term">The secret, over the variables of its holder's role.</param>
internal sealed record LastingKey(Strand Holder, Term Term)
{
    private Term Value => Holder.ValueOf(Term);

    /// <summary>Those that a role assumes safe in every run.</summary>
    public static IEnumerable<LastingKey> AlwaysSafe(RoleView view) => (
        from strand in view.Run.Participants
        from assumption in strand.Role.Assumptions
        where assumption.Kind is AssumptionKind.Non or AssumptionKind.Pnon && assumption.FromHeight <= strand.Length
        let key = new LastingKey(strand, assumption.Term)
        where key.Term.IsAtom && !view.Exposure.IsFresh(key.Value)
        select key).DistinctBy(key => key.Value);

    /// <summary>
    /// Those that one role makes, and another starts with or loads. They are static keys, though they are called fresh.
    /// </summary>
    public static IEnumerable<LastingKey> Made(RoleView view) => (
        from maker in view.Run.Participants
        from made in maker.Role.Definition.Assumptions
        let variable = made.HasOrigin ? made.Term.AsVariable() : null
        where variable is not null && maker.Role.FirstUse(variable) <= maker.Length
        where view.Run.Participants.Any(user => user != maker && Keeps(user, maker.ValueOf(variable), view))
        select new LastingKey(maker, Terms.Inverse(variable))).DistinctBy(key => key.Value);

    /// <summary>The secret over the variables of a view's role; null unless that has them all, as atoms.</summary>
    public Term? In(RoleView view)
    {
        var images = Term.Variables().Distinct().ToDictionary(variable => variable, Counterpart);
        return images.ContainsValue(null) ? null : Term.Replace(variable => images[variable]!);

        Variable? Counterpart(Variable variable) => view.Role.InPlay()
            .FirstOrDefault(own => own.Sort == variable.Sort && view.ValueOf(own) == Holder.ValueOf(variable));
    }

    /// <summary>Whether it is the private half of a key pair of the view's role.</summary>
    public bool IsPrivateTo(RoleView view) => In(view)?.AsVariable() is { } own && view.Role.HoldsPrivate(own);

    /// <summary>Whether a run has a value from before it began, and needs it as a key or to derive one.</summary>
    private static bool Keeps(Strand user, Term value, RoleView view) => user.Role.VariablesAt(user.Length)
        .Where(variable => user.ValueOf(variable).AsVariable() == value)
        .Where(variable => user.Role.StartsWith(variable) || user.Role.Loads(variable))
        .Any(variable => value.Sort.Kind == SortKind.Atom
            ? value.Sort == Sorts.SymmetricKey || (user.Role.UsesInKey(variable) && !view.Exposure.IsInClear(value))
            : variable.IsIndeterminate || user.Role.HoldsPrivate(variable));
}
