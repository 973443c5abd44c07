using ProtocolGoals.Design;
using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Cpsa;
using ProtocolGoals.Formats.Yaml;
using ProtocolGoals.Tests.Caveats;
using ProtocolGoals.Tests.Library;

namespace ProtocolGoals.Tests.Meaning;

/// <summary>Small models at the edges of the language. Each says in its first line what it is about.</summary>
public class CornerTests
{
    private const string Bystander = """
        protocol: bystander
        roles:
          Idle: { vars: { w: data }, trace: [send: w] }
        """;

    [Theory]
    [InlineData("exchanged-across-roles", "weak", Verdict.Violated)]
    [InlineData("exchanged-member-dh", "xy", Verdict.Violated)]
    [InlineData("exchanged-member-dh", "yx", Verdict.Violated)]
    [InlineData("exchanged-member-plain", "weak", Verdict.Violated)]
    [InlineData("exchanged-member-plain", "mirror", Verdict.Violated)]
    [InlineData("exchanged-member-secrecy", "weak", Verdict.Violated)]
    [InlineData("hypothesis-exchanged", "weak", Verdict.Violated)]
    [InlineData("rule-swapped-reading", "weak", Verdict.Violated)]
    [InlineData("rule-hidden-owner", "col", Verdict.Violated)]
    [InlineData("rule-hidden-owner", "weak", Verdict.Violated)]
    [InlineData("rule-hidden-owner", "strong", Verdict.Violated)]
    [InlineData("lemma-exchanged", "weak", Verdict.Violated)]
    [InlineData("lemma-exchanged", "merge-weak", Verdict.Violated)]
    [InlineData("lemma-exchanged", "merge-strong", Verdict.Violated)]
    [InlineData("lemma-branch", "weak", Verdict.Violated)]
    [InlineData("merge-given", "weak", Verdict.Violated)]
    [InlineData("merge-given", "weak-col", Verdict.Violated)]
    [InlineData("merge-given", "vac", Verdict.Violated)]
    [InlineData("merge-by-rule", "weak", Verdict.Violated)]
    [InlineData("strangers", "weak", Verdict.Violated)]
    [InlineData("hidden-owner", "strong", Verdict.Achieved)]
    [InlineData("recast-origin", "weak", Verdict.Violated)]
    [InlineData("own-run-in-lemma", "own", Verdict.Achieved)]
    [InlineData("hidden-owner-later", "err", Verdict.Violated)]
    [InlineData("origin-after-merge", "weak", Verdict.Violated)]
    [InlineData("same-self-other-place", "weak", Verdict.Violated)]
    [InlineData("recast-pins", "weak", Verdict.Violated)]
    [InlineData("reveal-compound", "weak", Verdict.Inconclusive)]
    [InlineData("listeners-one", "weak", Verdict.Violated)]
    [InlineData("settled-open-choice", "weak", Verdict.Inconclusive)]
    [InlineData("second-sender-unseen", "mesg-weak", Verdict.Inconclusive)]
    [InlineData("second-sender-unseen", "unnamed-weak", Verdict.Violated)]
    [InlineData("second-sender-unseen", "longer-weak", Verdict.Violated)]
    [InlineData("lookalike-without-transition", "g", Verdict.Achieved)]
    [InlineData("own-reading-lasts", "g", Verdict.Achieved)]
    [InlineData("first-case", "g", Verdict.Achieved)]
    [InlineData("senc-key", "weak", Verdict.Inconclusive)]
    [InlineData("holder-with-other-name", "Init.secrecy.k", Verdict.Violated)]
    [InlineData("holder-with-other-name", "Resp.secrecy.k", Verdict.Achieved)]
    [InlineData("holder-without-knows", "Server.secrecy.n", Verdict.Violated)]
    [InlineData("holder-of-verifier", "Server.secrecy.n", Verdict.Violated)]
    [InlineData("holder-in-one-role", "Node.secrecy.na", Verdict.Violated)]
    [InlineData("peers-called-me", "Door.agreement.Phone", Verdict.Violated)]
    [InlineData("peers-called-me", "Door.aliveness.Phone", Verdict.Achieved)]
    [InlineData("holder-of-wrapped-key", "Client.secrecy.m", Verdict.Violated)]
    [InlineData("holder-of-wrapped-key", "Server.aliveness.Client", Verdict.Achieved)]
    [InlineData("holder-of-wrapped-key-by-hand", "Client.secrecy.m", Verdict.Violated)]
    [InlineData("impersonation-by-wrapped-key", "Init.key-compromise-impersonation.Resp", Verdict.Violated)]
    [InlineData("impersonation-by-service-key", "Server.key-compromise-impersonation.Client", Verdict.Violated)]
    [InlineData("channel-names-nobody", "Host.aliveness.Token", Verdict.Violated)]
    [InlineData("channel-names-nobody", "Host.agreement.Token", Verdict.Violated)]
    [InlineData("channel-names-peer", "Host.aliveness.Token", Verdict.Achieved)]
    [InlineData("channel-names-peer", "Host.injective-agreement.Token", Verdict.Achieved)]
    [InlineData("growing-products", "runs", Verdict.Violated)]
    [InlineData("separated-owner", "weak", Verdict.Violated)]
    [InlineData("received-key-with-cookie", "Cli.secrecy.s", Verdict.Violated)]
    [InlineData("received-key-with-receipt", "Voter.secrecy.s", Verdict.Violated)]
    [InlineData("received-power-with-product", "A.secrecy.m", Verdict.Violated)]
    [InlineData("holder-sent-the-wrapping-key", "C.secrecy.m", Verdict.Violated)]
    [InlineData("named-arguments-beside-branches", "weak", Verdict.Violated)]
    [InlineData("listener-placed-by-rule", "weak", Verdict.Inconclusive)]
    [InlineData("listener-later-node", "weak", Verdict.Inconclusive)]
    [InlineData("listener-later-node", "weak2", Verdict.Inconclusive)]
    [InlineData("listener-later-node", "vac", Verdict.Inconclusive)]
    [InlineData("ownerless-with-given", "weak", Verdict.Violated)]
    [InlineData("impersonation-by-key-of-other-role", "Redeem.key-compromise-impersonation.Cli", Verdict.Violated)]
    [InlineData("received-key-with-opening", "Seller.secrecy.s", Verdict.Violated)]
    [InlineData("name-ends-in-given", "strong", Verdict.Violated)]
    [InlineData("name-ends-in-given", "merged", Verdict.Violated)]
    [InlineData("exponent-seen-in-hash", "weak", Verdict.Violated)]
    [InlineData("exponent-cancels-earlier", "weak", Verdict.Inconclusive)]
    [InlineData("exponent-cancels-earlier", "weak2", Verdict.Inconclusive)]
    [InlineData("listener-made-a-run", "weak", Verdict.Inconclusive)]
    [InlineData("listener-repeats-in-rule", "weak", Verdict.Inconclusive)]
    [InlineData("listener-second-node", "weak", Verdict.Inconclusive)]
    [InlineData("listener-second-node", "order", Verdict.Achieved)]
    [InlineData("listener-nested-position", "weak2", Verdict.Inconclusive)]
    [InlineData("listener-before-transition", "weak", Verdict.Inconclusive)]
    [InlineData("leak-beside-backup", "strong", Verdict.Achieved)]
    [InlineData("holder-with-certificate", "A.secrecy.m", Verdict.Violated)]
    [InlineData("impersonation-by-certified-key", "A.key-compromise-impersonation.B", Verdict.Violated)]
    [InlineData("exponent-used-again", "weak", Verdict.Violated)]
    [InlineData("exponent-cancels-at-origin", "weak", Verdict.Violated)]
    [InlineData("exponent-cancels-in-hypothesis", "weak", Verdict.Violated)]
    [InlineData("exponent-in-hashed-variable", "weak", Verdict.Inconclusive)]
    [InlineData("exponent-in-hashed-product", "weak", Verdict.Violated)]
    [InlineData("quotient-of-exponents", "t1", Verdict.Achieved)]
    [InlineData("component-of-open-term", "in-part", Verdict.Inconclusive)]
    [InlineData("component-of-open-term", "by-later-equation", Verdict.Achieved)]
    [InlineData("component-of-open-term", "not-there", Verdict.Inconclusive)]
    [InlineData("component-of-open-term", "pair", Verdict.Inconclusive)]
    [InlineData("listener-may-begin-run", "g", Verdict.Inconclusive)]
    [InlineData("listener-may-begin-run", "h", Verdict.Inconclusive)]
    [InlineData("exponent-picked-beside-sent-one", "weak", Verdict.Achieved)]
    [InlineData("exponent-picked-beside-sent-one", "strong", Verdict.Vacuous)]
    [InlineData("exponent-picked-beside-sent-one", "sent", Verdict.Violated)]
    [InlineData("key-made-by-encryption", "A.secrecy.ks", Verdict.Violated)]
    [InlineData("known-exponent-in-product", "c-first", Verdict.Violated)]
    [InlineData("known-exponent-in-product", "z-first", Verdict.Violated)]
    [InlineData("known-exponent-in-power", "weak", Verdict.Violated)]
    [InlineData("known-exponent-in-power", "weak2", Verdict.Violated)]
    [InlineData("own-exponent-before-merge", "weak", Verdict.Violated)]
    [InlineData("own-exponent-before-merge", "weak2", Verdict.Violated)]
    [InlineData("exponent-cancels-by-other-name", "weak", Verdict.Inconclusive)]
    [InlineData("exponent-picked-unpublished", "weak", Verdict.Achieved)]
    [InlineData("exponent-picked-unpublished", "strong", Verdict.Vacuous)]
    [InlineData("picked-key-is-own-fresh", "as-key", Verdict.Violated)]
    [InlineData("peer-key-used-late", "Init.aliveness.Resp", Verdict.Achieved)]
    [InlineData("own-key-sent-late", "Init.weak-agreement.Resp", Verdict.Achieved)]
    [InlineData("sealed-in-computed-power", "came-from-init", Verdict.Violated)]
    [InlineData("sealed-in-product", "came-from-init", Verdict.Violated)]
    [InlineData("components-in-any-order", "hashed-field", Verdict.Violated)]
    [InlineData("components-in-any-order", "hashed-field-reordered", Verdict.Violated)]
    [InlineData("components-in-any-order", "true-field", Verdict.Achieved)]
    [InlineData("components-in-any-order", "both-parts", Verdict.Inconclusive)]
    [InlineData("component-of-nothing", "by-rule", Verdict.Inconclusive)]
    [InlineData("exponent-only-in-hash", "weak", Verdict.Violated)]
    [InlineData("own-key-received-back", "as-key", Verdict.Violated)]
    [InlineData("only-key-of-peer-late", "Init.aliveness.Resp", Verdict.Achieved)]
    [InlineData("component-of-open-product", "in-goal", Verdict.Inconclusive)]
    [InlineData("component-in-open-rule", "open-whole", Verdict.Inconclusive)]
    [InlineData("picked-key-hashed-first", "hashed-first", Verdict.Violated)]
    [InlineData("exponent-echoed-in-hash", "echo", Verdict.Violated)]
    [InlineData("exponent-echoed-in-hash", "echo-secrecy", Verdict.Violated)]
    [InlineData("exponent-sent-later", "named", Verdict.Violated)]
    [InlineData("exponent-echoed-in-product", "rndx-peer-answered", Verdict.Violated)]
    [InlineData("exponent-echoed-before-product", "with-later-event", Verdict.Violated)]
    [InlineData("picked-key-received-back", "received-back", Verdict.Violated)]
    [InlineData("rule-about-open-factor", "open-rule", Verdict.Inconclusive)]
    [InlineData("component-of-given-factor", "holds", Verdict.Achieved)]
    [InlineData("component-of-given-factor", "fails", Verdict.Violated)]
    [InlineData("branch-lends-no-assumption", "role-added", Verdict.Violated)]
    [InlineData("branch-lends-no-assumption", "role-added-run", Verdict.Violated)]
    [InlineData("lent-value-in-fact", "role-added", Verdict.Violated)]
    [InlineData("own-variable-named-given", "given-name", Verdict.Violated)]
    [InlineData("given-at-two-sorts", "other-sort", Verdict.Violated)]
    [InlineData("lent-exponent", "own2-added", Verdict.Achieved)]
    [InlineData("holder-loads-late", "Client.secrecy.k", Verdict.Violated)]
    [InlineData("holder-loads-derived-key", "Client.secrecy.k", Verdict.Violated)]
    [InlineData("pinned-key-beside-stored-one", "Resp.aliveness.Init", Verdict.Achieved)]
    [InlineData("lent-value-in-assume", "assume-added", Verdict.Violated)]
    [InlineData("received-name-of-one-sibling", "d-first", Verdict.Violated)]
    [InlineData("received-name-elsewhere", "unshown", Verdict.Violated)]
    [InlineData("sibling-knows-k-and-k-given", "named-given", Verdict.Violated)]
    [InlineData("given-expt-and-rndx", "expt-sort", Verdict.Violated)]
    [InlineData("given-expt-is-no-rndx", "same-name", Verdict.Violated)]
    [InlineData("holder-of-hashed-exponent", "Client.secrecy.k", Verdict.Violated)]
    [InlineData("holder-of-hashed-private-key", "Client.secrecy.k", Verdict.Violated)]
    [InlineData("holder-of-static-dh-key", "Client.secrecy.k", Verdict.Violated)]
    [InlineData("holder-of-encrypted-epoch", "Client.secrecy.k", Verdict.Violated)]
    [InlineData("holder-loads-epoch-key", "Client.secrecy.k", Verdict.Violated)]
    [InlineData("holder-loads-encrypted-key", "Client.secrecy.k", Verdict.Violated)]
    [InlineData("holder-with-credential", "Client.secrecy.k", Verdict.Violated)]
    [InlineData("group-key-by-encryption", "App.secrecy.m", Verdict.Violated)]
    [InlineData("group-key-beside-licence", "Client.secrecy.k", Verdict.Violated)]
    [InlineData("derived-key-beside-licence", "Client.secrecy.k", Verdict.Violated)]
    [InlineData("epoch-after-tick", "Client.secrecy.k", Verdict.Violated)]
    [InlineData("epoch-by-encryption", "Client.secrecy.k", Verdict.Violated)]
    [InlineData("hash-of-signature", "Client.secrecy.k", Verdict.Violated)]
    [InlineData("squared-exponent", "Client.secrecy.k", Verdict.Violated)]
    [InlineData("serial-listed-by-both", "Client.secrecy.k", Verdict.Achieved)]
    [InlineData("serial-is-no-epoch", "Client.secrecy.k", Verdict.Achieved)]
    [InlineData("received-key-is-not-pinned", "secret", Verdict.Violated)]
    [InlineData("loaded-key-is-not-pinned", "g", Verdict.Violated)]
    [InlineData("received-shared-key-in-branch", "g", Verdict.Violated)]
    [InlineData("third-branch-ties-no-picks", "own", Verdict.Violated)]
    [InlineData("third-branch-ties-no-picks", "unshown", Verdict.Violated)]
    [InlineData("name-received-after-parting", "secret", Verdict.Violated)]
    [InlineData("unequal-keeps-sort", "unequal", Verdict.Violated)]
    [InlineData("ugen-of-static-key", "unq", Verdict.Violated)]
    [InlineData("sort-through-inverse", "symmetric", Verdict.Violated)]
    [InlineData("sort-through-inverse", "declared", Verdict.Violated)]
    [InlineData("sort-through-inverse", "equated", Verdict.Violated)]
    [InlineData("variable-called-g", "g", Verdict.Violated)]
    [InlineData("received-generator", "secrecy", Verdict.Violated)]
    [InlineData("goal-raises-its-g", "secrecy", Verdict.Violated)]
    [InlineData("rule-refuses-generator", "secrecy", Verdict.Violated)]
    [InlineData("inverted-exponent", "secrecy", Verdict.Violated)]
    [InlineData("generator-beside-party-g", "secrecy", Verdict.Violated)]
    [InlineData("inverse-of-random-exponent", "power", Verdict.Violated)]
    [InlineData("inverse-of-random-exponent", "exists-power", Verdict.Achieved)]
    [InlineData("element-g-is-not-generator", "secrecy", Verdict.Violated)]
    [InlineData("rule-compares-g-with-generator", "secrecy", Verdict.Violated)]
    [InlineData("exponent-called-log", "secrecy", Verdict.Violated)]
    [InlineData("tag-variable", "Client.secrecy.m", Verdict.Achieved)]
    [InlineData("public-mac-key", "C.secrecy.k", Verdict.Violated)]
    [InlineData("power-before-its-root", "A.unknown-key-share.B", Verdict.Achieved)]
    [InlineData("handed-key-of-other-name", "Init.unknown-key-share.Resp", Verdict.Violated)]
    [InlineData("long-product-in-rule", "never", Verdict.Inconclusive)]
    public void A_goal_has_its_verdict(string file, string goal, Verdict verdict) =>
        Assert.Equal(verdict, Corner(file).Result(goal).Verdict);

    [Fact]
    public void A_proof_whose_caveats_pass_a_limit_is_an_error_at_its_goal()
    {
        var protocol = Corner("long-product-in-caveat");

        var ofGoal = Assert.Throws<ModelException>(() =>
            Judge.Decide(protocol.Goals[0], Library.Audit.Options).Caveats);
        var ofAttack = Assert.Throws<ModelException>(() =>
            Judge.Decide(protocol.Goal("A1(n)", "false"), Library.Audit.Options));
        var ofStandard = Assert.Throws<ModelException>(() => protocol.AllStandardGoals);

        Assert.Equal(("LimitExceeded", 7), (ofGoal.Findings[0].Code, ofGoal.Findings[0].Source.Line));
        Assert.Equal("LimitExceeded", ofAttack.Findings[0].Code);
        Assert.Equal("LimitExceeded", ofStandard.Findings[0].Code);
    }

    [Theory]
    [InlineData("exchanged-member-plain", "caveat-ab", "NoInsider LookalikeRun")]
    [InlineData("exchanged-member-plain", "caveat-ba", "NoInsider LookalikeRun")]
    [InlineData("peers-called-me", "own", "LookalikeRun")]
    [InlineData("rule-hidden-owner", "col-premise", "LookalikeRun")]
    [InlineData("hidden-owner", "weak", "LookalikeRun")]
    [InlineData("unclaimed-exponent", "Init.key-compromise-impersonation.Resp", "KeyNeverLeaks")]
    [InlineData("unclaimed-exponent", "Resp.key-compromise-impersonation.Init", "")]
    [InlineData("impersonation-by-shared-key", "Init.key-compromise-impersonation.Resp", "KeyNeverLeaks")]
    [InlineData("impersonation-by-shared-key", "Resp.key-compromise-impersonation.Init", "")]
    [InlineData("signs-with-public-half", "Init.secrecy.k", "PublicKeyAssumedSecret")]
    [InlineData("signs-with-verifying-key", "Init.secrecy.k", "PublicKeyAssumedSecret")]
    [InlineData("signs-with-verifying-key", "Init.secrecy.m", "")]
    [InlineData("password-before-opening", "secret-at-3", "GuessablePassword")]
    [InlineData("reflection-before-opening", "alive-at-2", "UncheckedReflection")]
    [InlineData("shorter-branch", "shorter-agreement", "GuessablePassword PartialAgreement")]
    [InlineData("insider-guesses", "Init.secrecy.k", "GuessablePassword")]
    [InlineData("insider-guesses", "Init.secrecy.na", "")]
    [InlineData("selfie-key-share", "Init.unknown-key-share.Resp", "UncheckedReflection")]
    [InlineData("keys-differ", "Init.agreement.Resp", "PartialAgreement")]
    [InlineData("stamped-digest", "Notary.agreement.Client", "PartialAgreement")]
    [InlineData("digest-unsigned", "Server.agreement.Client", "PartialAgreement")]
    [InlineData("payload-opaque-to-peer", "Client.agreement.Store", "PartialAgreement")]
    [InlineData("password-of-dishonest-client", "Server.aliveness.Client", "")]
    [InlineData("public-half-as-secret", "Device.secrecy.dk", "")]
    [InlineData("rogue-key-with-fact", "Init.secrecy.k", "")]
    [InlineData("safe-with-credential", "Dev.secrecy.m", "")]
    [InlineData("holder-of-wrapped-key-by-hand", "Server.aliveness.Client", "")]
    [InlineData("group-key-beside-own", "Server.aliveness.Device", "")]
    [InlineData("peer-goes-on", "g", "SharedByName")]
    [InlineData("sends-what-it-cannot-open", "g", "UncheckablePart")]
    [InlineData("unsigned-key-of-name", "Cli.agreement.Dir", "PartialAgreement")]
    [InlineData("unsigned-version", "Cli.agreement.Srv", "PartialAgreement")]
    [InlineData("unsigned-order", "Cli.agreement.Srv", "PartialAgreement")]
    [InlineData("unsigned-result", "Shop.agreement.Bank", "PartialAgreement")]
    [InlineData("guessed-under-own-key", "Srv.aliveness.Cli", "GuessablePassword")]
    [InlineData("signature-wrapping", "Shop.agreement.Client", "PartialAgreement")]
    [InlineData("two-runs-of-peer", "Escrow.agreement.User", "PartialAgreement")]
    [InlineData("password-under-variable-key", "password-alone", "GuessablePassword")]
    [InlineData("agreement-through-relay", "Door.agreement.Phone", "PartialAgreement")]
    [InlineData("reflection-with-realm", "peer-answered", "UncheckedReflection")]
    [InlineData("reflection-both-called-me", "peer-answered", "UncheckedReflection")]
    [InlineData("reflection-with-one-owner", "auth", "UncheckedReflection")]
    [InlineData("agreement-without-owners", "agreement", "PartialAgreement")]
    [InlineData("agreement-with-one-owner", "agreement", "PartialAgreement")]
    [InlineData("agreement-without-payee", "agreement-payee", "PartialAgreement")]
    [InlineData("agreement-without-sent-key", "agreement-k", "PartialAgreement")]
    [InlineData("peer-key-used-late", "Init.agreement.Resp", "PartialAgreement")]
    [InlineData("password-phished", "login", "")]
    [InlineData("reflection-before-key-pair", "peer-answered", "UncheckedReflection")]
    [InlineData("password-behind-gate", "pw-secret", "")]
    [InlineData("password-stored-salted", "login", "")]
    [InlineData("password-to-received-name", "Server.aliveness.Client", "GuessablePassword")]
    [InlineData("agreement-of-second-run", "ns-agreement-second", "PartialAgreement")]
    [InlineData("reflection-without-partner", "auth", "UncheckedReflection")]
    [InlineData("reflection-without-owners", "no-self", "UncheckedReflection")]
    [InlineData("atomic-by-transition", "once", "AtomicStep")]
    [InlineData("credential-of-sibling", "A.agreement.B", "")]
    [InlineData("rule-self-or-safe", "Resp.secrecy.nb", "NoDishonestPeer")]
    [InlineData("rule-protects-by-equation", "Resp.secrecy.nb", "NoDishonestPeer")]
    [InlineData("rule-same-or-confidential", "sec", "NoDishonestPeer")]
    [InlineData("element-checked-early", "answered", "UncheckablePart")]
    [InlineData("element-key-used-early", "answered", "UncheckablePart")]
    [InlineData("element-never-sent", "answered", "UncheckablePart")]
    [InlineData("second-known-term-is-lent", "B.secrecy.m", "")]
    [InlineData("rule-equation-in-conclusion", "Resp.secrecy.nb", "NoDishonestPeer")]
    [InlineData("rule-key-named-in-conclusion", "Resp.secrecy.nb", "NoDishonestPeer")]
    [InlineData("rule-equation-of-keys", "Resp.secrecy.nb", "NoDishonestPeer")]
    [InlineData("rule-self-by-fact", "Resp.secrecy.nb", "NoDishonestPeer")]
    [InlineData("rule-impossible-disjunct", "Resp.secrecy.nb", "NoDishonestPeer")]
    [InlineData("branch-by-name", "late", "")]
    [InlineData("rule-records-corruption", "secret", "")]
    [InlineData("second-known-term-is-lent", "A.agreement.B", "")]
    [InlineData("signing-oracle-of-fresh-pair", "paid", "UnsharedValue")]
    [InlineData("sound-pair-turned-round", "auth", "")]
    [InlineData("listener-for-anything", "t", "")]
    [InlineData("checks-related-elements", "C.aliveness.A", "")]
    [InlineData("password-salted-by-beacon", "AP.secrecy.ptk", "GuessablePassword KeyIsSent")]
    [InlineData("password-for-received-name", "C.aliveness.S", "ReceivedName GuessablePassword")]
    [InlineData("password-under-group-key", "S.aliveness.C", "NoInsider GuessablePassword")]
    [InlineData("address-hides-verifier", "S.aliveness.C", "UnlistedSecret GuessablePassword")]
    [InlineData("group-key-only-decrypts", "Dev.aliveness.Srv", "")]
    [InlineData("known-amount-unsigned", "Shop.agreement.Card", "PartialAgreement")]
    [InlineData("known-amount-unsigned", "Card.agreement.Shop", "")]
    [InlineData("known-payee-unsigned", "Bank.agreement.User", "PartialAgreement")]
    [InlineData("loaded-amount-unsigned", "Shop.agreement.Card", "PartialAgreement")]
    [InlineData("amount-sealed-for-bank", "Shop.agreement.Client", "PartialAgreement")]
    [InlineData("shop-loads-price", "Shop.agreement.Client", "PartialAgreement")]
    [InlineData("document-passed-on", "Init.agreement.Resp", "PartialAgreement")]
    [InlineData("known-document-unsigned", "Init.agreement.Resp", "PartialAgreement")]
    [InlineData("both-load-amount", "Shop.agreement.Client", "PartialAgreement")]
    [InlineData("power-before-its-root", "A.agreement.B", "")]
    [InlineData("partner-not-in-ticket", "A.agreement.S", "PartialAgreement")]
    [InlineData("partner-not-in-ticket", "B.agreement.S", "")]
    [InlineData("impersonation-by-two-records", "Init.key-compromise-impersonation.Resp", "KeyNeverLeaks")]
    [InlineData(
        "impersonation-by-loaded-and-shared",
        "Init.key-compromise-impersonation.Resp",
        "NoInsider AtomicStep KeyNeverLeaks")]
    public void A_proof_has_its_caveats(string file, string goal, string codes)
    {
        var result = Corner(file).Result(goal);

        Assert.Equal(Verdict.Achieved, result.Verdict);
        Assert.Equal(codes, string.Join(' ', result.Caveats.Select(caveat => caveat.Code)));
    }

    [Theory]
    [InlineData("password-of-dishonest-client", "Client.secrecy.m", "NoDishonestPeer")]
    [InlineData("rogue-key-with-fact", "Init.unknown-key-share.Resp", "RogueKey")]
    [InlineData("rogue-key-after-hint", "meant-for-me", "RogueKey")]
    [InlineData("rogue-key-from-directory", "meant-for-me", "RogueKey")]
    [InlineData("rogue-key-unlisted", "meant-for-me", "RogueKey")]
    [InlineData("checks-before-opening", "g", "UncheckablePart")]
    [InlineData("checks-exponent-is-random", "g", "UncheckablePart")]
    [InlineData("checks-fresh-value-of-another", "g", "UncheckablePart")]
    [InlineData("key-of-every-device", "Server.aliveness.Device", "NoInsider")]
    [InlineData("key-of-every-device-by-hand", "Server.aliveness.Device", "NoInsider")]
    [InlineData("group-key-of-server", "Server.aliveness.Device", "NoInsider")]
    [InlineData("public-half-as-secret", "Device.aliveness.Server", "PublicKeyAssumedSecret")]
    [InlineData("serial-of-insider", "Srv.aliveness.Dev", "NoInsider")]
    [InlineData("certificate-of-insider", "Srv.aliveness.Dev", "NoInsider")]
    [InlineData("group-key-in-hash", "Srv.aliveness.Cli", "NoInsider")]
    [InlineData("group-key-in-derived-key", "Srv.aliveness.Cli", "NoInsider")]
    [InlineData("ticket-without-name", "Srv.aliveness.Cli", "NoInsider")]
    [InlineData("both-credentials", "Dev.secrecy.m", "NoInsider")]
    [InlineData("rogue-key-beside-secret", "Init.secrecy.m", "RogueKey")]
    [InlineData("impersonation-by-derived-key", "Dev.key-compromise-impersonation.Srv", "KeyNeverLeaks")]
    [InlineData("impersonation-by-known-product", "U.key-compromise-impersonation.S", "KeyNeverLeaks")]
    [InlineData("two-lax-branches", "two", "BranchAssumesLess")]
    [InlineData("fresh-against-unique", "named", "BranchAssumesLess")]
    [InlineData("ticket-under-variable", "Srv.aliveness.Cli", "NoInsider")]
    [InlineData("token-of-every-member", "Srv.aliveness.Cli", "NoInsider")]
    [InlineData("ticket-with-seed", "Srv.aliveness.Cli", "NoInsider")]
    [InlineData("serial-is-a-name", "Srv.aliveness.Dev", "NoInsider")]
    [InlineData("two-serials", "Srv.aliveness.Dev", "NoInsider")]
    [InlineData("group-key-only-decrypts", "Srv.secrecy.m", "NoInsider")]
    [InlineData("key-derived-by-encryption", "Card.key-compromise-impersonation.Reader", "KeyNeverLeaks")]
    [InlineData("checks-with-public-half", "Gw.aliveness.A", "UncheckablePart")]
    [InlineData("checks-with-sent-public-half", "Gw.agreement.A", "UncheckablePart")]
    [InlineData("checks-with-others-derived-key", "B.agreement.A", "UncheckablePart")]
    [InlineData("checks-with-public-powers", "Gw.agreement.A", "UncheckablePart")]
    [InlineData("checks-related-elements", "C.secrecy.m", "UncheckablePart")]
    [InlineData("impersonation-by-key-always-safe", "Init.key-compromise-impersonation.Resp", "KeyNeverLeaks")]
    [InlineData("password-after-certificate", "Client.secrecy.m", "GuessablePassword")]
    [InlineData("password-that-server-loads", "Client.secrecy.m", "GuessablePassword")]
    [InlineData("password-called-otherwise", "Client.secrecy.m", "GuessablePassword")]
    [InlineData("password-in-other-task", "Server.secrecy.r", "GuessablePassword")]
    [InlineData("password-made-anew", "A.secrecy.m", "GuessablePassword")]
    [InlineData("reflection-in-one-role", "peer-answered", "UncheckedReflection")]
    [InlineData("stored-public-power", "A.secrecy.m", "PublicKeyAssumedSecret")]
    [InlineData("stored-public-half", "A.secrecy.m", "PublicKeyAssumedSecret")]
    [InlineData("safe-peer-in-one-role", "meant-me", "NoDishonestPeer")]
    [InlineData("password-under-revealed-key", "pw-secret", "GuessablePassword")]
    [InlineData("password-in-two-sessions", "pw-secret", "GuessablePassword")]
    [InlineData("password-in-replayed-request", "key-secret", "GuessablePassword")]
    [InlineData("password-on-open-channel", "without-tls", "GuessablePassword")]
    [InlineData("password-made-at-registration", "pw-secret", "GuessablePassword")]
    [InlineData("reflection-under-key-of-both", "auth-messages", "UncheckedReflection")]
    [InlineData("channel-safe-if-owner-is", "if-owner-honest", "NoDishonestPeer")]
    [InlineData("password-forwarded", "login", "GuessablePassword")]
    [InlineData("password-phished", "phished", "GuessablePassword")]
    [InlineData("reflection-under-static-keys", "by-key", "UncheckedReflection")]
    [InlineData("reflection-by-hand-unnamed", "unnamed", "UncheckedReflection")]
    [InlineData("reflection-under-session-key", "by-key", "UncheckedReflection")]
    [InlineData("reflection-by-some-owner", "exists-owner", "UncheckedReflection")]
    [InlineData("channel-safe-by-fact-of-owner", "secret", "NoDishonestPeer")]
    [InlineData("channel-safe-by-fact-of-authority", "secret", "NoDishonestPeer")]
    [InlineData("password-on-open-channel", "with-tls", "GuessablePassword")]
    [InlineData("password-of-names-phished", "two", "GuessablePassword")]
    [InlineData("channel-safe-if-authority-is", "secret", "NoDishonestPeer")]
    [InlineData("safe-peer-in-first-run", "init-first", "NoDishonestPeer")]
    [InlineData("reflection-with-name-in-clear", "auth", "UncheckedReflection")]
    [InlineData("password-to-name-without-owners", "login", "GuessablePassword")]
    [InlineData("password-to-server-it-is-told", "login", "GuessablePassword")]
    [InlineData("channel-safe-beside-authoritys", "secret", "NoDishonestPeer")]
    [InlineData("peer-safe-if-authority-is", "secret", "NoDishonestPeer")]
    [InlineData("peer-only-in-unopened-part", "g", "UncheckablePart")]
    [InlineData("checks-with-fingerprint", "g", "UncheckablePart")]
    [InlineData("static-key-loaded-late", "Init.forward-secrecy.m", "KeyNeverLeaks")]
    [InlineData("channel-safe-by-loose-fact", "sec", "NoDishonestPeer")]
    [InlineData("branch-by-name", "secret", "SharedByName")]
    [InlineData("branch-by-name", "early", "SharedByName")]
    [InlineData("loaded-key-of-name", "secret", "NoInsider")]
    [InlineData("rule-with-impossible-order", "Resp.secrecy.nb", "NoDishonestPeer")]
    [InlineData("rule-on-a-let", "Resp.secrecy.nb", "NoDishonestPeer")]
    [InlineData("rule-asks-for-safe-run", "Resp.secrecy.nb", "NoDishonestPeer")]
    [InlineData("ugen-of-static-key", "ugen", "PublicKeyAssumedSecret")]
    [InlineData("ugen-of-static-key", "public", "PublicKeyAssumedSecret")]
    [InlineData("unlisted-signed-token", "Writer.secrecy.m", "NoInsider")]
    [InlineData("unlisted-key-from-named-secret", "Dev.secrecy.m", "NoInsider")]
    [InlineData("loaded-master", "Device.secrecy.m", "NoInsider")]
    [InlineData("stored-certificate", "Srv.agreement.Dev", "NoInsider")]
    [InlineData("random-key-per-device", "secret", "NoInsider")]
    [InlineData("directory-of-fresh-pairs", "Resp.secrecy.nb", "NoInsider")]
    [InlineData("rule-asks-for-run-that-assumes", "Resp.secrecy.nb", "NoDishonestPeer")]
    [InlineData("directory-of-safe-keys", "Resp.secrecy.nb", "NoDishonestPeer")]
    [InlineData("token-of-another-name", "Api.agreement.User", "NoInsider")]
    [InlineData("rule-with-some-authority", "s", "NoDishonestPeer")]
    [InlineData("rule-on-key-of-two-runs", "secret", "NoDishonestPeer")]
    [InlineData("wrapped-credential", "secret", "NoInsider")]
    [InlineData("wrapped-token", "members-only", "NoInsider")]
    [InlineData("random-key-by-serial", "secret", "NoInsider")]
    [InlineData("random-key-stored-alone", "at-server", "NoInsider")]
    [InlineData("loaded-maker-key", "auth", "NoInsider")]
    [InlineData("generated-key-of-peer", "secret", "NoDishonestPeer")]
    [InlineData("fresh-pair-turned-round", "s", "PublicKeyAssumedSecret")]
    [InlineData("listener-for-a-namesake", "s", "PublicKeyAssumedSecret")]
    [InlineData("public-half-shown-later", "s", "PublicKeyAssumedSecret")]
    [InlineData("public-power-shown-later", "s", "PublicKeyAssumedSecret")]
    [InlineData("self-enrolled", "Client.secrecy.m", "NoInsider")]
    [InlineData("passkey-of-another", "auth", "NoInsider")]
    [InlineData("second-issuer", "secret", "NoInsider")]
    [InlineData("rule-on-gen-st", "secret", "NoDishonestPeer")]
    [InlineData("rule-asks-for-keygen", "secret", "NoDishonestPeer")]
    [InlineData("rule-excuses-only-the-owner", "secret", "NoDishonestPeer")]
    [InlineData("rule-calls-key-generated", "secret", "NoDishonestPeer")]
    [InlineData("unlisted-key-is-exported", "auth", "KeyIsSent")]
    [InlineData("fresh-key-of-name", "auth", "PublicKeyAssumedSecret")]
    [InlineData("name-assumed-secret", "auth", "PublicKeyAssumedSecret")]
    [InlineData("stored-pair-turned-round", "auth", "NoInsider")]
    [InlineData("fresh-signing-pair-of-name", "secret", "PublicKeyAssumedSecret")]
    [InlineData("unique-key-of-name", "unq", "PublicKeyAssumedSecret")]
    [InlineData("unique-key-of-name", "ugen", "PublicKeyAssumedSecret")]
    [InlineData("unique-static-akey", "unq", "PublicKeyAssumedSecret")]
    [InlineData("unique-public-half", "from-client", "PublicKeyAssumedSecret")]
    [InlineData("goal-calls-public-half-unique", "from-client", "PublicKeyAssumedSecret")]
    [InlineData("enrolled-from-keystore", "Client.secrecy.m", "NoInsider")]
    [InlineData("stored-key-was-received", "secret", "NoInsider")]
    [InlineData("stored-key-is-unread", "secret", "NoInsider")]
    [InlineData("fleet-key", "Server.secrecy.m", "NoInsider")]
    [InlineData("enrolled-by-number", "Client.secrecy.m", "NoInsider")]
    [InlineData("enrolled-without-name", "Client.secrecy.m", "NoInsider")]
    [InlineData("received-key-of-others", "G.aliveness.S", "UncheckablePart")]
    [InlineData("goal-generates-covered-power", "secret", "PublicKeyAssumedSecret")]
    [InlineData("rule-calls-public-half-unique", "secret", "PublicKeyAssumedSecret")]
    [InlineData("public-half-on-a-channel", "secret", "PublicKeyAssumedSecret")]
    [InlineData("hostname-unchecked", "Client.secrecy.m", "ReceivedName")]
    [InlineData("any-certified-signer", "Site.aliveness.Token", "ReceivedName")]
    [InlineData("directory-with-one-self", "secret", "NoInsider")]
    [InlineData("passkey-without-self", "auth", "NoInsider")]
    [InlineData("token-enrols-account", "auth", "NoInsider")]
    [InlineData("key-in-own-table", "auth", "NoInsider")]
    [InlineData("passkey-by-number", "Site.aliveness.Token", "NoInsider")]
    [InlineData("ephemeral-as-static", "User.secrecy.m", "RogueKey")]
    [InlineData("key-number-not-bound", "auth", "NoInsider")]
    [InlineData("key-from-fresh-seed", "secret", "NoInsider")]
    [InlineData("sealed-record", "secret", "NoInsider")]
    [InlineData("enrolled-in-realm", "secret", "NoInsider")]
    [InlineData("hostname-never-sent", "Client.secrecy.pms", "ReceivedName")]
    [InlineData("subject-only-hashed", "Client.secrecy.pms", "ReceivedName")]
    [InlineData("any-signer", "Site.aliveness.User", "ReceivedName")]
    [InlineData("passkey-for-a-site", "auth", "NoInsider")]
    [InlineData("hostname-with-request", "Client.secrecy.m", "ReceivedName")]
    [InlineData("signer-of-same-role", "Node.secrecy.m", "ReceivedName")]
    [InlineData("own-cookie-issuer", "Server.secrecy.m", "ReceivedName")]
    [InlineData("any-issuer-with-role", "Client.secrecy.m", "ReceivedName")]
    [InlineData("anonymous-client-any-signer", "Client.secrecy.m", "ReceivedName")]
    [InlineData("any-intermediate", "Client.secrecy.m", "ReceivedName")]
    [InlineData("login-is-not-subject", "Site.weak-agreement.User", "ReceivedName")]
    [InlineData("any-issuer-signs-hash", "C.secrecy.n", "ReceivedName")]
    [InlineData("any-issuer-signs-fingerprint", "C.secrecy.n", "ReceivedName")]
    [InlineData("any-issuer-signs-power", "secret", "ReceivedName")]
    [InlineData("any-issuer-with-mac", "RP.aliveness.User", "ReceivedName")]
    [InlineData("any-issuer-of-text", "RP.agreement.IdP", "ReceivedName")]
    [InlineData("context-taken-for-secret", "C.secrecy.m", "UnlistedSecret")]
    [InlineData("clock-of-declared-sort", "Server.agreement.Token", "UnlistedSecret")]
    [InlineData("escrow-sends-certified-key", "non", "KeyIsSent")]
    [InlineData("password-wraps-verification-key", "Resp.secrecy.m", "GuessablePassword")]
    [InlineData("handed-key-unconfirmed", "UE.agreement.SN", "PartialAgreement")]
    [InlineData("handed-seed-unconfirmed", "UE.agreement.SN", "PartialAgreement")]
    [InlineData("blinded-power-unconfirmed", "Init.agreement.Resp", "PartialAgreement")]
    [InlineData("suite-kept-unread", "Client.agreement.Server", "PartialAgreement")]
    [InlineData("commitment-unbound", "Bidder.agreement.House", "PartialAgreement")]
    [InlineData("key-named-in-one-role", "Init.unknown-key-share.Resp", "KeysSharedTogether")]
    [InlineData("peer-takes-key-for-any", "Init.unknown-key-share.Resp", "KeysSharedTogether")]
    [InlineData("key-used-through-hash", "Init.unknown-key-share.Resp", "KeysSharedTogether")]
    [InlineData("only-public-let", "Init.unknown-key-share.Resp", "KeysSharedTogether")]
    [InlineData("nonce-is-the-key", "Init.unknown-key-share.Resp", "KeysSharedTogether")]
    [InlineData("notary-signs-any-digest", "C.agreement.Notary", "PartialAgreement")]
    [InlineData("gate-wraps-any-digest", "Gate.agreement.Dev", "PartialAgreement")]
    [InlineData("impersonation-by-loaded-key", "Init.key-compromise-impersonation.Resp", "KeyNeverLeaks")]
    [InlineData("impersonation-by-loaded-digest", "Init.key-compromise-impersonation.Resp", "KeyNeverLeaks")]
    [InlineData("exporter-of-one-role", "Init.unknown-key-share.Resp", "KeysSharedTogether")]
    [InlineData("master-key-is-exported", "Init.unknown-key-share.Resp", "KeysSharedTogether")]
    public void A_proof_has_one_caveat_with_an_attack_alone_and_in_a_join(string file, string goal, string code)
    {
        var alone = Corner(file);
        var joined = Designer.Join([alone, Models.Yaml(Bystander)]).Items.Single();

        foreach (var result in new[] { alone.Result(goal), joined.Result(goal) })
        {
            Assert.Equal(Verdict.Achieved, result.Verdict);
            Assert.Equal(code, Assert.Single(result.Caveats).Code);
            Assert.NotNull(result.Caveats[0].Attack);
        }
    }

    [Fact]
    public void A_password_can_be_guessed_with_the_help_of_a_joined_protocol()
    {
        var parts = ModelReader.Read(Asking.Text("corners/password-in-two-protocols.yaml"), "two.yaml").Protocols
            .Select(part => new Protocol(part))
            .ToList();

        var joined = Designer.Join(parts).Items.Single();

        Assert.Empty(parts[0].Result("m-secret").Caveats);
        Assert.Equal("GuessablePassword", Assert.Single(joined.Result("m-secret").Caveats).Code);
    }

    [Fact]
    public void A_key_that_is_a_ciphertext_and_never_sent_is_audited() =>
        Assert.Contains("A.secrecy.ks", Corner("key-made-by-encryption").StandardGoals.Select(goal => goal.Name));

    [Fact]
    public void A_search_for_a_reflection_that_is_cut_off_leaves_its_caveat()
    {
        var result = Corner("reflection-despite-name").Result("A.aliveness.B", Audit.Options with { MaxSteps = 3 });

        Assert.Equal(Verdict.Achieved, result.Verdict);
        Assert.Contains("A higher -MaxSteps", Assert.Single(result.Caveats).Message);
    }

    [Theory]
    [InlineData("hypothesis-exchanged")]
    [InlineData("read-anew-at-greater-height")]
    [InlineData("own-at-lower-height")]
    public void An_export_refuses_two_readings_of_one_run(string file)
    {
        var model = Corner(file).Definition;

        var fault = Assert.Throws<ModelException>(() => CpsaWriter.Write([model]));

        Assert.Contains("may read one run in two ways", fault.Message);
    }

    [Fact]
    public void A_shorter_role_exports_without_an_assumption_that_it_never_reaches()
    {
        var copy = Models.Yaml(YamlWriter.Write([Corner("safe-from-late-height").Definition]));

        Assert.Equal(Verdict.Violated, copy.Result("t").Verdict);
    }

    [Fact]
    public void An_operator_of_cpsa_with_a_reserved_name_survives_an_export()
    {
        var model = ModelReader.Read(
            """
            (defprotocol p basic (defrole a (vars (x text)) (trace (send (pk x)))) (lang (pk hash)))
            (defskeleton p (vars (x text)) (deflistener (pk x)))
            """,
            "p.scm").Protocols.Single();

        Assert.Equal("send pk2(x)", Models.Yaml(YamlWriter.Write([model])).Roles[0].Trace[0]);
    }

    [Fact]
    public void An_export_that_loses_the_names_of_keys_says_which_caveat_goes_with_them()
    {
        var warnings = new List<Finding>();

        CpsaWriter.Write([Corner("two-named-keys").Definition], warnings.AddRange);

        Assert.Equal(2, warnings.Count(one => one.Message.Contains("KeysSharedTogether", StringComparison.Ordinal)));
    }

    [Fact]
    public void An_agreement_covers_a_value_by_way_of_an_equation()
    {
        var text = CpsaWriter.Write([Corner("agreement-on-exponents").Definition]);

        Assert.Empty(Cpsa.CpsaModels.Protocol(text).Result("C.agreement.S").Caveats);
    }

    [Theory]
    [InlineData("half-of-pair-is-fresh", "NotFresh", "Add inv(k)")]
    [InlineData("unequal-in-rule", "UnstatedFact", "or x = y")]
    public void A_slip_that_makes_a_false_attack_is_a_finding(string file, string code, string mend) => Assert.Contains(
        Audit.Check(YamlWriter.Write([Corner(file).Definition])),
        finding => finding.Code == code && finding.Message.Contains(mend, StringComparison.Ordinal));

    [Theory]
    [InlineData("hostname-unchecked")]
    [InlineData("any-signer")]
    public void A_role_that_does_not_compare_two_names_can_finish(string file) => Assert.DoesNotContain(
        Audit.Check(YamlWriter.Write([Corner(file).Definition])),
        finding => finding.Code == "CannotFinish");

    private static Protocol Corner(string file) => Asking.Case($"corners/{file}.yaml");
}
