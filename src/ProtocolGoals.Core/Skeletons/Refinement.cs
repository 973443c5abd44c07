using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>
/// The operations that add information to a preskeleton. None checks that the result still has a hull.
/// </summary>
internal static class Refinement
{
    /// <summary>Applies a unifier, turning the variables that it invented into variables of the preskeleton.</summary>
    public static Preskeleton Substitute(this Preskeleton skeleton, Substitution substitution)
    {
        var nextId = skeleton.NextId;
        return Apply(skeleton, SettleInvented(substitution, ref nextId), nextId);
    }

    /// <summary>
    /// Adds an instance of a role, whose variables the substitution may bind, with the assumptions that it inherits.
    /// With <paramref name="onto"/>, the instance is an existing strand that the substitution has unified with it, and
    /// which the instance takes the place of if it is longer or <paramref name="replaces"/> it. Otherwise it is a new
    /// last strand.
    /// </summary>
    public static Preskeleton Place(
        this Preskeleton skeleton,
        Substitution substitution,
        Role role,
        int length,
        int? onto = null,
        bool inherits = true,
        bool replaces = false)
    {
        var nextId = skeleton.NextId;
        var values = new Term?[role.Variables.Length];
        foreach (var variable in role.Variables)
        {
            if (role.HeightOf(variable) <= length)
            {
                substitution = Settle(substitution, variable, ref nextId);
                values[variable.Slot] = substitution.Apply(variable);
            }
        }

        var placed = Apply(skeleton, SettleInvented(substitution, ref nextId), nextId);
        var instance = new Strand(role, length, values);
        var index = onto ?? placed.Strands.Length;
        if (onto is null || replaces || placed.Strands[index].Length < length)
        {
            placed = Grow(placed, index, instance);
        }

        return role.Assumptions.IsEmpty || !inherits ? placed : placed with { Assumptions = WithoutRepeats([.. placed.Assumptions, .. Inherited(instance, index)], placed.Assumptions.Length) };
    }

    /// <summary>The assumptions that a strand, at this index of its skeleton, has from its role.</summary>
    public static IEnumerable<Assumption> Inherited(Strand strand, int index)
    {
        foreach (var assumption in strand.Role.Assumptions)
        {
            if (assumption.FromHeight <= strand.Length)
            {
                var inherited = new Assumption(assumption.Kind, strand.ValueOf(assumption.Term));
                var origin = new Node(index, assumption.FromHeight - 1);
                yield return assumption.HasOrigin ? inherited with { Origin = origin } : inherited;
            }
        }
    }

    /// <summary>The unifiers under which the first events of a role are those of a strand, as far as both go.</summary>
    public static Solutions<Substitution> Overlay(this Strand strand, Role role, int length, Substitution start)
    {
        var shared = Math.Min(length, strand.Length);
        if (!ReferenceEquals(role, strand.Role) || role.HasEquations)
        {
            if (!strand.RunsLike(role, shared))
            {
                return default;
            }

            var (ofRole, ofStrand) = strand.ComparedWith(role, shared);
            return Unification.Unify(ofRole, ofStrand, start);
        }

        // In the free algebra two instances of a role are equal just when their parameters are, and those are smaller.
        var variables = new Term?[strand.Values.Length];
        foreach (var variable in role.Variables)
        {
            variables[variable.Slot] = role.HeightOf(variable) <= shared ? variable : null;
        }

        return Unification.Unify(variables, strand.Values, start);
    }

    public static Preskeleton Assume(this Preskeleton skeleton, Assumption assumption) =>
        skeleton.Assumes(assumption) ? skeleton
        : skeleton.Assumes(assumption.Kind, assumption.Term) ? skeleton with { Assumptions = WithoutRepeats([.. skeleton.Assumptions, assumption]) }
        : skeleton with { Assumptions = [.. skeleton.Assumptions, assumption] };

    /// <summary>Orders one node before another, unless they are the same.</summary>
    public static Preskeleton Precede(this Preskeleton skeleton, Node earlier, Node later)
    {
        if (earlier == later || skeleton.Precedes(earlier, later))
        {
            return skeleton;
        }

        var order = skeleton.Order.Copy(skeleton.Order.Count);
        order.Add(skeleton.NumberOf(earlier), skeleton.NumberOf(later));
        return skeleton with { Order = order };
    }

    /// <summary>The most general ways to make two strands one. It takes the place of the first of them.</summary>
    public static IEnumerable<Preskeleton> Merge(this Preskeleton skeleton, int first, int second)
    {
        if (first == second)
        {
            yield return skeleton;
            yield break;
        }

        var (kept, dropped) = (Math.Min(first, second), Math.Max(first, second));
        var (one, other) = (skeleton.Strands[kept], skeleton.Strands[dropped]);
        var shared = Math.Min(one.Height, other.Height);
        if (!one.RunsLike(other.Role, shared))
        {
            yield break;
        }

        var survivor = one.IsListener == other.IsListener ? (other.Length > one.Length ? dropped : kept) : one.IsListener ? dropped : kept;
        var absorbed = skeleton.Strands[survivor == kept ? dropped : kept];
        var (left, right) = absorbed.ComparedWith(skeleton.Strands[survivor], shared);
        foreach (var unifier in Unification.Unify(left, right, Substitution.Identity))
        {
            var unified = skeleton.Substitute(unifier);
            Strand[] strands = [.. unified.Strands[..dropped], .. unified.Strands[(dropped + 1)..]];
            strands[kept] = unified.Strands[survivor];
            var merged = unified.Renumber(strands, node =>
                node.Strand != kept && node.Strand != dropped ? node with { Strand = node.Strand > dropped ? node.Strand - 1 : node.Strand }
                : new Node(kept, unified.Strands[node.Strand].IsListener && !strands[kept].IsListener ? 0 : node.Index));
            merged.Order.Close();
            yield return merged;
        }
    }

    /// <summary>
    /// Moves the order, assumptions and marks onto other strands. What concerns a node without an image is dropped.
    /// </summary>
    public static Preskeleton Renumber(this Preskeleton skeleton, Strand[] strands, Func<Node, Node?> image)
    {
        var offsets = Preskeleton.OffsetsOf(strands);
        var numbers = new int[skeleton.Order.Count];
        for (var s = 0; s < skeleton.Strands.Length; s++)
        {
            for (var i = 0; i < skeleton.Strands[s].Length; i++)
            {
                numbers[skeleton.Offsets[s] + i] = image(new Node(s, i)) is { } node ? offsets[node.Strand] + node.Index : -1;
            }
        }

        var assumptions = new List<Assumption>(skeleton.Assumptions.Length);
        Func<Node, Node> moved = node => image(node) ?? node;
        foreach (var (kind, term, origin) in skeleton.Assumptions)
        {
            if ((term.Traits & TermTraits.Nodes) == 0 || term.All().TrueForAll(part => part.Kind != TermKind.Node || image(Node.Of(part)) is not null))
            {
                assumptions.Add(new Assumption(kind, term.ReplaceNodes(moved), origin is { } node ? image(node) : null));
            }
        }

        return new Preskeleton(strands, skeleton.Order.Map(numbers, offsets[^1]))
        {
            Assumptions = WithoutRepeats([.. assumptions]),
            Marks = Array.ConvertAll(skeleton.Marks, mark => mark.ReplaceNodes(moved)),
            NextId = skeleton.NextId,
        };
    }

    /// <summary>Changes every term at once, as a renaming does.</summary>
    public static Preskeleton MapTerms(this Preskeleton skeleton, Func<Term, Term> change) => skeleton with
    {
        Strands = Array.ConvertAll(skeleton.Strands, strand => strand.Map(change)),
        Assumptions = WithoutRepeats(Array.ConvertAll(skeleton.Assumptions, assumption => assumption with { Term = change(assumption.Term) })),
        Marks = Array.ConvertAll(skeleton.Marks, mark => change(mark)),
    };

    private static Preskeleton Grow(Preskeleton skeleton, int index, Strand strand)
    {
        Preskeleton grown;
        var oldLength = index < skeleton.Strands.Length ? skeleton.Strands[index].Length : 0;
        if (index >= skeleton.Strands.Length - 1)
        {
            grown = new Preskeleton([.. skeleton.Strands.AsSpan(0, index), strand], skeleton.Order.Copy(skeleton.Offsets[index] + strand.Length))
            {
                Assumptions = skeleton.Assumptions,
                Marks = skeleton.Marks,
                NextId = skeleton.NextId,
            };
        }
        else
        {
            Strand[] strands = [.. skeleton.Strands];
            strands[index] = strand;
            grown = skeleton.Renumber(strands, node => node);
        }

        for (var i = Math.Max(oldLength, 1); i < strand.Length; i++)
        {
            grown.Order.Add(grown.Offsets[index] + i - 1, grown.Offsets[index] + i);
        }

        return grown;
    }

    private static Preskeleton Apply(Preskeleton skeleton, Substitution substitution, int nextId)
    {
        var strands = skeleton.Strands;
        for (var s = 0; s < strands.Length; s++)
        {
            if (strands[s].Substitute(substitution) is var image && !ReferenceEquals(image, strands[s]))
            {
                (strands = strands == skeleton.Strands ? [.. strands] : strands)[s] = image;
            }
        }

        var assumptions = skeleton.Assumptions;
        for (var a = 0; a < assumptions.Length; a++)
        {
            if (substitution.Apply(assumptions[a].Term) is var image && !ReferenceEquals(image, assumptions[a].Term))
            {
                (assumptions = assumptions == skeleton.Assumptions ? [.. assumptions] : assumptions)[a] = assumptions[a] with { Term = image };
            }
        }

        return skeleton with
        {
            Strands = strands,
            Assumptions = assumptions == skeleton.Assumptions ? assumptions : WithoutRepeats(assumptions),
            Marks = substitution.Apply(skeleton.Marks),
            NextId = nextId,
        };
    }

    private static Substitution SettleInvented(Substitution substitution, ref int nextId)
    {
        if (substitution.LastInvented != Variable.FirstInvented)
        {
            foreach (var variable in substitution.Domain.Where(variable => variable.Id >= 0).ToList())
            {
                substitution = Settle(substitution, variable, ref nextId);
            }
        }

        return substitution;
    }

    /// <summary>Binds each temporary variable in the image of a term to a new variable.</summary>
    private static Substitution Settle(Substitution substitution, Term term, ref int nextId)
    {
        var image = substitution.Apply(term);
        if (image is Variable { Id: < 0 } unbound)
        {
            return substitution.Bind(unbound, unbound.WithId(nextId++));
        }

        if ((image.Traits & TermTraits.Temporaries) != 0)
        {
            foreach (var temporary in image.Variables().Where(variable => variable.Id < 0))
            {
                substitution = substitution.Bind(temporary, temporary.WithId(nextId++));
            }
        }

        return substitution;
    }

    /// <summary>Drops repeats from a new array. An assumption with an origin replaces the same one without.</summary>
    private static Assumption[] WithoutRepeats(Assumption[] assumptions, int knownDistinct = 0)
    {
        var count = knownDistinct;
        foreach (var assumption in assumptions.AsSpan(knownDistinct))
        {
            var at = 0;
            while (at < count && !(assumptions[at].Kind == assumption.Kind
                && assumptions[at].Term.Equals(assumption.Term)
                && (assumptions[at].Origin == assumption.Origin || assumptions[at].Origin is null || assumption.Origin is null)))
            {
                at++;
            }

            if (at == count || assumptions[at].Origin is null)
            {
                assumptions[at] = assumption;
                count = Math.Max(count, at + 1);
            }
        }

        return count == assumptions.Length ? assumptions : assumptions[..count];
    }
}
