Describe 'The package' {
    BeforeAll {
        . "$PSScriptRoot/Support.ps1"
        . "$Root/src/Build/Tasks.ps1"
        $user = $env:HOME, $env:XDG_DATA_HOME, $env:PSModulePath
    }

    AfterAll { $env:HOME, $env:XDG_DATA_HOME, $env:PSModulePath = $user }

    It 'installs from a folder, runs the examples and shows its help' {
        if (-not $IsLinux) {
            Set-ItResult -Skipped -Because 'only on Linux can a module be installed without touching the user''s own'
        }

        $package = New-Package "$TestDrive/repository"
        Remove-Item "$TestDrive/repository/ProtocolGoals" -Recurse
        $null = New-Item "$TestDrive/home/.local/share" -ItemType Directory
        $env:HOME, $env:XDG_DATA_HOME, $env:PSModulePath = "$TestDrive/home", "$TestDrive/home/.local/share", $null

        Split-Path $package -Leaf | Should -Be "ProtocolGoals.$((Get-Module ProtocolGoals).Version).nupkg"
        $run = Invoke-Shell @'
$ErrorActionPreference = 'Stop'
Set-Location $PSScriptRoot
Register-PSResourceRepository -Name Folder -Uri "$PSScriptRoot/repository" -Trusted
Install-PSResource ProtocolGoals -Repository Folder -Scope CurrentUser -Quiet
Import-Protocol -Example blanchet, yahalom | Assert-SecurityGoal
(Get-Module ProtocolGoals).ModuleBase
@(Import-Protocol -Example *).Count
(Get-Help Find-Shape).Synopsis
(Get-Help about_ProtocolGoals_GoalLanguage).Name
'@
        $run.ExitCode | Should -Be 0 -Because $run.Text
        $run.Lines[0] | Should -BeLike "$TestDrive/home/*"
        $examples = (Get-ChildItem "$Root/docs/examples/*.yaml").Count
        $run.Lines[1..3] | Should -Be $examples, (Get-Help Find-Shape).Synopsis, about_ProtocolGoals_GoalLanguage
    }
}
