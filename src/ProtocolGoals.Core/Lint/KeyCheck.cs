using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Lint;

/// <summary>Finds assumptions about keys that have no effect, or that rule out more than they seem to.</summary>
internal static class KeyCheck
{
    public static IEnumerable<Finding> Findings(Protocol protocol)
    {
        var views = protocol.Standard.Views;
        var ofRoles =
            from view in views
            from assumption in view.Role.Definition.Assumptions
            where assumption.Kind is AssumptionKind.Non or AssumptionKind.Pnon
            let source = assumption.Source ?? view.Role.Source
            select Check(views, new(view.Role.Name, assumption.Kind, assumption.Term, source), view.Role.Has(assumption.Term) ? (view, assumption.Term) : null)
                ?? OfPeer(view, assumption, source);
        var ofGoals =
            from goal in protocol.Definition.Goals
            from atom in goal.Sentence.Hypothesis.Atoms.OfType<AssumptionAtom>()
            where atom.Kind is AssumptionKind.Non or AssumptionKind.Pnon
            let inRole = InRole(views, goal.Sentence.Hypothesis, atom.Term)
            select Check(views, new($"The goal '{goal.Name}'", atom.Kind, atom.Term, atom.Source ?? goal.Source), inRole);
        return ofRoles.Concat(ofGoals).OfType<Finding>();
    }

    /// <summary>
    /// A goal's key as a term of one of the roles in its hypothesis, if that role has all its variables.
    /// </summary>
    private static (RoleView, Term)? InRole(ImmutableArray<RoleView> views, Claim claim, Term key) => (
        from predicate in claim.Atoms.OfType<RoleAtom>()
        from view in views
        where ReferenceEquals(view.Role, predicate.Role)
        let parameters = predicate.Arguments.DistinctBy(argument => argument.Value).ToDictionary(argument => argument.Value, argument => argument.Parameter.Term)
        where key.Variables().All(variable => parameters.GetValueOrDefault(variable) is Variable { IsIndeterminate: false })
            && predicate.Arguments.Count(argument => key.Mentions(argument.Value)) == key.Variables().Count()
        select ((RoleView, Term)?)(view, key.Replace(variable => parameters[variable]))).FirstOrDefault();

    private static Finding? Check(ImmutableArray<RoleView> views, Assumed assumed, (RoleView View, Term Term)? inRole)
    {
        var key = assumed.Key;
        var keys = views.SelectMany(view => view.Role.Terms).SelectMany(message => message.All()).Where(part => part.IsAtom).ToList();
        if (key.Kind == TermKind.PublicKey)
        {
            return assumed.Report(Severity.Warning, "PublicKeyAssumedSecret", $"but that is a public key. The private one is {Terms.Inverse(key)}.");
        }

        if (key.AsVariable() is null
            && !keys.Exists(used => Unification.MayUnify(used, key) && used.AsVariable() is null || Unification.MayUnify(used, Terms.Inverse(key))))
        {
            var known = views.SelectMany(view => view.Keys).Select(other => other.Term.ToString()).Distinct().ToList();
            return assumed.Report(
                Severity.Warning,
                "UnusedKey",
                "but no role uses such a key, so the assumption does nothing. "
                    + (known.Count == 0 ? "Remove it." : $"The roles' keys are {string.Join(", ", known)}."));
        }

        if (inRole is not var (view, term))
        {
            return null;
        }

        var value = view.ValueOf(term);
        var strands = view.Run.Skeleton.Strands;
        if (assumed.Kind == AssumptionKind.Non && Array.Find(strands, strand => Sends(strand, value) >= 0) is { } sender)
        {
            return assumed.Report(
                Severity.Warning,
                "UncompromisedButSent",
                $"but {sender.Role} sends it in '{sender.Role.Events[Sends(sender, value)]}'. No run with that step can count. "
                    + "Use it only as a key; or, if it is meant to travel, make it fresh and ask whether it stays secret.");
        }

        return strands.SelectMany(strand => strand.Trace).Any(message => message.Mentions(value) || message.Mentions(Terms.Inverse(value))) ? null : assumed.Report(
            view.Keys.Any(honest => honest.Term == term) ? Severity.Information : Severity.Warning,
            "UnusedKey",
            $"but no role uses that key in an honest run of {view.Role}. Check whose key it should be, and the order of the names in it.");
    }

    private static int Sends(Strand strand, Term key) =>
        Origination.FirstUse(AssumptionKind.Non, key, strand.Trace) is >= 0 and var index && strand.IsOutbound(index) ? index : -1;

    private static Finding? OfPeer(RoleView view, RoleAssumption assumption, Source? source)
    {
        if (!view.Role.Has(assumption.Term))
        {
            return new Assumed(view.Role.Name, assumption.Kind, assumption.Term, source).Report(
                Severity.Warning,
                "UnusedKey",
                "but its trace does not have all of that key's variables, so the assumption never applies. Correct the names, or remove it.");
        }

        var peer = PeerKeys.HolderOf(view, assumption.Term);
        return peer is null ? null : new Finding(
            Severity.Warning,
            "PeerKeyAlwaysUncompromised",
            $"{view.Role} assumes in every run that {assumption.Term} is uncompromised, and {peer.Role} holds that key. So {view.Role} never talks to a "
                + $"dishonest party, which hides attacks such as Lowe's. Assume {assumption.Kind}({assumption.Term}) in the goals instead.",
            source);
    }

    /// <summary>That a role or a goal takes a key to be uncompromised.</summary>
    private sealed record Assumed(string By, AssumptionKind Kind, Term Key, Source? Source)
    {
        public Finding Report(Severity severity, string code, string objection) =>
            new(severity, code, $"{By} assumes that {Key} is uncompromised, {objection}", Source);
    }
}
