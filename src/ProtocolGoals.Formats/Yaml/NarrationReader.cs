using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Messages;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>Reads the message form: the parties, what they make and know, and the messages between them.</summary>
internal sealed class NarrationReader(Fields fields, Signature signature, bool hasPublicPowers, Diagnostics diagnostics)
{
    private static readonly ImmutableArray<(string Key, AssumptionKind Kind)> AssumptionKeys = [.. AssumptionReader.Keys.Where(pair =>
        pair.Kind is AssumptionKind.Non or AssumptionKind.Pnon or AssumptionKind.Auth or AssumptionKind.Conf or AssumptionKind.Fact)];

    /// <summary>The keys of a protocol that only this form has.</summary>
    public static readonly ImmutableArray<string> Keys = ["messages", "parties", "fresh", "vars", "knows", .. AssumptionKeys.Select(pair => pair.Key)];

    private static readonly ImmutableArray<string> FormulaKeys = ["goals", "rules", "points-of-view"];

    private readonly Scope _scope = new("the protocol", signature, diagnostics) { Mend = "Declare it under 'fresh' if a party makes it, or else under 'vars'" };
    private readonly List<Party> _parties = [];

    public RoleSet Read()
    {
        var errors = diagnostics.ErrorCount;
        var written = Lines();
        var lines = written.OfType<ExchangeSyntax>().ToList();
        var errorsOfLines = diagnostics.ErrorCount;
        DeclarationReader.Variables(fields.Entries("vars", "s: name"), signature, diagnostics).ForEach(variable => _scope.Declare(variable.Name, variable.Sort));
        DeclareParties(lines);
        foreach (var channel in lines.Select(line => line.Route.Channel).OfType<NameSyntax>().Where(channel => !_scope.Has(channel.Name)))
        {
            _scope.Declare(channel, Sorts.Channel);
        }

        DeclareFresh();
        _scope.Define(DeclarationReader.Definitions(fields, diagnostics), []);
        ReadKnowledge();
        var isDeclared = diagnostics.ErrorCount == errorsOfLines;
        var exchanges = written.ConvertAll(line => line is null ? null : Exchange(line));
        var narration = new Narration(_parties, [.. exchanges.TakeWhile(exchange => exchange is not null).OfType<Exchange>()], _scope.Variables, _scope.Derived)
        {
            Assumptions = [.. AssumptionKeys.SelectMany(pair => AssumptionReader.Read(fields, pair.Key, pair.Kind, _scope, InputLimits.TraceLength, diagnostics))],
            VariableSources = _scope.VariableSources,
            HasPublicPowers = hasPublicPowers,
            Formulas = [.. FormulaKeys.SelectMany(key => Texts(fields[key]))],
        };
        if (isDeclared && diagnostics.ErrorCount > errors)
        {
            // The messages before the first bad one may have errors of their own.
            RoleDerivation.Play(narration, diagnostics);
        }

        var derived = diagnostics.ErrorCount == errors ? RoleDerivation.Of(narration, diagnostics) : [];
        if (diagnostics.ErrorCount == errors)
        {
            WarnOfUnused(narration, derived);
        }

        if (fields["parties"] is null or { IsEmpty: true })
        {
            // A slip may be the cause of the errors, and a failed reading shows no warnings.
            var severity = diagnostics.ErrorCount > errors ? Severity.Error : Severity.Warning;
            diagnostics.AddRange(PartySlips.Findings(lines.Select(line => line.Route), severity));
        }

        var definitions = derived.Select(role => role.Full).Concat(derived.SelectMany(role => role.Unopened));
        ImmutableArray<Role> roles = [.. definitions.Select(definition => RoleReader.Checked(definition, diagnostics))];
        List<string> unreadable = diagnostics.ErrorCount == errors ? [] : [.. _parties.Select(party => party.Role)];
        return new RoleSet(roles, unreadable, []);
    }

    private static IEnumerable<string> Texts(YamlNode? node) => node switch
    {
        YamlScalar scalar => [scalar.Text],
        YamlList list => list.Items.SelectMany(Texts),
        YamlMap map => map.Entries.SelectMany(entry => Texts(entry.Value)),
        _ => [],
    };

    /// <summary>The lines in order, with null for each that cannot be read.</summary>
    private List<ExchangeSyntax?> Lines()
    {
        var node = fields.Required("messages", "[a -> b: na]");
        var lines = (node?.Items() ?? []).SelectMany(item => item is YamlMap map
            ? map.Entries.Select(entry => MessageGrammar.Split(entry.Key.Snippet, entry.Value.Text("a message", diagnostics), diagnostics))
            : item.Text("a line of 'messages'", diagnostics) is { } text ? MessageGrammar.Block(text, diagnostics) : [null]).ToList();
        if (node is not null && lines.Count == 0)
        {
            diagnostics.Error("MissingKey", "There are no messages. Add at least one, as in '- a -> b: na'.", node.Source);
        }

        return lines;
    }

    /// <summary>
    /// The parties as a map from roles to names, as a list of names, or else as the messages name them.
    /// </summary>
    private void DeclareParties(List<ExchangeSyntax> lines)
    {
        var written = fields["parties"] switch
        {
            YamlMap map => map.Entries.Select(entry => (entry.Key.Title("the name of a role", diagnostics), entry.Value.Name("a party", diagnostics), entry.Key.Source)),
            { IsEmpty: false } list => list.Items().Select(item => item.Name("a party", diagnostics)).Select(name => (name?.Name, name, name?.Source ?? list.Source)),
            _ => lines.SelectMany(line => new[] { line.Route.Sender, line.Route.Receiver }).DistinctBy(name => name.Name)
                .Select(name => ((string?)name.Name, (NameSyntax?)name, name.Source)),
        };
        foreach (var (role, name, source) in written)
        {
            if (_parties.Count == InputLimits.Roles)
            {
                throw diagnostics.Stop($"There are more than {InputLimits.Roles} parties, which is the limit. Split the protocol.", source);
            }

            var self = name is null ? null : _scope.Has(name.Name) ? _scope.Builder.Build(name, Sorts.Name, "a party") as Variable : _scope.Declare(name, Sorts.Name);
            if (_parties.Find(party => party.Self == self) is { } earlier)
            {
                diagnostics.Error(
                    "DuplicateName",
                    $"'{self}' already plays {earlier.Role}. Give each party a name of its own: the analysis still lets one principal play both.",
                    name!.Source);
            }
            else if (role is not null && self is not null)
            {
                _parties.Add(new Party(role, self, source));
            }
        }
    }

    private void DeclareFresh()
    {
        foreach (var (key, values) in fields.Entries("fresh", "a: { na: nonce }"))
        {
            var party = Find(key.Text, key.Source);
            var declared = values is YamlMap map
                ? DeclarationReader.Variables(map.Entries, signature, diagnostics).Select(value => (value.Name, Variable: _scope.Declare(value.Name, value.Sort)))
                : values.Items().Select(item => item.Name("a fresh value", diagnostics)).OfType<NameSyntax>()
                    .Select(name => (name, _scope.Has(name.Name) ? _scope.LookUp(name) as Variable : _scope.Declare(name, Sorts.Nonce)));
            foreach (var (name, variable) in declared.Where(value => value.Item2 is not null))
            {
                if (!variable!.IsAtom || variable.Sort == Sorts.Name || _parties.Exists(other => other.Fresh.Contains(variable)))
                {
                    diagnostics.Error(
                        "BadAssumption",
                        $"'{name.Name}' cannot be fresh here. A fresh value has one maker, and a sort such as nonce, text, skey, akey or rndx.",
                        name.Source);
                }

                party?.Fresh.Add(variable);
            }
        }
    }

    private void ReadKnowledge()
    {
        foreach (var (key, values) in fields.Entries("knows", "a: [psk]"))
        {
            var party = Find(key.Text, key.Source);
            var texts = values.Items().Select(item => item.Text("an item of 'knows'", diagnostics)).OfType<Snippet>();
            foreach (var syntax in texts.SelectMany(text => SyntaxReader.Read(text, diagnostics, reader => reader.List(reader.Term).ToList()) ?? []))
            {
                var term = _scope.Builder.Build(syntax);
                if (term is not null && _parties.Find(maker => maker.Fresh.Exists(term.Mentions) && maker != party) is { } maker)
                {
                    diagnostics.Error(
                        "FreshButKnown",
                        $"Nobody else can start with {maker.Fresh.Find(term.Mentions)}, which {maker.Self} makes anew in each run. Send it, or declare it under 'vars'.",
                        syntax.Source);
                }

                party?.Knows.AddRange(term is null ? [] : [term]);
            }
        }
    }

    private Exchange? Exchange(ExchangeSyntax line)
    {
        var (from, to, over) = line.Route;
        var (sender, receiver) = (Find(from.Name, from.Source), Find(to.Name, to.Source));
        var message = line.Message is null ? null : _scope.Builder.Build(line.Message, Sorts.Message, "what is sent");
        var channel = over is null ? null : _scope.Builder.Build(over, Sorts.Channel, "what follows 'over'");
        if (sender is not null && sender == receiver)
        {
            diagnostics.Error("SelfMessage", $"{sender.Self} sends this to itself. Name another party as the receiver.", to.Source);
        }

        return sender is null || receiver is null || sender == receiver || message is null
            ? null
            : new Exchange(sender, receiver, message, channel, line.Message!.Source, part => _scope.Locate(part, line.Message));
    }

    private Party? Find(string name, Source source)
    {
        var party = _parties.Find(party => party.Self.Name == name) ?? _parties.Find(party => party.Role == name);
        if (party is null)
        {
            var advice = Spelling.Advice(name, _parties.Select(party => party.Self.Name), "parties");
            diagnostics.Error("UnknownParty", $"'{Spelling.Shorten(name)}' is not a party. {advice} A new one goes under 'parties'.", source);
        }

        return party;
    }

    /// <summary>Whether a named term is neither a parameter of a role nor a part of anything else.</summary>
    private static bool IsIdle(Parameter named, Narration narration, List<DerivedRole> roles)
    {
        var parameters = roles.SelectMany(role => role.Full.Derived).Select(derived => derived.Name);
        var wholes = narration.Exchanges.Select(exchange => exchange.Message)
            .Concat(narration.Parties.SelectMany(party => party.Knows));
        return !parameters.Contains(named.Name) && !wholes.Any(whole => whole.Mentions(named.Term));
    }

    private void WarnOfUnused(Narration narration, List<DerivedRole> roles)
    {
        foreach (var party in _parties.Where(party => !roles.Exists(role => role.Full.Name == party.Role)))
        {
            diagnostics.Warning(
                "SilentParty",
                $"{party.Self} neither sends nor receives, so it has no role. Declare it under 'vars', as '{party.Self}: name'.",
                party.Source);
        }

        foreach (var named in narration.Named.Where(named => IsIdle(named, narration, roles)))
        {
            diagnostics.Warning(
                "UnusedLet",
                $"No run has a value for '{named.Name}', so it has no goals. A party must know all of its parts, and "
                    + "each fresh one must occur in a message. Send what is missing, or remove it.",
                named.Source);
        }

        var assumed = roles.SelectMany(role => role.Full.Assumptions).ToHashSet();
        foreach (var assumption in narration.Assumptions.Where(assumption => !assumed.Contains(assumption)))
        {
            diagnostics.Warning(
                "UnusedAssumption",
                "No role has the values that this speaks of, so it is never assumed. Use them in a message, or remove it.",
                assumption.Source);
        }
    }
}
