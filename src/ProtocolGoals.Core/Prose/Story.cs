using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.Evidence;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Prose;

/// <summary>
/// A checked execution in words, for someone who has not read the paper. <paramref name="goal"/> is the one that it
/// refutes, if any.
/// </summary>
internal sealed class Story(CheckedRun run, Theory theory, Sentence? goal)
{
    private readonly Preskeleton _skeleton = run.Skeleton;

    public Cast Cast { get; } = new(run.Skeleton);

    /// <summary>For each run: who takes part, with whom it believes it talks, and how far it gets.</summary>
    public IEnumerable<string> Runs() => Enumerable.Range(0, _skeleton.Strands.Length).Where(s => !_skeleton.Strands[s].IsListener).Select(Introduce);

    /// <summary>
    /// The keys that the adversary starts with, though they are neither public nor its own invention.
    /// </summary>
    public IEnumerable<string> HeldKeys() =>
        run.Steps.Where(step => step.Action == StepAction.MakeUp && IsLongTermSecret(step.Message)).Select(step => Cast.Text(step.Message)).Distinct();

    /// <summary>What the execution takes for granted.</summary>
    public IEnumerable<string> Premises()
    {
        (AssumptionKind[] Kinds, string Label)[] groups =
        [
            ([AssumptionKind.Non], "Uncompromised"),
            ([AssumptionKind.Unq, AssumptionKind.Ugen], "Fresh"),
            ([AssumptionKind.Pnon], "Beyond the adversary's guessing"),
            ([AssumptionKind.Auth], "Authenticated channels"),
            ([AssumptionKind.Conf], "Confidential channels"),
            ([AssumptionKind.GenSt], "Never a location's initial value"),
            ([AssumptionKind.Fact], "Facts"),
        ];
        return groups
            .Select(group => (group.Label, Values: _skeleton.Assumptions
                .Where(assumption => group.Kinds.Contains(assumption.Kind) && !assumption.IsHidden).Select(assumption => Cast.Text(assumption.Term))))
            .Append(("The adversary is assumed to hold", HeldKeys()))
            .Where(group => group.Item2.Any())
            .Select(group => $"{group.Item1}: {string.Join(", ", group.Item2.Distinct().Order(StringComparer.Ordinal))}");
    }

    /// <summary>One step as a sentence without its full stop.</summary>
    public string Tell(Step step)
    {
        var (message, from) = (Cast.Text(step.Message), step.Premises.Length == 0 ? "" : $"step {step.Premises[0] + 1}");
        var last = step.Premises.Length == 0 ? "" : Cast.Text(run.Steps[step.Premises[^1]].Message);
        return step.Node is { } node ? TellEvent(step, node, message) : "The adversary " + step.Action switch
        {
            StepAction.MakeUp => TellMakeUp(step.Message, message),
            StepAction.Pair => $"puts together {message}",
            StepAction.Split => $"takes {message} out of {from}",
            StepAction.Encrypt => $"{(IsSigningKey(step.Message.Right) ? "signs" : "encrypts")} {from} with {last}, making {message}",
            StepAction.Decrypt when IsSigningKey(run.Steps[step.Premises[0]].Message.Right) =>
                $"opens the signature of {from} with {last}, and reads {message}",
            StepAction.Decrypt => $"decrypts {from} with {last}, and reads {message}",
            StepAction.Hash => $"hashes {from}, making {message}",
            StepAction.Raise when run.Steps[step.Premises[0]].Message == Terms.Generator => $"raises g to {last}, making {message}",
            StepAction.Raise => $"raises {Cast.Text(run.Steps[step.Premises[0]].Message)} to {last}, making {message}",
            _ => $"computes the exponent {message}",
        };
    }

    /// <summary>In one line, what went wrong, or what was shown to be possible.</summary>
    public string Reason()
    {
        if (!goal!.Conclusion.IsFalse)
        {
            // Users put the alternative that they hope for first.
            return $"{Miss(goal.Conclusion.Disjuncts[0])}{(goal.Conclusion.Disjuncts.Length > 1 ? ", and no other alternative holds" : "")}.";
        }

        var reached = goal.Hypothesis.Atoms.OfType<RoleAtom>().Where(atom => !theory.Revealers.Contains(atom.Role))
            .Select(atom => $"{Cast.NameOf(atom.Role)} can {(atom.Height == atom.Role.Length ? "finish" : $"reach event {atom.Height}")}").ToList();
        return Leaked() is { Count: > 0 } leaked ? $"The adversary learns {Cast.List(leaked)}."
            : reached.Count > 1 ? $"All of this happens in one execution: {Cast.List(reached)}."
            : $"{reached.FirstOrDefault("The hypothesis can hold")}.";
    }

    /// <summary>The part of the goal that fails.</summary>
    public IEnumerable<string> Failure()
    {
        var renamed = goal!.Hypothesis.Variables
            .Where(variable => variable.Sort.Kind != SortKind.Node && Cast.Text(run.Refutation!.Apply(variable)) != variable.ToString())
            .Select(variable => $"{variable} is {Cast.Text(run.Refutation!.Apply(variable))}").ToList();
        if (renamed.Count > 0)
        {
            yield return $"In this execution the goal's {Cast.List(renamed)}.";
        }

        if (goal.Conclusion.IsFalse)
        {
            yield return Leaked() is { Count: > 0 } leaked
                ? $"The goal fails: it says that the adversary never learns {Cast.List(leaked)}."
                : $"The goal fails: it says that this never happens. {Reason()}";
        }

        for (var i = 0; i < goal.Conclusion.Disjuncts.Length; i++)
        {
            yield return $"{(i == 0 ? "The goal needs" : "Or it needs")}: {goal.Conclusion.Disjuncts[i]}";
            yield return $"  This fails. {Miss(goal.Conclusion.Disjuncts[i])}.";
        }
    }

    private static bool IsSigningKey(Term key) => key is { Kind: TermKind.Inverse, Left.Symbol: Terms.SignatureLabel };

    private string Miss(Disjunct disjunct) => Shortfall.Of(_skeleton, disjunct, run.Refutation!, Cast);

    private List<string> Leaked() =>
    [
        .. goal!.Hypothesis.Atoms.OfType<RoleAtom>().Where(atom => atom.Role.IsListener).Select(atom => run.Refutation!.Apply(atom.Node))
            .Where(node => node.Kind == TermKind.Node).Select(node => Cast.Text(_skeleton[Node.Of(node)])).Distinct(),
    ];

    // A key that no message carries was not chosen during the execution: the runs that use it had it before.
    private bool IsLongTermSecret(Term value) =>
        value.Kind is TermKind.LongTermKey or TermKind.SharedKey
        || value is { Kind: TermKind.Inverse, Left.Kind: TermKind.PublicKey }
        || (!Derivations.IsPublic(value)
            && (value.Sort == Sorts.SymmetricKey || value.Sort.Kind == SortKind.AsymmetricKey)
            && !_skeleton.Nodes.Any(node => _skeleton[node].Carries(value) || _skeleton[node].Carries(Terms.Inverse(value))));

    private string TellMakeUp(Term value, string text) =>
        value == Terms.Generator ? "knows the generator g, which is public"
        : Derivations.IsPublic(value) ? $"knows {text}, which is public"
        : IsLongTermSecret(value) ? $"holds {text}, which is not assumed uncompromised"
        : Derivations.IsGuess(_skeleton, value) ? $"guesses {text}, which is not assumed fresh"
        : $"makes up {text}";

    private string TellEvent(Step step, Node node, string message)
    {
        var (actor, channel) = (Cast.Actor(node.Strand), _skeleton.EventAt(node).Channel);
        var supplier = step.Premises.Length == 0 ? null : run.Steps[step.Premises[0]];
        var number = step.Premises.FirstOrDefault() + 1;
        var route = channel is null ? "" : $" over {channel}";
        return step.Action switch
        {
            StepAction.Send when theory.Revealers.Contains(_skeleton.Strands[node.Strand].Role) => $"The secret {message} is revealed to the adversary",
            StepAction.Send => $"{actor} sends {message}{route}",
            StepAction.Store => $"{actor} stores {message} at {channel}",
            StepAction.Learn => $"The adversary now knows {message}",
            StepAction.Load when supplier!.Action == StepAction.Store => $"{actor} loads {message} from {channel}, as stored in step {number}",
            StepAction.Load => $"{actor} loads {message} from {channel}, a value that no run here stored and that nothing rules out",
            _ when supplier!.Node is null => $"{actor} receives {message}{route} from the adversary",
            _ when run.Steps.First(other => other.Action == StepAction.Receive && other.Premises[0] == step.Premises[0]).Node != node =>
                $"{actor} receives {message}{route}, replayed from step {number}",
            _ => $"{actor} receives {message}{route}, as sent in step {number}",
        };
    }

    private string Introduce(int s)
    {
        var (strand, role) = (_skeleton.Strands[s], _skeleton.Strands[s].Role);
        if (theory.Revealers.Contains(role))
        {
            return $"The secret {Cast.Text(strand.Trace[0])} is revealed along the way.";
        }

        var variables = role.VariablesAt(strand.Length).ToList();
        var self = variables.Find(variable => variable == role.Definition.Self);
        var peers = (
            from other in theory.Roles
            let name = role.Definition.Peers.GetValueOrDefault(other.Name)?.Name ?? other.Definition.Self?.Name
            from variable in variables
            where other != role && variable.Name == name && variable != role.Definition.Self
            select (Role: other, Variable: variable)).DistinctBy(peer => peer.Variable).ToList();
        var values = variables
            .Where(variable => variable != self && !peers.Exists(peer => peer.Variable == variable))
            .Where(variable => variable.Sort == Sorts.Name || Value(variable) != variable.ToString())
            .Select(variable => $"{variable} = {Value(variable)}").ToList();
        var partners = peers.Select(peer => $"{Value(peer.Variable)} ({Cast.NameOf(peer.Role)})");
        return (self is null ? $"{Cast.Actor(s)} runs" : $"{Value(self)} runs {Cast.Actor(s)}")
            + (strand.Length == role.Length ? " to its end" : $" up to event {strand.Length} of {role.Length}")
            + (values.Count == 0 ? "" : $" with {string.Join(", ", values)}")
            + (peers.Count == 0 ? "." : $", and believes that it talks to {Cast.List(partners)}.");

        string Value(Variable variable) => Cast.Text(strand.ValueOf(variable));
    }
}
