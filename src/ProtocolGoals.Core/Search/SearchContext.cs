using ProtocolGoals.Logic;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>What the steps of one pass of a search share. Threads may use it at the same time.</summary>
internal sealed record SearchContext(SearchRequest Request, Preskeleton Start, CancellationToken Cancellation)
{
    private const int MaxTermSize = 4000;

    public Theory Theory => Request.Theory;

    public SearchLimits Limits => Request.Limits;

    public Transformations Transformations { get; } = new(
        [.. Request.Theory.Roles.Union(Start.Strands.Select(strand => strand.Role).Where(role => role.IsRevealer))],
        Cancellation);

    public Secrecy Secrecy { get; } = new();

    /// <summary>How many proofs of secrecy this search is nested in.</summary>
    public int LemmaDepth { get; init; }

    /// <summary>Whether it is one of those proofs, and so is asked only whether there is an execution.</summary>
    public bool IsLemma => LemmaDepth > 0;

    /// <summary>
    /// Whether it proves keys secret before it adds listeners for them. A small search is better off without.
    /// </summary>
    public bool UsesLemmas { get; init; }

    public bool HasExponents { get; } = Request.Theory.Roles
        .SelectMany(role => role.Variables)
        .Concat(Start.Variables)
        .Concat(Request.Theory.Rules.SelectMany(rule => rule.Sentence.Atoms).SelectMany(atom => atom.Variables))
        .Any(variable => variable.Sort.IsExponent);

    /// <summary>Whether it takes the tests in CPSA's order, and not the one with the smallest cohort.</summary>
    public bool UsesCpsaOrder { get; init; }

    /// <summary>
    /// Whether it counts on dropping no branch. It may then prune, and gives up if independent choices do drop one.
    /// </summary>
    public bool IsExact { get; init; } = true;

    /// <summary>Whether a branch that is settled may be dropped.</summary>
    public bool Prunes => IsExact && Request.IsSettled is not null && Uses(Prunings.Settled);

    public bool Uses(Prunings pruning) => (Request.Prunings & pruning) != 0;

    /// <summary>Whether terms have grown so large that a step could take too long, or too much stack.</summary>
    public static bool HasHugeTerm(Preskeleton skeleton) =>
        Array.Exists(skeleton.Strands, strand => Array.Exists(strand.Values, value => value?.Size > MaxTermSize))
        || Array.Exists(skeleton.Assumptions, assumption => assumption.Term.Size > MaxTermSize);

    /// <summary>
    /// The search's own listeners are no part of an execution, so they have an allowance of their own.
    /// </summary>
    public bool HasTooManyStrands(Preskeleton skeleton)
    {
        if (skeleton.Strands.Length <= Limits.MaxStrands)
        {
            return false;
        }

        var listeners = skeleton.Strands.Count(strand => strand.IsDisclosure);
        var others = skeleton.Strands.Length - listeners;
        return others > Limits.MaxStrands || listeners > 2L * Limits.MaxStrands;
    }

    /// <summary>Whether the request has no interest in an image of the start, nor so in any image of that.</summary>
    public bool IsSettled(Preskeleton skeleton) =>
        Request.IsSettled is { } isSettled && isSettled(Homomorphism.FromMarks(Start, skeleton));

    /// <summary>Whether one image of the start maps into another, keeping strands apart.</summary>
    public bool Covers(Preskeleton general, Preskeleton special)
    {
        var kind = new HomomorphismKind { Injective = true, KeepsMarks = true };
        return HomomorphismSearch.First(general, special, kind, null, Cancellation) is not null;
    }
}
