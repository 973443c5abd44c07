using System.Globalization;
using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Notation;

/// <summary>
/// Reads a role predicate: finds its role and height, and leaves its arguments to <see cref="RoleCall"/>. The roles in
/// <paramref name="unreadable"/> have errors of their own, so their predicates fail without a further one.
/// </summary>
internal sealed class RolePredicates(
    ImmutableArray<Role> roles, IReadOnlyCollection<string> unreadable, Diagnostics diagnostics)
{
    public ImmutableArray<Role> Roles => roles;

    public Application? Resolve(CallSyntax call, IEnumerable<string> otherPredicates)
    {
        var (name, height) = NameAndHeight(call);
        var role = Find(name);
        if (role is null && unreadable.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            diagnostics.Fail();
            return null;
        }

        if (role is null)
        {
            diagnostics.Error("UnknownPredicate", Unknown(call, name, height, otherPredicates), call.Source);
            return null;
        }

        if (height < 1 || height > role.Length)
        {
            diagnostics.Error("BadHeight", Heights(role), call.Source);
            return null;
        }

        return new RoleCall(call, role, height, diagnostics).Bind();
    }

    /// <summary>The two parts of <c>Init2</c> or <c>Step1.2</c>. The height is 0 if none is written.</summary>
    private static (string Name, int Height) NameAndHeight(CallSyntax call)
    {
        if (call.Height is { } dotted)
        {
            return (call.Name, dotted);
        }

        var name = call.Name.TrimEnd("0123456789".ToCharArray());
        var digits = call.Name.AsSpan(name.Length);
        return (name, int.TryParse(digits, CultureInfo.InvariantCulture, out var height) ? height : 0);
    }

    /// <summary>The role of this very name, or else the only one that has it in another letter case.</summary>
    private Role? Find(string name)
    {
        if (roles.Concat(Revelation.Roles).FirstOrDefault(role => role.Name == name) is { } exact)
        {
            return exact;
        }

        var alike = roles.Where(role => role.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).ToList();
        return alike is [var only] ? only : null;
    }

    private string Unknown(CallSyntax call, string name, int height, IEnumerable<string> otherPredicates)
    {
        var numbered = roles.FirstOrDefault(role =>
            char.IsDigit(role.Name[^1]) && call.Name.StartsWith(role.Name, StringComparison.Ordinal));
        if (numbered is not null)
        {
            return $"The name of the role {numbered} ends in a digit, so a dot must come before the height, "
                + $"as in {FormulaNotation.PredicateName(numbered, numbered.Length)}(…).";
        }

        var ofRoles =
            from role in roles
            select FormulaNotation.PredicateName(role, height == 0 ? role.Length : Math.Min(height, role.Length));
        var advice = Spelling.Advice(call.Name, ofRoles.Concat(otherPredicates), "predicates");
        var reason = height == 0 ? "" : $", since there is no role '{name}'";
        return $"'{call.Name}' is not a predicate{reason}. {advice}";
    }

    private static string Heights(Role role)
    {
        var events = role.Length == 1 ? "1 event" : $"{role.Length} events";
        var (first, last) = (FormulaNotation.PredicateName(role, 1), FormulaNotation.PredicateName(role, role.Length));
        return $"{role} has {events}, so its predicates are {first} to {last}. Write one of those.";
    }
}
