using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Messages;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>Reads the message form: the parties and the messages between them, from which it derives roles.</summary>
internal sealed class NarrationReader(Fields fields, Signature signature, bool hasPublicPowers, Diagnostics diagnostics)
{
    private static readonly ImmutableArray<(string Key, AssumptionKind Kind)> AssumptionKeys =
        [.. AssumptionReader.Keys.Where(pair => IsOfWholeModel(pair.Kind))];

    /// <summary>The keys of a protocol that only this form has.</summary>
    public static readonly ImmutableArray<string> Keys =
        ["messages", "parties", "fresh", "vars", "knows", .. AssumptionKeys.Select(pair => pair.Key)];

    private static readonly ImmutableArray<string> FormulaKeys = ["goals", "rules", "points-of-view"];

    private readonly Scope _scope = new("the protocol", signature, diagnostics)
    {
        Mend = "Declare it under 'fresh' if a party makes it, or else under 'vars'",
    };

    private PartyReader Cast => field ??= new(fields, _scope, signature, diagnostics);

    public RoleSet Read()
    {
        var errors = diagnostics.ErrorCount;
        var lines = Lines();
        var routes = lines.OfType<ExchangeSyntax>().Select(line => line.Route).ToList();
        var isDeclared = Declare(routes);
        var narration = Narrate(lines);
        List<DerivedRole> derived = [];
        if (IsSound())
        {
            derived = RoleDerivation.Of(narration, diagnostics);
        }
        else if (isDeclared)
        {
            // The messages before the first bad one may have errors of their own.
            PartyRun.Play(narration, diagnostics);
        }

        if (IsSound())
        {
            UnusedParts.Warn(narration, derived, diagnostics);
        }

        if (fields["parties"] is null or { IsEmpty: true })
        {
            // A slip may be the cause of the errors, and a failed reading shows no warnings.
            diagnostics.AddRange(PartySlips.Findings(routes, IsSound() ? Severity.Warning : Severity.Error));
        }

        var definitions = derived.Select(role => role.Full).Concat(derived.SelectMany(role => role.Unopened));
        ImmutableArray<Role> roles = [.. definitions.Select(definition => RoleReader.Checked(definition, diagnostics))];
        List<string> unreadable = IsSound() ? [] : [.. Cast.Parties.Select(party => party.Role)];
        return new RoleSet(roles, unreadable, []);

        bool IsSound() => diagnostics.ErrorCount == errors;
    }

    private static bool IsOfWholeModel(AssumptionKind kind) => kind
        is AssumptionKind.Non or AssumptionKind.Pnon or AssumptionKind.Auth or AssumptionKind.Conf
        or AssumptionKind.Fact;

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
        var lines = (node?.Items() ?? []).SelectMany(LinesOf).ToList();
        if (node is not null && lines.Count == 0)
        {
            const string Message = "There are no messages. Add at least one, as in '- a -> b: na'.";
            diagnostics.Error("MissingKey", Message, node.Source);
        }

        return lines;
    }

    private IEnumerable<ExchangeSyntax?> LinesOf(YamlNode item)
    {
        if (item is YamlMap map)
        {
            return from entry in map.Entries
                   let message = entry.Value.Text("a message", diagnostics)
                   select MessageGrammar.Split(entry.Key.Snippet, message, diagnostics);
        }

        var block = item.Text("a line of 'messages'", diagnostics);
        return block is null ? [null] : MessageGrammar.Block(block, diagnostics);
    }

    /// <summary>Declares all that messages can name, and says whether that went without an error.</summary>
    private bool Declare(List<RouteSyntax> routes)
    {
        var errors = diagnostics.ErrorCount;
        DeclarationReader.DeclareVariables(fields, "s: name", _scope, signature, diagnostics);
        Cast.ReadParties(routes);
        foreach (var channel in routes.Select(route => route.Channel))
        {
            if (channel is not null && !_scope.Has(channel.Name))
            {
                _scope.Declare(channel, Sorts.Channel);
            }
        }

        Cast.ReadFresh();
        _scope.Define(DeclarationReader.Definitions(fields, diagnostics), []);
        Cast.ReadKnowledge();
        return diagnostics.ErrorCount == errors;
    }

    /// <summary>The narration up to the first line that has an error. The errors of all lines are reported.</summary>
    private Narration Narrate(List<ExchangeSyntax?> lines)
    {
        var exchanges = lines.ConvertAll(line => line is null ? null : Exchange(line));
        var sound = exchanges.TakeWhile(exchange => exchange is not null).OfType<Exchange>();
        var assumptions = AssumptionKeys.SelectMany(pair =>
            AssumptionReader.Read(fields, pair.Key, pair.Kind, _scope, InputLimits.TraceLength, diagnostics));
        return new Narration(Cast.Parties, [.. sound], _scope.Variables, _scope.Derived)
        {
            Assumptions = [.. assumptions],
            VariableSources = _scope.VariableSources,
            HasPublicPowers = hasPublicPowers,
            Formulas = [.. FormulaKeys.SelectMany(key => Texts(fields[key]))],
        };
    }

    private Exchange? Exchange(ExchangeSyntax line)
    {
        var ((from, to, over), syntax) = line;
        var (sender, receiver) = (Cast.Find(from.Name, from.Source), Cast.Find(to.Name, to.Source));
        var message = syntax is null ? null : _scope.Builder.Build(syntax, Sorts.Message, "what is sent");
        var channel = over is null ? null : _scope.Builder.Build(over, Sorts.Channel, "what follows 'over'");
        if (sender is not null && sender == receiver)
        {
            var fault = $"{sender.Self} sends this to itself. Name another party as the receiver.";
            diagnostics.Error("SelfMessage", fault, to.Source);
            return null;
        }

        return sender is null || receiver is null || message is null
            ? null
            : new Exchange(sender, receiver, message, channel, syntax!.Source, part => _scope.Locate(part, syntax));
    }
}
