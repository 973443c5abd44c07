# Runs the module's tests in this shell, against the last build. `./build.ps1 Test` builds first and calls this.
[CmdletBinding(PositionalBinding = $false)]
param(
    [Parameter(ValueFromRemainingArguments)] [string[]] $Path = $PSScriptRoot,
    [string] $ResultPath,
    [switch] $UpdateSnapshots
)

Import-Module "$PSScriptRoot/../../.artifacts/modules/Pester/6.2.0/Pester.psd1" -ErrorAction Stop
$env:PROTOCOLGOALS_UPDATE_SNAPSHOTS = $UpdateSnapshots ? '1' : $null

$configuration = New-PesterConfiguration
$filesWithSnapshots = "$PSScriptRoot/Snapshots.Tests.ps1", "$PSScriptRoot/Manual.Tests.ps1"
$configuration.Run.Path = $UpdateSnapshots ? $filesWithSnapshots : $Path
$configuration.Run.Exit = $true
if ($ResultPath) {
    $null = [IO.Directory]::CreateDirectory((Split-Path $ResultPath))
    $configuration.TestResult.Enabled = $true
    $configuration.TestResult.OutputFormat = 'JUnitXml'
    $configuration.TestResult.OutputPath = $ResultPath
}

Invoke-Pester -Configuration $configuration
