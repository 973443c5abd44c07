using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>An atom over the variables of a role.</summary>
internal sealed record Held(Role Role, Term Term);

/// <summary>A value that the model calls unguessable, with each role that has it, under whatever name.</summary>
internal sealed record Password(List<Held> Holders, Source? Source)
{
    /// <summary>The passwords that these declarations speak of, each once.</summary>
    public static List<Password> Among(List<(Held Held, Source? Source)> declarations, StudiedProtocol protocol)
    {
        var declared = declarations.ConvertAll(declaration => declaration.Held);
        var passwords = new List<Password>();
        foreach (var (held, source) in declarations)
        {
            if (MayBeWeak(held, protocol) && !passwords.Exists(known => known.Holders.Contains(held)))
            {
                passwords.Add(new Password(HoldersOf(held, declared, protocol), source ?? held.Role.Source));
            }
        }

        return passwords;
    }

    /// <summary>Whether a secret of a role may be this one. A joined protocol may use it under any name.</summary>
    public bool MayBe(Role role, AssumptionKind kind, Term secret) => Holders.Exists(holder =>
        AreOfOneProtocol(role, holder.Role)
            ? $"{holder.Term}" == $"{secret}" && (holder.Role.Name == role.Name || holder.Role.HasOwnerOf(role))
            : kind == AssumptionKind.Pnon && Unification.MayUnify(secret, holder.Term));

    /// <summary>What a role calls it, which may be the beginning of a holder or go on from one.</summary>
    public IEnumerable<Term> TermsIn(Role role) => (
        from holder in Holders
        where ReferenceEquals(holder.Role, role) || holder.Role.Begins(role) || role.Begins(holder.Role)
        where holder.Term.Variables().All(variable => role.Named(variable.Name) is not null)
        select holder.Term.Replace(variable => role.Named(variable.Name)!)).Distinct();

    /// <summary>The variable for it in a role that makes it anew, as one makes a PIN; null in any other.</summary>
    public Variable? MadeBy(Role role) => role.Used().FirstOrDefault(variable =>
        role.DeclaresFresh(variable) && MayBe(role, AssumptionKind.Unq, variable));

    /// <summary>
    /// Half of a key pair is no password, and its other half would always count as a verifier. Nor is an exponent that
    /// is made anew, or a value that CPSA's words call both unique and unguessable.
    /// </summary>
    private static bool MayBeWeak(Held held, StudiedProtocol protocol)
    {
        var (role, term) = held;
        if (term.Sort.Kind == SortKind.AsymmetricKey || !role.Has(term) || !protocol.Roles.Contains(role))
        {
            return false;
        }

        var view = protocol.ViewUpTo(role);
        var isMadeAsPin = term.Sort.Kind == SortKind.Atom
            && InHonestRun(held, protocol).Any(holder => holder.Role.DeclaresFresh(holder.Term));
        return isMadeAsPin || !view.Exposure.IsFresh(view.ValueOf(term));
    }

    private static bool AreOfOneProtocol(Role one, Role other) => Families.Parts([one, other]).Count() == 1;

    private static List<Held> HoldersOf(Held first, List<Held> declared, StudiedProtocol protocol)
    {
        List<Held> holders = [first];
        for (var i = 0; i < holders.Count; i++)
        {
            var further = InHonestRun(holders[i], protocol)
                .Concat(Namesakes(holders[i], protocol))
                .Concat(declared.Where(other => MayBeRenamed(holders[i], other)));
            holders.AddRange([.. further.Where(held => protocol.Roles.Contains(held.Role)).Except(holders)]);
        }

        return holders;
    }

    private static IEnumerable<Held> InHonestRun(Held held, StudiedProtocol protocol)
    {
        var view = protocol.ViewUpTo(held.Role);
        return
            from strand in view.Run.Skeleton.Strands
            from part in strand.Role.Terms.Take(strand.Length).SelectMany(message => message.All())
            where part.IsAtom && strand.ValueOf(part) == view.ValueOf(held.Term)
            select new Held(strand.Role, part);
    }

    private static IEnumerable<Held> Namesakes(Held held, StudiedProtocol protocol) =>
        from role in protocol.Roles
        let same = held.Term is Variable variable ? role.Named(variable.Name) : null
        where same is { IsAtom: true } && role.Has(same) && (role.StartsWith(same) || role.LoadsSecret(same))
        select new Held(role, same);

    /// <summary>Two tasks of one party may each have their own name for its password.</summary>
    private static bool MayBeRenamed(Held held, Held other) =>
        (held.Term, other.Term) is (Variable one, Variable two)
        && one.Sort == two.Sort
        && held.Role.Definition.Self is not null
        && held.Role.HasOwnerOf(other.Role)
        && other.Role.Has(two)
        && (held.Role.Named(two.Name) is null || other.Role.Named(one.Name) is null);
}
