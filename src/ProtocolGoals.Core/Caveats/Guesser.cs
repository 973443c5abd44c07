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
internal sealed class Guesser(RoleView view, Term secret, GoalGuards guards)
{
    private const int MostSteps = 200;

    private readonly Term _value = view.ValueOf(secret);
    private readonly Preskeleton _guarded = guards.On(view, isKept: _ => true);

    private IEnumerable<Term> Passwords => view.Run.Skeleton.Assumptions.Concat(view.Exposure.Borrowed)
        .Where(assumption => assumption.Kind == AssumptionKind.Pnon)
        .Select(assumption => assumption.Term)
        .Where(term => term is Variable { Sort.Kind: SortKind.Atom });

    /// <summary>It listens to an honest run.</summary>
    public Term? Overhear() => Verifiers.In(_guarded, _value, Passwords);

    /// <summary>It gets the role to send something, once or twice, in each of the ways that a search finds.</summary>
    public Term? Elicit(Model model, SearchOptions options)
    {
        var brief = options with { MaxStrands = null, MaxSteps = MostSteps, TimeoutSeconds = null, Progress = null };
        var events = view.Role.Events;
        var verifiers =
            from length in Enumerable.Range(1, events.Length)
            where events[length - 1].IsOutbound && (length == events.Length || !events[length].IsOutbound)
            where view.Role.FirstUse(secret) <= length
            let alone = Alone(length)
            from start in new[] { alone, Twice(alone) }
            let result = ShapeSearch.Run(brief.Request(model, goal: null, start))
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
            let run = guards.On(view, isKept: key => !key.Mentions(name))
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
        var run = _guarded.Truncate(strand => strand == 0 ? length : 0);
        var kept = run.Assumptions.Where(made => made.Origin is not null || !(made.IsFreshness || made.IsHidden));
        var inherited = Refinement.Inherited(run.Strands[0], 0).Append(new Assumption(AssumptionKind.Pnon, _value));
        return kept.Concat(inherited).Aggregate(run with { Assumptions = [] }, Refinement.Assume);
    }

    /// <summary>A run, and another like it in which the same parties start with the same values.</summary>
    private Preskeleton Twice(Preskeleton alone)
    {
        var (role, first) = (view.Role, alone.Strands[0]);
        var lasting = role.ParametersAt(first.Length)
            .Where(variable => !view.IsFresh(variable) && !variable.IsIndeterminate)
            .Where(variable => variable.Sort == Sorts.Name || !variable.Sort.IsMessage || IsLasting(variable));
        var same = lasting.Aggregate(Substitution.Identity, (known, kept) => known.Bind(kept, first.ValueOf(kept)));
        return alone.Place(same, role, first.Length);

        bool IsLasting(Variable variable) =>
            secret.Mentions(variable) || role.StartsWith(variable) || role.LoadsSecret(variable);
    }
}
