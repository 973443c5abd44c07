using ProtocolGoals.Algebra;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Tests.Skeletons;

public class MarksTests
{
    private static readonly Preskeleton TwoRuns =
        Models.Yaml(Models.Blanchet).Claim("Init1(m, k = k1) and Init1(n, k = k2)").Body;

    private static readonly Variable FirstKey = TwoRuns.Variables.Single(variable => variable.Name == "k1");
    private static readonly Variable SecondKey = TwoRuns.Variables.Single(variable => variable.Name == "k2");

    [Fact]
    public void Every_part_of_the_marks_follows_two_strands_that_become_one()
    {
        var merged = Assert.Single((TwoRuns with { Marks = AllAbout(FirstKey, SecondKey) }).Merge(0, 1));

        var key = Assert.Single(merged.Variables, variable => variable.Sort == Sorts.SymmetricKey);
        var node = new Node(0, 0);
        var solved = Assert.Single(merged.Marks.Solved);
        Assert.Equal([0], merged.Marks.Start.Strands);
        Assert.Equal((node, node), (solved.Reception, solved.Sender));
        Assert.Equal([node.ToTerm(), key, key], merged.Marks.Assignment.ById);
        Assert.All(TermsOf(merged.Marks), term => Assert.Equal(key, term));
    }

    [Fact]
    public void Every_part_of_the_marks_follows_a_renaming()
    {
        var marks = AllAbout(FirstKey, FirstKey).MapTerms(term => term.Replace(_ => SecondKey));

        Assert.Equal((false, true), (marks.Mentions(FirstKey), marks.Mentions(SecondKey)));
        Assert.All(TermsOf(marks), term => Assert.Equal(SecondKey, term));
    }

    [Fact]
    public void A_map_that_keeps_marks_cannot_move_the_reception_or_the_critical_term_of_a_solved_test()
    {
        var first = Solving(strand: 0, FirstKey);

        Assert.Equal([1, 0], MapOf(first, Solving(strand: 1, SecondKey)).StrandMap);
        Assert.Null(MapOf(first, Solving(strand: 0, SecondKey)));
        Assert.Null(MapOf(first, Solving(strand: 1, FirstKey)));
    }

    /// <summary>Marks that have the second strand and both terms in every part.</summary>
    private static Marks AllAbout(Term one, Term other)
    {
        var node = new Node(1, 0);
        var terms = new TestTerms(one, [one, other], [one, other]);
        return new Marks
        {
            Start = new StartImage([1], [one, other]),
            Test = terms,
            Solved = [new SolvedTest(node, terms, node)],
            Assignment = new FormulaValues([node.ToTerm(), one, other]),
        };
    }

    private static Term[] TermsOf(Marks marks) =>
        [.. marks.Start.Values, .. TermsOf(marks.Test), .. TermsOf(marks.Solved[0].Terms)];

    private static Term[] TermsOf(TestTerms test) => [test.CriticalTerm, .. test.EscapeSet, .. test.Templates];

    private static Preskeleton Solving(int strand, Term criticalTerm)
    {
        var solved = new SolvedTest(new Node(strand, 0), new TestTerms(criticalTerm, [], []), Sender: null);
        return TwoRuns with { Marks = new Marks { Solved = [solved] } };
    }

    private static Homomorphism MapOf(Preskeleton from, Preskeleton to) =>
        HomomorphismSearch.First(from, to, new HomomorphismKind { Injective = true, KeepsMarks = true });
}
