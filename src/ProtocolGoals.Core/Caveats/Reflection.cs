using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;
using static ProtocolGoals.Logic.AssumptionAtom;

namespace ProtocolGoals.Caveats;

/// <summary>A secret that two roles share, and the key pairs whose private half only one of them has.</summary>
internal sealed record SharedSecret(Counterparts Secret, IReadOnlyList<Counterparts> KeyPairs);

/// <summary>
/// Builds the goal whose attack is a reflection. A run's owner and its partner, who differ, are the two holders of
/// its secret. A rule lets only a holder play the peer's role with that secret, and the goal asks for the partner.
/// </summary>
internal static class Reflection
{
    private const string Holders = "shared-by";
    private const string KeyInRun = "key-in-run-of";

    /// <summary>Null unless both roles have owners, and the goal can speak of the secret.</summary>
    public static PosedGoal? Of(PosedGoal goal, RoleAtom run, Role peer, SharedSecret shared)
    {
        var secret = shared.Secret;
        var hasOwners = run.Role.Definition.Self is not null && peer.Definition.Self is not null;
        var bothHaveSecret = run.Role.HeightOf(secret.Own) <= run.Height && peer.Named(secret.Other.Name) is not null;
        if (!hasOwners || !bothHaveSecret)
        {
            return null;
        }

        var model = WiderReading.Alone(goal);
        var (position, peerIndex) = (goal.Sentence.Hypothesis.Atoms.IndexOf(run), model.Roles.IndexOf(peer));
        model = model.WithRoles(model.Roles.Replace(run.Role, NamingPeer(run.Role, peer)));

        var sentence = model.Goals[0].Sentence;
        var newPeer = model.Roles[peerIndex];
        var keyPairs = shared.KeyPairs
            .Where(pair => run.Role.HeightOf(pair.Own) <= run.Height && peer.Named(pair.Other.Name) is not null)
            .ToList();
        var rules = keyPairs
            .Select(pair => OwnerHasOtherKey(newPeer, pair))
            .Prepend(OnlyHoldersPlay(newPeer, newPeer.Named(secret.Other.Name)!));
        return (model with { Rules = model.Rules.AddRange(rules) })
            .WithSentence(AskingForPartner(sentence, position, newPeer, shared with { KeyPairs = keyPairs }))
            .OnlyGoal();
    }

    private static Atom PlayedBy(Term party, Role peer, Atom atom) =>
        atom is RoleAtom { Role.Definition.Self: { } self } run
        && run.Role.HasOwnerOf(peer)
        && run.ValueOf(self) is null
            ? run with { Arguments = run.Arguments.Add(GoalBuilder.Argument(self, party)) }
            : atom;

    /// <summary>The role, knowing from its start who its peer is meant to be.</summary>
    private static Role NamingPeer(Role role, Role peer)
    {
        var definition = role.Definition;
        var taken = definition.Variables.Select(variable => variable.Name)
            .Concat(definition.Derived.Select(derived => derived.Name))
            .ToHashSet();
        var partner = role.OwnerOf(peer)
            ?? new Variable(~role.Variables.Length, Naming.Fresh(peer.Definition.Self!.Name, taken), Sorts.Name);
        return new Role(definition with
        {
            Variables = [.. definition.Variables.Union([partner])],
            Peers = definition.Peers.SetItem(peer.Name, partner),
        });
    }

    private static Sentence AskingForPartner(Sentence sentence, int position, Role peer, SharedSecret shared)
    {
        var original = (RoleAtom)sentence.Hypothesis.Atoms[position];
        var role = original.Role;
        Variable[] parameters = [role.Named(shared.Secret.Own.Name)!, role.Definition.Self!, role.OwnerOf(peer)!];
        var keys = shared.KeyPairs.Select(pair => role.Named(pair.Own.Name)!).ToList();
        var run = parameters.Concat(keys).Aggregate(original, new NewArguments(sentence).Add);
        var (secret, owner, partner) = (Value(parameters[0]), Value(parameters[1]), Value(parameters[2]));
        var hypothesis = sentence.Hypothesis.Atoms.SetItem(position, run)
            .Add(Fact(Holders, secret, owner, partner))
            .Add(Fact(Assumption.Distinct, owner, partner))
            .AddRange(keys.Select(key => Fact(KeyInRun, Terms.Tag(key.Name), Value(key), owner)));
        return sentence.Map(atom => PlayedBy(partner, peer, atom)) with { Hypothesis = new Claim(hypothesis) };

        Term Value(Variable parameter) => run.ValueOf(parameter)!;
    }

    private static Rule OnlyHoldersPlay(Role peer, Variable secret)
    {
        var node = new Variable(0, "n", Sorts.Node);
        var key = new Variable(1, "secret", secret.Sort);
        var player = new Variable(2, "player", Sorts.Name);
        Variable[] holders = [new(3, "one", Sorts.Name), new(4, "other", Sorts.Name)];
        var run = new RoleAtom(
            peer,
            peer.HeightOf(secret),
            node,
            [GoalBuilder.Argument(peer.Definition.Self!, player), GoalBuilder.Argument(secret, key)]);
        var cases = holders.Select(holder => new Disjunct([], [new RelationAtom(Relation.Equal, player, holder)]));
        var sentence = new Sentence(new Claim([run, Fact(Holders, [key, .. holders])]), new Conclusion([.. cases]));
        return new Rule("only-holders-play", sentence);
    }

    /// <summary>
    /// Where the owner plays the peer's role, its key pairs have changed places: it lacks its partner's private key,
    /// and does not take its own key for its partner's.
    /// </summary>
    private static Rule OwnerHasOtherKey(Role peer, Counterparts pair)
    {
        var parameter = peer.Named(pair.Other.Name)!;
        var node = new Variable(0, "n", Sorts.Node);
        var key = new Variable(1, "key", parameter.Sort);
        var owner = new Variable(2, "owner", Sorts.Name);
        var run = new RoleAtom(
            peer,
            peer.HeightOf(parameter),
            node,
            [GoalBuilder.Argument(peer.Definition.Self!, owner), GoalBuilder.Argument(parameter, key)]);
        var claim = new Claim([run, Fact(KeyInRun, Terms.Tag(pair.Own.Name), key, owner)]);
        return new Rule($"owner-has-another-{pair.Own.Name}", new Sentence(claim, Conclusion.False));
    }
}
