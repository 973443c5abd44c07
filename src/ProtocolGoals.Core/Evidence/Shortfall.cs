using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Evidence;

/// <summary>
/// Why a disjunct fails in a skeleton: the first <paramref name="Atom"/> that cannot hold with those before it, and the
/// nearest miss in words. Of two shortfalls, the one with the greater <paramref name="Nearness"/> says more.
/// </summary>
internal sealed record Shortfall(Disjunct Disjunct, Atom Atom, string Text, int Nearness)
{
    private const int NoSuchRun = 0;
    private const int WrongValues = 500;
    private const int Stopped = 900;
    private const int PerAtom = 1000;

    /// <summary>The shortfall of a disjunct that no extension of the assignment satisfies.</summary>
    public static Shortfall Of(Preskeleton skeleton, Disjunct disjunct, Binding assignment, Cast cast)
    {
        var atoms = disjunct.Atoms.OrderBy(atom => atom is RoleAtom ? 0 : atom is RelationAtom { Relation: Relation.Equal or Relation.Component } ? 2 : 1).ToImmutableArray();
        var held = Enumerable.Range(0, atoms.Length).First(count => !Satisfaction.Assignments(skeleton, atoms[..(count + 1)], assignment).Any());
        var (text, nearness) = Satisfaction.Assignments(skeleton, atoms[..held], assignment)
            .Select(partial => atoms[held] is RoleAtom role ? OfRun(skeleton, role, partial, cast) : (OfOther(skeleton, atoms[held], partial, cast), PerAtom - 1))
            .MaxBy(miss => miss.Item2);
        return new Shortfall(disjunct, atoms[held], text, (held * PerAtom) + nearness);
    }

    /// <summary>The pairs of nodes that a disjunct wants in order and the skeleton leaves unordered, turned round.</summary>
    public static IEnumerable<(Node Earlier, Node Later)> Reversals(Preskeleton skeleton, Disjunct disjunct, Binding assignment) =>
        from order in disjunct.Atoms.OfType<RelationAtom>()
        where order.Relation is Relation.Preceq or Relation.Prec
        from partial in Satisfaction.Assignments(skeleton, disjunct.Atoms.RemoveAll(atom => atom is RelationAtom { Relation: Relation.Preceq or Relation.Prec }), assignment)
        let first = Locate(skeleton, order.First, partial)
        let second = Locate(skeleton, order.Second!, partial)
        where first is not null && second is not null
        select (second.Value, first.Value);

    private static (string, int) OfRun(Preskeleton skeleton, RoleAtom atom, Binding assignment, Cast cast)
    {
        if (atom.Role.IsListener)
        {
            return (atom.Arguments is [var heard] ? $"No listener hears {cast.Text(assignment.Apply(heard.Value))}" : "There is no listener", NoSuchRun);
        }

        var subject = Locate(skeleton, atom.Node, assignment);
        var misses =
            from s in Enumerable.Range(0, skeleton.Strands.Length)
            let strand = skeleton.Strands[s]
            let height = Math.Min(strand.Height, atom.Height)
            where !strand.IsListener && (subject is null || subject.Value.Strand == s) && (strand.Role == atom.Role || height == atom.Height)
            from instance in strand.AsInstanceOf(atom.Role, height).ToList()
            let wrong = WrongArguments(atom, height, instance, assignment, cast)
            where wrong.Count > 0 || height < atom.Height
            let handicap = (2 * wrong.Count) + (strand.Role == atom.Role ? 0 : 1)
            select wrong.Count == 0
                ? ($"{cast.Actor(s)} stopped after event {height}, and never reached event {atom.Height}", Stopped)
                : ($"{cast.Actor(s)} ran with {string.Join(", and ", wrong)}", strand.Role == atom.Role ? WrongValues - handicap : NoSuchRun - handicap);
        var wanted = atom.Arguments.Where(argument => argument.Parameter.Term == atom.Role.Definition.Self && assignment.Covers(argument.Value));
        var absent = subject is { } node
            ? $"{Capital(cast.Event(node))} is not event {atom.Height} of {Cast.NameOf(atom.Role)}"
            : $"{Cast.NameOf(atom.Role)} never ran{string.Concat(wanted.Select(argument => $" with {Show(argument)} = {cast.Text(assignment.Apply(argument.Value))}"))}";
        return misses.Append((absent, NoSuchRun)).MaxBy(miss => miss.Item2);
    }

    private static List<string> WrongArguments(RoleAtom atom, int height, Binding instance, Binding assignment, Cast cast)
    {
        var wrong = new List<string>();
        foreach (var argument in atom.Arguments.Where(argument => atom.Role.HeightOf(argument.Parameter.Term) <= height))
        {
            var actual = instance.Apply(argument.Parameter.Term);
            if (assignment.Match(argument.Value, actual) is { Count: > 0 } matches)
            {
                assignment = matches[0];
            }
            else
            {
                wrong.Add($"{Show(argument)} = {cast.Text(actual)}, not {cast.Text(assignment.Apply(argument.Value))}");
            }
        }

        return wrong;
    }

    private static string OfOther(Preskeleton skeleton, Atom atom, Binding assignment, Cast cast)
    {
        if (atom is RelationAtom { Second: not null } relation)
        {
            if (Locate(skeleton, relation.First, assignment) is { } first && Locate(skeleton, relation.Second, assignment) is { } second)
            {
                var (one, other) = (skeleton.Strands[first.Strand], skeleton.Strands[second.Strand]);
                return relation.Relation switch
                {
                    Relation.Col or Relation.Equal when first.Strand != second.Strand && !one.IsListener && !other.IsListener =>
                        $"{cast.Actor(first.Strand)} and {cast.Actor(second.Strand)} are two separate runs{(one.Trace.AsSpan().SequenceEqual(other.Trace) ? " with the same messages" : "")}",
                    Relation.Equal => $"{Capital(cast.Event(first))} is not {cast.Event(second)}",
                    Relation.Preceq or Relation.Prec =>
                        $"{Capital(cast.Event(first))} {(first == second || skeleton.Precedes(second, first) ? "does" : "need")} not come before {cast.Event(second)}",
                    _ => $"{relation.Relation} does not hold of {cast.Event(first)} and {cast.Event(second)}",
                };
            }

            if (relation.Relation == Relation.Equal && assignment.Covers(relation.First) && assignment.Covers(relation.Second))
            {
                return $"The values {cast.Text(assignment.Apply(relation.First))} and {cast.Text(assignment.Apply(relation.Second))} differ";
            }
        }

        return $"Nothing makes {atom.Map(term => term.Replace(variable => variable.Sort.Kind == SortKind.Node ? variable : assignment.Apply(variable)))} hold";
    }

    private static Node? Locate(Preskeleton skeleton, Term term, Binding assignment) => assignment.Apply(term) switch
    {
        { Kind: TermKind.Node } node => Node.Of(node),
        { Kind: TermKind.At, Left.Kind: TermKind.Node, Right.Kind: TermKind.Position } at
            when at.Right.Number < skeleton.Strands[Node.Of(at.Left).Strand].Height => Node.Of(at.Left) with { Index = at.Right.Number },
        _ => null,
    };

    private static string Show(RoleArgument argument) => TermNotation.Identifier(argument.Parameter.Name);

    // Only for text that starts with a word of ours, never with a name from the model.
    private static string Capital(string text) => char.ToUpperInvariant(text[0]) + text[1..];
}
