using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>The honest run of a view, with what a goal keeps from the adversary and what it gives away.</summary>
/// <param name="Guards">What is assumed of the run's values, beyond what its roles assume.</param>
internal sealed record GuardedRun(RoleView View, List<Assumption> Guards, List<Term> Revealed)
{
    public Preskeleton Skeleton => Leaking(Hull.FixOrigins(Guards.Aggregate(View.Run.Skeleton, Refinement.Assume)));

    /// <summary>The run in which every party's keys are safe, and all holds that some goal assumes.</summary>
    public static GuardedRun Safe(RoleView view, StudiedProtocol protocol)
    {
        var keys =
            from strand in view.Run.Skeleton.Strands
            from key in protocol.ViewUpTo(strand.Role).Keys
            where strand.Role.HeightOf(key.Term) <= strand.Length
            select new Assumption(key.Kind, strand.ValueOf(key.Term));
        return new(view, [.. keys, .. view.Exposure.Borrowed], []);
    }

    /// <summary>The run that one predicate of a hypothesis is about, with just what is said of it there.</summary>
    public static GuardedRun Of(RoleAtom run, ImmutableArray<Atom> hypothesis, StudiedProtocol protocol)
    {
        var view = protocol.ViewUpTo(run.Role);
        var stated =
            from atom in hypothesis.OfType<AssumptionAtom>()
            where atom.Kind != AssumptionKind.Fact
            let own = run.InRole(atom.Term)
            where own is not null
            select new Assumption(atom.Kind, view.ValueOf(own));
        var ofHonestHolders =
            from name in hypothesis.Select(Holding.ValueOf).OfType<string>()
            from strand in view.Run.Skeleton.Strands
            from value in strand.Role.HeldValues()
            where value.Name == name
            select new Assumption(AssumptionKind.Pnon, Terms.Inverse(strand.ValueOf(value)));
        var revealed = Revelation.TermsIn(hypothesis).Select(run.InRole).OfType<Term>().Select(view.ValueOf);
        return new(view, [.. stated, .. ofHonestHolders], [.. revealed]);
    }

    /// <summary>The same run, in which a party keeps none of its keys and values to itself.</summary>
    public Preskeleton KnownTo(Term party)
    {
        var run = Skeleton;
        var own = Enumerable.Range(0, run.Strands.Length).Where(s => run.Strands[s].Player() == party).ToList();
        var made = run.Assumptions
            .Where(assumption => assumption.Origin is { } origin && own.Contains(origin.Strand))
            .Select(assumption => assumption.Term);
        var heard = run.Nodes.Where(node => own.Contains(node.Strand) && !run.IsOutbound(node))
            .Select(node => run.EventAt(node).Channel);
        var held = own.SelectMany(s => run.Strands[s].Role.HeldValues().Select(run.Strands[s].ValueOf));
        var known = heard.OfType<Term>().Concat(made).Concat(held).Select(RoleFacts.AsVariable).ToHashSet();
        return run with { Assumptions = Array.FindAll(run.Assumptions, assumption => !IsKnown(assumption.Term)) };

        bool IsKnown(Term term) => term.AsVariable() is { } value ? known.Contains(value) : term.Mentions(party);
    }

    /// <summary>An execution of this run's values, in which nothing guards the revealed ones.</summary>
    public Preskeleton Leaking(Preskeleton execution, Func<Term, Term>? image = null)
    {
        var leaked = Revealed.ConvertAll(value => image?.Invoke(value) ?? value);
        var kept = Array.FindAll(execution.Assumptions, assumption => !leaked.Contains(assumption.Term));
        return execution with { Assumptions = kept };
    }
}
