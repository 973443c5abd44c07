using ProtocolGoals.Logic;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Verdicts;

/// <summary>A most general skeleton that one case of a starting point maps into.</summary>
internal sealed record CaseHull(Interpretation Case, Homomorphism Map)
{
    public Interpretation Image { get; } = new(Map.To.WithoutMarks(), Case.Assignment.Map(Map.Apply));
}

/// <summary>The hulls of all the cases of a starting point, or the first reason why one has none.</summary>
internal sealed record CaseHulls(IReadOnlyList<CaseHull> All, Impossibility? Impossibility)
{
    public static CaseHulls Of(StartingPoint start)
    {
        var hulls = new List<CaseHull>();
        var impossibility = start.Impossibility;
        foreach (var current in start.Cases)
        {
            var marked = Homomorphism.Mark(current.Skeleton);
            var result = Hull.Of(marked, start.Model.Definition.Roles);
            var maps = result.Skeletons.Select(image => Homomorphism.FromMarks(marked, image.WithDistinctNames()));
            hulls.AddRange(maps.Select(map => new CaseHull(current, map)));
            impossibility ??= result.Reason;
        }

        return new(hulls, hulls.Count == 0 ? impossibility : null);
    }

    /// <summary>One hull and then the others, so that a search from any one of them covers the whole claim.</summary>
    public IReadOnlyList<Interpretation> CasesLedBy(CaseHull hull) =>
        [hull.Image, .. All.Select(other => other.Image).Where(other => other != hull.Image)];
}
