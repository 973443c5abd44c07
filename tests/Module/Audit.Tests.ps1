BeforeDiscovery {
    $failing = @(
        @{ What = 'an unexpected verdict'; Folder = 'broken'; Message = '*responder-secrecy*' }
        @{ What = 'a model that cannot be read'; Folder = 'unreadable'; Message = '*incomplete*bad.yaml*' }
        @{ What = 'a goal that cannot be read'; Folder = 'partial'; Message = '*incomplete*partial.scm:3:*' }
        @{ What = 'a folder with no model'; Folder = 'empty'; Message = '*holds no model*' }
        @{ What = 'a missing folder'; Folder = 'missing'; Message = '*does not exist*' }
    )
}

BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $null = 'sound', 'broken', 'unreadable' | ForEach-Object { Copy-Example blanchet "$TestDrive/$_/good.yaml" }
    $broken = Copy-Example needham-schroeder "$TestDrive/broken/login.yaml" 'expect: violated' ''
    $null = Copy-Example blanchet "$TestDrive/unreadable/bad.yaml" 'trace:' 'trase:'
    $null = New-Item "$TestDrive/empty", "$TestDrive/partial" -ItemType Directory
    Set-Content "$TestDrive/partial/partial.scm" @(
        '(defprotocol p basic (defrole r (vars (n text)) (trace (send n))))'
        '(defgoal p (forall ((z strd)) (implies (p "r" z 1) (p "r" z 1))))'
        '(defgoal p (forall ((z strd)) (implies (p "nobody" z 1) (false))))'
    )
}

Describe 'An audit' {
    It 'passes when every goal has its expected verdict' {
        Test-SecurityGoal -Path "$TestDrive/sound" -Quiet | Should -BeExactly $true
        Test-SecurityGoal "$TestDrive/sound" | Assert-SecurityGoal | Should -BeNullOrEmpty
    }

    It 'fails on <What>, wherever in the pipeline the models are read' -ForEach $failing {
        $path = "$TestDrive/$Folder"
        Test-SecurityGoal -Path $path -Quiet -ErrorAction Ignore | Should -BeExactly $false
        Import-Protocol $path -ErrorAction Ignore | Test-SecurityGoal -Quiet | Should -BeExactly $false
        { Assert-SecurityGoal -Path $path } | Should -Throw $Message
        { Import-Protocol $path -ErrorAction Ignore | Get-SecurityGoal | Assert-SecurityGoal } | Should -Throw $Message
        { Test-SecurityGoal -Path $path -ErrorAction Ignore | Assert-SecurityGoal } | Should -Throw $Message
    }

    It 'tests the other goals of a file with a faulty one, and fails even in a later pipeline' {
        $results = Test-SecurityGoal -Path "$TestDrive/partial" -ErrorAction SilentlyContinue -ErrorVariable faults
        $results.Verdict | Should -Be 'Achieved'
        $faults.Count | Should -Be 1
        $protocol = Import-Protocol "$TestDrive/partial" -ErrorAction Ignore
        { $protocol | Assert-SecurityGoal } | Should -Throw "*incomplete*no role 'nobody'*"
        { $protocol.Goals | Assert-SecurityGoal } | Should -Throw "*incomplete*no role 'nobody'*"
    }

    It 'fails when it finds no goal, or not one that it was asked for' {
        Test-SecurityGoal -Path "$TestDrive/sound" -Name none* -Quiet -WarningAction SilentlyContinue |
            Should -BeExactly $false
        Test-SecurityGoal -Path "$TestDrive/sound" -Name initiator-secrecy, none -Quiet -ErrorAction Ignore |
            Should -BeExactly $false
        { @() | Assert-SecurityGoal } | Should -Throw 'No goal was found*'
        { $null | Assert-SecurityGoal } | Should -Throw 'No goal was found*'
    }

    It 'is not failed by the errors of an earlier pipeline' {
        Import-Protocol "$TestDrive/missing" -ErrorAction Ignore
        Test-SecurityGoal -Path "$TestDrive/sound" -Quiet | Should -BeTrue
    }

    It 'tells each failed goal with its line and its attack' {
        $failure = { Assert-SecurityGoal -Path $broken } | Should -Throw -ErrorId 'GoalFailed*' -PassThru
        $line = (Select-String -LiteralPath $broken -Pattern 'responder-secrecy:').LineNumber
        $expected = "3 of 7 goals failed.*login.yaml:${line}:*responder-secrecy*then: false*The adversary decrypts*"
        "$failure" | Should -BeLike $expected
        $failure.TargetObject.Count | Should -Be 3
    }
}

Describe 'A script under pwsh -File' {
    It 'exits with <Code> after: <Line>' -ForEach @(
        @{ Code = 0; Line = 'Assert-SecurityGoal -Path sound' }
        @{ Code = 1; Line = 'Assert-SecurityGoal -Path broken' }
        @{
            Code = 1
            Line = 'function Check { Import-Protocol unreadable | Assert-SecurityGoal }; 1 | ForEach-Object { Check }'
        }
        @{ Code = 1; Line = '@() | Assert-SecurityGoal -ErrorAction Continue' }
        @{ Code = 1; Line = 'exit -not (Test-SecurityGoal -Path unreadable -Quiet)' }
    ) {
        $run = Invoke-Shell "Import-Module `$Manifest; Set-Location `$PSScriptRoot`n$Line`n'went' + ' on'"
        $run.ExitCode | Should -Be $Code -Because $run.Text
        $run.Lines -contains 'went on' | Should -Be ($Code -eq 0)
    }
}

Describe "The build script's audit" {
    It 'exits with <Code> for <Model>' -ForEach @(
        @{ Model = 'needham-schroeder'; Code = 0; Shows = 'An attack on responder-secrecy' }
        @{ Model = './broken/login.yaml'; Code = 1; Shows = 'Unexpected verdicts: 3' }
        @{ Model = 'unreadable'; Code = 1; Shows = 'bad.yaml:\d+:\d+' }
    ) {
        $audit = '"$(Split-Path $Manifest)/src/Build/Invoke-Audit.ps1"'
        $run = Invoke-Shell "Set-Location `$PSScriptRoot; & $audit $Model; exit `$LASTEXITCODE"
        $run.ExitCode | Should -Be $Code -Because $run.Text
        $run.Text | Should -Match $Shows
    }
}
