# Suites.Tests.ps1 runs this file under Pester 5 as well.

BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $blanchet = Import-Protocol -Example blanchet
    $holds, $fails = $blanchet | Get-SecurityGoal initiator-secrecy, responder-secrecy
}

Describe 'Should -Achieve' {
    It 'takes goals, results, shapes, and a protocol with the names of goals' {
        $holds | Should -Achieve
        $holds | Test-SecurityGoal | Should -Achieve
        $holds | Find-Shape | Should -Achieve
        $blanchet | Should -Achieve initiator-*
        $fails | Should -Not -Achieve
    }

    It 'tests the verdict and not what the model expects, and tells the attack' {
        $place = "blanchet.yaml:$($fails.Source.Line):"
        $message = "*$place*responder-secrecy*because the reply is private*Violated*The adversary decrypts*"
        { $fails | Should -Achieve -Because 'the reply is private' } |
            Should -Throw $message -ErrorId PesterAssertionFailed
        { $holds | Should -Not -Achieve } | Should -Throw '*to be Violated, but it is Achieved*'
    }

    It 'holds of every goal or fails' {
        { $holds, $fails | Should -Achieve } | Should -Throw '*responder-secrecy*'
        { $holds, $fails | Should -Not -Achieve } | Should -Throw '*initiator-secrecy*'
        { Should -ActualValue $blanchet.Goals -Achieve } | Should -Throw '2 of 5 goals failed*'
    }

    It 'fails on <What>, with or without -Not' -ForEach @(
        @{
            What = 'Inconclusive'
            Subject = { $blanchet.Goals[0] }
            Options = @{ MaxStrands = 1 }
            Message = '*is Inconclusive*'
        }
        @{
            What = 'Vacuous'
            Subject = { $blanchet | New-SecurityGoal 'Init1(n, a, b, k) and Non(k)' 'a = b' }
            Options = @{}
            Message = '*is Vacuous*'
        }
        @{ What = 'nothing'; Subject = {}; Options = @{}; Message = 'No goal was found*' }
        @{
            What = 'a misspelt goal'
            Subject = { $blanchet }
            Options = @{ Goal = 'secrecy' }
            Message = "*No goal is named 'secrecy'*"
        }
        @{ What = 'a missing model'; Subject = { './none.yaml' }; Options = @{}; Message = '*does not exist*' }
    ) {
        { & $Subject | Should -Achieve @Options } | Should -Throw $Message
        { & $Subject | Should -Not -Achieve @Options } | Should -Throw $Message
    }

    It 'fails when one of the models in its pipeline cannot be read' {
        { Import-Protocol -Example blanchet-corrected, none -ErrorAction Ignore | Should -Achieve } |
            Should -Throw "*No example is named 'none'*"
    }
}
