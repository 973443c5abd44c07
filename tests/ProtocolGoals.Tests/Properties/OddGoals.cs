using ProtocolGoals.Tests.Exploration;
using static ProtocolGoals.Tests.Properties.OddModels;

namespace ProtocolGoals.Tests.Properties;

/// <summary>Writes rules and goals for <see cref="OddModels"/>, and what makes a hypothesis stronger.</summary>
internal sealed class OddGoals(Tape tape, List<OddRole> roles)
{
    private int _nodes;

    public string Rule()
    {
        var runs = Enumerable.Range(0, tape.Chance(25) ? 2 : 1).Select(_ => Run(Sorts.Keys, 60)).ToList();
        var conclusion = tape.Chance(35) ? Safety(ValuesOf(runs), 60) : tape.Some(Remark(runs), 30);
        var then = conclusion.Count > 0 ? string.Join(" and ", conclusion) : Conclusion(runs);
        var conditions = runs.Select(run => $"{run}").Concat(tape.Some(Remark(runs), 30));
        return $"{{ if: '{string.Join(" and ", conditions)}', then: '{then}' }}";
    }

    /// <summary>A goal, with the runs of its hypothesis.</summary>
    public (string If, string Then, List<OddRun> Runs) Goal()
    {
        var runs = Enumerable.Range(0, tape.Chance(35) ? 2 : 1).Select(_ => Run(Sorts.Keys, 85)).ToList();
        var values = ValuesOf(runs);
        var secrets = values.FindAll(value => Sorts[value] is "nonce" or "skey" or "rndx");
        var heard = secrets.Count > 0 && tape.Chance(35) ? tape.Pick(secrets) : null;
        var leaked = secrets.Count > 0 && tape.Chance(15) ? tape.Pick(secrets) : null;
        string[] conjuncts =
        [
            .. runs.Select(run => $"{run}"),
            .. Safety([.. values.Except([heard, leaked])], 55),
            .. tape.Some(values.Where(value => Sorts[value] == "chan"), 50)
                .Select(channel => $"{tape.Pick("Auth", "Conf")}({channel})"),
            .. heard is null ? [] : new[] { $"Lsn(heard, {heard})" },
            .. leaked is null ? [] : new[] { Leak(leaked, tape.Pick(runs)) },
            .. tape.Some(Remark(runs), 35),
            .. runs.Count > 1 && tape.Chance(35) ? new[] { Relation(runs[0], runs[1]) } : [],
        ];
        var then = heard is not null && tape.Chance(85) ? "false" : Conclusion(runs);
        return (string.Join(" and ", conjuncts), then, runs);
    }

    /// <summary>More runs, which may be those of the hypothesis, and perhaps an equation.</summary>
    public string Addition(List<OddRun> runs)
    {
        var values = ValuesOf(runs);
        var added = Enumerable.Range(0, tape.Pick(1, 1, 2, 2, 3)).Select(_ => Run(values, 65)).ToList();
        var links = tape.Some(added, 35).Select(run => Relation(run, tape.Pick(runs)));
        var equations = tape.Some(Equation(values), 20).Concat(tape.Some(Remark([.. runs, .. added]), 25));
        return string.Join(" and ", added.Select(run => $"{run}").Concat(links).Concat(equations));
    }

    private static List<string> ValuesOf(List<OddRun> runs) =>
        [.. runs.SelectMany(run => run.Arguments).Select(argument => argument.Value).Distinct()];

    private OddRun Run(IEnumerable<string> values, int share)
    {
        var role = tape.Pick(roles);
        var height = tape.Chance(30) ? 1 + tape.Below(role.Events.Count) : role.Events.Count;
        var arguments =
            from parameter in tape.Some(role.ParametersAt(height), share)
            let alike = values.Where(value => Sorts[value] == Sorts[parameter]).ToList()
            where alike.Count > 0
            select (parameter, alike.Contains(parameter) && !tape.Chance(30) ? parameter : tape.Pick(alike));
        return new OddRun(role.Name, height, $"node{++_nodes}", [.. arguments], tape.Chance(25));
    }

    private List<string> Safety(List<string> values, int share) =>
        tape.Some(KeysOver(values), share).ConvertAll(key => $"{tape.Pick("Non", "Non", "Pnon")}({key})");

    /// <summary>One of the rarer conjuncts. A plain Unq is none, since it says more of a weaker hypothesis.</summary>
    private IEnumerable<string> Remark(List<OddRun> runs)
    {
        var (run, values) = (tape.Pick(runs), ValuesOf(runs).FindAll(value => Sorts[value] is not ("chan" or "locn")));
        if (values.Count == 0)
        {
            return [];
        }

        var (value, other, listener) = (tape.Pick(values), tape.Pick(values), $"node{++_nodes}");
        string[] remarks =
        [
            $"Fact(marked, {value})",
            $"{value} != {other}",
            $"UnqAt({value}, {Node(run)})",
            $"UgenAt({value}, {Node(run)})",
            $"Lsn({listener}, {value})",
            $"Lsn({listener}, {value}) and {tape.Pick("Prec", "Preceq", "Col")}({listener}, {Node(run)})",
            $"Lsn({listener}, hash({value}, {other})) and Prec({Node(run)}, {listener})",
            $"Trans({Node(run)})",
            $"GenSt({value})",
            $"{tape.Pick("LeadsTo", "SameLocn", "Prec")}({Node(run)}, {tape.Pick(runs).Node}@{1 + tape.Below(3)})",
        ];
        return [tape.Pick(remarks)];
    }

    private string Leak(string value, OddRun after) =>
        $"Pnon({value}) and reveal-{Sorts[value]}1(leak, key = {value}) and Prec({Node(after)}, leak)";

    private string Node(OddRun run) => tape.Chance(30) ? $"{run.Node}@{1 + tape.Below(run.Height)}" : run.Node;

    private string Relation(OddRun one, OddRun other) =>
        $"{tape.Pick("Col", "Col", "Prec", "Preceq", "CommPair")}({Node(one)}, {Node(other)})";

    private IEnumerable<string> Equation(List<string> values)
    {
        var pairs = (
            from one in values
            from other in values
            where Sorts[one] == Sorts[other] && string.CompareOrdinal(one, other) < 0
            select $"{one} = {other}").ToList();
        return pairs.Count > 0 ? [tape.Pick(pairs)] : [];
    }

    private string Conclusion(List<OddRun> runs) => tape.Chance(15)
        ? "false"
        : string.Join(" or ", Enumerable.Range(0, tape.Chance(20) ? 2 : 1).Select(_ => $"({Disjunct(runs)})"));

    private string Disjunct(List<OddRun> runs)
    {
        if (runs.Count > 1 && tape.Chance(40))
        {
            return Relation(runs[1], runs[0]);
        }

        var run = Run(ValuesOf(runs), 65);
        var order = tape.Chance(25) ? $" and {Relation(run, runs[0])}" : "";
        var plain = tape.Some(Equation(ValuesOf(runs)), 15).Concat(tape.Some(Remark(runs), 12));
        return plain.FirstOrDefault() ?? $"exists {run.Node}. {run}{order}";
    }
}

internal sealed record OddRun(
    string Role, int Height, string Node, List<(string Parameter, string Value)> Arguments, bool IsOwn)
{
    public override string ToString()
    {
        var arguments = string.Concat(Arguments.Select(argument => $", {argument.Parameter} = {argument.Value}"));
        return $"{Role}{Height}({Node}{arguments}){(IsOwn ? $" and OwnRun({Node})" : "")}";
    }
}
