using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Cpsa;
using ProtocolGoals.Tests.Corpus;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Cpsa;

/// <summary>Our own models of what the corpus lacks, each beside the answers that CPSA 4.4.6 gave for it.</summary>
public class RecordedAnswerTests
{
    private static readonly SearchOptions Options = new() { Threads = 1 };

    public static TheoryData<string> Files => [.. Problem.FilesAt(CpsaModels.Folder).Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Files))]
    public void Every_problem_agrees_with_CPSA(string file)
    {
        var (problems, answers) = Load(file);

        Assert.Equal(answers.Count, problems.Count);
        Assert.Empty(problems.Zip(answers, Compare).SelectMany(agreement => agreement.Faults));

        static Agreement Compare(Problem problem, CpsaAnswer answer) =>
            Agreement.Of(problem, problem.Search(Options), answer, Options);
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void Every_model_survives_export(string file)
    {
        var original = ModelReader.ReadFile(Path.Combine(CpsaModels.Folder, file)).Protocols;

        RoundTrip.AssertSame(original, CpsaModels.Read(CpsaWriter.Write(original)).Protocols);
    }

    [Fact]
    public void A_goal_that_CPSA_wrongly_calls_satisfied_under_bltk_is_violated()
    {
        var goal = CpsaModels.Protocol("""
            (defprotocol mirror basic
              (defrole ask (vars (a b name) (n text)) (trace (send n) (recv (enc n (bltk a b)))))
              (defrole answer (vars (a b name) (n text)) (trace (recv n) (send (enc n (bltk a b))))))
            (defgoal mirror
              (forall ((z strd) (a b name))
                (implies (and (strand ask z 2 (a a) (b b)) (non (bltk a b)) (non (ltk a b))) (false))))
            """).Goals.Single();

        Assert.Equal("ask/2, answer/2", Judge.Decide(goal, Options).Attack.Skeleton.ToString());
    }

    [Fact]
    public void The_comparison_notices_a_shape_that_either_side_lacks()
    {
        var (problems, answers) = Load("lang.scm");
        var (dead, leaking) = (problems[1], problems[2]);

        var agreement = Agreement.OfShapes(leaking, leaking.Search(Options), answers[1]);
        Assert.StartsWith("CPSA lacks", Assert.Single(agreement.Faults));
        Assert.StartsWith("We lack", Assert.Single(Agreement.OfShapes(dead, dead.Search(Options), answers[2]).Faults));
    }

    [Fact]
    public void The_comparison_notices_another_map_from_the_start()
    {
        var text = CpsaModels.Ping + "(defskeleton ping (vars) (defstrand init 1) (defstrand resp 1))";
        var problem = Problem.In(text, "model.scm").Single();

        Assert.True(Agreement.OfShapes(problem, problem.Search(Options), Answer(0, 1)).OneForOne);
        Assert.False(Agreement.OfShapes(problem, problem.Search(Options), Answer(1, 0)).Agrees);

        CpsaAnswer Answer(params int[] map) => new(CpsaStatus.Complete, 1, [new CpsaShape(problem.Form, map, null)]);
    }

    [Fact]
    public void The_comparison_notices_an_unfinished_search_and_another_verdict()
    {
        var (problems, answers) = Load("annotations.scm");
        var holding = problems[3];

        Assert.False(Agreement.OfShapes(holding, holding.Search(Options with { MaxStrands = 1 }), answers[3]).Agrees);
        var result = Judge.Decide(holding.Goal, Options);
        Assert.False(Agreement.OfVerdict(result, answers[3] with { Holds = false }).Agrees);
    }

    private static (List<Problem> Problems, List<CpsaAnswer> Answers) Load(string file)
    {
        var path = Path.Combine(CpsaModels.Folder, file);
        return (Problem.InFile(path), CpsaAnswer.Beside(path));
    }
}
