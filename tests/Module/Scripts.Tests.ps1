BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $blanchet = Import-Protocol -Example blanchet
    $results = $blanchet | Test-SecurityGoal
    $verdicts = 'Achieved', 'Achieved', 'Achieved', 'Violated', 'Violated'

    function Copy-Serialized {
        $serializer = [Management.Automation.PSSerializer]
        $input | ForEach-Object { $serializer::Deserialize($serializer::Serialize($_)) }
    }
}

Describe 'A script' {
    It 'can run and show everything in strict mode' {
        $session = New-Session
        $screen = Invoke-InSession $session @'
Set-StrictMode -Version Latest
$protocol = Import-Protocol -Example blanchet
$shapes = $protocol | New-CharacteristicSkeleton | Find-Shape
$results = $shapes | Test-SecurityGoal
$protocol, $protocol.Roles, $shapes[0].Strands, $results, $results[4].Attack, $results[4].Analysis.Tree |
    ForEach-Object { $_ | Out-String }
'@
        $session.Dispose()
        $patterns = 'blanchet +Init, Resp +5', 'Init +2 +send', 'responder-secrecy +Violated', 'An attack on',
            'the starting point'
        foreach ($shown in $patterns) {
            "$screen" | Should -Match $shown
        }
    }

    It 'can share one protocol between threads' {
        $shared = Import-Protocol -Example blanchet
        $answers = 1..4 | ForEach-Object -Parallel {
            Import-Module $using:Manifest
            $verdicts = ($using:shared | Test-SecurityGoal).Verdict
            $finishes = ($using:shared | Test-SecurityGoal -Standard -Name Resp.finishes).Passed
            "$verdicts $finishes"
        }
        $answers | Should -Be (@("$verdicts True") * 4)
    }

    It 'can index and print every list that an object has' {
        $results[4].Counterexample.Strands[1].Nodes[0].Message | Should -Be s
        $properties = [ProtocolGoals.Protocol].Assembly.GetExportedTypes() |
            Where-Object { -not $_.IsGenericType } |
            ForEach-Object GetProperties
        $properties | Where-Object { $_.PropertyType.Name -match '^I(ReadOnlyList|ReadOnlyCollection|Enumerable)' } |
            ForEach-Object { "$($_.DeclaringType).$($_.Name)" } |
            Should -BeNullOrEmpty -Because 'a public list is a ValueCollection'
    }

    It 'gets verdicts by name from ConvertTo-Json, at any depth' {
        ($results | ConvertTo-Json -WarningAction SilentlyContinue | ConvertFrom-Json).Verdict |
            Should -BeExactly $verdicts
        $deep = $results[4] | ConvertTo-Json -Depth 100 -WarningAction Stop | ConvertFrom-Json
        $deep.Protocol.Name, $deep.Expected, $deep.Attack.Steps[0].Action | Should -BeExactly blanchet, Violated, Send
    }

    It 'meets no cycle and no bare number of an enum in the JSON of any type' {
        function Find-Fault([type] $Type, [type[]] $Path) {
            if ($Type.IsGenericType) { return $Type.GetGenericArguments() | ForEach-Object { Find-Fault $_ $Path } }
            if ($Type.Assembly -ne [ProtocolGoals.Protocol].Assembly) { return }
            if ($Type -in $Path) { return "a cycle: $($Path.Name) $($Type.Name)" }
            if ($Type.IsEnum -and -not $Type.IsDefined([Newtonsoft.Json.JsonConverterAttribute], $false)) {
                return "a bare enum: $Type"
            }
            $Type.GetProperties('Public, Instance') |
                Where-Object { -not $_.IsDefined([Newtonsoft.Json.JsonIgnoreAttribute], $true) } |
                ForEach-Object { Find-Fault $_.PropertyType ($Path + $Type) }
        }

        [ProtocolGoals.Protocol].Assembly.GetExportedTypes() |
            Where-Object { -not $_.IsGenericType } |
            ForEach-Object { Find-Fault $_ @() } |
            Should -BeNullOrEmpty
    }

    It 'gets readable cells from Export-Csv' {
        $results | Export-Csv "$TestDrive/results.csv"
        $rows = Import-Csv "$TestDrive/results.csv"
        $rows.Verdict | Should -Be $verdicts
        $rows[3].Protocol, $rows[3].Assumptions | Should -Be blanchet, 'Unq(k), Non(sk(a)), Non(inv(pk(b)))'
    }

    It 'holds on to no analysis that it has let go' {
        $session = New-Session
        $alive = Invoke-InSession $session @'
$kept = Import-Protocol -Example blanchet
$references = 1..40 |
    ForEach-Object { $kept; Import-Protocol -Example blanchet } |
    Find-Shape |
    Test-SecurityGoal |
    ForEach-Object {
        [WeakReference]::new($_.Analysis)
        if ($_.Protocol -ne $kept) { [WeakReference]::new($_.Protocol) }
    }
1..3 | ForEach-Object { [GC]::Collect(); [GC]::WaitForPendingFinalizers() }
$references.Count
@($references | Where-Object IsAlive).Count
'@
        $session.Dispose()
        $alive[0] | Should -Be 600
        [int] $alive[1] | Should -BeLessThan 20 -Because 'only the last objects of a pipeline may linger in the engine'
    }
}

Describe 'Another process' {
    BeforeAll {
        $own = $blanchet | New-SecurityGoal 'Resp2(n, a, b, k, s) and Non(sk(a))' 'exists m. Init1(m, a = a)' -Name own
        $lowe = Import-Protocol -Example needham-schroeder-lowe
        $jobs = @(
            Start-Job { Import-Module $using:Manifest; $using:blanchet | Test-SecurityGoal }
            $own, $lowe.Goals[0] | Start-Job {
                Import-Module $using:Manifest
                $input | New-CharacteristicSkeleton | Find-Shape | Test-SecurityGoal
            }
        )
        $returned = $jobs | Wait-Job | ForEach-Object { Receive-Job $_ -Wait -AutoRemoveJob -ErrorAction Stop }
    }

    It 'decides a protocol or goal that was sent to it, and its results can be read' {
        $returned.Verdict | Should -Be ($verdicts + @('Achieved', 'Achieved'))
        $failed = $returned[3]
        $failed.PSTypeNames[0] | Should -BeLike Deserialized.*
        $failed.Name, $failed.Protocol.Name, $failed.Passed, $failed.Reason |
            Should -Be $results[3].Name, blanchet, $true, $results[3].Reason
        "$($failed.Goal.Source)" | Should -Be "$($results[3].Goal.Source)"
        $failed.Attack.Steps[0].Actor, $failed.Counterexample.Strands[1].Parameters.b | Should -Be Init, c
    }

    It 'gives results that show as they do here' {
        $returned[0..4] | Format-Screen | Should -Be ($results | Format-Screen)
        $returned[3].Counterexample, $returned[3].Attack, $returned[3].Goal | Format-Screen |
            Should -Be ($results[3].Counterexample, $results[3].Attack, $results[3].Goal | Format-Screen)
    }

    It 'gives results that go into one report, and into an assertion' {
        $returned | Export-ProtocolReport "$TestDrive/report.json"
        (Import-ProtocolReport "$TestDrive/report.json").Name | Should -Be $returned.Name
        $returned | Assert-SecurityGoal | Should -BeNullOrEmpty
        "$($returned[4] | Get-Execution)" | Should -Be "$($results[4].Attack)"
    }
}

Describe 'A serialized' {
    It 'protocol binds to typed parameters, with its choices, places and standard goals' {
        $copy = Import-Protocol -Example needham-schroeder -Choices Independent | Copy-Serialized
        $goal = Get-SecurityGoal -Protocol $copy -Name responder-secrecy
        $goal.Protocol.Choices, $goal.Expected | Should -Be Independent, Violated
        "$($goal.Source)" | Should -Be "$($copy.Goals[-1].Source)"
        ($copy | Get-SecurityGoal Resp.finishes -Standard | Copy-Serialized | Test-SecurityGoal).Passed | Should -BeTrue
        ($copy | New-SecurityGoal 'Init1(n, a, b, na)' 'Unq(na)' | Test-SecurityGoal).Verdict | Should -Be Achieved
    }

    It 'result is judged by its evidence, and not by its members' {
        $copy = $blanchet | New-SecurityGoal 'Resp2(n, a, b, k, s)' 'a = b' | Test-SecurityGoal | Copy-Serialized
        $copy.Passed, $copy.Verdict = $true, 'Achieved'
        { $copy | Assert-SecurityGoal } | Should -Throw '*is Violated*'
    }

    It 'skeleton is refused, with what to send instead' {
        { $results[4].Counterexample | Copy-Serialized | Find-Shape -ErrorAction Stop } |
            Should -Throw '*Send its goal*'
    }
}
