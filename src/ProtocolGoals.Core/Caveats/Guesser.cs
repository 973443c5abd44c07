using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Search;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Caveats;

/// <summary>The ways in which the adversary may come by a verifier of a role's secret, or else null.</summary>
/// <param name="secret">A term over the variables of the view's role.</param>
/// <param name="isSafe">Whether a long-term key of the view's role is kept from the adversary.</param>
internal sealed class Guesser(RoleView view, Term secret, Func<Term, bool> isSafe)
{
    private const int MostSteps = 200;

    private readonly Term _value = view.ValueOf(secret);

    private IEnumerable<Term> Passwords => view.Run.Skeleton.Assumptions.Concat(view.Exposure.Borrowed)
        .Where(assumption => assumption.Kind == AssumptionKind.Pnon)
        .Select(assumption => assumption.Term)
        .Where(term => term is Variable { Sort.Kind: SortKind.Atom });

    /// <summary>It listens to an honest run.</summary>
    public Term? Overhear() => Verifiers.In(Guarded(view.Run.Skeleton, isSafe), _value, Passwords);

    /// <summary>It gets the role to send something, in each of the ways that a search finds.</summary>
    public Term? Elicit(Model model, SearchOptions options)
    {
        var brief = options with { MaxStrands = null, MaxSteps = MostSteps, TimeoutSeconds = null, Progress = null };
        var events = view.Role.Events;
        var verifiers =
            from length in Enumerable.Range(1, events.Length)
            where events[length - 1].IsOutbound && (length == events.Length || !events[length].IsOutbound)
            where view.Role.FirstUse(secret) <= length
            let result = ShapeSearch.Run(brief.Request(model, goal: null, Alone(length)))
            from shape in result.Shapes.Select(Naming.WithDistinctNames)
            let map = Homomorphism.FromMarks(result.Start, shape)
            let others = Passwords.Where(map.Substitution.Covers).Select(map.Apply)
            select Verifiers.In(shape.WithoutMarks(), map.Apply(_value), others);
        return verifiers.FirstOrDefault(verifier => verifier is not null);
    }

    /// <summary>It is a party to an honest run, and one that does not have the secret.</summary>
    public Term? TakePart()
    {
        var participants = view.Run.Participants.ToList();
        var holders = participants.Where(strand => PeerKeys.HasItself(strand, _value)).Select(OwnerOf).ToList();
        var verifiers =
            from name in view.Role.InPlay()
            where name.Sort == Sorts.Name && !secret.Mentions(name) && !holders.Contains(view.ValueOf(name))
            where participants.Select(OwnerOf).Contains(view.ValueOf(name))
            let run = Guarded(view.Run.Skeleton, key => isSafe(key) && !key.Mentions(name))
            select Verifiers.In(KnownTo(run, strand => OwnerOf(strand) == view.ValueOf(name)), _value, Passwords);
        return verifiers.FirstOrDefault(verifier => verifier is not null);

        static Term? OwnerOf(Strand strand) => strand.Role.Definition.Self is { } self ? strand.ValueOf(self) : null;
    }

    /// <summary>The run in which nothing guards what a party makes, nor the channels on which it receives.</summary>
    private static Preskeleton KnownTo(Preskeleton run, Func<Strand, bool> isOfParty)
    {
        var made = run.Assumptions
            .Where(assumption => assumption.Origin is { } origin && isOfParty(run.Strands[origin.Strand]))
            .Select(assumption => assumption.Term.AsVariable());
        var heard = run.Nodes.Where(node => isOfParty(run.Strands[node.Strand]) && !run.IsOutbound(node))
            .Select(node => run.EventAt(node).Channel);
        var own = heard.Concat(made).OfType<Term>().ToHashSet();
        var kept = Array.FindAll(run.Assumptions, assumption => !own.Contains(assumption.Term.AsVariable()!));
        return run with { Assumptions = kept };
    }

    /// <summary>The role's own run so far, with its secret unguessed. What others made may be anybody's.</summary>
    private Preskeleton Alone(int length)
    {
        var run = Guarded(view.Run.Skeleton, isSafe).Truncate(strand => strand == 0 ? length : 0);
        var kept = run.Assumptions.Where(made => made.Origin is not null || !(made.IsFreshness || made.IsHidden));
        var inherited = Refinement.Inherited(run.Strands[0], 0).Append(new Assumption(AssumptionKind.Pnon, _value));
        return kept.Concat(inherited).Aggregate(run with { Assumptions = [] }, Refinement.Assume);
    }

    /// <summary>
    /// The run with its long-term keys safe, and what the model's goals assume of the values that it makes.
    /// </summary>
    private Preskeleton Guarded(Preskeleton run, Func<Term, bool> isKept)
    {
        var keys = view.Keys
            .Where(key => isKept(key.Term))
            .Select(key => new Assumption(key.Kind, view.ValueOf(key.Term)));
        return Hull.FixOrigins(keys.Concat(view.Exposure.Borrowed).Aggregate(run, Refinement.Assume));
    }
}
