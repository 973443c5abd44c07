using ProtocolGoals.Protocols;
using ProtocolGoals.Search;
using ProtocolGoals.Tests.Exploration;

namespace ProtocolGoals.Tests.Properties;

/// <summary>What a change to the protocol, or to the way of searching, may do to a verdict.</summary>
public class ProtocolLaws
{
    private static readonly Role Directory = Models.Yaml("""
        protocol: directory
        roles:
          Directory:
            vars: { owner: name, static: rndx }
            trace:
              - send: ("directory entry", owner, pk(owner), vk(owner), g^static)
        """).Roles[0];

    /// <summary>Threads and lemmas are used even in a short search.</summary>
    private static readonly Thresholds Eager = new() { ShortSearch = 0 };

    public static TheoryData<Stock> Stocks => [.. Enum.GetValues<Stock>()];

    [Theory]
    [MemberData(nameof(Stocks))]
    public void A_role_that_only_publishes_public_values_changes_no_verdict(Stock stock) =>
        Law.KeepsVerdicts(stock, (subject, _) => [WithRoles(subject, [.. subject.Protocol.Roles, Directory])]);

    [Theory]
    [MemberData(nameof(Stocks))]
    public void Adding_a_role_takes_no_attack_away(Stock stock) => Law.KeepsAttacks(stock, (subject, tape) =>
    {
        var role = tape.Pick(Partner(subject, stock, tape).Roles);
        return [WithRoles(subject, [new Role(role.Definition with { Name = "Added" }), .. subject.Protocol.Roles])];
    });

    [Theory]
    [MemberData(nameof(Stocks))]
    public void Joining_a_protocol_takes_no_attack_away(Stock stock) => Law.KeepsAttacks(stock, (subject, tape) =>
    {
        var partner = Partner(subject, stock, tape).Definition;
        var other = new Protocol(partner with { Name = "other", Goals = [], Standard = false });
        var joined = Designer.Join([new Protocol(subject.Alone), other]).Items.Single();
        return [new Variant($"joining {Formats.Yaml.YamlWriter.Write([partner])}", joined.Goals[0])];
    });

    [Theory]
    [MemberData(nameof(Stocks))]
    public void The_order_of_roles_changes_no_verdict(Stock stock) => Law.KeepsVerdicts(stock, (subject, tape) =>
        [WithRoles(subject, [.. subject.Protocol.Roles.Reverse().OrderBy(_ => tape.Chance(25))])]);

    [Theory]
    [MemberData(nameof(Stocks))]
    public void The_number_of_threads_changes_no_verdict(Stock stock) => Law.KeepsVerdicts(stock, (subject, _) =>
        [new Variant("using three threads", subject.Goal, Comparison.Limits with { Threads = 3, Thresholds = Eager })]);

    [Theory]
    [InlineData(Stock.Random)]
    [InlineData(Stock.Standard)]
    public void Turning_prunings_off_changes_no_verdict(Stock stock) => Law.KeepsVerdicts(stock, (subject, tape) =>
    {
        var single = Enum.GetValues<Prunings>().Except([Prunings.None, Prunings.All]).ToList();
        var several = tape.Some(single, 40).Aggregate(Prunings.None, (all, pruning) => all | pruning);
        return from off in single.Append(several)
               let options = Comparison.Limits with { Prunings = Prunings.All & ~off, MaxSteps = 40 }
               select new Variant($"turning off {off}", subject.Goal, options);
    });

    [Theory]
    [InlineData(Stock.Random)]
    [InlineData(Stock.Standard)]
    public void Lemmas_from_the_first_step_on_change_no_verdict(Stock stock) => Law.KeepsVerdicts(stock, (subject, _) =>
        [new Variant("proving lemmas at once", subject.Goal, Comparison.Limits with { Thresholds = Eager })]);

    /// <summary>Another protocol of the stock, or often the subject's own, all of whose messages look alike.</summary>
    private static Protocol Partner(Subject subject, Stock stock, Tape tape) =>
        tape.Chance(40) ? subject.Protocol : tape.Pick(Subject.All(stock)).Protocol;

    private static Variant WithRoles(Subject subject, ImmutableArray<Role> roles) => new(
        $"having the roles {string.Join("; ", roles.Select(role => $"{role}: {string.Join(", ", role.Trace)}"))}",
        new Protocol(subject.Alone with { Roles = roles }).Goals[0]);
}
