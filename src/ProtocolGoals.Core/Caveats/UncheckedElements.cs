using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Caveats;

/// <summary>A party that has g^x and g^y, and neither exponent, cannot tell g^(x*y) from any other element.</summary>
internal static class UncheckedElements
{
    /// <summary>Those elements of a role, with the role that accepts any in their place; null if it has none.</summary>
    public static (Role Role, List<Term> Elements)? Of(Role role, Owner owner)
    {
        var received = role.ReceivedParts()
            .Where(part => part.Kind == TermKind.Power && owner.Holds(part))
            .Distinct()
            .ToList();
        var related = received.FindAll(IsRelated);
        if (related.Count == 0)
        {
            return null;
        }

        var names = role.ParameterNames().ToHashSet();
        var standIns = related
            .Select((element, i) => (element, New(Naming.Fresh("unread", names), role.Variables.Length + i)))
            .ToDictionary();
        var old = role.Definition;
        var open = old with
        {
            Variables = [.. old.Variables, .. standIns.Values],
            Trace = [.. old.Trace.Select(step => step with { Message = Opened(step.Message) })],
            Derived = [.. old.Derived.Select(named => named with { Term = Opened(named.Term) })],
        };
        return (new Role(open), related);

        // A factor that no other element shows can make up for any difference.
        bool IsRelated(Term element) =>
            element.Left.Variables().Distinct().Where(factor => !owner.CanBuild(factor)).ToList() is [_, _, ..] unknown
            && unknown.TrueForAll(factor => role.StartsWith(factor) || received.Contains(Terms.Power(factor)));

        // What the role raises the element to, it now raises the stand-in to.
        Term Opened(Term term) => term switch
        {
            { Kind: TermKind.Power } => owner.RootOf(term) is { } root && standIns.TryGetValue(root, out var standIn)
                ? Terms.Power(Product.Multiply(standIn, Product.Divide(term.Left!, root.Left)))
                : term,
            { Left: null } or { Kind: TermKind.Product } => term,
            _ => term.With(Opened(term.Left), term.Right is null ? null : Opened(term.Right)),
        };
    }

    private static Variable New(string name, int slot) => new(~slot, name, Sorts.Exponent);
}
