using ProtocolGoals.Formats;
using ProtocolGoals.Tests.Library;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Caveats;

/// <summary>Asks models for their caveats.</summary>
internal static class Asking
{
    public const string Lookalikes = """
        protocol: lookalikes
        roles:
          Init:
            self: a
            vars: { a: name, b: name, n: nonce, k: skey }
            trace: [send: 'enc(a, b, n, k)']
          Relay:
            self: r
            vars: { r: name, a: name, b: name, n: nonce, k: skey }
            trace: [send: 'enc(a, b, n, k)']
          Resp:
            self: b
            vars: { a: name, b: name, n: nonce, k: skey }
            trace: [recv: 'enc(a, b, n, k)']
        goals:
          alive:
            if: Resp1(z, a = a, k = k) and Non(k)
            then: exists m. Init1(m, a = a)

        """;

    /// <summary>For each kind of caveat that can have an attack, a model and a goal that have it.</summary>
    public static TheoryData<string, string, string> Attacked => new()
    {
        { "commands/attack-left-out.scm", "", "ExecutionsLeftOut" },
        { "messages/selfie.yaml", "Client.agreement.Server", "UncheckedReflection" },
        { "messages/confidential-to-anyone.yaml", "S.agreement.U", "NoDishonestPeer" },
        { "messages/weak-password.yaml", "password-secrecy", "GuessablePassword" },
        { "messages/racing-redemptions.yaml", "redeemed-once", "AtomicStep" },
        { "lookalikes", "alive", "LookalikeRun" },
    };

    public static string Text(string name) => name == "lookalikes"
        ? Lookalikes
        : File.ReadAllText(Path.Combine(Models.Root, "tests", "ProtocolGoals.Tests", "Cases", name));

    public static Protocol Case(string name) => new(ModelReader.Read(Text(name), name).Protocols.Single());

    /// <summary>The result of the goal of this name, or with no name of the first.</summary>
    public static GoalResult Result(this Protocol protocol, string name = "", SearchOptions? options = null)
    {
        var goal = protocol.Goals.Concat(protocol.AllStandardGoals).First(goal => name == "" || goal.Name == name);
        return Judge.Decide(goal, options ?? Audit.Options).WithCaveats();
    }

    /// <summary>The codes of the caveats of a goal, which must be achieved.</summary>
    public static string[] Codes(string model, string goal = "")
    {
        var result = Models.Yaml(model).Result(goal);
        Assert.Equal(Verdict.Achieved, result.Verdict);
        return [.. result.Caveats.Select(caveat => caveat.Code)];
    }

    public static IEnumerable<string> FindingCodes(string model) => Audit.Check(model).Select(finding => finding.Code);
}
