using ProtocolGoals.Formats;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Yaml;

public class LimitTests
{
    private static readonly Dictionary<string, Func<string>> Oversized = new()
    {
        ["file"] = () => new string('#', InputLimits.FileSize + 1),
        ["flow nesting"] = () => "protocol: " + Repeat("[", 1_000_000),
        ["block nesting"] = () => Repeat("- ", 1_000_000),
        ["parentheses"] = () => Sends(Repeat("(", 500_000) + "a" + Repeat(")", 500_000)),
        ["calls"] = () => Sends(Repeat("hash(", 100_000) + "a" + Repeat(")", 100_000)),
        ["keys"] = () => Sends($"'{Repeat("{a}(", 100_000)}'"),
        ["powers"] = () => Sends("g" + Repeat("^x", 100_000)),
        ["products"] = () => Sends("g^(x" + Repeat("*x", 100_000) + ")"),
        ["tuple"] = () => Sends("a" + Repeat(", a", 100_000)),
        ["tuple in tuple"] = () => Sends(Repeat("(" + Repeat("a, ", 90), 90) + "a" + Repeat(")", 90)),
        ["doubling let"] = () => Sends("t60") + "let:\n  t0: a\n" + Lines(60, i => $"  t{i + 1}: (t{i}, t{i})"),
        ["deepening let"] = () => Sends("t0") + "let:\n  t900: a\n" + Lines(900, i => $"  t{i}: hash(t{i + 1})"),
        ["doubling exponent"] = () => Sends("g^t60") + "let:\n  t0: x\n" + Lines(60, i => $"  t{i + 1}: t{i}*t{i}"),
        ["repeated let"] = () => "protocol: p\nlet:\n  t0: a\n"
            + Lines(12, i => $"  t{i + 1}: (t{i}, t{i})") + "roles:\n"
            + Lines(200, i => $"  R{i}: {{ vars: {{ a: name }}, trace: [{Repeat("send: t12, ", 200)}] }}"),
        ["aliases"] = () => "a0: &a0 [x, x]\n" + Lines(60, i => $"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]"),
        ["merges"] = () => "a0: &a0 { x: y }\n"
            + Lines(60, i => $"a{i + 1}: &a{i + 1} {{ l: {{ <<: *a{i} }}, r: {{ <<: *a{i} }} }}"),
        ["roles"] = () => "protocol: p\nroles:\n"
            + Lines(InputLimits.Roles + 1, i => $"  R{i}: {{ trace: [send: g] }}"),
        ["trace"] = () => Sends("a") + Lines(InputLimits.TraceLength, _ => "      - send: a"),
        ["messages"] = () => "protocol: p\nmessages: |\n" + Lines(InputLimits.TraceLength + 1, _ => "  a -> b: a"),
        ["parties"] = () => "protocol: p\nmessages: |\n" + Lines(InputLimits.Roles, i => $"  a{i} -> b{i}: g"),
        ["variables"] = () => "protocol: p\nroles:\n  R:\n    trace: [send: g]\n    vars:\n"
            + Lines(InputLimits.Variables + 1, i => $"      v{i}: text"),
        ["conjuncts"] = () => Concludes("n = n" + Repeat(" and n = n", 100_000)),
        ["alternatives"] = () => Concludes("true" + Repeat(" and (n = n or Col(n, n))", 100)),
        ["quantifiers"] = () => Concludes(Repeat("exists m. ", 100_000) + "true"),
        ["formula nesting"] = () => Concludes(Repeat("(", 100_000) + "true" + Repeat(")", 100_000)),
        ["formula variables"] = () =>
            Concludes(string.Join(" and ", Enumerable.Range(0, 400).Select(i => $"Fact(f, u{i}, v{i}, w{i})"))),
        ["errors"] = () => Sends("a") + Lines(10_000, i => $"key{i}: x"),
    };

    public static TheoryData<string> Kinds => [.. Oversized.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_model_past_a_limit_is_refused_even_on_a_small_stack(string kind)
    {
        var failure = Assert.IsType<ModelException>(OnSmallStack(() => Models.Yaml(Oversized[kind]())));

        Assert.Contains(failure.Findings, error => error is { Code: "LimitExceeded", Source.Line: > 0 });
    }

    [Fact]
    public void The_deepest_term_and_longest_formula_that_are_allowed_can_be_analysed()
    {
        var term = $"enc({Repeat("a, ", InputLimits.TermDepth - 3)}{Repeat("(", 90)}a{Repeat(")", 90)}, sk(a))";
        var hypothesis = "R2(n, a = a)" + Repeat(" and Non(sk(a))", InputLimits.Conjuncts - 1);
        var conclusion = "n = n" + Repeat(" and Col(n, n)", InputLimits.Conjuncts - 1);
        var model = $"{Sends(term)}      - recv: {term}\ngoals:\n  g:\n    if: {hypothesis}\n    then: {conclusion}";
        var options = new SearchOptions { Threads = 1 };
        Verdict verdict = default;

        Assert.Null(OnSmallStack(() => verdict = Judge.Decide(Models.Yaml(model).Goals[0], options).Verdict));
        Assert.Equal(Verdict.Achieved, verdict);
    }

    [Theory]
    [InlineData("doubling")]
    [InlineData("deepening")]
    [InlineData("deepening at once")]
    public void Equations_that_stack_up_a_huge_term_are_refused(string kind)
    {
        var steps = Enumerable.Range(0, 100).ToList();
        var deeper = steps.ConvertAll(i => $"{Repeat("hash(", 90)}y{i + 1}{Repeat(")", 90)}");
        var equations = kind switch
        {
            "doubling" => steps.Select(i => $"y{i} = (y{i + 1}, y{i + 1})"),
            "deepening" => steps.Select(i => $"y{i} = {deeper[i]}"),
            _ => [$"({string.Join(", ", steps.Select(i => $"y{i}"))}) = ({string.Join(", ", deeper)})"],
        };
        var values = string.Join(", ", steps.Select(i => $"y{i}"));
        var hypothesis = $"Lsn(m, y0) and Fact(f, {values}) and {string.Join(" and ", equations)}";
        var goal = Models.Yaml(Sends("a")).Goal(hypothesis, "false");

        var refusal = Assert.IsType<ModelException>(OnSmallStack(() => Skeleton.Of(goal)));

        Assert.Equal("LimitExceeded", refusal.Findings.Single().Code);
    }

    /// <summary>Runs on a third less stack than a pool thread has on Windows.</summary>
    private static Exception OnSmallStack(Action action)
    {
        Exception failure = null;
        var thread = new Thread(() => failure = Record.Exception(action), 1024 * 1024);
        thread.Start();
        thread.Join();
        return failure;
    }

    private static string Sends(string term) =>
        $"protocol: p\nroles:\n  R:\n    vars: {{ a: name, x: rndx }}\n    trace:\n      - send: {term}\n";

    private static string Concludes(string formula) =>
        Sends("a") + $"goals:\n  g:\n    if: R1(n)\n    then: {formula}\n";

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static string Lines(int count, Func<int, string> line) =>
        string.Concat(Enumerable.Range(0, count).Select(i => line(i) + "\n"));
}
