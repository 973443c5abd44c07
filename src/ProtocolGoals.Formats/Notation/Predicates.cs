using System.Collections.ObjectModel;
using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Prose;
using ProtocolGoals.Protocols;
using static ProtocolGoals.Logic.AssumptionAtom;

namespace ProtocolGoals.Formats.Notation;

/// <summary>An argument of a predicate, and the sort that its place demands, if it demands one.</summary>
internal sealed record Argument(TermSyntax Syntax, Sort? Sort, string Place)
{
    /// <summary>
    /// The name of the role's parameter that it is matched with, if any. There a variable of a wider sort will do too.
    /// </summary>
    public string? Parameter { get; init; }
}

/// <summary>An atomic formula whose predicate is known. It becomes atoms once its arguments are terms.</summary>
internal sealed record Application(
    CallSyntax Call, ImmutableArray<Argument> Arguments, Func<Term[], IEnumerable<Atom>> Build);

/// <summary>
/// Finds the predicate that an atomic formula names. A result of null means that an error was reported.
/// </summary>
internal sealed class Predicates(RolePredicates roles, Diagnostics diagnostics)
{
    public const string Reveals = "RevealedAfter";

    private static readonly ReadOnlyDictionary<string, Row> BuiltIn = new(Table());
    private static readonly string[] Names = [.. BuiltIn.Keys.Where(key => char.IsLetter(key[0])), "Fact", Reveals];

    public ImmutableArray<Role> Roles => roles.Roles;

    public Application? Resolve(CallSyntax call)
    {
        if (call.Height is not null)
        {
            return roles.Resolve(call, Names);
        }

        return BuiltIn.TryGetValue(call.Name, out var row) ? OfRow(call, row)
            : call.Is("Fact") ? OfFact(call)
            : call.Is(Reveals) ? Revealed(call)
            : roles.Resolve(call, Names);
    }

    private Application? OfRow(CallSyntax call, Row row)
    {
        if (call.Arguments.Length != row.Sorts.Length)
        {
            return Misused(call, row.Example);
        }

        var hearsAnything = call.Is("Lsn") && call.Arguments[1] is NameSyntax { IsBlank: true };
        return hearsAnything
            ? Apply(call, [Sorts.Node], terms => [new RoleAtom(Role.Listener, 1, terms[0], [])])
            : Apply(call, row.Sorts, terms => [row.Build(terms)]);
    }

    private Application? OfFact(CallSyntax call)
    {
        if (call.Arguments is not [NameSyntax name, .. var parts])
        {
            return Misused(call, "Fact(trusted, a)");
        }

        var arguments = parts.Select(part => new Argument(part, null, ""));
        return new Application(call, [.. arguments], terms => [Fact(name.Name, terms)]);
    }

    private Application? Revealed(CallSyntax call)
    {
        if (call.Arguments is not [var key, var after])
        {
            return Misused(call, $"{Reveals}(sk(a), n)");
        }

        ImmutableArray<Argument> arguments =
        [
            new(key, Sorts.Message, "a key"),
            new(after, Sorts.Node, $"the second argument of {Reveals}"),
            new(new NameSyntax("_", call.Source, IsBlank: true), Sorts.Node, ""),
        ];
        return new Application(call, arguments, terms =>
        {
            if (Revelation.CanReveal(terms[0]))
            {
                return Revelation.After(terms[0], terms[1], (Variable)terms[2]);
            }

            diagnostics.Error("BadRevelation", InputWording.CannotReveal(terms[0]), key.Source);
            return [];
        });
    }

    private Application? Misused(CallSyntax call, string example)
    {
        diagnostics.Error("Arity", $"{call.Name} has the wrong arguments. Write it as in {example}.", call.Source);
        return null;
    }

    private static Application Apply(CallSyntax call, Sort?[] sorts, Func<Term[], IEnumerable<Atom>> build)
    {
        var arguments = sorts.Select((sort, i) =>
            new Argument(call.Arguments[i], sort, $"argument {i + 1} of {call.Name}"));
        return new Application(call, [.. arguments], build);
    }

    /// <summary>The predicates that take a fixed number of arguments, in the order in which errors list them.</summary>
    private static Dictionary<string, Row> Table()
    {
        Dictionary<string, Row> table = new(StringComparer.OrdinalIgnoreCase)
        {
            ["="] = new([null, null], "x = y", terms => new RelationAtom(Relation.Equal, terms[0], terms[1])),
            ["!="] = new([null, null], "x != y", terms => Fact(Assumption.Distinct, terms)),
            ["Lsn"] = new([Sorts.Node, Sorts.Message], "Lsn(m, s)", terms => RoleAtom.Listener(terms[0], terms[1])),
        };
        Assume(
            [AssumptionKind.Non, AssumptionKind.Unq, AssumptionKind.Pnon, AssumptionKind.Ugen, AssumptionKind.GenSt],
            [Sorts.Message],
            "k");
        Relate(
            [Relation.Col, Relation.Preceq, Relation.Prec, Relation.LeadsTo, Relation.CommPair, Relation.SameLocn],
            [Sorts.Node, Sorts.Node],
            "m, n");
        Assume([AssumptionKind.Auth, AssumptionKind.Conf], [Sorts.Channel], "c");
        Assume([AssumptionKind.Unq, AssumptionKind.Ugen], [Sorts.Message, Sorts.Node], "k, n", suffix: "At");
        Relate([Relation.Trans, Relation.StateNode, Relation.Xmit, Relation.Rcv, Relation.OwnRun], [Sorts.Node], "n");
        Relate([Relation.Component], [Sorts.Message, Sorts.Message], "x, t");
        return table;

        void Assume(AssumptionKind[] kinds, Sort?[] sorts, string example, string suffix = "")
        {
            foreach (var kind in kinds)
            {
                Add(kind + suffix, sorts, example, terms => new AssumptionAtom(kind, terms[0], Second(terms)));
            }
        }

        void Relate(Relation[] relations, Sort?[] sorts, string example)
        {
            foreach (var relation in relations)
            {
                Add(relation.ToString(), sorts, example, terms => new RelationAtom(relation, terms[0], Second(terms)));
            }
        }

        void Add(string name, Sort?[] sorts, string example, Func<Term[], Atom> build) =>
            table[name] = new Row(sorts, $"{name}({example})", build);

        static Term? Second(Term[] terms) => terms.Length > 1 ? terms[1] : null;
    }

    /// <summary>A predicate: the sort of each argument or null for any, how it is written, and its atom.</summary>
    private sealed record Row(Sort?[] Sorts, string Example, Func<Term[], Atom> Build);
}
