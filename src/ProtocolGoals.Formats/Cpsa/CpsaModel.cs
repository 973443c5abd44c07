using ProtocolGoals.Models;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>A protocol, and the goals and points of view that have been read for it so far.</summary>
internal sealed record CpsaModel(ProtocolDefinition Definition, Vocabulary Vocabulary, DistinctNames Names)
{
    public List<GoalDefinition> Goals { get; } = [];

    public List<PointOfView> Views { get; } = [];

    /// <summary>The errors of the goals and skeletons that were left out.</summary>
    public HashSet<Finding> Errors { get; } = [];

    public ProtocolDefinition ToDefinition() => Definition with
    {
        Goals = [.. Goals],
        PointsOfView = [.. Views],
        ReaderFindings = [.. Errors.OrderBy(error => (error.Source?.Line, error.Source?.Column))],
    };
}
