using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Prose;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>Which skeleton CPSA would start its search from, and which skeletons it would refuse.</summary>
internal static class CpsaStart
{
    /// <summary>The one preskeleton that a claim describes.</summary>
    public static Preskeleton Of(Claim claim, ProtocolDefinition protocol) =>
        CharacteristicSkeleton.Of(claim, protocol.Roles, takeHull: false) switch
        {
            { OpenOrigin: { } conjunct } => throw Lexicon.Inexpressible(
                $"{conjunct} can hold in endlessly many ways, and CPSA starts from one. Write each case on its own."),
            { Cases: [var only] } => only.Skeleton,
            { Cases: [], Reason: var reason } => throw Lexicon.Inexpressible(
                $"CPSA needs a skeleton to start from, and there is none: {Endings.Why(reason)}."),
            _ => throw Lexicon.Inexpressible(
                "It describes several skeletons, and CPSA starts from one. Write each case on its own."),
        };

    /// <summary>Why only this product can read the skeleton, or null if CPSA can too.</summary>
    public static string? Obstacle(Preskeleton skeleton)
    {
        var messages = skeleton.Strands.SelectMany(strand => strand.Trace).ToList();
        var unshown = skeleton.Assumptions
            .Where(assumption => !assumption.IsHidden && assumption.Kind != AssumptionKind.Fact)
            .SelectMany(assumption => assumption.Term.Variables())
            .FirstOrDefault(variable => !messages.Exists(message => message.Mentions(variable)));
        return skeleton.Strands.Any(strand => strand.Role.IsRevealer) ? Departures.NoRevelation
            : unshown is null ? null
            : $"it makes no assumption about '{unshown}' until a message shows it";
    }

    /// <summary>Refuses what CPSA would, since it stops reading a file at the first such skeleton.</summary>
    public static void Check(Preskeleton skeleton)
    {
        if (Objection(skeleton) is { } objection)
        {
            throw Lexicon.Inexpressible(objection);
        }
    }

    private static string? Objection(Preskeleton skeleton)
    {
        if (skeleton.Strands.Length == 0)
        {
            return "CPSA's skeletons need a strand. Add a role predicate.";
        }

        if (skeleton.Order.HasCycle)
        {
            return "Its order has a cycle, which CPSA refuses. Write Col for the nodes that are one.";
        }

        var messages = skeleton.Strands.SelectMany(strand => strand.Trace).ToArray();
        var toEdges = skeleton.Edges.Select(edge => Objection(skeleton, edge.Earlier, edge.Later));
        var toAssumptions = skeleton.Assumptions
            .Where(assumption => !assumption.IsHidden)
            .Select(assumption => Objection(assumption, messages));
        return toEdges.Concat(toAssumptions).FirstOrDefault(found => found is not null);
    }

    private static string? Objection(Preskeleton skeleton, Node earlier, Node later)
    {
        if (skeleton.IsOutbound(earlier) && !skeleton.IsOutbound(later))
        {
            return null;
        }

        return "CPSA can only assume that a transmission precedes a reception, "
            + $"and this puts '{skeleton.EventAt(earlier)}' before '{skeleton.EventAt(later)}'.";
    }

    private static string? Objection(Assumption assumption, Term[] messages)
    {
        var isUsed = Origination.FirstUse(assumption.Kind, assumption.Term, messages) >= 0;
        return assumption.Kind switch
        {
            AssumptionKind.Non when isUsed =>
                $"CPSA refuses {assumption} where a message contains {assumption.Term}. It can never hold: remove it.",
            AssumptionKind.Unq when !isUsed =>
                $"CPSA accepts {assumption} only where a message contains {assumption.Term} "
                    + "outside its keys and hashes. Assume Ugen instead if a run makes it, or else remove it.",
            AssumptionKind.Ugen when !isUsed =>
                $"CPSA accepts {assumption} only where a message uses {assumption.Term}.",
            _ => null,
        };
    }
}
