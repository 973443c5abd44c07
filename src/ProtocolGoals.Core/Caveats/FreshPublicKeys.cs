using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>
/// Nobody can guess either half of a fresh key pair, so a public half acts as a secret until it is shown. This
/// is the doubt of <see cref="PublicKeyAssumedSecret"/> in which its maker publishes it first.
/// </summary>
internal static class FreshPublicKeys
{
    public static Doubt? Find(HeldGoal held)
    {
        var model = WiderReading.Alone(held.Goal);
        var ofNames =
            from role in held.IsGuarantee ? model.Roles : []
            from made in role.Definition.Assumptions
            where made is { HasOrigin: true, Term.Kind: TermKind.PublicKey } && role.Has(made.Term)
            where !IsShownAtOnce(role, made.Term)
            select (Role: role, Key: made.Term);
        var keys = (
            from role in held.IsGuarantee ? model.Roles : []
            let whole = role.WholeIn(model.Roles)
            from key in role.Used()
            let same = whole.Named(key.Name)
            let half = same is null ? null : HiddenHalf(whole, same, held.Protocol)
            where half is not null && !IsAskedAbout(whole, half, held)
            select (Role: role, Key: half.Replace(_ => key))).Concat(ofNames).ToList();
        if (keys.Count == 0)
        {
            return null;
        }

        var byRole = keys.ToLookup(found => found.Role, found => found.Key);
        var wider = model.WithPrologues(role => byRole.Contains(role)
            ? new RoleEvent(Direction.Send, Terms.Concatenation([.. byRole[role]]), null, role.Source)
            : null);
        return new Doubt(new Premise.FreshPublicKeysAreSecret(keys.ConvertAll(found => found.Key)), wider.OnlyGoal());
    }

    /// <summary>A goal that listens for a public half asks just whether it stays hidden.</summary>
    private static bool IsAskedAbout(Role maker, Term half, HeldGoal held) => (
        from listener in held.Goal.Sentence.Hypothesis.Atoms.OfType<RoleAtom>()
        where listener.Role.IsListener
        from argument in listener.Arguments
        from run in held.Runs
        let heard = run.InRole(argument.Value)
        where heard is not null
        let view = held.Protocol.ViewUpTo(run.Role)
        from strand in view.Run.Skeleton.Strands
        where ReferenceEquals(strand.Role, maker) && maker.HeightOf(half) <= strand.Length
        select strand.ValueOf(half) == view.ValueOf(heard)).Contains(true);

    /// <summary>The public half of a fresh pair, unless its maker shows that as soon as it uses the pair.</summary>
    private static Term? HiddenHalf(Role role, Variable key, StudiedProtocol protocol)
    {
        var isOfPair = key.Sort.Kind is SortKind.AsymmetricKey or SortKind.RandomExponent;
        if (!isOfPair || !(Makes(role, key) || Makes(role, Terms.Inverse(key))))
        {
            return null;
        }

        var view = protocol.ViewUpTo(role);
        var half = HonestKeys.PublicHalf(key);
        var isSent = view.Exposure.IsSent(view.ValueOf(half));
        if (key.Sort.IsExponent)
        {
            return isSent && !IsShownAtOnce(role, half) ? half : null;
        }

        // By hand, a pair may be written the other way round, and then the variable is the half that is never sent.
        var isTurned = !isSent || (role.PutsOnWire(Terms.Inverse(key)) && !role.PutsOnWire(key));
        half = isTurned && !role.IsDerived() && !role.HoldsPrivate(key) ? Terms.Inverse(key) : key;
        return Makes(role, half) && !IsShownAtOnce(role, half) ? half : null;
    }

    /// <summary>In CPSA's files a public half that is unique is meant to be hidden.</summary>
    private static bool Makes(Role role, Term half) => role.Definition.Assumptions
        .Any(made => made.Term == half && (made.IsFresh || (made.HasOrigin && role.Definition.HasPublicPowers)));

    private static bool IsShownAtOnce(Role role, Term half) =>
        role.Events.FirstOrDefault(step => step.Message.All().Exists(part => part == half || IsOfPair(part, half)))
            is not { } first
        || (first.Channel is null && first.Message.Shows(half));

    private static bool IsOfPair(Term part, Term half) =>
        half.Kind == TermKind.PublicKey ? part == Terms.Inverse(half) : half.Variables().Any(part.Mentions);
}
