using ProtocolGoals.Tests.Exploration;

namespace ProtocolGoals.Tests.Properties;

/// <summary>
/// Writes the branches of one program. They start with names that their events show late or never, and in each other's
/// places, so that one run often meets the predicates of several.
/// </summary>
internal sealed class OddBranches(Tape tape)
{
    private static readonly string[] Names = ["a", "b", "s"];

    private static readonly string[] Roles = ["A", "B", "C"];

    // A capital letter is a place for any of the names.
    private static readonly string[] Openings =
        ["send: 'enc(n, k)'", "send: '(X, hash(n))'", "send: '(X, Y)'", "send: 'sign(n, sk(X))'", "recv: '(m, X)'"];

    private static readonly string[] Steps =
    [
        "send: 'enc(k, pk(X))'",
        "send: 'enc(n, pk(X))'",
        "send: 'enc(m, bltk(X, Y))'",
        "send: 'sign(n, X, sk(Y))'",
        "send: 'm'",
        "recv: 'X'",
        "recv: 'sign(n, sk(X))'",
        "recv: '(m, hash(n))'",
    ];

    public List<OddRole> Write()
    {
        List<string> outline = [tape.Pick(Openings), tape.Pick(Steps), tape.Pick(Steps)];
        var usual = outline.ConvertAll(Named);
        return [.. Roles.Take(2 + tape.Below(2)).Select(name => Role(name, [.. outline.Zip(usual, Varied)]))];

        string Varied(string step, string named) =>
            tape.Chance(15) ? Named(tape.Pick(Steps)) : tape.Chance(35) ? Named(step) : named;
    }

    private string Named(string step) => step.Replace("X", tape.Pick(Names)).Replace("Y", tape.Pick(Names));

    private OddRole Role(string name, List<string> steps)
    {
        var events = steps[..tape.Pick(3, 3, 2, 1)];
        var picked = OddModels.VariablesIn(string.Join(' ', events)).Except(Names)
            .Where(value => events.Find(step => OddModels.VariablesIn(step).Contains(value)).StartsWith('s'));
        var made = tape.Some(picked, 80);
        var self = tape.Pick("a", "a", "a", "a", "a", "s");
        var given = tape.Pick("knows: [b]", "knows: [b]", $"peers: {{ {tape.Pick(Roles)}: b }}");
        string[] lines =
        [
            given,
            .. made.Count > 0 ? new[] { $"fresh: [{string.Join(", ", made)}]" } : [],
            .. tape.Some([$"always-uncompromised: ['{tape.Pick("inv(pk(b))", $"sk({self})")}']"], 20),
        ];
        return new OddRole(name, self, events, [.. lines]) { Given = "b" };
    }
}
