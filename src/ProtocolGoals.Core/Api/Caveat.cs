using ProtocolGoals.Caveats;
using ProtocolGoals.Prose;

namespace ProtocolGoals;

/// <summary>A way in which a verdict means less than a reader would think.</summary>
public sealed class Caveat
{
    internal Caveat(string code, string message, Execution? attack = null)
    {
        Code = code;
        Message = message;
        Attack = attack;
    }

    /// <summary>The kind of caveat, by which a model can accept it.</summary>
    public string Code { get; }

    /// <summary>What the verdict does not cover, and what to do about it.</summary>
    public string Message { get; }

    /// <summary>A checked execution that breaks the goal in the wider reading, if one was found.</summary>
    public Execution? Attack { get; }

    public override string ToString() => $"{Code}: {Message}";

    internal static Caveat Of(Proviso proviso)
    {
        var wider = proviso.Violation;
        var attack = wider is null ? null : GoalResult.Of(new Protocol(wider.Goal.Protocol), wider).Attack;
        return new Caveat(proviso.Code, CaveatWording.Of(proviso), attack);
    }

    /// <summary>The caveat, and then its attack.</summary>
    internal string Account() => Words.Paragraphs($"Caveat {this}", $"{Attack}");
}
