using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Yaml;
using ProtocolGoals.Tests.Cpsa;
using ProtocolGoals.Tests.Library;

namespace ProtocolGoals.Tests.Yaml;

/// <summary>All of the text counts: nothing is lost to a comment, a fold or a line end.</summary>
public class WholeTextTests
{
    private const string Head = "protocol: p\nfresh: { A: [Na] }\n";

    private static readonly string[] Trace = ["send enc(Na, A, pk(B))", "recv Na"];

    public static TheoryData<string> LineEnds => ["\n", "\r", "\r\n", "\u0085", "\u2028", "\u2029", "\v", "\f"];

    [Fact]
    public void The_message_after_a_comment_in_a_folded_block_breaks_the_goal()
    {
        var path = Path.Combine(
            Models.Root, "tests", "ProtocolGoals.Tests", "Cases", "verdicts", "folded-comment.yaml");

        Assert.Equal(Verdict.Violated, new Protocol(ModelReader.ReadFile(path).Protocols[0]).Goals[0].Decide());
    }

    [Theory]
    [InlineData(">\n  A -> B: {Na, A}pk(B)  # hello\n  B -> A: Na")]
    [InlineData(">-  # header\n  A -> B: {Na, A}pk(B) // hello\n  B -> A: Na")]
    [InlineData(">\n  # first\n  A -> B: {Na, # own\n  A}pk(B)\n\n  // 5\" disk\n  B -> A: Na # \"last\"")]
    [InlineData(">\n  A -> B: {Na, A}pk(B)\n  B -> A: Na")]
    [InlineData("&all !!str >\n  A -> B: {Na, A}pk(B) #\n  B -> A: Na")]
    [InlineData("'A -> B: {Na, A}pk(B) # it''s ''Na''\n  B -> A: Na'")]
    [InlineData("\"A -> B: {Na, A}pk(B) # \\t\\t\\u00e9\\U0001F600 \\\"x\\\"\n  B -> A: Na\"")]
    [InlineData("\"A -> B: {Na, A}pk(B) # hello \\\n  B -> A: Na\"")]
    [InlineData("\"A -> B: {Na, A}pk(B) # hello\\rB -> A: Na\"")]
    [InlineData("\"A -> B: {Na, A}pk(B) # hello\\NB -> A: Na\"")]
    [InlineData("\"A -> B: {Na, A}pk(B) // hello\\LB -> A: Na\"")]
    [InlineData("\"A -> B: {Na, A}pk(B)\\nB\\\n  \\ -> A: N\\\n  a\\n\"")]
    [InlineData("A -> B:{Na, A}pk(B) // hello\n  B -> A:Na")]
    [InlineData("\n  - >\n    A -> B: {Na, A}pk(B) # hello\n    B -> A: Na")]
    [InlineData("\n  - A -> B: enc(Na, // own\n      A, pk(B))\n  - B -> A: Na // back")]
    public void A_comment_ends_with_its_line_in_every_kind_of_scalar(string messages) =>
        Assert.Equal(Trace, Models.Yaml($"{Head}messages: {messages}\n").Roles[0].Trace);

    [Theory]
    [MemberData(nameof(LineEnds))]
    public void A_comment_ends_at_every_kind_of_line_end(string end)
    {
        var block = Models.Yaml($"{Head}messages: |\n  A -> B: {{Na, A}}pk(B) # hello{end}  B -> A: Na\n");
        var list = Models.Yaml($"{Head}messages:\n  - A -> B: enc(Na, A, pk(B)) # hello{end}  - B -> A: Na\n");
        var lisp = CpsaModels.Protocol(CpsaModels.WithRole($"(trace (send n) ; hello{end} (recv m)\n)"));

        Assert.Equal(Trace, block.Roles[0].Trace);
        Assert.Equal(Trace, list.Roles[0].Trace);
        Assert.Equal(2, lisp.Roles[0].Length);
    }

    [Fact]
    public void A_page_break_on_a_line_of_its_own_adds_no_line() =>
        Assert.Equal(3, CpsaModels.Errors($"{CpsaModels.Ping}\f\n(oops)").Single().Source.Line);

    [Fact]
    public void A_tag_keeps_its_signs_of_comments_and_arrows_across_a_fold() => Assert.Equal(
        ["send (\"a # b -> c // d\", Na)"],
        Models.Yaml($"{Head}messages: >\n  A -> B: \"a #\n  b -> c // d\", Na\n").Roles[0].Trace);

    [Fact]
    public void A_comment_that_starts_inside_a_word_is_pointed_out()
    {
        var warning = YamlReader.Read($"{Head}messages: |\n  A -> B: A#1, Na\n", "model.yaml").Warnings.Single();

        Assert.Equal(("CommentInWord", 4, 12), (warning.Code, warning.Source.Line, warning.Source.Column));
    }

    [Theory]
    [InlineData(">\n      A1(n) # started\n      and B1(m)")]
    [InlineData(">\n      A1(n) // started\n      and B1(m)")]
    [InlineData("A1(n) # started\n      and B1(m)")]
    [InlineData("A1(n)\n      # started\n      and B1(m)")]
    [InlineData("'A1(n) # started\n      and B1(m)'")]
    [InlineData("A1(n)\0 and B1(m)")]
    [InlineData("! A1(n)")]
    [InlineData("!Lsn A1(n)")]
    public void A_formula_is_refused_rather_than_cut_short(string formula) => Assert.NotEmpty(
        Models.Errors($"{Head}messages: [A -> B: Na]\ngoals:\n  g:\n    then: false\n    if: {formula}\n"));

    [Theory]
    [InlineData("# one\0\n")]
    [InlineData("\0\n")]
    public void A_null_character_does_not_end_the_text(string between) =>
        Assert.NotEmpty(Models.Errors($"{Head}messages:\n  - A -> B: Na\n{between}  - B -> A: Na\n"));
}
