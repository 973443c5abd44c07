BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $released = "$Root/tests/ProtocolGoals.Tests/Reports/Released/0.1"
    $chap = Import-Protocol "$Root/tests/ProtocolGoals.Tests/Cases/messages/weak-password.yaml"
    $result = $chap | Test-SecurityGoal
}

Describe 'A verdict with a caveat' {
    It 'is marked in the table and the list' {
        $result | Format-Screen | Out-String | Should -Match 'Achieved\* +True +Caveat: GuessablePassword'
        $result | Format-List | Format-Screen | Out-String | Should -Match 'Caveats +: \{GuessablePassword: '
        $result.Caveats | Format-Screen | Out-String | Should -Match '(?s)Caveat GuessablePassword.*An attack on'
    }

    It 'passes <What> with a warning' -ForEach @(
        @{ What = 'Assert-SecurityGoal'; Check = { $chap | Assert-SecurityGoal } }
        @{ What = 'Test-SecurityGoal -Quiet'; Check = { $null = $chap | Test-SecurityGoal -Quiet } }
        @{ What = 'Should -Achieve'; Check = { $chap | Should -Achieve } }
    ) {
        & $Check 3>&1 | Should -BeLike 'password-secrecy of chap passed with the caveat GuessablePassword: *'
    }

    It 'tells the caveat when it fails' {
        { $chap | Should -Not -Achieve } | Should -Throw '*Caveat GuessablePassword*An attack on*'
    }

    It 'keeps the caveat and its attack in another process' {
        $result | Export-Clixml "$TestDrive/result.clixml"
        $copy = Import-Clixml "$TestDrive/result.clixml"
        $copy.Caveats[0].Code | Should -Be GuessablePassword
        $copy | Format-Screen | Should -Be ($result | Format-Screen)
        "$(([ProtocolGoals.GoalResult] $copy).Caveats[0].Attack)" | Should -Be "$($result.Caveats[0].Attack)"
    }

    It 'converts to JSON' {
        ($result.Caveats[0] | ConvertTo-Json -Depth 10 | ConvertFrom-Json).Attack.IsAttack | Should -BeTrue
    }
}

Describe 'Results that release 0.1 serialized' {
    It 'open, are marked, and can be tested again' {
        $old = Import-Clixml "$released/results.clixml"
        @($old | Format-Screen) -match 'Achieved\* +True +Caveat: OldProof' | Should -HaveCount 3
        $old | Where-Object Verdict -EQ Violated | Get-Execution | Should -HaveCount 2
        $old | Test-SecurityGoal | Compare-ProtocolReport -Baseline "$released/report.json" |
            Where-Object Protocol -EQ blanchet | Should -BeNullOrEmpty
    }
}
