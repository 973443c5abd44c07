using ProtocolGoals.Algebra;
using ProtocolGoals.Evidence;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Prose;

/// <summary>A checked execution in words, for someone who has not read the paper.</summary>
internal sealed class Story
{
    private readonly CheckedRun _run;
    private readonly Theory _theory;
    private readonly Sentence? _refuted;

    /// <param name="refuted">The goal that the execution refutes, if any.</param>
    public Story(CheckedRun run, Theory theory, Sentence? refuted)
    {
        (_run, _theory, _refuted) = (run, theory, refuted);
        Cast = new Cast(run.Skeleton);
        Narration = new Narration(run, theory, Cast);
    }

    public Cast Cast { get; }

    public Narration Narration { get; }

    private Preskeleton Skeleton => _run.Skeleton;

    private Sentence Goal => _refuted!;

    private Binding Refutation => _run.Refutation!;

    /// <summary>The first line of a story, which names the goal if the execution is an attack on one.</summary>
    public static string Title(string protocol, string? attacked)
    {
        var place = TermNotation.Identifier(protocol);
        if (attacked is null)
        {
            return $"A run of {place}";
        }

        var printable = attacked.Any(char.IsControl) ? TermNotation.Identifier(attacked) : attacked;
        return $"An attack on {printable} in {place}";
    }

    /// <summary>For each run: who takes part, with whom it believes it talks, and how far it gets.</summary>
    public IEnumerable<string> Runs() =>
        from index in Enumerable.Range(0, Skeleton.Strands.Length)
        where !Skeleton.Strands[index].IsListener
        select Introduce(index);

    /// <summary>
    /// The keys that the adversary starts with, though they are neither public nor its own invention.
    /// </summary>
    public IEnumerable<string> HeldKeys() => (
        from step in _run.Steps
        where step.Action == StepAction.MakeUp && Narration.IsLongTermSecret(step.Message)
        select Cast.Text(step.Message)).Distinct();

    /// <summary>What the execution takes for granted.</summary>
    public IEnumerable<string> Assumptions()
    {
        (string Label, IEnumerable<string> Values)[] groups =
        [
            ("Uncompromised", Assumed(AssumptionKind.Non)),
            ("Fresh", Assumed(AssumptionKind.Unq, AssumptionKind.Ugen)),
            ("Beyond the adversary's guessing", Assumed(AssumptionKind.Pnon)),
            ("Authenticated channels", Assumed(AssumptionKind.Auth)),
            ("Confidential channels", Assumed(AssumptionKind.Conf)),
            ("Never a location's initial value", Assumed(AssumptionKind.GenSt)),
            ("Facts", Assumed(AssumptionKind.Fact)),
            ("The adversary is assumed to hold", HeldKeys()),
        ];
        return
            from line in groups
            where line.Values.Any()
            select $"{line.Label}: {string.Join(", ", line.Values.Distinct().Order(StringComparer.Ordinal))}";
    }

    /// <summary>In one line, what went wrong, or what was shown to be possible.</summary>
    public string Reason()
    {
        // Users put the alternative that they hope for first.
        if (Goal.Conclusion.Disjuncts is [var hoped, .. var others])
        {
            return others.IsEmpty ? $"{Miss(hoped)}." : $"{Miss(hoped)}, and no other alternative holds.";
        }

        if (Leaked() is { Count: > 0 } leaked)
        {
            return $"The adversary learns {Words.List(leaked)}.";
        }

        var reached = (
            from run in Goal.Hypothesis.Atoms.OfType<RoleAtom>()
            where !_theory.Revealers.Contains(run.Role)
            let feat = run.Height == run.Role.Length ? "finish" : $"reach event {run.Height}"
            select $"{Cast.NameOf(run.Role)} can {feat}").ToList();
        return reached switch
        {
            [] => "The hypothesis can hold.",
            [var only] => $"{only}.",
            _ => $"All of this happens in one execution: {Words.List(reached)}.",
        };
    }

    /// <summary>The part of the goal that fails.</summary>
    public IEnumerable<string> Failure()
    {
        var renamed = (
            from variable in Goal.Hypothesis.Variables
            where variable.Sort.Kind != SortKind.Node
            let value = Cast.Text(Refutation.Apply(variable))
            where value != variable.ToString()
            select $"{variable} is {value}").ToList();
        if (renamed.Count > 0)
        {
            yield return $"In this execution the goal's {Words.List(renamed)}.";
        }

        if (Goal.Conclusion.IsFalse)
        {
            yield return Leaked() is { Count: > 0 } leaked
                ? $"The goal fails: it says that the adversary never learns {Words.List(leaked)}."
                : $"The goal fails: it says that this never happens. {Reason()}";
        }

        var disjuncts = Goal.Conclusion.Disjuncts;
        for (var i = 0; i < disjuncts.Length; i++)
        {
            yield return $"{(i == 0 ? "The goal needs" : "Or it needs")}: {disjuncts[i]}";
            yield return $"  This fails. {Miss(disjuncts[i])}.";
        }
    }

    private IEnumerable<string> Assumed(params AssumptionKind[] kinds) =>
        from assumption in Skeleton.Assumptions
        where kinds.Contains(assumption.Kind) && !assumption.IsHidden && !KeepsNodesApart(assumption.Term)
        select Cast.Text(assumption.Term);

    /// <summary>The steps of a story show that two nodes differ.</summary>
    private static bool KeepsNodesApart(Term fact) =>
        fact.Symbol == Assumption.Distinct && fact.Parts().All(part => part.Kind == TermKind.Node);

    private string Miss(Disjunct disjunct) => new Shortfall(Skeleton, Cast).Of(disjunct, Refutation);

    private List<string> Leaked()
    {
        var heard =
            from atom in Goal.Hypothesis.Atoms.OfType<RoleAtom>()
            where atom.Role.IsListener
            let node = Refutation.Apply(atom.Node)
            where node.Kind == TermKind.Node
            select Cast.Text(Skeleton[Node.Of(node)]);
        return [.. heard.Distinct()];
    }

    private string Introduce(int index)
    {
        var (strand, role) = (Skeleton.Strands[index], Skeleton.Strands[index].Role);
        if (_theory.Revealers.Contains(role))
        {
            return $"The secret {Cast.Text(strand.Trace[0])} is revealed along the way.";
        }

        var variables = role.VariablesAt(strand.Length).ToList();
        var self = variables.Find(variable => variable == role.Definition.Self);
        var peers = Peers(role, variables);
        var values = (
            from variable in variables
            where variable != self && !peers.Exists(peer => peer.Name == variable)
            where variable.Sort == Sorts.Name || Value(variable) != variable.ToString()
            select $"{variable} = {Value(variable)}").ToList();
        var partners = peers.Select(peer => $"{Value(peer.Name)} ({Cast.NameOf(peer.Role)})");

        var subject = self is null ? $"{Cast.Actor(index)} runs" : $"{Value(self)} runs {Cast.Actor(index)}";
        var reach = strand.Length == role.Length ? "to its end" : $"up to event {strand.Length} of {role.Length}";
        var arguments = values.Count == 0 ? "" : $" with {string.Join(", ", values)}";
        var belief = peers.Count == 0 ? "" : $", and believes that it talks to {Words.List(partners)}";
        return $"{subject} {reach}{arguments}{belief}.";

        string Value(Variable variable) => Cast.Text(strand.ValueOf(variable));
    }

    /// <summary>The variables that name the owners of other roles, each with the first such role.</summary>
    private List<(Role Role, Variable Name)> Peers(Role role, List<Variable> variables)
    {
        var peers =
            from other in _theory.Roles
            let name = role.Definition.Peers.GetValueOrDefault(other.Name)?.Name ?? other.Definition.Self?.Name
            from variable in variables
            where other != role && variable.Name == name && variable != role.Definition.Self
            select (Role: other, Name: variable);
        return [.. peers.DistinctBy(peer => peer.Name)];
    }
}
