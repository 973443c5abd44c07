using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.Logic;

namespace ProtocolGoals.Design;

/// <summary>What a design tool found. The notes say what was cut off, or why there is nothing.</summary>
internal sealed record DesignResult<T>(IReadOnlyList<T> Items, IReadOnlyList<Note> Notes);

/// <summary>One thing that must be said with the answer to a designer's question.</summary>
internal abstract record Note
{
    /// <summary>A verdict that the answer rests on, and does not show, has caveats.</summary>
    public sealed record HasCaveats(string Goal, ValueCollection<string> Codes, bool IsAfterRepair) : Note
    {
        /// <summary>One note for each goal and list of caveats that some of the decisions have.</summary>
        public static IEnumerable<Note> Of(IEnumerable<Decision> decisions, bool isAfterRepair = false) => decisions
            .Select(decision => new HasCaveats(decision.Name, decision.CaveatCodes, isAfterRepair))
            .Where(note => note.Codes.Count > 0)
            .DistinctBy(note => (note.Goal, note.Codes.ToString()));
    }

    /// <summary>A set of assumptions was not decided, so others may be minimal too.</summary>
    public sealed record AssumptionsUndecided(Decision Undecided) : Note;

    public sealed record AlwaysVacuous(Decision WithoutAssumptions) : Note;

    /// <param name="Strongest">The attack under the most assumptions.</param>
    /// <param name="WereSuggested">Whether assumptions beyond the goal's own were weighed.</param>
    public sealed record NoAssumptionsSuffice(Decision Strongest, bool WereSuggested) : Note;

    /// <summary>The search for the shapes, or the check of the goal that they make, was cut off.</summary>
    public sealed record ShapesUnfinished(string Name, Decision Undecided) : Note;

    public sealed record StrongestIsVacuous(Decision Check) : Note;

    /// <summary>A part of a join has independent choices, and the whole has not.</summary>
    public sealed record ChoicesWidened(string Part, string Whole) : Note;

    /// <summary>A part keeps its static powers from the adversary, and another part of the join does not.</summary>
    public sealed record PowersPublished(string Part, string Whole) : Note;

    /// <summary>Two parts of a join have operators of nearly one name. A null twin is the built-in one.</summary>
    public sealed record OperatorsKeptApart(string Part, string Operator, string Other, string? Twin) : Note;

    /// <summary>A goal fails without an attack, so nothing can guide its repair.</summary>
    public sealed record NoAttackToGuide(Decision Decision) : Note;

    public sealed record NothingToRepair(string Protocol) : Note;

    /// <param name="MaxEdits">The size up to which all were tried; null if the search was cut off.</param>
    /// <param name="Obstacle">The goal on which most candidates failed, if that is worth saying.</param>
    /// <param name="PartialMayHelp">Whether several goals had to be mended at once.</param>
    public sealed record NoRepair(string Protocol, int? MaxEdits, string? Obstacle, bool PartialMayHelp) : Note;

    /// <inheritdoc cref="NoRepair"/>
    public sealed record Unmended(string Protocol, int? MaxEdits, ValueCollection<string> Goals) : Note;

    public sealed record RepairsCutOff(string Protocol, double TotalSeconds) : Note;

    public sealed record CandidateUndecided(string Protocol, Decision Undecided, bool HasRepairs) : Note;

    /// <summary>These goals were not decided in the original, so a repair may have lost them.</summary>
    public sealed record MayBeLost(string Protocol, ValueCollection<string> Goals) : Note;

    /// <summary>An assumption is about a value that a role starts with, and that its image only receives.</summary>
    /// <param name="IsLeftOut">Whether the carried goal does without the assumption.</param>
    public sealed record KeyNowReceived(Crossing Crossing, AssumptionAtom Assumption, bool IsLeftOut) : Note;

    /// <summary>A standard goal about compromise kept a key safe that leaks in the other protocol.</summary>
    public sealed record KeyNowLeaks(Crossing Crossing, Term Key) : Note;

    /// <summary>A standard goal had borrowed an assumption that the other protocol does not lend.</summary>
    public sealed record NoLongerBorrowed(Crossing Crossing, AssumptionAtom Assumption) : Note;

    /// <summary>A carried goal needs a variable's sort, though the other protocol accepts a wider one.</summary>
    public sealed record SortKept(Crossing Crossing, Variable Variable, Sort Wider) : Note;

    /// <summary>The goal spells out a term that the other protocol makes in another way, or not at all.</summary>
    public sealed record TermLeftBehind(Crossing Crossing, Term Term) : Note;
}
