using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Notation;

/// <summary>An argument of a predicate, and the sort that its place demands, if it demands one.</summary>
internal sealed record Argument(TermSyntax Syntax, Sort? Sort, string Place)
{
    /// <summary>
    /// Whether it is matched with a role's parameter, so that a variable of a wider sort will do too.
    /// </summary>
    public bool IsParameter { get; init; }
}

/// <summary>An atomic formula whose predicate is known. It becomes atoms once its arguments are terms.</summary>
internal sealed record Application(CallSyntax Call, ImmutableArray<Argument> Arguments, Func<Term[], IEnumerable<Atom>> Build);

/// <summary>
/// Finds the predicate that an atomic formula names. A result of null means that an error was reported.
/// </summary>
internal sealed class Predicates(RolePredicates roles, Diagnostics diagnostics)
{
    public const string Reveals = "RevealedAfter";

    private static readonly Dictionary<string, (Sort?[] Sorts, string Example, Func<Term[], Atom> Build)> BuiltIn = Table();
    private static readonly string[] Names = [.. BuiltIn.Keys.Where(key => char.IsLetter(key[0])), "Fact", Reveals];

    public Application? Resolve(CallSyntax call)
    {
        if (call.Height is null && BuiltIn.TryGetValue(call.Name, out var predicate))
        {
            return call.Arguments.Length != predicate.Sorts.Length ? Misused(call, predicate.Example)
                : call.Is("Lsn") && call.Arguments[1] is NameSyntax { IsBlank: true }
                    ? Apply(call, [Sorts.Node], terms => [new RoleAtom(Role.Listener, 1, terms[0], [])])
                : Apply(call, predicate.Sorts, terms => [predicate.Build(terms)]);
        }

        if (call.Height is null && call.Is("Fact"))
        {
            return call.Arguments is [NameSyntax name, .. var parts]
                ? new Application(call, [.. parts.Select(part => new Argument(part, null, ""))], terms => [Fact(name.Name, terms)])
                : Misused(call, "Fact(trusted, a)");
        }

        return call.Height is null && call.Is(Reveals) ? Revealed(call) : roles.Resolve(call, Names);
    }

    private Application? Revealed(CallSyntax call)
    {
        if (call.Arguments is not [var key, var after])
        {
            return Misused(call, $"{Reveals}(sk(a), n)");
        }

        var node = new NameSyntax("_", call.Source, IsBlank: true);
        return new Application(call, [new(key, Sorts.Message, "a key"), new(after, Sorts.Node, $"the second argument of {Reveals}"), new(node, Sorts.Node, "")], terms =>
        {
            if (Revelation.Objection(terms[0]) is not { } objection)
            {
                return Revelation.After(terms[0], terms[1], (Variable)terms[2]);
            }

            diagnostics.Error("BadRevelation", objection, key.Source);
            return [];
        });
    }

    private Application? Misused(CallSyntax call, string example)
    {
        diagnostics.Error("Arity", $"{call.Name} has the wrong arguments. Write it as in {example}.", call.Source);
        return null;
    }

    private static Application Apply(CallSyntax call, Sort?[] sorts, Func<Term[], IEnumerable<Atom>> build) =>
        new(call, [.. sorts.Select((sort, i) => new Argument(call.Arguments[i], sort, $"argument {i + 1} of {call.Name}"))], build);

    private static AssumptionAtom Fact(string name, Term[] parts) => new(AssumptionKind.Fact, Terms.Tuple(name, parts));

    private static Dictionary<string, (Sort?[], string, Func<Term[], Atom>)> Table()
    {
        Dictionary<string, (Sort?[], string, Func<Term[], Atom>)> table = new(StringComparer.OrdinalIgnoreCase)
        {
            ["="] = ([null, null], "x = y", terms => new RelationAtom(Relation.Equal, terms[0], terms[1])),
            ["!="] = ([null, null], "x != y", terms => Fact(Assumption.Distinct, terms)),
            ["Lsn"] = ([Sorts.Node, Sorts.Message], "Lsn(m, s)", terms => RoleAtom.Listener(terms[0], terms[1])),
        };
        foreach (var kind in new[] { AssumptionKind.Non, AssumptionKind.Unq, AssumptionKind.Pnon, AssumptionKind.Ugen, AssumptionKind.GenSt })
        {
            table[kind.ToString()] = ([Sorts.Message], $"{kind}(k)", terms => new AssumptionAtom(kind, terms[0]));
        }

        foreach (var relation in new[] { Relation.Col, Relation.Preceq, Relation.Prec, Relation.LeadsTo, Relation.CommPair, Relation.SameLocn })
        {
            table[relation.ToString()] = ([Sorts.Node, Sorts.Node], $"{relation}(m, n)", terms => new RelationAtom(relation, terms[0], terms[1]));
        }

        foreach (var kind in new[] { AssumptionKind.Auth, AssumptionKind.Conf })
        {
            table[kind.ToString()] = ([Sorts.Channel], $"{kind}(c)", terms => new AssumptionAtom(kind, terms[0]));
        }

        foreach (var kind in new[] { AssumptionKind.Unq, AssumptionKind.Ugen })
        {
            table[$"{kind}At"] = ([Sorts.Message, Sorts.Node], $"{kind}At(k, n)", terms => new AssumptionAtom(kind, terms[0], terms[1]));
        }

        Relation[] properties = [Relation.Trans, Relation.StateNode, Relation.Xmit, Relation.Rcv, Relation.OwnRun];
        foreach (var relation in properties)
        {
            table[relation.ToString()] = ([Sorts.Node], $"{relation}(n)", terms => new RelationAtom(relation, terms[0]));
        }

        table["Component"] = ([Sorts.Message, Sorts.Message], "Component(x, t)", terms => new RelationAtom(Relation.Component, terms[0], terms[1]));
        return table;
    }
}
