using ProtocolGoals.Algebra;
using ProtocolGoals.Design;
using ProtocolGoals.Protocols;
using ProtocolGoals.Tests.Caveats;

namespace ProtocolGoals.Tests.Design;

/// <summary>No repair has a party send or check a value that it holds only sealed.</summary>
public class SealedRepairTests
{
    [Theory]
    [InlineData("enc(item, ltk(b, b))", false)]
    [InlineData("enc(item, ltk(b, s))", false)]
    [InlineData("enc(item, bltk(b, s))", false)]
    [InlineData("enc(item, salt, pk(b))", false)]
    [InlineData("enc(item, hash(ltk(b, s)))", false)]
    [InlineData("enc(item, ltk(a, b))", true)]
    [InlineData("enc(item, pk(b))", true)]
    public void A_party_checks_a_value_against_its_voucher_only_if_it_can(string voucher, bool isOffered)
    {
        var roles = Voucher(voucher, "a -> b: a, na, voucher", "b -> a: sign(na, a, sk(b))");

        Assert.Equal(isOffered, Added(roles, "Buyer").Contains("item"));
    }

    [Theory]
    [InlineData("enc(item, ltk(b, s))", "item", false)]
    [InlineData("enc(item, ltk(b, s))", "s", false)]
    [InlineData("enc(key, ltk(b, s))", "key", false)]
    [InlineData("enc(item, salt, pk(b))", "item", false)]
    [InlineData("enc(item, ltk(a, b))", "item", true)]
    [InlineData("sign(item, sk(s))", "item", true)]
    public void A_party_signs_a_value_of_its_voucher_only_if_it_can_read_it(string voucher, string value, bool can)
    {
        var roles = Voucher(voucher, "a -> b: voucher", "a -> b: sign(na, b, sk(a))");

        Assert.Equal(can, Added(roles, "Buyer").Contains(value));
    }

    [Theory]
    [InlineData("enc(item, ltk(b, b))", false)]
    [InlineData("hash(item, ltk(b, b))", false)]
    [InlineData("enc(item, ltk(a, b))", true)]
    public void A_role_that_was_written_by_hand_opens_no_more(string voucher, bool isOffered)
    {
        var roles = Models.Yaml($$"""
            protocol: voucher
            roles:
              Buyer:
                self: a
                vars: { a: name, b: name, item: text, na: nonce }
                knows: ['{{voucher}}']
                trace: [send: '{{voucher}}', send: 'sign(na, b, sk(a))']
              Shop:
                self: b
                vars: { a: name, b: name, item: text, na: nonce }
                trace: [recv: '{{voucher}}', recv: 'sign(na, b, sk(a))']
            """).Definition.Roles;

        Assert.Equal(isOffered, Added(roles, "Buyer").Contains("item"));
    }

    [Theory]
    [InlineData("repair-with-public-half", "enc(nb, a, kx)", false)]
    [InlineData("repair-of-rebuilt-part", "enc(\"answer\", nb, kx)", false)]
    [InlineData("repair-under-key-variable", "enc(nb, inv(ka))", true)]
    public void A_new_nonce_goes_only_into_a_part_that_its_receiver_opens(string file, string part, bool isOffered)
    {
        var roles = Asking.Case($"corners/{file}.yaml").Definition.Roles;

        var edits = Site.Of(roles, []).SelectMany(site => Edits.At(site, roles))
            .Where(edit => edit.Outline.Part == part)
            .ToList();

        Assert.NotEmpty(edits);
        Assert.Equal(isOffered, edits.Exists(edit => edit.Kind == EditKind.NewNonce));
    }

    [Theory]
    [InlineData("repair-with-fingerprint", "k")]
    [InlineData("repair-with-sealed-key", "kb")]
    [InlineData("repair-with-lent-fingerprint", "t")]
    [InlineData("repair-with-late-element", "g^y")]
    public void A_party_does_not_check_a_key_that_it_has_only_hashed_or_sealed_so_far(string file, string key)
    {
        var roles = Asking.Case($"corners/{file}.yaml").Definition.Roles;

        var added = Site.Of(roles, []).SelectMany(site => Edits.At(site, roles))
            .Where(edit => edit.Outline.Part.StartsWith("hash(\"mac\"", StringComparison.Ordinal))
            .Select(edit => edit.Outline.Field)
            .ToList();

        Assert.NotEmpty(added);
        Assert.DoesNotContain(key, added);
    }

    private static ImmutableArray<Role> Voucher(string voucher, string first, string second) => Models.Yaml($$"""
        protocol: voucher
        parties: { Buyer: a, Shop: b }
        vars: { s: name, item: text, salt: data, key: akey }
        let: { voucher: "{{voucher}}" }
        knows: { a: [voucher], b: ["ltk(b, s)"] }
        fresh: { a: { na: nonce } }
        messages:
          - {{first}}
          - {{second}}
        """).Definition.Roles;

    /// <summary>The variables of its own that some edit has a role write.</summary>
    private static IEnumerable<string> Added(ImmutableArray<Role> roles, string name) =>
        from site in Site.Of(roles, [])
        from edit in Edits.At(site, roles)
        from added in edit.Added
        where added.Key.Role.Name == name
        from variable in added.Value.Variables()
        where !Edit.IsNew(added.Key.Role, variable)
        select variable.Name;
}
