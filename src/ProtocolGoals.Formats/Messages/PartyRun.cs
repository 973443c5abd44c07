using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Notation;

namespace ProtocolGoals.Formats.Messages;

/// <summary>One party's share of the honest run: its events, and what it knows after each of them.</summary>
internal sealed class PartyRun(Narration narration, Party party, Diagnostics diagnostics)
{
    public Party Party { get; } = party;

    public PartyKnowledge Knowledge { get; } = new(party, narration.Public, diagnostics);

    public List<Exchange> Events { get; } = [.. narration.Exchanges.Where(party.TakesPart)];

    /// <summary>Plays the honest run, and reports each part of a message that its sender cannot build.</summary>
    public static List<PartyRun> Play(Narration narration, Diagnostics diagnostics)
    {
        var runs = narration.Parties.Select(party => new PartyRun(narration, party, diagnostics))
            .Where(run => run.Events.Count > 0)
            .ToList();
        runs.ForEach(run => run.Play());
        return runs;
    }

    private void Play()
    {
        if (Events.Count > InputLimits.TraceLength)
        {
            throw diagnostics.Stop(
                $"{Party.Self} has more than {InputLimits.TraceLength} messages, which is the limit. "
                    + "Split the protocol.",
                Events[InputLimits.TraceLength].Source);
        }

        for (var time = 1; time <= Events.Count; time++)
        {
            var exchange = Events[time - 1];
            if (exchange.Sender == Party)
            {
                Send(exchange, time);
            }
            else
            {
                Knowledge.Learn([exchange.Message], time);
            }
        }
    }

    private void Send(Exchange exchange, int time)
    {
        var missing = Knowledge.Missing(exchange.Message, time).ToList();
        foreach (var part in missing)
        {
            var number = narration.Exchanges.TakeWhile(earlier => !ReferenceEquals(earlier, exchange)).Count() + 1;
            var fault = $"{Party.Self} cannot build message {number}: it does not know {Show(part)}.";
            diagnostics.Error("CannotBuild", $"{fault} {HowToGet(part)}", exchange.Locate(part));
        }

        // A part that was missing is reported once.
        Knowledge.Learn(missing, time);
    }

    private string HowToGet(Term part)
    {
        var self = Party.Self;
        if (Knowledge.LockedIn(part) is { } locked)
        {
            return $"It has it only inside {Show(locked)}, and lacks the key {Show(Terms.Inverse(locked.Right))}. "
                + $"Send it under a key that {self} has, or forward that ciphertext whole.";
        }

        if (narration.Parties.FirstOrDefault(other => other.Fresh.Contains(part)) is { } maker)
        {
            return $"That is a fresh value of {maker.Self}. Send it to {self} in an earlier message.";
        }

        if (part.Operator.Building == Building.ByRaising)
        {
            return "It needs every exponent, or else a power that lacks only exponents that it knows. "
                + $"Send {self} such a power first.";
        }

        var knows = $"'knows: {{ {self}: [{Show(part)}] }}'";
        return part is Variable
            ? $"Declare it under 'fresh' if {self} makes it, or add {knows} if {self} starts with it. "
                + "What 'knows' lists and nobody sends is a secret, so write a public constant as a tag."
            : $"That key is not its own. Use one that is, or add {knows}.";
    }

    private static string Show(Term term) => Spelling.Shorten(term.ToString());
}
