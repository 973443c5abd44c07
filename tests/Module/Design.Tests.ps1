BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $blanchet, $corrected, $login, $receipt =
    'blanchet', 'blanchet-corrected', 'signed-login', 'signed-receipt' | ForEach-Object { Import-Protocol -Example $_ }
    $quietly = @{ WarningVariable = 'warnings'; WarningAction = 'SilentlyContinue' }
}

Describe 'Get-StrongestGoal' {
    It 'gives the same goal for <What>' -ForEach @(
        @{ What = 'a goal'; Pipeline = { $blanchet | Get-SecurityGoal responder-authentication } }
        @{ What = 'its skeleton'; Pipeline = { $blanchet | New-CharacteristicSkeleton responder-authentication } }
        @{ What = 'its shapes'; Pipeline = { $blanchet | Get-SecurityGoal responder-authentication | Find-Shape } }
        @{ What = 'its result'; Pipeline = { $blanchet | Test-SecurityGoal -Name responder-authentication } }
    ) {
        $goal = & $Pipeline | Get-StrongestGoal
        $goal.Then | Should -BeExactly 'exists m, c. Init1(m, a = a, b = c, k = k) and Preceq(m, n@1)'
        $blanchet | New-SecurityGoal -If $goal.If -Then $goal.Then | Should -Achieve
    }

    It 'gives one goal for all the shapes of a search, and shows each disjunct on a line of its own' {
        $shapes = Import-Protocol -Example otway-rees | Get-SecurityGoal initiator-key-from-server | Find-Shape
        $goal = $shapes | Get-StrongestGoal
        $shapes.Count | Should -BeGreaterThan 1
        $goal | Should -HaveCount 1
        @($goal | Format-Screen) -match '^ +(then:|or) \(' | Should -HaveCount $shapes.Count
    }

    It 'gives a warning and no goal when the search is cut off' {
        $blanchet | Get-StrongestGoal -Name responder-authentication -MaxSteps 1 @quietly | Should -BeNullOrEmpty
        "$warnings" | Should -Match '-MaxSteps 1'
    }
}

Describe 'Find-MinimalAssumption' {
    It 'lists the assumptions of Blanchet''s initiator, each with its attack' {
        $set = $blanchet | Get-SecurityGoal initiator-authentication | Find-MinimalAssumption
        $set.Assumptions | Should -Be 'Unq(k)', 'Non(inv(pk(b)))'
        $set.Attacks['Non(inv(pk(b)))'].CompromisedKeys | Should -Contain 'inv(pk(b))'
        $set.Goal | Should -Achieve
    }

    It 'finds with -Suggest what the goal does not state, and says so without' {
        $goal = $blanchet | New-SecurityGoal -If 'Init2(n, a, b, k, s)' -Then 'exists m. Resp2(m, a, b, k, s)'
        ($goal | Find-MinimalAssumption -Suggest).Assumptions | Should -Be 'Unq(k)', 'Non(inv(pk(b)))'
        $goal | Find-MinimalAssumption @quietly | Should -BeNullOrEmpty
        "$warnings" | Should -Match '-Suggest'
    }
}

Describe 'Compare-Protocol' {
    It 'takes the two versions <How>' -ForEach @(
        @{ How = 'by position'; Pipeline = { Compare-Protocol $blanchet $corrected -Name responder-* } }
        @{ How = 'from the pipeline'; Pipeline = { $blanchet, $corrected | Compare-Protocol -Name responder-* } }
        @{ How = 'with the second piped'; Pipeline = { $corrected | Compare-Protocol $blanchet -Name responder-* } }
        @{
            How = 'with the first piped'
            Pipeline = { $blanchet | Compare-Protocol -Difference $corrected -Name responder-* }
        }
    ) {
        $rows = & $Pipeline
        $rows.Change | Should -Be Same, Stronger, Stronger
        $rows[2].Before, $rows[2].After, $rows[2].Attack.Skeleton.Protocol.Name |
            Should -Be Violated, Achieved, blanchet
    }

    It 'refuses one version, or three' {
        { $blanchet | Compare-Protocol -ErrorAction Stop } | Should -Throw '*got 1*'
        { $login | Compare-Protocol $blanchet $corrected -ErrorAction Stop } | Should -Throw '*got 3*'
    }
}

Describe 'Convert-SecurityGoal' {
    It 'carries goals along a given map' {
        $lowe = Import-Protocol -Example needham-schroeder-lowe
        $goal = $login | Convert-SecurityGoal $lowe -RoleMap @{ server = 'Resp'; User = 'Init' } `
            -NodeMap @{ Server = 2, 3 } -ParameterMap @{ 'User.challenge' = 'na'; challenge = 'nb' }
        $goal.Protocol.Name, $goal.If, $goal.Then |
            Should -Be @(
                $lowe.Name
                'Resp3(n, a = a, b = b, nb = challenge) and Non(sk(a))'
                'exists m. Init3(m, a = a, b = b, na = challenge)'
            )
    }

    It 'refuses <Map>' -ForEach @(
        @{ Map = 'nodes out of direction'; Arguments = @{ NodeMap = @{ Init = 2, 1 } }; Message = '*direction*' }
        @{
            Map = 'swapped roles'
            Arguments = @{ RoleMap = @{ Init = 'Resp'; Resp = 'Init' } }
            Message = '*direction and order*'
        }
        @{
            Map = 'nodes that are not numbers'
            Arguments = @{ NodeMap = @{ Init = 'first' } }
            Message = '*Init = 2, 3*'
        }
        @{
            Map = 'two roles for one'
            Arguments = @{ RoleMap = @{ Init = 'Init', 'Resp' } }
            Message = '*-RoleMap has no usable value*'
        }
    ) {
        { $blanchet | Convert-SecurityGoal -To $corrected @Arguments -ErrorAction Stop } | Should -Throw $Message
    }

    It 'goes on after a goal that it cannot carry' {
        $goals = $login, $blanchet |
            Convert-SecurityGoal -To $corrected -ErrorVariable errors -ErrorAction SilentlyContinue
        $goals.Name | Should -Be $blanchet.Goals.Name
        "$errors" | Should -Match "signed-login.yaml:\d+:\d+: 'login' cannot be carried"
    }
}

Describe 'Join-Protocol' {
    It 'takes its protocols <How>' -ForEach @(
        @{ How = 'from the pipeline'; Pipeline = { $login, $receipt | Join-Protocol } }
        @{ How = 'as a list'; Pipeline = { Join-Protocol $login, $receipt } }
        @{ How = 'one after another'; Pipeline = { Join-Protocol $login $receipt } }
        @{ How = 'in both ways'; Pipeline = { $login | Join-Protocol $receipt } }
    ) {
        (& $Pipeline | Test-SecurityGoal).Verdict | Should -Be Violated, Achieved
    }

    It 'joins nothing when a model could not be read' {
        $paths = "$Root/docs/examples/signed-login.yaml", "$TestDrive/missing.yaml"
        Import-Protocol $paths -ErrorAction SilentlyContinue |
            Join-Protocol -ErrorVariable errors -ErrorAction SilentlyContinue | Should -BeNullOrEmpty
        "$errors" | Should -Match 'Nothing was joined'
    }

    It 'gives a protocol that can be exported as <_>' -ForEach Yaml, Cpsa {
        $text = Join-Protocol $login $receipt | Export-Protocol -Format $_
        (Import-Protocol -Text $text | Test-SecurityGoal).Verdict | Should -Be Violated, Achieved
    }
}

Describe 'Find-ProtocolRepair' {
    It 'finds the paper''s correction for <What>' -ForEach @(
        @{ What = 'a protocol'; Pipeline = { $blanchet } }
        @{ What = 'its results'; Pipeline = { $blanchet | Test-SecurityGoal } }
        @{
            What = 'a goal of the moment'
            Pipeline = { $blanchet | New-SecurityGoal 'Resp1(n, a, b, k) and Non(sk(a))' 'exists m. Init1(m, a, b, k)' }
        }
    ) {
        $repair = & $Pipeline | Find-ProtocolRepair -TotalSeconds 600
        $repair.Protocol.Roles.Trace | Should -Be $corrected.Roles.Trace
        $repair.Changes.After | Should -Be 'enc(enc(k, b, sk(a)), pk(b))', 'enc(enc(k, b, sk(a)), pk(b))'
        $repair.Protocol | Test-SecurityGoal -Quiet | Should -BeTrue
    }

    It 'gives a protocol that can be exported as <_>' -ForEach Yaml, Cpsa {
        $repair = Import-Protocol -Example needham-schroeder | Find-ProtocolRepair -TotalSeconds 600
        $text = $repair.Protocol | Export-Protocol -Format $_
        Import-Protocol -Text $text | Get-SecurityGoal | Should -Achieve
    }

    It 'mends what it can of the standard goals, and says what is left' {
        $repair = $blanchet | Find-ProtocolRepair -Standard -TotalSeconds 600 @quietly
        $repair.Unmended | Should -Be Resp.injective-agreement.Init
        "$warnings" | Should -Match 'Resp.injective-agreement.Init'
        $blanchet | Find-ProtocolRepair -Standard -Partial:$false -TotalSeconds 600 @quietly | Should -BeNullOrEmpty
    }

    It 'writes no more than -MaxRepairs' {
        Join-Protocol $login $receipt | Find-ProtocolRepair -MaxRepairs 2 -TotalSeconds 600 | Should -HaveCount 2
    }

    It 'names the goal that stands in the way' {
        Import-Protocol -Example yahalom | Find-ProtocolRepair -MaxEdits 1 -TotalSeconds 600 @quietly |
            Should -BeNullOrEmpty
        "$warnings" | Should -Match '-MaxEdits 1.*initiator-key-confirmation'
    }
}

Describe 'A long search by <_>' -ForEach @(
    'Get-StrongestGoal', 'Find-MinimalAssumption', 'Find-ProtocolRepair', 'Compare-Protocol'
) {
    It 'shows progress, and stops when it is told to' {
        $endless = Import-Protocol -Text $EndlessModel
        $arguments = @{ InputObject = $endless, $endless; MaxStrands = 1000; MaxSteps = 1e9; TimeoutSeconds = 1e6 }
        $session = New-Session
        try {
            $running = $session.AddCommand($_).AddParameters($arguments).BeginInvoke()
            while (-not $session.Streams.Progress.Count -and -not $running.IsCompleted) { Start-Sleep -Milliseconds 50 }
            $session.Streams.Progress[0].Activity | Should -Be $_
            $session.Stop()
            $session.InvocationStateInfo.State | Should -Be Stopped
            $session.Streams.Error | Should -BeNullOrEmpty
        }
        finally { $session.Dispose() }
    }
}

Describe 'An endless search by <_>' -ForEach 'Find-MinimalAssumption', 'Find-ProtocolRepair' {
    It 'ends at -TotalSeconds, and says so' {
        Import-Protocol -Text $EndlessModel |
            & $_ -MaxStrands 1000 -MaxSteps 1e9 -TimeoutSeconds 1e6 -TotalSeconds 0.3 @quietly |
            Should -BeNullOrEmpty
        "$warnings" | Should -Match '-TotalSeconds 0.3'
    }
}

Describe 'The answers of <Cmdlet>' -ForEach @(
    @{ Cmdlet = 'Find-MinimalAssumption'; Shown = 'without it: The adversary learns s.'; Field = '"Unq(k)"' }
    @{
        Cmdlet = 'Find-ProtocolRepair'
        Shown = '+ enc(enc(k, b, sk(a)), pk(b))'
        Field = '"After":"enc(enc(k, b, sk(a)), pk(b))"'
    }
    @{ Cmdlet = 'Compare-Protocol'; Shown = 'Stronger     The adversary learns s.'; Field = '"Change":"Stronger"' }
) {
    BeforeAll { $answers = $blanchet, $corrected | & $Cmdlet -WarningAction SilentlyContinue }

    It 'fit 80 columns' {
        $lines = $answers | Out-String -Width 200 -Stream |
            ForEach-Object { [Management.Automation.Internal.StringDecorated]::new($_).ToString('PlainText').TrimEnd() }
        $lines -join "`n" | Should -Match ([regex]::Escape($Shown))
        $lines | Where-Object Length -GT 80 | Should -BeNullOrEmpty
    }

    It 'convert to JSON' {
        $answers | ConvertTo-Json -Depth 10 -Compress -WarningAction Stop | Should -Match ([regex]::Escape($Field))
    }

    It 'show the same after crossing to another process' {
        $serialized = [Management.Automation.PSSerializer]::Serialize($answers)
        $copies = [Management.Automation.PSSerializer]::Deserialize($serialized)
        $copies | Format-Screen | Should -Be ($answers | Format-Screen)
    }
}

Describe 'A party that opens a commitment later' {
    BeforeAll {
        $cases = "$PSScriptRoot/../ProtocolGoals.Tests/Cases/commands"
        $first, $byHand = Import-Protocol "$cases/repair-and-convert-check-too-early.yaml"
        $answered = 'exists m. Init2(m, a = a, nb = nb)'
    }

    It 'accepts anything there in a goal from the prompt' {
        $goal = $byHand | New-SecurityGoal -If 'Resp3(n, a = a, nb = nb) and Non(inv(pk(a)))' -Then $answered @quietly
        ($goal | Test-SecurityGoal).Verdict | Should -Be Violated
        $warnings | Should -BeNullOrEmpty
    }

    It 'accepts anything there in a converted goal' {
        ($first | Convert-SecurityGoal -To $byHand | Test-SecurityGoal).Verdict | Should -Be Violated
    }

    It 'causes a warning if a goal names what is inside' {
        $null = $byHand | New-SecurityGoal -If 'Resp3(n, a = a, nb = nb, na = na)' -Then $answered @quietly
        "$warnings" | Should -Match "cannot yet check the part that has 'na'"
    }
}
