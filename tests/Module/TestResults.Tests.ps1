Describe 'The summary of the tests' {
    BeforeAll {
        . "$PSScriptRoot/Support.ps1"
        . "$Root/src/Build/TestResults.ps1"
        Set-StrictMode -Version Latest
    }

    It 'groups what xUnit skipped by reason' {
        $noDot = '<Output><ErrorInfo><Message>No dot.</Message></ErrorInfo></Output>'
        Set-Content "$TestDrive/xunit.trx" @"
<TestRun xmlns="http://microsoft.com/schemas/VisualStudio/TeamTest/2010">
  <UnitTestResult testName="ProtocolGoals.Tests.A.Passes" outcome="Passed" />
  <UnitTestResult testName="ProtocolGoals.Tests.A.Hangs" outcome="Timeout" />
  <UnitTestResult testName="ProtocolGoals.Tests.B.Draws(n: 1)" outcome="NotExecuted">$noDot</UnitTestResult>
  <UnitTestResult testName="ProtocolGoals.Tests.C.Waits" outcome="NotExecuted" />
  <UnitTestResult testName="ProtocolGoals.Tests.B.Draws(n: 2)" outcome="NotExecuted">$noDot</UnitTestResult>
</TestRun>
"@
        Format-TestSummary (Read-XunitReport "$TestDrive/xunit.trx") | Should -Be @(
            'Skipped 2: No dot.'
            '    B.Draws (2)'
            'Skipped 1: No reason was given.'
            '    C.Waits (1)'
            '1 passed, 1 failed, 3 skipped'
        )
    }

    It 'gives the reason for which Pester skipped a test' {
        Set-Content "$TestDrive/Some.Tests.ps1" @'
Describe 'Some' {
    It 'passes' { 1 | Should -Be 1 }
    It 'skips' { Set-ItResult -Skipped -Because 'it rains' }
}
'@
        $null = Invoke-Shell "& '$PSScriptRoot/Start-Pester.ps1' `$PSScriptRoot -ResultPath `$PSScriptRoot/pester.xml"

        Format-TestSummary (Read-PesterReport "$TestDrive/pester.xml") |
            Should -Be 'Skipped 1: it rains', '    Some.Tests.ps1 (1)', '1 passed, 0 failed, 1 skipped'
    }

    It 'counts a run that exits with <Code> after [<Outcomes>] as <Summary>' -ForEach @(
        @{ Code = 0; Outcomes = 'Passed', 'Skipped'; Summary = '1 passed, 0 failed, 1 skipped' }
        @{ Code = 1; Outcomes = 'Passed', 'Failed'; Summary = '1 passed, 1 failed, 0 skipped' }
        @{ Code = 1; Outcomes = 'Passed', 'Passed'; Summary = '2 passed, 1 failed, 0 skipped' }
        @{ Code = 0; Outcomes = 'Skipped', 'Skipped'; Summary = '0 passed, 1 failed, 2 skipped' }
    ) {
        $tests = Complete-TestRun $Code @($Outcomes | ForEach-Object { New-TestResult $_ })

        Format-TestSummary $tests | Select-Object -Last 1 | Should -Be $Summary
    }

    It 'counts a run that left no report as a failure' {
        $tests = Complete-TestRun 0 @(Read-XunitReport "$TestDrive/none.trx")

        Format-TestSummary $tests | Should -Be '0 passed, 1 failed, 0 skipped'
    }
}
