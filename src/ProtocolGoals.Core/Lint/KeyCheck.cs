using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Lint;

/// <summary>That a role or a goal takes a key to be uncompromised.</summary>
internal sealed record AssumedKey(Place Place, AssumptionKind Kind, Term Key);

/// <summary>Finds assumptions about keys that have no effect, or that rule out more than they seem to.</summary>
internal sealed class KeyCheck(ImmutableArray<RoleView> views)
{
    private readonly List<Term> _atoms =
        [.. views.SelectMany(view => view.Role.Terms).SelectMany(Subterms.All).Where(part => part.IsAtom)];

    public static IEnumerable<Slip> Slips(StudiedProtocol protocol)
    {
        var views = protocol.Standard.Views;
        var check = new KeyCheck(views);
        return views.SelectMany(check.OfRole).Concat(protocol.Definition.Goals.SelectMany(check.OfGoal)).OfType<Slip>();
    }

    /// <summary>A key of a formula over the variables of a role, if the predicate gives each just once.</summary>
    private static Term? AsTermOf(RoleAtom run, Term key)
    {
        var parameters = run.Arguments
            .DistinctBy(argument => argument.Value)
            .ToDictionary(argument => argument.Value, argument => argument.Parameter.Term);
        var variables = key.Variables().ToList();
        var areTyped = variables.TrueForAll(variable =>
            parameters.GetValueOrDefault(variable) is Variable { IsIndeterminate: false });
        var areGivenOnce = run.Arguments.Count(argument => key.Mentions(argument.Value)) == variables.Count;
        return areTyped && areGivenOnce ? key.Replace(variable => parameters[variable]) : null;
    }

    /// <summary>What the role's honest run shows to be wrong with a key, which is over the role's variables.</summary>
    private static Slip? InHonestRun(AssumedKey assumed, RoleView view, Term key)
    {
        var value = view.ValueOf(key);
        var strands = view.Run.Skeleton.Strands;
        var sent = strands.Select(strand => Sending(strand, value)).FirstOrDefault(step => step is not null);
        if (assumed.Kind == AssumptionKind.Non && sent is not null)
        {
            return new Slip.UncompromisedButSent(assumed, sent);
        }

        var messages = strands.SelectMany(strand => strand.Trace);
        var isUsed = messages.Any(message => message.Mentions(value) || message.Mentions(Terms.Inverse(value)));
        return isUsed ? null : new Slip.KeyNotInRun(assumed, view.Role, view.Keys.Any(honest => honest.Term == key));
    }

    /// <summary>The event at which a key originates on a strand, if it does.</summary>
    private static RoleStep? Sending(Strand strand, Term key)
    {
        var index = Origination.FirstUse(AssumptionKind.Non, key, strand.Trace);
        return index >= 0 && strand.IsOutbound(index) ? new RoleStep(strand.Role, index) : null;
    }

    private static Slip? InRole(AssumedKey assumed, RoleView view)
    {
        if (!view.Role.Has(assumed.Key))
        {
            return new Slip.KeyNotInTrace(assumed);
        }

        if (InHonestRun(assumed, view, assumed.Key) is { } slip)
        {
            return slip;
        }

        // A name is no key, and a verdict that takes it for a secret has a caveat.
        var peer = assumed.Key.Sort == Sorts.Name ? null : PeerKeys.HolderOf(view, assumed.Key);
        return peer is null ? null : new Slip.PeerAlwaysHonest(assumed, peer.Role);
    }

    private IEnumerable<Slip?> OfRole(RoleView view) =>
        from assumption in view.Role.Definition.Assumptions
        where assumption.Kind.IsSafety()
        let assumed = new AssumedKey(Place.Of(view.Role).At(assumption.Source), assumption.Kind, assumption.Term)
        select OfForm(assumed) ?? InRole(assumed, view);

    private IEnumerable<Slip?> OfGoal(GoalDefinition goal) =>
        from atom in goal.Sentence.Hypothesis.Atoms.OfType<AssumptionAtom>()
        where atom.Kind.IsSafety()
        let assumed = new AssumedKey(Place.Of(goal).At(atom.Source), atom.Kind, atom.Term)
        select OfForm(assumed) ?? InHypothesis(assumed, goal.Sentence.Hypothesis);

    /// <summary>Judges a goal's key in the first run of its hypothesis that has all the key's variables.</summary>
    private Slip? InHypothesis(AssumedKey assumed, Claim hypothesis)
    {
        var slips =
            from run in hypothesis.Atoms.OfType<RoleAtom>()
            from view in views
            where ReferenceEquals(view.Role, run.Role)
            let key = AsTermOf(run, assumed.Key)
            where key is not null
            select InHonestRun(assumed, view, key);
        return slips.FirstOrDefault();
    }

    /// <summary>What is wrong with a key in any run.</summary>
    private Slip? OfForm(AssumedKey assumed)
    {
        var key = assumed.Key;
        if (key.Kind == TermKind.PublicKey)
        {
            return new Slip.PublicKeyAssumedSecret(assumed);
        }

        if (key.AsVariable() is not null || _atoms.Exists(MayBeKeyOrInverse))
        {
            return null;
        }

        return new Slip.NoSuchKey(assumed, [.. views.SelectMany(view => view.Keys).Select(known => known.Term)]);

        bool MayBeKeyOrInverse(Term used) =>
            (used.AsVariable() is null && Unification.MayUnify(used, key))
            || Unification.MayUnify(used, Terms.Inverse(key));
    }
}
