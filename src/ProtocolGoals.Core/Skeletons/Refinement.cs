using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>
/// The operations that add information to a preskeleton, which so maps into each result. None checks that the result
/// still has a hull.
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

        if (!inherits || role.Assumptions.IsEmpty)
        {
            return placed;
        }

        Assumption[] assumptions = [.. placed.Assumptions, .. Inherited(instance, index)];
        return placed with { Assumptions = Assumption.WithoutRepeats(assumptions, placed.Assumptions.Length) };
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

    public static Preskeleton Assume(this Preskeleton skeleton, Assumption assumption)
    {
        if (skeleton.Assumes(assumption))
        {
            return skeleton;
        }

        Assumption[] assumptions = [.. skeleton.Assumptions, assumption];
        var addsOnlyOrigin = skeleton.Assumes(assumption.Kind, assumption.Term);
        return skeleton with { Assumptions = addsOnlyOrigin ? Assumption.WithoutRepeats(assumptions) : assumptions };
    }

    /// <summary>Orders one node before another, unless they are the same.</summary>
    public static Preskeleton Precede(this Preskeleton skeleton, Node earlier, Node later)
    {
        if (earlier == later || skeleton.Precedes(earlier, later))
        {
            return skeleton;
        }

        return skeleton with { Order = skeleton.Order.With(skeleton.NumberOf(earlier), skeleton.NumberOf(later)) };
    }

    /// <summary>Puts a strand at an index: at the end, or in the place of one that is no longer than it.</summary>
    private static Preskeleton Grow(Preskeleton skeleton, int index, Strand strand)
    {
        var oldLength = index < skeleton.Strands.Length ? skeleton.Strands[index].Length : 0;
        var first = skeleton.Offsets[index];
        if (index < skeleton.Strands.Length - 1)
        {
            Strand[] strands = [.. skeleton.Strands];
            strands[index] = strand;
            var spaced = skeleton.Renumber(strands, node => node);
            return spaced with { Order = WithSuccession(new Order.Builder(spaced.Order)) };
        }

        // The last strand grows without moving any other node.
        var extended = new Order.Builder(skeleton.Order);
        extended.Extend(first + strand.Length);
        return new Preskeleton([.. skeleton.Strands.AsSpan(0, index), strand], WithSuccession(extended))
        {
            Assumptions = skeleton.Assumptions,
            Marks = skeleton.Marks,
            NextId = skeleton.NextId,
        };

        Order WithSuccession(Order.Builder order)
        {
            for (var i = Math.Max(oldLength, 1); i < strand.Length; i++)
            {
                order.Add(first + i - 1, first + i);
            }

            return order.Build();
        }
    }

    private static Preskeleton Apply(Preskeleton skeleton, Substitution substitution, int nextId) => skeleton with
    {
        Strands = Apply(skeleton.Strands, substitution),
        Assumptions = Apply(skeleton.Assumptions, substitution),
        Marks = skeleton.Marks.Substitute(substitution),
        NextId = nextId,
    };

    /// <summary>The images of some strands; the same array if none changes.</summary>
    private static Strand[] Apply(Strand[] strands, Substitution substitution)
    {
        Strand[]? images = null;
        for (var s = 0; s < strands.Length; s++)
        {
            var image = strands[s].Substitute(substitution);
            if (!ReferenceEquals(image, strands[s]))
            {
                images ??= [.. strands];
                images[s] = image;
            }
        }

        return images ?? strands;
    }

    /// <summary>The images of some assumptions, without repeats; the same array if none changes.</summary>
    private static Assumption[] Apply(Assumption[] assumptions, Substitution substitution)
    {
        Assumption[]? images = null;
        for (var a = 0; a < assumptions.Length; a++)
        {
            var image = substitution.Apply(assumptions[a].Term);
            if (!ReferenceEquals(image, assumptions[a].Term))
            {
                images ??= [.. assumptions];
                images[a] = assumptions[a] with { Term = image };
            }
        }

        return images is null ? assumptions : Assumption.WithoutRepeats(images);
    }

    /// <summary>Settles the image of each variable of the preskeleton, if the unifier invented any.</summary>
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
}
