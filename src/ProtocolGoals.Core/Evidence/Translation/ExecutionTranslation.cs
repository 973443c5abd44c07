using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Evidence;

/// <summary>Gives the kernel a skeleton, its steps, and the witness of an attack.</summary>
internal sealed class ExecutionTranslation(ModelTranslation model)
{
    private readonly TermTranslation _values = new(isExecution: true);

    public Kernel.Execution Of(Preskeleton skeleton)
    {
        var nodes = skeleton.Nodes.ToList();
        var edges =
            from earlier in nodes
            from later in nodes
            where skeleton.Precedes(earlier, later)
            select new Kernel.Edge(TermTranslation.Of(earlier), TermTranslation.Of(later));
        return new Kernel.Execution([.. skeleton.Strands.Select(Of)], edges, [.. skeleton.Assumptions.SelectMany(Of)]);
    }

    public Kernel.Step Of(Step step)
    {
        var node = step.Node is { } place ? TermTranslation.Of(place) : null;
        return new Kernel.Step(Of(step.Action), _values.Of(step.Message), [.. step.Premises], node);
    }

    public Kernel.Refutation Of(Sentence goal, Binding witness)
    {
        var variables = new TermTranslation(isExecution: false);
        var values = goal.Hypothesis.Variables
            .Where(variable => witness[variable] is not null)
            .ToDictionary(variables.Of, variable => _values.Of(witness[variable]!));
        return new Kernel.Refutation(model.Of(goal, variables), values);
    }

    private static Kernel.Move Of(StepAction action) => action switch
    {
        StepAction.Send => Kernel.Move.Send,
        StepAction.Receive => Kernel.Move.Receive,
        StepAction.Store => Kernel.Move.Store,
        StepAction.Load => Kernel.Move.Load,
        StepAction.Learn => Kernel.Move.Learn,
        StepAction.MakeUp => Kernel.Move.MakeUp,
        StepAction.Pair => Kernel.Move.Pair,
        StepAction.Split => Kernel.Move.Split,
        StepAction.Encrypt => Kernel.Move.Encrypt,
        StepAction.Decrypt => Kernel.Move.Decrypt,
        StepAction.Hash => Kernel.Move.Hash,
        StepAction.Raise => Kernel.Move.Raise,
        StepAction.Multiply => Kernel.Move.Multiply,
    };

    private Kernel.Run Of(Strand strand)
    {
        var (role, values) = (strand.Role, new Dictionary<Kernel.Variable, Kernel.Term>());
        foreach (var variable in role.Variables.Where(variable => strand.Values[variable.Slot] is not null))
        {
            values[model.Of(role, variable)] = _values.Of(strand.ValueOf(variable));
        }

        return new Kernel.Run(model.Of(role), strand.Length, values);
    }

    private IEnumerable<Kernel.Assumption> Of(Assumption assumption)
    {
        if (ModelTranslation.Of(assumption.Kind) is { } kind)
        {
            yield return new Kernel.Assumption(kind, _values.Of(assumption.Term));
        }

        // Formulas see neq as a fact, and it is the one fact that means something.
        if (assumption is { Kind: AssumptionKind.Fact, Term: { Symbol: Assumption.Distinct, Number: 2 } })
        {
            yield return new Kernel.Assumption(Kernel.AssumptionKind.Distinct, _values.Of(assumption.Term.Left));
        }
    }
}
