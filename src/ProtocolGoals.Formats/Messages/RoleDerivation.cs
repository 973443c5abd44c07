using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Formats.Messages;

/// <summary>
/// A party's role, and the shorter roles that it needs beside it, shortest first. A trace cannot say "check this
/// later", so the full role shows the form of each part that the party will come to open. Until then it would accept
/// anything there, and a shorter role says so.
/// </summary>
internal sealed record DerivedRole(RoleDefinition Full, IReadOnlyList<RoleDefinition> Unopened);

/// <summary>Derives one party's role from a narration.</summary>
internal sealed class RoleDerivation
{
    private readonly Narration _narration;
    private readonly Party _party;
    private readonly StandInNames _names;
    private readonly Diagnostics _diagnostics;
    private readonly PartyKnowledge _knowledge;
    private readonly SealedValues _sealed;
    private readonly List<Exchange> _events;

    private RoleDerivation(Narration narration, PartyRun run, StandInNames names, Diagnostics diagnostics)
    {
        (_narration, _names, _diagnostics) = (narration, names, diagnostics);
        (_party, _knowledge, _events) = (run.Party, run.Knowledge, run.Events);
        _sealed = new SealedValues(narration, run, names);
    }

    /// <summary>
    /// The roles of the parties that take part. If one cannot build a message, that is reported and there are none.
    /// </summary>
    public static List<DerivedRole> Of(Narration narration, Diagnostics diagnostics)
    {
        var errors = diagnostics.ErrorCount;
        var runs = PartyRun.Play(narration, diagnostics);
        if (diagnostics.ErrorCount > errors)
        {
            return [];
        }

        var names = new StandInNames(narration);
        var taken = narration.Parties.Select(party => party.Role).ToHashSet();
        return runs.ConvertAll(run => new RoleDerivation(narration, run, names, diagnostics).Derive(taken));
    }

    private DerivedRole Derive(HashSet<string> roleNames)
    {
        var (full, view) = RoleAt(_events.Count);
        WarnOfIgnoredParts(full, view);
        WarnOfKeptForms(view);
        var unopened =
            from height in Enumerable.Range(1, _events.Count - 1)
            where OpensSomethingAfter(height)
            select RoleAt(height).Role with { Name = Naming.Fresh($"{_party.Role}-unopened", roleNames) };
        return new DerivedRole(full, [.. unopened]);
    }

    private bool OpensSomethingAfter(int height) => _events[height].Receiver == _party && _knowledge.ReceivedBy(height)
        .Any(part => !_knowledge.CanInspect(part, height) && _knowledge.CanInspect(part, height + 1));

    /// <summary>The role of the party's first events, with all that it knows by the last of them.</summary>
    private (RoleDefinition Role, PartyView View) RoleAt(int height)
    {
        var shaped = new HashSet<Term>();
        while (true)
        {
            var view = new PartyView(_narration, _knowledge, _sealed, height, _names, shaped);
            ImmutableArray<RoleEvent> trace = [.. _events.Take(height).Select(exchange => EventOf(exchange, view))];
            var parts = trace.SelectMany(step => step.Term.All()).ToList();
            _diagnostics.Spend(parts.Count + (view.StandIns.Count * height), _party.Source);

            // A key that is handed over whole may be anything. It keeps its form only for a formula that looks inside.
            var keys = parts.Where(part => part.IsCiphertext).Select(part => part.Right).ToHashSet();
            var misplaced = view.StandIns
                .Where(pair => pair.Value.IsIndeterminate && keys.Contains(pair.Value) && IsLookedInto(pair.Key))
                .Select(pair => pair.Key).ToList();
            if (misplaced.Count == 0)
            {
                return (Define(trace, [.. parts.OfType<Variable>().Distinct()], view), view);
            }

            shaped.UnionWith(misplaced);
        }
    }

    private RoleEvent EventOf(Exchange exchange, PartyView view)
    {
        var direction = exchange.Sender == _party ? Direction.Send : Direction.Recv;
        return new RoleEvent(direction, view.Of(exchange.Message), exchange.Channel, exchange.Source);
    }

    private bool IsLookedInto(Term key) =>
        _narration.Formulas.Any(text => text.Contains(MadeUpParts.NameIn(_names.Of(key)), StringComparison.Ordinal));

    private void WarnOfKeptForms(PartyView view)
    {
        var kept = view.StandIns.Where(pair => pair.Value.Kind is not (TermKind.Variable or TermKind.Power));
        foreach (var name in kept.Select(pair => _names.Of(pair.Key)))
        {
            _diagnostics.Warning(
                "KeyKeepsForm",
                $"A formula names {MadeUpParts.NameIn(name)}, so {_party.Self} accepts as the key {name} only a term "
                    + $"of that key's form, which it cannot check. That may hide attacks. Name {name} itself instead.",
                _party.Source);
        }
    }

    private RoleDefinition Define(ImmutableArray<RoleEvent> trace, List<Variable> used, PartyView view)
    {
        var peers = _narration.Parties
            .Where(party => party != _party && _narration.Exchanges.Any(party.TakesPart))
            .ToList();
        List<Variable> parties = [_party.Self, .. peers.Select(peer => peer.Self)];
        var knows = _party.Knows.Where(term => !_party.Fresh.Exists(term.Mentions)).Select(_sealed.Apply).ToList();
        var occurring = used.ToHashSet();
        var valued = used.Union(parties).Union(knows.SelectMany(term => term.Variables())).ToHashSet();
        var derived = NamedTerms(valued, trace.Length, view);

        // Everybody knows the public values, but a run needs a parameter only for those that its named terms have.
        knows.AddRange([.. derived.SelectMany(named => named.Term.Variables()).Except(valued)]);
        ImmutableArray<Variable> variables = [.. valued
            .Union(knows.OfType<Variable>())
            .Union(trace.Length == _events.Count ? _party.Fresh : [])
            .OrderBy(variable => variable.Id)];
        var fresh =
            from value in _party.Fresh.Where(occurring.Contains)
            from atom in new[] { value, Terms.Inverse(value) }.Distinct()
            select Readings.Fresh(atom, trace, _narration.VariableSources[value.Name]);
        var assumed = _narration.Assumptions.Where(assumption => Binds(assumption, occurring, trace));
        return new RoleDefinition(_party.Role, variables, trace)
        {
            Assumptions = [.. fresh, .. assumed],
            Derived = [.. derived],
            Self = _party.Self,
            Peers = peers.ToImmutableSortedDictionary(peer => peer.Role, peer => peer.Self, StringComparer.Ordinal),
            Knows = [.. knows],
            Family = Families.OfParty(_party.Role),
            HasPublicPowers = _narration.HasPublicPowers,
            NamedArgumentsOnly = true,
            VariableSources = variables.ToImmutableDictionary(variable => variable.Name, SourceOf),
            Source = _party.Source,
        };
    }

    /// <summary>The named terms that the party can build by then, from its own values and the public ones.</summary>
    private List<Parameter> NamedTerms(HashSet<Variable> valued, int height, PartyView view)
    {
        var common = _narration.Public.ToHashSet();
        var names = valued.Concat(_party.Fresh).Select(variable => variable.Name).ToHashSet();
        var derived =
            from named in _narration.Named
            where !names.Contains(named.Name) && _knowledge.CanBuild(named.Term, height)
            let term = view.Of(named.Term)
            where term.Variables().All(variable => valued.Contains(variable) || common.Contains(variable))
            select named with { Term = term };
        return [.. derived];
    }

    private Source SourceOf(Variable variable) =>
        _narration.VariableSources.GetValueOrDefault(variable.Name, _party.Source);

    /// <summary>
    /// A model's assumption binds each role that has its variables, but a key that is only received is never safe.
    /// </summary>
    private bool Binds(RoleAssumption assumption, HashSet<Variable> occurring, ImmutableArray<RoleEvent> trace)
    {
        var variables = assumption.Term.Variables().ToList();
        var isOfSafety = assumption.Kind.IsSafety();
        return assumption.FromHeight <= trace.Length
            && variables.TrueForAll(occurring.Contains)
            && !(isOfSafety && variables.Exists(IsOnlyReceived));

        bool IsOnlyReceived(Variable key) =>
            key.Sort != Sorts.Name
            && (!_knowledge.StartsWith(key) || _sealed.Has(key))
            && !trace.First(step => step.Message.Mentions(key)).IsOutbound
            && (IsSent(key) || !_narration.Public.Contains(key));

        // A signature or a hash may mention a key before the message that brings it.
        bool IsSent(Variable key) => trace
            .Where(step => !step.IsOutbound)
            .Any(step => step.Message.Ingredients().Exists(part => part.AsVariable() == key));
    }

    private void WarnOfIgnoredParts(RoleDefinition role, PartyView view)
    {
        foreach (var (part, standIn) in view.StandIns.Where(pair => pair.Key.IsCiphertext && pair.Value is Variable))
        {
            var steps = role.Trace.Where(step => step.Message.Mentions(standIn)).ToList();
            if (steps is [var only] && only.Message.All().Count(standIn.Equals) == 1)
            {
                var shown = Spelling.Shorten(part.ToString());
                var key = Spelling.Shorten(Terms.Inverse(part.Right).ToString());
                _diagnostics.Warning(
                    "UnreadPart",
                    $"{_party.Self} cannot open {shown} and never passes it on, so it accepts anything in its place. "
                        + $"If it should read it, give it {key}, under 'knows' or in a message.",
                    only.Source);
            }
        }
    }
}
