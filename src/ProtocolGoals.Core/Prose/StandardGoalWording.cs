using System.Diagnostics;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Prose;

/// <summary>Says why a standard goal was skipped, or cannot be stated.</summary>
internal static class StandardGoalWording
{
    /// <summary>A clause that gives the reason.</summary>
    public static string Of(Lack lack) => lack.Kind switch
    {
        LackKind.Self => $"{lack.Role} has no 'self'",
        LackKind.LongTermKey => $"{lack.Role} has no long-term key that could leak",
        LackKind.PrivateKey => $"{lack.Role} has no private key of its own that could leak",
        LackKind.Identity => $"{lack.Peer} never learns who plays {lack.Role}",
        LackKind.SharedValues =>
            "the two roles do not end with both a shared fresh value and a name or key to know each other by",
    };

    public static Finding Of(Notice notice) => notice switch
    {
        Notice.NoSelf(var role) => new(
            Severity.Warning,
            "NoSelf",
            $"{role} does not say who plays it, so the standard goals between it and other roles were skipped. "
                + "Add 'self:' with the variable for its owner's name.",
            role.Source),
        Notice.OwnPeer(var role) => new(
            Severity.Warning,
            "OwnPeer",
            $"{role} talks to another run of {role}, and no standard goal asks whether that peer is authenticated. "
                + "Write a goal for it, or copy the role under a second name and list each in the other's 'peers'.",
            role.Source),
        Notice.AmbiguousOwner(var role, var other) => new(
            Severity.Warning,
            "AmbiguousOwner",
            $"A run of {role} looks the same whether {role.Definition.Self} or {other} plays it, since bltk has no "
                + $"direction. So {other} can be made to answer itself, and no formula can tell the two runs apart. "
                + "Put one of the names in a message, or use ltk.",
            role.Source),
        Notice.NoSecret(var role, var value, var why) skipped => new(
            Severity.Information,
            "NoSecret",
            $"{skipped.Goal} was skipped, because {Of(why)}. To test it, name it under 'expect' or with -Name.",
            value.Source ?? role.Source),
        Notice.UnusedLet(var role, var named, var lacking) skipped => new(
            Severity.Warning,
            "UnusedLet",
            $"{skipped.Goal} was skipped, because no run of {role} has a value for '{lacking}'. "
                + "Use it in a message, or list it under 'knows'.",
            named.Source ?? role.Source),
        Notice.AnonymousRole(var role, var peer, var isOneSided) skipped => new(
            isOneSided ? Severity.Warning : Severity.Information,
            "AnonymousRole",
            $"{skipped.Goal} was skipped: when {role} finishes, {peer} has not heard who plays it. "
                + $"Agreement covers only their other values, so {peer} may have meant them for someone else. "
                + $"If that matters, put the name in a message that {peer} protects.",
            role.Source),
        _ => throw new UnreachableException(),
    };

    private static string Of(Exemption exemption) => exemption switch
    {
        Exemption.SentInClear => "it is sent in clear",
        Exemption.NeverSent => "no message carries it",
        Exemption.PublicKey => "it is a public key",
        Exemption.LongTermKey => "it is a long-term key",
        Exemption.Constant => "it is a constant",
        Exemption.MessagePart => "it is a part of a message, and no key",
        Exemption.MadeOfPublicValues => "it is made of public values, and is no key",
    };
}
