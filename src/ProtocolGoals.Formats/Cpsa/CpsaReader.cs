using ProtocolGoals.Formats.Notation;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// Reads a file in the syntax of CPSA 4. A goal or skeleton belongs to the latest protocol of the name that it gives.
/// </summary>
internal sealed class CpsaReader
{
    private static readonly ImmutableArray<string> TopLevel =
        ["herald", "comment", "include", "defmacro", "defprotocol", "defskeleton", "defgoal"];

    private readonly Diagnostics _diagnostics = new();
    private readonly List<CpsaModel> _models = [];

    /// <summary>Null for a protocol with errors, whose goals cannot be read.</summary>
    private readonly Dictionary<string, CpsaModel?> _latest = [];

    /// <summary>
    /// By the protocol's name, so that two versions of one protocol do not give two goals the same name.
    /// </summary>
    private readonly Dictionary<string, DistinctNames> _problemNames = [];

    private SearchLimits _limits = new();

    /// <summary>How many of the errors cost only a goal or a skeleton. Input past a limit is refused whole.</summary>
    private int _problemErrors;

    /// <summary>The protocols, without the goals and skeletons that have errors.</summary>
    /// <exception cref="ModelException">It has errors outside goals and skeletons. This lists them all.</exception>
    public static ReadResult Read(string text, string path)
    {
        var reader = new CpsaReader();
        var diagnostics = reader._diagnostics;
        reader.ReadForms(Preprocessor.Run(text, path, diagnostics), path);
        if (diagnostics.ErrorCount > reader._problemErrors || reader._models.Count == 0)
        {
            diagnostics.ThrowIfFailed();
        }

        var isError = diagnostics.Findings.ToLookup(finding => finding.Severity == Severity.Error);
        return new ReadResult(reader._models.ConvertAll(model => model.ToDefinition()), [.. isError[false]])
        {
            Errors = [.. isError[true]],
        };
    }

    private static bool IsProblem(SExpression form) => form.Head is "defskeleton" or "defgoal";

    private void ReadForms(List<SExpression> forms, string path)
    {
        _diagnostics.AddRange(forms.Where(form => !IsProblem(form)).SelectMany(SFault.Within));

        // After a fault of syntax the forms are not what their author meant, and their errors would mislead.
        if (_diagnostics.ErrorCount > 0)
        {
            _diagnostics.AddRange(forms.Where(IsProblem).SelectMany(SFault.Within));
            return;
        }

        _diagnostics.AttemptEach(forms, ReadForm);
        if (_diagnostics.ErrorCount == 0 && _models.Count == 0)
        {
            _diagnostics.Error(
                "NoProtocol",
                "The file defines no protocol. Add a (defprotocol NAME basic (defrole …) …).",
                new Source(path, 1, 1));
        }
    }

    private void ReadForm(SExpression form)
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
                var advice = Spelling.Advice(form.Head ?? "", TopLevel, "top-level forms");
                throw form.Error(
                    "UnknownForm",
                    $"{form.Brief} cannot stand at the top level. {advice} "
                        + "If it belongs to the form before, look for a ')' that closes that too early.");
        }
    }

    private void ReadHerald(SList form)
    {
        if (form.Items is not [_, SSymbol or SString, .. var options])
        {
            throw form.Expected("(herald TITLE OPTION …)");
        }

        _diagnostics.AttemptEach(options.Select(Declarations.Entry), ReadOption);
    }

    private void ReadOption(SList option)
    {
        if (option.Head is not ("bound" or "limit"))
        {
            Declarations.PassOver(option, Declarations.OfHerald, "a herald", _diagnostics);
            return;
        }

        if (_latest.Count > 0)
        {
            _diagnostics.Warning(
                "LateHerald",
                $"This {option.Head} has no effect after a protocol. Move the herald to the top of the file.",
                option.Source);
            return;
        }

        var value = option.Arguments is [SInteger { Value: > 0 } number]
            ? number.Value
            : throw option.Expected($"({option.Head} N) with N above 0");
        _limits = option.Head == "bound" ? _limits with { MaxStrands = value } : _limits with { MaxSteps = value };
    }

    private void ReadProtocol(SList form)
    {
        var name = (form.Items.ElementAtOrDefault(1) as SSymbol)?.Name ?? "";
        _latest[name] = null;
        _problemNames.TryAdd(name, new DistinctNames());
        if (ProtocolReader.Read(form, _limits, _diagnostics) is var (definition, vocabulary))
        {
            _models.Add(_latest[name] = new CpsaModel(definition, vocabulary, _problemNames[name]));
        }
    }

    /// <summary>
    /// Reads a goal or a skeleton. Its errors stay with its protocol, and cost the file nothing else.
    /// </summary>
    private void ReadProblem(SList form)
    {
        var own = new Diagnostics();
        CpsaModel? model = null;
        own.Attempt(() => model = ModelOf(form));
        own.AddRange(SFault.Within(form));
        if (model is not null && own.ErrorCount == 0)
        {
            own.Attempt(() => new ProblemReader(model, own).Read(form));
        }

        // A problem that names no known protocol may have been meant for any of them.
        var errors = own.Findings.Where(finding => finding.Severity == Severity.Error).ToList();
        foreach (var affected in model is null ? _models : [model])
        {
            affected.Errors.UnionWith(errors);
        }

        _problemErrors += errors.Count(error => error.Code != "LimitExceeded");
        _diagnostics.AddRange(own.Findings);
    }

    private CpsaModel? ModelOf(SList problem)
    {
        if (problem.Items is not [_, SSymbol name, ..])
        {
            throw problem.Expected($"({problem.Head} PROTOCOL …)");
        }

        return _latest.TryGetValue(name.Name, out var model) ? model : throw name.Error(
            "UnknownProtocol",
            $"No protocol '{name}' is defined before this {problem.Head}. "
                + Spelling.Advice(name.Name, _latest.Keys, "protocols so far"));
    }
}
