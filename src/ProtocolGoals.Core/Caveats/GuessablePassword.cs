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

        var isWidened = !ReferenceEquals(held.Goal, held.Asked);

        // A rule may guard a value that the goal does not name.
        held = held.NamingAllForRules();
        var effects = RuleEffects.On(held.Goal).ToList();
        var byRules = effects.FindAll(IsUnguessed);
        var protocol = WithGoal(held.Goal, byRules);
        var hypothesis = held.Goal.Sentence.Hypothesis.Atoms.AddRange(effects);
        var candidates = Passwords(protocol).Where(password => !isWidened || IsAskedAbout(password, held));
        var guessable = Guessable(candidates, protocol, held.Options, password =>
            RunsWith(password, held).Select(run => GuardedRun.Of(run, hypothesis, protocol)));
        var passwords = guessable.ConvertAll(found => found.Password);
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
        return new Doubt(guessable[0].Premise, wider.WithPrologues(Publishing).OnlyGoal());

        // Nobody can guess a fresh value, so its maker gives it away.
        RoleEvent? Publishing(Role role) =>
            passwords.Select(password => password.MadeBy(role)).OfType<Term>().ToArray() is [_, ..] made
                ? new RoleEvent(Direction.Send, Terms.Concatenation(made), null, role.Source)
                : null;

        bool IsPassword(Role role, AssumptionKind kind, Term term) =>
            passwords.Exists(password => password.MayBe(role, kind, term));

        bool MayGuard(Atom atom) => atom is AssumptionAtom { Kind: AssumptionKind.Pnon } concluded
            && guessed.Exists(password => Unification.MayUnify(password.Term, concluded.Term));

        bool HasHonestHolders(Atom atom) => Holding.ValueOf(atom) is { } name
            && passwords.SelectMany(password => password.Holders).Any(holder => $"{holder.Term}" == name);

        bool KeepsSecret(Atom atom) =>
            atom is AssumptionAtom assumption
            && assumption.Kind.IsSafety()
            && held.Runs.Any(run => run.InRole(assumption.Term) is { } term
                && IsPassword(run.Role, assumption.Kind, term));
    }

    public static IEnumerable<StandingPremise> InModel(StudiedProtocol protocol, SearchOptions options)
    {
        return Guessable(Passwords(protocol), protocol, options, SafeRuns)
            .DistinctBy(found => $"{found.Premise.Password}")
            .Select(found => new StandingPremise(found.Premise, found.Password.Source));

        IEnumerable<GuardedRun> SafeRuns(Password password) =>
            [GuardedRun.Safe(protocol.ViewUpTo(password.Holders[0].Role), protocol)];
    }

    /// <summary>A wider reading assumes Pnon of keys too, which does not make passwords of them.</summary>
    private static bool IsAskedAbout(Password password, HeldGoal held)
    {
        var asked = (held with { Goal = held.Asked }).NamingAllForRules().Goal;
        var declared = Declarations(WithGoal(asked, [.. RuleEffects.On(asked).Where(IsUnguessed)]));
        return declared.Any(one => password.Holders.Exists(holder => $"{holder.Term}" == $"{one.Held.Term}"));
    }

    private static bool IsUnguessed(AssumptionAtom atom) => atom.Kind == AssumptionKind.Pnon;

    private static List<Password> Passwords(StudiedProtocol protocol) =>
        Password.Among([.. Declarations(protocol)], protocol);

    /// <summary>The terms that the roles, rules and goals of a protocol call unguessable.</summary>
    private static IEnumerable<(Held Held, Source? Source)> Declarations(StudiedProtocol protocol)
    {
        var ofRoles =
            from stated in Protection.OfSecrets(protocol.Definition)
            where stated.Kind == AssumptionKind.Pnon
            select (new Held(stated.Role, stated.Subject), stated.Source);
        return ofRoles.Concat(protocol.Definition.Goals.SelectMany(Unguessed));
    }

    /// <summary>A standard goal is about its first run. In any other, each run of a holder counts.</summary>
    private static List<RoleAtom> RunsWith(Password password, HeldGoal held)
    {
        var runs = held.Runs.Take(held.Goal.Definition.IsStandard ? 1 : int.MaxValue).ToList();
        return runs.FindAll(run => password.TermsIn(run.Role).Any()) is [_, ..] holders ? holders : runs;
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
    private static IEnumerable<(Held Held, Source? Source)> Unguessed(GoalDefinition goal)
    {
        // A standard goal makes up its Pnon, which does not show that the author takes the value for a password.
        var atoms = goal.IsStandard ? [] : goal.Sentence.Hypothesis.Atoms;
        var revealed = Revelation.TermsIn(atoms);
        return
            from assumption in atoms.OfType<AssumptionAtom>()
            where assumption.Kind == AssumptionKind.Pnon && !revealed.Contains(assumption.Term)
            from run in atoms.OfType<RoleAtom>()
            let term = run.Role.IsListener ? null : run.InRole(assumption.Term)
            where term is not null
            select (new Held(run.Role, term), assumption.Source ?? goal.Source);
    }

    /// <summary>The passwords that have a verifier, first those for which an eavesdropper gets one.</summary>
    private static List<(Password Password, Premise.NoGuessIsRight Premise)> Guessable(
        IEnumerable<Password> candidates,
        StudiedProtocol protocol,
        SearchOptions options,
        Func<Password, IEnumerable<GuardedRun>> runsFor) =>
    [
        .. from password in candidates
           let runs = WithOtherProtocols([.. runsFor(password)], password, protocol)
           let premise = Guess(password, runs, protocol.Model, options)
           where premise is not null
           orderby premise.IsOverheard descending
           select (password, premise),
    ];

    /// <summary>A holder that is in none of these runs is of a joined protocol, whose own keys are safe.</summary>
    private static IEnumerable<GuardedRun> WithOtherProtocols(
        List<GuardedRun> runs, Password password, StudiedProtocol protocol) => runs.Concat(
            from holder in password.Holders
            where !runs.Exists(run => Families.Parts([run.View.Role, holder.Role]).Count() == 1)
            select GuardedRun.Safe(protocol.ViewUpTo(holder.Role), protocol));

    private static Premise.NoGuessIsRight? Guess(
        Password password, IEnumerable<GuardedRun> runs, Model model, SearchOptions options)
    {
        var guessers = (
            from run in runs
            from strand in run.View.Run.Skeleton.Strands
            from secret in password.TermsIn(strand.Role)
            where strand.Role.HeightOf(secret) <= strand.Length
            select new Guesser(run, strand, secret)).ToList();
        return First(guesser => guesser.Overhear(), isOverheard: true)
            ?? First(guesser => guesser.TakePart(), isOverheard: false)
            ?? First(guesser => guesser.Elicit(model, options), isOverheard: false);

        Premise.NoGuessIsRight? First(Func<Guesser, Term?> find, bool isOverheard) => (
            from guesser in guessers
            let verifier = find(guesser)
            where verifier is not null
            select new Premise.NoGuessIsRight(guesser.Role, guesser.Secret, verifier, isOverheard)).FirstOrDefault();
    }
}
