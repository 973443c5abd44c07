using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Messages;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>Reads the parties of the message form, and what each makes and knows.</summary>
internal sealed class PartyReader(Fields fields, Scope scope, Signature signature, Diagnostics diagnostics)
{
    public List<Party> Parties { get; } = [];

    /// <summary>
    /// The parties as a map from roles to names, as a list of names, or else as the messages name them.
    /// </summary>
    public void ReadParties(IEnumerable<RouteSyntax> routes)
    {
        switch (fields["parties"])
        {
            case YamlMap map:
                foreach (var (key, value) in map.Entries)
                {
                    Add(key.Title("the name of a role", diagnostics), value.Name("a party", diagnostics), key.Source);
                }

                break;
            case { IsEmpty: false } list:
                foreach (var name in list.Items().Select(item => item.Name("a party", diagnostics)))
                {
                    Add(name?.Name, name, name?.Source ?? list.Source);
                }

                break;
            default:
                var named = routes.SelectMany(route => new[] { route.Sender, route.Receiver });
                foreach (var name in named.DistinctBy(name => name.Name))
                {
                    Add(name.Name, name, name.Source);
                }

                break;
        }
    }

    public void ReadFresh()
    {
        foreach (var (key, values) in fields.Entries("fresh", "a: { na: nonce }"))
        {
            var party = Find(key.Text, key.Source);
            if (values is YamlMap map)
            {
                foreach (var (name, sort) in DeclarationReader.Variables(map.Entries, signature, diagnostics))
                {
                    AddFresh(party, name, scope.Declare(name, sort));
                }

                continue;
            }

            var names = values.Items().Select(item => item.Name("a fresh value", diagnostics));
            foreach (var name in names.OfType<NameSyntax>())
            {
                var value = scope.Has(name.Name) ? scope.LookUp(name) : scope.Declare(name, Sorts.Nonce);
                AddFresh(party, name, value as Variable);
            }
        }
    }

    public void ReadKnowledge()
    {
        foreach (var (key, values) in fields.Entries("knows", "a: [psk]"))
        {
            var party = Find(key.Text, key.Source);
            var texts = values.Items().Select(item => item.Text("an item of 'knows'", diagnostics)).OfType<Snippet>();
            foreach (var syntax in texts.SelectMany(text => SyntaxReader.ReadTerms(text, diagnostics)))
            {
                AddKnown(party, syntax);
            }
        }
    }

    /// <summary>The party with this name or role. If there is none, that is reported and it gives null.</summary>
    public Party? Find(string name, Source source)
    {
        var party = Parties.Find(party => party.Self.Name == name) ?? Parties.Find(party => party.Role == name);
        if (party is null)
        {
            var advice = Spelling.Advice(name, Parties.Select(party => party.Self.Name), "parties");
            var message = $"'{Spelling.Shorten(name)}' is not a party. {advice} A new one goes under 'parties'.";
            diagnostics.Error("UnknownParty", message, source);
        }

        return party;
    }

    private void Add(string? role, NameSyntax? name, Source source)
    {
        if (Parties.Count == InputLimits.Roles)
        {
            throw diagnostics.Stop(
                $"There are more than {InputLimits.Roles} parties, which is the limit. Split the protocol.", source);
        }

        if (name is null || Self(name) is not { } self)
        {
            return;
        }

        if (Parties.Find(party => party.Self == self) is { } earlier)
        {
            diagnostics.Error(
                "DuplicateName",
                $"'{self}' already plays {earlier.Role}. "
                    + "Give each party a name of its own: the analysis still lets one principal play both.",
                name.Source);
        }
        else if (role is not null)
        {
            Parties.Add(new Party(role, self, source));
        }
    }

    private Variable? Self(NameSyntax name) => scope.Has(name.Name)
        ? scope.Builder.Build(name, Sorts.Name, "a party") as Variable
        : scope.Declare(name, Sorts.Name);

    private void AddFresh(Party? party, NameSyntax name, Variable? value)
    {
        if (value is null)
        {
            return;
        }

        var canBeFresh = value.IsAtom && value.Sort != Sorts.Name;
        if (!canBeFresh || Parties.Exists(other => other.Fresh.Contains(value)))
        {
            diagnostics.Error(
                "BadAssumption",
                $"'{name.Name}' cannot be fresh here. "
                    + "A fresh value has one maker, and a sort such as nonce, text, skey, akey or rndx.",
                name.Source);
        }

        party?.Fresh.Add(value);
    }

    private void AddKnown(Party? party, TermSyntax syntax)
    {
        if (scope.Builder.Build(syntax) is not { } term)
        {
            return;
        }

        if (Parties.Find(other => other != party && other.Fresh.Exists(term.Mentions)) is { } maker)
        {
            diagnostics.Error(
                "FreshButKnown",
                $"Nobody else can start with {maker.Fresh.Find(term.Mentions)}, "
                    + $"which {maker.Self} makes anew in each run. Send it, or declare it under 'vars'.",
                syntax.Source);
        }

        party?.Knows.Add(term);
    }
}
