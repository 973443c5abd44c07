BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'Loading' {
    It 'has the version of its assemblies' {
        (Get-Module ProtocolGoals).Version.ToString() | Should -Be ([ProtocolGoals.Protocol].Assembly.GetName().Version.ToString(3))
    }
}
