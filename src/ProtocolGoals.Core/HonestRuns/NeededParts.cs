using ProtocolGoals.Algebra;
using ProtocolGoals.Deduction;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.HonestRuns;

/// <summary>What a hand-written role must start with to run, whether or not <c>knows</c> lists it.</summary>
internal static class NeededParts
{
    /// <summary>Those that have its owner's name, and that the owner could not make from the rest.</summary>
    public static IEnumerable<Credential> Tokens(Role role)
    {
        var parts = Of(role).Distinct().ToList();
        var loose = parts.FindAll(part => part.IsAtom);
        return
            from part in parts
            let self = role.Definition.Self
            where self is not null && (part.IsCiphertext || part.IsDigest) && part.Mentions(self)
            where !Unwrapping.CanMake(role, part, loose)
            select new Credential(role, part, self);
    }

    /// <summary>
    /// The largest parts that hold no value of a run: of what the role sends and is not sent, and of the keys to what
    /// it is sent and does not pass on.
    /// </summary>
    public static IEnumerable<Term> Of(Role role)
    {
        var had = role.ReceivedParts().ToHashSet();
        var sent = role.Events.Where(step => step.IsOutbound).Select(step => step.Message).ToList();
        var opened = had.Where(part => part.IsCiphertext).Except(sent.SelectMany(message => message.All()));
        return role.IsDerived() ? [] : sent.Concat(opened.Select(Knowledge.KeyFor)).SelectMany(Within);

        IEnumerable<Term> Within(Term part) =>
            had.Contains(part) ? []
            : part.IsAtom || !(part.IsTransparent || part.Variables().Any(IsOfThisRun)) ? [part]
            : part.Arguments().SelectMany(Within);

        bool IsOfThisRun(Variable variable) =>
            variable.Sort != Sorts.Name && (!role.StartsWith(variable) || role.Makes(variable));
    }
}
