using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.HonestRuns;

/// <summary>
/// A party may be provisioned through a location, which the adversary cannot read. What another party makes from its
/// secrets and stores there is then a credential, just as if <c>knows</c> listed it.
/// </summary>
internal static class StoredCredentials
{
    /// <summary>Those that the subject of an honest run loads, each with every value that may be its label.</summary>
    public static IEnumerable<Credential> Of(HonestRun run)
    {
        var (loader, role) = (run.Subject, run.Subject.Role);
        return
            from index in Enumerable.Range(0, role.Length)
            where role.Events[index].Direction == Direction.Load
            let store = run.Deliveries.GetValueOrDefault(new Node(0, index))
            where store is not null
            let issuer = run.Skeleton.Strands[store.Value.Strand]
            where OwnerOf(issuer) is null || OwnerOf(issuer) != OwnerOf(loader)
            let secrets = SecretsOf(issuer)
            from part in Fields(loader.ValueOf(role.Events[index].Message))
            where !part.IsAtom && part.All().Exists(secrets.Contains)
            let spellings = SpellingsIn(loader, part)
            from label in Labels(part, loader, secrets)
            select new Credential(role, part.Replace(value => spellings[value]), spellings[label]);
    }

    private static Term? OwnerOf(Strand strand) =>
        strand.Role.Definition.Self is { } self ? strand.ValueOf(self) : null;

    private static IEnumerable<Term> Fields(Term record) => record.IsTransparent
        ? record.Arguments().SelectMany(Fields)
        : [record];

    /// <summary>The keys of names that a run uses, and the other keys that it starts with.</summary>
    private static HashSet<Term> SecretsOf(Strand issuer)
    {
        var role = issuer.Role;
        var kept = role.VariablesAt(issuer.Length)
            .Where(key => key.Sort == Sorts.SymmetricKey && role.StartsWith(key) && !role.Makes(key));
        var ofNames = role.Terms.Take(issuer.Length).SelectMany(term => term.All()).Where(part => part.IsSecretOfName);
        var held = role.HeldValues().Union(kept).Select(Terms.Inverse);
        return [.. held.Concat(ofNames).Select(issuer.ValueOf)];
    }

    private static IEnumerable<Variable> Labels(Term part, Strand loader, HashSet<Term> secrets) =>
        OwnerOf(loader) is Variable owner && part.Mentions(owner)
            ? [owner]
            : part.Variables().Distinct()
                .Where(label => label.Sort.IsAtomic && !secrets.Any(secret => secret.Mentions(label)));

    /// <summary>For each value in a part, the loader's variable for it, or else one of a name that is free.</summary>
    private static Dictionary<Variable, Variable> SpellingsIn(Strand loader, Term part)
    {
        var names = loader.Role.Variables.Select(own => own.Name).ToHashSet();
        return part.Variables().Distinct().ToDictionary(value => value, value =>
            loader.Role.Used().FirstOrDefault(own => own.Sort == value.Sort && loader.ValueOf(own) == value)
            ?? new Variable(value.Id, Naming.Fresh(value.Name, names), value.Sort));
    }
}
