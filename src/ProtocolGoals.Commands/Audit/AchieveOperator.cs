using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace ProtocolGoals.Commands;

/// <summary>
/// Adds <c>-Achieve</c> to Pester's <c>Should</c> at the moment when that command is first looked up. So it does not
/// matter which module is imported first, and a session that never uses Pester runs no script for it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class AchieveOperator
{
    private const string Registration = """
        param($Pester)
        $addOperator = $Pester.ExportedFunctions['Add-ShouldOperator']
        & $addOperator -Name Achieve -InternalName Should-Achieve -SupportsArrayInput -Test {
            param(
                $ActualValue, [string[]] $Goal, [switch] $Negate, [string] $Because,
                [int] $MaxStrands, [int] $MaxSteps, [double] $TimeoutSeconds
            )
            $items = @($ActualValue | ForEach-Object { $_ })
            $arguments = @{ InputObject = $items; Negate = $Negate; Because = $Because }
            if ($Goal) { $arguments.Name = $Goal }
            foreach ($limit in 'MaxStrands', 'MaxSteps', 'TimeoutSeconds') {
                if ($PSBoundParameters.ContainsKey($limit)) { $arguments[$limit] = $PSBoundParameters[$limit] }
            }
            & ([ProtocolGoals.Commands.AchieveOperator]::Command) @arguments
        }
        """;

    private static readonly ConditionalWeakTable<PSModuleInfo, string> Registered = [];

    [ThreadStatic]
    private static InputGaps? _gaps;

    public static CmdletInfo Command => new("Test-Achievement", typeof(AchieveCommand));

    /// <summary>Starts or stops watching the command lookups of the current runspace.</summary>
    internal static void Watch(bool isWanted)
    {
        var commands = new SessionState().InvokeCommand;
        commands.PostCommandLookupAction -= OnLookup;
        if (isWanted)
        {
            commands.PostCommandLookupAction += OnLookup;
        }
    }

    /// <summary>
    /// The errors since the current <c>Should</c> was looked up, which is before anything in its pipeline ran.
    /// </summary>
    internal static InputGaps TakeGaps() => Interlocked.Exchange(ref _gaps, null) ?? new();

    private static void OnLookup(object? sender, CommandLookupEventArgs lookup)
    {
        if (lookup.Command is not FunctionInfo { Name: "Should" or "Get-ShouldOperator" } command
            || command.Module is not { Name: "Pester", Version.Major: >= 5 } pester)
        {
            return;
        }

        if (Registered.TryAdd(pester, pester.Name))
        {
            ScriptBlock.Create(Registration).Invoke(pester);
        }

        _gaps?.Dispose();
        _gaps = new InputGaps();
    }
}
