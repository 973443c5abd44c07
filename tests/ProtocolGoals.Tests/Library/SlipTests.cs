using ProtocolGoals.Formats.Yaml;
using ProtocolGoals.Tests.Cpsa;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Library;

/// <summary>Slips that newcomers make, and what they are told.</summary>
public class SlipTests
{
    [Theory]
    [InlineData("key-first", "KeyFirst", "If pk(b) is the key, write enc(n, pk(b)).")]
    [InlineData("party-typo", "NewParty", "'a' is a new party, with a role of its own. Did you mean 'A'?")]
    [InlineData("misspelt-fact", "UnstatedFact", "states it, so the test always fails. Did you mean 'vetted'?")]
    [InlineData("xor-advice", "ExclusiveOr", "'xor' is not exclusive-or")]
    public void A_slip_is_a_finding(string name, string code, string text) =>
        Assert.Contains(Audit.Check(Case(name)), finding => finding.Code == code && finding.Message.Contains(text));

    [Theory]
    [InlineData("false-cannot-finish")]
    [InlineData("crossed-names-spurious")]
    public void A_variable_that_derivation_made_up_draws_no_finding_even_after_an_export(string name)
    {
        Assert.Empty(Audit.Check(Case(name)));
        Assert.Empty(Audit.Check(YamlWriter.Write([Models.Yaml(Case(name)).Definition])));
    }

    [Theory]
    [InlineData("enc(k, n)", true)]
    [InlineData("enc(ltk(a, b), a, t)", true)]
    [InlineData("enc(sk(a), (a, n))", true)]
    [InlineData("hash(enc(hash(k, n), t))", true)]
    [InlineData("enc(n, k)", false)]
    [InlineData("enc(k, pk(b))", false)]
    [InlineData("enc(pk(b), k)", false)]
    [InlineData("enc(k, hash(n))", false)]
    [InlineData("enc(t, n)", false)]
    [InlineData("enc(k, (a, ltk(a, b)))", false)]
    [InlineData("enc(k, pw)", false)]
    public void A_key_is_taken_to_come_first_only_if_what_comes_last_is_none(string message, bool isSlip)
    {
        var findings = Audit.Check($$"""
            protocol: p
            roles:
              R:
                vars: { a: name, b: name, k: skey, n: nonce, t: text, pw: text }
                pen-non-orig: [pw]
                trace: [send: {{message}}, send: hash(pw)]
            """);

        Assert.Equal(isSlip, findings.Any(finding => finding.Code == "KeyFirst"));
    }

    [Theory]
    [InlineData("", "Client", "Cleint", true)]
    [InlineData("", "Server", "Sever", true)]
    [InlineData("", "AS", "RS", false)]
    [InlineData("", "Node1", "Node2", false)]
    [InlineData("parties: [A, a, B]", "A", "a", false)]
    public void A_party_that_is_nearly_another_is_pointed_out_on_reading(
        string parties, string first, string second, bool isSlip)
    {
        var text = $"protocol: p\n{parties}\nmessages: |\n  {first} -> B: B\n  B -> {second}: B\n";

        Assert.Equal(isSlip, YamlReader.Read(text, "model.yaml").Warnings.Any(finding => finding.Code == "NewParty"));
    }

    [Fact]
    public void A_misspelt_sender_is_named_beside_the_error_that_it_causes() => Assert.Equal(
        ["NewParty", "CannotBuild"],
        Models.Errors("protocol: p\nfresh: { A: [Na] }\nmessages: [A -> B: B, a -> B: Na]")
            .Select(error => error.Code));

    [Theory]
    [InlineData("Fact(veted, w)", "Fact(vetted, w, w)", "UnstatedFact", "Elsewhere it has 1 argument, and here 2")]
    [InlineData("Fact(veted, w)", "Fact(listed, w)", "UnstatedFact", "State it under a role's 'facts'")]
    [InlineData("Fact(veted, w)", "Fact(vetted, w)", "", "")]
    public void A_tested_fact_must_be_stated_with_its_name_and_arity(string old, string fact, string code, string text)
    {
        var finding = Audit.Check(Case("misspelt-fact").Replace(old, fact)).SingleOrDefault();

        Assert.Equal(code, finding?.Code ?? "");
        Assert.Contains(text, finding?.Message ?? "");
    }

    [Fact]
    public void A_hypothesis_that_misspells_a_fact_is_pointed_out()
    {
        var model = Case("misspelt-fact").Replace("veted, w", "vetted, w")
            .Replace("Checker1(n, who)", "Checker1(n, who) and Fact(vettd, who)");

        Assert.EndsWith("tests it. Did you mean 'vetted'?", Audit.Check(model).Single().Message);
    }

    [Theory]
    [InlineData("xor")]
    [InlineData("XOR2")]
    [InlineData("bit-xor")]
    [InlineData("oplus")]
    public void An_operator_called_xor_warns_on_reading_and_puts_a_caveat_on_a_proof(string name)
    {
        var read = YamlReader.Read(Case("xor-advice").Replace("xor", name), "model.yaml");

        var result = Judge.Decide(new Protocol(read.Protocols.Single()).Goals.Single(), Audit.Options);

        Assert.Equal("ExclusiveOr", read.Warnings.Single().Code);
        Assert.Contains(result.Caveats, caveat => caveat.Code == "ExclusiveOr");
    }

    [Fact]
    public void A_model_can_accept_its_operator_called_xor()
    {
        var model = Case("xor-advice") + "accept: [ExclusiveOr]\n";

        Assert.Empty(YamlReader.Read(model, "model.yaml").Warnings);
        Assert.Empty(Audit.Check(model));
    }

    [Fact]
    public void An_operator_called_xor_warns_in_a_CPSA_file_too() => Assert.Equal(
        "ExclusiveOr",
        CpsaModels.Read(CpsaModels.WithRole("(trace (send (xor n m)))", "(lang (xor hash))")).Warnings.Single().Code);

    [Theory]
    [InlineData("xor(n, n)", "Exclusive-or cannot be modelled")]
    [InlineData("n ⊕ n", "Exclusive-or cannot be modelled")]
    [InlineData("g^x * g^y", "group elements cannot be multiplied")]
    [InlineData("x * g^y", "group elements cannot be multiplied")]
    [InlineData("g^x / g^y", "group elements cannot be multiplied or divided")]
    [InlineData("sign(sk(p), n)", "sign takes its key last")]
    public void What_the_algebra_lacks_is_one_error_that_says_so(string message, string text)
    {
        var model = $"protocol: p\nfresh: {{ p: {{ x: rndx, y: rndx, n: nonce }} }}\nmessages:\n  - p -> q: {message}";

        Assert.Contains(text, Models.Errors(model).Single().Message);
    }

    [Theory]
    [InlineData("(xor n m)", "Exclusive-or cannot be modelled")]
    [InlineData("(mul (exp (gen) y) (exp (gen) y))", "group elements cannot be multiplied")]
    public void What_the_algebra_lacks_is_refused_in_a_CPSA_file_too(string message, string text) =>
        Assert.Contains(text, CpsaModels.Errors(CpsaModels.WithRole($"(trace (send {message}))")).Single().Message);

    [Theory]
    [InlineData("token: mesg")]
    [InlineData("token: data")]
    public void A_goal_that_is_vacuous_for_a_sort_names_the_event_and_the_sort(string declaration)
    {
        var protocol = Models.Yaml(Case("vacuous-wrong-reason").Replace("token: mesg", declaration));

        var result = Judge.Decide(protocol.Goals.Single(), Audit.Options);

        Assert.Equal(Verdict.Vacuous, result.Verdict);
        Assert.Contains(
            "at event 3 Guest expects enc(\"token\", t, k), where t has sort data, but in its place Host sends hash(n)",
            result.Reason);
    }

    private static string Case(string name) => File.ReadAllText(
        Path.Combine(Models.Root, "tests", "ProtocolGoals.Tests", "Cases", "messages", $"{name}.yaml"));
}
