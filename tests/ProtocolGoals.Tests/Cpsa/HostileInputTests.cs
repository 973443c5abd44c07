using System.Text.RegularExpressions;
using ProtocolGoals.Formats.Cpsa;
using static ProtocolGoals.Tests.Cpsa.CpsaModels;

namespace ProtocolGoals.Tests.Cpsa;

public partial class HostileInputTests
{
    private static readonly Dictionary<string, Func<string>> Oversized = new()
    {
        ["text"] = () => new string(' ', 5 << 20),
        ["nesting"] = () => new string('(', 1_000_000),
        ["a macro that uses itself"] = () => "(defmacro (m x) (m (cat x x))) (f (m a))",
        ["macros that double"] = () =>
            "(defmacro (m0) a)" + Repeat(40, i => $"(defmacro (m{i + 1}) (cat (m{i}) (m{i})))") + "(f (m40))",
        ["arguments that double"] = () =>
            $"(defmacro (d x) (^ x x)) (f {Repeat(40, _ => "(d ")} a {new string(')', 40)})",
        ["a long concatenation"] = () => WithRole($"(trace (send (cat {Repeat(200_000, _ => "a")})))"),
        ["a long fact"] = () => WithRole($"(trace (send a)) (facts (f {Repeat(200_000, _ => "a")}))"),
        ["a large exponent"] = () =>
            WithRole($"(trace (send (exp (gen) (mul {Repeat(60, _ => $"(mul {Repeat(60, _ => "y")})")}))))"),
        ["a long trace"] = () => WithRole($"(trace {Repeat(5000, _ => "(send a)")})"),
        ["assumptions"] = () => WithRole($"(trace (send a)) (non-orig {Repeat(100_000, _ => "(privk a)")})"),
        ["roles"] = () => $"(defprotocol p basic {Repeat(5000, i => $"(defrole r{i} (vars) (trace (send \"x\")))")})",
        ["variables"] = () =>
            Ping + $"(defskeleton ping (vars ({Repeat(100_000, i => $"v{i}")} text)) (defstrand init 1))",
        ["strands"] = () => Ping + $"(defskeleton ping (vars) {Repeat(50_000, _ => "(defstrand init 3)")})",
        ["conjuncts"] = () => Goal($"(and {Repeat(50_000, _ => "(p \"init\" z 1)")})", "(false)"),
        ["disjuncts"] = () => Goal("(p \"init\" z 1)", $"(or {Repeat(50_000, _ => "(and)")})"),
        ["errors"] = () => new string(')', 1_000_000),
    };

    public static TheoryData<string> Kinds => [.. Oversized.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Input_past_a_limit_is_refused_on_a_small_stack(string kind)
    {
        Exception outcome = null;
        var thread = new Thread(
            () => outcome = Record.Exception(() => Read(Oversized[kind]())),
            maxStackSize: 512 * 1024);
        thread.Start();
        thread.Join();

        var errors = Assert.IsType<ModelException>(outcome).Findings;
        Assert.Contains(errors, error => error.Code == "LimitExceeded" && error.Source is not null);
    }

    [Fact]
    public void A_mutated_file_gives_a_model_or_a_located_error()
    {
        var random = new Random(20261);
        var samples = Directory.GetFiles(Folder, "*.scm").Order(StringComparer.Ordinal).Select(File.ReadAllText)
            .Where(text => !text.Contains("(include"))
            .Append(StateAndExponents)
            .Select(text => Token().Matches(text).Select(token => token.Value).ToList()).ToList();
        string[] words =
        [
            .. samples.SelectMany(tokens => tokens).Distinct(),
            "-1", "0", "99999999999", "\"\"", "^", "()", "pval", "indx", "\\", "\ud800", "\0",
        ];
        var models = 0;
        for (var round = 0; round < 4000; round++)
        {
            var text = string.Join(' ', Mutate([.. samples[round % samples.Count]], words, random));
            try
            {
                var protocols = Read(text).Protocols;
                Assert.All(
                    protocols.Select(definition => new Protocol(definition)),
                    protocol => Assert.All(protocol.Skeletons, view => Assert.NotEmpty(view.Name)));
                models++;
                Assert.NotEmpty(CpsaWriter.Write(protocols));
            }
            catch (Exception failure)
            {
                Assert.True(
                    failure is ModelException { Findings: [_, ..] errors }
                        && errors.All(error => error.Source is { Line: > 0, Column: > 0 }),
                    $"{failure}\n{text}");
            }
        }

        Assert.InRange(models, 100, 3900);
    }

    private static List<string> Mutate(List<string> tokens, string[] words, Random random)
    {
        for (var edits = random.Next(1, 3); edits > 0; edits--)
        {
            var at = random.Next(tokens.Count);
            var length = 1;
            for (var depth = tokens[at] == "(" ? 1 : 0; depth > 0 && at + length < tokens.Count; length++)
            {
                depth += tokens[at + length] == "(" ? 1 : tokens[at + length] == ")" ? -1 : 0;
            }

            var (piece, kind) = (tokens.GetRange(at, length), random.Next(4));
            tokens.RemoveRange(at, kind < 3 ? length : 0);
            tokens.InsertRange(kind == 3 ? random.Next(tokens.Count) : at, kind switch
            {
                0 => [],
                1 => [words[random.Next(words.Length)]],
                2 when length == 1 => [tokens[random.Next(tokens.Count)]],
                2 => [.. piece, .. piece],
                _ => piece,
            });
        }

        return tokens;
    }

    private static string StateAndExponents => WithRole(
        """
        (trace (recv c (exp (gen) e)) (load l x) (stor l y) (send (exp (gen) (mul e y))))
        (uniq-gen y) (absent (y e)) (auth c) (gen-st x)
        """,
        """
        (defrule q (forall ((z w strd) (i j indx))
          (implies (and (leads-to z i w j) (trans z i)) (or (= z w) (fact f z i)))))
        """) + """
        (defskeleton p (vars) (defstrand r 3) (defstrand r 2)
          (precedes ((0 2) (1 1))) (leads-to ((0 2) (1 1))) (facts (f 0 (idx 1))))
        """;

    private static string Goal(string hypothesis, string conclusion) =>
        Ping + $"(defgoal ping (forall ((z strd)) (implies {hypothesis} {conclusion})))";

    private static string Repeat(int count, Func<int, string> item) =>
        string.Join(' ', Enumerable.Range(0, count).Select(item));

    [GeneratedRegex("""[()]|;.*\n|"[^"]*"|[^\s()]+""")]
    private static partial Regex Token();
}
