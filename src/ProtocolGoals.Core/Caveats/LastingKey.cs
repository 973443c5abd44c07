using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>A secret of any party of an honest run that outlasts the run, and so could leak after it.</summary>
/// <param name="Term">The secret, over the variables of its holder's role.</param>
internal sealed record LastingKey(Strand Holder, Term Term)
{
    private Term Value => Holder.ValueOf(Term);

    /// <summary>Those that a role, or a rule about it, assumes safe in every run.</summary>
    public static IEnumerable<LastingKey> AlwaysSafe(RoleView view, ProtocolDefinition model)
    {
        var ofRoles =
            from strand in view.Run.Participants
            from assumption in strand.Role.Assumptions
            where assumption.Kind.IsSafety()
            select new LastingKey(strand, assumption.Term);
        var ofRules =
            from protection in Protection.OfSecrets(model)
            from strand in view.Run.Participants
            where ReferenceEquals(strand.Role, protection.Role.WholeIn(model.Roles))
            let subject = protection.SubjectIn(strand.Role)
            where subject is not null
            select new LastingKey(strand, subject);
        return ofRoles.Concat(ofRules)
            .Where(key => key.Term.IsAtom && key.Holder.Role.HeightOf(key.Term) <= key.Holder.Length)
            .Where(key => !view.Exposure.IsFresh(key.Value))
            .DistinctBy(key => key.Value);
    }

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
    public bool IsPrivateTo(RoleView view) =>
        In(view)?.AsVariable() is { Sort.Kind: not SortKind.Atom } own
        && (view.Role.HoldsPrivate(own) || view.Role.LoadsSecret(own));

    /// <summary>Whether a run has a value, or one that is derived from it, from before it began.</summary>
    private static bool Keeps(Strand user, Term value, RoleView view)
    {
        var role = user.Role;
        return role.VariablesAt(user.Length).Any(variable => StartsWithIt(variable) || LoadsIt(variable));

        bool StartsWithIt(Variable variable) =>
            user.ValueOf(variable).AsVariable() == value
            && role.StartsWith(variable)
            && (value.Sort.Kind == SortKind.Atom ? IsKeyMaterial(variable) : role.HoldsPrivate(variable));

        bool LoadsIt(Variable variable) =>
            role.LoadsSecret(variable)
            && user.ValueOf(variable).Variables().Contains(value)
            && !view.Exposure.IsInClear(Terms.Inverse(value));

        bool IsKeyMaterial(Variable variable) =>
            variable.Sort == Sorts.SymmetricKey || (role.ComputesWith(variable) && !view.Exposure.IsInClear(value));
    }
}
