namespace ProtocolGoals.Formats.Cpsa;

/// <summary>Turns a text into its top-level forms: includes files, drops comments and expands macros.</summary>
internal sealed class Preprocessor
{
    private readonly Diagnostics _diagnostics;
    private readonly Macros _macros;
    private readonly List<string> _reading = [];
    private readonly List<SExpression> _forms = [];
    private int _includes;
    private long _includedLength;

    private Preprocessor(Diagnostics diagnostics) => (_diagnostics, _macros) = (diagnostics, new Macros(diagnostics));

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
                    _diagnostics.Attempt(() => _macros.Define((SList)form));
                    break;
                case "include":
                    Include((SList)form);
                    break;
                default:
                    _macros.Expand(form, _forms);
                    break;
            }
        }

        _reading.RemoveAt(_reading.Count - 1);
    }

    private void Include(SList form)
    {
        if (++_includes > InputLimits.Includes)
        {
            throw _diagnostics.Stop(
                $"More than {InputLimits.Includes} files are included, which is the limit. "
                    + "Include each file once, or join some.",
                form.Source);
        }

        (string Text, string Path)? file = null;
        _diagnostics.Attempt(() => file = Load(form));
        if (file is not var (text, path))
        {
            return;
        }

        _includedLength += text.Length;
        if (_includedLength > InputLimits.FileSize)
        {
            throw _diagnostics.Stop(
                $"The included files exceed {InputLimits.FileSize >> 20} MB together, which is the limit. "
                    + "Include only what this model needs.",
                form.Source);
        }

        Read(text, path);
    }

    // CPSA looks in its working directory, which is normally that of the outermost file.
    private string? Find(string name)
    {
        string[] innermostAndOutermost = [_reading[^1], _reading[0]];
        var paths = innermostAndOutermost.Select(reader => Path.Combine(Path.GetDirectoryName(reader) ?? "", name));
        return paths.Where(File.Exists).Select(Path.GetFullPath).FirstOrDefault();
    }

    private (string Text, string Path) Load(SList form)
    {
        if (form.Items is not [_, SString { Text: var name }])
        {
            throw form.Expected("(include \"FILE\")");
        }

        var path = Find(name) ?? throw form.Error(
            "IncludeNotFound",
            $"There is no file '{name}' to include. Give its path from the folder of {_reading[^1]}.");
        if (_reading.Exists(reader => File.Exists(reader) && Path.GetFullPath(reader) == path))
        {
            throw form.Error(
                "IncludeCycle",
                $"'{name}' is already being read, so it would include itself. Move what both files need into a third.");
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
}
