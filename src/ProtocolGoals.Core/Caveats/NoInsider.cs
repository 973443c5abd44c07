using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A party may start with a credential that was made for its name, such as hash(master, a). A dishonest party would
/// have its own, but the adversary cannot make one. The goal is tried again with a role that hands those out.
/// </summary>
internal static class NoInsider
{
    public const string Code = "NoInsider";

    private const string Honest = "in-the-goal";
    private const string Dishonest = "is-an-insider";

    public static Doubt? Find(HeldGoal held)
    {
        var model = WiderReading.Alone(held.Goal);
        var credentials = (held.IsGuarantee ? model.Roles : [])
            .SelectMany(Credentials)
            .DistinctBy(found => (found.Holder.Name, found.Term.ToString()))
            .ToList();
        if (credentials.Count == 0)
        {
            return null;
        }

        var names = model.Roles.Select(role => role.Name).ToHashSet();
        var insiders = credentials.ConvertAll(found => Insider(found, names));
        var (hypothesis, conclusion) = held.Goal.Sentence;
        var sorts = credentials.ConvertAll(found => found.Holder.Sort);
        var parties = HonestValues(held).Where(variable => sorts.Contains(variable.Sort));
        var honest = new Claim([.. hypothesis.Atoms, .. parties.Select(party => Fact(Honest, party))]);
        var wider = model.WithSentence(new Sentence(honest, conclusion)) with
        {
            Roles = [.. model.Roles, .. insiders],
            Rules = [.. model.Rules, NobodyIsBoth()],
        };
        return new Doubt(new Premise.OnlyHonestHave(credentials.ConvertAll(found => found.Term)), wider.OnlyGoal());
    }

    /// <summary>The goal is about its first run. It may well ask what a further one does with an insider.</summary>
    private static IEnumerable<Variable> HonestValues(HeldGoal held)
    {
        var ofFirst = held.Runs.Take(1).SelectMany(run => run.Variables);
        var owners = held.Runs.Select(run => run.Role.Definition.Self is { } self ? run.ValueOf(self) : null);
        return ofFirst.Union(owners.OfType<Variable>());
    }

    /// <summary>The terms that a role starts with and cannot make, each with what ties it to its holder.</summary>
    private static IEnumerable<Credential> Credentials(Role role)
    {
        var told = role.Definition.Knows.SelectMany(known => known.Components()).ToList();
        var listed = told.Where(term => term.IsCiphertext || term.IsDigest);
        var hashed = role.Terms.SelectMany(message => message.All())
            .Where(part => part.IsDigest)
            .SelectMany(digest => digest.Arguments())
            .SelectMany(input => input.Components());
        var keys = role.Keys().Concat(hashed);
        var derived = keys.Where(key => !role.IsDerived() && (key.IsDigest || key.IsCiphertext)).ToList();

        // A cookie that is made of the same values as such a key comes with it.
        var cookies = role.Terms.SelectMany(message => message.All())
            .Where(part => part.IsDigest || part.IsCiphertext)
            .Where(part => derived.Exists(key => key.Variables().ToHashSet().SetEquals(part.Variables())));
        derived = [.. derived.Union(cookies)];
        var unlisted = derived.Where(key => IsDiversified(role, key, derived));
        return
            from term in listed.Union(unlisted)
            let self = role.Definition.Self
            from holder in self is not null && term.Mentions(self) ? [self] : Labels(term)
            select new Credential(role, term, holder);

        // Nothing says which label is the holder's, so each is tried.
        IEnumerable<Variable> Labels(Term term) => term.Variables().Distinct()
            .Where(variable => IsSerial(variable) || (told.Contains(term) && MayBeLabel(variable, term)));

        // The party need not even know its own number. A key, a peer or a signer is no label.
        bool MayBeLabel(Variable variable, Term term) =>
            variable.Sort.Kind == SortKind.Atom
            && variable.Sort != Sorts.SymmetricKey
            && !role.Definition.Peers.ContainsValue(variable)
            && !term.All().Exists(part => part.IsAtom && part != variable && part.Mentions(variable))
            && term.Variables().Any(other => other != variable && !told.Contains(other));

        // A public key serves as one too, for the party that has its private half.
        bool IsSerial(Variable variable) =>
            variable.Sort.IsAtomic && variable.Sort != Sorts.SymmetricKey && told.Contains(Terms.Inverse(variable));
    }

    /// <summary>
    /// Whether a key is made of names or of values that the role sends, and of a secret that it has only in such keys.
    /// </summary>
    private static bool IsDiversified(Role role, Term key, List<Term> derived)
    {
        var secrets = key.Variables().Where(variable => variable.Sort != Sorts.Name && !IsCarried(variable)).ToList();
        var labels = key.Variables().Except(secrets).ToList();
        return secrets.Count > 0
            && secrets.TrueForAll(secret => role.StartsWith(secret) && !role.HeldValues().Contains(secret))
            && !role.Terms.Any(UsesSecretOtherwise);

        bool IsCarried(Variable variable) => role.Terms.Any(message => message.Carries(variable));

        bool IsForSameHolder(Term other) => other.Variables().Except(secrets).ToHashSet().SetEquals(labels);

        bool UsesSecretOtherwise(Term? term) => term switch
        {
            null => false,
            _ when term == key || (derived.Contains(term) && IsForSameHolder(term)) => false,
            { Left: null } => secrets.Exists(term.Mentions),
            _ => UsesSecretOtherwise(term.Left) || UsesSecretOtherwise(term.Right),
        };
    }

    private static Role Insider(Credential found, HashSet<string> names)
    {
        var (role, credential, holder) = found;
        var name = Naming.Fresh($"{role.Name}-insider", names);
        var leak = new RoleEvent(Direction.Send, credential, null, role.Source);
        var isDishonest = new RoleAssumption(AssumptionKind.Fact, Terms.Tuple(Dishonest, [holder]));
        return new Role(new RoleDefinition(name, [.. credential.Variables()], [leak])
        {
            Assumptions = [isDishonest],
            Family = name,
        });
    }

    private static Rule NobodyIsBoth()
    {
        var party = new Variable(0, "party", Sorts.Message);
        var both = new Claim([Fact(Honest, party), Fact(Dishonest, party)]);
        return new Rule("insiders-are-others", new Sentence(both, Conclusion.False));
    }

    private static AssumptionAtom Fact(string name, Term party) => new(AssumptionKind.Fact, Terms.Tuple(name, [party]));

    /// <summary>A term that a role starts with, and the name or serial number in it that says whose it is.</summary>
    private sealed record Credential(Role Role, Term Term, Variable Holder);
}
