namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// Turns a text into its top-level forms: includes files, drops comments, expands macros and then splices. An expanded
/// form keeps the places of its pieces, so an error points into the macro or at its argument, whichever is at fault.
/// </summary>
internal sealed class Preprocessor
{
    public const string Splice = "^";

    private readonly Diagnostics _diagnostics;
    private readonly Dictionary<string, Macro> _macros = [];
    private readonly List<string> _reading = [];
    private readonly List<SExpression> _forms = [];
    private int _includes;
    private long _includedLength;

    private Preprocessor(Diagnostics diagnostics) => _diagnostics = diagnostics;

    public static List<SExpression> Run(string text, string path, Diagnostics diagnostics)
    {
        var preprocessor = new Preprocessor(diagnostics);
        preprocessor.Read(text, path);
        return preprocessor._forms;
    }

    private void Read(string text, string path)
    {
        _reading.Add(path);
        foreach (var form in SExpressionParser.Parse(text, path, _diagnostics).Select(Declarations.Unwrap))
        {
            switch (form.Head)
            {
                case "comment":
                    break;
                case "defmacro" or "include" when SFault.Within(form).Any():
                    _diagnostics.AddRange(SFault.Within(form));
                    break;
                case "defmacro":
                    _diagnostics.Attempt(() => Define((SList)form));
                    break;
                case "include":
                    Include((SList)form);
                    break;
                default:
                    Expand(form, _forms, 0);
                    break;
            }
        }

        _reading.RemoveAt(_reading.Count - 1);
    }

    private void Define(SList form)
    {
        if (form.Items is not [_, SList { Head: { } name } pattern, var body] || !pattern.Items.All(item => item is SSymbol))
        {
            throw form.Expected("(defmacro (NAME PARAMETER …) BODY), with one body: join several as (^ FIRST SECOND)");
        }

        var parameters = new Dictionary<string, int>();
        for (var i = 1; i < pattern.Items.Length; i++)
        {
            parameters.TryAdd(((SSymbol)pattern.Items[i]).Name, i);
        }

        _macros[name] = new Macro(pattern, parameters, body);
    }

    private void Include(SList form)
    {
        if (++_includes > InputLimits.Includes)
        {
            throw _diagnostics.Stop(
                $"More than {InputLimits.Includes} files are included, which is the limit. Include each file once, or join some.", form.Source);
        }

        (string Text, string Path)? file = null;
        _diagnostics.Attempt(() => file = Load(form));
        if (file is var (text, path))
        {
            if ((_includedLength += text.Length) > InputLimits.FileSize)
            {
                throw _diagnostics.Stop(
                    $"The included files exceed {InputLimits.FileSize >> 20} MB together, which is the limit. Include only what this model needs.",
                    form.Source);
            }

            Read(text, path);
        }
    }

    // CPSA looks in its working directory, which is normally that of the outermost file.
    private (string Text, string Path) Load(SList form)
    {
        if (form.Items is not [_, SString { Text: var name }])
        {
            throw form.Expected("(include \"FILE\")");
        }

        var path = new[] { _reading[^1], _reading[0] }.Select(reader => Path.Combine(Path.GetDirectoryName(reader) ?? "", name))
            .FirstOrDefault(File.Exists)
            ?? throw form.Error("IncludeNotFound", $"There is no file '{name}' to include. Give its path from the folder of {_reading[^1]}.");
        path = Path.GetFullPath(path);
        if (_reading.Exists(reader => File.Exists(reader) && Path.GetFullPath(reader) == path))
        {
            throw form.Error("IncludeCycle", $"'{name}' is already being read, so it would include itself. Move what both files need into a third.");
        }

        try
        {
            return (TextFile.Read(path), path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw form.Error("IncludeUnreadable", $"'{name}' cannot be read. {failure.Message}");
        }
    }

    /// <summary>Adds the expansion of an expression to a list: one item, or any number if it is spliced.</summary>
    private void Expand(SExpression expression, List<SExpression> into, int depth)
    {
        var call = expression;
        while (expression.Head is { } name && _macros.TryGetValue(name, out var macro))
        {
            var arguments = ((SList)expression).Items;
            if (arguments.Length != macro.Pattern.Items.Length)
            {
                _diagnostics.Spend(macro.Pattern.Items.Length, call.Source);
                into.Add(new SFault(
                    "MacroArity",
                    $"The macro {name} is used as {macro.Pattern}, but here it has {arguments.Length - 1} arguments.",
                    expression.Source));
                return;
            }

            CheckDepth(call, ++depth);
            expression = Substitute(macro.Body, macro, arguments);
        }

        _diagnostics.Spend(1, call.Source);
        if (expression is not SList list)
        {
            into.Add(expression);
            return;
        }

        CheckDepth(call, depth);
        var isSpliced = list.Head == Splice;
        var items = isSpliced ? into : new List<SExpression>(list.Items.Length);
        foreach (var item in list.Items.AsSpan()[(isSpliced ? 1 : 0)..])
        {
            Expand(item, items, depth + 1);
        }

        if (!isSpliced)
        {
            into.Add(items.SequenceEqual(list.Items) ? list : new SList([.. items], list.Source));
        }
    }

    private void CheckDepth(SExpression call, int depth)
    {
        if (depth > InputLimits.Nesting)
        {
            throw _diagnostics.Stop(
                $"Macros and lists are nested more than {InputLimits.Nesting} deep at {call.Brief}, which is the limit. A macro must not use itself.",
                call.Source);
        }
    }

    private SExpression Substitute(SExpression body, Macro macro, ImmutableArray<SExpression> arguments)
    {
        _diagnostics.Spend(1, arguments[0].Source);
        return body switch
        {
            SSymbol symbol when macro.Parameters.TryGetValue(symbol.Name, out var index) => arguments[index],
            SList list => new SList(ImmutableArray.CreateRange(list.Items, item => Substitute(item, macro, arguments)), list.Source),
            _ => body,
        };
    }

    /// <summary>A macro, with each parameter's index in its pattern.</summary>
    private sealed record Macro(SList Pattern, Dictionary<string, int> Parameters, SExpression Body);
}
