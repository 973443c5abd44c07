using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>What a role may have here, and CPSA stops at with an error. The export still reads back whole.</summary>
internal static class Refusals
{
    /// <summary>One sentence for each such thing in the role.</summary>
    public static IEnumerable<string> Of(Role role)
    {
        if (role.Terms.SelectMany(message => message.All()).FirstOrDefault(HasUntypedKey) is { } ciphertext)
        {
            yield return $"CPSA may stop with an error at {role}, whose key {ciphertext.Right} has the sort mesg. "
                + "Give it the sort skey or akey.";
        }

        if (RepeatedLocation(role) is { } location)
        {
            yield return $"CPSA refuses {role}, which loads or stores {location} twice in one step. "
                + "Put a message between the two.";
        }

        if (role.Definition.Assumptions.FirstOrDefault(made => IsLateHalf(made, role)) is { } half)
        {
            yield return $"CPSA may refuse a run of {role} that stops before it uses {half.Term}, "
                + "since it has used the other half of that fresh pair. Ask only about runs that use both.";
        }
    }

    private static bool HasUntypedKey(Term part) => part.IsCiphertext && part.Right.IsIndeterminate;

    private static Term? RepeatedLocation(Role role) => (
        from start in Enumerable.Range(0, role.Length)
        let first = role.Events[start]
        where first.IsState
        where role.Events.Skip(start + 1).TakeWhile(step => step.Direction == first.Direction)
            .Any(step => step.Channel == first.Channel)
        select first.Channel).FirstOrDefault();

    private static bool IsLateHalf(RoleAssumption made, Role role) =>
        made is { Kind: AssumptionKind.Ugen, Term.Kind: TermKind.Inverse }
        && !role.Terms.Take(role.FirstUse(made.Term)).Any(message => message.All().Contains(made.Term));
}
