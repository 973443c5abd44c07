BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $Flawed = Get-Content -Raw "$Root/docs/examples/blanchet.yaml"
    $Repaired = $Flawed.Replace('enc(k, sk(a))', 'enc(k, b, sk(a))')
    $Results = Import-Protocol -Example blanchet | Test-SecurityGoal
}

Describe 'Report cmdlets' {
    BeforeEach { Push-Location (New-Item -ItemType Directory "$TestDrive/$(New-Guid)") }
    AfterEach { Pop-Location }

    Context 'Export-ProtocolReport' {
        It 'writes <Format> for <File>, and gives the same text without a path' -ForEach @(
            @{ File = 'a [1].HTML'; Format = 'Html'; Start = '<!DOCTYPE html>' }
            @{ File = 'a.md'; Format = 'Markdown'; Start = '# Security goals' }
            @{ File = 'a.json'; Format = 'Json'; Start = "{`n  `"format`": 2" }
            @{ File = 'a.sarif.json'; Format = 'Sarif'; Start = "{`n  `"`$schema`"" }
            @{ File = 'a.xml'; Format = 'JUnit'; Start = '<?xml' }
        ) {
            $Results | Export-ProtocolReport $File | Should -BeNullOrEmpty
            $text = Get-Content -Raw -LiteralPath $File
            $text.Substring(0, $Start.Length) | Should -BeExactly $Start
            Export-ProtocolReport -InputObject $Results -Format $Format | Should -BeExactly $text
        }

        It 'writes JUnit that follows its schema, with passes, failures and errors' {
            Set-Content good.yaml $Flawed.Replace('expect: violated', '')
            Set-Content bad.yaml 'protocol: nothing'
            Import-Protocol *.yaml -ErrorAction SilentlyContinue | Test-SecurityGoal | Export-ProtocolReport a.xml
            $junit = [xml] (Get-Content -Raw a.xml)
            $null = $junit.Schemas.Add($null, "$Root/.artifacts/modules/Pester/6.2.0/schemas/JUnit4/junit_schema_4.xsd")

            { $junit.Validate($null) } | Should -Not -Throw
            $junit.testsuites.tests, $junit.testsuites.failures, $junit.testsuites.errors | Should -Be 6, 2, 1
            $junit.testsuites.SetAttribute('invented', 'yes')
            { $junit.Validate($null) } | Should -Throw
        }

        It 'writes JSON that PowerShell validates and reads, even with variables that differ only in case' {
            $json = Import-Protocol -Text ($Flawed -creplace '\bs\b', 'K') |
                Test-SecurityGoal |
                Export-ProtocolReport -Format Json
            Test-Json -Json $json -SchemaFile "$Root/docs/schemas/report-2.schema.json" | Should -BeTrue
            ($json | ConvertFrom-Json).results.verdict | Should -Be Achieved, Achieved, Achieved, Violated, Violated
        }

        It 'leaves a file whole under -WhatIf and -NoClobber, and when there are no results' {
            Set-Content a.json 'precious'
            $Results | Export-ProtocolReport a.json -WhatIf
            { $Results | Export-ProtocolReport a.json -NoClobber -ErrorAction Stop } | Should -Throw '*already exists*'
            { @() | Export-ProtocolReport a.json } | Should -Throw '*no results*'
            { Export-ProtocolReport a.json -InputObject $null } | Should -Throw '*no results*'
            Get-Content a.json | Should -Be 'precious'
            (Get-ChildItem -Force).Name | Should -Be 'a.json'
        }

        It 'fails the report if something that is not a result was piped to it' {
            $json = $Results[0], $Results[1].Goal |
                Export-ProtocolReport -Format Json -ErrorAction SilentlyContinue |
                ConvertFrom-Json
            $json.passed | Should -BeFalse
            $json.errors.message | Should -BeLike '*Test-SecurityGoal*'
        }
    }

    Context 'Import-ProtocolReport' {
        It 'gives real results without the model file, whose goals can be tested again' {
            Set-Content login.yaml $Flawed
            Import-Protocol login.yaml | Test-SecurityGoal | Export-ProtocolReport 'a [1].json'
            Remove-Item login.yaml

            $imported = Get-ChildItem | Import-ProtocolReport
            $imported | Should -BeOfType ProtocolGoals.GoalResult
            $imported[4].Attack.ToString() | Should -BeExactly $Results[4].Attack.ToString()
            $imported[4].Goal.Source.Path | Should -BeLike '*login.yaml'
            ($imported.Goal | Test-SecurityGoal).Verdict | Should -Be $Results.Verdict
            $imported | Export-ProtocolReport -Format Json |
                Should -BeExactly (Get-Content -Raw -LiteralPath 'a [1].json')
        }

        It 'refuses all of a report with a forged attack, and goes on to the next file' {
            $Results | Export-ProtocolReport good.json
            (Get-Content -Raw good.json).Replace('inv(pk(c))', 'inv(pk(b))') | Set-Content forged.json

            Import-ProtocolReport *.json -ErrorVariable errors -ErrorAction SilentlyContinue | Should -HaveCount 5
            $errors[0].FullyQualifiedErrorId | Should -BeLike 'AttackRejected*'
            "$($errors[0])" | Should -BeLike '*forged.json*responder-authentication*'
        }

        It 'reads a report that Windows PowerShell saved again as UTF-16 with CRLF' {
            ($Results | Export-ProtocolReport -Format Json).Replace("`n", "`r`n") | Set-Content a.json -Encoding unicode
            (Import-ProtocolReport a.json).Verdict | Should -Be $Results.Verdict
        }

        It 'keeps an incomplete audit from passing after it was saved' {
            Set-Content good.yaml $Flawed
            Set-Content bad.yaml 'protocol: nothing'
            Test-SecurityGoal -Path *.yaml -ErrorAction SilentlyContinue | Export-ProtocolReport a.json

            { Import-ProtocolReport a.json -ErrorAction SilentlyContinue | Assert-SecurityGoal } |
                Should -Throw '*bad.yaml*'
            Import-ProtocolReport a.json -ErrorAction SilentlyContinue |
                Export-ProtocolReport -Format Json |
                Should -BeExactly (Get-Content -Raw a.json)
        }
    }

    Context 'Compare-ProtocolReport' {
        It 'takes a path, a file or results as the baseline' {
            $before = Import-Protocol -Text $Repaired | Test-SecurityGoal
            $before | Export-ProtocolReport baseline.json
            foreach ($baseline in 'baseline.json', (Get-Item baseline.json), $before) {
                $changes = $Results | Compare-ProtocolReport -Baseline $baseline
                $changes | ForEach-Object { "$($_.Protocol) $($_.Name) $($_.Change) $($_.Before) $($_.After)" } |
                    Should -Be @(
                        'blanchet responder-authentication Lost Achieved Violated'
                        'blanchet responder-secrecy Lost Achieved Violated'
                    )
            }

            ($changes[0] | ConvertTo-Json | ConvertFrom-Json).Change | Should -BeExactly 'Lost'
            $changes | Format-Screen |
                Should -Contain 'responder-secrecy         Lost               Achieved          Violated'
            Compare-ProtocolReport baseline.json baseline.json | Should -BeNullOrEmpty
        }

        It 'lists every goal as removed if there are no results' {
            (@() | Compare-ProtocolReport -Baseline $Results).Change | Should -Be (@('Removed') * 5)
        }

        It 'stops for a baseline that is <Case>' -ForEach @(
            @{ Case = 'missing'; Baseline = 'missing.json' }
            @{ Case = 'not a report'; Baseline = 'other.json' }
            @{ Case = 'a folder'; Baseline = '.' }
            @{ Case = 'null'; Baseline = $null }
            @{ Case = 'empty'; Baseline = @() }
        ) {
            Set-Content other.json '{}'
            { $Results | Compare-ProtocolReport -Baseline $Baseline -ErrorAction SilentlyContinue } |
                Should -Throw '*nothing was compared*'
        }

        It 'stops if a model could not be read, though no goal of the baseline changed' {
            Set-Content good.yaml $Flawed
            Set-Content new.yaml 'protocol: nothing'
            $compare = {
                Test-SecurityGoal -Path *.yaml -ErrorAction SilentlyContinue | Compare-ProtocolReport -Baseline $Results
            }
            $compare | Should -Throw '*new.yaml*'
        }
    }

    It 'ends a script with default preferences in failure for <Case>' -ForEach @(
        @{ Case = 'no results'; Command = '@() | Export-ProtocolReport -Format JUnit' }
        @{
            Case = 'a missing baseline'
            Command = '$changes = Compare-ProtocolReport -Baseline (Import-ProtocolReport missing.json)'
        }
    ) {
        $run = Invoke-Shell "Import-Module `$Manifest; $Command; 'went on'"
        $run.ExitCode | Should -Be 1
        $run.Text | Should -BeLike '*no results*'
        $run.Lines | Should -Not -Contain 'went on'
    }

    Context 'Export-Skeleton' {
        It 'writes <Format> for <File>, with every shape in it' -ForEach @(
            @{ File = 'a.svg'; Format = 'Svg'; Each = '<g ' }
            @{ File = 'a.dot'; Format = 'Dot'; Each = 'subgraph ' }
            @{ File = 'a.mmd'; Format = 'Mermaid'; Each = 'participant d\dc0' }
            @{ File = 'a.json'; Format = 'Json'; Each = '"claim"' }
            @{ File = 'a.scm'; Format = 'Cpsa'; Each = '\(defskeleton' }
        ) {
            $shapes = $Results.Goal | Find-Shape
            $shapes | Export-Skeleton $File
            [regex]::Matches((Get-Content -Raw $File), $Each) | Should -HaveCount 5
            $shapes | Export-Skeleton -Format $Format | Should -BeExactly (Get-Content -Raw $File)
        }

        It 'writes a shape that reads back from CPSA syntax as a realized skeleton' {
            $Results[4].Counterexample | Export-Skeleton a.scm
            $skeleton = (Import-Protocol a.scm).Skeletons[0]
            $skeleton.IsRealized | Should -BeTrue
            $skeleton.Precedes | Should -Be $Results[4].Counterexample.Precedes
        }

        It 'draws the attack of a result, and warns of a result that has none' {
            $svg = [xml] ($Results[0, 4] | Export-Skeleton -WarningVariable warnings -WarningAction SilentlyContinue)
            $svg.svg.g.text.'#text' | Should -Contain 'Adversary'
            $svg.OuterXml | Should -BeExactly ([xml] ($Results[4] | Get-Execution | Export-Skeleton)).OuterXml
            "$warnings" | Should -BeLike '*initiator-authentication*no attack*'
        }

        It 'writes nothing if there is nothing to draw, or the name tells no format' {
            { @() | Export-Skeleton a.svg -ErrorAction Stop } | Should -Throw '*no skeleton or execution*'
            { $Results[0].Protocol | Export-Skeleton a.svg -ErrorAction Stop } | Should -Throw '*Find-Shape*'
            { $Results[4] | Export-Skeleton a.png -ErrorAction Stop } | Should -Throw '*-Format*.svg*'
            Get-ChildItem -Force | Should -BeNullOrEmpty
        }
    }
}
