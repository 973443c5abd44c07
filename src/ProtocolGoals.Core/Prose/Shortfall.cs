using ProtocolGoals.Algebra;
using ProtocolGoals.Evidence;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Prose;

/// <summary>
/// Says why a disjunct fails in a skeleton, by the nearest miss of the first atom that cannot hold with those before
/// it.
/// </summary>
internal static class Shortfall
{
    // How near a miss is. Of two, the nearer says more.
    private const int NoSuchRun = 0;
    private const int AnothersRun = 300;
    private const int WrongValues = 500;
    private const int Stopped = 900;

    /// <summary>The shortfall of a disjunct that no extension of the assignment satisfies.</summary>
    public static string Of(Preskeleton skeleton, Disjunct disjunct, Binding assignment, Cast cast)
    {
        var atoms = disjunct.Atoms
            .OrderBy(atom => atom is RoleAtom ? 0 : atom is RelationAtom { Relation: Relation.Equal or Relation.Component } ? 2 : 1)
            .ToImmutableArray();
        var held = Enumerable.Range(0, atoms.Length).First(count => !Satisfaction.Assignments(skeleton, atoms[..(count + 1)], assignment).Any());
        var partials = Satisfaction.Assignments(skeleton, atoms[..held], assignment);
        return atoms[held] is RoleAtom role
            ? partials.SelectMany(partial => Misses(skeleton, role, partial, cast)).MaxBy(miss => miss.Nearness).Text
            : OfOther(skeleton, atoms[held], partials.First(), cast);
    }

    /// <summary>
    /// The pairs of nodes that a disjunct wants in order and the skeleton leaves unordered, turned round.
    /// </summary>
    public static IEnumerable<(Node Earlier, Node Later)> Reversals(Preskeleton skeleton, Disjunct disjunct, Binding assignment) =>
        from order in disjunct.Atoms.OfType<RelationAtom>()
        where order.Relation is Relation.Preceq or Relation.Prec
        let others = disjunct.Atoms.RemoveAll(atom => atom is RelationAtom { Relation: Relation.Preceq or Relation.Prec })
        from partial in Satisfaction.Assignments(skeleton, others, assignment)
        let first = Locate(skeleton, order.First, partial)
        let second = Locate(skeleton, order.Second!, partial)
        where first is not null && second is not null
        select (second.Value, first.Value);

    private static IEnumerable<(string Text, int Nearness)> Misses(Preskeleton skeleton, RoleAtom atom, Binding assignment, Cast cast)
    {
        if (atom.Role.IsListener)
        {
            return [(atom.Arguments is [var heard] ? $"No listener hears {cast.Text(assignment.Apply(heard.Value))}" : "There is no listener", NoSuchRun)];
        }

        var subject = Locate(skeleton, atom.Node, assignment);
        var owner = atom.Arguments.FirstOrDefault(argument => argument.Parameter.Term == atom.Role.Definition.Self && assignment.Covers(argument.Value));
        var absent = subject is { } node ? $"{Capital(cast.Event(node))} is not event {atom.Height} of {Cast.NameOf(atom.Role)}"
            : owner is null ? $"{Cast.NameOf(atom.Role)} never ran"
            : $"{cast.Text(assignment.Apply(owner.Value))} never ran {Cast.NameOf(atom.Role)}";
        var misses =
            from s in Enumerable.Range(0, skeleton.Strands.Length)
            let strand = skeleton.Strands[s]
            let height = Math.Min(strand.Height, atom.Height)
            where (subject is null || subject.Value.Strand == s) && (strand.Role == atom.Role || (height == atom.Height && height > 1))
            from instance in strand.AsInstanceOf(atom.Role, height, atom.NeedsOwnRun).ToList()
            let wrong = WrongArguments(atom, height, instance, assignment, cast)
            where wrong.Count > 0 || height < atom.Height
            let isAnothers = owner is not null
                && atom.Role.HeightOf(owner.Parameter.Term) <= height && instance.Apply(owner.Parameter.Term) != assignment.Apply(owner.Value)
            let mismatch = $"{cast.Actor(s)} ran with {string.Join(", and ", wrong)}"
            select wrong.Count == 0
                ? ($"{cast.Actor(s)} stopped after event {height}, and never reached event {atom.Height}", Stopped)
                : isAnothers ? ($"{absent}; {mismatch}", AnothersRun - wrong.Count)
                : (mismatch, WrongValues - wrong.Count);
        return misses.Append((absent, NoSuchRun));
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
                        $"{cast.Actor(first.Strand)} and {cast.Actor(second.Strand)} are two separate runs"
                            + (one.Trace.AsSpan().SequenceEqual(other.Trace) ? " with the same messages" : ""),
                    Relation.Equal => $"{Capital(cast.Event(first))} is not {cast.Event(second)}",
                    Relation.Preceq or Relation.Prec when first == second || skeleton.Precedes(second, first) =>
                        $"{Capital(cast.Event(first))} does not come before {cast.Event(second)}",
                    Relation.Preceq or Relation.Prec => $"{Capital(cast.Event(first))} need not come before {cast.Event(second)}",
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
