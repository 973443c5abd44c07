using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// A conclusion that holds of every instance of a role from some height: that of its event, or with none the first at
/// which its variables have values. It may speak of other roles, so it is read after all of them.
/// </summary>
internal sealed record Annotation(string Kind, Role Role, int? Height, SExpression Conclusion);

/// <summary>Reads a <c>defrole</c>.</summary>
internal sealed class RoleReader
{
    public static readonly ImmutableArray<(Direction Direction, string Key)> Directions =
        [(Direction.Send, "send"), (Direction.Recv, "recv"), (Direction.Store, "stor"), (Direction.Load, "load")];

    private readonly Scope _scope;
    private readonly Diagnostics _diagnostics;
    private readonly List<RoleEvent> _trace = [];
    private readonly List<RoleAssumption> _assumptions = [];
    private readonly List<(string Kind, int? Height, SExpression Conclusion)> _annotations = [];

    private RoleReader(Language language, Diagnostics diagnostics) =>
        (_scope, _diagnostics) = (new Scope(language), diagnostics);

    /// <summary>The role with its annotations, or null if it has errors.</summary>
    public static (Role Role, List<Annotation> Annotations)? Read(
        SList form,
        Language language,
        Diagnostics diagnostics) => new RoleReader(language, diagnostics).Read(form);

    private (Role, List<Annotation>)? Read(SList form)
    {
        if (form.Items is not
            [_, SSymbol name, SList { Head: "vars" } vars, SList { Head: "trace" } trace, .. var entries])
        {
            throw form.Expected("(defrole NAME (vars …) (trace …) DECLARATION …)");
        }

        var errors = _diagnostics.ErrorCount;
        var symbols = _scope.Declare(vars.Arguments, _diagnostics);
        if (_diagnostics.ErrorCount > errors)
        {
            return null;
        }

        CheckSize(form, trace, entries);
        _diagnostics.AttemptEach(trace.Arguments, ReadTraceItem);
        _diagnostics.AttemptEach(entries, entry => ReadDeclaration(Declarations.Entry(entry)));
        var parameters = _scope.Variables.Where(variable => variable.Sort.Kind < SortKind.Point);
        var definition = new RoleDefinition(name.Name, [.. parameters], [.. _trace])
        {
            Assumptions = [.. _assumptions],
            VariableSources = symbols.ToImmutableDictionary(symbol => symbol.Name, symbol => symbol.Source!),
            Source = form.Source,
        };
        var notes = new RoleNotes(_scope, AssumptionsOf);
        _diagnostics.AttemptEach(
            Declarations.Extensions(entries),
            entry => definition = notes.Apply(definition, entry));
        if (_diagnostics.ErrorCount > errors)
        {
            return null;
        }

        var kept = definition.Assumptions.Where(assumption => Keeps(assumption, definition));
        var role = new Role(definition with { Assumptions = [.. kept] });
        _diagnostics.AddRange(RoleCheck.Errors(role));
        var annotations = _annotations.ConvertAll(
            found => new Annotation(found.Kind, role, found.Height, found.Conclusion));
        _diagnostics.AttemptEach(annotations, CheckPlace);
        return _diagnostics.ErrorCount > errors ? null : (role, annotations);
    }

    private static void CheckSize(SList form, SList trace, ImmutableArray<SExpression> entries)
    {
        var events = trace.Arguments.Count(item => item.Head is not ("rely" or "guar" or "cheq"));
        trace.CheckCount(events, InputLimits.TraceLength, "events");

        var declared = Declarations.Count(entries, Declarations.OfRole);
        form.CheckCount(trace.Items.Length + declared, InputLimits.Conjuncts, "events and assumptions");
    }

    private void ReadTraceItem(SExpression item)
    {
        switch (item)
        {
            case SList { Head: "rely" or "guar", Items: [_, var conclusion] }:
                _annotations.Add((item.Head!, _trace.Count + (item.Head == "rely" ? 0 : 1), conclusion));
                break;
            case SList { Head: "cheq", Items: [_, var first, var second] }:
                _annotations.Add(("cheq", _trace.Count + 1, new SList(["=", first, second], item.Source)));
                break;
            case SList { Head: "send" or "recv", Items: [_, var message] }:
                AddEvent(item, message, null);
                break;
            case SList { Head: "send" or "recv" or "stor" or "load", Items: [_, var route, var message] }:
                AddEvent(item, message, route);
                break;
            default:
                throw item.Expected(
                    "an event: (send TERM), (recv TERM), either with a channel first, "
                        + "(load LOCATION TERM), (stor LOCATION TERM), rely, guar or cheq");
        }
    }

    private void AddEvent(SExpression item, SExpression message, SExpression? route)
    {
        var direction = Directions.First(known => known.Key == item.Head).Direction;
        var term = _scope.Read(message, Sorts.Message);
        _trace.Add(new RoleEvent(direction, term, route is null ? null : ReadRoute(direction, route), item.Source));
    }

    private Term ReadRoute(Direction direction, SExpression route)
    {
        if (direction is Direction.Store or Direction.Load)
        {
            return _scope.Read(route, Sorts.Location);
        }

        return _scope.Read(route) is { Sort.Kind: SortKind.Channel } channel ? channel : throw route.Error(
            "BadChannel",
            $"{route.Brief} is not a channel. Declare it chan, or join the parts of the message with (cat …).");
    }

    private void CheckPlace(Annotation annotation)
    {
        var (kind, _, height, conclusion) = annotation;
        var step = _trace.ElementAtOrDefault((height ?? 1) - 1);
        var rule = kind switch
        {
            "rely" when step is not { IsOutbound: false } => "follow a recv or a load",
            "guar" when step is not { IsOutbound: true } => "come before a send or a stor",
            "cheq" when step is null => "come before an event",
            _ => null,
        };
        if (rule is not null)
        {
            throw conclusion.Error(
                "MisplacedAnnotation",
                $"A {kind} must {rule}. Move it, or state it as (assume …) after the trace.");
        }
    }

    private void ReadDeclaration(SList entry)
    {
        if (ReaderOf(entry) is { } read)
        {
            _diagnostics.AttemptEach(entry.Arguments, item => _assumptions.Add(read(item)));
        }
        else if (entry.Head == "assume")
        {
            _annotations.AddRange(entry.Arguments.Select(conclusion => ("assume", (int?)null, conclusion)));
        }
        else
        {
            Declarations.PassOver(entry, Declarations.OfRole, "a role", _diagnostics);
        }
    }

    private List<RoleAssumption> AssumptionsOf(SList declaration) => ReaderOf(declaration) is { } read
        ? [.. declaration.Arguments.Select(read)]
        : throw declaration.Expected("a declaration, such as (non-orig k)");

    /// <summary>What reads the items of a declaration; null if it declares no assumptions.</summary>
    private Func<SExpression, RoleAssumption>? ReaderOf(SList entry) => entry.Head switch
    {
        "facts" => ReadFact,
        "absent" => ReadAbsence,
        { } key when Declarations.KindOf(key) is { } kind => item => ReadAssumption(kind, item),
        _ => null,
    };

    private RoleAssumption ReadFact(SExpression fact) =>
        new(AssumptionKind.Fact, TermReader.ReadFact(fact, (fact as SList)?.Items ?? [], _scope.Read), 0, fact.Source);

    private RoleAssumption ReadAbsence(SExpression pair)
    {
        if (pair is not SList { Items: [var atom, var exponent] })
        {
            throw pair.Expected("a rndx and an exponent that it is no factor of, as in (x e)");
        }

        var both = Terms.Pair(_scope.Read(atom, Sorts.RandomExponent), _scope.Read(exponent, Sorts.Exponent));
        return new RoleAssumption(AssumptionKind.Absent, both, 0, pair.Source);
    }

    private RoleAssumption ReadAssumption(AssumptionKind kind, SExpression item) => item switch
    {
        SList { Items: [SInteger position, var term] } when kind.IsSafety() =>
            position.Value >= 0 && position.Value < _trace.Count
                ? new RoleAssumption(kind, _scope.Read(term), position.Value + 1, item.Source)
                : throw position.Expected($"the index of an event of the role, from 0 to {_trace.Count - 1}"),
        SList { Items: [var term, SInteger position] } when kind.IsSafety() =>
            throw item.Error("Malformed", $"The index of the event comes first: write ({position} {term.Brief})."),
        _ => new RoleAssumption(kind, _scope.Read(item), 0, item.Source),
    };

    /// <summary>Whether to keep an assumption. A Non that no instance inherits stays, for Test-Protocol.</summary>
    private bool Keeps(RoleAssumption assumption, RoleDefinition role)
    {
        var unused = assumption.Term.Variables().Except(Readings.Given(role))
            .FirstOrDefault(variable => !_trace.Exists(step => step.Term.Mentions(variable)));
        if (unused is null || assumption.Kind == AssumptionKind.Non)
        {
            return true;
        }

        _diagnostics.Warning(
            "UnusedAssumption",
            $"'{unused}' does not occur in the trace of {role.Name}, so this is never assumed. "
                + "Use the variable, or remove the assumption.",
            assumption.Source);
        return false;
    }
}
