# Tests the goals of examples, files or folders, shows each attack, and exits with 1 unless all is as expected.
param([Parameter(ValueFromRemainingArguments)] [string[]] $Model = 'blanchet')

Import-Module "$PSScriptRoot/../../ProtocolGoals.psd1" -ErrorAction Stop

$unreadable = @()
$results = @($Model | ForEach-Object {
        $isFile = (Test-Path -LiteralPath $_) -or $_ -match '[\\/.]'
        $source = $isFile ? @{ Path = $_ } : @{ Example = $_ }
        Import-Protocol @source -ErrorAction SilentlyContinue -ErrorVariable +unreadable
    } | Test-SecurityGoal -ErrorAction SilentlyContinue -ErrorVariable +unreadable)

$results | Out-Host
$results |
    Where-Object Verdict -EQ 'Violated' |
    Where-Object { -not ($_.Passed -and $_.Name -like '*.finishes') } |
    Get-Execution |
    Out-Host
$unreadable | ForEach-Object { [Console]::Error.WriteLine($_.Exception.Message) }

$unexpected = @($results | Where-Object Passed -NE $true).Count
"Goals: $($results.Count). Unexpected verdicts: $unexpected. Errors: $($unreadable.Count)."
exit [int] ($unexpected -or $unreadable -or -not $results)
