using System.Collections;
using System.Management.Automation.Language;

namespace ProtocolGoals.Commands;

/// <summary>
/// What can be known of a command while it is being typed. It reads variables and runs Import-Protocol on plain
/// arguments, and nothing else, so that pressing Tab has no side effect.
/// </summary>
internal sealed class CommandLine(CommandAst command)
{
    private static readonly string[] Readers = ["Import-Protocol", "Test-SecurityGoal", "Assert-SecurityGoal"];
    private static readonly string[] Sources = ["Path", "LiteralPath", "Example", "Text"];

    public bool Has(string parameter) =>
        StaticParameterBinder.BindCommand(command).BoundParameters.ContainsKey(parameter);

    /// <summary>The protocols that its arguments, or the commands before it in its pipeline, speak of.</summary>
    public IEnumerable<Protocol> Protocols() => command.Parent is PipelineAst pipeline ? In(pipeline).Distinct() : [];

    private static IEnumerable<Protocol> In(PipelineAst pipeline) =>
        pipeline.PipelineElements.SelectMany(element => element switch
        {
            CommandExpressionAst expression => In(ValueOf(expression.Expression)),
            CommandAst call => InArguments(call),
            _ => [],
        });

    private static IEnumerable<Protocol> InArguments(CommandAst call) =>
        from argument in StaticParameterBinder.BindCommand(call).BoundParameters
        let value = ValueOf(argument.Value.Value)
        let namesModels = Readers.Contains(call.GetCommandName()) && Sources.Contains(argument.Key)
        from protocol in In(namesModels ? Import(argument.Key, value) : value)
        select protocol;

    private static IEnumerable<Protocol> In(object? value) => ((value as PSObject)?.BaseObject ?? value) switch
    {
        Protocol protocol => [protocol],
        Goal goal => [goal.Protocol],
        GoalResult result => [result.Protocol],
        Skeleton skeleton => [skeleton.Protocol],
        IList several => several.Cast<object?>().SelectMany(In),
        _ => [],
    };

    private static object? ValueOf(Ast? argument) => argument switch
    {
        ConstantExpressionAst constant => constant.Value,
        VariableExpressionAst { Splatted: false } variable =>
            Quietly(() => ScriptBlock.Create(variable.Extent.Text).InvokeReturnAsIs()),
        ArrayLiteralAst array => array.Elements.Select(ValueOf).ToArray(),
        ParenExpressionAst { Pipeline: PipelineAst inner } => In(inner).ToArray(),
        _ => null,
    };

    private static object? Import(string parameter, object? value) => value is null ? null : Quietly(() =>
    {
        using var shell = PowerShell.Create(RunspaceMode.CurrentRunspace);
        return shell.AddCommand(new CmdletInfo("Import-Protocol", typeof(ImportProtocolCommand)))
            .AddParameter(parameter, value)
            .AddParameter("ErrorAction", "Ignore")
            .AddParameter("WarningAction", "SilentlyContinue")
            .Invoke();
    });

    private static object? Quietly(Func<object?> read)
    {
        try
        {
            return read();
        }
        catch (RuntimeException)
        {
            return null;
        }
    }
}
