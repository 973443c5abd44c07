using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Skeletons;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Prose;

/// <summary>
/// Says why a disjunct fails in a skeleton, by the nearest miss of the first atom that cannot hold with those before
/// it.
/// </summary>
internal sealed class Shortfall(Preskeleton skeleton, Cast cast)
{
    // How near a miss is. Of two, the nearer says more.
    private const int NoSuchRun = 0;
    private const int AnothersRun = 300;
    private const int WrongValues = 500;
    private const int Stopped = 900;

    /// <summary>The shortfall of a disjunct that no extension of the assignment satisfies.</summary>
    public string Of(Disjunct disjunct, Binding assignment)
    {
        var atoms = disjunct.Atoms.OrderBy(Rank).ToImmutableArray();
        var failed = Enumerable.Range(0, atoms.Length).First(index => !WaysToHold(index + 1).Any());
        var partials = WaysToHold(failed);
        return atoms[failed] is RoleAtom run
            ? partials.SelectMany(partial => Misses(run, partial)).MaxBy(miss => miss.Nearness)!.Text
            : OfOther(atoms[failed], partials.First());

        IEnumerable<Binding> WaysToHold(int count) => Satisfaction.Assignments(skeleton, atoms[..count], assignment);
    }

    /// <summary>Runs come first, and equations last, when the others have given their variables values.</summary>
    private static int Rank(Atom atom) => atom switch
    {
        RoleAtom => 0,
        RelationAtom related when related.Relation.ComparesTerms() => 2,
        _ => 1,
    };

    // Only for text that starts with a word of ours, never with a name from the model.
    private static string Capital(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>The argument that says whose run is wanted, if it has a value.</summary>
    private static RoleArgument? Owner(RoleAtom atom, Binding assignment) => atom.Arguments.FirstOrDefault(argument =>
        argument.Parameter.Term == atom.Role.Definition.Self && assignment.Covers(argument.Value));

    private IEnumerable<Miss> Misses(RoleAtom atom, Binding assignment)
    {
        var subject = skeleton.Locate(atom.Node, assignment);
        var absent = new Miss(Absence(atom, assignment), NoSuchRun);
        var misses =
            from index in Enumerable.Range(0, atom.Role.IsListener ? 0 : skeleton.Strands.Length)
            where subject is null || subject.Value.Strand == index
            let strand = skeleton.Strands[index]
            let height = Math.Min(strand.Height, atom.Height)
            where strand.Role == atom.Role || (height == atom.Height && height > 1)
            from instance in strand.AsInstanceOf(atom.Role, height, atom.NeedsOwnRun).ToList()
            select MissBy(new Run(cast.Actor(index), height, instance), atom, assignment);
        return misses.OfType<Miss>().Append(absent);
    }

    /// <summary>That there is no run as the predicate wants it.</summary>
    private string Absence(RoleAtom atom, Binding assignment)
    {
        if (atom.Role.IsListener)
        {
            return atom.Arguments is [var heard]
                ? $"No listener hears {Value(heard.Value, assignment)}"
                : "There is no listener";
        }

        var role = Cast.NameOf(atom.Role);
        if (skeleton.Locate(atom.Node, assignment) is { } node)
        {
            return $"{Capital(cast.Event(node))} is not event {atom.Height} of {role}";
        }

        return Owner(atom, assignment) is { } owner
            ? $"{Value(owner.Value, assignment)} never ran {role}"
            : $"{role} never ran";
    }

    /// <summary>How a run falls short of a predicate; null if it does not.</summary>
    private Miss? MissBy(Run run, RoleAtom atom, Binding assignment)
    {
        var wrong = WrongArguments(run, atom, assignment);
        if (wrong.Count == 0)
        {
            var stop = $"{run.Actor} stopped after event {run.Height}, and never reached event {atom.Height}";
            return run.Height < atom.Height ? new Miss(stop, Stopped) : null;
        }

        var isAnothers = Owner(atom, assignment) is { } owner
            && atom.Role.HeightOf(owner.Parameter.Term) <= run.Height
            && run.Values.Apply(owner.Parameter.Term) != assignment.Apply(owner.Value);
        var mismatch = $"{run.Actor} ran with {string.Join(", and ", wrong)}";
        return isAnothers
            ? new Miss($"{Absence(atom, assignment)}; {mismatch}", AnothersRun - wrong.Count)
            : new Miss(mismatch, WrongValues - wrong.Count);
    }

    private List<string> WrongArguments(Run run, RoleAtom atom, Binding assignment)
    {
        var wrong = new List<string>();
        foreach (var argument in atom.Arguments.Where(given => atom.Role.HeightOf(given.Parameter.Term) <= run.Height))
        {
            var actual = run.Values.Apply(argument.Parameter.Term);
            if (assignment.Match(argument.Value, actual) is { Count: > 0 } matches)
            {
                assignment = matches[0];
            }
            else
            {
                var name = TermNotation.Identifier(argument.Parameter.Name);
                wrong.Add($"{name} = {cast.Text(actual)}, not {Value(argument.Value, assignment)}");
            }
        }

        return wrong;
    }

    private string OfOther(Atom atom, Binding assignment)
    {
        if (atom is RelationAtom { First: var first, Second: { } second, Relation: var relation })
        {
            if (skeleton.Locate(first, assignment) is { } one && skeleton.Locate(second, assignment) is { } other)
            {
                return OfNodes(relation, one, other);
            }

            if (relation == Relation.Equal && assignment.Covers(first) && assignment.Covers(second))
            {
                return $"The values {Value(first, assignment)} and {Value(second, assignment)} differ";
            }
        }

        return $"Nothing makes {atom.Map(term => term.Replace(ValueUnlessNode))} hold";

        Term ValueUnlessNode(Variable variable) =>
            variable.Sort.Kind == SortKind.Node ? variable : assignment.Apply(variable);
    }

    private string OfNodes(Relation relation, Node first, Node second)
    {
        var (one, other) = (skeleton.Strands[first.Strand], skeleton.Strands[second.Strand]);
        var areTwoRuns = first.Strand != second.Strand && !one.IsListener && !other.IsListener;
        var likeness = one.Trace.AsSpan().SequenceEqual(other.Trace) ? " with the same messages" : "";
        var (subject, complement) = (Capital(cast.Event(first)), cast.Event(second));
        return relation switch
        {
            Relation.Col or Relation.Equal when areTwoRuns =>
                $"{cast.Actor(first.Strand)} and {cast.Actor(second.Strand)} are two separate runs{likeness}",
            Relation.Equal => $"{subject} is not {complement}",
            Relation.Preceq or Relation.Prec when first == second || skeleton.Precedes(second, first) =>
                $"{subject} does not come before {complement}",
            Relation.Preceq or Relation.Prec => $"{subject} need not come before {complement}",
            _ => $"{relation} does not hold of {cast.Event(first)} and {complement}",
        };
    }

    private string Value(Term term, Binding assignment) => cast.Text(assignment.Apply(term));

    /// <summary>A strand, read as a run of the wanted role up to a height.</summary>
    private sealed record Run(string Actor, int Height, Binding Values);

    private sealed record Miss(string Text, int Nearness);
}
