using Alternative = System.Collections.Immutable.ImmutableList<ProtocolGoals.Formats.Notation.ScopedAtom>;
using Binders = System.Collections.Immutable.ImmutableDictionary<string, ProtocolGoals.Formats.Notation.Binder>;

namespace ProtocolGoals.Formats.Notation;

/// <summary>An atomic formula, with the binder of each existential variable that it can see.</summary>
internal sealed record ScopedAtom(CallSyntax Call, ImmutableDictionary<string, Binder> Scope);

/// <summary>Multiplies a formula out into alternatives, each a list of atomic formulas.</summary>
internal sealed class NormalForm(Diagnostics diagnostics)
{
    public static List<Alternative> Of(FormulaSyntax syntax, Diagnostics diagnostics) =>
        new NormalForm(diagnostics).Expand(syntax, Binders.Empty);

    private List<Alternative> Expand(FormulaSyntax syntax, Binders scope) => syntax switch
    {
        AtomSyntax atom => [[new ScopedAtom(atom.Call, scope)]],
        ExistsSyntax exists => Expand(exists.Body, scope.SetItems(exists.Binders.Select(ByName))),
        OrSyntax or => Bounded(or.Parts.SelectMany(part => Expand(part, scope)), or),
        _ => Multiply((AndSyntax)syntax, scope),
    };

    private static KeyValuePair<string, Binder> ByName(Binder binder) => new(binder.Name, binder);

    private List<Alternative> Multiply(AndSyntax conjunction, Binders scope)
    {
        List<Alternative> product = [[]];
        foreach (var part in conjunction.Parts)
        {
            var factor = Expand(part, scope);
            product = Bounded(product.SelectMany(_ => factor, (first, second) => first.AddRange(second)), conjunction);
        }

        return product;
    }

    private List<Alternative> Bounded(IEnumerable<Alternative> alternatives, FormulaSyntax syntax)
    {
        var found = alternatives.Take(InputLimits.Disjuncts + 1).ToList();
        diagnostics.Spend(found.Count * 4, syntax.Source);
        if (found.Count > InputLimits.Disjuncts || found.Exists(atoms => atoms.Count > InputLimits.Conjuncts))
        {
            throw diagnostics.Stop(
                $"Multiplied out, this formula passes the limit of {InputLimits.Disjuncts} alternatives "
                    + $"with {InputLimits.Conjuncts} conjuncts each. Split it into several goals.",
                syntax.Source);
        }

        return found;
    }
}
