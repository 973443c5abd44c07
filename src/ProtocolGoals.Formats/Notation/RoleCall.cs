using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Notation;

/// <summary>Pairs the arguments of one role predicate with parameters, by position and then by name.</summary>
internal sealed class RoleCall(CallSyntax call, Role role, int height, Diagnostics diagnostics)
{
    private readonly List<(Parameter Parameter, TermSyntax Value)> _given = [];

    private string Predicate => FormulaNotation.PredicateName(role, height);

    /// <summary>The parameters that have a value at this height, in their order.</summary>
    private IEnumerable<Parameter> Parameters =>
        role.VariablesAt(height).Select(variable => SortNames.AsWritten(role, variable));

    private string Example =>
        $"{Predicate}(n{string.Concat(Parameters.Take(2).Select(known => $", {known.Name} = {known.Name}"))})";

    /// <summary>A result of null means that an error was reported.</summary>
    public Application? Bind()
    {
        if (call.Arguments is [] or [NamedArgumentSyntax, ..])
        {
            diagnostics.Error("Arity", $"A role predicate starts with its node, as in {Example}.", call.Source);
            return null;
        }

        var errors = diagnostics.ErrorCount;
        diagnostics.Spend(role.Variables.Length, call.Source);
        var written = call.Arguments[1..];
        var positional = written.TakeWhile(argument => argument is not NamedArgumentSyntax).ToList();
        if (positional.Count > 0)
        {
            BindInOrder(positional, isAll: positional.Count == written.Length);
        }

        foreach (var argument in written.Skip(positional.Count))
        {
            BindByName(argument);
        }

        _given.RemoveAll(pair => pair.Value is NameSyntax { IsBlank: true });
        return diagnostics.ErrorCount > errors ? null : new Application(call, [.. Arguments()], Build);
    }

    private IEnumerable<Argument> Arguments()
    {
        yield return new Argument(call.Arguments[0], Sorts.Node, $"the first argument of {call.Name}");
        foreach (var (parameter, value) in _given)
        {
            var place = $"the parameter '{parameter.Name}' of {role}";

            // A g that stands for a group element may be raised elsewhere in the formula.
            var isElementG = parameter.Term.Kind == TermKind.Power
                && value is NameSyntax { Name: TermBuilder.Generator };
            var sort = isElementG ? SortNames.Base : parameter.Term.Sort;
            yield return new Argument(value, sort, place) { Parameter = parameter.Name };
        }
    }

    private IEnumerable<Atom> Build(Term[] terms)
    {
        var arguments = _given.Select((pair, i) => new RoleArgument(pair.Parameter, terms[i + 1]));
        return [new RoleAtom(role, height, terms[0], [.. arguments])];
    }

    private void BindInOrder(List<TermSyntax> values, bool isAll)
    {
        if (role.Definition.NamedArgumentsOnly)
        {
            diagnostics.Error(
                "NamedArgumentsOnly",
                $"{role} is derived from messages, so its parameters have no order. Name them, as in {Example}.",
                values[0].Source);
            return;
        }

        var parameters = Parameters.ToList();
        if (values.Count > parameters.Count || (isAll && values.Count < parameters.Count))
        {
            diagnostics.Error("Arity", WrongCount(values, parameters), call.Source);
            return;
        }

        foreach (var (parameter, value) in parameters.Zip(values))
        {
            var name = value is NameSyntax { IsBlank: false } variable ? variable.Name : null;
            if (name != parameter.Name && parameters.Exists(other => other.Name == name))
            {
                diagnostics.Error("MisplacedArgument", Misplaced(name!, parameter, parameters), value.Source);
            }

            _given.Add((parameter, value));
        }
    }

    private void BindByName(TermSyntax argument)
    {
        if (argument is not NamedArgumentSyntax named)
        {
            var message = $"This argument follows a named one, so it needs a name too, as in {Example}.";
            diagnostics.Error("Arity", message, argument.Source);
            return;
        }

        if (_given.Exists(earlier => earlier.Parameter.Name == named.Parameter))
        {
            diagnostics.Error("RepeatedArgument", $"'{named.Parameter}' is given twice. Remove one.", named.Source);
            return;
        }

        if (role.FindParameter(named.Parameter) is not { } parameter)
        {
            diagnostics.Error("UnknownParameter", Unknown(named.Parameter), named.Source);
            return;
        }

        diagnostics.Spend(parameter.Term.Size, named.Source);
        if (IsLate(parameter))
        {
            diagnostics.Error("UnknownParameter", TooEarly(parameter), named.Source);
        }

        _given.Add((parameter, named.Value));
    }

    private bool IsLate(Parameter? parameter) => parameter is not null && role.HeightOf(parameter.Term) > height;

    private string WrongCount(List<TermSyntax> values, List<Parameter> parameters)
    {
        var late = values.OfType<NameSyntax>().Select(name => role.FindParameter(name.Name)).FirstOrDefault(IsLate);
        var cause = late is null ? "" : TooEarly(late) + " ";
        var wanted = parameters.Count == 0 ? "nothing" : Listed(parameters);
        return $"{cause}{Predicate} takes a node and then {wanted}, but has {values.Count} after the node. "
            + $"Write _ to skip one, or name those that matter, as in {Example}.";
    }

    private string Misplaced(string name, Parameter parameter, List<Parameter> parameters)
    {
        var node = (call.Arguments[0] as NameSyntax)?.Name ?? "n";
        return $"'{name}' stands in the position of the parameter '{parameter.Name}' of {role}, "
            + $"which also has a parameter '{name}'. The order is {Listed(parameters)}. "
            + $"If you mean it, use the named form: {Predicate}({node}, {parameter.Name} = {name}).";
    }

    private string Unknown(string name)
    {
        var variables = role.Definition.Variables.Select(variable => SortNames.AsWritten(role, variable));
        var names = variables.Concat(role.Definition.Derived).Select(known => known.Name);
        return $"{role} has no parameter '{name}'. {Spelling.Advice(name, names, "parameters")}";
    }

    private string TooEarly(Parameter parameter)
    {
        var first = role.HeightOf(parameter.Term);
        var when = first <= role.Length
            ? $"it first occurs at height {first}"
            : "no event of its trace gives it a value";
        return $"{role} has no parameter '{parameter.Name}' at height {height}; {when}.";
    }

    private static string Listed(List<Parameter> parameters) =>
        string.Join(", ", parameters.Select(parameter => parameter.Name));
}
