#Requires -Version 7.4

<#
.SYNOPSIS
Builds, tests and packages ProtocolGoals. All output goes under .artifacts/.

.PARAMETER Task
Build      Builds the module, after which `Import-Module ./ProtocolGoals.psd1` works.
Audit      Builds, then tests the goals of examples, files or folders. Fails on any unexpected verdict.
Test       Builds with the analyzers, then runs the xUnit and Pester tests.
Help       Updates the pages in docs/cmdlets/ and the help in en-US/. Needs Microsoft.PowerShell.PlatyPS.
Package    Makes .artifacts/package/ProtocolGoals.<version>.nupkg.
Benchmark  Times the search on folders of CPSA files, beside CPSA itself if -Cpsa is given.

.PARAMETER Path
For Audit, names of examples, files or folders. For Benchmark, files or folders. For Test, Pester files to run alone.

.PARAMETER Cpsa
For Benchmark, the path of a cpsa4 program.

.PARAMETER Threads
For Benchmark, the number of threads that both programs get.

.PARAMETER Options
For Benchmark, further options of the benchmark program.

.PARAMETER UpdateSnapshots
For Test, accepts the present public API, cmdlet parameters and output of the manual's commands.

.EXAMPLE
./build.ps1 Audit needham-schroeder
#>
[CmdletBinding(PositionalBinding = $false)]
param(
    [Parameter(Position = 0)]
    [ValidateSet('Build', 'Audit', 'Test', 'Help', 'Package', 'Benchmark')]
    [string] $Task = 'Build',

    [Parameter(Position = 1, ValueFromRemainingArguments)]
    [string[]] $Path = @(),

    [string] $Cpsa,

    [int] $Threads,

    [string[]] $Options = @(),

    [switch] $UpdateSnapshots
)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $false
Set-StrictMode -Version Latest
. "$PSScriptRoot/src/Build/Tasks.ps1"

switch ($Task) {
    'Build' {
        Build-Module
    }
    'Audit' {
        Build-Module
        Invoke-InNewShell "$PSScriptRoot/src/Build/Invoke-Audit.ps1" $Path
    }
    'Test' {
        Invoke-AllTests -PesterPath $Path -UpdateSnapshots:$UpdateSnapshots
    }
    'Help' {
        Build-Module
        Invoke-InNewShell "$PSScriptRoot/src/Build/Update-Help.ps1"
    }
    'Package' {
        Build-Module
        New-Package
    }
    'Benchmark' {
        Invoke-Benchmark -Path $Path -Cpsa $Cpsa -Options ($Options + @(if ($Threads) { '--threads', $Threads }))
    }
}

exit $LASTEXITCODE
