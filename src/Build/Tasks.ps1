# The steps of build.ps1. None loads the module into the caller's shell, which may hold an older build that it cannot
# unload.

. "$PSScriptRoot/TestResults.ps1"

$Root = Split-Path (Split-Path $PSScriptRoot)
$Artifacts = Join-Path $Root '.artifacts'

function Build-Project([string] $Project, [string[]] $Options = @()) {
    Write-Host "Building $Project"
    $log = dotnet build (Join-Path $Root $Project) --configuration Release --verbosity quiet --nologo --tl:off @Options
    if ($LASTEXITCODE) {
        $log | Select-Object -Unique | Out-Host
        throw "The build of $Project failed."
    }
}

function Invoke-InNewShell([string] $Script, [string[]] $Arguments = @()) {
    $shell = Join-Path $PSHOME ($IsWindows ? 'pwsh.exe' : 'pwsh')
    if ((Split-Path ([Environment]::ProcessPath) -LeafBase) -eq 'dotnet') {
        # PowerShell as a .NET tool has no program of its own for every system.
        $shell = [Environment]::ProcessPath
        $launch = @(Join-Path $PSHOME 'pwsh.dll')
    }
    else {
        $launch = @()
    }

    & $shell @launch -NoProfile -NonInteractive -File $Script @Arguments
}

# A file that a running shell has loaded must not be overwritten, but every system lets it be moved aside.
function Update-File([IO.FileInfo] $Source, [IO.FileInfo] $Target) {
    if ($Target.Exists) {
        if ($Target.Length -eq $Source.Length -and $Target.LastWriteTimeUtc -eq $Source.LastWriteTimeUtc) { return }
        $retired = [IO.Directory]::CreateDirectory((Join-Path $Artifacts 'retired'))
        [IO.File]::Move($Target.FullName, (Join-Path $retired ([IO.Path]::GetRandomFileName())))
    }

    $Target.Directory.Create()
    $Source.CopyTo($Target.FullName).LastWriteTimeUtc = $Source.LastWriteTimeUtc
}

# PowerShell loads what is in lib/. The module loads lib/private/ itself, apart from other modules' libraries.
function Copy-Libraries {
    foreach ($file in Get-ChildItem -LiteralPath "$Artifacts/bin/ProtocolGoals.Commands/release" -File) {
        if ($file.Extension -in '.dll', '.ps1xml' -and $file.BaseName -ne 'Newtonsoft.Json') {
            $shared = 'ProtocolGoals.Commands', 'ProtocolGoals.Core', 'ProtocolGoals.Kernel'
            $isShared = $file.Extension -eq '.ps1xml' -or $file.BaseName -in $shared
            Update-File $file (Join-Path $Artifacts ($isShared ? 'lib' : 'lib/private') $file.Name)
        }
    }

    Remove-Item -LiteralPath "$Artifacts/retired" -Recurse -ErrorAction Ignore
}

function Build-Module {
    Build-Project 'src/ProtocolGoals.Commands' '-p:RunAnalyzers=false'
    Copy-Libraries
}

function Invoke-AllTests([string[]] $PesterPath, [switch] $UpdateSnapshots) {
    $results = Join-Path $Artifacts 'test-results'
    Remove-Item -LiteralPath $results -Recurse -ErrorAction Ignore
    Build-Project 'src/ProtocolGoals.slnx'
    Copy-Libraries

    $tests = @()
    if (-not $PesterPath -and -not $UpdateSnapshots) {
        dotnet test "$Root/tests/ProtocolGoals.Tests" --configuration Release --no-build --nologo --tl:off `
            --results-directory $results --logger 'trx;LogFileName=xunit.trx' | Out-Host
        $tests += Complete-TestRun -ExitCode $LASTEXITCODE -Tests @(Read-XunitReport "$results/xunit.trx")
    }

    $arguments = @('-ResultPath', "$results/pester.xml") + @(if ($UpdateSnapshots) { '-UpdateSnapshots' }) + $PesterPath
    Invoke-InNewShell "$Root/tests/Module/Start-Pester.ps1" $arguments | Out-Host
    $tests += Complete-TestRun -ExitCode $LASTEXITCODE -Tests @(Read-PesterReport "$results/pester.xml")

    Format-TestSummary $tests
    $global:LASTEXITCODE = [int] ($tests.Outcome -contains 'Failed')
}

# The module as it is installed: its libraries beside the manifest, with its help, manual and examples.
function Copy-Module([string] $Destination) {
    Remove-Item -LiteralPath $Destination -Recurse -Force -ErrorAction Ignore
    $null = [IO.Directory]::CreateDirectory($Destination)
    $contents = "$Artifacts/lib", "$Root/en-US", "$Root/docs", "$Root/README.md"
    Copy-Item -LiteralPath $contents -Destination $Destination -Recurse
    $manifest = [IO.File]::ReadAllText("$Root/ProtocolGoals.psd1")
    [IO.File]::WriteAllText("$Destination/ProtocolGoals.psd1", $manifest.Replace("'.artifacts/", "'"))
}

function New-Package([string] $Destination = (Join-Path $Artifacts 'package')) {
    Copy-Module "$Destination/ProtocolGoals"
    $version = (Import-PowerShellDataFile -LiteralPath "$Root/ProtocolGoals.psd1").ModuleVersion
    Remove-Item -LiteralPath "$Destination/ProtocolGoals.$version.nupkg" -ErrorAction Ignore
    (Compress-PSResource -Path "$Destination/ProtocolGoals" -DestinationPath $Destination -PassThru).FullName
}

function Invoke-Benchmark([string[]] $Path, [string] $Cpsa, [string[]] $Options) {
    Build-Module
    Build-Project 'tests/ProtocolGoals.Benchmarks' '-p:RunAnalyzers=false'
    $inputs = @(($Path ? $Path : "$Root/../shared/corpus") | ForEach-Object { Convert-Path -LiteralPath $_ })
    $peer = @(if ($Cpsa) { '--cpsa', (Get-Command $Cpsa -CommandType Application -TotalCount 1).Source })
    dotnet "$Artifacts/bin/ProtocolGoals.Benchmarks/release/ProtocolGoals.Benchmarks.dll" @inputs @peer @Options
}
