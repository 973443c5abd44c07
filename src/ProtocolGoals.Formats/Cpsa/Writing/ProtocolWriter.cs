using System.Globalization;
using ProtocolGoals.Logic;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>Writes one protocol and its problems. What CPSA cannot say is reported, each with the thing that it belongs to.</summary>
internal sealed class ProtocolWriter
{
    private readonly ProtocolDefinition _protocol;
    private readonly Diagnostics _diagnostics;
    private readonly Lexicon _lexicon;
    private readonly List<SExpression> _body = [];
    private readonly List<string> _leftOut = [];
    private readonly List<string> _misjudged = [];
    private List<(Source? Source, SList Form)> _problems = [];

    public ProtocolWriter(ProtocolDefinition protocol, Diagnostics diagnostics)
    {
        (_protocol, _diagnostics) = (protocol, diagnostics);
        _lexicon = new Lexicon(protocol, new Symbols<string>(name => name)[protocol.Name]);
        foreach (var role in protocol.Roles)
        {
            Attempt($"the role {role}", role.Source, () => _body.Add(RoleWriter.Write(role, _lexicon)));
        }

        var names = new Symbols<(string Name, int Number)>(rule => rule.Name);
        foreach (var rule in protocol.Rules.Concat(protocol.Roles.SelectMany(RoleWriter.Rules)))
        {
            Attempt($"the rule {rule.Name}", rule.Source, () =>
                SentenceWriter.Write(rule.Sentence, _lexicon).ForEach(
                    sentence => _body.Add(SList.Of("defrule", names[(rule.Name, _body.Count)], sentence))));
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
                () => AddSkeleton(view.Name, SkeletonWriter.StartOf(view.Claim, _protocol), view.Source));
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
        Attempt($"the protocol {_protocol.Name}", _protocol.Source, () => notes.AddRange(Notes(limits)));
        var definition = SList.Of(
            ["defprotocol", _lexicon.Name, algebra, .. _body, .. _lexicon.LanguageField, .. SkeletonWriter.Field(Declarations.Extension, notes)]);
        return [string.Concat(Caveats().Select(line => $";; {line}\n")) + Layout.Print(definition), .. _problems.Select(problem => Layout.Print(problem.Form))];
    }

    private IEnumerable<string> Caveats()
    {
        if (_protocol.Choices == Choices.Any)
        {
            yield return "This model has 'choices: any'. CPSA leaves out the executions in which a role picks a value that it";
            yield return "has received, so it may prove more. The two agree if every value that a role picks is fresh.";
        }

        foreach (var name in _misjudged)
        {
            yield return $"CPSA 4.4.6 takes (= STRAND STRAND) under exists to be true, so it may wrongly pass {Algebra.TermNotation.Quote(name, '"')}.";
        }

        foreach (var name in _leftOut)
        {
            yield return $"CPSA cannot state the standard goal {Algebra.TermNotation.Quote(name, '"')}. ProtocolGoals generates it again.";
        }
    }

    private IEnumerable<SList> Notes(SearchLimits herald) =>
    [
        .. SkeletonWriter.Field("name", _protocol.Name == _lexicon.Name ? [] : [Lexicon.Text(_protocol.Name)]),
        .. SkeletonWriter.Field(
            "description", _protocol.Description?.Replace('\t', ' ').ReplaceLineEndings("\n").Split('\n').Select(Lexicon.Text) ?? []),
        .. SkeletonWriter.Field("choices", _protocol.Choices == Choices.Any ? ["any"] : []),
        .. LimitsNote(_protocol.Limits == herald ? null : _protocol.Limits),
        .. AcceptNote(_protocol.Accepted),
        .. _protocol.Standard ? [SList.Of("standard")] : Array.Empty<SList>(),
        .. _protocol.Expectations.Select(expected => SList.Of("expect", Lexicon.Text(expected.Key), Spell(expected.Value))),
    ];

    private void AddSkeleton(string name, Preskeleton skeleton, Source? source) => _problems.Add((source, SList.Of(
    [
        .. SkeletonWriter.Write(skeleton, _lexicon).Items,
        .. SkeletonWriter.Field(Declarations.Extension, SkeletonWriter.Field("name", name.Length == 0 ? [] : [Lexicon.Text(name)])),
    ])));

    // Nothing is lost by leaving one out, since the note (standard) brings it back.
    private void AddStandardGoal(GoalDefinition goal)
    {
        try
        {
            // CPSA stops with an error when the hull of its start merges two strands that use bltk.
            var start = SkeletonWriter.StartOf(goal.Sentence.Hypothesis, _protocol);
            if (start.Strands.Any(strand => strand.Role.HasSharedKeys) && Hull.Of(start).Skeletons.Any(hull => hull.Strands.Length < start.Strands.Length))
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
        SkeletonWriter.Check(SkeletonWriter.StartOf(goal.Sentence.Hypothesis, _protocol));
        if (goal.Sentence.Conclusion.Disjuncts.Any(disjunct => !disjunct.Existentials.IsEmpty && disjunct.Atoms.Any(atom =>
            atom is RelationAtom { Relation: Relation.Col or Relation.Equal, First.Sort.Kind: Algebra.SortKind.Node }
            && !atom.Variables.Intersect(disjunct.Existentials).Any())))
        {
            _misjudged.Add(goal.Name);
        }

        return SentenceWriter.Write(goal.Sentence, _lexicon) is [var sentence]
            ? SList.Of("defgoal", _lexicon.Name, sentence, SList.Of(
            [
                Declarations.Extension,
                SList.Of("name", Lexicon.Text(goal.Name)),
                .. SkeletonWriter.Field("expect", goal.Expected == Verdict.Achieved ? [] : [Spell(goal.Expected)]),
                .. LimitsNote(goal.Limits),
                .. AcceptNote(goal.Accepted),
            ]))
            : throw Lexicon.Inexpressible("Its hypothesis can hold in several ways, and CPSA starts from one skeleton. Write a goal for each case.");
    }

    private static IEnumerable<SList> LimitsNote(SearchLimits? limits) =>
        limits is null
            ? []
            : [SList.Of("limits", limits.MaxStrands, limits.MaxSteps, new SString(limits.TimeoutSeconds.ToString(CultureInfo.InvariantCulture)))];

    private static IEnumerable<SList> AcceptNote(ImmutableArray<string> codes) =>
        SkeletonWriter.Field("accept", [.. codes]);

    private static string Spell(Verdict verdict) => verdict.ToString().ToLowerInvariant();

    private void Attempt(string what, Source? source, Action write)
    {
        try
        {
            write();
        }
        catch (FormException fault)
        {
            _diagnostics.Error(fault.Finding.Code, $"Cannot write {what} in CPSA's syntax. {fault.Finding.Message}", source);
        }
    }
}
