using ProtocolGoals.Algebra;
using ProtocolGoals.Evidence;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Evidence;

/// <summary>Each test takes an execution that the checker accepts, and tampers with it in one way.</summary>
public class CheckerTests
{
    public static TheoryData<string> Results =>
        [nameof(Attacks.Secrecy), nameof(Attacks.ManInTheMiddle), nameof(Attacks.DoubleLook)];

    [Theory]
    [MemberData(nameof(Results))]
    public void No_step_can_be_left_out_or_given_another_action_message_or_premise(string name)
    {
        var attack = ((GoalResult)typeof(Attacks).GetMethod(name).Invoke(null, null)).Attack;
        var steps = attack.Run.Steps;
        Assert.Null(Fault(attack));

        Assert.All(Enumerable.Range(0, steps.Length), i =>
        {
            Assert.NotNull(Fault(attack, steps: Without(steps, i)));
            Assert.All(Forgeries(steps, i), forgery => Assert.NotNull(Fault(attack, steps: steps.SetItem(i, forgery))));
        });
    }

    [Theory]
    [InlineData("Non")]
    [InlineData("Pnon")]
    public void The_adversary_cannot_hold_a_key_that_is_assumed_safe(string kind)
    {
        var attack = Attacks.Authentication().Attack;
        var key = attack.Run.Steps.First(step => step.Action == StepAction.MakeUp).Message;

        Assert.EndsWith("MakeUp does not give it inv(pk(c))", FaultAssuming(attack, kind, key));
    }

    [Fact]
    public void The_adversary_cannot_guess_a_fresh_value_or_a_fresh_exponent()
    {
        var (secrecy, exchange) = (Attacks.Secrecy().Attack, Attacks.ManInTheMiddle().Attack);

        Assert.EndsWith("MakeUp does not give it s", FaultOfGuessing(secrecy, "s"));
        Assert.EndsWith("MakeUp does not give it x", FaultOfGuessing(exchange, "x"));
    }

    [Fact]
    public void The_adversary_makes_up_a_unique_value_only_once()
    {
        var attack = Attacks.Decide(Models.Blanchet, "Resp1(n, k = k) and Unq(k)", "false").Attack;

        Assert.EndsWith("MakeUp does not give it k", FaultOfGuessing(attack, "k"));
    }

    [Fact]
    public void A_reception_cannot_use_a_transmission_that_the_skeleton_does_not_order_before_it()
    {
        var attack = Attacks.Authentication().Attack;
        var skeleton = attack.Run.Skeleton;
        var order = skeleton.Order.Without(skeleton.NumberOf(new Node(1, 0)), skeleton.NumberOf(new Node(0, 0)));

        Assert.Contains("does not order before it", Fault(attack, attack.Run.Skeleton with { Order = order }));
    }

    [Fact]
    public void Steps_must_keep_the_order_of_the_skeleton_which_can_have_no_cycle()
    {
        var attack = Attacks.Authentication().Attack;
        var unordered = Execution.Of(Models.Yaml(Models.Blanchet).Claim("Init1(m) and Init1(n)"));
        var (first, second) = (unordered.Run.Steps[0].Node!.Value, unordered.Run.Steps[1].Node!.Value);
        var reversed = unordered.Run.Skeleton.Precede(second, first);
        var cyclic = attack.Run.Skeleton.Precede(new Node(0, 1), new Node(1, 0));

        Assert.Contains("which the skeleton orders first", Fault(unordered, reversed));
        Assert.Contains("comes before itself", Fault(attack, cyclic));
    }

    [Fact]
    public void A_strand_must_be_an_instance_of_a_role_of_the_protocol()
    {
        var attack = Attacks.Authentication().Attack;
        var (responder, initiator) = (attack.Run.Skeleton.Strands[0], attack.Run.Skeleton.Strands[1]);
        string With(Strand strand) => Fault(attack, attack.Run.Skeleton with { Strands = [responder, strand] });
        var illSorted = initiator.Map(value => value.Sort == Sorts.SymmetricKey ? Terms.Hash(value) : value);
        var foreign = new Strand(new Role(initiator.Role.Definition), 1, initiator.Values);

        Assert.Contains("is not node 2.1", With(new Strand(initiator.Role, 1, responder.Values, initiator.Trace)));
        Assert.Contains("a value of sort skey", With(illSorted));
        Assert.Contains("not a run of any role", With(foreign));
    }

    [Fact]
    public void A_strand_cannot_shed_the_assumptions_of_its_role()
    {
        var attack = Attacks.DoubleLook().Attack;
        var skeleton = attack.Run.Skeleton;

        foreach (var dropped in skeleton.Assumptions.Where(assumption => assumption.Kind < AssumptionKind.Absent))
        {
            var shed = skeleton with { Assumptions = [.. skeleton.Assumptions.Where(kept => kept != dropped)] };
            Assert.Contains($"lacks {dropped.Kind}(", Fault(attack, shed));
        }
    }

    [Theory]
    [InlineData("Init1(m, k = k) and Non(k)", "Non(k) fails, since k originates at 1.1")]
    [InlineData("Init1(m, k = k) and Init1(n, k = k) and Unq(k)", "Unq(k) fails, since k originates at 1.1 and 2.1")]
    [InlineData("Init1(m, k = k) and Resp1(n, k = k) and Ugen(k)", "k is used before it is generated at 1.1")]
    [InlineData("Init1(m, a = a) and Fact(neq, a, a)", "a is assumed to differ from itself")]
    public void The_assumptions_about_origins_must_hold(string claim, string fault)
    {
        var protocol = Models.Yaml(Models.Blanchet);

        Assert.Equal(fault, SkeletonFault(protocol, protocol.Claim(claim, takeHull: false).Body));
    }

    [Fact]
    public void The_adversary_cannot_read_a_confidential_channel_or_a_location()
    {
        var attack = Attacks.DoubleLook().Attack;
        var steps = attack.Run.Steps;
        var hidden = Enumerable.Range(0, steps.Length)
            .Where(i => attack.Steps[i] is { Channel: not null, Action: StepAction.Send or StepAction.Store }).ToList();

        Assert.Equal(2, hidden.Count);
        var readings = hidden.Select(i => new Step(StepAction.Hash, Terms.Hash(steps[i].Message), [i]));
        Assert.All(readings, reading => Assert.EndsWith("cannot read", Fault(attack, steps: steps.Add(reading))));
    }

    [Theory]
    [InlineData("Show1(n, c = c)", "Auth", "c")]
    [InlineData("Issue1(n, old = old)", "GenSt", "old")]
    public void The_adversary_cannot_feed_an_authenticated_channel_or_a_generated_state(
        string hypothesis, string kind, string subject)
    {
        var attack = Attacks.Decide(Attacks.Voucher, hypothesis, "false").Attack;

        Assert.EndsWith("who cannot deliver it there", FaultAssuming(attack, kind, Value(attack, subject)));
    }

    [Theory]
    [InlineData("Redeem3(m) and Redeem3(n) and LeadsTo(i, m@2) and LeadsTo(i, n@2)")]
    [InlineData("Redeem3(m) and Redeem2(n) and LeadsTo(i, m@2) and LeadsTo(i, n) and Prec(m, n)")]
    [InlineData("Issue2(m, l = l) and Redeem2(n, l = l) and LeadsTo(i, n) and Prec(i, m@1) and Prec(m, n)")]
    public void A_stored_value_is_not_replaced_twice_nor_loaded_once_it_is_gone(string claim)
    {
        var protocol = Models.Yaml(Attacks.Voucher);
        string FaultOf(string text) =>
            SkeletonFault(protocol, Hull.FixOrigins(protocol.Claim($"Issue2(i) and {text}").Body));

        Assert.Null(FaultOf("Redeem3(m) and Redeem2(n) and LeadsTo(i, m@2) and LeadsTo(i, n)"));
        Assert.EndsWith("may come between them", FaultOf(claim));
    }

    [Theory]
    [InlineData("Prec(other, m@2)")]
    [InlineData("Prec(other, m@3)")]
    [InlineData("Prec(m@1, other)")]
    [InlineData("Prec(m@3, other)")]
    public void Nothing_happens_inside_a_critical_section(string intrusion)
    {
        var protocol = Models.Yaml("""
            protocol: swap
            roles:
              Swap:
                vars: { p: locn, q: locn, u: text, v: text }
                trace: [load: u at p, load: v at q, store: v at p, store: u at q]
              Other:
                vars: { t: text }
                trace: [send: t]
            """);

        Assert.Contains("inside the critical section",
            SkeletonFault(protocol, protocol.Claim($"Swap4(m) and Other1(other) and {intrusion}").Body));
    }

    [Fact]
    public void An_execution_must_obey_the_rules()
    {
        var protocol = Models.Yaml(Models.Blanchet + """
            rules:
              honest-peers: { if: "Init1(n, b = b)", then: "Non(inv(pk(b)))" }
            """);

        Assert.Equal("it breaks the rule honest-peers", SkeletonFault(protocol, protocol.Claim("Init1(n)").Body));
        Assert.Null(SkeletonFault(protocol, protocol.Claim("Init1(n, b = b) and Non(inv(pk(b)))").Body));
    }

    [Theory]
    [InlineData($"{Attacks.Responder} and Non(inv(pk(a)))", "false", "it does not satisfy the goal's hypothesis")]
    [InlineData(Attacks.Responder, "exists m, c. Init1(m, a, c, k)", "it satisfies the goal's conclusion")]
    public void A_counterexample_satisfies_the_hypothesis_and_not_the_conclusion(
        string hypothesis, string conclusion, string fault)
    {
        var attack = Attacks.Authentication().Attack;

        Assert.Equal(fault, Fault(attack, goal: attack.Skeleton.Protocol.Goal(hypothesis, conclusion).Sentence));
    }

    [Fact]
    public void A_unique_value_of_the_hypothesis_must_still_originate_where_it_did()
    {
        var protocol = Models.Yaml("""
            protocol: echo
            roles:
              Resp:
                vars: { na: nonce, nb: nonce }
                trace: [recv: na, send: nb]
            """);
        var echo = Execution.Of(protocol.Claim("Resp2(n, v, v) and Unq(v)"));
        string FaultFor(string hypothesis) => Fault(echo, goal: protocol.Goal(hypothesis, "false").Sentence);

        Assert.Null(FaultFor("Resp2(n, na, nb) and Unq(na)"));
        Assert.Equal("it does not satisfy the goal's hypothesis", FaultFor("Resp2(n, na, nb) and Unq(nb)"));
    }

    [Fact]
    public void A_counterexample_that_the_checker_rejects_is_an_internal_error()
    {
        var goal = Attacks.Authentication().Goal;
        var start = Skeleton.Of(goal);
        var falseShape = start.Derive(start.Contents, SkeletonStatus.Shape, null);

        var error = Assert.Throws<InternalErrorException>(() => Execution.Of(falseShape));

        Assert.StartsWith("Internal error: the search gave an execution for 'goal' of blanchet", error.Message);
        Assert.IsType<Realization.Stuck>(Assert.IsType<KernelRejectionException>(error.InnerException).Failure);
    }

    [Fact]
    public void Only_a_check_can_make_a_checked_run()
    {
        Assert.Empty(typeof(CheckedRun).GetConstructors());
        Assert.Empty(typeof(Kernel.Acceptance).GetConstructors());
    }

    private static string SkeletonFault(Protocol protocol, Preskeleton skeleton)
    {
        var model = new ModelTranslation();
        var execution = new ExecutionTranslation(model).Of(skeleton);
        return Kernel.Acceptance.SkeletonFaults(model.Of(protocol.Theory), execution).FirstOrDefault();
    }

    /// <summary>The steps without one, and with the later premises renumbered.</summary>
    private static ImmutableArray<Step> Without(ImmutableArray<Step> steps, int index)
    {
        int Renumbered(int premise) => premise >= index ? premise - 1 : premise;
        var rest = steps.RemoveAt(index);
        return [.. rest.Select(step => step with { Premises = [.. step.Premises.Select(Renumbered)] })];
    }

    /// <summary>One step with every other action, every other message, and every premise that cannot serve.</summary>
    private static IEnumerable<Step> Forgeries(ImmutableArray<Step> steps, int index)
    {
        var step = steps[index];
        var ofAction = Enum.GetValues<StepAction>().Except([step.Action]).Select(other => step with { Action = other });
        var ofMessage =
            from other in steps
            where other.Message != step.Message
            select step with { Message = other.Message };
        var ofPremise =
            from place in Enumerable.Range(0, step.Premises.Length)
            from other in Enumerable.Range(-1, steps.Length + 2)
            where other < 0 || other >= index || steps[other].Message != steps[step.Premises[place]].Message
            select step with { Premises = [.. step.Premises[..place], other, .. step.Premises[(place + 1)..]] };
        return [.. ofAction, .. ofMessage, .. ofPremise];
    }

    private static Variable Value(Execution execution, string name) =>
        execution.Run.Skeleton.Variables.Single(variable => variable.Name == name);

    private static string FaultAssuming(Execution execution, string kind, Term subject) =>
        Fault(execution, execution.Run.Skeleton.Assume(new Assumption(Enum.Parse<AssumptionKind>(kind), subject)));

    private static string FaultOfGuessing(Execution execution, string name) =>
        Fault(execution, steps: execution.Run.Steps.Add(new Step(StepAction.MakeUp, Value(execution, name), [])));

    private static string Fault(
        Execution execution, Preskeleton skeleton = null, ImmutableArray<Step>? steps = null, Sentence goal = null)
    {
        skeleton ??= execution.Run.Skeleton;
        steps ??= execution.Run.Steps;
        goal ??= execution.Skeleton.Goal?.Sentence;
        var run = CheckedRun.Check(execution.Skeleton.Protocol.Theory, skeleton, steps.Value, goal, out var fault);
        Assert.Equal(run is null, fault is not null);
        return fault;
    }
}
