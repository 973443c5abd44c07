BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $blanchet = Import-Protocol -Example blanchet
}

Describe 'The default view' {
    It 'of results is a table' {
        $screen = $blanchet | Test-SecurityGoal | Format-Screen
        $screen -match '^Name +Verdict +Passed Reason$' | Should -HaveCount 1
        $screen -match '^responder-authentication +Violated +True +Init ran with b = c, not b\.$' | Should -HaveCount 1
    }

    It 'shows that a role can finish, and not as an attack' {
        $result = $blanchet | Test-SecurityGoal -Standard -Name Init.finishes
        ($result | Format-Screen) -match '^Init.finishes +can finish +True$' | Should -HaveCount 1
        "$($result.Attack | Format-Screen)" | Should -Not -Match attack
    }

    It 'of a skeleton has its strands, their messages, its order and its assumptions' {
        $screen = $blanchet | Get-SecurityGoal responder-authentication | Find-Shape | Format-Screen
        $screen | Where-Object Length | Should -Be @(
            'responder-authentication (blanchet): Shape 1 of 1'
            '  Resp(a = a, b = b, k = k, s = s)'
            '    1.1 recv enc(enc(k, sk(a)), pk(b))'
            '    1.2 send enc(s, k)'
            '  Init(a = a, b = c, k = k)'
            '    2.1 send enc(enc(k, sk(a)), pk(c))'
            '  Order:   2.1 < 1.1'
            '  Assumes: Unq(k), Non(sk(a)), Non(inv(pk(b)))'
        )
    }

    It 'of free text fits 80 columns in any terminal, and loses nothing' {
        $results = Import-Protocol -Example otway-rees, yahalom | Test-SecurityGoal | Where-Object Attack
        $lines = $results.Goal + $results.Counterexample + $results.Attack | Out-String -Width 500 -Stream
        ($lines | Measure-Object Length -Maximum).Maximum | Should -BeIn (70..80)
        $texts = $results.Goal.If + $results.Counterexample.Strands.Nodes.Message + $results.Attack.Steps.Text
        foreach ($text in $texts) {
            (-join $lines -replace ' ').Contains($text -replace ' ') | Should -BeTrue -Because "it should show $text"
        }
    }

    It 'spells out control characters in a name' {
        $goal = $blanchet | New-SecurityGoal 'Resp2(n, a, b, k, s)' false -Name "a`e[2Jb"
        foreach ($shown in $goal, ($goal | Test-SecurityGoal), ($goal | Find-Shape)) {
            $shown | Out-String | Should -Match ([regex]::Escape('a\u001b[2Jb'))
        }
    }
}

Describe 'Tab completes' {
    It '<Line>' -ForEach @(
        @{ Line = 'Import-Protocol -Example blanchet-c'; Offers = 'blanchet-corrected' }
        @{ Line = '$protocol | Get-SecurityGoal responder-s'; Offers = 'responder-secrecy' }
        @{ Line = 'Get-SecurityGoal -Protocol $protocol -Standard -Name Resp.f'; Offers = 'Resp.finishes' }
        @{
            Line = 'Import-Protocol -Example blanchet | New-CharacteristicSkeleton -Goal init'
            Offers = 'initiator-authentication', 'initiator-secrecy'
        }
        @{ Line = 'Assert-SecurityGoal -Path ./model.yaml -Name two'; Offers = "'two words'" }
        @{ Line = '$protocol | New-SecurityGoal -If Resp1'; Offers = "'Resp1(n, a, b, k)'" }
        @{ Line = "`$protocol | New-SecurityGoal -If 'Unq(k) and Init2"; Offers = "'Unq(k) and Init2(n, a, b, k, s)'" }
    ) {
        $null = Copy-Example blanchet "$TestDrive/model.yaml" 'initiator-secrecy' 'two words'
        $session = New-Session
        $null = Invoke-InSession $session '$protocol = Import-Protocol -Example blanchet'
        $completion = [Management.Automation.CommandCompletion]::CompleteInput($Line, $Line.Length, $null, $session)
        $completion.CompletionMatches.CompletionText | Should -Be $Offers
        $session.Dispose()
    }

    It 'without running what is on the line' {
        $session = New-Session
        $line = 'Import-Protocol -Example $(New-Item ran; "blanchet") | Export-Protocol ran.yaml | ' +
            'Get-SecurityGoal -Name r'
        $null = [Management.Automation.CommandCompletion]::CompleteInput($line, $line.Length, $null, $session)
        "$TestDrive/ran*" | Should -Not -Exist
        $session.Dispose()
    }
}
