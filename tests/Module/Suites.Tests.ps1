# The suites of docs/pester.md, as users run them: in a new process, with the module found by its name.

BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $page = Get-Content "$Root/docs/pester.md" -Raw
    foreach ($case in 'sound', 'weakened', 'unreadable', 'goalless', 'empty') {
        $null = New-Item "$TestDrive/$case/models" -ItemType Directory
        [regex]::Matches($page, '(?ms)^```powershell\n(# (\S+)\n.*?)^```$') |
            ForEach-Object { Set-Content "$TestDrive/$case/$($_.Groups[2])" $_.Groups[1] }
        if ($case -ne 'empty') { $null = Copy-Example blanchet "$TestDrive/$case/models/blanchet.yaml" }
    }

    $null = Copy-Example blanchet-corrected "$TestDrive/weakened/models/login.yaml" 'k, b, sk(a)' 'k, sk(a)'
    $null = Copy-Example blanchet "$TestDrive/unreadable/models/bad.yaml" 'trace:' 'trase:'
    $bare = '{ protocol: bare, roles: { Talk: { vars: { x: text }, trace: [send: x] } } }'
    Set-Content "$TestDrive/goalless/models/bare.yaml" $bare

    . "$Root/src/Build/Tasks.ps1"
    Copy-Module "$TestDrive/modules/ProtocolGoals"
    $setup = @'
$folders = "$PSScriptRoot/modules", "$(Split-Path $Manifest)/.artifacts/modules", $env:PSModulePath
$env:PSModulePath = $folders -join [IO.Path]::PathSeparator
'@
}

Describe 'Under Pester <Version>' -ForEach @(
    @{ Version = '5.9.1'; Imports = 'Import-Module ProtocolGoals; Import-Module Pester -RequiredVersion 5.9.1' }
    @{ Version = '6.2.0'; Imports = 'Import-Module Pester -RequiredVersion 6.2.0' }
) {
    BeforeAll {
        $run = Invoke-Shell ("$setup`n$Imports`n" + @'
Set-Location $PSScriptRoot
$suites = 'sound', 'unreadable/Protocols.Tests.ps1', 'goalless/Protocols.Tests.ps1', 'empty/Protocols.Tests.ps1'
foreach ($suite in $suites) {
    $result = Invoke-Pester $suite -PassThru -Output None
    "$(($suite -split '/')[0]): $($result.Result), $($result.PassedCount) passed"
}
Invoke-Pester ./weakened/Protocols.Tests.ps1 -CI
'@)
    }

    It 'the suites pass on sound models, with a test for each goal' {
        $run.Lines | Should -Contain 'sound: Passed, 8 passed' -Because $run.Text
    }

    It 'the suite fails on the <_> case' -ForEach 'unreadable', 'goalless', 'empty' {
        $run.Lines | Should -Contain "${_}: Failed, 0 passed" -Because $run.Text
    }

    It 'a weakened protocol fails its goals, with their place and their attack, and sets the exit code' {
        $run.ExitCode | Should -Be 2
        $run.Text | Should -Match '(?s)responder-secrecy is Achieved.*login\.yaml:\d+:\d+.*The adversary decrypts'
    }
}

Describe 'Should -Achieve' {
    It 'works in Pester 5 as it does here, also if the module is imported first' {
        $run = Invoke-Shell @'
Import-Module $Manifest
Import-Module "$(Split-Path $Manifest)/.artifacts/modules/Pester/5.9.1/Pester.psd1"
$result = Invoke-Pester "$(Split-Path $Manifest)/tests/Module/Achieve.Tests.ps1" -PassThru
"$($result.Result) under $($result.Version), $($result.PassedCount)"
'@
        $run.Lines[-1] | Should -Match '^Passed under 5\.9\.1, [1-9]' -Because $run.Text
    }
}
