using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Cpsa;

namespace ProtocolGoals.Tests.Cpsa;

/// <summary>Protocols for tests, written in place in CPSA's syntax.</summary>
internal static class CpsaModels
{
    /// <summary>It has one line, so that what a test adds starts on line 2.</summary>
    public const string Ping = "(defprotocol ping basic "
        + "(defrole init (vars (a b name) (n m text)) (trace (send (enc n a (pubk b))) (recv (cat n m)) (send m))) "
        + "(defrole resp (vars (a b name) (n m text)) (trace (recv (enc n a (pubk b))) (send (cat n m)))))\n";

    public static readonly string Folder = Path.Combine(Models.Root, "tests", "ProtocolGoals.Tests", "Cpsa", "Models");

    public static ReadResult Read(string text) => CpsaReader.Read(text, "model.scm");

    public static Protocol Protocol(string text)
    {
        var result = Read(text);
        Assert.Empty(result.Errors);
        return new(result.Protocols.Single());
    }

    /// <summary>The errors of a model that must have some.</summary>
    public static IReadOnlyList<Finding> Errors(string text) =>
        Assert.Throws<ModelException>(() => Read(text)).Findings;

    /// <summary>A protocol of one role <c>r</c>, with a few variables of each sort.</summary>
    public static string WithRole(string body, string rest = "") =>
        $"(defprotocol p basic (defrole r (vars (a b name) (n m text) (k akey) (s skey) (x mesg) "
            + $"(c chan) (l locn) (y rndx) (e expt))\n{body}) {rest})";
}
