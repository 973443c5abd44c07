using System.Text;
using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Cpsa;
using ProtocolGoals.Verdicts;
using static ProtocolGoals.Tests.Cpsa.CpsaModels;

namespace ProtocolGoals.Tests.Cpsa;

/// <summary>Macros, included files, and files as editors save them.</summary>
public sealed class FileTests : IDisposable
{
    private const string Clean = """
        ; Zoë’s café – a model
        (defprotocol greet basic
          (defrole init (vars (a name) (n text))
            (trace (send (enc "good day" n (privk "sig" a))))))
        (defgoal greet (forall ((z strd)) (implies (p "init" z 1) (false))))

        """;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("cpsa [files] ");

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData("(defmacro (twice x) (^ x x)) (f (twice (twice a)) (^ b (^) c))", "(f a a a a b c)")]
    [InlineData("(f (m a)) (defmacro (m x) (old x)) (defmacro (m x) (new x)) (f (m a) m)", "(f (m a)) (f (new a) m)")]
    [InlineData("(defmacro (outer x) (inner x)) (defmacro (inner x) (g x)) (f (outer a))", "(f (g a))")]
    [InlineData("(defmacro (call m x) (m x)) (defmacro (h x) (hash x)) (f (call h a))", "(f (hash a))")]
    [InlineData("(defmacro (swap x y) (g y x \"x\")) (f (swap y x))", "(f (g x y \"x\"))")]
    public void Macros_expand_as_in_CPSA(string text, string expected) =>
        Assert.Equal(expected, string.Join(' ', Preprocessor.Run(text, "model.scm", new Diagnostics())));

    [Fact]
    public void A_file_is_included_from_beside_its_includer_or_beside_the_outermost_file()
    {
        Save("parts/all.scm", "(include \"near.scm\") (include \"parts/far.scm\")");
        Save("parts/near.scm", Ping);
        var far = Save("parts/far.scm", "\n\n(defskeleton ping (vars) (defstrand init 1))");

        var protocol = ModelReader.ReadFile(Save("main.scm", "(include \"parts/all.scm\")")).Protocols.Single();

        Assert.Equal(new Source(far, 3, 1), protocol.PointsOfView.Single().Source);
    }

    [Fact]
    public void A_file_cannot_include_itself()
    {
        var inner = Save("inner.scm", "(include \"main.scm\")");

        var main = Save("main.scm", "(include \"inner.scm\")");
        var error = Assert.Throws<ModelException>(() => ModelReader.ReadFile(main)).Findings.Single();

        Assert.Equal(("IncludeCycle", inner), (error.Code, error.Source.Path));
    }

    [Fact]
    public void Includes_that_multiply_meet_a_limit()
    {
        Save("0.scm", Ping);
        var outermost = "";
        for (var level = 1; level <= 30; level++)
        {
            outermost = Save($"{level}.scm", $"(include \"{level - 1}.scm\") (include \"{level - 1}.scm\")");
        }

        var error = Assert.Throws<ModelException>(() => ModelReader.ReadFile(outermost)).Findings.Single();

        Assert.Equal("LimitExceeded", error.Code);
    }

    [Theory]
    [InlineData("utf-8 with a mark")]
    [InlineData("utf-16")]
    [InlineData("windows-1252")]
    [InlineData("crlf")]
    [InlineData("cr")]
    [InlineData("trailing spaces")]
    [InlineData("no final newline")]
    [InlineData("no-break spaces")]
    [InlineData("tabs")]
    [InlineData("curly quotes")]
    public void A_file_reads_the_same_however_it_was_saved(string way)
    {
        var text = way switch
        {
            "crlf" => Clean.ReplaceLineEndings("\r\n"),
            "cr" => Clean.ReplaceLineEndings("\r"),
            "trailing spaces" => Clean.Replace("\n", "  \t\n"),
            "no final newline" => Clean.TrimEnd(),
            "no-break spaces" => Clean.Replace(' ', '\u00A0'),
            "tabs" => Clean.Replace("  ", "\t"),
            "curly quotes" => Clean.Replace(" \"", " “").Replace("\" ", "” "),
            _ => Clean,
        };
        var encoding = way switch
        {
            "utf-8 with a mark" => Encoding.UTF8,
            "utf-16" => Encoding.Unicode,
            "windows-1252" => CodePagesEncodingProvider.Instance.GetEncoding(1252),
            _ => null,
        };

        var protocol = ModelReader.ReadFile(Save("MODEL.SCM", text, encoding)).Protocols.Single();

        Assert.Equal(CpsaWriter.Write(Read(Clean).Protocols), CpsaWriter.Write([protocol]));
        Assert.Equal(5, protocol.Goals[0].Source.Line);
    }

    [Theory]
    [InlineData("cle\u0301")]
    [InlineData("clé\u200E")]
    [InlineData("\u200Fclé")]
    public void Tags_labels_and_names_that_look_alike_are_one_and_so_hide_no_attack(string lookalike)
    {
        var protocol = Protocol($"""
            (defprotocol relay basic
              (defrole clé (vars (n text) (a name)) (trace (send (enc "clé" n (pubk "clé" a)))))
              (defrole opener (vars (clé text) (a name))
                (trace (recv (enc "{lookalike}" {lookalike} (pubk "{lookalike}" a))) (send clé))))
            (defgoal relay (forall ((z w strd) (n text) (a name))
              (implies
                (and (p "{lookalike}" "n" z n) (p "clé" "a" z a) (listener w n) (uniq n) (non (privk "clé" a)))
                (false))))
            """);

        Assert.Equal(Verdict.Violated, Judge.Decide(protocol.Goals.Single(), SearchOptions.Default).Verdict);
    }

    [Fact]
    public void An_included_file_is_found_under_its_name_as_it_is_written()
    {
        Save("cle\u0301.scm", Ping);

        var main = Save("main.scm", "(include \"cle\u0301.scm\")");

        Assert.Equal("ping", ModelReader.ReadFile(main).Protocols.Single().Name);
    }

    [Fact]
    public void Names_may_be_in_any_script() => Assert.Equal(
        "send enc(乱数, \"привет\", नाम, pk(Алиса))",
        Protocol("(defprotocol πρωτόκολλο basic (defrole 発信 (vars (Алиса नाम name) (乱数 text)) "
            + "(trace (send (enc 乱数 \"привет\" नाम (pubk Алиса))))))")
            .Roles[0].Trace[0]);

    private string Save(string name, string text, Encoding encoding = null)
    {
        var path = Path.GetFullPath(Path.Combine(_folder.FullName, name));
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllText(path, text, encoding ?? new UTF8Encoding(false));
        return path;
    }
}
