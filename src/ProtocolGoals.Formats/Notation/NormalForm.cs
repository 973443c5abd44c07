namespace ProtocolGoals.Formats.Notation;

/// <summary>An atomic formula, with the binder of each existential variable that it can see.</summary>
internal sealed record ScopedAtom(CallSyntax Call, ImmutableDictionary<string, Binder> Scope);

/// <summary>Multiplies a formula out into alternatives, each a list of atomic formulas.</summary>
internal static class NormalForm
{
    public static List<ImmutableList<ScopedAtom>> Of(FormulaSyntax syntax, Diagnostics diagnostics)
    {
        return Expand(syntax, ImmutableDictionary<string, Binder>.Empty);

        List<ImmutableList<ScopedAtom>> Expand(FormulaSyntax part, ImmutableDictionary<string, Binder> scope) => part switch
        {
            AtomSyntax atom => [[new ScopedAtom(atom.Call, scope)]],
            ExistsSyntax exists => Expand(exists.Body, scope.SetItems(exists.Binders.Select(binder => KeyValuePair.Create(binder.Name, binder)))),
            OrSyntax or => Bounded(or.Parts.SelectMany(alternative => Expand(alternative, scope)), part),
            _ => ((AndSyntax)part).Parts.Select(conjunct => Expand(conjunct, scope)).Aggregate(
                new List<ImmutableList<ScopedAtom>> { ImmutableList<ScopedAtom>.Empty },
                (left, right) => Bounded(left.SelectMany(_ => right, (first, second) => first.AddRange(second)), part)),
        };

        List<ImmutableList<ScopedAtom>> Bounded(IEnumerable<ImmutableList<ScopedAtom>> alternatives, FormulaSyntax part)
        {
            var found = alternatives.Take(InputLimits.Disjuncts + 1).ToList();
            diagnostics.Spend(found.Count * 4, part.Source);
            return found.Count <= InputLimits.Disjuncts && found.TrueForAll(atoms => atoms.Count <= InputLimits.Conjuncts) ? found : throw diagnostics.Stop(
                $"Multiplied out, this formula passes the limit of {InputLimits.Disjuncts} alternatives with {InputLimits.Conjuncts} conjuncts each. "
                    + "Split it into several goals.",
                part.Source);
        }
    }
}
