using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Caveats;

/// <summary>
/// Finds what a model's rules may protect in every run. A rule counts unless it plainly leaves room for a dishonest
/// peer, since one that counts wrongly costs only a search.
/// </summary>
internal sealed class RuleProtections
{
    private readonly ProtocolDefinition _model;
    private readonly Dictionary<Role, HonestRun> _runs = [];

    /// <summary>The names of the facts, such as honest(b), from which rules conclude that something is safe.</summary>
    private readonly HashSet<string?> _vouching = [];

    public RuleProtections(ProtocolDefinition model)
    {
        _model = model;
        var unread = model.Rules.ToList();
        while (unread.Find(rule => rule.Sentence.Conclusion.Disjuncts.Any(HasProtection)) is { } vouched)
        {
            unread.Remove(vouched);
            var facts = vouched.Sentence.Hypothesis.Atoms.OfType<AssumptionAtom>().Where(IsFact);
            _vouching.UnionWith(facts.Select(fact => fact.Term.Symbol));
        }
    }

    public IEnumerable<Protection> All => _model.Rules.SelectMany(Of);

    /// <summary>Whether an assumption makes something safe, itself or by way of rules.</summary>
    public bool Protects(AssumptionKind kind, Term term) =>
        IsDirect(kind)
        || (kind is AssumptionKind.Unq or AssumptionKind.Ugen && term.IsSecretOfName)
        || (kind == AssumptionKind.Fact && _vouching.Contains(term.Symbol));

    private static bool IsDirect(AssumptionKind kind) =>
        kind is AssumptionKind.Conf or AssumptionKind.Auth or AssumptionKind.Non or AssumptionKind.Pnon;

    private static bool IsFact(AssumptionAtom atom) => atom.Kind == AssumptionKind.Fact;

    private IEnumerable<AssumptionAtom> StatedBy(Disjunct disjunct) =>
        disjunct.Atoms.OfType<AssumptionAtom>().Where(atom =>
            Protects(atom.Kind, atom.Term) || (atom.Kind == AssumptionKind.Ugen && IsPrivateKey(atom.Term)));

    private bool HasProtection(Disjunct disjunct) => StatedBy(disjunct).Any();

    private IEnumerable<Protection> Of(Rule rule)
    {
        var (hypothesis, conclusion) = rule.Sentence;
        var named = hypothesis.Atoms.OfType<RoleAtom>().ToList();
        var runs = named.Count > 0 ? named : [.. hypothesis.Atoms.OfType<AssumptionAtom>().SelectMany(RunsThatAssume)];
        var conditions = hypothesis.Atoms.OfType<AssumptionAtom>()
            .Where(condition => !runs.Exists(run => AlwaysAssumes(run.Role, condition)))
            .ToList();
        var hasWayOut = !conclusion.Disjuncts.All(HasProtection);
        return
            from disjunct in conclusion.Disjuncts
            from stated in StatedBy(disjunct).Concat(KeysMadeIn(disjunct))
            where !conclusion.Disjuncts.Any(way => IsAllowedByGoals(way, stated.Term))
            from run in runs.Concat(disjunct.Atoms.Contains(stated) ? disjunct.Atoms.OfType<RoleAtom>() : [])
            let atoms = hypothesis.Atoms.AddRange(disjunct.Atoms)
            let subject = run.InRole(stated.Term, atoms) ?? stated.Term.Replace(own => run.InRole(own, atoms) ?? own)
            where subject.Variables().Any(run.Role.Variables.Contains) || !subject.Variables().Any()
            let ofPeer = conditions.FindAll(condition => IsAboutPeer(condition, run, subject, atoms))

            // What is safe if the peer is honest leaves room for a dishonest one. A key that is safe if another is
            // does not.
            where ofPeer.TrueForAll(condition => stated.Kind == AssumptionKind.Non && IsDirect(condition.Kind))
            select new Protection(run.Role, stated.Kind, subject, rule.Source)
            {
                Conjuncts = disjunct.Atoms.Contains(stated) ? [stated] : disjunct.Atoms,
                HasWayOut = hasWayOut,
            };
    }

    /// <summary>A rule that names no run still fires in each run of a role that assumes its condition.</summary>
    private IEnumerable<RoleAtom> RunsThatAssume(AssumptionAtom condition) =>
        from role in IsFact(condition) ? [] : _model.Roles
        from made in role.Definition.Assumptions
        where made.Kind == condition.Kind && role.Has(made.Term) && Unification.MayUnify(made.Term, condition.Term)
        let argument = new RoleArgument(new Parameter($"{made.Term}", made.Term), condition.Term)
        select new RoleAtom(role, role.Length, Terms.Tag(role.Name), [argument]);

    /// <summary>The private keys that are safe since a run of the disjunct makes them, and never sends them.</summary>
    private static IEnumerable<AssumptionAtom> KeysMadeIn(Disjunct disjunct) =>
        from run in disjunct.Atoms.OfType<RoleAtom>()
        from made in run.Role.Definition.Assumptions
        where made.Kind == AssumptionKind.Ugen && IsPrivateKey(made.Term)
        where made.Term.Variables().All(own => run.ValueOf(own) is not null)
        select new AssumptionAtom(AssumptionKind.Pnon, run.InFormula(made.Term));

    private static bool IsPrivateKey(Term term) => term.IsSecretOfName || term.Kind == TermKind.Inverse;

    /// <summary>
    /// Whether a disjunct only records a dishonest peer, by a fact or a run that a goal's conclusion makes an exception
    /// for. Without the rule, that goal would fail for want of the record.
    /// </summary>
    private bool IsAllowedByGoals(Disjunct disjunct, Term subject)
    {
        var allowed = _model.Goals.SelectMany(goal => goal.Sentence.Conclusion.Disjuncts.SelectMany(way => way.Atoms));
        var ofSubject = disjunct.Atoms
            .Where(atom => subject.Sort == Sorts.Channel || atom.Variables.Any(subject.Mentions));
        return !HasProtection(disjunct) && ofSubject.Any(atom => allowed.Any(other => IsLike(atom, other)));

        bool IsLike(Atom atom, Atom other) => (atom, other) switch
        {
            (RoleAtom one, RoleAtom two) => ReferenceEquals(one.Role, two.Role) && GivesKeyAway(one.Role),
            (AssumptionAtom one, AssumptionAtom two) =>
                IsFact(one) && one.Term.Symbol == two.Term.Symbol && one.Term.Symbol != Assumption.Distinct,
            _ => false,
        };

        static bool GivesKeyAway(Role role) => role.Events.Where(step => step.IsOutbound)
            .SelectMany(step => step.Message.Components())
            .Any(part => part.IsSecretOfName || role.IsGivenKey(part));
    }

    /// <summary>
    /// Whether a condition speaks of what is protected, or of the party at its other end. What is said of the run's
    /// owner or of an authority says nothing of whom the run talks to, and nor does the freshness of its values.
    /// </summary>
    private bool IsAboutPeer(AssumptionAtom condition, RoleAtom run, Term subject, ImmutableArray<Atom> atoms)
    {
        if (!IsDirect(condition.Kind) && !IsFact(condition))
        {
            return false;
        }

        var honest = _runs[run.Role] = _runs.GetValueOrDefault(run.Role) ?? HonestRun.Of(_model.Roles, run.Role);
        var ofSubject = subject.Variables().Intersect(run.Role.Variables).Select(honest.Subject.ValueOf).ToList();
        var ofPeers = honest.Skeleton.Strands.Skip(1).Where(IsAtOtherEnd).SelectMany(WhatItIsKnownBy);
        var telling = ofSubject.Concat(ofPeers).Except(WhatItIsKnownBy(honest.Subject)).ToList();
        return condition.Term.Variables()
            .SelectMany(value => run.InRole(value, atoms)?.Variables() ?? [])
            .Any(own => telling.Contains(honest.Subject.ValueOf(own)));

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
}
