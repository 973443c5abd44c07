using ProtocolGoals.Algebra;
using ProtocolGoals.Design;
using ProtocolGoals.Formats.Cpsa;
using ProtocolGoals.Formats.Yaml;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Tests.Exploration;

namespace ProtocolGoals.Tests.Properties;

/// <summary>An export, a conversion and a repair have the verdicts of the same protocol written by hand.</summary>
public class TranslationLaws
{
    public static TheoryData<Stock> Stocks => [.. Enum.GetValues<Stock>()];

    [Theory]
    [MemberData(nameof(Stocks))]
    public void A_goal_keeps_its_verdict_when_exported_to_YAML_and_when_converted_to_that_copy(Stock stock) =>
        Law.KeepsVerdicts(stock, (subject, _) =>
        {
            var copy = Models.Yaml(YamlWriter.Write([subject.Alone]));
            var converted = ProtocolMap.Of(subject.Protocol, copy, new()).Carry(subject.Goal);
            return [new Variant("exporting to YAML", copy.Goals[0]), new Variant("converting", converted)];
        });

    [Theory]
    [MemberData(nameof(Stocks))]
    public void An_export_to_CPSA_changes_no_verdict(Stock stock) => Law.KeepsVerdicts(stock, (subject, _) =>
        from text in InCpsaSyntax(subject.Alone)
        let copy = new Protocol(CpsaReader.Read(text, "model.scm").Protocols.Single())
        select new Variant($"exporting to\n{text}", copy.Goals[0]));

    [Fact]
    public void A_goal_converted_to_a_longer_protocol_has_the_verdict_that_it_has_when_written_there()
    {
        var trials =
            from problem in Subject.Problems(Flavour.Messages).Take(Sampling.Scaled(100))
            from longer in WithOpening(problem)
            let original = Models.Yaml(problem.ToString())
            let byHand = Models.Yaml(longer.ToString())
            let converted = ProtocolMap.Of(original, byHand, new()).Carry(original.Goals[0])
            from trial in Compare(converted, byHand.Goals[0], $"converted to {converted} in\n{longer}")
            select trial;
        Law.Holds(50, trials);
    }

    [Fact]
    public void A_repair_has_the_verdict_of_the_same_messages_written_by_hand()
    {
        var trials =
            from problem in Subject.Problems(Flavour.Messages).Take(Sampling.Scaled(150))
            from repair in Repairs(Models.Yaml(problem.ToString()))
            from model in Rewritten(problem, repair)
            let goal = repair.Protocol.Goals[0]
            from trial in Compare(goal, Models.Yaml(model).Goals[0], $"repaired by '{repair}' to\n{model}")
            select trial;
        Law.Holds(5, trials);
    }

    /// <summary>The export, unless the writer says that CPSA's syntax cannot express the model.</summary>
    private static IEnumerable<string> InCpsaSyntax(ProtocolDefinition protocol)
    {
        try
        {
            return [CpsaWriter.Write([protocol])];
        }
        catch (ModelException refusal) when (refusal.Message.Contains("Cannot write", StringComparison.Ordinal))
        {
            return [];
        }
    }

    private static IEnumerable<(bool, string)> Compare(Goal made, Goal byHand, string story)
    {
        var (got, right) = (Subject.Decide(made), Subject.Decide(byHand));
        var isDecided = got != Verdict.Inconclusive && right != Verdict.Inconclusive;
        return isDecided ? [(got != right, $"{right} by hand, but {got} when {story}")] : [];
    }

    /// <summary>The problem with one more message, in which a party sends its fresh values in clear.</summary>
    private static IEnumerable<Problem> WithOpening(Problem problem) =>
        from party in problem.Roles.Select(role => role.Party)
        let line = problem.Narration.Find(line => line.Sender == party.Self)
        let values = party.Fresh.FindAll(value => value.Sort != Kind.Rndx)
        where line is not null && values.Count > 0
        select problem with { Narration = problem.Narration.Add(line with { Message = Message.Tuple(values) }) };

    private static IEnumerable<Repair> Repairs(Protocol protocol)
    {
        if (Subject.Decide(protocol.Goals[0]) != Verdict.Violated)
        {
            return [];
        }

        var inquiry = new Inquiry(Comparison.Limits, totalSeconds: 60);
        return Designer.FindRepairs(protocol, protocol.Goals, new RepairLimits(MaxEdits: 1), inquiry).Items;
    }

    /// <summary>
    /// The model with each changed message as its sender now writes it. There is none if a sender forwards a part that
    /// it cannot read or makes a new value, since its text would then need more than copying.
    /// </summary>
    private static IEnumerable<string> Rewritten(Problem problem, Repair repair)
    {
        var lines = problem.ToString().Split('\n').ToList();
        var first = lines.IndexOf("messages:") + 1;
        foreach (var change in repair.Changes.Where(change => change.Direction == Direction.Send))
        {
            if (problem.Roles.Find(role => role.Name == change.Role) is not { Party.Self: var self })
            {
                continue;
            }

            var (index, line) = problem.Narration.Index()
                .Where(entry => entry.Item.Sender == self || entry.Item.Receiver == self)
                .ElementAt(change.Height - 1);
            lines[first + index] = $"  - {line.Sender} -> {line.Receiver}: '{change.After}'";
        }

        var declared = problem.Roles.SelectMany(role => role.ParametersAt(role.Trace.Count))
            .Select(value => value.Name);
        var written =
            from role in repair.Protocol.Roles
            from step in role.Events.Where(step => step.IsOutbound)
            from variable in step.Message.Variables()
            select variable.Name;
        return written.Except(declared).Any() ? [] : [string.Join('\n', lines)];
    }
}
