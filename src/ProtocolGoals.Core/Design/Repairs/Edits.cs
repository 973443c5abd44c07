using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Design;

/// <summary>Every edit that can be made at a site and leaves each role able to build what it sends.</summary>
internal static class Edits
{
    public static IEnumerable<Edit> At(Site site, ImmutableArray<Role> roles)
    {
        var senders = site.Occurrences.FindAll(occurrence => occurrence.IsSent);
        var (first, width) = (senders[0], site.Width);
        var tags = roles.SelectMany(role => role.Terms).SelectMany(term => term.All()).Where(term => term.Kind == TermKind.Tag).Select(tag => tag.Symbol!);
        var tag = Terms.Tag(Naming.Fresh($"{first.Role}{first.Index + 1}", [.. tags]));
        var additions =
            from sender in senders
            from offer in Offers(site, sender, roles)
            let added = Addition.Of(site, sender, offer.Value)
            where added is not null
            let what = offer.Kind == EditKind.NewNonce ? $"a new nonce {offer.Value}" : $"{offer.Value}"
            select new Edit(offer.Kind, site, $"add {what} to {Place(sender)}") { Added = added };
        var tagging = new Edit(EditKind.Tag, site, $"add the tag {tag} to {Place(first)}")
        {
            Added = site.Occurrences.ToDictionary(occurrence => occurrence, _ => tag),
        };
        var fields = Site.Fields(first.Term, width);
        var swaps =
            from i in Enumerable.Range(0, width)
            from j in Enumerable.Range(i + 1, width - i - 1)
            where fields[i] != fields[j]
            select new Edit(EditKind.Swap, site, $"swap {fields[i]} and {fields[j]} in {Place(first)}") { Swapped = (i, j) };
        return additions.Append(tagging).SelectMany(edit => new[] { edit, edit with { AddsInFront = true } })
            .Concat(swaps)
            .Select(edit => edit.WithStages(roles))
            .OfType<Edit>();
    }

    private static string Place(Occurrence sender) => $"{sender.Term}, which {sender.Role} sends at node {sender.Index + 1}";

    /// <summary>
    /// What a sender could add: names, the nonces and public values that have passed through it, and a nonce of its own
    /// making.
    /// </summary>
    private static IEnumerable<(EditKind Kind, Term Value)> Offers(Site site, Occurrence sender, ImmutableArray<Role> roles)
    {
        var role = sender.Role;
        var knowledge = new RoleKnowledge(role, sender.Index);
        var names = role.Definition.Variables.Where(variable => variable.Sort == Sorts.Name).Select(name => (Kind: EditKind.Name, Value: (Term)name));
        var values = role.Events.Take(sender.Index + 1).SelectMany(step => step.Message.Ingredients()).Where(IsAddable)
            .Select(value => (Kind: EditKind.Value, Value: value));

        // A role can be told whom the part is for, though so far it had no use for the name.
        var strangers = site.Occurrences.Select(occurrence => occurrence.Role).Distinct().Where(peer => role.OwnerOf(peer) is null)
            .Select(peer => peer.Definition.Self).OfType<Variable>().Where(self => self.Sort == Sorts.Name && role.FindParameter(self.Name) is null)
            .Select(self => (EditKind.Name, (Term)Addition.NewVariable(role, self.Name, self.Sort)));
        var unused = Naming.Fresh("n", [.. roles.SelectMany(other => other.Variables).Select(variable => variable.Name)]);
        return names.Concat(values).Distinct().Where(offer => knowledge.CanBuild(offer.Value) && !sender.Term.Left.Components().Contains(offer.Value))
            .Concat(strangers)
            .Append((EditKind.NewNonce, Addition.NewVariable(role, unused, Sorts.Nonce)));
    }

    private static bool IsAddable(Term term) => term.Kind == TermKind.Power
        ? term.Left is Variable
        : term is Variable { Sort.Kind: SortKind.Atom or SortKind.AsymmetricKey } && term.Sort != Sorts.Name && term.Sort != Sorts.SymmetricKey;
}
