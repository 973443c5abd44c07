using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>What the rules, goals and skeletons of a protocol can refer to: its language and its roles.</summary>
internal sealed class Vocabulary(Language language, ImmutableArray<Role> roles)
{
    private readonly Dictionary<string, Role> _roles = roles.ToDictionary(role => role.Name);

    public Language Language { get; } = language;

    /// <summary>The role that a symbol or string names. The empty string names the listener.</summary>
    public Role RoleOf(SExpression expression) => NameOf(expression, "a role's name") switch
    {
        "" => Role.Listener,
        var name => _roles.GetValueOrDefault(name)
            ?? Revelation.Roles.FirstOrDefault(revealer => revealer.Name == name)
            ?? throw expression.Error(
                "UnknownRole",
                $"There is no role '{name}'. {Spelling.Advice(name, _roles.Keys, "roles")}"),
    };

    /// <summary>
    /// The variable of a role that a symbol or string names. It is given, or occurs in the role's trace.
    /// </summary>
    public static Variable ParameterOf(Role role, SExpression expression)
    {
        var name = NameOf(expression, "a variable of the role");
        var used = role.ParametersAt(role.Length);
        return used.FirstOrDefault(variable => variable.Name == name) ?? throw expression.Error(
            "UnknownParameter",
            $"The trace of {role} has no variable '{name}'. "
                + Spelling.Advice(name, used.Select(variable => variable.Name), "variables"));
    }

    /// <summary>A height of a role. A listener has just one, although CPSA counts its repetition.</summary>
    public static int HeightOf(Role role, SExpression expression)
    {
        if (TermReader.NumberOf(expression) is not { } height || height < 1 || height > role.Length)
        {
            throw expression.Expected($"a height of {role}, from 1 to {role.Length}");
        }

        return role.IsListener ? 1 : height;
    }

    private static string NameOf(SExpression expression, string what) =>
        (expression as SSymbol)?.Name ?? (expression as SString)?.Word ?? throw expression.Expected(what);
}
