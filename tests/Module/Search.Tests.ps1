BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $blanchet = Import-Protocol -Example blanchet
    $endless = Import-Protocol -Text $EndlessModel

    # The reply can come from either of two roles, and the goal allows only one.
    $forked = Import-Protocol -Text @'
protocol: forked
roles:
  Init:
    vars: { x: nonce, k: skey }
    fresh: [x]
    trace:
      - send: enc("ask", x, k)
      - recv: enc("reply", x, k)
  Resp:
    vars: { x: nonce, k: skey }
    trace:
      - recv: enc("ask", x, k)
      - send: enc("reply", x, k)
  Proxy:
    vars: { x: nonce, k: skey }
    trace:
      - recv: enc("ask", x, k)
      - send: (x, enc("reply", x, k))
goals:
  answered:
    if: Init2(n, x, k) and Non(k)
    then: exists m. Resp2(m, x, k)
'@
}

Describe 'Find-Shape' {
    It 'ends an unfinished search with its start, and names the limit <Limit>' -ForEach @(
        @{ Limit = 'MaxStrands'; Limits = @{ MaxStrands = 3 } }
        @{ Limit = 'MaxSteps'; Limits = @{ MaxSteps = 8 } }
        @{ Limit = 'TimeoutSeconds'; Limits = @{ TimeoutSeconds = 0.3; MaxStrands = 500; MaxSteps = 1e9 } }
    ) {
        $found = @($endless.Goals | Find-Shape @Limits -WarningVariable warnings -WarningAction SilentlyContinue)
        $found[-1].Status, $found[-1].Strands.Count, $found[-1].Analysis.IsComplete | Should -Be Unfinished, 1, $false
        @($found | Where-Object Status -EQ Shape).Count | Should -Be ($found.Count - 1)
        "$warnings" | Should -Match "-$Limit"
        ($found | Test-SecurityGoal).Verdict | Should -Be Inconclusive
        ($endless | Test-SecurityGoal @Limits).Reason | Should -Match "-$Limit"
    }

    It 'carries a goal that has no skeleton through to its verdict' {
        $start = $blanchet | New-SecurityGoal 'Init1(n, a, b, k) and Non(k)' 'a = b' | New-CharacteristicSkeleton
        $start.Status, ($start | Find-Shape).Status, ($start | Find-Shape | Test-SecurityGoal).Verdict |
            Should -Be Impossible, Dead, Vacuous
    }

    It 'searches from the points of view of a protocol' {
        $shape = Import-Protocol -Text @'
(defprotocol p basic
  (defrole sender (vars (n text) (k skey)) (trace (send (enc n k))))
  (defrole receiver (vars (n text) (k skey)) (trace (recv (enc n k)))))
(defskeleton p (vars (k skey)) (defstrand receiver 1 (k k)) (non-orig k))
'@ | Find-Shape
        $shape.Strands.Role.Name | Should -Be receiver, sender
        { $shape | Test-SecurityGoal -ErrorAction Stop } | Should -Throw '*no conclusion*'
    }

    It 'gives the same output on any number of threads' {
        $goals = Import-Protocol -Example otway-rees, blanchet, needham-schroeder | Get-SecurityGoal
        $one, $many = 1, 5 | ForEach-Object {
            $goals | Find-Shape -ThrottleLimit $_ -MaxStrands 6 -WarningAction SilentlyContinue | Out-String
        }
        $many | Should -BeExactly $one
        ($goals | Test-SecurityGoal -ThrottleLimit 5).Goal | Should -Be $goals
    }
}

Describe 'Test-SecurityGoal' {
    BeforeAll {
        $shapes = $forked.Goals | Find-Shape
        $harmless = $shapes | Where-Object { $_.Strands.Role -contains 'Resp' }
    }

    It 'gives one result for all the shapes of a goal' {
        $shapes.Count | Should -Be 2
        ($shapes | Test-SecurityGoal).Verdict | Should -Be Violated
    }

    It 'is not misled by <What>' -ForEach @(
        @{ What = 'a filter on shapes'; Pipeline = { $harmless } }
        @{ What = 'a search from one shape'; Pipeline = { $harmless | Find-Shape } }
        @{
            What = 'a search from the hull of one shape'
            Pipeline = { $harmless | Get-SkeletonHull | Find-Shape | Find-Shape }
        }
        @{
            What = 'a search from one branch'
            Pipeline = {
                $harmless.Analysis.Tree.Skeleton | Where-Object { $_.Strands.Role -contains 'Resp' } | Find-Shape
            }
        }
    ) {
        (& $Pipeline | Test-SecurityGoal).Verdict | Should -Be Violated
    }

    It 'decides the goal of a result again, under new limits' {
        $cut = $blanchet | Test-SecurityGoal -Name initiator-authentication -MaxStrands 1
        $cut.Verdict, $cut.Passed, ($cut | Test-SecurityGoal).Verdict | Should -Be Inconclusive, $false, Achieved
    }

    It 'names what it cannot take, and goes on' {
        (42, $blanchet.Goals[0] | Test-SecurityGoal -ErrorVariable errors -ErrorAction SilentlyContinue).Verdict |
            Should -Be Achieved
        "$errors" | Should -Match 'System.Int32'
    }
}

Describe 'A long search by <_>' -ForEach 'Find-Shape', 'Test-SecurityGoal' {
    It 'shows progress, and stops when it is told to' {
        $session = New-Session
        try {
            $limits = @{ InputObject = $endless.Goals; MaxStrands = 1000; MaxSteps = 1e9; TimeoutSeconds = 1e6 }
            $null = $session.AddCommand($_).AddParameters($limits)
            $running = $session.BeginInvoke()
            while (-not $session.Streams.Progress.Count -and -not $running.IsCompleted) { Start-Sleep -Milliseconds 50 }
            $session.Streams.Progress[0].StatusDescription | Should -Match 'started: \d+ skeletons'
            $session.Stop()
            $session.InvocationStateInfo.State | Should -Be Stopped
            $session.Streams.Error | Should -BeNullOrEmpty
        }
        finally { $session.Dispose() }
    }
}
