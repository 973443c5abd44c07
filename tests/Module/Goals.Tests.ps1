BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $blanchet = Import-Protocol -Example blanchet
    $bare = Import-Protocol -Text @'
protocol: needham-schroeder
parties: { Init: a, Resp: b }
fresh: { a: { na: nonce }, b: { nb: nonce } }
messages:
  - a -> b: enc(na, a, pk(b))
  - b -> a: enc(na, nb, pk(a))
  - a -> b: enc(nb, pk(b))
'@
}

Describe 'Get-SecurityGoal' {
    It 'selects by wildcards, in the order of the file' {
        ($blanchet | Get-SecurityGoal *-secrecy, INITIATOR-authentication).Name |
            Should -Be initiator-authentication, initiator-secrecy, responder-secrecy
    }

    It 'takes a plain name that matches nothing for an error, and a pattern that does for an empty answer' {
        { $blanchet | Get-SecurityGoal responder-secrcy -ErrorAction Stop } |
            Should -Throw "*Did you mean 'responder-secrecy'*"
        $blanchet | Get-SecurityGoal server-* -ErrorAction Stop | Should -BeNullOrEmpty
    }

    It 'gives the standard goals only when asked' {
        $bare | Get-SecurityGoal | Should -BeNullOrEmpty
        ($bare | Get-SecurityGoal Resp.secrecy.* -Standard).Name | Should -Be Resp.secrecy.na, Resp.secrecy.nb
    }

    It 'warns of standard goals that need a missing self' {
        $ownerless = Import-Protocol (Copy-Example blanchet "$TestDrive/ownerless.yaml" 'self: a' '')
        $null = $ownerless | Get-SecurityGoal -Standard -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -Match 'self'
    }
}

Describe 'New-SecurityGoal' {
    It 'reads what a goal prints' {
        foreach ($goal in @($blanchet.Goals) + @($bare | Get-SecurityGoal -Standard)) {
            "$($goal.Protocol | New-SecurityGoal "$goal")" | Should -BeExactly "$goal"
        }
    }

    It 'takes a name and an expected verdict, which cannot be Inconclusive' {
        $result = $blanchet |
            New-SecurityGoal 'Resp2(n, a, b, k, s)' $false -Name runs -Expected violated |
            Test-SecurityGoal
        $result.Name, $result.Verdict, $result.Passed | Should -Be runs, Violated, $true
        { $blanchet | New-SecurityGoal 'Resp2(n, a, b, k, s)' false -Expected Inconclusive } |
            Should -Throw '*Inconclusive*'
    }

    It 'refuses the extended language, with the reason' {
        { $blanchet | New-SecurityGoal 'Resp2(n, a, b, k, s)' 'Xmit(n)' -ErrorAction Stop } |
            Should -Throw '*characteristic skeleton*Test-Skeleton*'
    }
}

Describe 'A protocol with no goals' {
    It 'is tested on its standard goals, with a word on that' {
        $results = $bare | Test-SecurityGoal -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -Match 'no goals.*standard goals'
        ($results | Where-Object Name -Like Init.*).Passed | Select-Object -Unique | Should -BeTrue
        ($results | Where-Object Name -In Resp.secrecy.nb, Resp.agreement.Init).Verdict | Should -Be Violated, Violated
    }

    It 'gets the same verdicts from both pipelines' {
        $WarningPreference = 'SilentlyContinue'
        ($bare | New-CharacteristicSkeleton | Find-Shape | Test-SecurityGoal).Verdict |
            Should -Be ($bare | Test-SecurityGoal).Verdict
    }
}

Describe 'Test-Protocol' {
    It 'gives findings with their place, and nothing for a sound model' {
        Import-Protocol -Example needham-schroeder-lowe | Test-Protocol | Should -BeNullOrEmpty
        $path = Copy-Example needham-schroeder "$TestDrive/slip.yaml" 'recv: enc(nb, pk(b))' 'recv: enc(nb, a, pk(b))'
        $finding = Import-Protocol $path | Test-Protocol | Where-Object Code -EQ CannotFinish
        $written = Select-String -LiteralPath $path -SimpleMatch 'enc(nb, a, pk(b))'
        $finding.Source.Path, $finding.Source.Line | Should -Be $path, $written.LineNumber
    }
}
