using ProtocolGoals.Caveats;
using ProtocolGoals.Prose;

namespace ProtocolGoals;

/// <summary>
/// What a <see cref="GoalResult"/> rests on, from which both its verdict and its words follow. In this assembly that is
/// a decision or a checked attack. The reader of reports adds a third kind, which repeats what a report says.
/// </summary>
internal abstract class Grounds
{
    public abstract Verdict Verdict { get; }

    public abstract string Reason { get; }

    /// <summary>The explanation without the caveats. Unless it is an attack, it starts with the reason.</summary>
    public abstract string Evidence { get; }

    public virtual ValueCollection<Caveat> Caveats => [];

    public virtual Execution? Attack => null;
}

/// <summary>A counterexample that the kernel has accepted.</summary>
internal sealed class AttackGrounds(Execution attack) : Grounds
{
    private readonly Lazy<string> _reason = new(() => attack.Reason!);
    private readonly Lazy<string> _evidence = new(attack.ToString);

    public override Verdict Verdict => Verdict.Violated;

    public override string Reason => _reason.Value;

    public override string Evidence => _evidence.Value;

    public override Execution Attack => attack;
}

/// <summary>A decision that has no counterexample. It is put in words when it is first read.</summary>
internal sealed class SearchGrounds(Decision decision) : Grounds
{
    private string? _reason;
    private string? _evidence;
    private ValueCollection<Caveat>? _caveats;

    public override Verdict Verdict => decision.Verdict;

    public override string Reason => _reason ??= Faults.Worded(() => Reasons.Of(decision));

    public override string Evidence => _evidence ??= Faults.Worded(() => Explanations.Of(decision));

    public override ValueCollection<Caveat> Caveats =>
        _caveats ??= [.. Faults.Worded(() => decision.Provisos).Select(Caveat.Of)];
}
