using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Caveats;

/// <summary>What a model takes for granted, and its reader may not.</summary>
/// <param name="Code">The kind of caveat, by which a model can accept it.</param>
internal abstract record Premise(string Code)
{
    public sealed record ChoicesAreIndependent() : Premise(ExecutionsLeftOut.Code);

    /// <summary>Nobody plays both roles with the one secret that tells them apart.</summary>
    public sealed record NobodyPlaysBoth(Role Role, Role Peer, Variable Secret) : Premise(UncheckedReflection.Code);

    /// <summary>The run of the peer's role that meets the conclusion is not the owner's own.</summary>
    public sealed record OwnerIsNoPeer(Role Role, Role Peer) : Premise(UncheckedReflection.Code);

    public sealed record PeersAreHonest(IReadOnlyList<Protection> Protections) : Premise(NoDishonestPeer.Code);

    /// <summary>No dishonest party has such a credential of its own.</summary>
    public sealed record OnlyHonestHave(IReadOnlyList<Term> Credentials) : Premise(NoInsider.Code);

    /// <summary>No dishonest party has these keys, which every party that plays the role has.</summary>
    public sealed record WholeGroupIsHonest(IReadOnlyList<(Role Role, Term Key)> Keys) : Premise(NoInsider.Code);

    /// <summary>The keys of these names are safe, though each role only receives its name.</summary>
    public sealed record ReceivedNamesAreHonest(IReadOnlyList<(Role Role, Variable Name)> Names)
        : Premise(ReceivedName.Code);

    /// <summary>No static key that these roles start with is made from another party's.</summary>
    public sealed record StaticKeysAreUnrelated(IReadOnlyList<(Role Role, Variable Exponent)> Keys)
        : Premise(RogueKey.Code);

    /// <summary>Two runs that have this key in common have all their other session keys in common too.</summary>
    public sealed record OtherKeysAreShared(string Key) : Premise(KeysSharedTogether.Code);

    /// <summary>These roles check what is inside these parts, though their owners cannot open them.</summary>
    public sealed record PartsAreChecked(IReadOnlyList<(Role Role, Term Part)> Parts) : Premise(UncheckablePart.Code);

    /// <summary>These roles check these parts as they arrive, though their owners can open them only later.</summary>
    public sealed record PartsAreCheckedEarly(IReadOnlyList<(Role Role, Term Part)> Parts)
        : Premise(UncheckablePart.Code);

    /// <summary>The group elements that these roles receive are each the power of one random exponent.</summary>
    public sealed record ExponentsAreRandom(IReadOnlyList<(Role Role, Variable Exponent)> Received)
        : Premise(UncheckablePart.Code);

    /// <summary>These roles check how these group elements are made from others, without the exponents.</summary>
    public sealed record ElementsAreRelated(IReadOnlyList<(Role Role, Term Element)> Elements)
        : Premise(UncheckablePart.Code);

    /// <param name="IsOverheard">Whether an eavesdropper gets the verifier, and not only a false peer.</param>
    public sealed record NoGuessIsRight(Role Holder, Term Password, Term Verifier, bool IsOverheard)
        : Premise(GuessablePassword.Code);

    /// <summary>An agreement is met by the run of any honest party.</summary>
    public sealed record AnyPartyWillDo(Role Peer) : Premise(PartialAgreement.Code);

    public sealed record ValuesNeedNotAgree(Role Role, Role Peer, IReadOnlyList<Unagreed> Values)
        : Premise(PartialAgreement.Code);

    public sealed record StepsAreAtomic(IReadOnlyList<Role> Roles) : Premise(AtomicStep.Code);

    /// <summary>What these roles load is never there, since no role is the first to store it.</summary>
    public sealed record NobodyStores(IReadOnlyList<(Role Loader, Term Value)> Loads) : Premise(NothingIsStored.Code);

    /// <param name="IsInConclusion">Whether the goal asks for such a run, and not only a rule.</param>
    public sealed record LookalikesCount(IReadOnlyList<Role> Roles, bool IsInConclusion) : Premise(LookalikeRun.Code);

    /// <summary>A run of the hypothesis never goes on as a role that begins alike but has no owner.</summary>
    public sealed record OwnerlessIsNoBranch(Role Ownerless, Role Named) : Premise(LookalikeRun.Code);

    /// <summary>A run makes the assumptions of the role that is named, which one that begins alike lacks.</summary>
    public sealed record NamedRoleAssumes(Role Named, Role Other, IReadOnlyList<Assumption> Assumptions)
        : Premise(BranchAssumesLess.Code);

    /// <summary>Each of these variables is the value that a sibling of its role lists under the same name.</summary>
    public sealed record NamesakesAreOne(IReadOnlyList<(Role Role, Variable Value)> Uses) : Premise(SharedByName.Code);

    /// <summary>A run of the hypothesis that sends a unique value has not had it before, as this variable.</summary>
    public sealed record NothingIsPassedOn(Role Role, Term Value, Variable Earlier) : Premise(SecondSender.Code);

    /// <summary>A key that the goal reveals is never one that it assumes uncompromised.</summary>
    public sealed record LeakedKeyIsAnother(IReadOnlyList<(Term Leaked, Term Safe)> Keys)
        : Premise(LeakRulesOutRuns.Code);

    /// <summary>These roles and rules assume keys uncompromised, and so never have one that is revealed.</summary>
    public sealed record LeakedKeyIsUnused(IReadOnlyList<Role> Roles, IReadOnlyList<Rule> Rules)
        : Premise(LeakRulesOutRuns.Code);

    /// <summary>Keys that the model keeps safe in every run do not leak.</summary>
    public sealed record SafeKeysAreKept(IReadOnlyList<Term> Keys) : Premise(KeyNeverLeaks.Code);

    /// <summary>A static exponent does not leak, since nothing shows that it is the owner's.</summary>
    public sealed record KeyHasNoOwner(Term Key) : Premise(KeyNeverLeaks.Code);

    /// <summary>The keys that the owner shares with others do not leak with its private ones.</summary>
    public sealed record SharedKeysAreKept(IReadOnlyList<Term> Keys) : Premise(KeyNeverLeaks.Code);

    /// <summary>The keys that the owner loads do not leak with its private ones.</summary>
    public sealed record LoadedKeysAreKept(IReadOnlyList<Term> Keys) : Premise(KeyNeverLeaks.Code);

    /// <summary>The keys that were derived for the owner do not leak with its private ones.</summary>
    public sealed record DerivedKeysAreKept(IReadOnlyList<Term> Keys) : Premise(KeyNeverLeaks.Code);

    /// <summary>Keys that one role makes and another starts with or loads do not leak.</summary>
    public sealed record MadeKeysAreKept(IReadOnlyList<Term> Keys) : Premise(KeyNeverLeaks.Code);

    /// <summary>The keys that these roles send are never those that are assumed uncompromised.</summary>
    public sealed record SentKeyIsAnother(IReadOnlyList<(Role Sender, Term Key)> Keys) : Premise(KeyIsSent.Code);

    /// <summary>The adversary does not have these public keys.</summary>
    public sealed record PublicKeysAreSecret(IReadOnlyList<Term> Keys) : Premise(PublicKeyAssumedSecret.Code);

    /// <summary>The adversary does not have the public halves of these fresh key pairs.</summary>
    public sealed record FreshPublicKeysAreSecret(IReadOnlyList<Term> Keys) : Premise(PublicKeyAssumedSecret.Code);

    /// <summary>The adversary does not have these public keys, since a formula calls them unique.</summary>
    public sealed record UniqueKeysAreUnpublished(IReadOnlyList<Term> Keys) : Premise(PublicKeyAssumedSecret.Code);

    /// <summary>The adversary does not have these names.</summary>
    public sealed record NamesAreSecret(IReadOnlyList<Term> Names) : Premise(PublicKeyAssumedSecret.Code);

    /// <summary>The adversary has neither half of these key pairs.</summary>
    public sealed record BothHalvesAreSecret(IReadOnlyList<Term> Keys) : Premise(PublicKeyAssumedSecret.Code);

    /// <summary>The adversary lacks these keys, which verify what the model signs with their other halves.</summary>
    public sealed record SignatureHides(IReadOnlyList<Term> Keys) : Premise(PublicKeyAssumedSecret.Code);

    /// <summary>A key has the form that a formula gives it, though the role cannot check this part.</summary>
    public sealed record KeyHasItsForm(Role Role, Variable Part) : Premise(KeyKeepsForm.Code);

    /// <summary>A part that a run has yet to open has the form that the hypothesis gives it.</summary>
    public sealed record PartIsWellFormed(RoleAtom Run, Parameter Named) : Premise(UnopenedParameter.Code);

    /// <summary>Values that no message carries are secret, though the model does not say so.</summary>
    public sealed record UnsentIsSecret(IReadOnlyList<Variable> Values) : Premise(UnlistedSecret.Code);

    /// <summary>The value that one role makes is never its namesake in another role of the same party.</summary>
    public sealed record NamesakesDiffer(Role Maker, Role User, Variable Value) : Premise(UnsharedValue.Code);

    /// <summary>A converted goal says all that the protocol's own standard goal of this name does.</summary>
    public sealed record GoalIsOfOldProtocol(string Own) : Premise(ConvertedGoal.Code);

    /// <summary>An operator that is named for exclusive-or has no equations.</summary>
    public sealed record NothingCancels(string Operator) : Premise(ExclusiveOr.Code);
}

internal enum UnagreedKind
{
    Name,
    StaticKey,
    Key,
    Value,
}

/// <summary>Something that a role holds and an agreement does not cover.</summary>
/// <param name="Spelling">Its name, or else its term, as a formula has it.</param>
internal sealed record Unagreed(UnagreedKind Kind, string Spelling);
