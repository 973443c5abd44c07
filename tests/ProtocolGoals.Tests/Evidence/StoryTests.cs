using ProtocolGoals.Evidence;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Evidence;

public class StoryTests
{
    [Fact]
    public void An_attack_tells_who_talks_to_whom_what_the_adversary_does_and_what_fails() => Assert.Equal(
        """
        An attack on goal in blanchet
          b runs Resp to its end, and believes that it talks to a (Init).
          a runs Init up to event 1 of 2, and believes that it talks to c (Resp).
          Uncompromised: inv(pk(b)), sk(a)
          Fresh: k
          The adversary is assumed to hold: inv(pk(c))

          1. Init sends enc(enc(k, sk(a)), pk(c))
          2. The adversary holds inv(pk(c)), which is not assumed uncompromised
          3. The adversary decrypts step 1 with inv(pk(c)), and reads enc(k, sk(a))
          4. The adversary knows pk(b), which is public
          5. The adversary encrypts step 3 with pk(b), making enc(enc(k, sk(a)), pk(b))
          6. Resp receives enc(enc(k, sk(a)), pk(b)) from the adversary
          7. Resp sends enc(s, k)

        The goal needs: exists m. Init1(m, a = a, b = b, k = k)
          This fails. Init ran with b = c, not b.
        """,
        Attacks.Authentication().Attack.ToString(),
        ignoreLineEndingDifferences: true);

    [Fact]
    public void Each_step_of_the_adversary_is_used_and_none_is_repeated() =>
        Assert.All([Attacks.Secrecy(), Attacks.ManInTheMiddle(), Attacks.DoubleLook()], result =>
    {
        var own = result.Attack.Steps.Where(step => step.Strand is null).ToList();
        var used = result.Attack.Steps.SelectMany(step => step.Uses).ToHashSet();

        Assert.Subset(used, own.Select(step => step.Number).ToHashSet());
        Assert.Distinct(own.Select(step => step.Message));
    });

    [Theory]
    [InlineData($"{Attacks.Responder} and Unq(s) and Lsn(m, s)", "false", "The adversary learns s.")]
    [InlineData(Attacks.Responder, "exists m. Init1(m, a, b, k)", "Init ran with b = c, not b.")]
    [InlineData(
        Attacks.Responder,
        "exists m. Init2(m, a = a, k = k)",
        "Init stopped after event 1, and never reached event 2.")]
    [InlineData("Resp2(n, a = a)", "exists m. Init1(m, a = a)", "a never ran Init.")]
    [InlineData(
        "Resp2(n, a = a)",
        "(exists m. Init1(m, a = a)) or (exists m. Resp1(m, b = a))",
        "a never ran Init, and no other alternative holds.")]
    [InlineData(
        "Resp2(m, a, b, k, s) and Resp2(n, a, b, k, s)",
        "Col(m, n)",
        "Resp#1 and Resp#2 are two separate runs with the same messages.")]
    [InlineData("Resp2(m) and Init1(n)", "Preceq(n, m)", "Event 1 of Init need not come before event 2 of Resp.")]
    [InlineData(Attacks.Responder, "a = b", "The values a and b differ.")]
    [InlineData(
        Attacks.Responder,
        "exists m, c. Init1(m, a, c, k) and Non(inv(pk(c)))",
        "Nothing makes Non(inv(pk(c))) hold.")]
    public void The_reason_names_the_nearest_miss(string hypothesis, string conclusion, string reason) =>
        Assert.Equal(reason, Attacks.Decide(Models.Blanchet, hypothesis, conclusion).Reason);

    [Fact]
    public void An_attack_on_an_order_shows_the_events_the_other_way_round()
    {
        var steps = Attacks.Decide(Models.Blanchet, "Init1(n) and Resp2(m)", "Preceq(n, m)").Attack.Steps;

        Assert.Equal(["Resp", "Resp", "Init"], steps.Where(step => step.Strand is not null).Select(step => step.Actor));
    }

    [Fact]
    public void A_goal_that_asks_whether_a_role_finishes_gets_a_run_and_no_attack()
    {
        var result = Judge.Decide(Models.Yaml(Models.Blanchet + """
            goals:
              finishes: { if: "Init2(n, b = b, k = k) and Unq(k) and Non(inv(pk(b)))", then: "false", expect: violated }
            """).Goals[0], SearchOptions.Default);

        Assert.Equal((false, "Init can finish."), (result.Attack.IsAttack, result.Reason));
        Assert.DoesNotMatch("attack|fails|adversary", result.Explanation);
    }

    [Fact]
    public void A_story_shows_exponents_being_raised_and_the_keys_that_the_adversary_starts_with()
    {
        var attack = Attacks.ManInTheMiddle().Attack;

        Assert.Contains("The adversary raises g^x to y, making g^(x*y)", attack.Steps.Select(step => step.Text));
        Assert.Equal(["sk(b)", "bltk(a, b)"], attack.CompromisedKeys);
    }

    [Fact]
    public void A_story_shows_channels_locations_and_replays()
    {
        var story = Attacks.DoubleLook().Explanation;

        Assert.Contains("Show receives k over c, as sent in step 4", story);
        Assert.Contains("Redeem#1 loads (\"valid\", k) from l, as stored in step 3", story);
        Assert.Contains("Redeem#2 receives enc(\"pay\", k), replayed from step 6", story);
    }

    [Fact]
    public void A_load_is_told_before_the_store_that_replaces_its_value()
    {
        const string Hypothesis = "Redeem3(m, k = k) and Redeem2(n, k = k)";

        var steps = Attacks.Decide(Attacks.Voucher, Hypothesis, "Col(m, n)").Attack.Steps;

        Assert.Equal(
            [StepAction.Load, StepAction.Store, StepAction.Load, StepAction.Load, StepAction.Store],
            steps.Select(step => step.Action).Where(action => action is StepAction.Load or StepAction.Store));
    }

    [Fact]
    public void A_revealed_key_is_told_as_a_leak_and_not_as_a_role()
    {
        const string Hypothesis = "Init1(n, b = b, k = k) and Unq(k) and RevealedAfter(inv(pk(b)), n) and Lsn(m, k)";

        var story = Attacks.Decide(Models.Blanchet, Hypothesis, "false").Explanation;

        Assert.Contains("2. The secret inv(pk(b)) is revealed to the adversary", story);
        Assert.DoesNotContain("reveal-", story);
    }

    [Fact]
    public void A_skeleton_that_is_not_realized_has_no_execution_and_the_error_says_what_to_do()
    {
        var unrealized = Models.Yaml(Models.Blanchet).Claim(Attacks.Responder);

        var error = Assert.Throws<ModelException>(() => Execution.Of(unrealized));

        const string Fault = "nothing in it explains 'recv enc(enc(k, sk(a)), pk(b))', event 1 of Resp";
        Assert.Contains($"{Fault}. Pipe it through Find-Shape", error.Message);
    }
}
