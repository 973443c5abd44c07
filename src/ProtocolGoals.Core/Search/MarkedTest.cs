using ProtocolGoals.Algebra;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// The terms of a test, carried as the last marks of the candidates that solve it, so that they follow each
/// substitution. <paramref name="First"/> is the index of the first of them.
/// </summary>
internal sealed record MarkedTest(AuthenticationTest Test, int First)
{
    public Term[] Marks => [Test.CriticalTerm, .. Test.EscapeSet, .. Test.Patterns.Templates];

    /// <summary>The test as it stands in a candidate; null if the candidate no longer carries it.</summary>
    public AuthenticationTest? In(Preskeleton candidate)
    {
        var firstTemplate = First + 1 + Test.EscapeSet.Length;
        return candidate.Marks.Length == First ? null : Test with
        {
            CriticalTerm = candidate.Marks[First],
            EscapeSet = candidate.Marks[(First + 1)..firstTemplate],
            Patterns = Test.Patterns with { Templates = candidate.Marks[firstTemplate..] },
        };
    }
}
