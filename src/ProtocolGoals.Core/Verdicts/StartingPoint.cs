using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Verdicts;

/// <summary>What a search starts from: the skeletons that together cover a claim, or the reason for none.</summary>
/// <param name="Cases">One in the free algebra, and perhaps several where there are equations.</param>
/// <param name="Goal">The goal whose limits apply, if it is searched for one.</param>
internal sealed record StartingPoint(Model Model, IReadOnlyList<Interpretation> Cases, GoalDefinition? Goal)
{
    /// <summary>Why there are no cases, if there are none.</summary>
    public Impossibility? Impossibility { get; private init; }

    /// <summary>A conjunct that also holds in ways which the cases do not cover, if there is one.</summary>
    public AssumptionAtom? OpenOrigin { get; private init; }

    public bool Exists => Cases.Count > 0;

    /// <summary>The case that stands for them all. It has no strands if there is none.</summary>
    public Interpretation First => Exists ? Cases[0] : new(Preskeleton.Empty, Binding.Empty);

    public bool HasListener => Array.Exists(First.Skeleton.Strands, strand => strand.IsListener);

    /// <summary>The characteristic skeleton of a claim (Def. 5.1).</summary>
    public static StartingPoint Of(Model model, Claim claim, GoalDefinition? goal, bool takeHull = true)
    {
        var protocol = model.Definition;
        var found = CharacteristicSkeleton.Of(claim, protocol.Roles, takeHull, protocol.Rules);
        return new(model, found.Cases, goal) { Impossibility = found.Reason, OpenOrigin = found.OpenOrigin };
    }

    /// <summary>Other skeletons of the same model, to be searched for the same goal.</summary>
    public StartingPoint At(params IReadOnlyList<Interpretation> cases) =>
        this with { Cases = cases, Impossibility = null };

    /// <summary>The stand-in for a claim of the same model that no skeleton satisfies.</summary>
    public StartingPoint Impossible(Impossibility? cause) => this with { Cases = [], Impossibility = cause };
}
