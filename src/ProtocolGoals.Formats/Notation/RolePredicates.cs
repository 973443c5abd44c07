using System.Globalization;
using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Notation;

/// <summary>
/// Reads a role predicate: finds its role and height, and pairs its arguments with parameters. The roles named in
/// <paramref name="unreadable"/> have errors of their own, so their predicates fail without a further one.
/// </summary>
internal sealed class RolePredicates(ImmutableArray<Role> roles, IReadOnlyCollection<string> unreadable, Diagnostics diagnostics)
{
    public Application? Resolve(CallSyntax call, IEnumerable<string> otherPredicates)
    {
        var name = call.Height is null ? call.Name.TrimEnd("0123456789".ToCharArray()) : call.Name;
        var height = call.Height ?? (int.TryParse(call.Name.AsSpan(name.Length), CultureInfo.InvariantCulture, out var written) ? written : 0);
        var role = roles.Concat(Revelation.Roles).FirstOrDefault(role => role.Name == name)
            ?? (roles.Where(role => role.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).ToList() is [var only] ? only : null);
        if (role is null && unreadable.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            diagnostics.Fail();
            return null;
        }

        return role is null ? Error("UnknownPredicate", Unknown(call, name, height, otherPredicates), call.Source)
            : height < 1 || height > role.Length ? Error(
                "BadHeight",
                $"{role} has {role.Length} event{(role.Length == 1 ? "" : "s")}, so its predicates are "
                    + $"{FormulaNotation.PredicateName(role, 1)} to {FormulaNotation.PredicateName(role, role.Length)}. Write one of those.",
                call.Source)
            : call.Arguments is [] or [NamedArgumentSyntax, ..]
                ? Error("Arity", $"A role predicate starts with its node, as in {Example(role, height)}.", call.Source)
            : Bind(call, role, height);
    }

    private string Unknown(CallSyntax call, string name, int height, IEnumerable<string> otherPredicates)
    {
        if (roles.FirstOrDefault(role => char.IsDigit(role.Name[^1]) && call.Name.StartsWith(role.Name, StringComparison.Ordinal)) is { } numbered)
        {
            return $"The name of the role {numbered} ends in a digit, so a dot must come before the height, as in {FormulaNotation.PredicateName(numbered, numbered.Length)}(…).";
        }

        var known = roles.Select(role => FormulaNotation.PredicateName(role, height == 0 ? role.Length : Math.Min(height, role.Length))).Concat(otherPredicates);
        return $"'{call.Name}' is not a predicate{(height == 0 ? "" : $", since there is no role '{name}'")}. {Spelling.Advice(call.Name, known, "predicates")}";
    }

    private Application? Bind(CallSyntax call, Role role, int height)
    {
        var errors = diagnostics.ErrorCount;
        diagnostics.Spend(role.Variables.Length, call.Source);
        var written = call.Arguments[1..];
        var positional = written.TakeWhile(argument => argument is not NamedArgumentSyntax).ToList();
        var given = positional.Count == 0 ? [] : Positional(call, role, height, positional, isAll: positional.Count == written.Length);
        foreach (var argument in written.Skip(positional.Count))
        {
            if (argument is not NamedArgumentSyntax named)
            {
                Error("Arity", $"This argument follows a named one, so it needs a name too, as in {Example(role, height)}.", argument.Source);
            }
            else if (given.Exists(earlier => earlier.Parameter.Name == named.Parameter))
            {
                Error("RepeatedArgument", $"'{named.Parameter}' is given twice. Remove one.", named.Source);
            }
            else if (Named(role, height, named) is { } parameter)
            {
                given.Add((parameter, named.Value));
            }
        }

        given.RemoveAll(pair => pair.Value is NameSyntax { IsBlank: true });
        return diagnostics.ErrorCount > errors ? null : new Application(
            call,
            [
                new Argument(call.Arguments[0], Sorts.Node, $"the first argument of {call.Name}"),
                .. given.Select(pair => new Argument(pair.Value, pair.Parameter.Term.Sort, $"the parameter '{pair.Parameter.Name}' of {role}") { IsParameter = true }),
            ],
            terms => [new RoleAtom(role, height, terms[0], [.. given.Select((pair, i) => new RoleArgument(pair.Parameter, terms[i + 1]))])]);
    }

    private List<(Parameter Parameter, TermSyntax Value)> Positional(CallSyntax call, Role role, int height, List<TermSyntax> values, bool isAll)
    {
        var parameters = role.VariablesAt(height).Select(variable => SortNames.AsWritten(role, variable)).ToList();
        var predicate = FormulaNotation.PredicateName(role, height);
        if (role.Definition.NamedArgumentsOnly)
        {
            Error("NamedArgumentsOnly", $"{role} is derived from messages, so its parameters have no order. Name them, as in {Example(role, height)}.", values[0].Source);
            return [];
        }

        if (values.Count > parameters.Count || (isAll && values.Count < parameters.Count))
        {
            var late = values.OfType<NameSyntax>().Select(name => role.FindParameter(name.Name))
                .FirstOrDefault(parameter => parameter is not null && role.HeightOf(parameter.Term) > height);
            Error(
                "Arity",
                (late is null ? "" : TooEarly(role, height, late) + " ")
                    + $"{predicate} takes a node and then {(parameters.Count == 0 ? "nothing" : string.Join(", ", parameters.Select(parameter => parameter.Name)))}, "
                    + $"but has {values.Count} after the node. Write _ to skip one, or name those that matter, as in {Example(role, height)}.",
                call.Source);
            return [];
        }

        foreach (var (parameter, value) in parameters.Zip(values))
        {
            if (value is NameSyntax { IsBlank: false, Name: var name } && name != parameter.Name && parameters.Exists(other => other.Name == name))
            {
                Error(
                    "MisplacedArgument",
                    $"'{name}' stands in the position of the parameter '{parameter.Name}' of {role}, which also has a parameter '{name}'. "
                        + $"The order is {string.Join(", ", parameters.Select(other => other.Name))}. If you mean it, use the named form: "
                        + $"{predicate}({(call.Arguments[0] as NameSyntax)?.Name ?? "n"}, {parameter.Name} = {name}).",
                    value.Source);
            }
        }

        return [.. parameters.Zip(values)];
    }

    private Parameter? Named(Role role, int height, NamedArgumentSyntax argument)
    {
        var parameter = role.FindParameter(argument.Parameter);
        if (parameter is null)
        {
            var names = role.Definition.Variables.Select(variable => SortNames.AsWritten(role, variable)).Concat(role.Definition.Derived).Select(known => known.Name);
            Error("UnknownParameter", $"{role} has no parameter '{argument.Parameter}'. {Spelling.Advice(argument.Parameter, names, "parameters")}", argument.Source);
            return null;
        }

        diagnostics.Spend(parameter.Term.Size, argument.Source);
        if (role.HeightOf(parameter.Term) > height)
        {
            Error("UnknownParameter", TooEarly(role, height, parameter), argument.Source);
        }

        return parameter;
    }

    private static string TooEarly(Role role, int height, Parameter parameter) =>
        $"{role} has no parameter '{parameter.Name}' at height {height}; "
        + (role.HeightOf(parameter.Term) is var first && first <= role.Length ? $"it first occurs at height {first}." : "no event of its trace gives it a value.");

    private static string Example(Role role, int height) =>
        FormulaNotation.PredicateName(role, height)
        + $"(n{string.Concat(role.VariablesAt(height).Take(2).Select(variable => SortNames.AsWritten(role, variable).Name).Select(name => $", {name} = {name}"))})";

    private Application? Error(string code, string message, Source source)
    {
        diagnostics.Error(code, message, source);
        return null;
    }
}
