using ProtocolGoals.Formats.Cpsa;
using ProtocolGoals.Formats.Diagrams;
using ProtocolGoals.Formats.Reports;
using ProtocolGoals.Formats.Yaml;

namespace ProtocolGoals.Formats;

/// <summary>The one list of file formats. Readers, exporters, audits of folders and errors all go by it.</summary>
internal static class FileFormats
{
    public static readonly FileFormat Yaml = new("Yaml", [".yaml", ".yml"])
    {
        ReadModels = (text, path) => YamlReader.Read(text, path),
        WriteModels = (protocols, _) => YamlWriter.Write(protocols),
    };

    public static readonly FileFormat Cpsa = new("Cpsa", [".scm", ".lsp", ".lisp"])
    {
        Recognizes = text => text.AsSpan().TrimStart('\uFEFF').TrimStart() is ['(' or ';', ..],
        ReadModels = (text, path) => CpsaReader.Read(text, path),
        WriteModels = (protocols, warn) => CpsaWriter.Write(protocols, warn.Invoke),
        WriteSkeletons = (shown, warn) => CpsaWriter.Write([.. shown.Select(one => one.Skeleton)], warn.Invoke),
    };

    public static readonly FileFormat Json = new("Json", [".json"])
    {
        ReadReport = (text, path, cancellation) => JsonReport.Read(text, path, cancellation),
        WriteReport = (report, _) => JsonReport.Write(report),
        WriteSkeletons = (shown, _) => Picture.ToJson([.. shown.Select(one => one.ToPicture())]),
    };

    // The first that can do a job is its default. The first whose extension fits is a path's, so Sarif precedes Json.
    private static readonly FileFormat[] All =
    [
        Yaml,
        new("Html", [".html", ".htm"])
        {
            WriteReport = (report, folder) => HtmlReport.Write(report, folder),
        },
        new("Markdown", [".md", ".markdown"])
        {
            WriteReport = (report, folder) => MarkdownReport.Write(report, folder),
        },
        new("Sarif", [".sarif", ".sarif.json"])
        {
            WriteReport = (report, folder) => SarifReport.Write(report, folder),
        },
        new("Svg", [".svg"])
        {
            WriteSkeletons = (shown, _) => SvgWriter.Write(Diagrams(shown)),
        },
        new("Dot", [".dot", ".gv"])
        {
            WriteSkeletons = (shown, _) => DotWriter.Write(Diagrams(shown)),
        },
        new("Mermaid", [".mmd", ".mermaid"])
        {
            WriteSkeletons = (shown, _) => MermaidWriter.Write(Diagrams(shown)),
        },
        Json,
        new("JUnit", [".xml"])
        {
            WriteReport = (report, folder) => JUnitReport.Write(report, folder),
        },
        Cpsa,
    ];

    public static FileFormat[] ModelReaders => Array.FindAll(All, format => format.ReadModels is not null);

    public static FileFormat[] ModelWriters => Array.FindAll(All, format => format.WriteModels is not null);

    public static FileFormat[] ReportReaders => Array.FindAll(All, format => format.ReadReport is not null);

    public static FileFormat[] ReportWriters => Array.FindAll(All, format => format.WriteReport is not null);

    public static FileFormat[] SkeletonWriters => Array.FindAll(All, format => format.WriteSkeletons is not null);

    public static FileFormat? Named(this FileFormat[] formats, string name) =>
        Array.Find(formats, format => format.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static FileFormat? OfPath(this FileFormat[] formats, string path) =>
        Array.Find(formats, format => format.IsFormatOf(path));

    /// <summary>The format of a file to read: that of its name, else that of its text, else the default.</summary>
    public static FileFormat OfFile(this FileFormat[] formats, string path, string text) =>
        formats.OfPath(path) ?? Array.Find(formats, format => format.Recognizes?.Invoke(text) == true) ?? formats[0];

    public static string[] Extensions(this FileFormat[] formats) => [.. formats.SelectMany(one => one.Extensions)];

    private static List<Diagram> Diagrams(IReadOnlyList<Exhibit> shown) =>
        [.. shown.Select(one => one.ToPicture().ToDiagram())];
}
