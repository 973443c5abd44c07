using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Lint;

/// <summary>Something in a well-formed model that makes its verdicts mean less than they seem to.</summary>
internal abstract record Slip
{
    /// <summary>Only the text showed it, so its reader has already put it in words.</summary>
    public sealed record InText(Finding Finding) : Slip;

    public sealed record OfStandardGoals(Notice Notice) : Slip;

    /// <summary>A caveat that the model always has.</summary>
    public sealed record AlwaysAssumed(StandingPremise Standing, Choices Choices) : Slip;

    public sealed record VacuousGoal(Decision Decision) : Slip;

    /// <summary>A role's messages match, but its goal <c>finishes</c> finds no run.</summary>
    public sealed record RunRuledOut(Role Role, Decision Finishes) : Slip;

    /// <summary>A role finishes no honest run.</summary>
    /// <param name="IsBroken">Whether it awaits something that not even the adversary could supply.</param>
    /// <param name="Awaited">A role that would send the message, if it were not stuck itself.</param>
    /// <param name="Nearest">The message that nobody receives and that is most like the one awaited.</param>
    public sealed record Stuck(RoleStep Step, bool IsBroken, RoleStep? Awaited, StrayMessage? Nearest) : Slip;

    public sealed record UnusedVariable(Role Role, Variable Variable) : Slip;

    /// <summary>A role picks and sends a value that nothing calls fresh.</summary>
    /// <param name="IsStatic">Whether the standard goals take it for a long-term key.</param>
    public sealed record NotFresh(Role Role, Variable Variable, RoleEvent Step, bool IsStatic) : Slip;

    /// <summary>A role makes the public half of a pair anew, and nothing protects the private half.</summary>
    public sealed record HalfFresh(Role Role, Term Private, Source? Source) : Slip;

    /// <summary>What a role receives is not the value that its peer has under the same name.</summary>
    public sealed record CrossedNames(Role Role, Role Peer, Counterparts Names, RoleEvent Step) : Slip;

    /// <summary>A fact is tested and never stated.</summary>
    public sealed record UnstatedFact(FactUse Use, FactGuess? Guess) : Slip;

    /// <summary>A rule asks whether two values differ, which nothing states.</summary>
    public sealed record UnstatedInequality(FactUse Use) : Slip;

    /// <summary>A fact is stated and never tested, though one much like it is.</summary>
    public sealed record UntestedFact(FactUse Use, FactGuess Guess) : Slip;

    /// <summary>An encryption's key seems to come first.</summary>
    public sealed record KeyFirst(Term Encryption, Term Key, Term Mended, Source? Source) : Slip;

    public sealed record PublicKeyAssumedSecret(AssumedKey Assumed) : Slip;

    /// <summary>No role uses a key of the form that is assumed safe.</summary>
    public sealed record NoSuchKey(AssumedKey Assumed, IReadOnlyList<Term> KeysOfRoles) : Slip;

    /// <summary>The key is in no message of a role's honest run.</summary>
    /// <param name="IsOfParty">Whether it is nevertheless the key of a party to that run.</param>
    public sealed record KeyNotInRun(AssumedKey Assumed, Role Role, bool IsOfParty) : Slip;

    /// <summary>A role's trace lacks a variable of the key that it assumes safe.</summary>
    public sealed record KeyNotInTrace(AssumedKey Assumed) : Slip;

    public sealed record UncompromisedButSent(AssumedKey Assumed, RoleStep Sent) : Slip;

    /// <summary>A role assumes in every run that its peer's key is safe.</summary>
    public sealed record PeerAlwaysHonest(AssumedKey Assumed, Role Peer) : Slip;
}
