using System.Diagnostics;
using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Prose;

/// <summary>A premise in words: what is taken for granted, and what to do about it.</summary>
internal sealed record PremiseWording(string Statement, string Advice)
{
    private const int MostNamed = 6;

    public static PremiseWording Of(Premise premise) => premise switch
    {
        Premise.ChoicesAreIndependent => new(
            "The search took it that no role picks a value that it has received, "
                + "and left out other executions as CPSA does (choices: independent).",
            "Declare fresh what the roles pick, or import the model with -Choices Any."),
        Premise.GoalIsOfOldProtocol(var own) => new(
            $"The goal was made for another protocol, and is taken to say all that {own} says of this one.",
            $"Test {own} with -Standard."),
        Premise.NobodyPlaysBoth reflection => Of(reflection),
        Premise.OwnerIsNoPeer(var role, var peer) => new(
            $"The goal does not say who plays {Cast.NameOf(peer)}, "
                + $"so it is met if the owner of {Cast.NameOf(role)} only answers itself.",
            "Name the peer in the conclusion, and let the protected messages show who sent them."),
        Premise.PeersAreHonest(var protections) => Of(protections),
        Premise.OnlyHonestHave(var credentials) => new(
            $"No dishonest party has its own {Words.List(Spellings(credentials), "or")}.",
            "Model each party's key as ltk(a, s), or add a role that enrols dishonest parties."),
        Premise.WholeGroupIsHonest(var keys) => new(
            $"{Words.List(keys.Select(held => $"Every {Cast.NameOf(held.Role)} has {held.Key}").Distinct())}, "
                + "so the verdict holds only while no party that plays that role is dishonest.",
            "Give each party a key of its own, or accept the caveat if only one party ever has this one."),
        Premise.ReceivedNamesAreHonest(var names) => new(
            $"{Words.List(names.Select(told => $"{Cast.NameOf(told.Role)} only receives {told.Name}").Distinct())}, "
                + "and the keys of that name are taken to be safe, though the adversary can send a name of its own.",
            "If the party has the name from its start, list it under 'knows'."),
        Premise.UnsentIsSecret(var values) => new(
            $"No message carries {Words.List(Spellings(values), "or")}, so it is taken for a shared secret, though "
                + "nothing in the model says that it is one.",
            "If it is, list it under 'knows' or give it the sort skey. If it is public, make it a tag or send it."),
        Premise.StaticKeysAreUnrelated(var keys) => new(
            $"The static key {Words.List(Spellings(keys.Select(key => Terms.Power(key.Exponent))), "or")} is taken "
                + "to be unrelated to every other, though a dishonest party may make its key from an honest one's.",
            "Hash both static keys into the session key, or have each party prove that it has its private key."),
        Premise.OtherKeysAreShared(var key) => new(
            $"The goal is about runs that have all their session keys in common, and not {key} alone.",
            $"If {key} is used without the others, hash the parties into it."),
        Premise.PartsAreChecked(var parts) => new(
            $"{Words.List(parts.Select(found => $"{Cast.NameOf(found.Role)} checks the inside of {found.Part}"))}, "
                + "though its owner can neither open nor make it.",
            "Write a variable of sort mesg in its place, or list the key under 'knows' if the owner has it."),
        Premise.PartsAreCheckedEarly(var parts) => new(
            $"{Words.List(parts.Select(found => $"{Cast.NameOf(found.Role)} checks the inside of {found.Part}"))} "
                + "as it arrives, though its owner can open or make it only later.",
            "Use the message form, or add a shorter role with a variable of sort mesg in its place."),
        Premise.ExponentsAreRandom(var received) => new(
            $"{Words.List(received.Select(found => $"{Cast.NameOf(found.Role)} takes {found.Exponent}"))} for one "
                + "random exponent, though it is sent only a power, and cannot tell that from any other group element.",
            "Give it the sort expt."),
        Premise.ElementsAreRelated(var elements) => new(
            $"{Words.List(elements.Select(found => $"{Cast.NameOf(found.Role)} accepts only {found.Element}"))}, "
                + "though its owner lacks the exponents to tell that from any other group element.",
            "Write the power of a new variable of sort expt in its place."),
        Premise.NoGuessIsRight guess => Of(guess),
        Premise.AnyPartyWillDo(var peer) => new(
            $"The agreement does not say who plays {Cast.NameOf(peer)}: the run of any honest party will do.",
            "If that matters, have that party confirm its name in a protected message, and name it in the goal."),
        Premise.ValuesNeedNotAgree(var role, var peer, var values) => new(
            $"The agreement does not cover {FirstFew(values)}, which {Cast.NameOf(role)} holds: "
                + $"it does not say that {Cast.NameOf(peer)} has the same.",
            $"If that matters, have {Cast.NameOf(peer)} confirm it in a protected message, and name it in the goal."),
        Premise.StepsAreAtomic(var roles) => new(
            $"The adjacent loads and stores of {Words.List(roles.Select(Cast.NameOf))} are taken to be "
                + "one step, which no other run interrupts.",
            "The implementation needs a lock or a transaction there."),
        Premise.NobodyStores(var loads) => new(
            $"{Words.List(loads.Select(load => $"{Cast.NameOf(load.Loader)} loads {load.Value}"))}, which no role is "
                + "the first to store, and a location starts only with what the adversary could build.",
            "Add a role that stores it."),
        Premise.LookalikesCount lookalikes => Of(lookalikes),
        Premise.OwnerlessIsNoBranch(var ownerless, var named) => new(
            $"{Cast.NameOf(ownerless)} begins like {Cast.NameOf(named)} but has no owner, "
                + $"so the run of the hypothesis never goes on as {Cast.NameOf(ownerless)}.",
            $"If it is a branch of that role, give it 'self: {named.Definition.Self}'."),
        Premise.NamedRoleAssumes(var named, var other, var assumptions) when named.Name == other.Name => new(
            $"The run of the hypothesis assumes {Words.List(assumptions.Select(InWords))}, "
                + $"but a run of {Cast.NameOf(named)} with its values exchanged has the same messages and does not.",
            "Add OwnRun to the hypothesis if only this reading is meant."),
        Premise.NamedRoleAssumes(var named, var other, var assumptions) => new(
            $"The run of the hypothesis assumes {Words.List(assumptions.Select(InWords))}, "
                + $"as {Cast.NameOf(named)} does, but {Cast.NameOf(other)} begins alike and does not.",
            $"If {Cast.NameOf(other)} is a branch of that role, state it there too."),
        Premise.NamesakesAreOne(var uses) => new(
            $"{Words.List(uses.Select(use => $"{Cast.NameOf(use.Role)} uses '{use.Value}'"))} without listing it, "
                + "and it is taken for the value that a role which begins alike lists under that name.",
            "If it is that value, list it under 'knows' there too. If not, rename it."),
        Premise.NothingIsPassedOn(var role, var value, var earlier) => new(
            $"Two runs of the goal send the unique value {value}, and each is taken to be the first to do so, "
                + $"though {Cast.NameOf(role)} may have had it before, as '{earlier}'.",
            $"If {Cast.NameOf(role)} makes the value anew, declare it fresh there."),
        Premise.LeakedKeyIsAnother(var keys) => new(
            $"No run counts in which {Words.List(keys.Select(pair => $"{pair.Leaked} is {pair.Safe}"), "or")}, "
                + "since the goal reveals the one key and assumes the other uncompromised.",
            "Test the goal without the leak too."),
        Premise.LeakedKeyIsUnused unused => Of(unused),
        Premise.SafeKeysAreKept(var keys) => new(
            $"This goal does not leak {Words.List(Spellings(keys))}, which the model keeps safe in every run.",
            "Do not assume it of every run: the standard goals assume it as needed."),
        Premise.KeyHasNoOwner(var key) => new(
            $"This goal does not leak {key}, since the messages do not show whose it is.",
            $"List {key} under 'knows' in the role that has it, and {Terms.Power(key)} in the other."),
        Premise.SharedKeysAreKept(var keys) => OfOwnersOtherKeys(keys),
        Premise.LoadedKeysAreKept(var keys) => OfOwnersOtherKeys(keys),
        Premise.DerivedKeysAreKept(var keys) => OfOwnersOtherKeys(keys),
        Premise.MadeKeysAreKept(var keys) => new(
            $"This goal does not leak {Words.List(keys)}, which one role makes and another starts with or loads.",
            "To have it leak, list it under 'knows' and not under 'fresh'."),
        Premise.SentKeyIsAnother(var keys) => new(
            $"{Words.List(keys.Select(sent => $"{sent.Sender} sends {sent.Key}").Distinct())}, "
                + "and no such run counts if that key is assumed uncompromised.",
            "Use the key only as a key, or assume Pnon of it in place of Non."),
        Premise.PublicKeysAreSecret(var keys) => new(
            $"The adversary is taken not to have {Words.List(keys.Distinct())}, though everyone has a public key.",
            $"If the private key was meant, write {Terms.Inverse(keys[0])}."),
        Premise.FreshPublicKeysAreSecret(var keys) => new(
            $"The adversary is taken not to have {Words.List(Spellings(keys), "or")}, the public half of a fresh key "
                + "pair, since no message shows it. Public keys are seldom kept as secrets.",
            "If that half is meant to be a secret, send a fresh nonce or skey beside it, and rely on that."),
        Premise.UniqueKeysAreUnpublished(var keys) => new(
            $"The adversary is taken not to have the public key {Words.List(Spellings(keys), "or")}, "
                + "since nobody can guess what Unq or Ugen says that one run makes.",
            "Of a static key, assume only Non of the private half. Do not rely on a public key as a secret."),
        Premise.NamesAreSecret(var names) => new(
            $"The adversary is taken not to have the name {Words.List(Spellings(names), "or")}, "
                + "though everyone knows all names.",
            $"To call that party honest, assume its keys safe, as in Non(sk({names[0]}))."),
        Premise.SignatureHides(var keys) => new(
            $"The model signs with {Terms.Inverse(keys[0])}, which is the public half of its pair, "
                + $"and the adversary is taken not to have {keys[0]}, which verifies.",
            $"Sign with {keys[0]}."),
        Premise.BothHalvesAreSecret(var keys) => new(
            $"The adversary is taken to have neither half of the key pair {Words.List(Spellings(keys), "or")}.",
            "If one half is public, assume only the other one safe."),
        Premise.KeyHasItsForm(var role, var part) => new(
            $"{role} accepts as a key only a term of the expected form, with {part} inside, which it cannot check. "
                + "That may hide attacks.",
            $"In formulas, name the key itself and not {part}."),
        Premise.PartIsWellFormed(var run, var named) => new(
            $"At event {run.Height}, {Cast.NameOf(run.Role)} cannot yet check the part that has '{named.Name}'. "
                + "The goal is only about runs in which that part is well formed.",
            "To cover the others too, leave the argument out, or speak of the event that opens the part."),
        Premise.NamesakesDiffer(var maker, var user, var value) => new(
            $"{maker} makes '{value}' anew, and the '{value}' of {user} is never that value, "
                + $"since {user} has it before anything gives it.",
            $"If it should be, let {maker} store it and {user} load it. If not, rename one of them."),
        Premise.NothingCancels(var name) => new(
            $"'{name}' is not exclusive-or: it has no equations, so the adversary cannot cancel a value out of it, "
                + "and attacks that do so are missed.",
            InputWording.OneTimePad),
        _ => throw new UnreachableException(),
    };

    private static PremiseWording Of(IReadOnlyList<Protection> protections)
    {
        var claims = protections.Select(protection => $"{protection.Subject} {Quality(protection.Kind)}").Distinct();
        var predicates = protections.Select(found => found.IsOfChannel ? "Conf or Auth" : $"{found.Kind}").Distinct();
        return new(
            $"The model takes it that in every run {Words.List(claims)}, so no peer there is ever dishonest.",
            $"To let other runs have a dishonest peer, assume {Words.List(predicates)} in the goals instead.");
    }

    private static PremiseWording OfOwnersOtherKeys(IReadOnlyList<Term> keys) => new(
        $"This goal leaks the owner's private keys, but not {Words.List(Spellings(keys), "or")}, which it has too.",
        "If those can leak together, authenticate the peer by a private key of its own.");

    /// <summary>An assumption as a formula has it, or else in words if no formula can state it.</summary>
    private static string InWords(Assumption made) => made.Kind switch
    {
        AssumptionKind.New => $"that {made.Term} is fresh",
        AssumptionKind.Apart => $"that the values {made.Term} differ",
        AssumptionKind.LongTerm or AssumptionKind.Own => $"that {made.Term} is a long-term value",
        _ => $"{made}",
    };

    private static string Quality(AssumptionKind kind) => kind switch
    {
        AssumptionKind.Conf => "is confidential",
        AssumptionKind.Auth => "is authenticated",
        AssumptionKind.Fact => "holds",
        AssumptionKind.Pnon => "is beyond the adversary's guessing",
        _ => "is uncompromised",
    };

    private static PremiseWording Of(Premise.NobodyPlaysBoth reflection)
    {
        var (role, peer, secret) = reflection;
        var parties = role.Name == peer.Name
            ? $"The two parties that play {Cast.NameOf(role)}"
            : $"{Cast.NameOf(role)} and {Cast.NameOf(peer)}";
        var hasOwners = role.Definition.Self is not null && peer.Definition.Self is not null;
        return new(
            $"{parties} are told apart by nothing but the shared secret {secret}, "
                + "so the model takes it that no party plays both roles with it.",
            "Put the parties' names into what the secret protects, or use ltk(a, b)."
                + (hasOwners ? "" : " Give each role a self, so that the model says which names are theirs."));
    }

    private static PremiseWording Of(Premise.NoGuessIsRight guess)
    {
        var guesser = guess.IsOverheard ? "An eavesdropper" : $"Whoever poses as a peer of {Cast.NameOf(guess.Holder)}";
        return new(
            $"{guesser} can test guesses of {guess.Password} offline, against {guess.Verifier}, "
                + "but the model takes it that no guess is ever right.",
            "If it is a password, keep that message from the adversary, or use a password-authenticated key exchange.");
    }

    private static PremiseWording Of(Premise.LookalikesCount lookalikes)
    {
        var names = Words.List(lookalikes.Roles.Select(Cast.NameOf).Distinct(), "or");
        var place = lookalikes.IsInConclusion ? "the conclusion" : "the rule";
        return new(
            $"A run with another owner counts as a run of {names} if its messages look the same.",
            $"Add OwnRun to {place}, and tell the messages apart with a tag or a name.");
    }

    private static PremiseWording Of(Premise.LeakedKeyIsUnused unused)
    {
        var culprits = unused.Roles.Select(Cast.NameOf).Concat(unused.Rules.Select(rule => $"the rule {rule.Name}"));
        return new(
            $"No run counts in which {Words.List(culprits, "or")} assumes a revealed key uncompromised, "
                + "not even before the leak.",
            "Assume the key in the goals that need it, and not of every run.");
    }

    private static string FirstFew(IReadOnlyList<Unagreed> values)
    {
        var named = values.Take(MostNamed).Select(value => $"the {Noun(value.Kind)} {value.Spelling}");
        var rest = values.Count - MostNamed;
        return Words.List(rest > 0 ? named.Append($"{rest} more") : named, "or");
    }

    private static string Noun(UnagreedKind kind) => kind switch
    {
        UnagreedKind.Name => "name",
        UnagreedKind.StaticKey => "static key",
        UnagreedKind.Key => "key",
        UnagreedKind.Value => "value",
    };

    /// <summary>Terms of different roles may be spelt alike, and are then named once.</summary>
    private static IEnumerable<string> Spellings(IEnumerable<Term> terms) => terms.Select(term => $"{term}").Distinct();
}
