using System.Globalization;
using System.Text.RegularExpressions;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Benchmarks;

/// <summary>The command line.</summary>
internal sealed record Settings
{
    public const string Usage = """
        ProtocolGoals.Benchmarks [compare] FILE-OR-FOLDER... [OPTION...]

        Times the search on CPSA files and checks its answers.
        With 'compare' it prints one line for each problem instead.

          --cpsa PATH       run this cpsa4 too; without it, answers are checked against NAME.json where there is one
          --threads N       threads for both tools (1)
          --timeout S       seconds for one problem, for both tools (60)
          --steps N         the step limit of both tools, in place of the herald's
          --match REGEX     only files whose path matches
          --rows A,B        only these parts: files, cut-off, timed-out, verdicts, threads, scaling, start-up, repeats
          --pwsh PATH       the PowerShell for the rows start-up and repeats (pwsh)
          --quick           leave out the problems that CPSA is known not to finish
          --verbose         with compare, print every fault in full
        """;

    private const int CpsaStepLimit = 2000;

    public static readonly string[] AllRows =
        ["files", "cut-off", "timed-out", "verdicts", "threads", "scaling", "start-up", "repeats"];

    public string Mode { get; init; } = "benchmark";

    public ImmutableList<string> Paths { get; init; } = [];

    public string? Cpsa { get; init; }

    public int Threads { get; init; } = 1;

    public double TimeoutSeconds { get; init; } = 60;

    public int? Steps { get; init; }

    public string Match { get; init; } = "";

    public string[] Rows { get; init; } = AllRows;

    public string Pwsh { get; init; } = "pwsh";

    public bool Quick { get; init; }

    public bool Verbose { get; init; }

    /// <summary>In the mode 'once', the indices of the file's problems to run.</summary>
    public int[] Only { get; init; } = [];

    public SearchOptions Options => new() { Threads = Threads, TimeoutSeconds = TimeoutSeconds, MaxSteps = Steps };

    public List<string> Files => [.. Paths.SelectMany(Problem.FilesAt).Where(file => Regex.IsMatch(file, Match))];

    /// <summary>
    /// Options with the step limit that CPSA has for a problem, which is lower than ours unless a herald gives one.
    /// </summary>
    public SearchOptions AsCpsa(Problem problem) =>
        Options with { MaxSteps = Steps ?? (problem.HasOption("limit") ? null : CpsaStepLimit) };

    /// <exception cref="FormatException">The arguments are not as <see cref="Usage"/> says.</exception>
    public static Settings Parse(string[] arguments)
    {
        var pending = new Queue<string>(arguments);
        var settings = new Settings();
        while (pending.TryDequeue(out var argument))
        {
            settings = argument switch
            {
                "compare" or "once" when pending.Count == arguments.Length - 1 => settings with { Mode = argument },
                "--cpsa" => settings with { Cpsa = Value() },
                "--threads" => settings with { Threads = Count() },
                "--timeout" => settings with { TimeoutSeconds = Count() },
                "--steps" => settings with { Steps = Count() },
                "--match" => settings with { Match = Value() },
                "--rows" => settings with { Rows = [.. Value().Split(',').Select(ToRow)] },
                "--pwsh" => settings with { Pwsh = Value() },
                "--only" => settings with { Only = [.. Value().Split(',').Select(ToIndex)] },
                "--quick" => settings with { Quick = true },
                "--verbose" => settings with { Verbose = true },
                _ => Path.Exists(argument)
                    ? settings with { Paths = settings.Paths.Add(argument) }
                    : throw new FormatException($"'{argument}' is no option, file or folder."),
            };

            string Value() =>
                pending.TryDequeue(out var value) ? value : throw new FormatException($"{argument} needs a value.");

            int Count() => int.TryParse(Value(), CultureInfo.InvariantCulture, out var count) && count > 0
                ? count
                : throw new FormatException($"{argument} needs a number above 0.");
        }

        return settings.Files.Count > 0
            ? settings
            : throw new FormatException("There is no .scm, .lsp or .lisp file to run.");
    }

    private static string ToRow(string name) =>
        AllRows.Contains(name) ? name : throw new FormatException($"There is no row '{name}'.");

    private static int ToIndex(string text) => int.Parse(text, CultureInfo.InvariantCulture);
}
