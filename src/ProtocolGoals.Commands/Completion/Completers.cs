using System.Collections;
using System.Management.Automation.Language;
using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;

namespace ProtocolGoals.Commands;

/// <summary>Completes a name from a list, and quotes it where it needs that.</summary>
public abstract class NameCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters)
    {
        var typed = wordToComplete is ['\'' or '"', ..] ? wordToComplete.Trim(wordToComplete[0]) : wordToComplete;
        var kept = typed[..KeptLength(typed)];
        var begun = typed[kept.Length..];
        var completions =
            from name in Names(new CommandLine(commandAst)).Distinct()
            where name.StartsWith(begun, StringComparison.OrdinalIgnoreCase) && !name.Any(char.IsControl)
            select new CompletionResult(Quote(kept + name), name, CompletionResultType.ParameterValue, name);
        return [.. completions];
    }

    private protected abstract IEnumerable<string> Names(CommandLine line);

    /// <summary>How much of what was typed comes before the name.</summary>
    private protected virtual int KeptLength(string typed) => 0;

    private static string Quote(string text)
    {
        var isBareWord = char.IsLetter(text[0]) && text.All(IsWordCharacter);
        return isBareWord ? text : $"'{CodeGeneration.EscapeSingleQuotedStringContent(text)}'";
    }

    private static bool IsWordCharacter(char character) =>
        char.IsLetterOrDigit(character) || character is '-' or '_' or '.';
}

public sealed class ExampleCompleter : NameCompleter
{
    private protected override IEnumerable<string> Names(CommandLine line) =>
        ModuleFiles.Examples().Select(ModuleFiles.NameOf);
}

public sealed class GoalCompleter : NameCompleter
{
    private protected override IEnumerable<string> Names(CommandLine line) =>
        from protocol in line.Protocols()
        let usesStandard = line.Has("Standard") || protocol.Goals.Count == 0
        from goal in usesStandard ? protocol.StandardGoals : protocol.Goals
        select goal.Name;
}

public sealed class RoleCompleter : NameCompleter
{
    private protected override IEnumerable<string> Names(CommandLine line) =>
        line.Protocols().SelectMany(protocol => protocol.Roles).Select(role => role.Name);
}

/// <summary>Completes the last word of a formula to a role predicate with its arguments.</summary>
public sealed class PredicateCompleter : NameCompleter
{
    private protected override IEnumerable<string> Names(CommandLine line) =>
        from protocol in line.Protocols()
        from role in protocol.Roles
        from height in Enumerable.Range(1, role.Length)
        let names = role.VariablesAt(height).Select(variable => variable.Name).ToList()
        let node = Skeletons.Naming.Fresh("n", [.. names])
        let identifiers = names.Select(TermNotation.Identifier)
        let arguments = role.Definition.NamedArgumentsOnly ? identifiers.Select(id => $"{id} = {id}") : identifiers
        select $"{FormulaNotation.PredicateName(role, height)}({string.Join(", ", arguments.Prepend(node))})";

    private protected override int KeptLength(string typed) => typed.AsSpan().LastIndexOfAny(' ', '(') + 1;
}
