using ProtocolGoals.Formats.Notation;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>Reads a file in the syntax of CPSA 4. A goal or skeleton belongs to the latest protocol of the name that it gives.</summary>
internal sealed class CpsaReader
{
    private static readonly ImmutableArray<string> TopLevel = ["herald", "comment", "include", "defmacro", "defprotocol", "defskeleton", "defgoal"];

    private readonly Diagnostics _diagnostics = new();
    private readonly List<Model> _models = [];

    /// <summary>Null for a protocol with errors, whose goals cannot be read.</summary>
    private readonly Dictionary<string, Model?> _latest = [];

    /// <summary>By the protocol's name, so that two versions of one protocol do not give two goals the same name.</summary>
    private readonly Dictionary<string, DistinctNames> _problemNames = [];

    private SearchLimits _limits = new();

    /// <exception cref="ModelException">The text has errors. It lists them all.</exception>
    public static ReadResult Read(string text, string path)
    {
        var reader = new CpsaReader();
        reader.ReadForms(Preprocessor.Run(text, path, reader._diagnostics), path);
        reader._diagnostics.ThrowIfFailed();
        return new ReadResult(
            reader._models.ConvertAll(model => model.Definition with { Goals = [.. model.Goals], PointsOfView = [.. model.Views] }),
            reader._diagnostics.Findings);
    }

    private void ReadForms(List<SExpression> forms, string path)
    {
        // After a fault of syntax the forms are not what their author meant, and their errors would mislead.
        if (_diagnostics.ErrorCount > 0)
        {
            return;
        }

        _diagnostics.AttemptEach(forms, form =>
        {
            switch (form.Head)
            {
                case "herald":
                    ReadHerald((SList)form);
                    break;
                case "defprotocol":
                    ReadProtocol((SList)form);
                    break;
                case "defskeleton" or "defgoal":
                    ReadProblem((SList)form);
                    break;
                case not "comment":
                    throw form.Error(
                        "UnknownForm",
                        $"{form.Brief} cannot stand at the top level. {Spelling.Advice(form.Head ?? "", TopLevel, "top-level forms")} "
                            + "If it belongs to the form before, look for a ')' that closes that too early.");
            }
        });
        if (_diagnostics.ErrorCount == 0 && _models.Count == 0)
        {
            _diagnostics.Error("NoProtocol", "The file defines no protocol. Add a (defprotocol NAME basic (defrole …) …).", new Source(path, 1, 1));
        }
    }

    private void ReadHerald(SList form)
    {
        if (form.Items is not [_, SSymbol or SString, .. var options])
        {
            throw form.Expected("(herald TITLE OPTION …)");
        }

        _diagnostics.AttemptEach(options.Select(Declarations.Entry), option =>
        {
            if (option.Head is not ("bound" or "limit"))
            {
                Declarations.PassOver(option, Declarations.OfHerald, "a herald", _diagnostics);
            }
            else if (_latest.Count > 0)
            {
                _diagnostics.Warning(
                    "LateHerald", $"This {option.Head} has no effect after a protocol. Move the herald to the top of the file.", option.Source);
            }
            else
            {
                var value = option.Arguments is [SInteger { Value: > 0 } number]
                    ? number.Value
                    : throw option.Expected($"({option.Head} N) with N above 0");
                _limits = option.Head == "bound" ? _limits with { MaxStrands = value } : _limits with { MaxSteps = value };
            }
        });
    }

    private void ReadProtocol(SList form)
    {
        var name = (form.Items.ElementAtOrDefault(1) as SSymbol)?.Name ?? "";
        _latest[name] = null;
        _problemNames.TryAdd(name, new DistinctNames());
        if (ProtocolReader.Read(form, _limits, _diagnostics) is var (definition, vocabulary))
        {
            _models.Add(_latest[name] = new Model(definition, vocabulary, _problemNames[name]));
        }
    }

    private void ReadProblem(SList form)
    {
        if (form.Items is not [_, SSymbol name, .. var items])
        {
            throw form.Expected($"({form.Head} PROTOCOL …)");
        }

        if (!_latest.TryGetValue(name.Name, out var model))
        {
            throw name.Error(
                "UnknownProtocol",
                $"No protocol '{name}' is defined before this {form.Head}. {Spelling.Advice(name.Name, _latest.Keys, "protocols so far")}");
        }

        if (model is not null && form.Head == "defskeleton")
        {
            ReadSkeleton(model, form, items);
        }
        else if (model is not null)
        {
            ReadGoals(model, form, items);
        }
    }

    private void ReadSkeleton(Model model, SList form, ImmutableArray<SExpression> items)
    {
        if (SkeletonReader.Read(form, model.Vocabulary, _diagnostics) is { } claim)
        {
            var view = Declarations.Extensions(items).Aggregate(new PointOfView(ProblemNames.Of(claim), claim, form.Source), ExtensionNotes.Apply);
            model.Views.Add(view with { Name = model.Names.Take(view.Name) });
        }

        _diagnostics.AttemptEach(
            items.Where(item => item.Head is "goal" or "goals").SelectMany(goals => ((SList)goals).Arguments),
            sentence => ReadGoal(model, sentence, sentence.Source, []));
    }

    private void ReadGoals(Model model, SList form, ImmutableArray<SExpression> items)
    {
        if (items.IsEmpty)
        {
            throw form.Expected("(defgoal PROTOCOL (forall …) …)");
        }

        var notes = items[1..].Where(item => item.Head != "forall").ToList();
        var extensions = Declarations.Extensions(notes).ToList();
        _diagnostics.AttemptEach(
            items.Except(notes), sentence => ReadGoal(model, sentence, sentence == items[0] ? form.Source : sentence.Source, extensions));
        _diagnostics.AttemptEach(notes, note => Declarations.PassOver(Declarations.Entry(note), ["forall"], "a goal", _diagnostics));
    }

    private void ReadGoal(Model model, SExpression form, Source? source, List<SList> extensions)
    {
        if (SentenceReader.ReadGoal(form, model.Vocabulary, _diagnostics) is { } sentence)
        {
            var goal = extensions.Aggregate(new GoalDefinition(ProblemNames.Of(sentence), sentence, Source: source), ExtensionNotes.Apply);
            model.Goals.Add(goal with { Name = model.Names.Take(goal.Name) });
        }
    }

    /// <summary>A protocol, and the goals and points of view that have been read for it so far.</summary>
    private sealed record Model(ProtocolDefinition Definition, Vocabulary Vocabulary, DistinctNames Names)
    {
        public List<GoalDefinition> Goals { get; } = [];

        public List<PointOfView> Views { get; } = [];
    }
}
