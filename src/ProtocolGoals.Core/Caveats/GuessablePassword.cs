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
        var guessable = Guessable(WithGoal(held.Goal, byRules), new GoalGuards(held), held.Options);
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
            && held.Runs.Any(run => GoalGuards.InRole(run, assumption.Term) is { } term
                && IsPassword(run.Role, assumption.Kind, term));
    }

    public static IEnumerable<StandingPremise> InModel(StudiedProtocol protocol, SearchOptions options) =>
        from found in Guessable(protocol, new GoalGuards(held: null), options)
            .DistinctBy(found => $"{found.Premise.Password}")
        select new StandingPremise(found.Premise, found.Password.Source);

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
            let term = run.Role.IsListener ? null : GoalGuards.InRole(run, assumption.Term)
            where term is not null
            select (new Held(run.Role, term), assumption.Source ?? goal.Source);
    }

    /// <summary>The passwords that have a verifier, first those for which an eavesdropper gets one.</summary>
    private static List<(Password Password, Premise.NoGuessIsRight Premise)> Guessable(
        StudiedProtocol protocol, GoalGuards guards, SearchOptions options)
    {
        var ofRoles =
            from stated in Protection.OfSecrets(protocol.Definition)
            where stated.Kind == AssumptionKind.Pnon
            select (new Held(stated.Role, stated.Subject), stated.Source);
        var declarations = ofRoles.Concat(protocol.Definition.Goals.SelectMany(Unguessed));
        return
        [
            .. from password in Password.Among([.. declarations], protocol)
               let premise = Guess(password, protocol, guards, options)
               where premise is not null
               orderby premise.IsOverheard descending
               select (password, premise),
        ];
    }

    private static Premise.NoGuessIsRight? Guess(
        Password password, StudiedProtocol protocol, GoalGuards guards, SearchOptions options)
    {
        var guessers = password.Holders.ConvertAll(held =>
            (Held: held, Guesser: new Guesser(protocol.ViewUpTo(held.Role), held.Term, guards)));
        return First(guesser => guesser.Overhear(), isOverheard: true)
            ?? First(guesser => guesser.Elicit(protocol.Model, options), isOverheard: false)
            ?? First(guesser => guesser.TakePart(), isOverheard: false);

        Premise.NoGuessIsRight? First(Func<Guesser, Term?> find, bool isOverheard) => (
            from attempt in guessers
            let verifier = find(attempt.Guesser)
            where verifier is not null
            select new Premise.NoGuessIsRight(attempt.Held.Role, attempt.Held.Term, verifier, isOverheard))
            .FirstOrDefault();
    }
}
