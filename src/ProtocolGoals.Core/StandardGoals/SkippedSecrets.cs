using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;

namespace ProtocolGoals.StandardGoals;

/// <summary>Says which of a role's fresh values and named terms get no secrecy goal, and why.</summary>
internal static class SkippedSecrets
{
    public static IEnumerable<(string Goal, Finding Notice)> Of(RoleView view)
    {
        var role = view.Role;
        foreach (var (secret, doubt) in view.Candidates.Where(secret => secret.Doubt is not null))
        {
            var goal = $"{role}.secrecy.{secret.Name}";
            var message = $"{goal} was skipped, because {doubt}. To test it, name it under 'expect' or with -Name.";
            yield return (goal, new Finding(Severity.Information, "NoSecret", message, secret.Source ?? role.Source));
        }

        foreach (var named in role.Definition.Derived.Except(role.NamedTerms()))
        {
            var goal = $"{role}.secrecy.{named.Name}";
            var lacking = named.Term.Variables().First(variable => role.HeightOf(variable) > role.Length);
            var message = $"{goal} was skipped, because no run of {role} has a value for '{lacking}'. "
                + "Use it in a message, or list it under 'knows'.";
            yield return (goal, new Finding(Severity.Warning, "UnusedLet", message, named.Source ?? role.Source));
        }
    }
}
