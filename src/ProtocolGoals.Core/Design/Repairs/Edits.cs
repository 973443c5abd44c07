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
        var additions =
            from sender in senders
            from offer in Offers(site, sender, roles)
            let added = Addition.Of(site, sender, offer.Value)
            where added is not null
            select new Edit(site, EditOutline.Of(offer.Kind, offer.Value, sender)) { Added = added };
        return additions.Append(Tagging(site, senders[0], roles))
            .SelectMany(edit => new[] { edit, edit with { AddsInFront = true } })
            .Concat(Swaps(site, senders[0]))
            .Select(edit => edit.WithStages(roles))
            .OfType<Edit>();
    }

    private static Edit Tagging(Site site, Occurrence sender, ImmutableArray<Role> roles)
    {
        var parts = roles.SelectMany(role => role.Terms).SelectMany(term => term.All());
        var taken = parts.Where(part => part.Kind == TermKind.Tag).Select(part => part.Symbol!);
        var tag = Terms.Tag(Naming.Fresh($"{sender.Role}{sender.Index + 1}", [.. taken]));
        return new Edit(site, EditOutline.Of(EditKind.Tag, tag, sender))
        {
            Added = site.Occurrences.ToDictionary(occurrence => occurrence, _ => tag),
        };
    }

    private static IEnumerable<Edit> Swaps(Site site, Occurrence sender)
    {
        var width = site.Width;
        var fields = Site.Fields(sender.Term, width);
        return
            from i in Enumerable.Range(0, width)
            from j in Enumerable.Range(i + 1, width - i - 1)
            where fields[i] != fields[j]
            let outline = EditOutline.Of(EditKind.Swap, fields[i], sender) with { OtherField = fields[j].ToString() }
            select new Edit(site, outline) { Swapped = (i, j) };
    }

    /// <summary>
    /// What a sender could add: names, the nonces and public values that have passed through it, and a nonce of its own
    /// making.
    /// </summary>
    private static IEnumerable<Offer> Offers(Site site, Occurrence sender, ImmutableArray<Role> roles)
    {
        var role = sender.Role;
        var names = role.Definition.Variables.Where(variable => variable.Sort == Sorts.Name);
        var passed = role.Events.Take(sender.Index + 1).SelectMany(step => step.Message.Ingredients());
        var knowledge = new RoleKnowledge(role, sender.Index);
        var known = names.Select(name => new Offer(EditKind.Name, name))
            .Union(passed.Where(IsAddable).Select(value => new Offer(EditKind.Value, value)))
            .Where(offer => knowledge.CanBuild(offer.Value) && !sender.Term.Left.Components().Contains(offer.Value));

        // A role can be told whom the part is for, though so far it had no use for the name.
        var strangers =
            from peer in site.Occurrences.Select(occurrence => occurrence.Role).Distinct()
            let self = peer.Definition.Self
            where role.OwnerOf(peer) is null && self?.Sort == Sorts.Name && role.FindParameter(self.Name) is null
            select new Offer(EditKind.Name, Addition.NewVariable(role, self.Name, self.Sort));

        var taken = roles.SelectMany(other => other.Variables).Select(variable => variable.Name);
        var nonce = Addition.NewVariable(role, Naming.Fresh("n", [.. taken]), Sorts.Nonce);
        return known.Concat(strangers).Append(new Offer(EditKind.NewNonce, nonce));
    }

    private static bool IsAddable(Term term) => term switch
    {
        { Kind: TermKind.Power } => term.Left is Variable,
        Variable { Sort.Kind: SortKind.AsymmetricKey } => true,
        Variable { Sort.Kind: SortKind.Atom } => term.Sort != Sorts.Name && term.Sort != Sorts.SymmetricKey,
        _ => false,
    };

    private sealed record Offer(EditKind Kind, Term Value);
}
