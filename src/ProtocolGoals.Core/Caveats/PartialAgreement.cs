using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A goal that is called agreement seems to cover who the parties are and which keys they end with. It covers only the
/// values that its conclusion gives to the peer's run.
/// </summary>
internal static class PartialAgreement
{
    public const string Code = "PartialAgreement";

    public static IEnumerable<Doubt?> Doubts(HeldGoal held) =>
        Find(held) is { } plain ? [plain] : UnboundPart.Doubts(held);

    private static Doubt? Find(HeldGoal held)
    {
        var isOfNamesOnly = held.Kind == GoalKind.UnknownKeyShare;
        var isAgreement = held.IsGuarantee && (isOfNamesOnly || PromisesAgreement(held.Kind));
        if (!isAgreement || held.Runs.FirstOrDefault() is not { } run)
        {
            return null;
        }

        var view = held.Protocol.ViewUpTo(run.Role);

        // What the run of a third party has, the peer need not have, so each role is looked at by itself.
        var doubts =
            from disjunct in held.Goal.Sentence.Conclusion.Disjuncts
            let others = isOfNamesOnly ? held.Runs.Skip(1) : disjunct.Atoms.OfType<RoleAtom>()
            let equations = isOfNamesOnly ? disjunct.Atoms.OfType<RelationAtom>() : []
            from ofRole in others.Where(atom => !atom.Role.IsListener).GroupBy(atom => atom.Role)
            let values = ofRole.SelectMany(atom => atom.Arguments).Select(argument => argument.Value)
            let stated = values.Concat(equations.SelectMany(atom => atom.Terms))
            let agreed = new AgreedValues(run, WithEquals(stated, disjunct))
            let peer = new AgreeingPeer(view, ofRole.Key)
            let parties = MissingParties(view, held.Protocol, peer, agreed)
            let missing = isOfNamesOnly
                ? parties
                : parties.Concat(OtherIdentities(view, peer).Where(agreed.LeavesOut).Select(Describe))
                    .Concat(peer.NamesCoHolders().Where(agreed.LeavesOut).Select(Describe))
                    .Concat(MissingValues(view, peer, agreed))
                    .Concat(Unpaired(held, peer, ofRole, agreed))
                    .DistinctBy(value => value.Spelling)
            let unknown = !isOfNamesOnly && !ofRole.Any(SaysWhoRan) && !missing.Any()
            where unknown || missing.Any()
            select new Doubt(unknown
                ? new Premise.AnyPartyWillDo(peer.Role)
                : new Premise.ValuesNeedNotAgree(run.Role, peer.Role, [.. missing]));
        return doubts.FirstOrDefault();
    }

    /// <summary>These values, and the variables that a disjunct equates with one of them.</summary>
    private static IEnumerable<Term> WithEquals(IEnumerable<Term> values, Disjunct disjunct) => values.Concat(
        from equation in disjunct.Atoms.OfType<RelationAtom>()
        where equation.Relation == Relation.Equal && equation.Terms.Any(values.Contains)
        from side in equation.Terms.OfType<Variable>()
        select side);

    private static IEnumerable<Unagreed> MissingParties(
        RoleView view, StudiedProtocol protocol, AgreeingPeer peer, AgreedValues agreed) =>
        Identities(view, protocol, peer).Where(agreed.LeavesOut).Select(Describe);

    private static IEnumerable<Unagreed> MissingValues(RoleView view, AgreeingPeer peer, AgreedValues agreed)
    {
        var named = view.Secrets.Where(key => IsSessionKey(key) || view.Role.UsesInKey(key.Term)).ToList();
        var unnamed = UnnamedKeys(view).Where(key => !named.Exists(secret => key.All().Contains(secret.Term)));
        var keys = named
            .Select(key => (key.Term, Name: TermNotation.Identifier(key.Name)))
            .Concat(unnamed.Select(key => (Term: key, Name: $"{key}")))
            .Where(key => peer.CanDerive(key.Term) && agreed.LeavesOut(key.Term))
            .Select(key => new Unagreed(UnagreedKind.Key, key.Name));
        var unlike = named.Where(peer.DerivesOtherwise)
            .Select(key => new Unagreed(UnagreedKind.Key, TermNotation.Identifier(key.Name)));
        var untyped = Untyped(view).Where(peer.ComesToHold).Union(peer.KeepsUnread()).Where(agreed.LeavesOut);
        return keys.Union(unlike).Union(untyped.Select(value => DescribeUntyped(view, value)));
    }

    /// <summary>
    /// The values that have no variable of the peer's run to themselves, and those that a standard goal lacks
    /// because it was made for another protocol.
    /// </summary>
    private static IEnumerable<Unagreed> Unpaired(
        HeldGoal held, AgreeingPeer peer, IEnumerable<RoleAtom> predicates, AgreedValues agreed)
    {
        var goal = held.Goal.Definition;
        var isCarried = goal.IsStandard && !held.Protocol.Standard.All.Contains(goal);
        var usual = isCarried ? peer.UsuallyAgreesOn(held.Protocol) : [];
        var own = peer.SpellsOut()
            .Union(peer.Repeats())
            .Union(peer.SharesInSilence(predicates))
            .Union(usual)
            .Where(agreed.LeavesOut);
        return own.Union(peer.LeavesOpen(predicates)).Select(value => new Unagreed(UnagreedKind.Value, $"{value}"));
    }

    /// <summary>The keys of a role's messages that change from run to run, whether or not they have a name.</summary>
    private static IEnumerable<Term> UnnamedKeys(RoleView view) => view.Role.Keys()
        .Concat(view.Role.Used().Where(key => key.Sort == Sorts.SymmetricKey && IsCarried(view.Role, key)))
        .Where(key => key.Variables().Any(value => view.IsFresh(value) || IsSentKey(view.Role, value)))
        .Select(key => key.Kind == TermKind.Inverse ? key.Left : key)
        .Distinct();

    private static bool IsSentKey(Role role, Variable value) => value.Sort != Sorts.Name && IsCarried(role, value);

    private static bool IsCarried(Role role, Variable value) =>
        role.Events.Any(step => !step.IsState && step.Message.Carries(value));

    /// <summary>Whether the predicate gives the run's owner, or else a key or a channel to know the owner by.</summary>
    private static bool SaysWhoRan(RoleAtom peer)
    {
        var role = peer.Role;
        var given = peer.Arguments.SelectMany(argument => argument.Parameter.Term.Variables());
        return role.Definition.Self is not { } self || given.Any(variable => variable == self || IsLasting(variable));

        bool IsLasting(Variable variable) =>
            variable.Sort != Sorts.Name && (!variable.Sort.IsMessage || role.StartsWith(variable));
    }

    // Ordering includes agreement. Weak agreement promises no more than that the peer meant this party.
    public static bool PromisesAgreement(GoalKind kind) =>
        kind is GoalKind.Agreement or GoalKind.InjectiveAgreement or GoalKind.Ordering;

    /// <summary>
    /// The parties' names. Where the messages have no names, the role's own static keys stand for its name.
    /// </summary>
    private static IEnumerable<Variable> Identities(RoleView view, StudiedProtocol protocol, AgreeingPeer peer)
    {
        var role = view.Role;
        var owners = protocol.Roles.Select(role.OwnerOf).Prepend(role.Definition.Self).OfType<Variable>();
        var written = owners.Where(role.Has).Distinct().ToList();
        if (written.Count == 0)
        {
            var statics = role.Used().Where(variable => view.IsLongTerm(variable) || role.Given.Contains(variable));
            return statics.Where(role.HoldsPrivate).Where(peer.ComesToHold);
        }

        // A party that knows its peer by name would take the peer to know it too, whoever passes their messages on.
        var isAcquainted = role.OwnerOf(peer.Role) is { } name && written.Contains(name);
        var shared = written.Where(peer.ComesToHold);
        return isAcquainted && role.Definition.Self is { } self ? shared.Union([self]) : shared;
    }

    /// <summary>
    /// Every other name that the peer comes to have, and its own static keys. Where a role has no owner, any name may
    /// be a party's.
    /// </summary>
    private static IEnumerable<Variable> OtherIdentities(RoleView view, AgreeingPeer peer)
    {
        var haveOwners = view.Role.Definition.Self is not null && peer.Role.Definition.Self is not null;
        var names = view.Role.Used()
            .Where(name => name.Sort == Sorts.Name)
            .Where(name => !haveOwners || peer.ComesToHold(name));
        return names.Concat(view.Role.Used().Where(key => view.IsLongTerm(key) && peer.HasPrivateHalf(key)));
    }

    /// <summary>
    /// The variables for which the peer may have no counterpart, and that are more than a part to pass on: keys and
    /// values of sort mesg, and exponents that stand for a product.
    /// </summary>
    private static IEnumerable<Variable> Untyped(RoleView view) => view.Role.Used()
        .Where(variable => !view.Secrets.Any(secret => secret.Term == variable))
        .Where(variable => variable.IsIndeterminate
            ? IsMoreThanAPart(view, variable)
            : variable.Sort.IsExponent && view.ValueOf(variable) is Product);

    private static bool IsMoreThanAPart(RoleView view, Variable variable) =>
        view.Role.UsesInKey(variable)
        || view.ValueOf(variable).Components().Any(field => !field.IsCiphertext && !field.IsDigest)
        || IsHashedSecret(view, variable)
        || VouchesFor(view.Role, variable)
        || view.Role.KeepsUnread(variable);

    /// <summary>Whether the role signs a value, or sends a MAC of it.</summary>
    private static bool VouchesFor(Role role, Variable variable)
    {
        var received = role.Events.Where(step => !step.IsOutbound).SelectMany(step => step.Message.All());
        return role.Events.Where(step => step.IsOutbound).SelectMany(step => step.Message.All()).Except(received)
            .Any(part => (part.IsSignature || part.AsMac() is not null) && part.Mentions(variable));
    }

    /// <summary>A secret under a hash keys it, whether or not that is written as a mac.</summary>
    private static bool IsHashedSecret(RoleView view, Variable variable) =>
        !view.Exposure.IsPublic(view.ValueOf(variable))
        && view.Role.Terms.SelectMany(message => message.All())
            .Any(part => part.IsDigest && part.Mentions(variable));

    private static Unagreed DescribeUntyped(RoleView view, Variable variable) =>
        new(view.Role.UsesInKey(variable) ? UnagreedKind.Key : UnagreedKind.Value, $"{variable}");

    private static bool IsSessionKey(Parameter secret) =>
        secret.Term is not Variable { IsIndeterminate: false } || secret.Term.Sort == Sorts.SymmetricKey;

    private static Unagreed Describe(Variable identity) =>
        new(identity.Sort == Sorts.Name ? UnagreedKind.Name : UnagreedKind.StaticKey, $"{identity}");

    /// <summary>The values of a run that a goal also gives to one peer.</summary>
    private sealed class AgreedValues(RoleAtom run, IEnumerable<Term> givenToPeer)
    {
        private readonly HashSet<Variable> _given = [.. givenToPeer.SelectMany(value => value.Variables())];

        public bool LeavesOut(Term term) => run.Role.HeightOf(term) <= run.Height && !Covers(term);

        // A derived key is covered by its own name, or through all that it is made of.
        private bool Covers(Term term) =>
            run.Arguments.Any(argument => argument.Parameter.Term == term && IsGiven(argument.Value))
            || (term is not Variable && PartsOf(term).All(Covers));

        private static IEnumerable<Term> PartsOf(Term term) =>
            term.Kind == TermKind.Product ? term.Variables() : term.Arguments();

        private bool IsGiven(Term value) => value.Variables().All(_given.Contains);
    }
}
