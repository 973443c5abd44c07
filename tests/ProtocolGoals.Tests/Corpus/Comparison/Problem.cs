using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Cpsa;
using ProtocolGoals.Models;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Corpus;

/// <summary>
/// What CPSA searches from: a top-level <c>defskeleton</c>, or the first sentence of a <c>defgoal</c>.
/// </summary>
internal sealed record Problem(
    Protocol Protocol,
    PointOfView View,
    Goal? Goal,
    SList? Herald,
    SList ProtocolForm,
    SList Form)
{
    private static readonly string[] Extensions = [".scm", ".lsp", ".lisp"];

    public string Name => $"{Path.GetFileName(Form.Source!.Path)}:{Form.Source.Line}";

    /// <summary>Whether the herald tells CPSA to leave out the shapes that satisfy the goal.</summary>
    public bool StopsWhenSatisfied => Goal is not null && HasOption("goals-sat");

    /// <summary>A file for CPSA that has this problem alone.</summary>
    public string Text => $"{Herald}\n{ProtocolForm}\n{Form}\n";

    /// <summary>A file itself, or the CPSA files under a folder, sorted.</summary>
    public static IEnumerable<string> FilesAt(string path) => !Directory.Exists(path)
        ? [path]
        : Directory.EnumerateFiles(path, "*", SearchOption.AllDirectories)
            .Where(file => Extensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase))
            .Order(StringComparer.Ordinal);

    public static List<Problem> InFile(string path) => In(TextFile.Read(path), path);

    /// <summary>The problems of a text, in order.</summary>
    public static List<Problem> In(string text, string path)
    {
        var definitions = new Queue<ProtocolDefinition>(CpsaReader.Read(text, path).Protocols);
        var latest = new Dictionary<string, Remaining>();
        var forms = Preprocessor.Run(text, path, new Diagnostics()).Cast<SList>().ToList();
        var herald = forms.Find(form => form.Head == "herald");
        var problems = new List<Problem>();
        foreach (var form in forms)
        {
            if (form.Head == "defprotocol")
            {
                var protocol = new Protocol(definitions.Dequeue());
                var views = new Queue<PointOfView>(protocol.Definition.PointsOfView);
                latest[$"{form.Items[1]}"] = new Remaining(protocol, form, views, new(protocol.Goals));
            }
            else if (form.Head is "defskeleton" or "defgoal")
            {
                var (protocol, protocolForm, views, goals) = latest[$"{form.Items[1]}"];
                var goal = form.Head == "defgoal" ? Next(goals, form.Source!) : null;
                var view = goal is null ? views.Dequeue() : new(goal.Name, goal.Sentence.Hypothesis, goal.Source);
                problems.Add(new Problem(protocol, view, goal, herald, protocolForm, form));
            }
        }

        return problems;
    }

    public bool HasOption(string name) => Herald?.Items.Any(option => option.Head == name) == true;

    public Skeleton Start() => Skeleton.Of(Protocol, View, takeHull: true, Goal);

    /// <summary>The search that CPSA does for this problem.</summary>
    public Analysis Search(SearchOptions options) =>
        Analysis.Run(Start(), options, StopsWhenSatisfied ? Goal!.Sentence.Conclusion : null);

    private static Goal Next(Queue<Goal> goals, Source source)
    {
        while (goals.Peek().Source != source)
        {
            goals.Dequeue();
        }

        return goals.Dequeue();
    }

    /// <summary>A protocol, with those of its problems whose forms are still to come.</summary>
    private sealed record Remaining(Protocol Protocol, SList Form, Queue<PointOfView> Views, Queue<Goal> Goals);
}
