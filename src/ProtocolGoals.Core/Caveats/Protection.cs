using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>That a channel or a key is safe in every run of a role.</summary>
/// <param name="Subject">The channel or key, over the role's variables.</param>
internal sealed record Protection(Role Role, AssumptionKind Kind, Term Subject, Source? Source)
{
    /// <summary>The conjunct of a rule that states it, unless the role does.</summary>
    public AssumptionAtom? Conjunct { get; private init; }

    /// <summary>The fact from which rules conclude it, if it is not stated outright.</summary>
    private Protection? Fact { get; init; }

    public bool IsOfChannel => Kind is AssumptionKind.Conf or AssumptionKind.Auth;

    /// <summary>What roles assume, themselves or by a rule that holds of each of their runs.</summary>
    public static List<Protection> In(ProtocolDefinition model)
    {
        var vouching = VouchingFacts(model.Rules);
        var ofRoles =
            from role in model.Roles
            from assumption in role.Definition.Assumptions
            where role.Has(assumption.Term)
            where Protects(assumption.Kind) || vouching.Contains(FactName(assumption.Kind, assumption.Term))
            select new Protection(role, assumption.Kind, assumption.Term, assumption.Source ?? role.Source);
        return [.. ofRoles.Concat(model.Rules.SelectMany(rule => OfRule(rule, vouching, model)))];
    }

    /// <summary>The secrets that are safe in every run of a role, also by way of facts and further rules.</summary>
    public static List<Protection> OfSecrets(ProtocolDefinition model)
    {
        var stated = In(model);
        var implied =
            from fact in stated
            where fact.Kind == AssumptionKind.Fact
            from safe in RuleEffects.On(fact.Role, model)
            where safe.Term.Variables().Any(fact.Subject.Mentions)
            select new Protection(fact.Role, safe.Kind, safe.Term, fact.Source) { Fact = fact };
        return [.. stated.Concat(implied).Where(found => found.Kind.IsSafety())];
    }

    /// <summary>Those that any party to a role's honest run has for some of that role's keys.</summary>
    public static List<Protection> OfKeys(IEnumerable<HonestKey> keys, RoleView view, ProtocolDefinition model)
    {
        var values = keys.Select(key => view.ValueOf(key.Term)).ToList();
        return OfSecrets(model).FindAll(protection => view.Run.Participants
            .Where(strand => ReferenceEquals(strand.Role, protection.Role.WholeIn(model.Roles)))
            .Any(strand => protection.SubjectIn(strand.Role) is { } key && values.Contains(strand.ValueOf(key))));
    }

    /// <summary>Those that keep a peer from being dishonest: of channels, and of peers' keys.</summary>
    public static List<Protection> OfPeers(StudiedProtocol protocol) =>
        In(protocol.Definition).FindAll(found =>
            found.IsOfChannel || found.Kind == AssumptionKind.Fact || found.IsOfPeersKey(protocol));

    /// <summary>The model that does not give these protections.</summary>
    public static ProtocolDefinition Remove(List<Protection> protections, ProtocolDefinition model)
    {
        protections = protections.ConvertAll(protection => protection.Fact ?? protection);
        return model.WithConclusions((atom, _) => IsConjunct(atom) ? null : atom).WithoutAssumptions(IsStated);

        bool IsStated(Role role, RoleAssumption assumption) => protections.Exists(protection =>
            ReferenceEquals(protection.Role, role)
            && protection.Kind == assumption.Kind
            && protection.Subject == assumption.Term);

        bool IsConjunct(Atom atom) => protections.Exists(protection => ReferenceEquals(protection.Conjunct, atom));
    }

    /// <summary>
    /// The subject over another role's variables of the same names, if that has them all. A shorter role that accepts
    /// anything for an unopened part has the assumptions of the whole one in this way.
    /// </summary>
    public Term? SubjectIn(Role role) => Subject.Variables().All(variable => role.Named(variable.Name) is not null)
        ? Subject.Replace(variable => role.Named(variable.Name)!)
        : null;

    private static bool Protects(AssumptionKind kind) =>
        kind is AssumptionKind.Conf or AssumptionKind.Auth or AssumptionKind.Non or AssumptionKind.Pnon;

    /// <summary>
    /// The names of the facts, such as honest(b), from which rules conclude in the end that something is safe.
    /// </summary>
    private static HashSet<string?> VouchingFacts(ImmutableArray<Rule> rules)
    {
        var names = new HashSet<string?>();
        var unread = rules.ToList();
        while (unread.Find(ConcludesSafety) is { } rule)
        {
            unread.Remove(rule);
            var conditions = rule.Sentence.Hypothesis.Atoms.OfType<AssumptionAtom>();
            names.UnionWith(conditions.Select(atom => FactName(atom.Kind, atom.Term)).OfType<string>());
        }

        return names;

        bool ConcludesSafety(Rule rule) =>
            rule.Sentence.Conclusion.Disjuncts.Any(disjunct => HasProtection(disjunct, names));
    }

    private static string? FactName(AssumptionKind kind, Term term) => kind == AssumptionKind.Fact ? term.Symbol : null;

    private static bool IsProtection(Atom atom, HashSet<string?> vouching) =>
        atom is AssumptionAtom stated
        && (Protects(stated.Kind) || vouching.Contains(FactName(stated.Kind, stated.Term)));

    private static bool HasProtection(Disjunct disjunct, HashSet<string?> vouching) =>
        disjunct.Atoms.Any(atom => IsProtection(atom, vouching));

    private static IEnumerable<Protection> OfRule(Rule rule, HashSet<string?> vouching, ProtocolDefinition model)
    {
        var (hypothesis, conclusion) = rule.Sentence;
        var runs = hypothesis.Atoms.OfType<RoleAtom>().ToList();
        var conditions = hypothesis.Atoms.OfType<AssumptionAtom>()
            .Where(condition => !runs.Exists(run => AlwaysAssumes(run.Role, condition)))
            .ToList();

        // That the peer is some party of the run already leaves no room for a dishonest one either.
        if (!conclusion.Disjuncts.All(way => HasProtection(way, vouching) || Equations.Binds(way, model.Rules)))
        {
            return [];
        }

        return
            from disjunct in conclusion.Disjuncts
            from atom in disjunct.Atoms.OfType<AssumptionAtom>()
            from run in runs.Concat(disjunct.Atoms.OfType<RoleAtom>())
            where IsProtection(atom, vouching)
            let subject = Equations.InRole(atom.Term, run, hypothesis.Atoms.Concat(disjunct.Atoms))
            where subject is not null
            let ofPeer = conditions.FindAll(condition => IsAboutPeer(condition, run, subject, model.Roles))

            // What is safe if the peer is honest leaves room for a dishonest one. A key that is safe if another is
            // does not.
            where ofPeer.TrueForAll(condition => atom.Kind == AssumptionKind.Non && Protects(condition.Kind))
            select new Protection(run.Role, atom.Kind, subject, rule.Source) { Conjunct = atom };
    }

    /// <summary>
    /// Whether a condition speaks of what is protected, or of the party at its other end. What is said of the run's
    /// owner or of an authority says nothing of whom the run talks to, and nor does the freshness of its values.
    /// </summary>
    private static bool IsAboutPeer(AssumptionAtom condition, RoleAtom run, Term subject, ImmutableArray<Role> roles)
    {
        if (!Protects(condition.Kind) && condition.Kind != AssumptionKind.Fact)
        {
            return false;
        }

        var honest = HonestRun.Of(roles, run.Role);
        var ofSubject = subject.Variables().Select(honest.Subject.ValueOf).ToList();
        var ofPeers = honest.Skeleton.Strands.Skip(1).Where(IsAtOtherEnd).SelectMany(WhatItIsKnownBy);
        var telling = ofSubject.Concat(ofPeers).Except(WhatItIsKnownBy(honest.Subject)).ToList();
        return condition.Term.Variables().Any(value =>
            run.ParameterFor(value) is { } own && telling.Contains(honest.Subject.ValueOf(own)));

        bool IsAtOtherEnd(Strand strand) => strand.Role.VariablesAt(strand.Length)
            .Where(own => own.Sort == Sorts.Channel || own.Sort == Sorts.SymmetricKey || strand.Role.HoldsPrivate(own))
            .Any(own => ofSubject.Contains(strand.ValueOf(own)));
    }

    /// <summary>A run's owner, and the names and pairs of which it uses the private keys.</summary>
    private static IEnumerable<Term> WhatItIsKnownBy(Strand strand) => strand.Role.PrivateKeys()
        .SelectMany(key => key.Variables())
        .Append(strand.Role.Definition.Self)
        .OfType<Variable>()
        .Select(variable => strand.Values[variable.Slot])
        .OfType<Term>();

    private static bool AlwaysAssumes(Role role, AssumptionAtom condition) => role.Definition.Assumptions
        .Any(stated => stated.Kind == condition.Kind && Unification.MayUnify(stated.Term, condition.Term));

    /// <summary>A password counts too: a dishonest party need not guess its own.</summary>
    private bool IsOfPeersKey(StudiedProtocol protocol) =>
        protocol.ViewOf(Role.WholeIn(protocol.Roles)) is { } view && IsPeersKey(view);

    private bool IsPeersKey(RoleView view) =>
        SubjectIn(view.Role) is { } key && key.Variables().All(view.Role.Has) && !PeerKeys.IsOwn(view, key);
}
