using static ProtocolGoals.Tests.Exploration.Message;

namespace ProtocolGoals.Tests.Exploration;

/// <summary>Makes roles with state.</summary>
internal sealed class RandomDevices(Tape tape)
{
    private static readonly Op Shared = new("ltk", new Var("a", Kind.Name), new Var("b", Kind.Name));

    /// <summary>Roles that move one location through a few phases, or look at it, between messages.</summary>
    public List<Script> Make()
    {
        var (place, secret, nonce) = (new Var("l", Kind.Locn), new Var("k", Kind.Skey), new Var("n", Kind.Text));
        var last = tape.Pick(Pair(Tag("spent"), secret), Tag("spent"), Pair(secret, nonce));
        Message[] phases = [Pair(Tag("ready"), secret), Pair(Tag("used"), secret), last];
        Message Talk() => tape.Pick(
            Enc(Tag("one"), secret),
            Enc(nonce, secret),
            Enc(Pair(Tag("two"), nonce), secret),
            nonce,
            Enc(nonce, Shared),
            Enc(secret, Shared));

        var look = new Act("load", tape.Pick(Tag("new"), new Var("old", Kind.Mesg)), place);
        List<Script> roles = [Finish("Setup", [look, new("store", phases[0], place), new("send", Talk())])];
        foreach (var name in new[] { "Use", "Look", "Other" }.Take(1 + tape.Below(3)))
        {
            List<Act> trace = tape.Chance(50) ? [new("recv", Talk())] : [];
            for (var segments = tape.Chance(20) ? 2 : 1; segments > 0; segments--)
            {
                trace.Add(new("load", tape.Pick(phases[0], phases[0], phases[1], phases[1], phases[2]), place));
                if (!tape.Chance(30))
                {
                    trace.Add(new("store", tape.Pick(phases[1], phases[1], phases[2], phases[0]), place));
                }

                trace.Add(new("send", tape.Chance(12) ? secret : Talk()));
            }

            roles.Add(Finish(name, trace));
        }

        return tape.Chance(50) ? [.. roles, Finish("User", [new("recv", Talk()), new("recv", Talk())])] : roles;
    }

    /// <summary>
    /// The roles in any order, with others that share their first events up to some load or store, and then stop, go on
    /// within the same critical section, or talk. Some store without looking first.
    /// </summary>
    public List<Script> MakeForked()
    {
        var roles = Make().ConvertAll(role =>
            role.Trace is [{ Verb: "load" }, { Verb: "store" }, ..] && tape.Chance(40)
                ? Finish(role.Name, [.. role.Trace.Skip(1)])
                : role);
        foreach (var name in new[] { "Fork", "Twig" }.Take(1 + tape.Below(2)))
        {
            var stem = tape.Pick(roles.FindAll(role => role.Trace.Exists(act => act.Verb == "store")));
            var touches = Enumerable.Range(0, stem.Trace.Count).Where(i => stem.Trace[i].Route is not null);
            var prefix = stem.Trace.Take(1 + tape.Pick([.. touches])).ToList();
            var value = tape.Pick([Tag("noted"), .. stem.VariablesAt(prefix.Count).Where(value => value.IsAtom)]);
            var note = Pair(Tag(name), value);
            var rest = tape.Pick<Act[]>(
                [],
                [new("store", note, new Var("log", Kind.Locn))],
                [new("store", note, new Var("log", Kind.Locn)), new("send", Tag("done"))],
                [new("send", Enc(note, Shared))]);
            roles.Insert(tape.Chance(50) ? 0 : roles.Count, Finish(name, [.. prefix, .. rest]));
        }

        return roles;
    }

    private Script Finish(string name, List<Act> trace) => RandomAssumptions.For(name, trace, tape);
}
