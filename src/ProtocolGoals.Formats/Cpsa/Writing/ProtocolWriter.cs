using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// Writes one protocol and its problems. What CPSA cannot say is reported, each with the thing that it belongs to.
/// </summary>
internal sealed class ProtocolWriter
{
    private const string DepartureCode = "CpsaReadsOtherwise";

    private readonly ProtocolDefinition _protocol;
    private readonly Diagnostics _diagnostics;
    private readonly Lexicon _lexicon;
    private readonly List<SExpression> _body = [];
    private readonly List<string> _leftOut = [];
    private readonly List<string> _misjudged = [];
    private readonly List<string> _departures = [];
    private List<(Source? Source, SList Form)> _problems = [];

    public ProtocolWriter(ProtocolDefinition protocol, Diagnostics diagnostics)
    {
        (_protocol, _diagnostics) = (protocol, diagnostics);
        _lexicon = new Lexicon(protocol, new Symbols<string>(name => name)[protocol.Name]);
        foreach (var role in protocol.Roles)
        {
            Attempt($"the role {role}", role.Source, () => _body.Add(RoleWriter.Write(role, _lexicon)));
        }

        if (PublisherRole.IsNeeded(protocol))
        {
            _lexicon.UsesExponents = true;
            _body.Add(PublisherRole.Write(_lexicon.UnusedRoleName(PublisherRole.Name)));
        }

        var names = new Symbols<(string Name, int Number)>(rule => rule.Name);
        foreach (var rule in protocol.Rules)
        {
            Attempt($"the rule {rule.Name}", rule.Source, () => AddRule(rule, names, []));
        }

        var hasHonestHolders = protocol.Standard || protocol.Atoms().Any(atom => Holding.ValueOf(atom) is not null);
        var ofHolders = hasHonestHolders ? HoldingRules.OnceShown(protocol.Roles) : [];
        foreach (var rule in protocol.Roles.SelectMany(RoleWriter.Rules).Concat(ofHolders))
        {
            Attempt($"the rule {rule.Name}", rule.Source, () => AddRule(rule, names, [SList.Of(RoleNotes.ForCpsa)]));
        }

        foreach (var departure in Departures.Of(protocol))
        {
            Warn(departure, protocol.Source);
        }
    }

    public bool UsesExponents => _lexicon.UsesExponents;

    public SearchLimits Limits => _protocol.Limits;

    /// <summary>Adds the protocol's points of view and goals, in the order of its file.</summary>
    public ProtocolWriter WithProblems()
    {
        foreach (var view in _protocol.PointsOfView)
        {
            Attempt(
                $"the point of view {view.Name}",
                view.Source,
                () => AddSkeleton(view.Name, CpsaStart.Of(view.Claim, _protocol), view.Source));
        }

        foreach (var goal in _protocol.Goals)
        {
            Attempt($"the goal {goal.Name}", goal.Source, () => _problems.Add((goal.Source, Write(goal))));
        }

        if (_problems.DistinctBy(problem => problem.Source?.Path).Count() == 1)
        {
            _problems = [.. _problems.OrderBy(problem => problem.Source?.Line)];
        }

        foreach (var standard in _protocol.Standard ? new Protocol(_protocol).Goals.Skip(_protocol.Goals.Length) : [])
        {
            AddStandardGoal(standard.Definition);
        }

        if (_leftOut.Count > 0)
        {
            var advice = "ProtocolGoals generates them again when it reads the file.";
            var warning = $"CPSA cannot state {_leftOut.Count} of the standard goals, which a comment lists. {advice}";
            _diagnostics.Warning(DepartureCode, $"{_protocol.Name}: {warning}", _protocol.Source);
        }

        return this;
    }

    public ProtocolWriter WithSkeletons(IEnumerable<Skeleton> skeletons)
    {
        foreach (var skeleton in skeletons)
        {
            Attempt($"the skeleton {skeleton.Name}", skeleton.Source, () => AddSkeleton(
                skeleton.Name,
                skeleton.Cases.Count > 0
                    ? skeleton.Body.WithoutScaffolding()
                    : throw Lexicon.Inexpressible($"There is no such skeleton: {skeleton.Reason}."),
                null));
        }

        return this;
    }

    /// <summary>The paragraphs of its text, in a file whose herald gives this algebra and these limits.</summary>
    public List<string> Print(string algebra, SearchLimits limits)
    {
        var notes = new List<SExpression>();
        Attempt(
            $"the protocol {_protocol.Name}",
            _protocol.Source,
            () => notes.AddRange(NoteWriter.OfProtocol(_protocol, _lexicon.Name, limits)));
        if (_lexicon.UsesTagVariables)
        {
            notes.Add(SList.Of(Language.TagsNote));
            Warn(Departures.TagVariables, _protocol.Source);
        }

        foreach (var (name, symbol) in _lexicon.Renamings)
        {
            Warn($"CPSA cannot have a sort or operator called '{name}', so the export calls it '{symbol}'. In a join "
                + "it is then not that of another model. Rename it in both, or export it as YAML.", _protocol.Source);
        }

        var note = SkeletonWriter.Field(Declarations.Extension, notes);
        var definition = SList.Of(
            ["defprotocol", _lexicon.Name, algebra, .. _body, .. _lexicon.LanguageField, .. note]);
        var comments = string.Concat(Caveats().Select(line => $";; {line}\n"));
        return [comments + Layout.Print(definition), .. _problems.Select(problem => Layout.Print(problem.Form))];
    }

    private IEnumerable<string> Caveats()
    {
        if (_protocol.Choices == Choices.Any)
        {
            yield return "This model has 'choices: any'. "
                + "CPSA leaves out the executions in which a role picks a value that it";
            yield return "has received, so it may prove more. The two agree if every value that a role picks is fresh.";
        }

        foreach (var departure in _departures)
        {
            yield return departure;
        }

        foreach (var name in _misjudged)
        {
            yield return "CPSA 4.4.6 takes (= STRAND STRAND) under exists to be true, "
                + $"so it may wrongly pass {TermNotation.Quote(name, '"')}.";
        }

        foreach (var name in _leftOut)
        {
            yield return $"CPSA cannot state the standard goal {TermNotation.Quote(name, '"')}. "
                + "ProtocolGoals generates it again.";
        }
    }

    private void AddRule(Rule rule, Symbols<(string Name, int Number)> names, SList[] marks)
    {
        var obstacle = Departures.Obstacle(rule.Sentence.Atoms);
        foreach (var (sentence, notes, refusal) in SentenceWriter.Write(rule.Sentence, _lexicon))
        {
            var name = names[(rule.Name, _body.Count)];
            var note = SkeletonWriter.Field(Declarations.Extension, [.. notes, .. marks]);
            var form = SList.Of(["defrule", name, sentence, .. note]);
            _body.Add(HiddenIf(obstacle ?? refusal, form, $"the rule {rule.Name}", rule.Source));
        }
    }

    private void AddSkeleton(string name, Preskeleton skeleton, Source? source)
    {
        var obstacle = CpsaStart.Obstacle(skeleton);
        if (obstacle is null)
        {
            CpsaStart.Check(skeleton);
        }

        var form = SkeletonWriter.Write(name, skeleton, _lexicon);
        _problems.Add((source, HiddenIf(obstacle, form, $"the skeleton {name}", source)));
    }

    /// <summary>
    /// The form itself, or if CPSA cannot state it, the form inside a comment that only this product reads.
    /// </summary>
    private SList HiddenIf(string? obstacle, SList form, string what, Source? source)
    {
        if (obstacle is null)
        {
            return form;
        }

        Warn($"CPSA will pass over {what}, since {obstacle}. ProtocolGoals reads it from a comment.", source);
        return Declarations.Wrap(form);
    }

    private void Warn(string departure, Source? source)
    {
        _diagnostics.Warning(DepartureCode, $"{_protocol.Name}: {departure}", source);

        // Users' names must not end the comment.
        var oneLine = departure.Select(character => PastedText.IsLineEnd(character) ? ' ' : character);
        _departures.Add(string.Concat(oneLine));
    }

    // Nothing is lost by leaving one out, since the note (standard) brings it back.
    private void AddStandardGoal(GoalDefinition goal)
    {
        try
        {
            var start = CpsaStart.Of(goal.Sentence.Hypothesis, _protocol);
            if (Departures.StopsCpsa(start) || Departures.Obstacle(goal.Sentence.Atoms) is not null)
            {
                _leftOut.Add(goal.Name);
            }
            else
            {
                _problems.Add((null, Write(goal)));
            }
        }
        catch (FormException)
        {
            _leftOut.Add(goal.Name);
        }
    }

    private SList Write(GoalDefinition goal)
    {
        var obstacle = Departures.Obstacle(goal.Sentence.Atoms);
        if (obstacle is null)
        {
            var start = CpsaStart.Of(goal.Sentence.Hypothesis, _protocol);
            CpsaStart.Check(start);
            if (Departures.StopsCpsa(start))
            {
                Warn($"CPSA may stop with an error at the goal {goal.Name}, since two of its runs are one and may "
                    + "match in several ways. Put that goal last, or export the model without it.", goal.Source);
            }
        }

        if (Departures.LosesKeys(goal))
        {
            Warn($"CPSA's syntax has no names for the keys of the goal {goal.Name}, so a proof of the export lacks "
                + "the caveat KeysSharedTogether. Test the original, or export it as YAML.", goal.Source);
        }

        if (goal.Sentence.Conclusion.Disjuncts.Any(Departures.IsMisjudged))
        {
            _misjudged.Add(goal.Name);
        }

        if (SentenceWriter.Write(goal.Sentence, _lexicon) is not [var (sentence, notes, refusal)])
        {
            throw Lexicon.Inexpressible(
                "Its hypothesis can hold in several ways, and CPSA starts from one skeleton. "
                    + "Write a goal for each case.");
        }

        var note = SList.Of([Declarations.Extension, .. NoteWriter.OfGoal(goal), .. notes]);
        var form = SList.Of("defgoal", _lexicon.Name, sentence, note);
        return HiddenIf(obstacle ?? refusal, form, $"the goal {goal.Name}", goal.Source);
    }

    private void Attempt(string what, Source? source, Action write)
    {
        try
        {
            write();
        }
        catch (FormException fault)
        {
            var (code, reason) = (fault.Finding.Code, fault.Finding.Message);
            _diagnostics.Error(code, $"Cannot write {what} in CPSA's syntax. {reason}", source);
        }
    }
}
