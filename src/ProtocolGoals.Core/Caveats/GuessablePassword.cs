using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Caveats;

/// <summary>
/// The adversary never guesses a <c>pen-non-orig</c> value, though it could if the value is a password and a message
/// lets it test guesses. The goal is tried again with such values known.
/// </summary>
internal static class GuessablePassword
{
    public const string Code = "GuessablePassword";

    public static Doubt? Find(HeldGoal held)
    {
        if (!held.IsGuarantee)
        {
            return null;
        }

        // A rule may guard a value that the goal does not name.
        held = held.Protocol.Definition.Rules.IsEmpty ? held : held with { Goal = NamingAllValues(held) };
        var byRules = RuleEffects.On(held.Goal).Where(atom => atom.Kind == AssumptionKind.Pnon).ToList();
        var passwords = Passwords(WithGoal(held.Goal, byRules), key => IsSafeIn(held, key));
        if (passwords.Count == 0)
        {
            return null;
        }

        var sentence = held.Goal.Sentence;
        var premises = sentence.Hypothesis.Atoms.RemoveAll(KeepsSecret).RemoveAll(HasHonestHolders);
        var model = WiderReading.Alone(held.Goal).WithSentence(sentence with { Hypothesis = new Claim(premises) });
        var stated = Protection.OfSecrets(model).FindAll(found => IsPassword(found.Role, found.Kind, found.Subject));
        var guessed = byRules.FindAll(KeepsSecret);
        var wider = Protection.Remove(stated, model).WithConclusions((atom, _) => MayGuard(atom) ? null : atom);
        return new Doubt(passwords[0].Premise, wider.OnlyGoal());

        bool IsPassword(Role role, AssumptionKind kind, Term term) =>
            passwords.Exists(password => password.MayBe(role, kind, term));

        bool MayGuard(Atom atom) => atom is AssumptionAtom { Kind: AssumptionKind.Pnon } concluded
            && guessed.Exists(password => Unification.MayUnify(password.Term, concluded.Term));

        bool HasHonestHolders(Atom atom) => Holding.ValueOf(atom) is { } name
            && passwords.SelectMany(password => password.Holders).Any(holder => holder.Term == name);

        bool KeepsSecret(Atom atom) =>
            atom is AssumptionAtom assumption
            && assumption.Kind.IsSafety()
            && held.Runs.Any(run =>
                InRole(run, assumption.Term) is { } term && IsPassword(run.Role, assumption.Kind, term));
    }

    public static IEnumerable<StandingPremise> InModel(StudiedProtocol protocol, SearchOptions options) =>
        from password in Passwords(protocol, _ => true).DistinctBy(password => password.Premise.Password.ToString())
        select new StandingPremise(password.Premise, password.Source);

    private static PosedGoal NamingAllValues(HeldGoal held)
    {
        var sentence = held.Goal.Sentence;
        var arguments = new NewArguments(sentence);
        var hypothesis = new Claim([.. sentence.Hypothesis.Atoms.Select(Completed)]);
        return held.Protocol.Pose(held.Goal.Definition with { Sentence = sentence with { Hypothesis = hypothesis } });

        Atom Completed(Atom atom) => atom is RoleAtom run && held.Runs.Contains(run)
            ? run.Role.VariablesAt(run.Height).Aggregate(run, arguments.Add)
            : atom;
    }

    /// <summary>A goal keeps a key that it can name safe only by saying so, and no key that it reveals.</summary>
    private static bool IsSafeIn(HeldGoal held, Term key)
    {
        var atoms = held.Goal.Sentence.Hypothesis.Atoms;
        var revealed = Revelation.TermsIn(atoms);
        var assumed = atoms.OfType<AssumptionAtom>().Where(atom => atom.Kind.IsSafety()).Select(atom => atom.Term);
        return !revealed.Any(IsKey) && (assumed.Any(IsKey) || (key.AsVariable() is { } value && IsKept(value)));

        bool IsKept(Variable variable) =>
            atoms.Any(atom => Holding.ValueOf(atom) == variable.Name)
            || held.Runs.All(run => run.Role.Named(variable.Name) is null);

        // Roles call one value by one name.
        bool IsKey(Term term) => held.Runs.Any(run => InRole(run, term)?.ToString() == key.ToString());
    }

    /// <summary>
    /// The protocol with the goal among its own, since a goal made at the prompt may name a password too.
    /// </summary>
    /// <param name="byRules">What the rules add to its hypothesis.</param>
    private static StudiedProtocol WithGoal(PosedGoal goal, List<AssumptionAtom> byRules)
    {
        var (model, sentence) = (goal.Protocol.Definition, goal.Sentence);
        var spelt = sentence with { Hypothesis = new Claim([.. sentence.Hypothesis.Atoms, .. byRules]) };
        var whole = byRules.Count == 0 ? goal.Definition : goal.Definition with { Sentence = spelt };
        var isNew = Unguessed(whole).Any() && !model.Goals.Contains(whole);
        return isNew ? new StudiedProtocol(model with { Goals = model.Goals.Add(whole) }) : goal.Protocol;
    }

    /// <summary>The terms of roles of which a goal assumes Pnon, other than to reveal them.</summary>
    private static IEnumerable<(Role Role, Term Term, Source? Source)> Unguessed(GoalDefinition goal)
    {
        // A standard goal makes up its Pnon, which does not show that the author takes the value for a password.
        var atoms = goal.IsStandard ? [] : goal.Sentence.Hypothesis.Atoms;
        var revealed = Revelation.TermsIn(atoms);
        return
            from assumption in atoms.OfType<AssumptionAtom>()
            where assumption.Kind == AssumptionKind.Pnon && !revealed.Contains(assumption.Term)
            from run in atoms.OfType<RoleAtom>()
            let term = run.Role.IsListener ? null : InRole(run, assumption.Term)
            where term is not null
            select (run.Role, term, assumption.Source ?? goal.Source);
    }

    /// <summary>A term of a formula over the variables of a role, if the role's predicate has all of its own.</summary>
    private static Term? InRole(RoleAtom run, Term term) =>
        term.Variables().All(variable => run.ParameterFor(variable) is not null)
            ? term.Replace(variable => run.ParameterFor(variable)!)
            : null;

    private static List<Password> Passwords(StudiedProtocol protocol, Func<Term, bool> isSafe)
    {
        var model = protocol.Definition;
        var ofRoles =
            from stated in Protection.OfSecrets(model)
            where stated.Kind == AssumptionKind.Pnon
            select (stated.Role, Term: stated.Subject, stated.Source);
        var declarations = ofRoles.Concat(model.Goals.SelectMany(Unguessed)).ToList();

        // Whoever else holds the password may give a verifier away too.
        var ofHolders =
            from declared in declarations
            from role in model.Roles
            let same = declared.Term is Variable variable ? role.Named(variable.Name) : null
            where same is not null && role.StartsWith(same)
            select (Role: role, Term: (Term)same, declared.Source);

        // Half of a key pair is no password, and its other half would always count as a verifier.
        var passwords =
            from declared in declarations.Concat(ofHolders).DistinctBy(one => (one.Role, one.Term))
            where declared.Term.Sort.Kind != SortKind.AsymmetricKey && declared.Role.Has(declared.Term)
            where model.Roles.Contains(declared.Role)
            let view = protocol.ViewUpTo(declared.Role)
            where !view.Exposure.IsFresh(view.ValueOf(declared.Term))
            select Guess(view, declared.Term, declared.Source, isSafe);
        return [.. passwords.OfType<Password>().OrderByDescending(password => password.Premise.IsOverheard)];
    }

    private static Password? Guess(RoleView view, Term term, Source? source, Func<Term, bool> isSafe)
    {
        var overheard = Verifiers.Overheard(view, term, isSafe);
        var verifier = overheard ?? Verifiers.Elicited(view, term, isSafe) ?? Verifiers.OfInsider(view, term, isSafe);
        if (verifier is null)
        {
            return null;
        }

        var value = view.ValueOf(term);
        var holders =
            from strand in view.Run.Skeleton.Strands
            from part in strand.Role.Terms.Take(strand.Length).SelectMany(message => message.All())
            where part.IsAtom && strand.ValueOf(part) == value
            select (strand.Role, part.ToString());
        var premise = new Premise.NoGuessIsRight(view.Role, term, verifier, IsOverheard: overheard is not null);
        return new Password(premise, [.. holders], source ?? view.Role.Source);
    }

    /// <param name="Holders">Each role that has the password, with the term that it is there.</param>
    private sealed record Password(
        Premise.NoGuessIsRight Premise, HashSet<(Role Role, string Term)> Holders, Source? Source)
    {
        /// <summary>
        /// Whether a secret of a role may be this one. The branches of a holder spell it alike, and a joined protocol
        /// may use it under any name.
        /// </summary>
        public bool MayBe(Role role, AssumptionKind kind, Term secret) => Holders.Any(holder =>
            Families.Parts([role, holder.Role]).Count() == 1
                ? holder.Term == $"{secret}" && (holder.Role.Name == role.Name || holder.Role.HasOwnerOf(role))
                : kind == AssumptionKind.Pnon && Unification.MayUnify(secret, Premise.Password));
    }
}
