namespace ProtocolGoals.Tests.Exploration;

/// <summary>Makes a role of a trace, with some of the assumptions that it could have.</summary>
internal static class RandomAssumptions
{
    public static Script For(string name, List<Act> trace, Tape tape)
    {
        var role = new Script(name, [.. trace], []);
        var variables = role.VariablesAt(trace.Count);
        var picked = variables.Where(value => value.Sort is Kind.Text or Kind.Skey or Kind.Akey
            && trace.Find(act => act.Message.Carries(value)) is { IsOutbound: true });
        var generated = variables.Where(value => value.Sort is Kind.Text or Kind.Skey
            && value.Name != "psk"
            && trace.Find(act => act.Message.Variables().Contains(value)).IsOutbound);
        var ephemeral = variables.Where(value => value.Sort == Kind.Rndx && !RandomGoals.IsStatic(value));
        var secrets = RandomGoals.SecretKeys(role, trace.Count)
            .Where(key => !trace.Exists(act => act.Message.Carries(key)));
        var channels = variables.Where(value => value.Sort == Kind.Chan);
        var loaded = trace.Where(act => act is { Verb: "load", Message: Op { Name: "pair" } })
            .Select(act => act.Message)
            .Distinct();
        var unique = name is "Oracle" or "Branch" ? 25 : name == "Setup" ? 85 : 60;
        return role with
        {
            Assumptions =
            [
                .. tape.Some(picked, unique).Select(value => new Says("Unq", value)),
                .. ephemeral.Concat(tape.Some(generated, 12)).Select(value => new Says("Ugen", value)),
                .. tape.Some(secrets, 12).Select(key => new Says(tape.Chance(20) ? "Pnon" : "Non", key)),
                .. tape.Some(channels, 25).Select(channel => new Says(tape.Pick("Auth", "Conf"), channel)),
                .. tape.Some(loaded, 85).Select(value => new Says("GenSt", value)),
            ],
        };
    }
}
